/** The figure of a question that is asked in Moodle, by itself. */

import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { readSheetFigure, type SheetFigure } from "../../formats/figure-link.ts";
import { readLink } from "../../formats/link.ts";
import { t } from "../../platform/language.ts";
import { SheetModel } from "../../state/homework/figure.ts";
import { useOwned } from "../../ui/hooks.ts";
import { FigureView } from "../../ui/question/figure.tsx";
import { Warning } from "../../ui/warning.tsx";

export function LinkedFigure({ hash }: { hash: string }): VNode {
  const figure = useMemo(() => readSheetFigure(readLink(hash).state), [hash]);
  return (
    <article class="work" data-page="work">
      {figure ? <Figure key={hash} figure={figure} /> : <Warning>{t("moodle-figure-damaged")}</Warning>}
    </article>
  );
}

function Figure({ figure }: { figure: SheetFigure }): VNode {
  const model = useOwned(() => new SheetModel(signal(figure), figure.model), [figure]);
  return (
    <section class="question">
      <div class="prose">
        <h1>{t("moodle-figure-title")}</h1>
        <p>{t("moodle-figure-help")}</p>
        <details>
          <summary>{t("answer-model")}</summary>
          <pre>{figure.model}</pre>
        </details>
      </div>
      <FigureView model={model} sheet={figure} />
    </section>
  );
}
