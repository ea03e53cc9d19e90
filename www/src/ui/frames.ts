/** The one clock for whatever moves by itself. It asks for no frames while nobody could see them. */

import type { RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** After a stall, time goes on from where it was and does not leap. */
const MAX_FRAME_MS = 100;

/**
 * While `isOn`, calls `onFrame` in each frame with the time since the last one. It rests while `element` is out of
 * sight or the tab is hidden, and the time of a rest is not counted.
 */
export function useFrames(
  element: RefObject<Element | null>,
  isOn: boolean,
  onFrame: (elapsedMs: number) => void,
): void {
  const latest = useRef(onFrame);
  latest.current = onFrame;
  useLayoutEffect(
    () => (isOn && element.current ? runFrames(element.current, (elapsedMs) => latest.current(elapsedMs)) : undefined),
    [element, isOn],
  );
}

/** Returns the function that stops it. */
function runFrames(element: Element, onFrame: (elapsedMs: number) => void): () => void {
  // The observer's first report comes only after a frame, which must not be lost.
  let isInSight = true;
  let frame = 0;
  let lastMs: number | undefined;
  const tick = (nowMs: number): void => {
    frame = requestAnimationFrame(tick);
    const elapsedMs = Math.min(MAX_FRAME_MS, nowMs - (lastMs ?? nowMs));
    lastMs = nowMs;
    onFrame(elapsedMs);
  };
  const restOrRun = (): void => {
    cancelAnimationFrame(frame);
    if (isInSight && !document.hidden) frame = requestAnimationFrame(tick);
    else lastMs = undefined;
  };
  const sight = new IntersectionObserver((entries) => {
    isInSight = entries.at(-1)?.isIntersecting ?? true;
    restOrRun();
  });
  sight.observe(element);
  document.addEventListener("visibilitychange", restOrRun);
  restOrRun();
  return () => {
    cancelAnimationFrame(frame);
    sight.disconnect();
    document.removeEventListener("visibilitychange", restOrRun);
  };
}
