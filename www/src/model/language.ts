/** The model language as the editor sees it: colours and completions. Errors come from the core. */

import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import { t } from "../i18n.ts";

const STATEMENTS = ["param", "state", "let", "flow", "infect", "infected", "noise", "switch", "move", "stop"];
const KEYWORDS = ["if", "then", "else", "and", "or", "not", "in", "on", "off", "once", "when"];
const FUNCTIONS = ["exp", "ln", "log10", "sqrt", "sin", "cos", "atan", "tanh", "abs", "min", "max"];
const NAME = /[\p{L}_][\p{L}\p{N}_]*/u;
const DECLARATION = new RegExp(`^\\s*(param|state|let|switch)\\s+(${NAME.source})`, "gmu");

const language = StreamLanguage.define({
  languageData: { commentTokens: { line: "#" }, autocomplete: complete },
  token(stream) {
    const isFirst = stream.pos === stream.indentation();
    if (stream.match(/^#.*/)) return "comment";
    if (stream.match(/^(\d+(\.\d+)?|\.\d+)(e[+-]?\d+)?/i)) return "number";
    if (stream.match(NAME)) {
      const word = stream.current();
      if (KEYWORDS.includes(word) || (isFirst && STATEMENTS.includes(word))) return "keyword";
      return FUNCTIONS.includes(word) ? "builtin" : null;
    }
    if (!stream.match("..")) stream.next();
    return null;
  },
});

/** Statements at the start of a line, and after that the model's own names. Nothing where a new name is being given. */
function complete(context: CompletionContext): CompletionResult | null {
  const line = context.state.doc.lineAt(context.pos);
  const before = line.text.slice(0, context.pos - line.from);
  const word = /[\p{L}\p{N}_]*$/u.exec(before.slice(-80))?.[0] ?? "";
  const earlier = before.slice(0, before.length - word.length).trim();
  if ((word === "" && !context.explicit) || /^\d/.test(word) || /#|^(param|state|let|switch)$/.test(earlier))
    return null;

  const declared = [...context.state.doc.toString().matchAll(DECLARATION)];
  const names = declared.map(([, kind = "", label = ""]) => ({ label, detail: t(`word-${kind}`), boost: 1 }));
  const functions = FUNCTIONS.map((label) => ({ label, apply: `${label}(` }));
  const options: Completion[] =
    earlier === ""
      ? STATEMENTS.map((label) => ({ label, apply: `${label} `, detail: t(`word-${label}`) }))
      : [...names, ...functions, ...KEYWORDS.map((label) => ({ label }))];
  // A finished word needs no list, which would take the Enter that ends its line.
  const isFinished = word === "t" || options.some(({ label }) => label === word);
  return isFinished && !context.explicit ? null : { from: context.pos - word.length, options };
}

const colors = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--accent)", fontWeight: "600" },
  { tag: tags.number, color: "var(--z)" },
  { tag: tags.comment, color: "var(--muted)", fontStyle: "italic" },
  { tag: tags.standard(tags.variableName), color: "var(--v)" },
]);

export const modelLanguage: Extension = [language, syntaxHighlighting(colors)];
