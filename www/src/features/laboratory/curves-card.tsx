/** The run itself: headline numbers, curves in time, and pinned runs. */

import { useComputed } from "@preact/signals";
import type { VNode } from "preact";
import { groupNamed, wholeOf } from "../../engine/groups.ts";
import { ownValue } from "../../formats/json.ts";
import { type LabSetup, MAX_DURATION, MIN_DURATION } from "../../formats/lab-state.ts";
import { t } from "../../platform/language.ts";
import { formatNumber, formatSetting } from "../../platform/numbers.ts";
import type { Laboratory } from "../../state/laboratory/laboratory.ts";
import { focusOf, type Study } from "../../state/laboratory/study.ts";
import type { PeriodicR0 } from "../../state/laboratory/thresholds.ts";
import { peakDoubt } from "../../state/peaks.ts";
import { ChartWithTools } from "../../ui/chart/chart-with-tools.tsx";
import type { Axis, Drawing } from "../../ui/chart/drawing.ts";
import { MAX_DRAWN_MEMBERS, memberStyles } from "../../ui/chart/members.ts";
import { timeChart, valuesLabel } from "../../ui/chart/runs.ts";
import type { Styles } from "../../ui/chart/styles.ts";
import { Toggle } from "../../ui/controls/choices.tsx";
import { NumberField } from "../../ui/controls/number-field.tsx";
import { Headline, type HeadlineNumber } from "../../ui/headline.tsx";
import { StatusLine } from "../../ui/messages.tsx";
import { haveOneNumber, textbookNumberApart } from "../../ui/model/populations.tsx";
import { OldPictureNote } from "../../ui/old-picture.tsx";
import { seriesStyles } from "./appearance.ts";
import { Card, Group, type LabProps } from "./card.tsx";
import { CrowdControls, WithCrowd } from "./crowd.tsx";

const MAX_TOGGLES = 60;
const MAX_PIN_LABEL_LENGTH = 60;
/** Powers of ten on a log axis. */
const DECADES = 9;
/** A curve that stays below this share of the highest one looks flat. */
const MIN_VISIBLE_SHARE = 0.02;

export function CurvesCard({ lab }: LabProps): VNode | null {
  const drawing = useComputed(() => lab.study.value && drawCurves(lab, lab.study.value)).value;
  const numbers = useComputed(() =>
    lab.study.value ? headlineOf(lab.study.value, lab.periodicR0.answer.value?.output) : [],
  );
  const study = lab.study.value;
  if (study === undefined || drawing === undefined) return null;
  const { model } = lab;
  return (
    <Card name="curves">
      <OldPictureNote model={model} />
      <Headline numbers={numbers} isMoving={model.isMoving} />
      <CurveToggles lab={lab} />
      <WithCrowd lab={lab}>
        <ChartWithTools name="curves" drawing={drawing} model={model} time={lab.playback.time} />
      </WithCrowd>
      <RunControls lab={lab} />
      <StatusLine
        isBusy={model.isBusy.value || lab.pinnedRuns.isBusy.value}
        note={`${noteOn(study)} ${noteOnFocus(lab, study)}`.trim()}
      />
    </Card>
  );
}

function headlineOf({ shape, run, r0 }: Study, periodicR0: PeriodicR0 | undefined): HeadlineNumber[] {
  const focus = focusOf(shape);
  const first = wholeOf(shape, shape.states[0] ?? "");
  const styles = seriesStyles(shape);
  const whole = run.end.reason === "error" ? undefined : run;
  const peak = ownValue(whole?.peaks, focus);
  const doubt = peakDoubt(run, focus);
  const number = (id: string, label: string, value = Number.NaN, series = ""): HeadlineNumber => ({
    id,
    label,
    value,
    color: styles.get(series)?.color ?? "ink",
  });
  const textbook = r0.output && textbookNumberApart(r0.output);
  return [
    ...(textbook === undefined ? [] : [number("r0-textbook", t("lab-r0-textbook"), textbook)]),
    number("r0", t(labelOfR0(r0, periodicR0)), (r0.output ?? periodicR0 ?? r0.dayZero)?.value),
    number("peak", t(doubt === "unreached" ? "lab-highest" : "result-peak", { name: focus }), peak?.value, focus),
    number("peak_time", t("result-peak_time", { name: focus }), doubt ? undefined : peak?.time),
    number("final", t("result-final", { name: first }), ownValue(whole?.end.values, first), first),
  ];
}

/** The id of the message that says which R0 the headline has. */
function labelOfR0({ output, dayZero }: Study["r0"], periodic: PeriodicR0 | undefined): string {
  if (output) return haveOneNumber(output) ? "number-r0" : "lab-r0-own";
  if (periodic) return "lab-r0-periodic";
  return dayZero ? "lab-r0-day-zero" : "number-r0";
}

function logAxis({ run }: Study, curves: string[]): Partial<Axis> {
  const highest = Math.max(...curves.map((name) => ownValue(run.peaks, name)?.value ?? 0));
  const top = highest > 1e-200 && highest < 1e200 ? 10 ** Math.ceil(Math.log10(highest) - 1e-9) : 1;
  return { log: true, min: top / 10 ** DECADES, max: top };
}

/** The series that are drawn, with a group as its members if the reader has set them apart. */
export function drawnStyles(lab: Laboratory, study: Study): Styles {
  const curves = lab.curves.value;
  const { apart } = lab.settings.value;
  const drawn = [...seriesStyles(study.shape)].filter(([name]) => curves.includes(name));
  const groups = drawn.filter(([name]) => groupNamed(study.shape, name)).length;
  return new Map(
    drawn.flatMap(([name, style]) => {
      const group = apart ? groupNamed(study.shape, name) : undefined;
      return group ? memberStyles(group, style, undefined, groups) : [[name, style] as const];
    }),
  );
}

export function drawCurves(lab: Laboratory, study: Study): Drawing {
  const { log } = lab.settings.value;
  const styles = drawnStyles(lab, study);
  const runs = { run: study.run, pinned: lab.pinnedRuns.answer.value?.output };
  return timeChart(runs, styles, {
    label: valuesLabel(lab.curves.value),
    ...(log && logAxis(study, [...styles.keys()])),
  });
}

function noteOn({ shape, run, stopsAtOnce }: Study): string {
  const time = formatNumber(run.end.time);
  if (run.end.reason === "error") return t("lab-cut-short", { time });
  if (stopsAtOnce) return t("lab-stops-at-once");
  if (run.end.reason === "stop") return t("lab-stopped", { time });
  if (shape.hasStop) return t("lab-never-stops", { time });
  return run.stats.relaxed ? t("note-relaxed") : "";
}

/** About the series that the headline is about. */
function noteOnFocus({ curves, settings }: Laboratory, { shape, run }: Study): string {
  if (run.end.reason === "error") return "";
  const name = focusOf(shape);
  const doubt = peakDoubt(run, name);
  if (doubt) return t(`lab-peak-${doubt}`, { name });
  const heightOf = (curve: string): number => ownValue(run.peaks, curve)?.value ?? 0;
  const share = heightOf(name) / Math.max(...curves.value.map(heightOf));
  const isDwarfed = curves.value.includes(name) && !settings.value.log && share > 0 && share < MIN_VISIBLE_SHARE;
  return isDwarfed ? t("lab-dwarfed", { name }) : "";
}

function CurveToggles({ lab }: LabProps): VNode {
  const shape = lab.model.shape.value;
  const all = shape ? [...seriesStyles(shape)] : [];
  const groups = shape?.groups.filter(({ name }) => lab.curves.value.includes(name)) ?? [];
  const isApart = Boolean(lab.settings.value.apart);
  return (
    <Group label={t("lab-shown")}>
      {all.slice(0, MAX_TOGGLES).map(([name, { color }]) => (
        <Toggle
          key={name}
          label={name}
          class={`q-${color}`}
          isOn={lab.curves.value.includes(name)}
          onChange={(isOn) => lab.change({ curves: { ...lab.settings.value.curves, [name]: isOn } })}
        />
      ))}
      {groups.length > 0 && (
        <Toggle label={t("groups-apart")} isOn={isApart} onChange={(apart) => lab.change({ apart })} />
      )}
      {isApart && groups.some(({ members }) => members.length > MAX_DRAWN_MEMBERS) && (
        <p class="hint">{t("groups-some-drawn", { most: MAX_DRAWN_MEMBERS })}</p>
      )}
      {all.length > MAX_TOGGLES && <p class="hint">{t("lab-more-curves", { most: MAX_TOGGLES })}</p>}
    </Group>
  );
}

function pinName({ moved }: LabSetup, index: number): string {
  const values = Object.entries(moved).map(([name, [, value]]) => `${name} = ${formatSetting(value)}`);
  const listed = values.join(", ").slice(0, MAX_PIN_LABEL_LENGTH);
  return t("lab-pinned", { number: index + 1, values: listed || t("lab-as-written") });
}

function RunControls({ lab }: LabProps): VNode {
  const { until, log, pins } = lab.settings.value;
  return (
    <div class="choices">
      <NumberField
        label={t("lab-until")}
        low={MIN_DURATION}
        high={MAX_DURATION}
        value={until}
        onChange={(value) => lab.change({ until: value })}
      />
      <Toggle label={t("control-log")} isOn={Boolean(log)} onChange={(isOn) => lab.change({ log: isOn })} />
      <button type="button" class="preset" title={t("tool-pin-help")} onClick={() => lab.pin()}>
        {t("lab-pin")}
      </button>
      <CrowdControls lab={lab} />
      <span class="choices">
        {pins.map(pinName).map((name, i) => (
          <button
            key={i}
            type="button"
            class="preset"
            aria-label={t("lab-unpin", { name })}
            onClick={() => lab.unpin(i)}
          >
            {`${name} ×`}
          </button>
        ))}
      </span>
    </div>
  );
}
