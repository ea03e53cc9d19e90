/** One step of a lesson: its prose, beside its figure. */

import { useComputed } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Page, Prose, Step } from "../../formats/content.ts";
import { addressOf } from "../../formats/link.ts";
import { language, t } from "../../platform/language.ts";
import { proseOf } from "../../state/course.ts";
import {
  ASK_AGAIN,
  aroundFigure,
  isTruthShown,
  predictionOf,
  type StepProgress,
  settingsOf,
} from "../../state/lesson/predictions.ts";
import type { Slide } from "../../state/lesson/slide.ts";
import { FaultBoundary } from "../../ui/fault-boundary.tsx";
import { LoadFailure, Warning } from "../../ui/warning.tsx";
import { Blocks, Explanation } from "./blocks.tsx";
import { figureCode } from "./figure-code.ts";
import type { BlockTools } from "./html.tsx";
import type { OpenLesson } from "./open-lesson.ts";
import type { Presenter } from "./presenter.ts";
import { SlideView } from "./presenter-slide.tsx";
import { changeInSight } from "./reply-in-sight.ts";
import { useStepFigure } from "./step-figure.ts";
import { StillFigure } from "./still-figure.tsx";

interface Props {
  lesson: OpenLesson;
  step: Step;
  presenter: Presenter;
  /** The page's title shares the first step's column, so that the first figure starts at the top of the screen. */
  titledPage?: Page;
}

export function StepView({ lesson, step, presenter, titledPage }: Props): VNode {
  const stage = useComputed(() => lesson.stages.value[step.id] ?? "empty").value;
  const slide = useComputed(() => presenter.slideOf(lesson.page.id, step.id)).value;
  const prose = proseOf(lesson.page.id).value?.[step.id];
  const { problem, step: linked = lesson.page.steps[0] } = lesson.destination.value;
  const failure = lesson.loadFailure.value;
  const isLinked = linked?.id === step.id;
  const classes = ["step", stage === "empty" && "unbuilt", slide && "slide"].filter(Boolean);
  return (
    <section class={classes.join(" ")} data-step={step.id} data-stage={slide?.stage.value}>
      {isLinked && failure !== undefined && <LoadFailure failure={failure} />}
      {isLinked && failure === undefined && problem && <Warning>{t(problem)}</Warning>}
      {stage !== "empty" && prose && (
        <FaultBoundary key={slide} onReset={() => (slide ?? lesson.history).forget(step.id)}>
          <StepContent
            lesson={lesson}
            step={step}
            slide={slide}
            prose={prose}
            titledPage={titledPage}
            isLive={stage === "live"}
          />
        </FaultBoundary>
      )}
    </section>
  );
}

function StepContent({
  lesson,
  step,
  slide,
  prose,
  titledPage,
  isLive,
}: Omit<Props, "presenter"> & { slide: Slide | undefined; prose: Prose; isLive: boolean }): VNode {
  const history = slide ?? lesson.history;
  const place = { page: lesson.page.id, step: step.id };
  const before = useRef<HTMLDivElement>(null);
  const code = isLive && step.hasFigure ? figureCode.value : undefined;
  const progress = useComputed(() => history.progress.value[step.id]).value ?? {};
  const changeProgress = (changes: StepProgress): void => history.changeProgress(step.id, changes);
  const inSight = (change: () => void): void =>
    slide ? change() : changeInSight(before.current?.parentElement, change);
  // A lecturer opens the explanation once the room has talked the answer over.
  const reveal: StepProgress = slide ? { isRevealed: true } : { isRevealed: true, isExplained: true };
  const figure = useStepFigure(code, history, step.id, {
    prose,
    changeProgress,
    answer: () => inSight(() => changeProgress(reveal)),
  });
  const { waitingSettings } = progress;
  useLayoutEffect(() => {
    if (figure === undefined || waitingSettings === undefined) return;
    changeProgress({ waitingSettings: undefined });
    figure.follow(waitingSettings);
  }, [figure]);

  const follow = (settings: string): void =>
    figure ? figure.follow(settings) : changeProgress({ waitingSettings: settings });
  const tools: BlockTools = {
    progress,
    changeProgress,
    answer(changes) {
      const answered = { ...progress, ...changes, ...reveal };
      const prediction = predictionOf(prose);
      const settings = prediction ? settingsOf(prediction, answered) : "";
      const isRepeat = isTruthShown(progress) && answered.choice === progress.choice;
      inSight(() => {
        changeProgress({ ...changes, ...reveal });
        if (figure === undefined && settings !== "") follow(settings);
        else if (isRepeat) figure?.guess.showTruth();
      });
    },
    askAgain: slide ? undefined : () => inSight(() => changeProgress(ASK_AGAIN)),
    replyToGuess: (prediction) => code && figure && <code.GuessReply {...{ figure, prediction, tools }} />,
    editor: code && figure ? <code.FigureEditor figure={figure} /> : undefined,
    showSettings(settings) {
      follow(settings);
      before.current?.parentElement?.querySelector(".charts")?.scrollIntoView({ block: "nearest" });
    },
  };
  const lang = prose.language === language.value ? undefined : prose.language;
  let picture: ComponentChildren;
  if (code && figure) {
    picture = (
      <FaultBoundary onReset={() => figure.reset()}>
        <code.FigureView figure={figure} place={place} title={step.title} />
      </FaultBoundary>
    );
  } else if (step.hasFigure) {
    const isChanged = waitingSettings !== undefined || isTruthShown(progress) || step.id in history.states.value;
    picture = <StillFigure place={place} isChanged={isChanged} isWaiting={lesson.loadFailure.value === undefined} />;
  }
  const title = titledPage && <Title page={titledPage} />;
  if (slide) return <SlideView {...{ slide, tools, figure, picture, title, lang }} />;
  const blocks = aroundFigure(prose, progress);
  return (
    <>
      <div ref={before} class="prose before" lang={lang}>
        {title}
        <h2>
          <a href={addressOf(place)}>{step.title}</a>
        </h2>
        <Blocks blocks={blocks.before} tools={tools} />
      </div>
      {picture}
      <div class="prose after" lang={lang}>
        <Blocks blocks={blocks.after} tools={tools} />
        {prose.explanation.length > 0 && <Explanation blocks={prose.explanation} tools={tools} />}
      </div>
    </>
  );
}

function Title({ page }: { page: Page }): VNode {
  return (
    <div class="title">
      {page.number !== undefined && <p class="eyebrow">{t("lesson-number", { number: String(page.number) })}</p>}
      <h1>{page.title}</h1>
      <p class="summary" dangerouslySetInnerHTML={{ __html: page.summary }} />
    </div>
  );
}
