/** A `test` whose Chromium has lost all that one of our oldest browsers lacks. */

import { childrenOf, isLacking, nameOf } from "../../www/build/compatibility/support.ts";
import { test as base, serve, siteFile } from "./fixtures.js";

/**
 * What is lacking under a group of the data, as paths from the global object: `["Intl", "Segmenter"]`.
 * For JavaScript's own classes the data does not say whether a member is static, so both places are given.
 */
function lackingUnder(group, owner = []) {
  return childrenOf(group).flatMap((feature) => {
    const name = nameOf(feature).replace(/^(.+)_event$/, "on$1");
    const isConstructor = name === owner.at(-1);
    if (isConstructor) return [];
    if (!isLacking(feature)) return /^[A-Z]/.test(name) ? lackingUnder(feature, [...owner, name]) : [];
    if (name.endsWith("_static")) return [[...owner, name.replace("_static", "")]];
    return [
      [...owner, name],
      [...owner, "prototype", name],
    ];
  });
}

const LACKING = [
  ...lackingUnder("api"),
  ...lackingUnder("javascript.builtins"),
  ...lackingUnder("webassembly.api", ["WebAssembly"]),
];

/** Runs in the page and in its workers. */
function deleteAll(paths) {
  // One of these has no global name, and the other's members are on its one instance.
  const special = { TypedArray: Object.getPrototypeOf(Int8Array), Window: globalThis.window };
  for (const path of paths) {
    const owner = path.slice(0, -1).reduce((parent, name) => special[name] ?? parent?.[name], globalThis);
    const name = path.at(-1);
    if (owner) Reflect.deleteProperty(owner, name.startsWith("@@") ? Symbol[name.slice(2)] : name);
  }
}

const DELETION = `(${deleteAll})(${JSON.stringify(LACKING)});`;

export const test = base.extend({
  // An initial script does not reach a worker, so the worker's file is served with the deletion in front.
  address: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const [, worker] = /"worker\.js":"(.+?)"/.exec(await siteFile("index.html"));
      const server = await serve(async (name) =>
        name === worker ? DELETION + (await siteFile(name)) : siteFile(name),
      );
      await use(server.address);
      server.stop();
    },
    { scope: "worker" },
  ],
  context: async ({ context }, use) => {
    await context.addInitScript(DELETION);
    await use(context);
  },
});
