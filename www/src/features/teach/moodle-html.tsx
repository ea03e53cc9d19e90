/** An exercise's prose as HTML that comes through Moodle's filters unchanged, with its mathematics in TeX. */

import { _typesetSides } from "epilab";
import { type ComponentChildren, isValidElement, type VNode } from "preact";
import { attempt } from "../../engine/problem.ts";
import { texOf } from "../../formats/tex.ts";
import { escapeXml } from "../../formats/xml.ts";
import { decimalMark } from "../../platform/language.ts";
import { blocks } from "../../ui/question/text.tsx";

/** Moodle's filters leave such a span alone. Elsewhere, they turn `(y)` into a thumb and `8)` into a face. */
const unfiltered = (html: string): string => `<span class="nolink">${html}</span>`;

/** Where there is TeX, Moodle escapes the tags between any two braces. A row of underscores would become the answer's box. */
const escapeText = (text: string): string =>
  escapeXml(text).replace(/[{}]|_(?=_)/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** A backslash or a dollar sign in an element of its own cannot start mathematics. */
const escapeProse = (text: string): string => escapeText(text).replace(/[\\$]/g, "<span>$&</span>");

/** The tree must hold only plain elements and fragments. */
export function toMoodleHtml(node: ComponentChildren): string {
  if (Array.isArray(node)) return node.map(toMoodleHtml).join("");
  if (!isValidElement(node)) return typeof node === "string" ? escapeProse(node) : "";
  const { children, href, "data-tex": tex } = node.props as { children?: ComponentChildren } & Record<string, string>;
  if (tex !== undefined) return `\\(${escapeXml(tex)}\\)`;
  const inside = toMoodleHtml(children);
  if (typeof node.type !== "string") return inside;
  const attributes = href === undefined ? "" : ` href="${escapeText(href)}" target="_blank" rel="noopener"`;
  return `<${node.type}${attributes}>${["p", "li"].includes(node.type) ? unfiltered(inside) : inside}</${node.type}>`;
}

/** What the core cannot read is shown as typed. */
function typesetAsTex(source: string): VNode {
  const { output: sides } = attempt(() => _typesetSides(source));
  return sides ? <span data-tex={texOf(sides.join(""), decimalMark.value)} /> : <code>{source}</code>;
}

export const proseToMoodleHtml = (text: string): string => toMoodleHtml(blocks(text, typesetAsTex));
