/** A lesson's Markdown, cut into steps and their blocks. `docs/lessons.md` describes the form. */

import type { Block, Choice, Page, Prose } from "../src/formats/content.ts";
import { block, inline } from "./prose.ts";

export function renderHeading(source: string, language: string): Pick<Page, "title" | "summary"> {
  const [, title, summary] = /^# (.+)\n+([\s\S]+)/.exec(source) ?? [];
  if (title === undefined || !summary?.trim()) throw new Error("a page starts with `# Title` and a summary.");
  return { title, summary: inline(summary.trim(), language) };
}

export function renderStep(source: string, language: string): { id: string; title: string; prose: Prose } {
  const [, title, id, body] = /^## (.+) \{#([a-z0-9-]+)\}\n([\s\S]*)/.exec(source) ?? [];
  if (title === undefined || id === undefined || body === undefined) {
    throw new Error(`the step "${source.split("\n")[0]}" needs an id, such as {#peak}.`);
  }
  const [open = "", explanation = ""] = body.split(/^::: explain$/m);
  const [before = "", after = ""] = open.split(/^::: figure$/m);
  const prose = {
    before: renderBlocks(before, language),
    after: renderBlocks(after, language),
    explanation: renderBlocks(explanation, language),
    language,
  };
  return { id, title, prose };
}

function renderBlocks(source: string, language: string): Block[] {
  // Text and directives take turns.
  const parts = source.split(/^(::: (?:predict|sketch|marker).*\n[\s\S]*?\n:::|:::.*)$/m);
  return parts.flatMap((part, index): Block[] => {
    if (index % 2 === 1) return [renderDirective(part, language)];
    return part.trim() === "" ? [] : [{ kind: "html", html: block(part, language) }];
  });
}

function renderDirective(source: string, language: string): Block {
  const [, name, settings = "", body = ""] = /^::: (\w+) ?(.*)(?:\n([\s\S]*)\n:::)?$/.exec(source) ?? [];
  const [question = "", ...items] = body.split(/^- (?=\[[ x]\]|[a-z]+:)/m);
  const asked = { question: block(question, language), settings: settings.trim() };
  if (name === "predict") return { kind: "choose", ...asked, choices: renderChoices(question, items, language) };
  if (name === "sketch") return { kind: name, ...asked, replies: renderReplies(["right", "wrong"], items, language) };
  if (name === "marker")
    return { kind: name, ...asked, replies: renderReplies(["low", "right", "high"], items, language) };
  if (name === "editor" || name === "contents" || name === "notices") return { kind: name };
  throw new Error(`"${source}" is no block that belongs here.`);
}

function renderChoices(question: string, items: string[], language: string): Choice[] {
  const choices = items.map((item): Choice => {
    const [, tick, settings = "", words = ""] = /^\[([ x])\]\s*(?:\{([^{}]*)\})?([\s\S]*)/.exec(item) ?? [];
    const [text = "", ...reply] = words.trim().split(/\n\s+/);
    return { text: inline(text, language), reply: inline(reply.join(" "), language), isRight: tick === "x", settings };
  });
  if (choices.filter(({ isRight }) => isRight).length !== 1) {
    throw new Error(`the prediction "${question.trim()}" needs exactly one choice marked [x].`);
  }
  return choices;
}

function renderReplies<Name extends string>(names: Name[], items: string[], language: string): Record<Name, string> {
  const replies = names.map((name) => {
    const item = items.find((each) => each.startsWith(`${name}:`));
    if (item === undefined) throw new Error(`a prediction lacks its reply "- ${name}: …".`);
    const words = item.slice(name.length + 1).trim();
    return [name, inline(words.replace(/\n\s+/g, " "), language)];
  });
  return Object.fromEntries(replies);
}
