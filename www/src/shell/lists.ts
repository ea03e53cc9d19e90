/** Lists that a page's prose can ask for. */

import type { Notice } from "../../build/content.ts";
import { PRACTICE, progressWords } from "../classroom/progress.ts";
import { lessons } from "../content.ts";
import { courseHtml, h } from "../dom.ts";
import { Lazy, painted } from "../lazy.ts";
import { addressOf } from "../link.ts";
import { readJson } from "../start/parts.ts";

export function contents(): HTMLElement {
  const items = lessons.map((page) => {
    const progress = h("a", { class: "progress", href: addressOf({ page: page.id, step: PRACTICE }) });
    // The first plural makes the browser load its tables of languages, which would hold up the first curve.
    void painted().then(() => progress.append(progressWords(page)));
    return h(
      "li",
      { value: page.number },
      h("a", { href: addressOf({ page: page.id }) }, page.title),
      courseHtml("p", "", page.summary),
      page.exercises.length > 0 && progress,
    );
  });
  return h("ol", { class: "contents" }, ...items);
}

const allNotices = new Lazy(() => readJson<Notice[]>("notices.json"));

export function notices(): HTMLElement {
  const notice = ({ packages, text }: Notice): HTMLElement => {
    const names = new Set(packages.map((line) => line.replace(/( [\d.]+\S*)?( · .*)?$/, "")));
    return h(
      "details",
      { class: "notice" },
      h("summary", {}, [...names].join(", ")),
      h("pre", {}, `${packages.join("\n")}\n\n${text}`),
    );
  };
  const list = h("div", { lang: "en" });
  allNotices.fill(list, (all) => list.append(...all.map(notice)));
  return list;
}
