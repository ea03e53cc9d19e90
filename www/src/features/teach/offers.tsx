/** The exercises that an assignment may ask, lesson by lesson. Each can be read, and ticked. */

import type { ComponentChildren, VNode } from "preact";
import { useId, useState } from "preact/hooks";
import { MAX_QUESTIONS } from "../../formats/assignment.ts";
import type { Page } from "../../formats/content.ts";
import { t } from "../../platform/language.ts";
import { lessons } from "../../state/course.ts";
import type { Kind } from "../../state/homework/exercise.ts";
import type { AssignmentList } from "../../state/teach/assignment-list.ts";
import { ask, askReadySet, exerciseOf, lessonOffers, missingFromSet, type Offer } from "../../state/teach/offers.ts";
import { isOwnSource } from "../../state/teach/own-exercises.ts";
import { Choice, type Entry, Toggle } from "../../ui/controls/choices.tsx";
import { ExerciseText } from "./exercise-text.tsx";

const KINDS: Kind[] = ["number", "formula", "choice", "design", "model", "explanation"];

export function Offers({ list, own }: { list: AssignmentList; own: Offer[] }): VNode {
  const assignment = list.current.value;
  // An exercise that only this assignment has stays on offer once it is unticked, so that a slip does not lose it.
  const [everAsked] = useState(() => new Set<string>());
  for (const [source] of assignment.questions) if (isOwnSource(source)) everAsked.add(source);
  const carried = [...everAsked].flatMap((source): Offer[] => {
    const exercise = exerciseOf(assignment, source);
    if (typeof exercise === "string" || own.some((offer) => offer.exercise.id === exercise.id)) return [];
    return [{ source, exercise }];
  });
  const yours = [...new Map([...own, ...carried].map((offer) => [offer.source, offer])).values()];
  const [kind, setKind] = useState("");
  const kinds: Entry[] = [["", t("review-any-kind")], ...KINDS.map((each): Entry => [each, t(`kind-${each}`)])];
  const ofKind = (offers: Offer[]): Offer[] => offers.filter(({ exercise }) => !kind || exercise.kind === kind);
  return (
    <>
      <div class="choices kinds">
        <Choice label={t("review-kind")} entries={kinds} value={kind} onChange={setKind} />
      </div>
      {yours.length > 0 && (
        <Group key={kind} title={t("teach-yours")} offers={ofKind(yours)} list={list} isOpenAtFirst />
      )}
      {lessons.value.map((lesson) => (
        <Group
          key={`${lesson.id} ${kind}`}
          title={`${lesson.number}. ${lesson.title}`}
          offers={ofKind(lessonOffers(lesson))}
          list={list}
          isOpenAtFirst={kind !== ""}
        >
          {!kind && lesson.homework.length > 0 && <ReadySetButton lesson={lesson} list={list} />}
        </Group>
      ))}
    </>
  );
}

/** Gives a function that takes whether there was room, and the message for when there was none. */
function useRefusal(list: AssignmentList): [(hadRoom: boolean) => void, VNode | false] {
  const { questions } = list.current.value;
  // A new object each time, since each refusal must redraw the tick that the browser has already set.
  const [refusal, setRefusal] = useState<{ count: number }>();
  const message = refusal?.count === questions.length && (
    <p class="hint" role="status">
      {t("teach-too-many", { most: MAX_QUESTIONS })}
    </p>
  );
  return [(hadRoom) => setRefusal(hadRoom ? undefined : { count: questions.length }), message];
}

function ReadySetButton({ lesson, list }: { lesson: Page; list: AssignmentList }): VNode {
  const [noteRoom, refusal] = useRefusal(list);
  const isAdded = missingFromSet(list.current.value, lesson).length === 0;
  const label = isAdded ? t("set-ready-added") : t("set-ready", { count: lesson.homework.length });
  return (
    <>
      <button
        type="button"
        class="preset"
        aria-label={`${label}: ${lesson.title}`}
        aria-disabled={isAdded || undefined}
        onClick={() => isAdded || noteRoom(askReadySet(list, lesson))}
      >
        {label}
      </button>
      {refusal}
    </>
  );
}

interface GroupProps {
  title: string;
  offers: Offer[];
  list: AssignmentList;
  isOpenAtFirst?: boolean;
  /** They stand beside the title. */
  children?: ComponentChildren;
}

function Group({ title, offers, list, isOpenAtFirst = false, children }: GroupProps): VNode | null {
  const [isOpen, setIsOpen] = useState(isOpenAtFirst);
  const listId = useId();
  if (offers.length === 0) return null;
  return (
    <section class="offer">
      <div class="offer-head">
        <h2>
          <button type="button" aria-expanded={isOpen} aria-controls={listId} onClick={() => setIsOpen(!isOpen)}>
            {title}
          </button>
        </h2>
        {children}
      </div>
      <ul id={listId} hidden={!isOpen}>
        {isOpen && offers.map((offer) => <OfferRow key={offer.source} offer={offer} list={list} />)}
      </ul>
    </section>
  );
}

function OfferRow({ offer, list }: { offer: Offer; list: AssignmentList }): VNode {
  const { source, exercise } = offer;
  const [noteRoom, refusal] = useRefusal(list);
  const [isRead, setIsRead] = useState(false);
  return (
    <li>
      <Toggle
        label={exercise.title}
        isOn={list.current.value.questions.some(([each]) => each === source)}
        onChange={(isOn) => (isOn ? noteRoom(ask(list, offer)) : list.removeQuestion(source))}
      />
      <span class="hint">{t(`kind-${exercise.kind}`)}</span>
      <button
        type="button"
        class="quiet"
        aria-label={`${t("set-read")}: ${exercise.title}`}
        aria-expanded={isRead}
        onClick={() => setIsRead(!isRead)}
      >
        {t("set-read")}
      </button>
      {refusal}
      {isRead && <ExerciseText exercise={exercise} />}
    </li>
  );
}
