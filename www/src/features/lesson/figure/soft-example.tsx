/** A way from a figure's count of soft models to one that breaks the claim. */

import type { VNode } from "preact";
import { t } from "../../../platform/language.ts";
import type { Figure } from "../../../state/figure/figure.ts";
import { softModelLink } from "../../../ui/model/soft-link.ts";

export function SoftExampleLink({ figure }: { figure: Figure }): VNode | null {
  const { soften, request } = figure.data.findings.value;
  const { example, broken } = soften ?? {};
  const until = request.soften?.until;
  const rigid = figure.model.shown.value;
  if (!example || !rigid || !broken?.length || until === undefined || figure.guess.isAnswerHidden.value) return null;
  return (
    <p class="hint soft-example">
      <a href={softModelLink(example.text, rigid, until, request.soften?.claim)}>{t("soften-open-example")}</a>
    </p>
  );
}
