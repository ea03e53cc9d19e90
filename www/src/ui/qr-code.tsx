/** A link as a QR code. */

import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { encode } from "uqr";
import { t } from "../platform/language.ts";

/** Past this a QR code is too fine to read from a projector. */
const MAX_QR_BYTES = 1500;
/** The margin that the standard asks for, in modules. */
const QUIET_ZONE = 4;
const BLACK = [0, 0, 0, 255];
const WHITE = [255, 255, 255, 255];

function draw(canvas: HTMLCanvasElement, text: string): void {
  const { data, size } = encode(text, { border: QUIET_ZONE });
  const pixels = Uint8ClampedArray.from(data.flat().flatMap((isDark) => (isDark ? BLACK : WHITE)));
  canvas.width = size;
  canvas.height = size;
  canvas.getContext("2d")?.putImageData(new ImageData(pixels, size), 0, 0);
}

export function QrCode({ text }: { text: string }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    if (canvas.current) draw(canvas.current, text);
  }, [text]);
  if (new TextEncoder().encode(text).length > MAX_QR_BYTES) return <p class="alert">{t("share-qr-too-long")}</p>;
  return <canvas ref={canvas} role="img" aria-label={t("share-qr")} />;
}
