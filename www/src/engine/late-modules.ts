/** The modules of the core that arrive after the first figure. `build/split-wasm.ts` says which exports each has. */

export const LATE_MODULES = ["tools", "exercises", "files"] as const;
export type LateName = (typeof LATE_MODULES)[number];
export type ByLateName<T> = Record<LateName, T>;

export const byLateName = <T>(make: (name: LateName) => T): ByLateName<T> =>
  Object.fromEntries(LATE_MODULES.map((name) => [name, make(name)])) as ByLateName<T>;
