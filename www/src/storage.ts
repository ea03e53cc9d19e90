/** The browser's local storage, which may be blocked or full. Each thing has a key of its own, so tabs do not collide. */

const PREFIX = "epilab.v1.";

/** What storage refused, as JSON. It lasts until the page is closed. */
const unsaved = new Map<string, string>();

export const hasUnsaved = (): boolean => unsaved.size > 0;

/** JSON whose form is for the caller to check. */
export function load(key: string): unknown {
  try {
    return JSON.parse(unsaved.get(key) ?? localStorage.getItem(PREFIX + key) ?? "");
  } catch {
    return undefined;
  }
}

/** Says whether the value will outlast the page. `undefined` removes the entry. */
export function store(key: string, value: unknown): boolean {
  unsaved.delete(key);
  try {
    if (value === undefined) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, JSON.stringify(value));
    return true;
  } catch {
    if (value !== undefined) unsaved.set(key, JSON.stringify(value));
    return false;
  }
}

function storedKeys(): string[] {
  try {
    return Object.keys(localStorage).flatMap((key) => (key.startsWith(PREFIX) ? [key.slice(PREFIX.length)] : []));
  } catch {
    return [];
  }
}

export const keysUnder = (start: string): string[] =>
  [...new Set([...storedKeys(), ...unsaved.keys()])].filter((key) => key.startsWith(start)).sort();

/** Calls the listener whenever another tab changes this entry. */
export function watch(key: string, listener: () => void, signal: AbortSignal): void {
  addEventListener("storage", (event) => event.key === PREFIX + key && listener(), { signal });
}

export const randomId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("");
