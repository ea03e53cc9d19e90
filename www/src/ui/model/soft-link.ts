/** The address at which the laboratory opens a soft model. */

import { labLink } from "../../formats/lab-state.ts";
import { t } from "../../platform/language.ts";
import { type ModelAsRun, pinOf } from "../../state/laboratory/new-state.ts";

/** A comment names the claim that the model breaks, which would otherwise be out of sight. The rigid run is pinned. */
export function softModelLink(text: string, rigid: ModelAsRun, until: number, brokenClaim: string | undefined): string {
  const comment = brokenClaim ? `# ${t("soften-breaks")} ${brokenClaim.replace(/\s+/g, " ")}\n` : "";
  return labLink({
    text: `${comment}# ${t("soften-rigid-pinned")}\n${text}`,
    moved: {},
    until,
    pins: [pinOf(rigid)],
    curves: {},
  });
}
