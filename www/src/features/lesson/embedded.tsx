/** One figure by itself, for a frame in another page. It writes neither to storage nor to the host's history. */

import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Page, Step } from "../../formats/content.ts";
import type { FigureSpec } from "../../formats/figure-schema.ts";
import { type FigureState, readFigureState } from "../../formats/figure-state.ts";
import { addressOf, linkTo, readLink } from "../../formats/link.ts";
import { fullAddress } from "../../platform/history.ts";
import { language, t } from "../../platform/language.ts";
import { findPage } from "../../state/course.ts";
import { figureSpecOf } from "../../state/course-data.ts";
import { FaultBoundary } from "../../ui/fault-boundary.tsx";
import { useOwned } from "../../ui/hooks.ts";
import { LoadFailure, Warning } from "../../ui/warning.tsx";
import { type FigureCode, figureCode } from "./figure-code.ts";
import { StillFigure } from "./still-figure.tsx";

/** Give it a new `key` along with another address. */
export function EmbeddedFigure({ hash }: { hash: string }): VNode {
  const [failure, setFailure] = useState<unknown>();
  const link = readLink(hash);
  const page = findPage(link.page);
  const step = page?.steps.find(({ id, hasFigure }) => id === link.step && hasFigure);
  useLayoutEffect(() => {
    if (step) document.title = t("title-page", { page: step.title });
    figureCode.load().catch(setFailure);
  }, []);
  if (!page || !step) return <Warning>{t("embed-no-figure")}</Warning>;

  const state = readFigureState(link.state);
  const problem = link.problem ?? (link.state !== undefined && !state ? "link-damaged" : undefined);
  const place = { page: page.id, step: step.id };
  const code = figureCode.value;
  const spec = code && figureSpecOf(page.id, step.id);
  return (
    <>
      <h1 class="unseen">{step.title}</h1>
      {failure !== undefined && <LoadFailure failure={failure} />}
      {problem && <Warning>{t(problem)}</Warning>}
      {code && spec ? (
        <LiveFigure code={code} spec={spec} state={state} page={page} step={step} />
      ) : (
        <>
          <div class="waiting">
            <StillFigure place={place} isChanged={state !== undefined} isWaiting={failure === undefined} />
          </div>
          <LessonLink page={page} hash={state ? hash : addressOf(place)} />
        </>
      )}
    </>
  );
}

interface LiveProps {
  code: FigureCode;
  spec: FigureSpec;
  state: FigureState | undefined;
  page: Page;
  step: Step;
}

function LiveFigure({ code, spec, state, page, step }: LiveProps): VNode {
  const place = { page: page.id, step: step.id };
  const figure = useOwned(() => new code.Figure(spec, state));
  const [linked, setLinked] = useState(() => linkTo(place, figure.state));
  figure.onChange = (changed) => setLinked(linkTo(place, changed));
  return (
    <>
      <FaultBoundary onReset={() => figure.reset()}>
        <code.FigureView figure={figure} place={place} title={step.title} isEmbedded />
      </FaultBoundary>
      <LessonLink page={page} hash={linked} />
    </>
  );
}

function LessonLink({ page, hash }: { page: Page; hash: string }): VNode {
  return (
    <a href={fullAddress(`?lang=${language.value}${hash}`)} target="_blank" rel="noopener">
      {t("embed-lesson", { title: page.title })}
    </a>
  );
}
