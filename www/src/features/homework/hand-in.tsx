/** The end of an assignment: how much is answered, and the ways to hand it in. */

import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { titleOf } from "../../formats/assignment.ts";
import { copyText, safeFileName, saveText } from "../../platform/files.ts";
import { t } from "../../platform/language.ts";
import type { Answers } from "../../state/homework/answers.ts";
import type { Item } from "../../state/homework/assignment.ts";
import { ScormAnswers } from "../../state/homework/scorm-answers.ts";
import type { StudentWork } from "../../state/homework/student-work.ts";
import { ScormFinish } from "./scorm-finish.tsx";
import { type Legibilities, Unfinished } from "./unfinished.tsx";

export interface WorkProps {
  work: StudentWork;
  answers: Answers;
  items: Item[];
}

interface CopiedHandIn {
  text: string;
  /** It is shown only for as long as these are the present answers. */
  answers: ReadonlyMap<string, string>;
}

export function HandInSection({
  work,
  answers,
  items,
  legibilities,
}: WorkProps & { legibilities: Legibilities }): VNode {
  const copied = useSignal<CopiedHandIn | undefined>(undefined);
  const field = useRef<HTMLTextAreaElement>(null);
  useLayoutEffect(() => field.current?.select(), [copied.value]);
  const all = answers.all.value;
  const hasUnreadable = items.some(({ exercise }) => legibilities[exercise.key] === "unreadable");

  const download = (): void =>
    saveText(`${safeFileName(`${titleOf(work.assignment)} ${answers.student}`)}.txt`, work.writeHandIn(answers));
  const copy = (): void => {
    const text = work.writeHandIn(answers);
    copied.value = { text, answers: answers.all.peek() };
    // If the browser refuses, the selected field serves.
    void copyText(text);
  };
  const erase = (): void => {
    if (confirm(t("work-erase-sure"))) work.erase();
  };

  return (
    <section class="prose ending">
      <h2>{t("work-hand-in")}</h2>
      <Unfinished items={items} legibilities={legibilities} />
      {answers instanceof ScormAnswers ? <ScormFinish answers={answers} /> : <p>{t("work-hand-in-help")}</p>}
      <p class="choices">
        <button type="button" class={work.isOnDevice ? "primary" : "preset"} onClick={download}>
          {t(hasUnreadable ? "unfinished-download" : "work-download")}
        </button>
        <button type="button" class="preset" onClick={copy}>
          {t(hasUnreadable ? "unfinished-copy" : "work-copy")}
        </button>
        {work.isOnDevice && (
          <button type="button" class="preset" onClick={erase}>
            {t("work-erase")}
          </button>
        )}
      </p>
      {copied.value?.answers === all && (
        <textarea ref={field} rows={5} readOnly aria-label={t("work-text")} value={copied.value.text} />
      )}
    </section>
  );
}
