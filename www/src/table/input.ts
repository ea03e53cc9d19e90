/** Takes in a student's table: opened, dropped or pasted. It shows what was understood, and asks about the rest. */

import { button, h, setText } from "../dom.ts";
import { fileButton } from "../files.ts";
import { t } from "../i18n.ts";
import { answersTo } from "./answers.ts";
import type { DataSet } from "./data.ts";
import { takeDrops } from "./drop.ts";
import { formatPart } from "./format.ts";
import { keepPart } from "./keep.ts";
import { previewPart } from "./preview.ts";
import { Import } from "./state.ts";
import { timePart, yearPart } from "./time.ts";
import { noteInWords, refusalInWords } from "./words.ts";

/** The reader's own limit. A larger file is refused before it is loaded. */
const MOST_BYTES = 20_000_000;
/** A longer text is read but not shown in the box, where laying it out would stall the page. */
const MOST_SHOWN_CHARACTERS = 50_000;
/** Milliseconds without typing after which the box is read. */
const PAUSE = 250;

export interface TableInput {
  element: HTMLElement;
  /** Stops showing the table that was taken, and gives the focus to the door. One that is still in question stays. */
  release: () => void;
}

export function tableInput(take: (data: DataSet) => void): TableInput {
  const label = t("table-paste");
  const area = h("textarea", { rows: 2, wrap: "off", spellcheck: "false", "aria-label": label, placeholder: label });
  const status = h("p", { class: "table-status", role: "status", tabindex: -1 });
  const alert = h("p", { class: "alert", role: "alert" });
  const answers = h("div", { class: "table-controls table-answers" });
  const notes = h("ul", { class: "table-notes" });
  const details = h("div");
  const door = h("div", { class: "table-door" }, fileButton(t("table-open"), openFiles), area);
  const element = h("div", { class: "table-input" }, door, status, alert, answers, notes, details);

  let current: Import | undefined;
  let [typing, turn]: [ReturnType<typeof setTimeout> | undefined, number] = [undefined, 0];

  /** Forgets the table before, and whatever is still under way for it. */
  function clear(problem = ""): void {
    clearTimeout(typing);
    current?.cancel();
    current = undefined;
    turn++;
    for (const part of [status, answers, notes, details]) part.replaceChildren();
    setText(alert, problem);
    element.removeAttribute("aria-busy");
  }

  function open(name: string, content: ArrayBuffer | string): void {
    clear();
    const source = new Import(name, content, take, () => {
      report(source);
      for (const part of parts) part.show();
    });
    const parts = [yearPart, timePart, previewPart, formatPart, keepPart].map((make) => make(source));
    details.append(...parts.map((part) => part.element));
    current = source;
    source.restart();
  }

  function report(source: Import): void {
    const { name, problem, table, selected, isReading } = source;
    element.setAttribute("aria-busy", String(isReading));
    if (isReading) {
      setText(status, t("table-reading", { name }));
      return;
    }
    const data = selected?.data;
    const counts = data && { name, rows: data.t.length, columns: data.columns.length };
    setText(status, counts ? t("table-taken", counts) : t("table-not-taken", { name }));
    setText(alert, problem ? refusalInWords(problem) : "");
    const answer = (act: () => void): void => {
      status.focus();
      answers.replaceChildren();
      act();
    };
    answers.replaceChildren(
      ...answersTo(source).map(([text, act]) => button(text, () => answer(act), { class: "preset" })),
    );
    const all = [...(table?.notes ?? []), ...(selected?.notes ?? [])];
    notes.replaceChildren(...all.map((note) => h("li", {}, noteInWords(note))));
  }

  async function openFiles([file, ...others]: File[]): Promise<void> {
    if (file === undefined || others.length > 0) return clear(t("table-one-file"));
    if (file.size > MOST_BYTES) return clear(t("error-table-too-large", { megabytes: MOST_BYTES / 1e6 }));
    clear();
    const asked = turn;
    const content = await file.arrayBuffer().catch(() => undefined);
    if (turn !== asked) return;
    if (content === undefined) return clear(t("file-unreadable", { name: file.name }));
    area.value = "";
    open(file.name, content);
  }

  /** Says whether it took the text, which it does unless the box can hold it. */
  function openLong(text = ""): boolean {
    if (text.length <= MOST_SHOWN_CHARACTERS) return false;
    area.value = "";
    open(t("table-pasted"), text);
    return true;
  }

  area.addEventListener("input", () => {
    clearTimeout(typing);
    typing = setTimeout(() => (area.value.trim() === "" ? clear() : open(t("table-pasted"), area.value)), PAUSE);
  });
  area.addEventListener("paste", (event) => {
    // A spreadsheet puts a picture of the cells beside their text, so a file counts only where there is no text.
    const [text, files] = [event.clipboardData?.getData("text/plain"), [...(event.clipboardData?.files ?? [])]];
    if (!text && files.length > 0) void openFiles(files);
    else if (!openLong(text)) return;
    event.preventDefault();
  });
  takeDrops(door, openFiles);

  const release = (): void => {
    door.querySelector("input")?.focus();
    if (current?.selected?.data === undefined) return;
    area.value = "";
    clear();
  };
  return { element, release };
}
