/** SHA-256, as FIPS 180-4 defines it. Browsers withhold their own from a site that is served without HTTPS. */

const BLOCK_BYTES = 64;
const ROUNDS = 64;

const PRIMES: number[] = [];
for (let number = 2; PRIMES.length < ROUNDS; number++) {
  if (PRIMES.every((prime) => number % prime !== 0)) PRIMES.push(number);
}

const fractionBits = (root: number): number => Math.floor((root % 1) * 2 ** 32);
const ROUND_CONSTANTS = PRIMES.map((prime) => fractionBits(Math.cbrt(prime)));
const INITIAL_HASH = PRIMES.slice(0, 8).map((prime) => fractionBits(Math.sqrt(prime)));

const rotate = (word: number, by: number): number => (word >>> by) | (word << (32 - by));

function padded(bytes: Uint8Array): DataView {
  const message = new Uint8Array(Math.ceil((bytes.length + 9) / BLOCK_BYTES) * BLOCK_BYTES);
  message.set(bytes);
  message[bytes.length] = 0x80;
  const view = new DataView(message.buffer);
  view.setBigUint64(message.length - 8, BigInt(8 * bytes.length));
  return view;
}

function scheduleOf(message: DataView, offset: number): number[] {
  const words = Array.from({ length: 16 }, (_, i) => message.getInt32(offset + 4 * i));
  const back = (count: number): number => words.at(-count) ?? 0;
  while (words.length < ROUNDS) {
    const sigma0 = rotate(back(15), 7) ^ rotate(back(15), 18) ^ (back(15) >>> 3);
    const sigma1 = rotate(back(2), 17) ^ rotate(back(2), 19) ^ (back(2) >>> 10);
    words.push((sigma1 + back(7) + sigma0 + back(16)) | 0);
  }
  return words;
}

function round([a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0]: number[], word: number, i: number): number[] {
  const choice = (e & f) ^ (~e & g);
  const majority = (a & b) ^ (a & c) ^ (b & c);
  const first = h + (rotate(e, 6) ^ rotate(e, 11) ^ rotate(e, 25)) + choice + (ROUND_CONSTANTS[i] ?? 0) + word;
  const second = (rotate(a, 2) ^ rotate(a, 13) ^ rotate(a, 22)) + majority;
  return [(first + second) | 0, a, b, c, (d + first) | 0, e, f, g];
}

/** The hash of the text's UTF-8, as 64 hexadecimal digits. */
export function sha256(text: string): string {
  const message = padded(new TextEncoder().encode(text));
  let hash = INITIAL_HASH;
  for (let offset = 0; offset < message.byteLength; offset += BLOCK_BYTES) {
    const mixed = scheduleOf(message, offset).reduce(round, hash);
    hash = hash.map((word, i) => (word + (mixed[i] ?? 0)) >>> 0);
  }
  return hash.map((word) => word.toString(16).padStart(8, "0")).join("");
}
