/** Writing an exercise, with a live preview and a check over many variants. */

import { Exercise, exercisesOf } from "../classroom/exercise.ts";
import { question } from "../classroom/question.ts";
import { lessons } from "../content.ts";
import { choice } from "../controls/choice.ts";
import { asModelError } from "../core.ts";
import { button, h, save, setText } from "../dom.ts";
import { decode, fileButton, fileName } from "../files.ts";
import { t } from "../i18n.ts";
import { isText } from "../json.ts";
import { ModelEditor } from "../model/editor.ts";
import { inWords, type Problem } from "../problems.ts";
import { keysUnder, load, randomId, store } from "../storage.ts";

const VARIANTS = 200;
const MOST_FILE_BYTES = 40_000;

let lastKey: string | undefined;

function ownTexts(): Map<string, string> {
  const stored = keysUnder("exercise.").map((key) => [key, load(key)] as const);
  return new Map(stored.flatMap(([key, text]) => (isText(text) ? [[key, text] as const] : [])));
}

function attempt(text: string): Exercise | Problem {
  try {
    const exercise = new Exercise(text);
    exercise.check({ assignment: "", student: "1" });
    return exercise;
  } catch (thrown) {
    return asModelError(thrown);
  }
}

/** Those that work. */
export const ownExercises = (): Exercise[] =>
  [...ownTexts().values()].map(attempt).filter((each) => each instanceof Exercise);

const titleIn = (text: string): string => /^title:(.*)/m.exec(text)?.[1]?.trim().slice(0, 60) || t("teach-untitled");
const copyOf = ({ text }: Exercise): string => text.replace(/^id:.*/m, `id: my-${randomId().slice(0, 6)}`);

export function writePage(signal: AbortSignal): HTMLElement {
  const samples = lessons.flatMap(({ id }) => exercisesOf(id));
  const [preview, status] = [h("div", { class: "preview narrow" }), h("p", { role: "status" })];
  const progress = h("progress", { max: VARIANTS, hidden: true, "aria-label": t("write-check", { count: VARIANTS }) });
  let [key, text, variant] = ["", "", 1];
  /** The text as this tab last saw it in storage. */
  let saved: string | undefined;

  const another = button(
    t("practice-another"),
    () => {
      variant++;
      draw();
    },
    { class: "preset" },
  );
  const draw = (): void => {
    const exercise = attempt(text);
    editor.show(text, exercise instanceof Exercise ? [] : [exercise]);
    const own = [...new Map([...ownTexts(), [key, text]])].map(([each, source]) => [each, titleIn(source)] as const);
    list.show(
      [
        ...own,
        ...samples.map(
          (sample) => [sample.key, t("write-copy", { title: sample.title, kind: t(`kind-${sample.kind}`) })] as const,
        ),
      ],
      key,
    );
    if (!(exercise instanceof Exercise)) return;
    const seat = { assignment: "", student: String(variant) };
    preview.replaceChildren(
      h("h2", { class: "unseen" }, t("preview-heading")),
      question({ exercise, seat, eyebrow: t("write-variant", { variant }), hasFeedback: true, actions: [another] })
        .element,
    );
  };
  const edit = (edited: string): void => {
    // If another tab has changed this exercise, this one goes on as a copy.
    if ((ownTexts().get(key) ?? saved) !== saved) key = `exercise.${randomId()}`;
    [text, saved, lastKey] = [edited, edited, key];
    const isStored = store(key, text);
    setText(status, t(isStored ? "write-saved" : "teach-not-saved"));
    draw();
  };
  const open = (chosen: string | undefined): void => {
    const [own, sample] = [ownTexts().get(chosen ?? ""), samples.find((each) => each.key === chosen) ?? samples[0]];
    [key, text, saved] =
      chosen && own !== undefined
        ? [chosen, own, own]
        : [`exercise.${randomId()}`, sample ? copyOf(sample) : "", undefined];
    lastKey = key;
    setText(status, "");
    draw();
  };
  const editor = new ModelEditor(edit, { label: t("write-label"), isProse: true });
  const list = choice(t("write-exercise"), open);
  addEventListener("beforeunload", () => editor.flush(), { signal });
  signal.addEventListener("abort", () => editor.flush());

  const checkAll = async (): Promise<void> => {
    editor.flush();
    const [checked, questions] = [text, new Set<string>()];
    progress.hidden = false;
    try {
      const exercise = new Exercise(checked);
      for (progress.value = 0; progress.value < VARIANTS && text === checked && !signal.aborted; progress.value++) {
        variant = progress.value + 1;
        exercise.check({ assignment: "", student: String(variant) });
        questions.add(exercise.sheet({ assignment: "", student: String(variant) }).question);
        await new Promise((resolve) => setTimeout(resolve));
      }
      if (text === checked) setText(status, t("write-passed", { count: VARIANTS, different: questions.size }));
    } catch (thrown) {
      setText(status, `${t("write-failed", { variant })} ${inWords(asModelError(thrown))}`);
      draw();
    }
    progress.hidden = true;
  };
  const fromFile = async ([file]: File[]): Promise<void> => {
    if (file === undefined || file.size > MOST_FILE_BYTES)
      return setText(status, t("error-exercise-too-long", { limit: 16 }));
    open(undefined);
    edit(decode(new Uint8Array(await file.arrayBuffer())).replace(/\r\n?/g, "\n"));
  };
  const remove = (): void => {
    if (!confirm(t("write-delete-sure"))) return;
    store(key, undefined);
    open([...ownTexts().keys()][0]);
  };
  open(lastKey ?? [...ownTexts().keys()][0]);

  const download = (): void => save(`${fileName(titleIn(text))}.exercise`, new Blob([text], { type: "text/plain" }));
  const tools = h(
    "div",
    { class: "choices shelf" },
    list.element,
    fileButton(t("lab-open"), fromFile),
    button(t("lab-save"), download, { class: "preset" }),
    button(t("teach-delete"), remove, { class: "preset" }),
  );
  const check = h(
    "div",
    { class: "choices" },
    button(t("write-check", { count: VARIANTS }), checkAll, { class: "primary" }),
    progress,
  );
  return h(
    "div",
    {},
    tools,
    h(
      "div",
      { class: "columns" },
      h("div", {}, h("p", { class: "hint" }, t("write-help")), check, editor.element, status),
      preview,
    ),
  );
}
