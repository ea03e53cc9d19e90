/** The teacher's pages: setting an assignment, writing an exercise, marking a class, and the guide. */

import type { FunctionComponent, VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { GUIDE, isGuideStep } from "../../formats/guide.ts";
import { addressOf, readLink, TEACH } from "../../formats/link.ts";
import type { Visit } from "../../platform/history.ts";
import { t } from "../../platform/language.ts";
import { AssignmentList } from "../../state/teach/assignment-list.ts";
import { FaultBoundary } from "../../ui/fault-boundary.tsx";
import { AssignmentBar, assignmentInPage } from "./assignment-bar.tsx";
import { Compose } from "./compose.tsx";
import { GuideView, guideText } from "./guide.tsx";
import { MarkClass } from "./mark-class.tsx";
import { WriteExercise } from "./write-exercise.tsx";

const STEPS = ["set", "write", "mark", GUIDE] as const;

export async function loadStep(step: string | undefined): Promise<void> {
  if (isGuideStep(step)) await guideText.load();
}

/** The course's exercises must have been loaded, and `loadStep` awaited. */
export function TeachPage({ visit }: { visit: Visit }): VNode {
  const asked = readLink(visit.hash).step;
  const step = isGuideStep(asked) ? GUIDE : (STEPS.find((each) => each === asked) ?? "set");
  return (
    <article class="teach" data-page={TEACH}>
      {step !== GUIDE && <h1 class="unseen">{t(`teach-${step}`)}</h1>}
      <nav aria-label={t("teach-short")}>
        {STEPS.map((each) => (
          <a key={each} href={addressOf({ page: TEACH, step: each })} aria-current={each === step ? "page" : undefined}>
            {t(`teach-${each}`)}
          </a>
        ))}
      </nav>
      <FaultBoundary key={step}>
        {step === "set" && <WithAssignment view={Compose} />}
        {step === "write" && <WriteExercise />}
        {step === "mark" && <WithAssignment view={MarkClass} />}
        {step === GUIDE && <GuideView step={asked} />}
      </FaultBoundary>
    </article>
  );
}

/** The bar for choosing an assignment, above a view of it. */
function WithAssignment({ view: View }: { view: FunctionComponent<{ list: AssignmentList }> }): VNode {
  const [list] = useState(() => new AssignmentList(assignmentInPage(document)));
  useLayoutEffect(() => list.watch(), [list]);
  return (
    <div>
      <AssignmentBar list={list} />
      <FaultBoundary key={list.current.value.id}>
        <View list={list} />
      </FaultBoundary>
    </div>
  );
}
