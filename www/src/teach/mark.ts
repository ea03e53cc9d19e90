/** Marking a class: takes in hand-ins, has a worker mark them, and shows the results. */

import { itemsOf } from "../classroom/assignment.ts";
import type { Status } from "../classroom/exercise.ts";
import type { HandIn } from "../classroom/hand-in.ts";
import { content } from "../content.ts";
import { button, h, setText } from "../dom.ts";
import { fileButton } from "../files.ts";
import { t } from "../i18n.ts";
import { isText } from "../json.ts";
import { unsavedWork } from "../offline/offline.ts";
import { inWords } from "../problems.ts";
import { startWorker } from "../worker/task.ts";
import { Gradebook } from "./gradebook.ts";
import { Intake } from "./intake.ts";
import { results } from "./results.ts";
import type { Shelved } from "./shelf.ts";

const [MOST_LISTED, MOST_PASTED] = [300, 5_000_000];

/** Hand-ins stay until the page is closed, and are never stored. */
const intakes = new Map<string, Intake>();
unsavedWork.push(() => [...intakes.values()].some(({ handIns }) => handIns.size > 0));

export function markPage({ assignment }: Shelved, signal: AbortSignal): HTMLElement {
  const items = itemsOf(assignment);
  if (isText(items) || items.length === 0) return h("p", {}, isText(items) ? items : t("marks-no-questions"));
  const intake = intakes.get(assignment.id) ?? new Intake(assignment.id);
  intakes.set(assignment.id, intake);
  const [aside, body, status] = [h("div", { class: "aside" }), h("div"), h("p", { role: "status" })];
  const progress = h("progress", { hidden: true, "aria-label": t("marks-progress") });
  const statuses = new Map<HandIn, Status[]>();
  let worker: Worker | undefined;
  signal.addEventListener("abort", () => worker?.terminate());

  const finish = (): void => {
    worker?.terminate();
    progress.hidden = true;
    const book = new Gradebook(assignment, items);
    for (const { handIn } of intake.handIns.values()) book.add(handIn, statuses.get(handIn) ?? []);
    setText(status, book.students.length > 0 ? t("marks-done", { count: book.students.length }) : "");
    body.replaceChildren(...(book.students.length > 0 ? results(book) : []));
  };
  const mark = (): void => {
    const listed = intake.setAside
      .slice(0, MOST_LISTED)
      .map(({ source, reason }) => h("li", {}, h("b", {}, source.slice(0, 200)), ` — ${reason}`));
    aside.replaceChildren(
      ...(listed.length > 0
        ? [h("h2", {}, t("marks-set-aside", { count: intake.setAside.length })), h("ul", {}, ...listed)]
        : []),
    );
    const handIns = [...intake.handIns.values()].map(({ handIn }) => handIn).filter((handIn) => !statuses.has(handIn));
    if (handIns.length === 0 || signal.aborted) {
      finish();
      return;
    }
    worker?.terminate();
    Object.assign(progress, { hidden: false, max: handIns.length, value: 0 });
    const pile = {
      assignment: assignment.id,
      exercises: items.map(({ exercise }) => exercise.text),
      models: content.models,
      handIns,
    };
    let done = 0;
    worker = startWorker<{ rows: Status[][] }>({ pile }, (reply) => {
      if ("problem" in reply) return setText(status, inWords(reply.problem));
      for (const row of reply.rows) statuses.set(handIns[done++] as HandIn, row);
      progress.value = done;
      if (done === handIns.length) finish();
    });
  };
  const addFiles = async (files: File[]): Promise<void> => {
    progress.hidden = false;
    progress.removeAttribute("value");
    await intake.addFiles(files);
    mark();
  };

  const pasted = h("textarea", { rows: 2, placeholder: t("marks-paste"), "aria-label": t("marks-paste") });
  const addPasted = (): void => {
    if (pasted.value.length > MOST_PASTED) {
      setText(status, t("intake-too-large"));
      return;
    }
    intake.addText(t("marks-pasted"), pasted.value);
    pasted.value = "";
    mark();
  };
  // A file dropped beside the box would otherwise take the page's place.
  addEventListener("dragover", (event) => event.preventDefault(), { signal });
  addEventListener(
    "drop",
    (event) => {
      if (!event.dataTransfer?.files.length) return;
      event.preventDefault();
      void addFiles([...event.dataTransfer.files]);
    },
    { signal },
  );
  mark();

  const drop = h(
    "div",
    { class: "drop" },
    h("p", { class: "choices" }, t("marks-drop"), fileButton(t("marks-choose"), addFiles, true)),
    h("div", { class: "choices" }, pasted, button(t("marks-add"), addPasted, { class: "preset" })),
  );
  return h("div", {}, drop, h("div", { class: "choices" }, progress, status), body, aside);
}
