/** Reads a QR code as a phone would, with a decoder that shares no code with the page's encoder. */

import jsQR from "jsqr";

export async function readQrCode(canvas) {
  const { side, pixels } = await canvas.evaluate((element) => {
    const side = 4 * element.width;
    const context = new OffscreenCanvas(side, side).getContext("2d");
    context.imageSmoothingEnabled = false;
    context.drawImage(element, 0, 0, side, side);
    return { side, pixels: context.getImageData(0, 0, side, side).data.join() };
  });
  return jsQR(Uint8ClampedArray.from(pixels.split(",")), side, side).data;
}
