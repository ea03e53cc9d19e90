/** The keys of presenter mode. A clicker sends the page keys or the arrows. */

import { showsQuestion } from "../../state/lesson/stages.ts";
import type { Presenter } from "./presenter.ts";
import { takeVote } from "./presenter-votes.tsx";

const PAGE_KEYS: Record<string, 1 | -1> = { PageDown: 1, PageUp: -1 };
const ARROW_KEYS: Record<string, 1 | -1> = { ArrowRight: 1, ArrowLeft: -1 };
/** A count of hands is only digits, so its field leaves the other keys to the presenter. */
const TEXT_FIELD = "[contenteditable], select, textarea, [type=text]:not(.hands)";
const GUESS_PAD = ".slide .guess [role=slider]";

const isIn = ({ target }: Event, selector: string): boolean => target instanceof Element && target.matches(selector);

export function listenToKeys(presenter: Presenter): void {
  const listener = (press: typeof pressPageKey) => (event: KeyboardEvent) => {
    if (event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented || !press(presenter, event)) return;
    event.preventDefault();
    event.stopPropagation();
  };
  // The page keys are taken before any control can use them: a clicker must work wherever the focus has been left.
  addEventListener("keydown", listener(pressPageKey), { capture: true });
  addEventListener("keydown", listener(pressOtherKey));
}

/** Like the next two, it returns whether the key was the presenter's. */
function pressPageKey(presenter: Presenter, event: KeyboardEvent): boolean {
  return move(presenter, event, PAGE_KEYS[event.key]);
}

function move(presenter: Presenter, event: KeyboardEvent, by: 1 | -1 | undefined): boolean {
  if (!presenter.isOn.value || by === undefined) return false;
  if (event.shiftKey) presenter.skipStep(by);
  // A button that is held a moment too long must not give the answer away.
  else if (!event.repeat) presenter.go(by);
  return true;
}

function pressOtherKey(presenter: Presenter, event: KeyboardEvent): boolean {
  if (isIn(event, TEXT_FIELD)) return false;
  // A slider keeps its arrows.
  if (event.key in ARROW_KEYS)
    return !isIn(event, "input:not(.hands)") && move(presenter, event, ARROW_KEYS[event.key]);
  const isOn = presenter.isOn.value;
  // `code` names the key's place, so the letters work on a Cyrillic layout too.
  if (!isOn && !(event.code === "KeyP" && presenter.isKeyOn.value && presenter.steps.value.length > 0)) return false;
  if (event.key === "Escape") stepOut(presenter, event);
  else if (event.key === "?") presenter.toggleOverlay("keys");
  else if (event.code === "KeyP" && !isIn(event, ".hands")) presenter.toggle();
  else if (event.code === "KeyT") presenter.toggleText();
  else if (event.code === "KeyQ") presenter.toggleOverlay("qr");
  else if (event.code === "KeyV") vote(presenter);
  else return false;
  return true;
}

function vote(presenter: Presenter): void {
  const slide = presenter.slide.value;
  if (slide === undefined || presenter.overlay.value !== undefined) return;
  if (slide.hands && showsQuestion(slide.stage.value)) {
    takeVote(slide.hands);
    return;
  }
  slide.isVoteRefused.value = true;
  if (slide.stage.value === "question") document.querySelector<HTMLElement>(GUESS_PAD)?.focus({ preventScroll: true });
}

/** It leaves one thing at a time. */
function stepOut(presenter: Presenter, event: KeyboardEvent): void {
  const overlay = presenter.overlay.value;
  if (overlay !== undefined) presenter.toggleOverlay(overlay);
  else if (isIn(event, `.hands, ${GUESS_PAD}`)) presenter.focusBar();
  else presenter.toggle();
}
