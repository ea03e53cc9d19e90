/** What ties objects with a life of their own to a view. */

import { effect, type ReadonlySignal, untracked } from "@preact/signals";
import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";

/** Work that ends sooner than this is not worth a word. */
const SLOW_MS = 500;

/** Makes an object when the view appears or `inputs` change, and disposes of it when it is no longer the view's. */
export function useOwned<T extends { dispose(): void }>(make: () => T, inputs: unknown[] = []): T {
  const owned = useMemo(() => untracked(make), inputs);
  useLayoutEffect(() => () => owned.dispose(), [owned]);
  return owned;
}

/**
 * A view is rendered when a slider's move starts and ends. In between, `follow` brings it up to date whenever a signal
 * that it reads changes, and may return its clean-up. Rendering at each move would take a tenth of the frame's time.
 */
export function useWhileMoving(
  isMoving: ReadonlySignal<boolean> | undefined,
  follow: Parameters<typeof effect>[0],
): void {
  const isOn = isMoving?.value ?? false;
  useLayoutEffect(() => (isOn ? effect(follow) : undefined));
}

/** Whether something has been busy for long enough that the reader should be told. */
export function useIsSlow(isBusy: boolean): boolean {
  const [hasLasted, setHasLasted] = useState(false);
  useEffect(() => {
    setHasLasted(false);
    if (!isBusy) return;
    const timer = setTimeout(() => setHasLasted(true), SLOW_MS);
    return () => clearTimeout(timer);
  }, [isBusy]);
  return isBusy && hasLasted;
}
