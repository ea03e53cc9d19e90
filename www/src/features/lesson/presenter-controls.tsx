/** The controls of presenter mode: the button that starts it, its bar, and the setting for its key. */

import type { VNode } from "preact";
import { t } from "../../platform/language.ts";
import type { Slide } from "../../state/lesson/slide.ts";
import { Toggle } from "../../ui/controls/choices.tsx";
import type { Presenter } from "./presenter.ts";
import { PresenterOverlay } from "./presenter-overlays.tsx";

interface Props {
  presenter: Presenter;
}

export function PresentButton({ presenter, onPress }: Props & { onPress: () => void }): VNode {
  const present = (): void => {
    presenter.toggle();
    onPress();
  };
  return (
    <button
      ref={presenter.opener}
      type="button"
      class="present"
      aria-keyshortcuts="P"
      title="P"
      hidden={presenter.steps.value.length === 0}
      onClick={present}
    >
      {t("present")}
    </button>
  );
}

export function PresentKeySetting({ presenter }: Props): VNode {
  return (
    <Toggle label={t("present-key")} isOn={presenter.isKeyOn.value} onChange={(isOn) => presenter.setKeyOn(isOn)} />
  );
}

export function PresenterBar({ presenter }: Props): VNode | null {
  const slide = presenter.slide.value;
  if (slide === undefined) return null;
  const overlay = presenter.overlay.value;
  const position = { number: String(presenter.index.value + 1), count: String(presenter.steps.value.length) };
  const next = nextMove(presenter, slide);
  return (
    <nav ref={presenter.bar} class="presenter" aria-label={t("present")} tabIndex={-1}>
      <h1 aria-live="polite">{presenter.step.value?.title}</h1>
      <span class="advice" role="status">
        {adviceOn(slide)}
      </span>
      <span class="position">{t("present-count", position)}</span>
      <button type="button" aria-label={t("present-back")} title="← PageUp" onClick={() => presenter.go(-1)}>
        ‹
      </button>
      <button type="button" class="forward" title="→ PageDown" aria-live="polite" onClick={() => presenter.go(1)}>
        {t(`present-to-${next}`)} <span aria-hidden="true">›</span>
      </button>
      <button
        type="button"
        aria-pressed={presenter.isTextShown.value}
        aria-keyshortcuts="T"
        title="T"
        onClick={() => presenter.toggleText()}
      >
        {t("present-text")}
      </button>
      <button type="button" aria-keyshortcuts="Q" title="Q" onClick={() => presenter.toggleOverlay("qr")}>
        {t("present-qr")}
      </button>
      <button type="button" aria-keyshortcuts="?" title="?" onClick={() => presenter.toggleOverlay("keys")}>
        {t("present-keys")}
      </button>
      <button type="button" title="Esc" onClick={() => presenter.toggle()}>
        {t("present-leave")}
      </button>
      {overlay && <PresenterOverlay presenter={presenter} overlay={overlay} />}
    </nav>
  );
}

function adviceOn(slide: Slide): string | undefined {
  const game = slide.figure.value?.game;
  if (game?.phase.value === "on") return t(game.isPaused.value ? "present-game-paused" : "present-game-on");
  // Beside a question, the slide itself says what to do.
  if (slide.isVoteRefused.value && slide.stage.value !== "question") return t("vote-no-question");
  return slide.nextMove.value === "game" ? t("present-game-skip") : undefined;
}

/** What the clicker's button will do, so that the lecturer never shows an answer by surprise. */
function nextMove(presenter: Presenter, slide: Slide): string {
  const isLastStep = presenter.index.value === presenter.steps.value.length - 1;
  return slide.nextMove.value ?? (isLastStep ? (presenter.lessonBeside(1) ? "lesson" : "end") : "step");
}
