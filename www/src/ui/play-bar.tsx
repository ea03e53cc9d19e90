/** Plays, pauses and scrubs a run. */

import { effect } from "@preact/signals";
import type { RefObject, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { language, t } from "../platform/language.ts";
import { localiseNumber } from "../platform/numbers.ts";
import type { Playback } from "../state/playback.ts";
import type { Drawing } from "./chart/drawing.ts";
import { formatOnAxis } from "./chart/people.ts";
import { headsOf } from "./chart/present.ts";
import { useFrames } from "./frames.ts";

/** With `step="any"`, an arrow key moves a slider of this length by one in every browser. */
const SCRUBBER_LENGTH = 100;
/** So much of a figure must be in sight before it plays by itself. */
const ENOUGH_IN_SIGHT = 0.5;
const MAX_SPOKEN_VALUES = 8;

/** Moves a playback on for as long as `stage`, which holds all that follows it, is in sight. */
export function PlayClock({ playback, stage }: { playback: Playback; stage: RefObject<Element | null> }): null {
  useFrames(stage, playback.isPlaying.value, (elapsedMs) => playback.advance(elapsedMs));
  const awaitsSight = playback.awaitsSight.value;
  useLayoutEffect(() => {
    if (!awaitsSight || !stage.current) return;
    const sight = new IntersectionObserver(
      (entries) => entries.some(({ intersectionRatio }) => intersectionRatio >= ENOUGH_IN_SIGHT) && playback.play(),
      { threshold: ENOUGH_IN_SIGHT },
    );
    sight.observe(stage.current);
    return () => sight.disconnect();
  }, [playback, awaitsSight]);
  return null;
}

interface Props {
  playback: Playback;
  /** The id of the message that words a time. */
  unit?: "play-time" | "play-week" | "play-day";
  /** Those whose curves a screen reader is told of. */
  drawings: () => Drawing[];
  isInert?: boolean;
  /** It is not shown, but keeps its room. */
  isWithheld?: boolean;
}

/** With as many decimals all through the run, so that the number keeps still. */
function formatTime(time: number, end: number): string {
  const decimals = end > 0 ? Math.min(8, Math.max(0, 2 - Math.floor(Math.log10(end)))) : 0;
  return localiseNumber(time.toFixed(decimals));
}

function valuesAt(drawings: Drawing[], time: number): string[] {
  const values = drawings.flatMap((drawing) =>
    headsOf(drawing, time).flatMap(({ mark, x, y }) => {
      if (mark.name === undefined) return [];
      const up = `${drawing.isOverTime ? mark.name : drawing.y.label}: ${formatOnAxis(drawing.y, y)}`;
      return drawing.isOverTime ? up : [`${drawing.x.label}: ${formatOnAxis(drawing.x, x)}`, up];
    }),
  );
  return [...new Set(values)].slice(0, MAX_SPOKEN_VALUES);
}

/** It is rendered when play starts and stops. In between, only its scrubber and its time are rewritten. */
export function PlayBar({ playback, unit = "play-time", drawings, isInert, isWithheld }: Props): VNode {
  const scrubber = useRef<HTMLInputElement>(null);
  const clock = useRef<HTMLSpanElement>(null);
  const [announcement, setAnnouncement] = useState("");
  const isPlaying = playback.isPlaying.value;
  const worded = (time: number): string => t(unit, { time: formatTime(time, playback.end.value) });
  const spoken = (time: number): string => [worded(time), ...valuesAt(drawings(), time)].join("; ");

  useLayoutEffect(
    () =>
      effect(() => {
        const text = clock.current?.firstChild;
        if (!scrubber.current || !text) return;
        // While the whole run is shown this reads nothing of the model, and so adds nothing to a slider's move.
        const time = playback.time.value;
        scrubber.current.valueAsNumber = SCRUBBER_LENGTH * (time === undefined ? 1 : time && time / playback.end.value);
        const shown = time === undefined ? t("play-whole") : worded(Math.min(time, playback.end.value));
        if (text.nodeValue !== shown) text.nodeValue = shown;
        const said = playback.isPlaying.value ? t("play-playing") : time === undefined ? shown : spoken(time);
        if (scrubber.current.getAttribute("aria-valuetext") !== said)
          scrubber.current.setAttribute("aria-valuetext", said);
      }),
    [playback, unit, language.value],
  );

  const toggle = (): void => {
    setAnnouncement(isPlaying ? spoken(playback.time.peek() ?? 0) : "");
    if (isPlaying) playback.pause();
    else playback.play();
  };
  const scrub = (place: number): void => {
    playback.pause();
    playback.seek((place / SCRUBBER_LENGTH) * playback.end.peek());
  };
  const isWaiting = playback.isWaiting.value;
  const [first] = useState(() => ({
    place: isWaiting ? 0 : SCRUBBER_LENGTH,
    text: isWaiting ? worded(0) : t("play-whole"),
  }));
  return (
    <div class={isWithheld ? "play-bar withheld" : "play-bar"} inert={isInert}>
      <button type="button" class={isWaiting ? "play primary" : "play"} onClick={toggle}>
        <svg viewBox="0 0 10 10" aria-hidden="true">
          <path d={isPlaying ? "M1 0h3v10H1zM6 0h3v10H6z" : "M1 0l9 5-9 5z"} />
        </svg>
        <span data-other={t(isPlaying ? "play-play" : "play-pause")}>{t(isPlaying ? "play-pause" : "play-play")}</span>
      </button>
      <div>
        <div class="sealed">
          <input
            ref={scrubber}
            type="range"
            min={0}
            max={SCRUBBER_LENGTH}
            step="any"
            defaultValue={String(first.place)}
            aria-label={t("play-scrubber")}
            onInput={(event) => scrub(event.currentTarget.valueAsNumber)}
          />
          <span ref={clock} class="present" aria-hidden="true">
            {first.text}
          </span>
        </div>
      </div>
      <span class="unseen" aria-live="polite">
        {announcement}
      </span>
    </div>
  );
}
