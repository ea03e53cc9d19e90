/** Files that the reader downloads or opens. */

const DOWNLOAD_LIFETIME_MS = 60_000;

export function saveFile(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_LIFETIME_MS);
}

export const saveText = (name: string, text: string, type = "text/plain"): void =>
  saveFile(name, new Blob([text], { type }));

/** Keeps what every system allows in a file's name. */
export const safeFileName = (text: string): string =>
  text
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .replace(/^-|-$/g, "")
    .slice(0, 80) || "epilab";

/** Gives nothing if the browser cannot read the file: it may be a folder, or have been moved since it was chosen. */
export const readBytes = (file: Blob): Promise<Uint8Array<ArrayBuffer> | undefined> =>
  file.arrayBuffer().then(
    (buffer) => new Uint8Array(buffer),
    () => undefined,
  );

/** Resolves to false if there is no clipboard, as without HTTPS, or if the browser refuses it. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
