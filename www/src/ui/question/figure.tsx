/** The live figure beside a question: only the curves, sliders and numbers that the exercise offers. */

import { computed } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { SheetFigure } from "../../formats/figure-link.ts";
import { ownValue } from "../../formats/json.ts";
import { language, t } from "../../platform/language.ts";
import { formatNumber, formatSetting } from "../../platform/numbers.ts";
import type { Sheet } from "../../state/homework/exercise.ts";
import { QuestionModel, type SheetModel } from "../../state/homework/figure.ts";
import type { QuestionState } from "../../state/homework/question.ts";
import type { ShownRun } from "../../state/run-length.ts";
import { ChartWithTools } from "../chart/chart-with-tools.tsx";
import { Drawing } from "../chart/drawing.ts";
import { timeChart, valuesLabel } from "../chart/runs.ts";
import { Sliders } from "../controls/sliders.tsx";
import { Headline, type HeadlineNumber } from "../headline.tsx";
import { useOwned } from "../hooks.ts";
import { BusyNote } from "../messages.tsx";
import { OldPictureNote } from "../old-picture.tsx";
import { curveStyles, measureLabel } from "./measure-label.ts";

const READOUT_DIGITS = 4;

function readoutOf(formula: string, shown: ShownRun | undefined): HeadlineNumber {
  const measures = shown === undefined || shown.fault ? {} : shown.run.measures;
  const value = ownValue(measures, formula) ?? Number.NaN;
  const text = Number.isInteger(value) ? formatSetting(value) : formatNumber(value, READOUT_DIGITS);
  return { id: formula, label: measureLabel(formula), value, text };
}

function drawingOf(curves: string[], shown: ShownRun | undefined): Drawing {
  if (shown) return timeChart(shown, curveStyles(curves));
  return new Drawing({ label: t("axis-time"), min: 0 }, { label: valuesLabel(curves) });
}

/** A text that cannot be run leaves the last picture: the answer's own box says what is wrong with it. */
export function QuestionFigure({ question, sheet }: { question: QuestionState; sheet: Sheet }): VNode {
  const model = useOwned(() => new QuestionModel(question, sheet), [question]);
  return <FigureView model={model} sheet={sheet} />;
}

export function FigureView({ model, sheet }: { model: SheetModel; sheet: SheetFigure }): VNode {
  const shown = model.shown.value?.solution;
  const drawing = useMemo(() => drawingOf(sheet.curves, shown), [sheet, shown, language.value]);
  const numbers = useMemo(
    () => computed(() => sheet.readouts.map((formula) => readoutOf(formula, model.shown.value?.solution))),
    [sheet, model],
  );
  return (
    <div class="question-figure">
      <OldPictureNote model={model} />
      <Headline numbers={numbers} isMoving={model.isMoving} />
      {sheet.curves.length > 0 && <ChartWithTools name="exercise" drawing={drawing} model={model} />}
      <Sliders model={model} />
      <BusyNote isBusy={model.isBusy.value} />
    </div>
  );
}
