/** Beside the editor: what an exercise is made of, with examples to insert. */

import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { t } from "../../platform/language.ts";
import { flushPendingEdits } from "../../platform/unsaved-work.ts";
import { type ExerciseDraft, samples } from "../../state/teach/exercise-draft.ts";
import {
  KINDS,
  lineReplacedBy,
  REFERENCE,
  type ReferenceGroup,
  withExample,
} from "../../state/teach/exercise-reference.ts";
import { Inline } from "../../ui/question/text.tsx";

const TABS = ["keys", "sections", "text", "kinds"] as const;

interface ReferenceProps {
  draft: ExerciseDraft;
  /** Changes the editor's text in one step that can be undone. */
  replace: (text: string) => void;
}

export function ExerciseReference({ draft, replace }: ReferenceProps): VNode {
  const [tab, setTab] = useState<(typeof TABS)[number]>("keys");
  return (
    <section class="reference" aria-label={t("write-reference")}>
      <div class="reference-tabs">
        {TABS.map((each) => (
          <button key={each} type="button" aria-pressed={each === tab} onClick={() => setTab(each)}>
            {t(`write-tab-${each}`)}
          </button>
        ))}
      </div>
      <div key={tab} class="reference-entries">
        <p class="hint">
          <Inline text={t(`write-intro-${tab}`)} />
        </p>
        {tab === "kinds" ? <Kinds draft={draft} /> : <Entries group={tab} draft={draft} replace={replace} />}
      </div>
    </section>
  );
}

function Entries({ group, draft, replace }: ReferenceProps & { group: ReferenceGroup }): VNode {
  const insert = (example: string): void => {
    flushPendingEdits();
    replace(withExample(draft.text.peek(), group, example));
  };
  const labelFor = (example: string): string =>
    t(group === "keys" && lineReplacedBy(draft.text.value, example) >= 0 ? "write-replace" : "write-insert");
  return (
    <ul>
      {Object.entries(REFERENCE[group]()).map(([name, examples]) => (
        <li key={name}>
          <p>
            {group !== "text" && <b>{group === "keys" ? name : `[${name}]`}</b>}{" "}
            <Inline text={t(`write-about-${name}`)} />
          </p>
          {examples.map((example) => (
            <div key={example} class="reference-example">
              <pre>{example}</pre>
              <button type="button" aria-label={`${labelFor(example)}: ${example}`} onClick={() => insert(example)}>
                {labelFor(example)}
              </button>
            </div>
          ))}
        </li>
      ))}
    </ul>
  );
}

function Kinds({ draft }: { draft: ExerciseDraft }): VNode {
  const start = (kind: string): void => {
    flushPendingEdits();
    draft.open(samples.value.find((sample) => sample.kind === kind)?.key);
  };
  return (
    <ul>
      {KINDS.map((kind) => (
        <li key={kind}>
          <p>
            <b>{kind}</b> <Inline text={t(`write-kind-${kind}`)} />
          </p>
          <button type="button" aria-label={`${t("write-start")}: ${kind}`} onClick={() => start(kind)}>
            {t("write-start")}
          </button>
        </li>
      ))}
    </ul>
  );
}
