/** Lists that a page's prose can ask for. */

import { PRACTICE, progressWords } from "../classroom/practice.ts";
import { content, lessons } from "../content.ts";
import { courseHtml, h } from "../dom.ts";
import { addressOf } from "../link.ts";

export function contents(): HTMLElement {
  const items = lessons.map(({ id, number, title, summary }) =>
    h(
      "li",
      { value: number },
      h("a", { href: addressOf({ page: id }) }, title),
      courseHtml("p", "", summary),
      h("a", { class: "progress", href: addressOf({ page: id, step: PRACTICE }) }, progressWords(id)),
    ),
  );
  return h("ol", { class: "contents" }, ...items);
}

export function notices(): HTMLElement[] {
  return content.notices.map(({ packages, text }) => {
    const names = new Set(packages.map((line) => line.replace(/( [\d.]+\S*)?( · .*)?$/, "")));
    return h(
      "details",
      { class: "notice" },
      h("summary", {}, [...names].join(", ")),
      h("pre", {}, `${packages.join("\n")}\n\n${text}`),
    );
  });
}
