/** A page of the course: its title, its steps, its exercises, and the way on. */

import { untracked, useComputed } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Page } from "../../formats/content.ts";
import { addressOf, HOME } from "../../formats/link.ts";
import { isAnswered } from "../../formats/step-answer.ts";
import type { Visit } from "../../platform/history.ts";
import { t } from "../../platform/language.ts";
import { lessons } from "../../state/course.ts";
import { useOwned } from "../../ui/hooks.ts";
import { renderAtOnce } from "../../ui/place.ts";
import { OpenLesson } from "./open-lesson.ts";
import { type PracticeCode, PracticeSection } from "./practice-section.tsx";
import type { Presenter } from "./presenter.ts";
import { StepView } from "./step.tsx";

interface Props {
  page: Page;
  visit: Visit;
  presenter: Presenter;
  practice: PracticeCode;
}

/** While the solver is on its way, the text is complete, and screen readers must not wait with it. */
const BUSY = { building: "true", waiting: "false", built: undefined } as const;

/** Its prose must have been loaded. Give it a new `key` along with another page. */
export function LessonPage({ page, visit, presenter, practice }: Props): VNode {
  const lesson = useOwned(() => new OpenLesson(page));
  const isReturn = useMemo(() => untracked(() => lesson.arrive(visit)), [visit]);
  const isNew = useRef(true);

  useLayoutEffect(() => {
    const { step, isPractice } = lesson.destination.peek();
    presenter.attach(lesson, step);
    // Going back over a change to a figure should not move the page, if that figure is in sight.
    const staysPut = isReturn && !isNew.current && (step === undefined || lesson.isInSight(step));
    if (isPractice) lesson.element?.querySelector(".practice")?.scrollIntoView();
    else if (!staysPut) lesson.scrollTo(step);
    if (isNew.current) void lesson.buildRest();
    isNew.current = false;
  }, [visit]);
  useLayoutEffect(() => () => presenter.detach(lesson), []);

  const keepElement = (element: HTMLElement | null): void => {
    lesson.element = element;
  };
  return (
    <article ref={keepElement} data-page={page.id} aria-busy={BUSY[lesson.status.value]}>
      {page.steps.map((step, i) => (
        <StepView
          key={step.id}
          lesson={lesson}
          step={step}
          presenter={presenter}
          titledPage={i === 0 ? page : undefined}
        />
      ))}
      <ClearAnswers lesson={lesson} />
      {page.exercises.length > 0 && <PracticeSection lesson={lesson} page={page} code={practice} />}
      <Onward page={page} />
    </article>
  );
}

function ClearAnswers({ lesson }: { lesson: OpenLesson }): ComponentChildren {
  const hasAnswers = useComputed(() => Object.values(lesson.history.progress.value).some(isAnswered)).value;
  if (!hasAnswers) return null;
  const clear = (): void => {
    renderAtOnce(() => lesson.history.clearAnswers());
    lesson.scrollTo(undefined);
    lesson.element?.querySelector<HTMLElement>("h2 a")?.focus({ preventScroll: true });
  };
  return (
    <p class="clear-answers">
      <button type="button" class="quiet" onClick={clear}>
        {t("predict-clear")}
      </button>
    </p>
  );
}

function Onward({ page }: { page: Page }): ComponentChildren {
  if (page.number === undefined) return null;
  const next = lessons.value[lessons.value.indexOf(page) + 1];
  return (
    <p class="onward">
      <a href={addressOf({ page: next?.id ?? HOME })}>
        {next ? t("next-lesson", { title: next.title }) : t("back-to-contents")}
      </a>
    </p>
  );
}
