/**
 * Bytes as ASCII text that may stand inside a `<script>` element. Six bytes take seven characters, where base64 takes
 * eight. That keeps an exported assignment within its limit of size.
 */

const BASE = 116;
const GROUP_BYTES = 6;
const GROUP_DIGITS = 7;
const LOW_BYTES = 2 ** 32;

/** What HTML would read as markup, and what editors, mail and terminals change or act on. */
const UNSAFE = "\0\b\t\n\v\f\r\x1a\x1b\x7f<&";
const DIGITS = Uint8Array.from({ length: 128 }, (_, code) => code).filter(
  (code) => !UNSAFE.includes(String.fromCharCode(code)),
);
const VALUES = Int8Array.from({ length: 256 }, (_, code) => DIGITS.indexOf(code));

/** A last group of fewer bytes is filled with zeros, and as many digits are then left off. */
export function toBase116(bytes: Uint8Array): string {
  const groupCount = Math.ceil(bytes.length / GROUP_BYTES);
  const padded = new Uint8Array(GROUP_BYTES * groupCount);
  padded.set(bytes);
  const groups = new DataView(padded.buffer);
  const codes = new Uint8Array(GROUP_DIGITS * groupCount);
  for (let group = 0; group < groupCount; group++) {
    let value = groups.getUint16(GROUP_BYTES * group) * LOW_BYTES + groups.getUint32(GROUP_BYTES * group + 2);
    for (let place = GROUP_DIGITS - 1; place >= 0; place--) {
      codes[GROUP_DIGITS * group + place] = DIGITS[value % BASE] as number;
      value = Math.floor(value / BASE);
    }
  }
  return new TextDecoder().decode(codes.subarray(0, bytes.length + groupCount));
}

/** Digits that were left off count as the highest, which makes up for their rounding down. */
export function fromBase116(text: string): Uint8Array<ArrayBuffer> {
  const groupCount = Math.ceil(text.length / GROUP_DIGITS);
  const codes = new Uint8Array(GROUP_DIGITS * groupCount).fill(DIGITS[BASE - 1] as number, text.length);
  new TextEncoder().encodeInto(text, codes);
  const groups = new DataView(new ArrayBuffer(GROUP_BYTES * groupCount));
  for (let group = 0; group < groupCount; group++) {
    let value = 0;
    for (let place = 0; place < GROUP_DIGITS; place++) {
      value = value * BASE + (VALUES[codes[GROUP_DIGITS * group + place] as number] as number);
    }
    // Each setter keeps only the bits that fit.
    groups.setUint16(GROUP_BYTES * group, value / LOW_BYTES);
    groups.setUint32(GROUP_BYTES * group + 2, value);
  }
  return new Uint8Array(groups.buffer, 0, text.length - groupCount);
}
