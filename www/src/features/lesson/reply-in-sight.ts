/** Keeps the reader's bearings when a prediction is answered or asked again, which may move its figure. */

import { prefersReducedMotion } from "../../platform/screen.ts";
import { renderAtOnce } from "../../ui/place.ts";

/** From the least important to the most. Each is brought into sight in turn, so the last ones win if not all fit. */
const PARTS = [".prediction", ".panels", ".charts", ".chart", ".guess", ".guess-bar", ".reply"];

/** Makes the change, and brings the reply and the chart into sight. The focus goes to what the reader needs next. */
export function changeInSight(step: Element | null | undefined, change: () => void): void {
  const cardTop = (): number => step?.querySelector(".prediction")?.getBoundingClientRect().top ?? 0;
  const before = cardTop();
  renderAtOnce(change);
  scrollBy(0, cardTop() - before);
  step?.querySelector<HTMLElement>(".reply, .guess [role=slider]")?.focus({ preventScroll: true });

  const start = scrollY;
  for (const part of PARTS) step?.querySelector(part)?.scrollIntoView({ block: "nearest" });
  if (prefersReducedMotion.value) return;
  const top = scrollY;
  scrollTo(0, start);
  scrollTo({ top, behavior: "smooth" });
}
