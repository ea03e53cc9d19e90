/** On a learning platform: the button that completes the attempt, and why answers can no longer change. */

import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { t } from "../../platform/language.ts";
import { flushPendingEdits } from "../../platform/unsaved-work.ts";
import type { ScormAnswers } from "../../state/homework/scorm-answers.ts";

export function ScormFinish({ answers }: { answers: ScormAnswers }): VNode {
  const isAsking = useSignal(false);
  const hasPressed = useRef(false);
  const message = useRef<HTMLParagraphElement>(null);
  const stage = answers.stage.value;
  // The button that was pressed has gone.
  useLayoutEffect(() => {
    if (hasPressed.current) message.current?.focus();
  }, [isAsking.value, stage]);
  const ask = (): void => {
    // The list of what is missing, just above, must be of the answers as they now stand.
    flushPendingEdits();
    hasPressed.current = true;
    isAsking.value = true;
  };
  const goBack = (): void => {
    isAsking.value = false;
  };
  const isUnsent = answers.isUnsent.value;
  const isWorking = stage === "working";
  const whileWorking = isAsking.value ? "scorm-finish-sure" : "scorm-help";
  const afterwards = isUnsent ? "scorm-finished-unsent" : `scorm-${stage}`;
  return (
    <>
      <p ref={message} tabIndex={-1}>
        {t(isWorking ? whileWorking : afterwards)}
      </p>
      <p class="choices">
        {isWorking && !isAsking.value && (
          <button key="ask" type="button" class="primary" onClick={ask}>
            {t("scorm-finish")}
          </button>
        )}
        {isWorking && isAsking.value && (
          <>
            <button type="button" class="preset" onClick={goBack}>
              {t("scorm-finish-no")}
            </button>
            <button type="button" class="primary" onClick={() => answers.finish()}>
              {t("scorm-finish-yes")}
            </button>
          </>
        )}
        {isUnsent && (
          <button type="button" class="preset" onClick={() => answers.sendAgain()}>
            {t("scorm-send-again")}
          </button>
        )}
      </p>
    </>
  );
}
