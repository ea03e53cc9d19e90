/**
 * A browser goes through thousands of pixels above and below the window for each frame that it paints, with every
 * canvas and formula there. While a slider is held, that is a fifth of each move's time.
 */

import { headerBottom } from "./place.ts";

const SECTIONS = "main :is(.step, .practice)";

/** Has the browser skip the sections that are out of sight, until the function that this returns is called. */
export function skipOffscreenSections(): () => void {
  const sections = [...document.querySelectorAll<HTMLElement>(SECTIONS)];
  const update = (): void => {
    const hiddenAbove = headerBottom() + 1;
    const boxes = sections.map((section) => section.getBoundingClientRect());
    for (const [i, { top, bottom, height }] of boxes.entries()) {
      const isOutOfSight = height > 0 && (bottom <= hiddenAbove || top > innerHeight);
      sections[i]?.setAttribute("style", isOutOfSight ? `content-visibility: hidden; height: ${height}px` : "");
    }
  };
  // A key moves a slider and lets it go at once, and must not pay for this.
  const frame = requestAnimationFrame(update);
  addEventListener("scroll", update);
  return () => {
    cancelAnimationFrame(frame);
    removeEventListener("scroll", update);
    for (const section of sections) section.removeAttribute("style");
  };
}
