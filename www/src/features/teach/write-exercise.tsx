/** Writing an exercise, with a live preview and a check over many variants. */

import { useComputed } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { describeProblem } from "../../engine/problem.ts";
import { titleInHeader } from "../../formats/exercise-file.ts";
import { safeFileName, saveText } from "../../platform/files.ts";
import { t } from "../../platform/language.ts";
import { CHECKED_VARIANTS, type DraftStatus, ExerciseDraft, samples } from "../../state/teach/exercise-draft.ts";
import { ownTexts } from "../../state/teach/own-exercises.ts";
import { numberedVariant } from "../../state/teach/variants.ts";
import { Choice, type Entry } from "../../ui/controls/choices.tsx";
import { FileButton } from "../../ui/controls/file-button.tsx";
import { Editor } from "../../ui/editor/editor.tsx";
import type { TextArea } from "../../ui/editor/text-area.ts";
import { useOwned } from "../../ui/hooks.ts";
import { BusyNote } from "../../ui/messages.tsx";
import { useIsOld } from "../../ui/old-picture.tsx";
import { Question } from "../../ui/question/question.tsx";
import { ExerciseReference } from "./exercise-reference.tsx";
import { ProgressBar } from "./progress-bar.tsx";

const titleOf = (text: string): string => titleInHeader(text) || t("teach-untitled");

function describeStatus({ message, arguments: args, problem }: DraftStatus = {}): string {
  return [message && t(message, args), problem && describeProblem(problem)].filter(Boolean).join(" ");
}

export function WriteExercise(): VNode {
  const draft = useOwned(() => new ExerciseDraft());
  const problem = draft.problem.value;
  const area = useRef<TextArea | undefined>(undefined);
  return (
    <div>
      <ExerciseBar draft={draft} />
      <div class="columns writing">
        <div>
          <p class="hint">{t("write-help")}</p>
          <CheckButton draft={draft} />
          <Editor
            text={draft.text.value}
            problems={problem ? [problem] : []}
            onEdit={(text) => draft.edit(text)}
            label={t("write-label")}
            areaRef={area}
            isProse
          />
          <BusyNote isBusy={draft.isBusy.value} />
        </div>
        <ExerciseReference draft={draft} replace={(text) => area.current?.replace(text)} />
        <Preview draft={draft} />
      </div>
    </div>
  );
}

function ExerciseBar({ draft }: { draft: ExerciseDraft }): VNode {
  const key = draft.key.value;
  const text = draft.text.value;
  const own = [...ownTexts().set(key, text)].map(([each, source]): Entry => [each, titleOf(source)]);
  const copies = samples.value.map(
    (sample): Entry => [sample.key, t("write-copy", { title: sample.title, kind: t(`kind-${sample.kind}`) })],
  );
  const download = (): void => saveText(`${safeFileName(titleOf(draft.text.value))}.exercise`, draft.text.value);
  return (
    <div class="choices shelf">
      <Choice
        label={t("write-exercise")}
        entries={[...own, ...copies]}
        value={key}
        onChange={(each) => draft.open(each)}
      />
      <FileButton label={t("lab-open")} onFiles={([file]) => draft.openFile(file)} />
      <button type="button" class="preset" onClick={download}>
        {t("lab-save")}
      </button>
      <button type="button" class="preset" onClick={() => confirm(t("write-delete-sure")) && draft.delete()}>
        {t("teach-delete")}
      </button>
    </div>
  );
}

function CheckButton({ draft }: { draft: ExerciseDraft }): VNode {
  const label = t("write-check", { count: CHECKED_VARIANTS });
  return (
    <div class="choices">
      <button type="button" class="primary" onClick={() => draft.checkVariants()}>
        {label}
      </button>
      <ProgressBar progress={draft.check.progress.value} label={label} />
      <p role="status">{describeStatus(draft.status.value)}</p>
    </div>
  );
}

function Preview({ draft }: { draft: ExerciseDraft }): VNode {
  const exercise = draft.lastGood.value;
  const variant = draft.previewedVariant.value;
  const brokenText = useComputed(() => (draft.problem.value ? draft.text.value : undefined));
  const isOld = useIsOld(useMemo(() => ({ brokenText }), [brokenText]));
  const another = (
    <button type="button" class="preset" onClick={() => draft.previewedVariant.value++}>
      {t("practice-another")}
    </button>
  );
  return (
    <div class="preview narrow">
      {exercise && (
        <>
          <h2 class="unseen">{t("preview-heading")}</h2>
          {isOld && <p class="hint">{t("write-old-preview")}</p>}
          <Question
            exercise={exercise}
            variant={numberedVariant("", variant)}
            eyebrow={t("write-variant", { variant })}
            hasFeedback
            actions={another}
          />
        </>
      )}
    </div>
  );
}
