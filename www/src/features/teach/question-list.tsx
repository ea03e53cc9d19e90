/** An assignment's questions in their order, each with its points. */

import type { VNode } from "preact";
import { MAX_POINTS } from "../../formats/assignment.ts";
import { sumOfPoints } from "../../formats/gradebook.ts";
import { t } from "../../platform/language.ts";
import { itemsOf } from "../../state/homework/assignment.ts";
import type { AssignmentList } from "../../state/teach/assignment-list.ts";
import { exerciseOf, type Offer, successorOf } from "../../state/teach/offers.ts";
import { useNumberField } from "../../ui/controls/number-field.tsx";

interface ListProps {
  list: AssignmentList;
  /** What may take the place of an outdated question. */
  offers: Offer[];
}

export function QuestionList({ list, offers }: ListProps): VNode {
  const assignment = list.current.value;
  const items = itemsOf(assignment);
  return (
    <div class="asked">
      <ol>
        {assignment.questions.map(([source, points]) => (
          <Row key={source} list={list} offers={offers} source={source} points={points} />
        ))}
      </ol>
      <p role="status">
        {typeof items === "string" ? items : t("teach-summary", { count: items.length, points: sumOfPoints(items) })}
      </p>
    </div>
  );
}

function Row({ list, offers, source, points }: ListProps & { source: string; points: number }): VNode {
  const exercise = exerciseOf(list.current.value, source);
  const isKnown = typeof exercise !== "string";
  const title = isKnown ? exercise.title : t("set-unusable");
  const successor = isKnown ? successorOf({ source, exercise }, offers) : undefined;
  const { input, hint } = useNumberField({
    label: t("teach-points-for", { title }),
    low: 0,
    high: MAX_POINTS,
    value: points,
    onChange: (value) => list.setPoints(source, value),
  });
  return (
    <li>
      <div class="asked-row">
        <span>{successor ? t("teach-earlier", { title }) : title}</span>
        {input}
        <span class="hint">{t("set-points", { points })}</span>
        {!list.isFrozen.value && (
          <button type="button" aria-label={t("set-remove", { title })} onClick={() => list.removeQuestion(source)}>
            ×
          </button>
        )}
      </div>
      {hint}
      {successor && (
        <button type="button" class="quiet" onClick={() => list.replaceQuestion(source, successor.source)}>
          {t("set-use-newer")}
        </button>
      )}
    </li>
  );
}
