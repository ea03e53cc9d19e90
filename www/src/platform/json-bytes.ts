/**
 * The bytes of a JSON part. Cyrillic takes two bytes a letter in UTF-8, and gzip wins back only part of that.
 * So `build/json-bytes.ts` may write a part in a code page, and then starts it with this mark.
 */

export const CODE_PAGE = "windows-1251";
/** No text in UTF-8 has this byte. */
export const CODE_PAGE_MARK = 0xff;

export function parseJsonBytes<T>(bytes: Uint8Array): T {
  const isMarked = bytes[0] === CODE_PAGE_MARK;
  return JSON.parse(new TextDecoder(isMarked ? CODE_PAGE : "utf-8").decode(bytes.subarray(isMarked ? 1 : 0)));
}
