/** The help, whose code and text load when it is first opened. */

import type { VNode } from "preact";
import { Lazy } from "../../platform/lazy.ts";
import { helpEntries } from "../../state/help/entries.ts";
import { Loaded } from "../warning.tsx";
import type { HelpProps } from "./help.tsx";

const helpCode = new Lazy(async () => {
  const [code] = await Promise.all([import("./help.tsx"), helpEntries.load()]);
  return code;
});

export function LazyHelp(props: HelpProps): VNode {
  return <Loaded lazy={helpCode}>{({ Help }) => <Help {...props} />}</Loaded>;
}
