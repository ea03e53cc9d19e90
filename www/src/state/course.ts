/** The course in the reader's language. A view that reads it is redrawn when the language changes. */

import { batch, computed, signal } from "@preact/signals";
import type { Content, Page, Prose } from "../formats/content.ts";
import { language, setWording } from "../platform/language.ts";
import { readJson } from "../platform/parts.ts";
import { readIndex } from "../platform/site-index.ts";
import { lateMessagesIn } from "./late-messages.ts";

const content = signal<Content | undefined>(undefined);

export const pages = computed((): Page[] => content.value?.pages ?? []);
export const lessons = computed((): Page[] => pages.value.filter((page) => page.number !== undefined));
/** By name, the course's models whose comments are translated. */
export const translatedModels = computed((): Record<string, string> => content.value?.models ?? {});

export const findPage = (id: string): Page | undefined => pages.value.find((page) => page.id === id);

export function setContent(code: string, loaded: Content): void {
  batch(() => {
    content.value = loaded;
    setWording(code, loaded);
  });
}

const partsInUse = new Set<TranslatedPart<unknown>>();

/** A part of the course that loads on demand, and that each language has its own file for. */
export class TranslatedPart<T> {
  readonly #loaded = signal<ReadonlyMap<string, T>>(new Map());
  readonly #loading = new Map<string, Promise<T>>();

  constructor(readonly name: string) {}

  /** Undefined until it has been loaded. Another language stands in while the reader's is on its way. */
  get value(): T | undefined {
    const loaded = this.#loaded.value;
    return loaded.get(language.value) ?? [...loaded.values()].at(-1);
  }

  fileIn(code: string): string {
    return `${code}-${this.name}.json`;
  }

  /** After a failure, the next call tries again. */
  async load(code = language.peek()): Promise<T> {
    const loading = this.#loading.get(code) ?? readJson<T>(this.fileIn(code));
    this.#loading.set(code, loading);
    try {
      const value = await loading;
      if (!this.#loaded.peek().has(code)) this.#loaded.value = new Map(this.#loaded.peek()).set(code, value);
      partsInUse.add(this);
      return value;
    } catch (failure) {
      this.#loading.delete(code);
      throw failure;
    }
  }
}

/** Loads all that the page needs in order to change to a language at one stroke. Returns the function that does so. */
export async function prepareLanguage(code: string): Promise<() => void> {
  const loadParts = (): Promise<unknown> => Promise.all([...partsInUse].map((part) => part.load(code)));
  const [loaded] = await Promise.all([readJson<Content>(`${code}.json`), loadParts(), lateMessagesIn(code)]);
  // The reader may have gone to another page meanwhile.
  await loadParts();
  const messages = `${loaded.messages}\n${await lateMessagesIn(code)}`;
  return () => setContent(code, { ...loaded, messages });
}

const prose = new Map<string, TranslatedPart<Record<string, Prose>>>();

/** A page's text, by step. */
export function proseOf(page: string): TranslatedPart<Record<string, Prose>> {
  const part = prose.get(page) ?? new TranslatedPart<Record<string, Prose>>(`page-${page}`);
  prose.set(page, part);
  return part;
}

/** For each lesson's text, the editor's help and each of `more` in another language, the file that has it in the present one. */
export function textsInOneLanguage(...more: TranslatedPart<unknown>[]): Record<string, string> {
  const others = Object.keys(readIndex().languages).filter((code) => code !== language.value);
  const texts = [...lessons.value.map(({ id }) => proseOf(id)), new TranslatedPart("help"), ...more];
  return Object.fromEntries(
    texts.flatMap((text) => others.map((code) => [text.fileIn(code), text.fileIn(language.value)])),
  );
}
