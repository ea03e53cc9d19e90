/** A way from a figure's count of soft models to one that breaks the claim. */

import type { VNode } from "preact";
import { labLink } from "../../../formats/lab-state.ts";
import { t } from "../../../platform/language.ts";
import type { Figure } from "../../../state/figure/figure.ts";

export function SoftExampleLink({ figure }: { figure: Figure }): VNode | null {
  const { soften, request } = figure.data.findings.value;
  const { example, broken } = soften ?? {};
  const until = request.soften?.until;
  if (!example || !broken?.length || until === undefined || figure.guess.isAnswerHidden.value) return null;
  return (
    <p class="hint soft-example">
      <a href={labLink({ text: example.text, moved: {}, until, pins: [], curves: {} })}>{t("soften-open-example")}</a>
    </p>
  );
}
