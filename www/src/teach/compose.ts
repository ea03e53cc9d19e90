/** Setting an assignment: its title, its exercises and points, and a preview as any student. */

import { itemsOf, MOST_POINTS, MOST_QUESTIONS } from "../classroom/assignment.ts";
import { type Exercise, exercisesOf } from "../classroom/exercise.ts";
import { question } from "../classroom/question.ts";
import { lessons } from "../content.ts";
import { numberField } from "../controls/field.ts";
import { button, h, setText } from "../dom.ts";
import { t } from "../i18n.ts";
import { isText } from "../json.ts";
import { sharePanel } from "./share.ts";
import type { Shelved } from "./shelf.ts";
import { ownExercises } from "./write.ts";

export function composePage(shelved: Shelved): HTMLElement {
  const [summary, preview, share] = [h("p", { role: "status" }), h("div", { class: "preview" }), sharePanel(shelved)];
  const change: Shelved["change"] = (changes) => {
    shelved.change(changes);
    refresh();
  };
  const title = h("input", { type: "text", maxlength: 200, value: shelved.assignment.title });
  title.addEventListener("input", () => change({ title: title.value }));
  const feedback = h("input", { type: "checkbox", checked: shelved.assignment.feedback });
  feedback.addEventListener("change", () => change({ feedback: feedback.checked }));

  const student = h("input", { type: "text", value: t("teach-sample-student") });
  const showPreview = (): void => {
    const { assignment } = shelved;
    const items = itemsOf(assignment);
    const seat = { assignment: assignment.id, student: student.value };
    const views = isText(items)
      ? []
      : items.map(({ exercise, points }, i) =>
          question({
            exercise,
            seat,
            eyebrow: t("work-question", { number: i + 1, points }),
            hasFeedback: assignment.feedback,
          }),
        );
    preview.replaceChildren(...views.map((view) => view.element));
    preview.scrollIntoView({ block: "start" });
  };
  const refresh = (): void => {
    const items = itemsOf(shelved.assignment);
    const total = isText(items) ? 0 : items.reduce((sum, { points }) => sum + points, 0);
    setText(summary, isText(items) ? items : t("teach-summary", { count: items.length, points: total }));
    share.show(isText(items) ? [] : items);
    preview.replaceChildren();
  };
  refresh();

  const groups = lessons.map(({ id, number, title }) =>
    group(
      `${number}. ${title}`,
      exercisesOf(id).map((exercise) => [exercise.key, exercise]),
      shelved,
      change,
    ),
  );
  const side = h(
    "div",
    { class: "side" },
    h("label", { class: "answer" }, h("span", { class: "hint" }, t("teach-title")), title),
    h("label", { class: "toggle" }, feedback, t("teach-feedback")),
    summary,
    h(
      "div",
      { class: "choices" },
      h("label", { class: "choice" }, t("teach-preview-as"), student),
      button(t("teach-preview"), showPreview, { class: "preset" }),
    ),
    share.element,
  );
  return h(
    "div",
    {},
    h(
      "div",
      { class: "columns" },
      h("div", {}, group(t("teach-yours"), others(shelved), shelved, change), ...groups),
      side,
    ),
    preview,
  );
}

/** The teacher's own exercises, and any in the assignment that are offered nowhere else. Each comes with its source. */
function others({ assignment }: Shelved): [string, Exercise][] {
  const [items, offered] = [itemsOf(assignment), new Set(lessons.flatMap(({ id }) => exercisesOf(id)))];
  const included = isText(items)
    ? []
    : items.map(({ exercise }, i): [string, Exercise] => [assignment.questions[i]?.[0] ?? "", exercise]);
  const own = ownExercises().map((exercise): [string, Exercise] => [exercise.text, exercise]);
  return [...new Map([...included.filter(([, exercise]) => !offered.has(exercise)), ...own])];
}

function group(
  title: string,
  entries: [string, Exercise][],
  shelved: Shelved,
  change: Shelved["change"],
): HTMLElement | undefined {
  const row = ([source, exercise]: [string, Exercise]): HTMLElement => {
    const current = (): [string, number] | undefined => shelved.assignment.questions.find((each) => each[0] === source);
    const box = h("input", { type: "checkbox", checked: current() !== undefined });
    const points = numberField(t("teach-points-for", { title: exercise.title }), 0, MOST_POINTS, (value) =>
      change({ questions: shelved.assignment.questions.map((each) => (each[0] === source ? [source, value] : each)) }),
    );
    const update = (): void => {
      box.checked = current() !== undefined;
      points.input.hidden = !box.checked;
      points.show(current()?.[1] ?? 1);
    };
    box.addEventListener("change", () => {
      const rest = shelved.assignment.questions.filter((each) => each[0] !== source);
      change({ questions: box.checked && rest.length < MOST_QUESTIONS ? [...rest, [source, 1]] : rest });
      update();
      if (rest.length === MOST_QUESTIONS) setText(points.hint, t("teach-too-many", { most: MOST_QUESTIONS }));
    });
    update();
    return h(
      "li",
      {},
      h("label", { class: "toggle" }, box, exercise.title),
      h("span", { class: "hint" }, t(`kind-${exercise.kind}`)),
      points.input,
      points.hint,
    );
  };
  return entries.length === 0
    ? undefined
    : h("section", { class: "offer" }, h("h2", {}, title), h("ul", {}, ...entries.map(row)));
}
