/** An exercise's prose. It may have come by a link, so it is built as nodes, and nothing in it can become markup. */

import { _typesetSides } from "epilab";
import { type ComponentChild, Fragment, type VNode } from "preact";
import { useMemo } from "preact/hooks";
import { attempt } from "../../engine/problem.ts";
import { DOLLAR_OR_FORMULA, ESCAPED_DOLLAR } from "../../state/homework/prose.ts";
import { Formula } from "../model/formula.tsx";

/** A formula of this many characters may break before each `=`. */
const LONG_FORMULA_LENGTH = 30;
const CODE = /`[^`]+`/;
const EMPHASIS = /\*\*[^*]+\*\*|\*[^*\s][^*]*\*/;
const MARKED_UP = new RegExp(`(${CODE.source}|${DOLLAR_OR_FORMULA.source}|${EMPHASIS.source})`);

/** How to show what stands between dollar signs. */
export type Typeset = (source: string) => VNode;

/** Mathematics is in the model language, with `=` between expressions. What that cannot read is shown as typed. */
function typesetFormula(source: string): VNode {
  const { output: sides } = attempt(() => _typesetSides(source));
  if (sides === undefined) return <code>{source}</code>;
  if (source.length < LONG_FORMULA_LENGTH) return <Formula markup={sides.join("")} />;
  return (
    <span>
      {sides.map((markup, i) => (
        <Fragment key={i}>
          <Formula markup={markup} />
          <wbr />
        </Fragment>
      ))}
    </span>
  );
}

const unescaped = (text: string): string => text.split(ESCAPED_DOLLAR).join("$");

function markedUp(piece: string, typeset: Typeset): ComponentChild {
  if (piece === ESCAPED_DOLLAR) return "$";
  if (piece.startsWith("**")) return <b>{unescaped(piece.slice(2, -2))}</b>;
  const inner = piece.slice(1, -1);
  if (piece.startsWith("$")) return typeset(inner);
  return piece.startsWith("`") ? <code>{inner}</code> : <i>{unescaped(inner)}</i>;
}

/** Code, mathematics, bold and italics. */
export function inline(text: string, typeset: Typeset = typesetFormula): ComponentChild[] {
  return text
    .split(MARKED_UP)
    .map((piece, i) => (i % 2 === 0 ? piece.replaceAll(" %", "\u00a0%") : markedUp(piece, typeset)));
}

function paragraphOrList(source: string, typeset: Typeset): VNode {
  if (!source.startsWith("- ")) return <p>{inline(source, typeset)}</p>;
  const items = source.split(/^- /m).slice(1);
  return (
    <ul>
      {items.map((item, i) => (
        <li key={i}>{inline(item, typeset)}</li>
      ))}
    </ul>
  );
}

/** Paragraphs, lists and fenced code. */
export function blocks(text: string, typeset: Typeset = typesetFormula): VNode[] {
  return text.split(/^```\n?/m).flatMap((part, i) => {
    if (i % 2 === 1) return <pre key={i}>{part}</pre>;
    const sources = part.split(/\n\s*\n/).map((source) => source.trim());
    return sources.filter(Boolean).map((source) => paragraphOrList(source, typeset));
  });
}

/** `inline`, for a view that is redrawn often. */
export function Inline({ text }: { text: string }): VNode {
  return useMemo(() => <Fragment>{inline(text)}</Fragment>, [text]);
}

/** `blocks`, for a view that is redrawn often. */
export function Blocks({ text }: { text: string }): VNode {
  return useMemo(() => <Fragment>{blocks(text)}</Fragment>, [text]);
}
