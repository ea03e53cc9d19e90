/** Markdown to HTML, with typeset formulas, computed numbers, coloured words and buttons that set the figure. */

import MarkdownIt from "markdown-it";
import temml from "temml";
import { QUANTITY_COLORS } from "../src/formats/quantities.ts";
import { decimalMarkOf } from "./passages.ts";

const markdown = new MarkdownIt({ typographer: true });

// What may scroll sideways on a phone must be within the keyboard's reach.
markdown.renderer.rules.table_open = () => '<div class="wide" tabindex="0"><table>';
markdown.renderer.rules.table_close = () => "</table></div>";

/** The styles make the letters small enough for the longest line, so that no line of code has to break. */
markdown.renderer.rules.fence = (tokens, index) => {
  const code = tokens[index]?.content.trimEnd() ?? "";
  const columns = Math.max(...code.split("\n").map((line) => line.length));
  const text = markdown.utils.escapeHtml(code);
  return `<div class="code-block" style="--columns:${columns}"><pre tabindex="0"><code>${text}</code></pre></div>`;
};

/** Code in a sentence goes to the next line as a whole, with the punctuation that touches it. */
const withWholeCode = (html: string): string =>
  html.replace(/[(«“]?<code>[^<]*<\/code>(?!<\/pre>)[.,;:?!)»”]*/g, '<span class="code-phrase">$&</span>');

export const attribute = (text: string): string => markdown.utils.escapeHtml(text.trim());

/** `\qx` is x in its colour, and so on. `\q{v}{I_2}` gives any symbol a colour. */
const MACROS = Object.fromEntries(
  [...QUANTITY_COLORS].map(([name, color]) => [
    `\\q${name}`,
    `\\class{q-${color}}{${name.length > 1 ? `\\mathrm{${name}}` : name}}`,
  ]),
);

/** Beside decimal commas, a list of numbers takes semicolons. The braces keep TeX from spacing the comma. */
function withDecimalCommas(tex: string): string {
  return /\d\.\d/.test(tex)
    ? tex.replace(/(?<=\d),(?=(\s|\\[,; ])*-?\d)/g, ";").replace(/(?<=\d)\.(?=\d)/g, "{,}")
    : tex;
}

/** Where a language's textbooks write a function otherwise. */
const LOCAL_NAMES: Record<string, Record<string, string>> = {
  ru: { "\\arctan": "\\operatorname{arctg}" },
  uk: { "\\arctan": "\\operatorname{arctg}" },
};

function typeset(source: string, displayMode: boolean, language: string): string {
  const tex = decimalMarkOf(language) === "," ? withDecimalCommas(source) : source;
  // A prime set as a superscript floats far too high in Chromium.
  const math = temml.renderToString(tex.replaceAll("'", "\\class{prime}{\\text{′}}"), {
    displayMode,
    macros: { ...MACROS, ...LOCAL_NAMES[language], "\\q": "\\class{q-#1}{#2}" },
    throwOnError: true,
    trust: true,
    wrap: "none",
  });
  return displayMode ? `<span class="equation" tabindex="0">${math}</span>` : math;
}

/** `{{ FORMULA @ SETTINGS | DIGITS, people or whole }}`: a place for a number, which `prerender/numbers.ts` fills. */
function computed(source: string): string {
  const [, formula = "", settings = "", digits = "3"] =
    /^([^@|]+)(?:@([^|]*))?(?:\|\s*(\d+|people|whole)\s*)?$/.exec(source) ?? [];
  if (formula === "") throw new Error(`{{${source}}} is not a computed number.`);
  return `<data data-formula="${attribute(formula)}" data-at="${attribute(settings)}" data-digits="${digits}"></data>`;
}

/**
 * An empty corner is no heading. To a screen reader that cannot read MathML, a heading that is only a formula would be
 * empty too.
 */
const withNamedHeadings = (html: string): string =>
  html
    .replace(/<th( [^>]*)?><\/th>/g, "<td></td>")
    .replace(/<th[ >].*?<\/th>/gs, (cell) =>
      cell.replace(
        /<math(?=(.*?)<\/math>)/gs,
        (_, rest) => `<math aria-label="${rest.replace(/^[^>]*>|<[^>]*>|"/g, "")}"`,
      ),
    );

/** Sets aside what Markdown must not touch, behind characters from the private use area. */
function render(source: string, language: string, convert: (text: string) => string): string {
  const kept: string[] = [];
  const keep = (html: string): string => `\uE000${kept.push(html) - 1}\uE001`;
  const text = source
    .replace(/\$\$([^$]+)\$\$/g, (_, tex: string) => keep(typeset(tex, true, language)))
    .replace(/\$([^$]+)\$([.,;:?!)»]?)/g, (_, tex: string, stop: string) =>
      keep(`<span class="whole">${typeset(tex, false, language)}${stop}</span>`),
    )
    .replace(/\{\{([^}]+)\}\}/g, (_, body: string) => keep(computed(body)))
    .replace(/\[([^\]]+)\]\((set|q):([^)]*)\)/g, (_, words: string, kind: string, value: string) =>
      kind === "set"
        ? keep(`<button type="button" class="set" data-set="${attribute(value)}">`) + words + keep("</button>")
        : keep(`<span class="q-${attribute(value)}">`) + words + keep("</span>"),
    )
    .replaceAll(" %", "\u00a0%");
  return withNamedHeadings(
    withWholeCode(convert(text)).replace(/\uE000(\d+)\uE001/g, (_, index: string) => kept[Number(index)] ?? ""),
  );
}

export const block = (source: string, language: string): string =>
  render(source, language, (text) => markdown.render(text));
export const inline = (source: string, language: string): string =>
  render(source, language, (text) => markdown.renderInline(text));
