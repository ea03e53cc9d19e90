/** An editor for a model's text, with its problems marked in place and listed below, and the help beside it. */

import type { ComponentChildren, RefObject, VNode } from "preact";
import { useId, useLayoutEffect, useRef, useState } from "preact/hooks";
import { describeProblem, isAboutFormula, type Problem } from "../../engine/problem.ts";
import { language, t } from "../../platform/language.ts";
import type { HelpRequest } from "../help/help.tsx";
import { LazyHelp } from "../help/lazy-help.tsx";
import { ExplainButton, FixButtons, Warnings } from "./fixes.tsx";
import { TextArea } from "./text-area.ts";

export interface EditorProps {
  text: string;
  problems: Problem[];
  /** Those that only a run can give. The editor finds the ones about the text by itself. */
  runWarnings?: Problem[];
  /** Called after a pause in typing, on leaving the editor, and by `flushPendingEdits`. */
  onEdit: (text: string) => void;
  label?: string;
  /** Such a text is an exercise, and gets no colours or completions. */
  isProse?: boolean;
  /** Where the text is only a rule, the model that it is added to. The help takes its names from there. */
  given?: string;
  /** Buttons beside the one for the help. */
  tools?: ComponentChildren;
  /** Gets the text area, for a view that edits the text from outside. */
  areaRef?: RefObject<TextArea | undefined>;
  /** Shown below the problems. */
  children?: ComponentChildren;
}

const hasPlace = (problem: Problem): boolean => problem.line !== undefined && !isAboutFormula(problem);

export function Editor(props: EditorProps): VNode {
  const { text, problems, label = t("editor-label"), isProse = false } = props;
  const box = useRef<HTMLDivElement>(null);
  const ownArea = useRef<TextArea | undefined>(undefined);
  const area = props.areaRef ?? ownArea;
  const latest = useRef(props);
  latest.current = props;
  const listId = useId();
  // An edit may leave the text and its problems as they were, and yet have moved the marks.
  const [editCount, setEditCount] = useState(0);

  useLayoutEffect(() => {
    const onEdit = (edited: string): void => {
      latest.current.onEdit(edited);
      setEditCount((count) => count + 1);
    };
    if (box.current) area.current = new TextArea(box.current, latest.current.text, !isProse, onEdit);
    return () => area.current?.dispose();
  }, [isProse]);
  useLayoutEffect(() => area.current?.setLabels(label, listId), [isProse, label, listId, language.value]);
  const problemsKey = JSON.stringify(problems);
  useLayoutEffect(
    () => area.current?.show(text, problems.filter(hasPlace)),
    [isProse, text, problemsKey, editCount, language.value],
  );

  const goTo = (problem: Problem, choice?: string): void => area.current?.goTo(problem, choice);

  const [helpRequest, setHelpRequest] = useState<HelpRequest>();
  const helpButton = useRef<HTMLButtonElement>(null);
  const explain = (problem: Problem): void => setHelpRequest({ problem });
  const closeHelp = (): void => {
    setHelpRequest(undefined);
    helpButton.current?.focus();
  };
  const replace = (changed: string): void => area.current?.replace(changed);

  return (
    <div class={helpRequest ? "editor with-help" : "editor"}>
      <div class="editor-text" ref={box}>
        <ul id={listId} class="problems">
          {problems.map((problem, i) => (
            <li key={i}>
              {describeProblem(problem)} {hasPlace(problem) && <FixButtons problem={problem} onPress={goTo} />}
              <ExplainButton problem={problem} onExplain={explain} />
            </li>
          ))}
          {!isProse && problems.length === 0 && (
            <Warnings text={text} more={props.runWarnings} onPress={goTo} onExplain={explain} />
          )}
        </ul>
        <div class="editor-tools">
          <button
            type="button"
            ref={helpButton}
            aria-expanded={helpRequest !== undefined}
            onClick={() => setHelpRequest(helpRequest ? undefined : {})}
          >
            {t("help-open")}
          </button>
          {props.tools}
        </div>
        {props.children}
      </div>
      {helpRequest && (
        <LazyHelp
          request={helpRequest}
          target={{ text, given: props.given, isExercise: isProse, replace }}
          onClose={closeHelp}
        />
      )}
    </div>
  );
}
