/** The core's MathML as TeX. It knows only the elements that `crates/notation/src/mathml.rs` writes. */

const SIGNS: Record<string, string> = {
  "−": "-",
  "·": "\\cdot ",
  "¬": "\\neg ",
  "∨": "\\vee ",
  "∧": "\\wedge ",
  "≤": "\\le ",
  "≥": "\\ge ",
  "&lt;": "\\lt ",
  "&gt;": "\\gt ",
  "′": "{}'",
  // The `cases` environment that follows draws it.
  "{": "",
};
const TAG_OR_TEXT = /<(\/?)(\w+)([^>]*)>|[^<]+/g;

/** A single letter is in italics, and a word is upright. MathJax has italics only for Latin and Greek. */
function name(text: string): string {
  if (/^[a-zα-ω]$/i.test(text)) return text;
  // Within `\text`, MathJax would show the backslash of `\_`.
  return text
    .split("_")
    .map((word) => (word === "" ? "" : `\\text{${word}}`))
    .join("\\_");
}

function number(text: string, decimalMark: string): string {
  if (!/^[−\d.]+$/.test(text)) return name(text);
  return text.replace("−", "-").replace(".", decimalMark === "." ? "." : `{${decimalMark}}`);
}

function sign(text: string, isStretchy: boolean, isFirst: boolean): string {
  return isStretchy ? `${isFirst ? "\\left" : "\\right"}${text}` : (SIGNS[text] ?? text);
}

function structure(tag: string, parts: string[]): string {
  const [first, second] = parts;
  if (tag === "mfrac") return `\\frac{${first}}{${second}}`;
  if (tag === "msub") return `${first}_{${second}}`;
  if (tag === "msup") return `{${first}}^{${second}}`;
  if (tag === "msqrt") return `\\sqrt{${parts.join("")}}`;
  if (tag === "mspace") return "\\,";
  if (tag === "mtable") return `\\begin{cases}${parts.join("\\\\ ")}\\end{cases}`;
  return parts.join(tag === "mtr" ? "&" : "");
}

export function texOf(mathml: string, decimalMark: string): string {
  const whole = { attributes: "", parts: [] as string[] };
  const open = [whole];
  for (const [piece, isClosing, tag, attributes = ""] of mathml.matchAll(TAG_OR_TEXT)) {
    if (tag === undefined) open.at(-1)?.parts.push(piece);
    else if (!isClosing) open.push({ attributes, parts: [] });
    else {
      const closed = open.pop() ?? whole;
      const siblings = (open.at(-1) ?? whole).parts;
      const text = closed.parts.join("");
      if (tag === "mi") siblings.push(name(text));
      else if (tag === "mn") siblings.push(number(text, decimalMark));
      else if (tag !== "mo" && tag !== "mtext") siblings.push(structure(tag, closed.parts));
      else siblings.push(sign(text, closed.attributes.includes('stretchy="true"'), siblings.length === 0));
    }
  }
  return whole.parts.join("");
}
