/** Bugs of Epilab's own that nothing else caught. The browser logs their stacks, and the page says what to do. */

import { signal } from "@preact/signals";

export const hasUncaughtFault = signal(false);

export function watchForFaults(): void {
  addEventListener("error", ({ error }) => {
    // Browsers also send notices with no error, such as that a resize was put off until the next frame.
    if (error) hasUncaughtFault.value = true;
  });
  addEventListener("unhandledrejection", () => {
    hasUncaughtFault.value = true;
  });
}
