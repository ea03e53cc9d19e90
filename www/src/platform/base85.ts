/**
 * Bytes as text that may stand inside a `<script>` element. Four bytes take five characters, where base64 takes 5⅓.
 * The digits are the characters from `(` to `}`, with `~` in place of `<`.
 */

const ZERO = "(".charCodeAt(0);
const LESS_THAN = "<".charCodeAt(0);
const TILDE = "~".charCodeAt(0);

/** A last group of fewer than four bytes is filled with zeros, and as many digits are then left off. */
export function toBase85(bytes: Uint8Array): string {
  const groupCount = Math.ceil(bytes.length / 4);
  const padded = new Uint8Array(4 * groupCount);
  padded.set(bytes);
  const words = new DataView(padded.buffer);
  const codes = new Uint8Array(5 * groupCount);
  for (let group = 0; group < groupCount; group++) {
    let word = words.getUint32(4 * group);
    for (let place = 4; place >= 0; place--) {
      const code = ZERO + (word % 85);
      codes[5 * group + place] = code === LESS_THAN ? TILDE : code;
      word = Math.floor(word / 85);
    }
  }
  return new TextDecoder().decode(codes.subarray(0, bytes.length + groupCount));
}

/** Digits that were left off count as the highest, which makes up for their rounding down. */
export function fromBase85(text: string): Uint8Array<ArrayBuffer> {
  const groupCount = Math.ceil(text.length / 5);
  const codes = new Uint8Array(5 * groupCount).fill(ZERO + 84, text.length);
  new TextEncoder().encodeInto(text, codes);
  const words = new DataView(new ArrayBuffer(4 * groupCount));
  for (let group = 0; group < groupCount; group++) {
    let word = 0;
    for (let place = 0; place < 5; place++) {
      const code = codes[5 * group + place] as number;
      word = (Math.imul(word, 85) + (code === TILDE ? LESS_THAN : code) - ZERO) | 0;
    }
    words.setInt32(4 * group, word);
  }
  return new Uint8Array(words.buffer, 0, text.length - groupCount);
}
