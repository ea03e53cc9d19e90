/**
 * Random clicks, keys, drags and field values. The fixtures fail the test on any error that follows.
 * EPILAB_MONKEY=SEED:ACTIONS gives another seed or a longer run.
 */

import { expect } from "./fixtures.js";

export const [SEED, ACTIONS = 20] = (process.env.EPILAB_MONKEY ?? "1").split(":").map(Number);
const KEYS = [
  ...["Tab", "Shift+Tab", "Enter", "Space", "Escape", "Backspace", "Delete", "Home", "End", "PageUp", "PageDown"],
  ...["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", "ControlOrMeta+a", "ControlOrMeta+z", "p", "t", "7", "-"],
];
const TEXTS = [
  ...["", " ", "0", "-1", "1", "0,5", "0.001", "7", "1,000", "1e9", "1e-300", "1e308", "1e999", "NaN", "1/0", "50 %"],
  ...["<b>x</b>", "__proto__", "constructor", "Ёж 🦠", "{ $x }", "(", "y ^ y", "9".repeat(400)],
];
const LINES = [
  ...["state q = 1e300", "state constructor = -1", "param p = 0 in 0 .. 1e-300", "param w = 1 in -1e300 .. 1e300"],
  ...["let u = 1 / (t - 1)", "let v = ln(-t)", "stop when t > 0", "switch s on t > 1 off t > 2", "flow y -> : -y * y"],
];

/** Mulberry32, started from the seed and the page's name. */
function generator(name) {
  let state = [...name].reduce((hash, letter) => Math.imul(hash, 31) + letter.codePointAt(0), SEED);
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let bits = Math.imul(state ^ (state >>> 15), state | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** Runs in the page. Brings one of the things that match into sight, and gives its box. */
function reach([selector, share]) {
  const isShown = (element) =>
    element.getClientRects().length > 0 && !element.closest("details:not([open]) > :not(summary)");
  const all = [...document.querySelectorAll(selector)].filter(isShown);
  const element = all[Math.floor(share * all.length)];
  if (element === undefined) return undefined;
  element.scrollIntoView({ block: "center" });
  element.focus({ preventScroll: true });
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x, y, width, height, html: element.outerHTML.slice(0, 100) };
}

/** Runs in the page. Links that leave it are not followed, and there is nothing to print on. */
function fence() {
  const page = (hash) => hash.split("/")[1];
  const stay = (event) => {
    const link = event.target.closest?.("a[href]:not([download])");
    if (link && (link.pathname !== location.pathname || page(link.hash) !== page(location.hash)))
      event.preventDefault();
  };
  addEventListener("click", stay, { capture: true });
  window.print = () => {};
}

function actions({ mouse, keyboard }, random) {
  const pick = (list) => list[Math.floor(random() * list.length)];
  const inside = ({ x, y, width, height }) => [x + width * random(), y + height * random()];
  const click = (box) => mouse.click(...inside(box));
  const press = async () => {
    for (const key of [pick(KEYS), pick(KEYS)]) await keyboard.press(key);
  };
  const drag = async (box) => {
    const [x, y] = inside(box);
    await mouse.move(x, y);
    await mouse.down();
    await mouse.move(x + 600 * (random() - 0.5), y + 400 * (random() - 0.5), { steps: 2 });
    await mouse.up();
  };
  const fill = async () => {
    await keyboard.press("ControlOrMeta+a");
    await keyboard.insertText(pick(TEXTS));
  };
  /** Adds a line, or replaces a line's last word. */
  const edit = async (box) => {
    await click(box);
    await keyboard.press("End");
    const isAdding = random() < 0.5;
    if (!isAdding) await keyboard.press("ControlOrMeta+Shift+ArrowLeft");
    await keyboard.insertText(isAdding ? `\n${pick(LINES)}` : pick(TEXTS));
    await keyboard.press("Tab");
  };
  const all = [
    ["button", click],
    ["main button", click],
    ["main :is(a, summary, [type=checkbox], [type=radio], canvas)", click],
    ["main :is(button, input, canvas, [tabindex])", press],
    ["select", () => keyboard.press(pick(["ArrowDown", "ArrowUp", "End"]))],
    ["[type=range], .handle", drag],
    ["[type=text], textarea", fill],
    [".cm-content", edit],
  ];
  return () => pick(all);
}

/** The monkey does not wait for a file dialog. On a busy machine it may have left the dialog's field behind by now. */
async function chooseFile(chooser, text) {
  try {
    await chooser.setFiles({ name: "a.txt", mimeType: "text/plain", buffer: Buffer.from(text) });
  } catch (failure) {
    const isStillThere = await chooser
      .element()
      .evaluate((field) => field.isConnected)
      .catch(() => false);
    if (isStillThere) throw failure;
  }
}

export async function letMonkeyLoose(page, name) {
  const random = generator(name);
  const [next, done, errors] = [actions(page, random), [], []];
  const listeners = {
    dialog: (dialog) => (random() < 0.5 ? dialog.accept() : dialog.dismiss()),
    filechooser: (chooser) => chooseFile(chooser, name),
    pageerror: (error) => errors.push(`${error.stack.slice(0, 500)}\nafter\n${done.slice(-4).join("\n")}`),
  };
  for (const [type, listener] of Object.entries(listeners)) page.on(type, listener);
  await page.evaluate(fence);
  const { hash } = new URL(page.url());
  for (let tries = 0; done.length < ACTIONS && tries < 10 * ACTIONS; tries++) {
    const [selector, act] = next();
    const box = await page.evaluate(reach, [selector, random()]);
    if (box === undefined) continue;
    done.push(`${act.name} ${box.html}`);
    await act(box);
    // A figure's button leads to the laboratory, where the monkey stays only a short while.
    if (done.length % 10 === 0 && !hash.includes("lab") && page.url().includes("/lab"))
      await page.evaluate((to) => location.assign(to), hash);
  }
  await expect(page.locator("article, .embedded epi-figure")).toBeAttached();
  expect.soft(errors.slice(0, 3), name).toEqual([]);
  expect(done.length, name).toBeGreaterThan(ACTIONS / 2);
  for (const [type, listener] of Object.entries(listeners)) page.off(type, listener);
}
