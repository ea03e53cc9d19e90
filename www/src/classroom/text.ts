/** An exercise's prose. It may have come by a link, so it is built as nodes, and nothing in it can become markup. */

import { _typeset } from "epilab";
import { h } from "../dom.ts";
import { math } from "../model/math.ts";

/** How to show what stands between dollar signs. */
type Typeset = (source: string) => Node;

/** Mathematics is in the model language, with `=` between expressions. What that cannot read is shown as typed. */
function typeset(source: string): Node {
  try {
    const side = (text: string): string =>
      text.endsWith("'") ? `${_typeset(text.slice(0, -1))}<mtext class="prime">′</mtext>` : _typeset(text);
    const sides = source
      .split(/(?<![<>])=/)
      .map((text, i) => (i > 0 ? '<mo form="infix">=</mo>' : "") + side(text.trim()));
    return source.length < 30
      ? math(sides.join(""), new Map())
      : h("span", {}, ...sides.flatMap((markup) => [math(markup, new Map()), h("wbr")]));
  } catch {
    return h("code", {}, source);
  }
}

export function inline(text: string, set: Typeset = typeset): (Node | string)[] {
  return text.split(/(`[^`]+`|\$[^$]+\$|\*\*[^*]+\*\*|\*[^*\s][^*]*\*)/).map((piece, i) => {
    if (i % 2 === 0) return piece.replaceAll(" %", "\u00a0%");
    if (piece.startsWith("**")) return h("b", {}, piece.slice(2, -2));
    return piece.startsWith("$")
      ? set(piece.slice(1, -1))
      : h(piece.startsWith("`") ? "code" : "i", {}, piece.slice(1, -1));
  });
}

/** Paragraphs, lists and fenced code. */
export function blocks(text: string, set: Typeset = typeset): HTMLElement[] {
  const block = (source: string): HTMLElement =>
    source.startsWith("- ")
      ? h(
          "ul",
          {},
          ...source
            .split(/^- /m)
            .slice(1)
            .map((item) => h("li", {}, ...inline(item, set))),
        )
      : h("p", {}, ...inline(source, set));
  return text.split(/^```\n?/m).flatMap((part, i) =>
    i % 2 === 1
      ? [h("pre", {}, part)]
      : part
          .split(/\n\s*\n/)
          .filter((source) => source.trim())
          .map((source) => block(source.trim())),
  );
}
