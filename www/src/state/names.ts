/** People's names, as they differ between a class list and what a student types. */

import { _studentKey } from "epilab";

/** Letters that Unicode does not take apart into a plain letter and an accent. */
const PLAIN_LETTERS: Record<string, string> = { ł: "l", ø: "o", đ: "d", ı: "i", ß: "ss", æ: "ae", œ: "oe", ґ: "г" };
const CYRILLIC = "абвгдеєжзиіклмнопрстуфхцчшщыэюяьъ";
const IN_LATIN = "a b v g d e e zh z i i k l m n o p r s t u f kh ts ch sh shch y e iu ia".split(" ");
/** A longer name is compared only as a whole. */
const MAX_WORDS = 6;
/** In a shorter word, one letter makes another name rather than a slip. */
const MIN_MISSPELT_LENGTH = 4;

interface NameForms {
  key: string;
  words: string[];
  pairs?: Set<string>;
}

/** A class's names are compared again after each of the teacher's decisions. */
const known = new Map<string, NameForms>();

function formsOf(name: string): NameForms {
  let forms = known.get(name);
  if (forms === undefined) {
    const key = _studentKey(name);
    const plain = key
      .normalize("NFD")
      .replace(/[\p{M}']/gu, "")
      .replace(/\P{ASCII}/gu, (letter) => PLAIN_LETTERS[letter] ?? letter);
    // The parts of a student number or an address keep their order.
    forms = { key, words: (plain.match(/\S*[\d@]\S*|[\p{L}]+/gu) ?? [key]).sort() };
    known.set(name, forms);
  }
  return forms;
}

/** The core's key: names with the same key get the same variant. */
export const nameKey = (name: string): string => formsOf(name).key;

/** The same for a name in any order, and with or without accents. */
export const looseKey = (name: string): string => formsOf(name).words.join(" ");

/** The loose keys of a name without one of its words, such as a patronymic. At least two words stay. */
function shortenedKeys(name: string): string[] {
  const { words } = formsOf(name);
  if (words.length < 3 || words.length > MAX_WORDS) return [];
  return words.flatMap((word, i) => (/\d/.test(word) ? [] : words.filter((_, j) => j !== i).join(" ")));
}

export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list === undefined) lists.set(key, [item]);
  else if (list.at(-1) !== item) list.push(item);
}

/** Finds things by a name, in a time that does not grow with their number. */
export class NameIndex<Item> {
  readonly #byKey = new Map<string, Item[]>();
  readonly #byLooseKey = new Map<string, Item[]>();
  readonly #byShortenedKey = new Map<string, Item[]>();

  /** `otherNames`, such as an e-mail address, are found only as they are written. */
  add(item: Item, name: string, otherNames: string[] = []): void {
    for (const each of [name, ...otherNames]) addTo(this.#byKey, nameKey(each), item);
    addTo(this.#byLooseKey, looseKey(name), item);
    for (const key of shortenedKeys(name)) addTo(this.#byShortenedKey, key, item);
  }

  /** Those with the name as it is written, or else in another form, or else with one word more or less. */
  find(name: string): Item[] {
    return this.#byKey.get(nameKey(name)) ?? this.#byLooseKey.get(looseKey(name)) ?? this.#oneWordApart(name);
  }

  #oneWordApart(name: string): Item[] {
    const shorter = shortenedKeys(name).flatMap((key) => this.#byLooseKey.get(key) ?? []);
    return [...new Set([...(this.#byShortenedKey.get(looseKey(name)) ?? []), ...shorter])];
  }
}

/** Whether two words differ by one letter at most, or by two letters that changed places. */
function isOneSlipApart(one: string, other: string): boolean {
  let i = 0;
  while (i < one.length && one[i] === other[i]) i++;
  const haveSameRest = (skipOne: number, skipOther: number): boolean =>
    one.slice(i + skipOne) === other.slice(i + skipOther);
  const isSwap = one[i] === other[i + 1] && one[i + 1] === other[i] && haveSameRest(2, 2);
  return isSwap || haveSameRest(1, 1) || haveSameRest(0, 1) || haveSameRest(1, 0);
}

function isNearWord(one: string, other: string): boolean {
  if (/\d/.test(one + other)) return false;
  const [short, long] = one.length <= other.length ? [one, other] : [other, one];
  const isInitial = short.length === 1 && long.startsWith(short);
  return isInitial || (long.length >= MIN_MISSPELT_LENGTH && isOneSlipApart(short, long));
}

/** Whether one person may have typed both: in another order, with slips or initials, or with one word left out. */
export function isNearName(one: string, other: string): boolean {
  const [fewer = [], more = []] = [one, other].map((name) => formsOf(name).words).sort((a, b) => a.length - b.length);
  if (more.length - fewer.length > 1) return false;
  const left = [...more];
  const takeOut = (test: (word: string) => boolean): boolean => {
    const index = left.findIndex(test);
    return index >= 0 && left.splice(index, 1).length > 0;
  };
  const differing = fewer.filter((word) => !takeOut((each) => each === word));
  return differing.every((word) => takeOut((each) => isNearWord(word, each)));
}

/** The pairs of neighbouring letters, in the Latin alphabet, since a platform may spell a Cyrillic name in it. */
function pairsOf(name: string): Set<string> {
  const forms = formsOf(name);
  if (forms.pairs === undefined) {
    const latin = looseKey(name).replace(/[а-яєі]/g, (letter) => IN_LATIN[CYRILLIC.indexOf(letter)] ?? "");
    forms.pairs = new Set(Array.from(`${latin} `, (letter, i) => (latin[i - 1] ?? " ") + letter));
  }
  return forms.pairs;
}

/** From 0 to 1: Dice's coefficient of the names' pairs of letters. */
export function likeness(one: string, other: string): number {
  const ofOne = pairsOf(one);
  const ofOther = pairsOf(other);
  let shared = 0;
  for (const pair of ofOne) if (ofOther.has(pair)) shared++;
  return (2 * shared) / (ofOne.size + ofOther.size);
}
