/** The controls of presenter mode: the button that starts it, its bar, and the setting for its key. */

import type { VNode } from "preact";
import { t } from "../../platform/language.ts";
import { Toggle } from "../../ui/controls/choices.tsx";
import type { Presenter } from "./presenter.ts";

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
      hidden={presenter.slides.value.length === 0}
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

export function PresenterBar({ presenter }: Props): VNode {
  const position = { number: String(presenter.index.value + 1), count: String(presenter.slides.value.length) };
  return (
    <nav ref={presenter.bar} class="presenter" aria-label={t("present")} tabIndex={-1}>
      <h2 aria-live="polite">{presenter.slide.value?.title}</h2>
      <button type="button" aria-label={t("present-previous")} title="← PageUp" onClick={() => presenter.go(-1)}>
        ‹
      </button>
      <span>{t("present-count", position)}</span>
      <button type="button" aria-label={t("present-next")} title="→ PageDown" onClick={() => presenter.go(1)}>
        ›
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
      <button type="button" title="Esc" onClick={() => presenter.toggle()}>
        {t("present-leave")}
      </button>
    </nav>
  );
}
