/** Ways to do long work on the page's own thread without freezing it. */

/** How long the page works before it lets the browser answer the reader. */
const SLICE_MS = 30;

/** Lets the browser answer the reader. */
export const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** Resolves once what is now on the page has been painted. */
export const afterPaint = (): Promise<void> => new Promise(requestAnimationFrame).then(nextTask);

/** Returns a function to await within a long loop. It yields to the browser whenever a slice of time is used up. */
export function timeSlicer(): () => Promise<void> {
  let sliceStart = performance.now();
  return async () => {
    if (performance.now() - sliceStart < SLICE_MS) return;
    await nextTask();
    sliceStart = performance.now();
  };
}
