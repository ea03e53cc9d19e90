/** An assignment's QR code, as large as the screen allows, for a projector. */

import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { t } from "../../platform/language.ts";
import { QrCode } from "../../ui/qr-code.tsx";

export function QrDialog({ title, link, onClose }: { title: string; link: string; onClose: () => void }): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog ref={dialog} class="qr" aria-label={t("share-qr")} onClose={onClose}>
      <div class="qr-head">
        <b>{title}</b>
        <button type="button" class="preset" onClick={() => dialog.current?.close()}>
          {t("present-close")}
        </button>
      </div>
      <QrCode text={link} />
    </dialog>
  );
}
