/** Lists that a page's prose can ask for. */

import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Notice } from "../../formats/content.ts";
import { addressOf, PRACTICE } from "../../formats/link.ts";
import { Lazy } from "../../platform/lazy.ts";
import { readJson } from "../../platform/parts.ts";
import { lessons } from "../../state/course.ts";
import { describeProgress } from "../../state/homework/progress.ts";
import { Loaded } from "../../ui/warning.tsx";

export function Contents(): VNode {
  // The first plural makes the browser load its tables of languages, which would hold up the first screen.
  const [isPainted, setIsPainted] = useState(false);
  useEffect(() => setIsPainted(true), []);
  return (
    <ol class="contents">
      {lessons.value.map((page) => (
        <li key={page.id} value={page.number}>
          <a href={addressOf({ page: page.id })}>{page.title}</a>
          <p dangerouslySetInnerHTML={{ __html: page.summary }} />
          {page.exercises.length > 0 && (
            <a class="progress" href={addressOf({ page: page.id, step: PRACTICE })}>
              {isPainted && describeProgress(page)}
            </a>
          )}
        </li>
      ))}
    </ol>
  );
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
