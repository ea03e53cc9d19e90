/** Bytes as base64, and back. */

export function toBase64(bytes: Uint8Array): string {
  // `fromCharCode` takes its codes as arguments, of which there may be only so many.
  const pieces = Array.from({ length: Math.ceil(bytes.length / 8192) }, (_, i) =>
    String.fromCharCode(...bytes.subarray(i * 8192, (i + 1) * 8192)),
  );
  return btoa(pieces.join(""));
}

export function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  // Newer browsers do this themselves, many times as fast.
  const native = (Uint8Array as { fromBase64?: typeof fromBase64 }).fromBase64;
  if (native) return native(text);
  const codes = atob(text);
  const bytes = new Uint8Array(codes.length);
  for (let i = 0; i < codes.length; i++) bytes[i] = codes.charCodeAt(i);
  return bytes;
}
