/** What covers the slide on request: the step's QR code, or the list of keys. */

import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Place } from "../../formats/link.ts";
import { language, t } from "../../platform/language.ts";
import { Lazy } from "../../platform/lazy.ts";
import { stepAddress, whyUnreachable } from "../../state/lesson/step-address.ts";
import { Loaded } from "../../ui/warning.tsx";
import type { Overlay, Presenter } from "./presenter.ts";

const qrCode = new Lazy(() => import("../../ui/qr-code.tsx"));

const KEYS = {
  forward: ["PageDown", "→"],
  back: ["PageUp", "←"],
  skip: ["Shift + →", "Shift + ←"],
  game: ["PageDown", "PageUp"],
  vote: ["V"],
  qr: ["Q"],
  text: ["T"],
  leave: ["Esc"],
};

export function PresenterOverlay({ presenter, overlay }: { presenter: Presenter; overlay: Overlay }): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    element?.focus();
    // Closing gives the focus back to where it was.
    return () => element?.close();
  }, []);
  const place = presenter.slide.value?.source.place;
  return (
    <dialog ref={dialog} class="presenter-overlay" aria-label={t(`present-${overlay}`)} tabIndex={-1}>
      {overlay === "keys" ? <KeyList /> : place && <StepQrCode place={place} />}
      <button type="button" class="preset" onClick={() => presenter.toggleOverlay(overlay)}>
        {t("present-close")}
      </button>
    </dialog>
  );
}

function StepQrCode({ place }: { place: Place }): VNode {
  const reason = whyUnreachable(location.href);
  if (reason !== undefined) return <p>{t(`present-qr-${reason}`)}</p>;
  const address = stepAddress(location.href, place, language.value);
  return (
    <>
      <Loaded lazy={qrCode}>{({ QrCode }) => <QrCode text={address} />}</Loaded>
      <p class="step-address">{address}</p>
    </>
  );
}

function KeyList(): VNode {
  return (
    <dl>
      {Object.entries(KEYS).map(([action, keys]) => (
        <div key={action}>
          <dt>
            {keys.map((key) => (
              <kbd key={key}>{key}</kbd>
            ))}
          </dt>
          <dd>{t(`present-keys-${action}`)}</dd>
        </div>
      ))}
    </dl>
  );
}
