/** Lists that a page's prose can ask for. */

import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Notice, Page } from "../../formats/content.ts";
import { addressOf, PRACTICE } from "../../formats/link.ts";
import { t } from "../../platform/language.ts";
import { Lazy } from "../../platform/lazy.ts";
import { readJson } from "../../platform/parts.ts";
import { findPage, lessons } from "../../state/course.ts";
import { describeProgress } from "../../state/homework/progress.ts";
import { Loaded } from "../../ui/warning.tsx";

export function Contents(): VNode {
  const core = lessons.value.filter(({ isCore }) => isCore);
  const further = lessons.value.filter(({ isCore }) => !isCore);
  return (
    <>
      <LessonList title={t("contents-core")} pages={core} />
      <LessonList title={t("contents-further")} pages={further} />
    </>
  );
}

function LessonList({ title, pages }: { title: string; pages: Page[] }): VNode {
  // The first plural makes the browser load its tables of languages, which would hold up the first screen.
  const [isPainted, setIsPainted] = useState(false);
  useEffect(() => setIsPainted(true), []);
  return (
    <>
      <h3 class="eyebrow contents-part">{title}</h3>
      <ol class="contents">
        {pages.map((page) => (
          <li key={page.id} value={page.number}>
            <a href={addressOf({ page: page.id })}>{page.title}</a>
            <p dangerouslySetInnerHTML={{ __html: page.summary }} />
            <div class="details">
              <span>{needsOf(page)}</span>
              {page.exercises.length > 0 && (
                <a class="progress" href={addressOf({ page: page.id, step: PRACTICE })}>
                  {isPainted && describeProgress(page)}
                </a>
              )}
            </div>
          </li>
        ))}
      </ol>
    </>
  );
}

function needsOf({ follows, maths }: Page): string {
  const earlier = follows.map((id) => t("contents-lesson", { number: String(findPage(id)?.number) }));
  const needs = [...earlier, ...maths.map((name) => t(`maths-${name}`))];
  return needs.length === 0 ? "" : t("contents-needs", { needs: needs.join(", ") });
}

const notices = new Lazy(() => readJson<Notice[]>("notices.json"));

export function Notices(): VNode {
  return (
    <div lang="en">
      <Loaded lazy={notices}>
        {(all) => all.map((notice) => <NoticeView key={notice.packages[0]} {...notice} />)}
      </Loaded>
    </div>
  );
}

function NoticeView({ packages, text }: Notice): VNode {
  // Each line is a package's name, then perhaps its version and its authors.
  const names = new Set(packages.map((line) => line.replace(/( [\d.]+\S*)?( · .*)?$/, "")));
  return (
    <details class="notice">
      <summary>{[...names].join(", ")}</summary>
      <pre>{`${packages.join("\n")}\n\n${text}`}</pre>
    </details>
  );
}
