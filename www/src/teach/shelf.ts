/** The teacher's assignments in this browser, and the choice of one to work on. */

import { type Assignment, embedded, readAssignment, readEmbedded, titleOf } from "../classroom/assignment.ts";
import { choice } from "../controls/choice.ts";
import { button, h, setText } from "../dom.ts";
import { decode, fileButton } from "../files.ts";
import { t } from "../i18n.ts";
import { readLink } from "../link.ts";
import { keysUnder, load, randomId, store, watch } from "../storage.ts";

const MOST_PAGE_BYTES = 10_000_000;

let chosen: string | undefined;

export interface Shelved {
  assignment: Assignment;
  change: (changes: Partial<Assignment>) => void;
}

const blank = (): Assignment => ({ id: randomId(), title: "", feedback: true, questions: [] });

function shelf(): Map<string, Assignment> {
  const stored = [embedded()?.assignment, ...keysUnder("assignment.").map((key) => readAssignment(load(key)))];
  return new Map(stored.flatMap((each) => (each ? [[each.id, each] as const] : [])));
}

/** A bar for choosing the assignment, above a page about it. */
export function withAssignment(
  page: (shelved: Shelved, signal: AbortSignal) => HTMLElement,
  outer: AbortSignal,
): HTMLElement {
  const [body, alert] = [h("div"), h("p", { class: "alert", role: "alert" })];
  const list = choice(t("teach-assignment"), (id) => open(shelf().get(id) ?? blank()));
  let closing = new AbortController();
  outer.addEventListener("abort", () => closing.abort());

  const keep = (assignment: Assignment): void => {
    const isStored = store(`assignment.${assignment.id}`, assignment);
    setText(alert, isStored ? "" : t("teach-not-saved"));
    list.show(
      [...shelf()].map(([id, each]) => [id, titleOf(each)]),
      assignment.id,
    );
  };
  const open = (assignment: Assignment): void => {
    closing.abort();
    closing = new AbortController();
    chosen = assignment.id;
    store("teaching", chosen);
    list.show(
      [...new Map([...shelf(), [chosen, assignment]])].map(([id, each]) => [id, titleOf(each)]),
      chosen,
    );
    const shelved: Shelved = {
      assignment,
      change: (changes) => {
        shelved.assignment = { ...shelved.assignment, ...changes };
        keep(shelved.assignment);
      },
    };
    body.replaceChildren(page(shelved, closing.signal));
    watch(`assignment.${chosen}`, () => open(shelf().get(assignment.id) ?? blank()), closing.signal);
  };
  const bring = (assignment: Assignment | undefined): void => {
    const known = assignment && shelf().get(assignment.id);
    if (assignment === undefined) {
      setText(alert, t("teach-no-assignment"));
      return;
    }
    const isKept = known && JSON.stringify(known) !== JSON.stringify(assignment) && !confirm(t("teach-replace"));
    keep(isKept ? known : assignment);
    open(isKept ? known : assignment);
  };
  const fromFile = async ([file]: File[]): Promise<void> => {
    const text = file && file.size <= MOST_PAGE_BYTES ? decode(new Uint8Array(await file.arrayBuffer())) : "";
    bring(
      readEmbedded(new DOMParser().parseFromString(text, "text/html").getElementById("assignment")?.textContent)
        ?.assignment,
    );
  };
  const link = h("input", { type: "text", placeholder: t("teach-paste-link"), "aria-label": t("teach-paste-link") });
  link.addEventListener("change", () =>
    bring(readAssignment(readLink(link.value.slice(link.value.indexOf("#")).trim()).state)),
  );
  const remove = (): void => {
    if (chosen === undefined || !confirm(t("teach-delete-sure"))) return;
    for (const key of [`assignment.${chosen}`, ...keysUnder(`mark.${chosen}.`)]) store(key, undefined);
    open([...shelf().values()][0] ?? blank());
  };

  open(shelf().get(chosen ?? String(load("teaching"))) ?? [...shelf().values()][0] ?? blank());
  const tools = [
    button(t("teach-new"), () => open(blank()), { class: "preset" }),
    button(t("teach-delete"), remove, { class: "preset" }),
    fileButton(t("teach-open"), fromFile),
    link,
  ];
  return h("div", {}, h("div", { class: "choices shelf" }, list.element, ...tools), alert, body);
}
