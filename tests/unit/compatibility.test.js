import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { ALLOWED } from "../../www/build/compatibility/allowed.ts";
import { complaints, unsupportedInPage } from "../../www/build/compatibility/page.ts";
import { unsupportedInScripts } from "../../www/build/compatibility/scripts.ts";
import { unsupportedInStyle } from "../../www/build/compatibility/styles.ts";
import { browsersLacking } from "../../www/build/compatibility/support.ts";

const PROJECT = fileURLToPath(new URL("../..", import.meta.url));

/** Each sample, and the features that it must be reported for. */
const SCRIPTS = [
  ["[1].toSorted();", "javascript.builtins.Array.toSorted"],
  ["(list?: readonly number[]) => list?.toReversed();", "javascript.builtins.Array.toReversed"],
  ["(pair: [number, string]) => pair.with(0, 1);", "javascript.builtins.Array.with"],
  ["<T extends number[]>(list: T) => list['toSpliced'](0, 1);", "javascript.builtins.Array.toSpliced"],
  ["new Float64Array(2).toSorted();", "javascript.builtins.TypedArray.toSorted"],
  ["Object.groupBy([1], String);", "javascript.builtins.Object.groupBy"],
  ["new Map().keys().map(String);", "javascript.builtins.Iterator.map"],
  ["new Set().union(new Set());", "javascript.builtins.Set.union"],
  ["new Intl.Segmenter();", "javascript.builtins.Intl.Segmenter"],
  [
    "new Intl.NumberFormat('en', { roundingMode: 'floor' });",
    "javascript.builtins.Intl.NumberFormat.NumberFormat.options_parameter.options_roundingMode_parameter",
  ],
  ["(open: () => Disposable) => { using file = open(); };", "javascript.statements.using"],
  ["URL.canParse('');", "api.URL.canParse_static"],
  ["AbortSignal.any([]);", "api.AbortSignal.any_static"],
  ["requestIdleCallback(() => {});", "api.Window.requestIdleCallback"],
  ["window.requestIdleCallback(() => {});", "api.Window.requestIdleCallback"],
  ["globalThis.requestIdleCallback(() => {});", "api.Window.requestIdleCallback"],
  ["class Marks extends Highlight {}", "api.Highlight"],
  ["document.createElement('button').ariaExpanded = 'true';", "api.Element.ariaExpanded"],
  ["class Box extends HTMLElement { open() { this.showPopover(); } }", "api.HTMLElement.showPopover"],
  ["const { ariaLabel } = document.body;", "api.Element.ariaLabel"],
  ["Object.assign(document.body, { id: '', ariaBusy: 'true' });", "api.Element.ariaBusy"],
  ["document.body.addEventListener('scrollend', () => {});", "api.Element.scrollend_event"],
  ["document.body.style.zoom = '2';", "css.properties.zoom"],
  ["document.querySelector('p:has(a)');", "css.selectors.has"],
  ["document.body.style.color = `color-mix(in srgb, red, blue)`;", "css.types.color.color-mix"],
  ["<search />;", "html.elements.search"],
  ["<p popover='auto' ariaLabel='' />;", "html.global_attributes.popover", "api.Element.ariaLabel"],
  [
    "<p onScrollEnd={() => {}} style={{ textWrap: 'balance' }} />;",
    "api.Element.scrollend_event",
    "css.properties.text-wrap",
  ],

  ["[1].findLast(Boolean); [1].at(-1); structuredClone({});"],
  ["const own = { with() {}, ariaLabel: '' }; own.with(); own.ariaLabel;"],
  ["const scheduler = { post() {} }; scheduler.post();"],
  ["let segmenter: Intl.Segmenter | undefined;"],
  ["const formula = 'exp(t) + sin(t)';"],
  ["<p role='status' aria-label='' onClick={() => {}} />;"],
];

const STYLES = [
  ["p:has(a) {}", "css.selectors.has"],
  ["p { & a:not(:popover-open) {} }", "css.selectors.popover-open"],
  ["li:nth-child(2 of .shown) {}", "css.selectors.nth-child.of_syntax"],
  ["p { zoom: 2 }", "css.properties.zoom"],
  ["p { grid-template-columns: subgrid }", "css.properties.grid-template-columns.subgrid"],
  ["p { --pale: color-mix(in srgb, red, blue) }", "css.types.color.color-mix"],
  ["p { color: rgb(from red r g b) }", "css.types.color.rgb.relative_syntax"],
  ["p { height: calc(2 * 1lh) }", "css.types.length.lh"],
  ["p::after { content: 'x' / '' }", "css.properties.content.alt_text"],
  ["p { text-decoration: underline 3px }", "css.properties.text-decoration.includes_color-and-style"],
  ["@starting-style { p { opacity: 0 } }", "css.at-rules.starting-style"],
  ["@media (scripting: none) {}", "css.at-rules.media.scripting"],
  ["@container style(--wide: 1) {}", "css.at-rules.container.style_queries_for_custom_properties"],

  ["p:is(.a, .b) { & a { inset: 0; height: 100dvh; touch-action: pinch-zoom } }"],
  ["@container (width < 36rem) { p { grid-area: 1 / 2; content: ':has(zoom)' } }"],
];

test("the page uses nothing that the oldest browsers lack", () => {
  const found = complaints(unsupportedInPage(PROJECT), ALLOWED);
  const advice = "Do without it, or give it a fall-back and list it in www/build/compatibility/allowed.ts.";
  assert.ok(found.length === 0, [...found, advice].join("\n"));
});

test("a browser has a feature from the very release that brought it", () => {
  assert.deepEqual(browsersLacking("javascript.builtins.Array.toSorted"), ["chrome 109"]);
  assert.deepEqual(browsersLacking("api.DecompressionStream"), []);
  assert.deepEqual(browsersLacking("css.properties.user-select"), ["safari 16.4"]);
});

test("samples of code are reported for what is too new, and for nothing else", (context) => {
  const folder = mkdtempSync(join(tmpdir(), "epilab-"));
  context.after(() => rmSync(folder, { recursive: true }));
  const compilerOptions = { strict: true, lib: ["esnext", "dom"], jsx: "preserve", moduleDetection: "force" };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  for (const [i, [code]] of SCRIPTS.entries()) writeFileSync(join(folder, `${i}.tsx`), code);

  const uses = unsupportedInScripts(join(folder, "tsconfig.json"), folder);
  const featuresIn = (name) => uses.filter(({ file }) => file === name).map(({ feature }) => feature);
  for (const [i, [code, ...features]] of SCRIPTS.entries()) assert.deepEqual(featuresIn(`${i}.tsx`), features, code);
});

test("samples of style are reported for what is too new, and for nothing else", () => {
  const featuresIn = (style) => unsupportedInStyle("sample.css", style).map(({ feature }) => feature);
  for (const [style, ...features] of STYLES) assert.deepEqual(featuresIn(style), features, style);
  assert.throws(() => unsupportedInStyle("sample.css", "p { color red }"), /sample\.css:1/);
});

test("an allowance holds for its own file alone, and must be needed", () => {
  const uses = ["a.css", "b.css"].flatMap((file) => unsupportedInStyle(file, "p {\n  zoom: 2;\n}"));
  const reasons = { "css.properties.zoom": "It is only larger." };
  assert.deepEqual(complaints(uses, { "a.css": reasons, "c.css": reasons }), [
    "www/b.css:2: css.properties.zoom is not in firefox 115",
    "www/c.css no longer needs its allowance for css.properties.zoom",
  ]);
});
