/** Holds a translation against the English original. */

import { type Stretch, stretchesOf } from "./facts.ts";
import { ORIGINAL, type Passage, readPassages } from "./passages.ts";

export interface Translation {
  /** One for each of the original's. The English one stands in for any that is missing or has a fault. */
  passages: (Passage & { language: string; original: string })[];
  /** Each names a file and a line. */
  faults: string[];
}

export function readTranslation(root: string, language: string): Translation {
  const faults: string[] = [];
  const note = ({ file, line, kind, key }: Passage, fault: string, offset = 0): void => {
    faults.push(`${file}:${line + offset}: ${kind} ${key}: ${fault}`);
  };
  const own = new Map<string, Passage>();
  for (const passage of readPassages(root, language)) {
    const first = own.get(passage.key);
    if (first) note(passage, `is already at ${first.file}:${first.line}`);
    else own.set(passage.key, passage);
  }
  if (language === ORIGINAL)
    return { passages: [...own.values()].map((each) => ({ ...each, language, original: each.text })), faults };

  const passages = readPassages(root, ORIGINAL).map((original) => {
    const [translated, before] = [own.get(original.key), faults.length];
    own.delete(original.key);
    if (translated === undefined) note(original, `is missing in “${language}”`);
    else
      compare(stretchesOf(original, ORIGINAL), stretchesOf(translated, language), (...at) => note(translated, ...at));
    const used =
      translated && faults.length === before ? { ...translated, language } : { ...original, language: ORIGINAL };
    return { ...used, original: original.text };
  });
  for (const surplus of own.values()) note(surplus, "is not in the original");
  return { passages, faults };
}

function compare(original: Stretch[], translated: Stretch[], note: (fault: string, offset?: number) => void): void {
  for (let i = 0; i < Math.max(original.length, translated.length); i++) {
    const [theirs, ours] = [original[i], translated[i]];
    if (theirs === undefined || ours === undefined || theirs.start !== ours.start) {
      const [has, needs] = [ours, theirs].map((stretch) => (stretch ? `“${stretch.start}”` : "nothing more"));
      note(`has ${has} where the original has ${needs}`, (ours ?? translated.at(-1))?.offset);
      return;
    }
    for (const fact of without(theirs.facts, ours.facts)) note(`lacks ${fact}`, ours.offset);
    for (const fact of without(ours.facts, theirs.facts)) note(`has ${fact}, unlike the original`, ours.offset);
  }
}

/** Each of `others` takes away one of its like. */
function without(all: string[], others: string[]): string[] {
  const left = [...all];
  for (const other of others) if (left.includes(other)) left.splice(left.indexOf(other), 1);
  return left;
}
