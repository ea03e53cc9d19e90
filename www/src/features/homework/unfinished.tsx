/** Before handing in: how many questions have an answer that can be marked, and a link to each that needs another look. */

import type { VNode } from "preact";
import { t } from "../../platform/language.ts";
import type { Item } from "../../state/homework/assignment.ts";
import type { Legibility } from "../../state/homework/reading.ts";

/** By `id@version`. An answer that has not been read yet has none. */
export type Legibilities = Record<string, Legibility | undefined>;

/** The address's fragment holds the assignment, so a link cannot name the question there. */
function goToQuestion(event: Event, index: number): void {
  event.preventDefault();
  const question = document.querySelectorAll(".work .question")[index];
  question?.scrollIntoView();
  question?.querySelector<HTMLElement>(".answer input, .answer textarea, .options input, .cm-content")?.focus();
}

export function Unfinished({ items, legibilities }: { items: Item[]; legibilities: Legibilities }): VNode {
  const rows = items.map(({ exercise }, index) => ({ exercise, index, state: legibilities[exercise.key] ?? "unread" }));
  const answered = rows.filter(({ state }) => state === "read" || state === "doubtful").length;
  const listed = rows.filter(({ state }) => state !== "read");
  return (
    <>
      <p role="status">{t("work-count", { answered, count: items.length })}</p>
      {listed.length > 0 && (
        <ul class="unfinished">
          {listed.map(({ exercise, index, state }) => (
            <li key={exercise.key}>
              <a href={location.hash || "#"} onClick={(event) => goToQuestion(event, index)}>
                {t("unfinished-question", { number: index + 1, title: exercise.title })}
              </a>{" "}
              <span class={state === "empty" || state === "unread" ? undefined : "alert"}>
                {t(`unfinished-${state}`)}
              </span>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}
