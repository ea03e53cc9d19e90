/** What a figure says in numbers and words. */

import { useComputed } from "@preact/signals";
import type { VNode } from "preact";
import { hasMessage, t } from "../../../platform/language.ts";
import { formatCount, formatNumber, formatPercent, formatSetting } from "../../../platform/numbers.ts";
import type { Figure } from "../../../state/figure/figure.ts";
import { holds, isLeftOut, measure } from "../../../state/figure/solve.ts";
import { peakDoubt } from "../../../state/peaks.ts";
import { remarksOn } from "../../../state/remarks.ts";
import { Headline, type HeadlineNumber } from "../../../ui/headline.tsx";
import { StatusLine } from "../../../ui/messages.tsx";

/** A number or a note would tell the outcome while the truth is still being played. */
const isAnswerDue = ({ guess, playback }: Figure): boolean =>
  !guess.isAnswerHidden.value && !playback.isRevealing.value;

function headlineOf(figure: Figure): HeadlineNumber[] {
  const solution = figure.model.shown.value?.solution;
  return figure.spec.numbers.map(({ label, value: formula, when, color, whole, inPeople, answer }): HeadlineNumber => {
    const named = { id: label, label: t(label), color };
    if (answer && !isAnswerDue(figure)) return { ...named, value: Number.NaN, text: "?" };
    const isKnown = solution !== undefined && !solution.fault && holds(solution, when);
    const peakOf = /^peak_time\(([^()]+)\)$/.exec(formula)?.[1];
    const value =
      isKnown && !(peakOf && peakDoubt(solution.main, peakOf)) ? measure(solution.main, formula) : Number.NaN;
    const { people } = figure.spec;
    if (inPeople && people) {
      return {
        ...named,
        value,
        text: formatCount(value * people),
        aside: Number.isFinite(value) ? formatPercent(value) : "",
      };
    }
    const text = inPeople ? formatCount(value) : whole && Number.isFinite(value) ? formatSetting(value) : undefined;
    return { ...named, value, text };
  });
}

export function FigureHeadline({ figure }: { figure: Figure }): VNode {
  return <Headline numbers={useComputed(() => headlineOf(figure))} isMoving={figure.model.isMoving} />;
}

/** A parameter as the lessons' prose writes it. */
const symbolOf = (name: string): string => (hasMessage(`symbol-${name}`) ? t(`symbol-${name}`) : name);

/** The first of the figure's notes, or of the remarks on its findings, that applies. */
function noteOn(figure: Figure): string | undefined {
  const { spec, model, data } = figure;
  const solution = model.shown.value?.solution;
  if (solution === undefined || (spec.answers.includes("notes") && !isAnswerDue(figure))) return undefined;
  const note = spec.notes.find(
    ({ when, value, answer }) =>
      holds(solution, when) && !(value && isLeftOut(solution, value)) && (!answer || isAnswerDue(figure)),
  );
  if (note) return t(note.label, { value: formatNumber(measure(solution.main, note.value ?? "")) });
  return remarksOn(data.findings.value, symbolOf)[0] ?? (solution.main.stats.relaxed ? t("note-relaxed") : undefined);
}

export function ReplacedModelNote({ figure }: { figure: Figure }): VNode | null {
  if (figure.replaced.value === undefined) return null;
  return (
    <p class="hint" role="alert">
      {t("model-replaced")}{" "}
      <button type="button" class="preset" onClick={() => figure.bringBackReplaced()}>
        {t("model-bring-back")}
      </button>
    </p>
  );
}

export function FigureStatus({ figure }: { figure: Figure }): VNode {
  const note = useComputed(() => noteOn(figure)).value;
  const isBusy = figure.isBusy.value || figure.searches.isSweeping.value || figure.dynamics.isBusy.value;
  return <StatusLine problem={figure.problem.value} isBusy={isBusy} note={note} />;
}
