/** Asks who the student is: by their name, or by a hand-in to continue from. */

import { useSignal } from "@preact/signals";
import { _decodeText } from "epilab";
import type { VNode } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { describeProblem } from "../../engine/problem.ts";
import { MAX_HAND_IN_BYTES } from "../../formats/hand-in.ts";
import { isText } from "../../formats/json.ts";
import { readBytes } from "../../platform/files.ts";
import { t } from "../../platform/language.ts";
import type { SignInFailure, StudentWork } from "../../state/homework/student-work.ts";
import { FileButton } from "../../ui/controls/file-button.tsx";

const MAX_NAME_LENGTH = 100;

const describeFailure = (failure: SignInFailure): string => (isText(failure) ? t(failure) : describeProblem(failure));

export function SignIn({ work }: { work: StudentWork }): VNode {
  const name = useSignal("");
  const alike = useSignal<string[]>([]);
  const pasted = useSignal("");
  const failure = useSignal<SignInFailure | undefined>(undefined);

  const submit = (event: Event): void => {
    event.preventDefault();
    alike.value = work.namesLike(name.value);
    failure.value = alike.value.length > 0 ? undefined : work.signIn(name.value);
  };
  const resume = (text: string): void => {
    failure.value = work.resume(text, () => confirm(t("work-overwrite")));
  };
  const paste = (text: string): void => {
    pasted.value = text;
    resume(text);
  };
  const open = async ([file]: [File, ...File[]]): Promise<void> => {
    if (file.size > MAX_HAND_IN_BYTES) failure.value = "intake-too-large";
    else resume(_decodeText((await readBytes(file)) ?? new Uint8Array()));
  };

  return (
    <div class="prose">
      <p>{t("work-intro", { count: work.assignment.questions.length })}</p>
      <form class="choices" onSubmit={submit}>
        <label class="answer">
          <span class="hint">{t("work-name")}</span>
          <input
            type="text"
            maxLength={MAX_NAME_LENGTH}
            autocomplete="off"
            value={name.value}
            onInput={(event) => {
              name.value = event.currentTarget.value;
              alike.value = [];
            }}
          />
        </label>
        <button type="submit" class="primary">
          {t("work-start")}
        </button>
      </form>
      {alike.value.length > 0 && <IsThisYou typed={name.value.trim()} alike={alike.value} work={work} />}
      <details>
        <summary>{t("work-resume")}</summary>
        <FileButton label={t("work-open")} onFiles={open} />
        <label class="answer">
          <span class="hint">{t("work-paste")}</span>
          <textarea rows={3} value={pasted.value} onInput={(event) => paste(event.currentTarget.value)} />
        </label>
      </details>
      <p class="alert" role="alert">
        {failure.value && describeFailure(failure.value)}
      </p>
    </div>
  );
}

/** Another form of a name gets other numbers and blank answers, which is seldom what its owner wants. */
function IsThisYou({ typed, alike, work }: { typed: string; alike: string[]; work: StudentWork }): VNode {
  const box = useRef<HTMLFieldSetElement>(null);
  const helpId = useId();
  // The focus goes to the question rather than to an answer, so that a second Enter opens nobody's work.
  useLayoutEffect(() => box.current?.focus(), []);
  return (
    <fieldset class="is-this-you" ref={box} tabIndex={-1} aria-describedby={helpId}>
      <legend>{t("who-question")}</legend>
      <p id={helpId}>{t("who-help")}</p>
      <p class="choices">
        {alike.map((name) => (
          <button key={name} type="button" class="primary" onClick={() => work.signIn(name)}>
            {t("who-yes", { name })}
          </button>
        ))}
        <button type="button" class="preset" onClick={() => work.signIn(typed)}>
          {t("who-no", { name: typed })}
        </button>
      </p>
    </fieldset>
  );
}
