/** The place of a lesson's exercises. They are built after the steps: when the reader comes near, or after a while. */

import type { ComponentType, VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Page } from "../../formats/content.ts";
import { t } from "../../platform/language.ts";
import type { Lazy } from "../../platform/lazy.ts";
import { describeProgress } from "../../state/homework/progress.ts";
import { FaultBoundary } from "../../ui/fault-boundary.tsx";
import { BusyNote } from "../../ui/messages.tsx";
import { LoadFailure } from "../../ui/warning.tsx";
import type { OpenLesson } from "./open-lesson.ts";

const BUILD_DELAY_MS = 3000;

/** The exercises are another feature's, so the app hands them in. */
export type PracticeCode = Lazy<ComponentType<{ page: Page; onBuilt: () => void }>>;

interface Props {
  lesson: OpenLesson;
  page: Page;
  code: PracticeCode;
}

export function PracticeSection({ lesson, page, code }: Props): VNode {
  const section = useRef<HTMLElement>(null);
  const [hasQuestions, setHasQuestions] = useState(false);
  const [failure, setFailure] = useState<unknown>();
  const areStepsBuilt = lesson.status.value === "built";
  const isWanted = lesson.isPracticeWanted.value;

  useEffect(() => {
    const want = (): void => {
      lesson.isPracticeWanted.value = true;
    };
    if (isWanted || !areStepsBuilt || section.current === null) return;
    const near = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && want(), {
      rootMargin: "100% 0px",
    });
    near.observe(section.current);
    const timer = setTimeout(want, BUILD_DELAY_MS);
    return () => {
      near.disconnect();
      clearTimeout(timer);
    };
  }, [isWanted, areStepsBuilt]);
  useEffect(() => {
    if (isWanted) code.load().catch(setFailure);
  }, [isWanted]);

  const Practice = isWanted ? code.value : undefined;
  const isDone = hasQuestions || failure !== undefined;
  return (
    <section ref={section} class={isDone ? "practice" : "practice unbuilt"} aria-busy={isDone ? undefined : true}>
      <div class="prose">
        <h2>{t("practice")}</h2>
        <p class="summary">{isWanted && describeProgress(page)}</p>
        {!isDone && <BusyNote isBusy={!Practice}>{t("page-loading")}</BusyNote>}
      </div>
      {failure !== undefined && <LoadFailure failure={failure} />}
      <FaultBoundary>{Practice && <Practice page={page} onBuilt={() => setHasQuestions(true)} />}</FaultBoundary>
    </section>
  );
}
