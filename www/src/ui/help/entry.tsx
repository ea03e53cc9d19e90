/** An open entry of the help: its words, and its example with the button that puts it in the reader's model. */

import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Problem } from "../../engine/problem.ts";
import { baseInHeader, cutAtModel } from "../../formats/exercise-file.ts";
import type { HelpEntry } from "../../formats/help.ts";
import { ownValue } from "../../formats/json.ts";
import { t } from "../../platform/language.ts";
import { courseData } from "../../state/course-data.ts";
import { type FittedExample, fitExample, type ReadersModel, withLines } from "../../state/help/examples.ts";

/** The editor that the help stands beside. */
export interface HelpTarget extends Omit<ReadersModel, "isRule"> {
  /** The text is then an exercise, of which the model is a section. */
  isExercise: boolean;
  replace: (text: string) => void;
}

/** An example that has gone into the model, with the editor's text before and after. */
interface Insertion {
  example: FittedExample;
  before: string;
  after: string;
}

export function WithCode({ text, rename }: { text: string; rename?: (code: string) => string }): VNode {
  return <>{text.split("`").map((piece, i) => (i % 2 ? <code key={i}>{rename?.(piece) ?? piece}</code> : piece))}</>;
}

function describeObstacle({ code, arguments: args }: Problem): string {
  return code === "no-states" ? t("help-no-model") : `${t("help-clash")} ${t(`error-${code}`, args)}`;
}

function partsOf({ text, given, isExercise }: HelpTarget): ReturnType<typeof cutAtModel> & Omit<ReadersModel, "text"> {
  if (isExercise) return { ...cutAtModel(text), given: ownValue(courseData().models, baseInHeader(text)) };
  return { before: "", model: text, after: "", given, isRule: given !== undefined };
}

export function EntryBody({ entry, target }: { entry: HelpEntry; target: HelpTarget }): VNode {
  const { before, model: text, after, given, isRule } = partsOf(target);
  const [last, setLast] = useState<Insertion>();
  const fresh = useMemo(() => fitExample(entry, { text, given, isRule }), [entry, text, given, isRule]);
  // While the reader does what is left to do, the entry must go on using the names that were put in.
  const isIn =
    last !== undefined && target.text !== last.before && text.includes(last.example.lines.split("\n")[0] ?? "");
  const example = isIn ? last.example : fresh;
  const canUndo = target.text === last?.after;

  const body = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (last) body.current?.lastElementChild?.scrollIntoView({ block: "nearest" });
  }, [last]);

  const press = (): void => {
    if (!fresh) return;
    const changed = canUndo ? last.before : before + withLines(entry.isWhole ? "" : text, fresh.lines) + after;
    target.replace(changed);
    setLast(canUndo ? undefined : { example: fresh, before: target.text, after: changed });
  };
  const obstacle = example?.obstacle && describeObstacle(example.obstacle);
  const action = canUndo ? "help-undo" : entry.isWhole && text.trim() !== "" ? "help-replace" : "help-add";
  const [lead = "", ...steps] = entry.paragraphs;
  return (
    <div class="help-entry" ref={body} data-added={isIn ? "" : undefined}>
      <p>
        <WithCode text={lead} />
      </p>
      {example && (
        <>
          <pre>{example.lines}</pre>
          <p class="help-action">
            {(canUndo || !(isIn || obstacle)) && (
              <button type="button" class="preset" onClick={press}>
                {t(action)}
              </button>
            )}
            <span role="status">{isIn ? t("help-added") : obstacle}</span>
          </p>
        </>
      )}
      {steps.map((step) => (
        <p key={step} class="help-step">
          <WithCode text={step} rename={example?.rename} />
        </p>
      ))}
    </div>
  );
}
