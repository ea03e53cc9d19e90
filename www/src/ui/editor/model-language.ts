/** Colours and completions for the model language. The core says what each word is. */

import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";
import { _declarations, _groupWords, type _Token, _tokens, _vocabulary } from "epilab";
import { t } from "../../platform/language.ts";

/** CodeMirror's names for the kinds of token that have a colour. */
const TOKEN_STYLES: Partial<Record<_Token["kind"], string>> = {
  comment: "comment",
  number: "number",
  statement: "keyword",
  keyword: "keyword",
  function: "builtin",
};
const WORDS: _Token["kind"][] = ["name", "statement", "keyword", "function"];

const language = StreamLanguage.define<{ tokens: _Token[]; next: number }>({
  languageData: { commentTokens: { line: "#" }, autocomplete: complete },
  startState: () => ({ tokens: [], next: 0 }),
  copyState: (state) => ({ ...state }),
  token(stream, state) {
    if (stream.sol()) Object.assign(state, { tokens: _tokens(stream.string), next: 0 });
    const token = state.tokens[state.next];
    if (token === undefined || token.from > stream.pos) {
      stream.pos = token?.from ?? stream.string.length;
      return null;
    }
    state.next++;
    stream.pos = Math.max(token.to, stream.pos + 1);
    return TOKEN_STYLES[token.kind] ?? null;
  },
});

/** A group comes with its opening bracket, and so does a function. */
function namesIn(text: string): Completion[] {
  const { groups, indices, members, functions } = _groupWords(text);
  const named = (label: string, kind: string, bracket = ""): Completion => ({
    label,
    apply: label + bracket,
    detail: t(`word-${kind}`),
    boost: 1,
  });
  return [
    ..._declarations(text).map(({ kind, name }) => named(name, kind, groups.includes(name) ? "[" : "")),
    ...indices.map((name) => named(name, "index")),
    ...members.map((name) => named(name, "member")),
    ...functions.map((name) => named(name, "function", "(")),
  ];
}

/** Statements at the start of a line, and after that the model's own names. Nothing where a new name is being given. */
function complete(context: CompletionContext): CompletionResult | null {
  const line = context.state.doc.lineAt(context.pos);
  const before = line.text.slice(0, context.pos - line.from);
  const tokens = _tokens(before);
  const textOf = ({ from, to }: _Token): string => before.slice(from, to);
  const last = tokens.at(-1);
  const touching = last?.to === before.length ? last : undefined;
  const word = touching && WORDS.includes(touching.kind) ? textOf(touching) : "";
  const earlier = word === "" ? tokens : tokens.slice(0, -1);
  const previous = earlier.at(-1);

  const { statements, declaring, keywords, functions } = _vocabulary();
  const isInNumber = previous?.kind === "number" && previous.to === before.length - word.length;
  const isNewName = previous !== undefined && earlier.length === 1 && declaring.includes(textOf(previous));
  if ((word === "" && !context.explicit) || last?.kind === "comment" || isInNumber || isNewName) return null;

  const options: Completion[] =
    previous === undefined
      ? statements.map((label) => ({ label, apply: `${label} `, detail: t(`word-${label}`) }))
      : [
          ...namesIn(context.state.doc.toString()),
          ...functions.map((label) => ({ label, apply: `${label}(` })),
          ...keywords.map((label) => ({ label })),
        ];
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
