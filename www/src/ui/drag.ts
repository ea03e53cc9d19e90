/**
 * Chrome takes a finger that lifts while moving for a fling, even where nothing may scroll, and spends the next tap on
 * stopping it. It starts none if the page has claimed the finger's moves.
 */

/** In pixels. A shorter move has no direction yet. */
const SLOP = 10;

let undecided: Touch | undefined;
let isClaimed = false;

/** Spread on whatever a finger drags. An upward swipe and a pinch stay the browser's, where `touch-action` allows them. */
export const withoutFling = {
  onTouchStart({ touches }: TouchEvent): void {
    undecided = touches.length === 1 ? touches[0] : undefined;
    isClaimed = false;
  },
  onTouchMove(event: TouchEvent): void {
    const [finger] = event.touches;
    if (undecided && finger) {
      const across = Math.abs(finger.clientX - undecided.clientX);
      const up = Math.abs(finger.clientY - undecided.clientY);
      if (Math.hypot(across, up) < SLOP) return;
      isClaimed = across > up || getComputedStyle(event.target as Element).touchAction === "none";
      undecided = undefined;
    }
    if (isClaimed && event.cancelable) event.preventDefault();
  },
};
