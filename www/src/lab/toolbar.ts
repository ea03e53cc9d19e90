/** Ways into and out of the laboratory: the gallery, drafts, files, scripts and a link. */

import { content } from "../content.ts";
import { Tabs } from "../controls/tabs.ts";
import { asModelError, compile } from "../core.ts";
import { button, h, save, setText } from "../dom.ts";
import { LANGUAGE, t } from "../i18n.ts";
import { addressOf } from "../link.ts";
import { inWords } from "../problems.ts";
import { type Draft, deleteDraft, listDrafts, titleOf } from "./drafts.ts";
import { fromFile, toFile, withSliders } from "./file.ts";
import type { Lab } from "./lab.ts";
import { LAB, type LabState, labLink, stateFor } from "./state.ts";

export interface Doors {
  openDraft: (draft: Draft) => void;
  openState: (state: LabState) => void;
}

export function labToolbar(lab: Lab, doors: Doors): HTMLElement {
  const [tabs, alert] = [new Tabs(), h("p", { class: "alert", role: "alert" })];
  const picker = h("input", { type: "file", hidden: true });
  picker.addEventListener("change", async () => {
    const [file] = picker.files ?? [];
    if (file === undefined) return;
    const opened = await fromFile(file).catch(() => ({ problem: "file-unreadable" }));
    picker.value = "";
    if ("problem" in opened) setText(alert, t(opened.problem, { name: file.name }));
    else doors.openState({ ...stateFor(opened.text, 100), ...(opened.until && { until: opened.until }) });
  });

  const saveModel = (): void => {
    const { shown, state } = lab;
    const text = shown?.study.text === state.text ? withSliders(shown.study, shown.shape.outline) : state.text;
    save("epilab.model", toFile(text, state.until));
  };
  const exportAs = (language: "python" | "octave", fileName: string) => (): void => {
    const { state, shown } = lab;
    try {
      const isCurrent = shown?.study.text === state.text;
      const options = {
        language,
        until: state.until,
        ...(isCurrent && { params: shown.study.params, stop: shown.study.obeysStop }),
      };
      save(fileName, new Blob([compile(state.text).script(options)], { type: "text/plain" }));
      setText(alert, "");
    } catch (thrown) {
      setText(alert, inWords(asModelError(thrown)));
    }
  };

  let gallery: Node[] | undefined;
  const galleryPanel = (): Node[] => {
    gallery ??= [galleryList()];
    return gallery;
  };
  const bar = h(
    "div",
    { class: "toolbar", role: "group", "aria-label": t("lab-tools") },
    tabs.add("lab-gallery", galleryPanel),
    tabs.add("lab-drafts", () => [draftList(doors, () => tabs.refresh())]),
    button(t("lab-open"), () => picker.click()),
    button(t("lab-save"), saveModel),
    tabs.addLink(() => new URL(labLink(lab.state), location.href).href),
    button("Python", exportAs("python", "epilab_model.py"), { title: t("lab-python") }),
    button("Octave", exportAs("octave", "epilab_model.m"), { title: t("lab-octave") }),
  );
  let seen = lab.state;
  lab.subscribe(() => {
    if (lab.state !== seen && !lab.isMoving) tabs.refresh();
    seen = lab.isMoving ? seen : lab.state;
  });
  return h("div", { class: "doors" }, bar, tabs.panel, alert, picker);
}

function galleryList(): HTMLElement {
  const pages = content.pages
    .filter((page) => page.models.length > 0)
    .sort((a, b) => (a.number ?? 0) - (b.number ?? 0));
  const group = ({ number, title, models }: (typeof pages)[number]): Node[] => [
    h("h2", {}, number === undefined ? t("lab-starting-points") : `${number}. ${title}`),
    h(
      "ul",
      {},
      ...models.map((name) => h("li", {}, h("a", { href: addressOf({ page: LAB, step: name }) }, t(`model-${name}`)))),
    ),
  ];
  return h("div", { class: "menu" }, ...pages.flatMap(group));
}

function draftList({ openDraft }: Doors, onDelete: () => void): HTMLElement {
  const date = new Intl.DateTimeFormat(LANGUAGE, { dateStyle: "medium", timeStyle: "short" });
  const item = (draft: Draft): HTMLElement => {
    const name = titleOf(draft.state.text) || t("lab-untitled");
    const remove = (): void => {
      if (!confirm(t("lab-delete-sure", { name }))) return;
      deleteDraft(draft);
      onDelete();
    };
    const saved = h("span", { class: "hint" }, Math.abs(draft.saved) < 8e15 ? date.format(draft.saved) : "");
    return h(
      "li",
      {},
      button(name, () => openDraft(draft), { class: "reveal" }),
      saved,
      button("×", remove, { "aria-label": t("lab-delete", { name }) }),
    );
  };
  const items = listDrafts().map(item);
  return h(
    "div",
    { class: "menu drafts" },
    h("p", { class: "hint" }, t(items.length > 0 ? "lab-drafts-help" : "lab-no-drafts")),
    h("ul", {}, ...items),
  );
}
