/** The browser's local storage, which may be blocked or full. Each thing has a key of its own, so tabs do not collide. */

const PREFIX = "epilab.v1.";

/** JSON whose form is for the caller to check. */
export function load(key: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + key) ?? "");
  } catch {
    return undefined;
  }
}

/** Says whether it could. `undefined` removes the entry. */
export function store(key: string, value: unknown): boolean {
  try {
    if (value === undefined) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function keysUnder(start: string): string[] {
  try {
    return Object.keys(localStorage)
      .flatMap((key) => (key.startsWith(PREFIX + start) ? [key.slice(PREFIX.length)] : []))
      .sort();
  } catch {
    return [];
  }
}

/** Calls the listener whenever another tab changes this entry. */
export function watch(key: string, listener: () => void, signal: AbortSignal): void {
  addEventListener("storage", (event) => event.key === PREFIX + key && listener(), { signal });
}

export const randomId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("");
