/** What a translation must keep of a passage: all but its words. */

import { FluentResource } from "@fluent/bundle";
import { COMMENT, decimalMarkOf, type Passage } from "./passages.ts";

/** A stretch of a passage. Stretches keep their order, but within one a sentence may be turned round. */
export interface Stretch {
  /** What starts it, such as a directive, a choice or a section's heading. */
  start: string;
  /** From the passage's first line. */
  offset: number;
  facts: string[];
}

const squeezed = (text: string): string => text.replace(/\s+/g, " ").trim();
const codeLines = (code: string): string[] => code.replace(COMMENT, "").split("\n").map(squeezed).filter(Boolean);

export function stretchesOf({ kind, text }: Passage, language: string): Stretch[] {
  if (kind === "message") return [{ start: "", offset: 0, facts: messageFacts(text, language) }];
  if (kind === "comment") return [{ start: "", offset: 0, facts: [...new Set(figures(text, language, true))] }];
  if (kind === "exercise") return cut(text, /^\[.*\](?=\s*$)/, (start, body) => sectionFacts(start, body, language));
  return cut(
    text.replace(/\{#.*\}/, ""),
    /^(#{1,2}(?= )|:::.*|- \[[ x]\](?: \{[^{}]*\})?|- (?:low|right|high|wrong):|\|(?= ))/,
    (start, body) =>
      start === "|"
        ? [`the row ${rowOf(body, language)}`, ...proseFacts(body.replace(/.*/, ""), language)]
        : proseFacts(body, language),
  );
}

function cut(text: string, opening: RegExp, factsOf: (start: string, body: string) => string[]): Stretch[] {
  const pieces = [{ start: "", offset: 0, body: "" }];
  let isCode = false;
  for (const [offset, line] of text.split("\n").entries()) {
    if (line.startsWith("```")) isCode = !isCode;
    const [start = ""] = (!isCode && opening.exec(line)) || [];
    if (start !== "") pieces.push({ start: squeezed(start), offset, body: "" });
    for (const piece of pieces.slice(-1)) piece.body += `${line.slice(start.length)}\n`;
  }
  return pieces.map(({ start, offset, body }) => ({ start, offset, facts: factsOf(start, body) }));
}

/** Cell by cell, so that no two figures can change places. */
function rowOf(body: string, language: string): string {
  const cells = (body.split("\n")[0] ?? "").match(/(\{\{.*?\}\}|\$.*?\$|[^|])+/g) ?? [];
  return `| ${cells.map((cell) => proseFacts(cell, language).sort().join(", ")).join(" | ")} |`;
}

function sectionFacts(start: string, body: string, language: string): string[] {
  const inOrder = (lines: string[]): string[] => lines.map((line, i) => `line ${i + 1} “${line}”`);
  if (start === "") return inOrder(codeLines(body.replace(/^title:\s*\S.*/m, "title: …")));
  if (/^\[(model|start|example)\]$/.test(start)) return inOrder(codeLines(body));
  if (!start.startsWith("[choice")) return [...proseFacts(body, language), ...(body.trim() ? ["some text"] : [])];
  const [choice = "", ...reply] = body.trim().split("\n");
  return [
    ...proseFacts(choice, language).map((fact) => `${fact} in the choice's one line`),
    ...proseFacts(reply.join("\n"), language),
    ...(reply.length > 0 ? ["a reply"] : []),
  ];
}

function proseFacts(text: string, language: string): string[] {
  const facts: string[] = [];
  // A sentence may need to name a symbol more or less often than the original does.
  const symbols = new Set<string>();
  const marked = /```[\s\S]*?```|`[^`]+`|\$\$[^$]+\$\$|\$[^$]+\$|\{\{[^}]+\}\}|\]\([^)]*\)|(?:doi:|https?:)\S*\w/g;
  const words = text.replace(marked, (piece) => {
    const source = piece.startsWith("```") ? codeLines(piece).join(" ⏎ ") : squeezed(piece);
    if (/^[$`]\\?\w+[$`]$/.test(source) && !/^.\d/.test(source)) symbols.add(source);
    else if (!source.startsWith("](q:")) facts.push(source.replace(/\\text\{[^}]*\}/g, "\\text{…}").replace(/^\]/, ""));
    return " ; ";
  });
  return [...facts, ...symbols, ...figures(words, language, false)];
}

/** Typed numbers, in one form for all languages. Where they `mayBeCode`, a decimal point is right in any language. */
function figures(text: string, language: string, mayBeCode: boolean): string[] {
  const hasComma = decimalMarkOf(language) === ",";
  const separator = hasComma ? /[ \u00a0\u202f]/ : /[, \u00a0\u202f]/;
  const pattern = new RegExp(`(?<![\\p{L}\\d])(\\d+(?:${separator.source}\\d{3}(?!\\d))*)(?:([.,])(\\d+))?`, "gu");
  return [...text.matchAll(pattern)].map(({ 1: whole = "", 2: mark, 3: fraction, index }) => {
    const isVersion = fraction === "0" || /[A-Z]{2} $/.test(text.slice(0, index));
    const isForeign = hasComma && mark === "." && !mayBeCode && !isVersion;
    return `the figure ${whole.replace(/\D/g, "")}${mark ? `.${fraction}` : ""}${isForeign ? " with a decimal point" : ""}`;
  });
}

/** A node of a parsed Fluent message, as far as it is looked into here. */
interface Syntax {
  type?: string;
  name?: string;
  selector?: Syntax;
  variants?: { key: { value: string | number }; value: unknown }[];
  star?: number;
}

function messageFacts(source: string, language: string): string[] {
  const [message] = new FluentResource(source).body;
  if (!message?.value) return ["a fault in its Fluent syntax"];
  const facts = new Set(patternFacts(message.value, language));
  // The parser gives up at a line that is not indented, and drops the rest without a word.
  if (/\n[^\s}]/.test(source)) facts.add("a further line that is not indented");
  return [...facts];
}

function patternFacts(node: unknown, language: string): string[] {
  if (typeof node === "string") return figures(node, language, true);
  if (typeof node !== "object" || node === null) return [];
  const { type, name, ...rest } = node as Syntax;
  if (type === "select") return choiceFacts(rest, language);
  const own = { var: `the variable $${name}`, mesg: `a reference to “${name}”`, term: `a reference to “${name}”` };
  return [
    own[type as keyof typeof own] ?? [],
    ...Object.values(rest).map((child) => patternFacts(child, language)),
  ].flat();
}

function choiceFacts({ selector, variants = [], star = 0 }: Syntax, language: string): string[] {
  const [count = ""] = patternFacts(selector, language);
  const forms = variants.map(({ key, value }) => ({ key: String(key.value), facts: patternFacts(value, language) }));
  const isSingular = (key: string): boolean => key === "1" || key === "one";
  const hidesCount = forms.some(({ key, facts }) => key === "one" && !facts.includes(count));
  const isMisleading =
    hidesCount && forms[star]?.facts.includes(count) && new Intl.PluralRules(language).select(21) === "one";
  return [
    count,
    // A singular may write its 1 as a figure, a word or the variable.
    ...forms.flatMap(({ key, facts }) => facts.filter((fact) => !isSingular(key) || fact !== "the figure 1")),
    ...(isMisleading ? ["a form [one] without its number, though that form serves for 21 too (write [1])"] : []),
  ];
}
