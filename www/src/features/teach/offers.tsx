/** The exercises that an assignment may ask, each with a tick and its points. */

import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { MAX_POINTS, MAX_QUESTIONS } from "../../formats/assignment.ts";
import { t } from "../../platform/language.ts";
import { lessons } from "../../state/course.ts";
import { itemsOf } from "../../state/homework/assignment.ts";
import type { Exercise } from "../../state/homework/exercise.ts";
import { exercisesOf } from "../../state/homework/exercises.ts";
import type { AssignmentList } from "../../state/teach/assignment-list.ts";
import { isEarlierCopy, WorkingExercises } from "../../state/teach/own-exercises.ts";
import { Toggle } from "../../ui/controls/choices.tsx";
import { useNumberField } from "../../ui/controls/number-field.tsx";
import { useOwned } from "../../ui/hooks.ts";
import { BusyNote } from "../../ui/messages.tsx";

/** By what an assignment holds for each. */
type Offered = Map<string, Exercise>;

export function Offers({ list }: { list: AssignmentList }): VNode {
  const own = useOwned(() => new WorkingExercises());
  const assignment = list.current.value;
  // An exercise that only this assignment has stays on offer once it is unticked, so that a slip does not lose it.
  const [everAsked] = useState(() => new Set<string>());
  for (const [source] of assignment.questions) everAsked.add(source);

  const groups = lessons.value.map(({ id, number, title }) => {
    const offered: Offered = new Map(exercisesOf(id).map((exercise) => [exercise.key, exercise]));
    return { id, title: `${number}. ${title}`, offered };
  });
  const others: Offered = new Map(own.all.value.map((exercise) => [exercise.text, exercise]));
  for (const source of everAsked) {
    if (groups.some(({ offered }) => offered.has(source))) continue;
    const items = itemsOf({ ...assignment, questions: [[source, 0]] });
    if (typeof items !== "string" && items[0]) others.set(source, items[0].exercise);
  }
  return (
    <div aria-busy={own.isBusy.value || undefined}>
      <BusyNote isBusy={own.isBusy.value} />
      <Group title={t("teach-yours")} offered={others} own={own.all.value} list={list} />
      {groups.map(({ id, title, offered }) => (
        <Group key={id} title={title} offered={offered} list={list} />
      ))}
    </div>
  );
}

interface GroupProps {
  title: string;
  offered: Offered;
  /** The teacher's exercises as they are now. */
  own?: Exercise[];
  list: AssignmentList;
}

function Group({ title, offered, own = [], list }: GroupProps): VNode | null {
  if (offered.size === 0) return null;
  return (
    <section class="offer">
      <h2>{title}</h2>
      <ul>
        {[...offered].map(([source, exercise]) => (
          <Offer
            key={source}
            source={source}
            exercise={exercise}
            isEarlier={isEarlierCopy(exercise, own)}
            list={list}
          />
        ))}
      </ul>
    </section>
  );
}

interface OfferProps {
  source: string;
  exercise: Exercise;
  isEarlier: boolean;
  list: AssignmentList;
}

function Offer({ source, exercise, isEarlier, list }: OfferProps): VNode {
  const title = isEarlier ? t("teach-earlier", { title: exercise.title }) : exercise.title;
  const { questions } = list.current.value;
  const points = questions.find(([each]) => each === source)?.[1];
  // A count, since each refusal must redraw the tick that the browser has already set.
  const [refusalCount, setRefusalCount] = useState(0);
  const { input, hint } = useNumberField({
    label: t("teach-points-for", { title }),
    low: 0,
    high: MAX_POINTS,
    value: points,
    onChange: (value) => list.setPoints(source, value),
  });
  const toggle = (isOn: boolean): void => {
    if (!isOn) list.removeQuestion(source);
    else if (!list.addQuestion(source)) setRefusalCount(refusalCount + 1);
  };
  const isRefused = refusalCount > 0 && points === undefined && questions.length === MAX_QUESTIONS;
  return (
    <li>
      <Toggle label={title} isOn={points !== undefined} onChange={toggle} />
      <span class="hint">{t(`kind-${exercise.kind}`)}</span>
      {points !== undefined && input}
      {isRefused ? (
        <p class="hint" role="status">
          {t("teach-too-many", { most: MAX_QUESTIONS })}
        </p>
      ) : (
        hint
      )}
      {isEarlier && points !== undefined && <p class="hint earlier">{t("teach-earlier-help")}</p>}
    </li>
  );
}
