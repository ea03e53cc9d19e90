/**
 * The one owner of the browser's local storage, which may be blocked or full. What it refuses is kept in memory.
 * Each thing has a key of its own, so that tabs do not overwrite each other's work.
 */

const PREFIX = "epilab.v1.";

/** What storage refused. It lasts until the page is closed. */
const unsaved = new Map<string, string>();

export const hasUnsaved = (): boolean => unsaved.size > 0;

export function loadText(key: string): string | undefined {
  try {
    return unsaved.get(key) ?? localStorage.getItem(PREFIX + key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Returns false if storage is blocked or full. `undefined` removes the entry. */
export function storeText(key: string, text: string | undefined): boolean {
  unsaved.delete(key);
  try {
    if (text === undefined) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, text);
    return true;
  } catch {
    if (text !== undefined) unsaved.set(key, text);
    return false;
  }
}

/** An entry as JSON, whose form is for the caller to check. */
export function load(key: string): unknown {
  try {
    return JSON.parse(loadText(key) ?? "");
  } catch {
    return undefined;
  }
}

/** Stores a value as JSON. Returns false if storage is blocked or full. `undefined` removes the entry. */
export const store = (key: string, value: unknown): boolean => storeText(key, JSON.stringify(value));

function storedKeys(): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) => (key.startsWith(PREFIX) ? [key.slice(PREFIX.length)] : []));
  } catch {
    return [];
  }
}

export const keysUnder = (start: string): string[] =>
  [...new Set([...storedKeys(), ...unsaved.keys()])].filter((key) => key.startsWith(start)).sort();

/** Calls the listener whenever another tab changes an entry whose key starts so. Returns a function that stops it. */
export function watchStorage(start: string, listener: (key: string) => void): () => void {
  const changed = ({ key }: StorageEvent): void => {
    if (key?.startsWith(PREFIX + start)) listener(key.slice(PREFIX.length));
  };
  addEventListener("storage", changed);
  return () => removeEventListener("storage", changed);
}

export const randomId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("");
