/** The student's page of an assignment: a name, the questions, and the hand-in. */

import { _studentKey } from "epilab";
import { button, h, save, setText } from "../dom.ts";
import { decode, fileButton, fileName } from "../files.ts";
import { t } from "../i18n.ts";
import { isText } from "../json.ts";
import type { Link } from "../link.ts";
import { inWords } from "../problems.ts";
import { type Answers, LocalAnswers } from "./answers.ts";
import { type Assignment, embedded, type Item, itemsOf, readAssignment, titleOf } from "./assignment.ts";
import { type HandIn, MOST_HAND_IN_BYTES, readHandIns, writeHandIn } from "./hand-in.ts";
import { question } from "./question.ts";
import { joinPlatform } from "./scorm.ts";

interface Desk {
  assignment: Assignment;
  items: Item[];
  signal: AbortSignal;
  /** Shows the page again for this student, or for nobody. */
  seat: (student: string | undefined, handIn?: HandIn) => void;
}

export function workPage(link: Link, signal: AbortSignal): HTMLElement {
  const page = h("article", { class: "work", "data-page": "work" });
  const own = link.state === undefined && link.problem === undefined ? embedded() : undefined;
  const assignment = own?.assignment ?? readAssignment(link.state);
  const items = assignment
    ? itemsOf(assignment)
    : t(`work-${link.problem ?? (link.state === undefined ? "no-link" : "link-damaged")}`);
  if (assignment === undefined || isText(items)) {
    page.append(h("p", { class: "alert warning", role: "alert" }, String(items)));
    return page;
  }

  const platform = own?.isScorm ? joinPlatform(assignment.id, items) : undefined;
  const title = h(
    "div",
    { class: "prose" },
    h("p", { class: "eyebrow" }, t("work-eyebrow")),
    h("h1", {}, titleOf(assignment)),
    own?.isScorm && !platform && h("p", { class: "alert" }, t("scorm-absent")),
  );
  const seat: Desk["seat"] = (student, handIn) => {
    history.replaceState({ ...history.state, student }, "");
    if (student === undefined) return page.replaceChildren(title, nameForm(desk));
    const answers = platform ?? new LocalAnswers({ assignment: assignment.id, student });
    const isOverwriting = handIn?.answers.some(([key, answer]) => (answers.all.get(key) ?? answer) !== answer);
    if (handIn && (!isOverwriting || confirm(t("work-overwrite"))))
      for (const [key, answer] of handIn.answers) answers.set(key, answer);
    const status = h("p", { class: "alert trouble", role: "alert" });
    if (platform) platform.onTrouble = (message) => setText(status, message ? t(message) : "");
    page.replaceChildren(title, ...questions(desk, student, answers, status), status);
  };
  const desk: Desk = { assignment, items, signal, seat };
  seat(platform?.student ?? (isText(history.state?.student) ? history.state.student : undefined));
  return page;
}

function nameForm({ assignment, items, seat }: Desk): HTMLElement {
  const name = h("input", { type: "text", maxlength: 100, autocomplete: "off" });
  const [pasted, alert] = [h("textarea", { rows: 3 }), h("p", { class: "alert", role: "alert" })];
  const form = h(
    "form",
    { class: "choices" },
    h("label", { class: "answer" }, h("span", { class: "hint" }, t("work-name")), name),
    h("button", { class: "primary" }, t("work-start")),
  );
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    if (_studentKey(name.value) === "") setText(alert, t("work-no-name"));
    else seat(name.value.trim());
  });

  const resume = (text: string): void => {
    const [found] = readHandIns(text);
    if (found === undefined || found instanceof Error) setText(alert, found ? inWords(found) : t("intake-none"));
    else if (found.assignment !== assignment.id) setText(alert, t("intake-foreign"));
    else seat(found.name, found);
  };
  pasted.addEventListener("input", () => resume(pasted.value));
  const open = async ([file]: File[]): Promise<void> => {
    if (file && file.size <= MOST_HAND_IN_BYTES) resume(decode(new Uint8Array(await file.arrayBuffer())));
    else setText(alert, t("intake-too-large"));
  };
  return h(
    "div",
    { class: "prose" },
    h("p", {}, t("work-intro", { count: items.length })),
    form,
    h(
      "details",
      {},
      h("summary", {}, t("work-resume")),
      fileButton(t("work-open"), open),
      h("label", { class: "answer" }, h("span", { class: "hint" }, t("work-paste")), pasted),
    ),
    alert,
  );
}

function questions(
  { assignment, items, signal, seat }: Desk,
  student: string,
  answers: Answers,
  status: HTMLElement,
): HTMLElement[] {
  const [count, text] = [
    h("p", { role: "status" }),
    h("textarea", { rows: 5, readonly: true, hidden: true, "aria-label": t("work-text") }),
  ];
  const changed = (): void => {
    setText(
      count,
      t("work-count", {
        answered: items.filter(({ exercise }) => answers.all.get(exercise.key)?.trim()).length,
        count: items.length,
      }),
    );
    text.hidden = true;
  };
  const views = items.map(({ exercise, points }, i) => {
    const onAnswer = (answer: string): void => {
      const trouble = answers.set(exercise.key, answer);
      if (answers instanceof LocalAnswers) setText(status, trouble ? t(trouble) : "");
      changed();
    };
    const eyebrow = t("work-question", { number: i + 1, points });
    const view = question({
      exercise,
      seat: { assignment: assignment.id, student },
      eyebrow,
      hasFeedback: assignment.feedback,
      answer: answers.all.get(exercise.key),
      onAnswer,
    });
    answers.watch?.(
      exercise.key,
      (answer) => {
        view.show(answer);
        changed();
      },
      signal,
    );
    return view;
  });
  const flush = (): void => {
    for (const view of views) view.flush();
  };
  addEventListener("beforeunload", flush, { signal });
  changed();

  const handIn = (): string => {
    flush();
    return writeHandIn(assignment, student, answers.all);
  };
  const download = (): void =>
    save(`${fileName(`${titleOf(assignment)} ${student}`)}.txt`, new Blob([handIn()], { type: "text/plain" }));
  const copy = (): void => {
    Object.assign(text, { value: handIn(), hidden: false });
    text.select();
    navigator.clipboard?.writeText(text.value).catch(() => {});
  };
  const erase = (): void => {
    if (!confirm(t("work-erase-sure"))) return;
    answers.erase?.();
    history.replaceState({}, "");
    seat(undefined);
  };
  const who = h(
    "p",
    { class: "choices who" },
    t("work-as"),
    h("b", {}, student),
    answers.erase && button(t("work-leave"), () => seat(undefined), { class: "preset" }),
  );
  const ending = h(
    "section",
    { class: "prose ending" },
    h("h2", {}, t("work-hand-in")),
    count,
    h("p", {}, t(answers.erase ? "work-hand-in-help" : "scorm-help")),
    h(
      "p",
      { class: "choices" },
      button(t("work-download"), download, { class: "primary" }),
      button(t("work-copy"), copy, { class: "preset" }),
      answers.erase && button(t("work-erase"), erase, { class: "preset" }),
    ),
    text,
  );
  return [who, h("h2", { class: "unseen" }, t("questions-heading")), ...views.map((view) => view.element), ending];
}
