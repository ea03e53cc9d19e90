/** A lesson's Markdown, cut into steps and their blocks. `docs/lessons.md` describes the form. */

import type { Page, Prose } from "./content.ts";
import { attribute, block, inline } from "./prose.ts";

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
  const [open = "", explanation] = body.split(/^::: explain$/m);
  const [before = "", after = ""] = open.split(/^::: figure$/m);
  const hidden =
    explanation === undefined ? "" : `<div class="explanation" hidden>${renderBlocks(explanation, language)}</div>`;
  return {
    id,
    title,
    prose: { before: renderBlocks(before, language), after: renderBlocks(after, language) + hidden, language },
  };
}

function renderBlocks(source: string, language: string): string {
  const parts = source.split(/^(::: predict.*\n[\s\S]*?\n:::|:::.*)$/m);
  return parts
    .map((part, index) => (index % 2 === 0 ? block(part, language) : renderDirective(part, language)))
    .join("");
}

function renderDirective(source: string, language: string): string {
  const [, name, settings = "", body = ""] = /^::: (\w+) ?(.*)(?:\n([\s\S]*)\n:::)?$/.exec(source) ?? [];
  if (name === "predict") return renderPrediction(settings, body, language);
  if (name === "editor" || name === "contents" || name === "notices") return `<div data-slot="${name}"></div>`;
  throw new Error(`"${source}" is no block that belongs here.`);
}

function renderPrediction(settings: string, body: string, language: string): string {
  const [question = "", ...items] = body.split(/^- (?=\[[ x]\])/m);
  if (items.filter((item) => item.startsWith("[x]")).length !== 1) {
    throw new Error(`the prediction "${question.trim()}" needs exactly one choice marked [x].`);
  }
  const choices = items.map((item) => {
    const [text = "", ...reply] = item.slice(3).trim().split(/\n\s+/);
    const button = `<button type="button" aria-pressed="false"${item.startsWith("[x]") ? " data-right" : ""}>${inline(text, language)}</button>`;
    return `<li>${button}<p class="reply" hidden>${inline(reply.join(" "), language)}</p></li>`;
  });
  return `<div class="prediction" data-try="${attribute(settings)}">${block(question, language)}<ul aria-live="polite">${choices.join("")}</ul></div>`;
}
