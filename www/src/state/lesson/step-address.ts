/** The address of a step for the phones in a lecture room. */

import { addressOf, type Place } from "../../formats/link.ts";

/** Why no phone could open the page: it is a file, or is served to this computer alone. */
export type Unreachable = "file" | "local";

/** `URL` has already written any form of a numeric address in the usual way. */
const OWN_HOST = /^((.+\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\]|\[::ffff:7f[\da-f]{2}:[\da-f]+\])$/;

export function whyUnreachable(pageAddress: string): Unreachable | undefined {
  const { protocol, hostname } = new URL(pageAddress);
  if (protocol !== "http:" && protocol !== "https:") return "file";
  return OWN_HOST.test(hostname) ? "local" : undefined;
}

/** It holds no state of the figure, which would give the answer away. */
export function stepAddress(pageAddress: string, place: Place, language: string): string {
  const { origin, pathname } = new URL(pageAddress);
  return `${origin}${pathname}?lang=${language}${addressOf(place)}`;
}
