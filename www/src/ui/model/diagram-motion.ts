/** Fills a diagram's boxes and sends dots along its arrows, as the run is played. */

import { computed, effect, type ReadonlySignal } from "@preact/signals";
import type { RefObject } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { valueAt } from "../../engine/series.ts";
import { ownValue } from "../../formats/json.ts";
import { Analysis } from "../../state/analysis.ts";
import { type FlowsInput, flowsJob } from "../../state/flows.ts";
import { useOwned } from "../hooks.ts";

/** In the sheet's pixels: the size of the dots of the strongest flow, and how far a dot goes in a whole run. */
const MAX_DOT_SIZE = 11;
const JOURNEY = 360;

export interface DiagramPlay {
  /** A playback's. */
  time: ReadonlySignal<number | undefined>;
  /** The run that is played. It is called only while there is a time. */
  run: () => FlowsInput | undefined;
}

/** Returns whether the diagram is to have the `.level`s and `.stream`s that this moves. */
export function useDiagramMotion(box: RefObject<HTMLElement | null>, play: DiagramPlay | undefined): boolean {
  const { flows, isMoving } = useOwned(() => {
    const isPlayed = computed(() => play?.time.value !== undefined);
    const flows = new Analysis(flowsJob, () => (isPlayed.value ? play?.run() : undefined));
    return { flows, isMoving: computed(() => flows.answer.value !== undefined), dispose: () => flows.dispose() };
  }, [play?.time]);

  useLayoutEffect(() => {
    const levels = [...(box.current?.querySelectorAll<HTMLElement>(".level") ?? [])];
    const streams = [...(box.current?.querySelectorAll<SVGElement>(".stream") ?? [])];
    return effect(() => {
      const answer = flows.answer.value;
      const time = answer && play?.time.value;
      if (answer === undefined || time === undefined) return;
      const { input, output } = answer;
      const present = (values: Float64Array | undefined): number => (values && valueAt(output.t, values, time)) || 0;
      for (const { style, dataset } of levels) {
        style.transform = `scaleY(${Math.max(0, present(ownValue(output.levels, dataset.state ?? "")))})`;
      }
      for (const [i, { style }] of streams.entries()) {
        const rate = present(output.rates[i]);
        // A dot's area shows the rate. A negative one runs against its arrow.
        style.strokeWidth = `${MAX_DOT_SIZE * Math.sqrt(Math.abs(rate))}px`;
        style.strokeDashoffset = `${(-Math.sign(rate) * JOURNEY * Math.min(time, input.until)) / input.until}px`;
      }
    });
  });
  return isMoving.value;
}
