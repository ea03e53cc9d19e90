/** The text of an RTF document. Only its ASCII is kept, which is all that a hand-in is written in. */

/** A control word with its number, a byte in hexadecimal, a control symbol, a brace, or a stretch of text. */
const TOKEN = /\\([a-z]+)(-?\d+)? ?|\\'([\da-f]{2})|\\([\s\S])|([{}])|([^\\{}\r\n]+)/gi;
const UNSEEN = new Set(["*", "fonttbl", "colortbl", "stylesheet", "info", "pict", "deleted", "header", "footer"]);

export function rtfText(rtf: string): string {
  const pieces: string[] = [];
  let depth = 0;
  let unseenFrom = Infinity;
  /** `\uN` is followed by this many characters for readers that know no Unicode. */
  let fallbackLength = 1;
  let toSkip = 0;
  const add = (text: string): void => {
    if (depth < unseenFrom) pieces.push(text.slice(toSkip));
    toSkip = Math.max(0, toSkip - text.length);
  };
  const ascii = (code: number): string => (code > 0 && code < 128 ? String.fromCharCode(code) : " ");

  for (const [, word, number, byte, symbol, brace, text] of rtf.matchAll(TOKEN)) {
    if (text !== undefined) add(text);
    else if (byte !== undefined) add(ascii(Number.parseInt(byte, 16)));
    else if (brace !== undefined) {
      depth += brace === "{" ? 1 : -1;
      toSkip = 0;
      if (depth < unseenFrom) unseenFrom = Infinity;
    } else if (UNSEEN.has(word ?? symbol ?? "") && number !== "0") unseenFrom = Math.min(unseenFrom, depth);
    else if (word === "uc") fallbackLength = Number(number ?? 1);
    else if (word === "u") {
      add(ascii(Number(number)));
      toSkip = fallbackLength;
    }
  }
  return pieces.join("");
}
