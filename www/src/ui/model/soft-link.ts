/** The address at which the laboratory opens a soft model. */

import { labLink } from "../../formats/lab-state.ts";
import { t } from "../../platform/language.ts";

/** A comment names the claim that the model breaks, which would otherwise be out of sight. */
export function softModelLink(text: string, until: number, brokenClaim: string | undefined): string {
  const comment = brokenClaim ? `# ${t("soften-breaks")} ${brokenClaim.replace(/\s+/g, " ")}\n` : "";
  return labLink({ text: comment + text, moved: {}, until, pins: [], curves: {} });
}
