/** What a figure says under its phase planes, once that gives no answer away. */

import type { VNode } from "preact";
import type { ChartSpec } from "../../../formats/figure-schema.ts";
import type { Figure } from "../../../state/figure/figure.ts";
import type { OnPick } from "../../../ui/chart/picker.tsx";
import { EquilibriaList, PathNote } from "../../../ui/model/portrait-notes.tsx";

const takesPaths = (figure: Figure, chart: ChartSpec): boolean =>
  chart.kind === "phase" && chart.paths === true && !figure.guess.isAnswerHidden.value;

export function pickerOf(figure: Figure, chart: ChartSpec): OnPick | undefined {
  return takesPaths(figure, chart) ? (point) => figure.dynamics.portraits.get(chart)?.addPath(point) : undefined;
}

export function PortraitNotes({ figure }: { figure: Figure }): VNode {
  const notes = [...figure.dynamics.portraits].map(([chart, portrait], i) => {
    const hasList = chart.marks.some(
      (mark) => "equilibria" in mark && !(mark.answer && figure.guess.isAnswerHidden.value),
    );
    return (
      <div key={i}>
        {takesPaths(figure, chart) && <PathNote portrait={portrait} />}
        {hasList && <EquilibriaList portrait={portrait} />}
      </div>
    );
  });
  return <>{notes}</>;
}
