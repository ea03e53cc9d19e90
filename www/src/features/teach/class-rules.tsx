/** The class's answers to a design exercise on one chart. It covers the whole page, so that a projector shows no name. */

import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { describeProblem, type Outcome } from "../../engine/problem.ts";
import type { HandIn } from "../../formats/hand-in.ts";
import { language, t } from "../../platform/language.ts";
import { formatNumber } from "../../platform/numbers.ts";
import { Analysis } from "../../state/analysis.ts";
import type { Exercise } from "../../state/homework/exercise.ts";
import type { ShownRun } from "../../state/run-length.ts";
import {
  classRulesJob,
  keepsLimits,
  type Rule,
  type ClassRules as Rules,
  ruleRunJob,
  scaleOf,
} from "../../state/teach/class-rules.ts";
import { Task } from "../../state/teach/task.ts";
import { Chart } from "../../ui/chart/chart.tsx";
import type { Layout } from "../../ui/chart/plot.ts";
import { timeChart } from "../../ui/chart/runs.ts";
import { Choice, type Entry } from "../../ui/controls/choices.tsx";
import { FaultBoundary } from "../../ui/fault-boundary.tsx";
import { useOwned } from "../../ui/hooks.ts";
import { curveStyles, measureLabel } from "../../ui/question/measure-label.ts";
import { Blocks, Inline } from "../../ui/question/text.tsx";
import { ProgressBar } from "./progress-bar.tsx";
import { RulesChart } from "./rules-chart.tsx";

interface Props {
  /** A design. */
  exercise: Exercise;
  /** One for each student. */
  handIns: HandIn[];
}

export function ClassRules(props: Props): VNode {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <div class="choices">
      <button type="button" class="preset" aria-haspopup="dialog" onClick={() => setIsOpen(true)}>
        {t("rules-open", { title: props.exercise.title })}
      </button>
      {isOpen && <RulesDialog {...props} onClose={() => setIsOpen(false)} />}
    </div>
  );
}

function RulesDialog({ exercise, handIns, onClose }: Props & { onClose: () => void }): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const task = useMemo(() => new Task(), []);
  const [outcome, setOutcome] = useState<Outcome<Rules>>();
  useLayoutEffect(() => {
    dialog.current?.showModal();
    void task.run(classRulesJob, { source: exercise.source, handIns }, handIns.length).then(setOutcome);
    return () => task.cancel();
  }, []);
  const { output, problem } = outcome ?? {};
  return (
    <dialog ref={dialog} class="class-rules" aria-label={exercise.title} onClose={onClose}>
      <header>
        <h2>{exercise.title}</h2>
        <ProgressBar progress={task.progress.value} label={t("rules-progress")} />
        <button type="button" class="preset" onClick={() => dialog.current?.close()}>
          {t("present-close")}
        </button>
      </header>
      {problem && <p role="alert">{describeProblem(problem)}</p>}
      {output?.rules.length === 0 && <p role="status">{t("rules-none")}</p>}
      {output && output.rules.length > 0 && (
        <FaultBoundary>
          <Comparison exercise={exercise} {...output} />
        </FaultBoundary>
      )}
    </dialog>
  );
}

function Comparison({ exercise, measures, axes, rules, leftOut }: Rules & { exercise: Exercise }): VNode {
  const [across, setAcross] = useState(axes[0]);
  const [up, setUp] = useState(axes[1]);
  const [chosen, setChosen] = useState<number>();
  const labels = measures.map(measureLabel);
  const scale = (measure: number) => ({ ...scaleOf(rules, measure), label: labels[measure] ?? "" });
  const x = useMemo(() => scale(across), [across, language.value]);
  const y = useMemo(() => scale(up), [up, language.value]);
  const fromLeft = useMemo(() => [...rules.keys()].sort((i, j) => (x.places[i] ?? 0) - (x.places[j] ?? 0)), [x]);
  const position = fromLeft.indexOf(chosen ?? -1);
  const step = (by: number): void => setChosen(fromLeft.at((Math.max(position, by > 0 ? -1 : 0) + by) % rules.length));

  const entries = labels.map((label, i): Entry => [String(i), label]);
  const keptCount = rules.filter(keepsLimits).length;
  const rule = rules[chosen ?? -1];
  return (
    <div class="rules-body">
      <div class="rules-plot">
        <p class="rules-key">
          <span class="kept">{`● ${t("rules-kept")}: ${keptCount}`}</span>
          <span class="missed">{`✕ ${t("rules-missed")}: ${rules.length - keptCount}`}</span>
          {x.isRelative && y.isRelative && <span>{`◇ ${t("rules-solution")}`}</span>}
          {leftOut > 0 && <span class="hint">{t("rules-left-out", { count: leftOut })}</span>}
        </p>
        <RulesChart rules={rules} x={x} y={y} chosen={chosen} onChoose={setChosen} />
        <p class="hint">
          {t(x.isRelative || y.isRelative ? "rules-fair" : "rules-own-numbers")}
          {(x.isLog || y.isLog) && ` ${t("rules-log")}`}
        </p>
        <div class="choices hint">
          <Choice label={t("rules-up")} entries={entries} value={String(up)} onChange={(i) => setUp(Number(i))} />
          <Choice
            label={t("rules-across")}
            entries={entries}
            value={String(across)}
            onChange={(i) => setAcross(Number(i))}
          />
        </div>
      </div>
      <div>
        <div class="choices">
          <button type="button" class="preset" onClick={() => step(-1)}>
            {t("rules-previous")}
          </button>
          <button type="button" class="preset" onClick={() => step(1)}>
            {t("rules-next")}
          </button>
          {rule && <span class="hint">{`${position + 1} / ${rules.length}`}</span>}
        </div>
        <div aria-live="polite">
          {rule ? <RuleText {...{ exercise, rule, labels }} shown={[up, across]} /> : <p>{t("rules-choose")}</p>}
        </div>
        {rule && <RuleRun rule={rule} />}
      </div>
    </div>
  );
}

interface RuleProps {
  exercise: Exercise;
  rule: Rule;
  labels: string[];
  /** The measures that the chart shows. */
  shown: number[];
}

function RuleText({ exercise, rule, labels, shown }: RuleProps): VNode {
  return (
    <>
      <pre>{rule.text}</pre>
      <div class="hint">
        <Blocks text={exercise.localise(rule.sheet.question)} />
      </div>
      <ul class="limits">
        {rule.sheet.limits.map((text, i) => (
          <li key={i} data-kept={rule.keptLimits[i]?.toString()}>
            <Inline text={exercise.localise(text)} />
          </li>
        ))}
      </ul>
      {[...new Set(shown)].map((i) => (
        <p key={i} class="hint">
          {t("rules-value", {
            label: labels[i] ?? "",
            value: formatNumber(rule.values[i] ?? Number.NaN),
            example: formatNumber(rule.exampleValues[i] ?? Number.NaN),
          })}
        </p>
      ))}
    </>
  );
}

function RuleRun({ rule }: { rule: Rule }): VNode | null {
  const runs = useOwned(() => new Analysis(ruleRunJob, () => rule), [rule]);
  const shown = runs.answer.value?.output;
  return shown && rule.sheet.curves.length > 0 ? <RunChart shown={shown} curves={rule.sheet.curves} /> : null;
}

function RunChart({ shown, curves }: { shown: ShownRun; curves: string[] }): VNode {
  const drawing = useMemo(() => timeChart(shown, curveStyles(curves)), [shown, language.value]);
  const latest = useSignal(drawing);
  latest.value = drawing;
  return <Chart drawing={latest} layout={useSignal<Layout | undefined>(undefined)} />;
}
