/** The first step: a file or pasted cells, and how they were read. */

import type { VNode } from "preact";
import { t } from "../../platform/language.ts";
import { MAX_SHOWN_CHARACTERS, type TableInput } from "../../state/table-import/table-input.ts";
import { FileButton } from "../../ui/controls/file-button.tsx";
import { Progress, Question } from "./question.tsx";
import { Reading } from "./reading.tsx";

export function TableStep({ input }: { input: TableInput }): VNode {
  const source = input.source.value;
  const fileProblem = input.fileProblem.value;
  return (
    <>
      <Door input={input} />
      <Progress source={source} />
      <Question
        source={source?.series.value ? undefined : source}
        problem={fileProblem && t(fileProblem.code, fileProblem.arguments)}
      />
      {source && <Reading key={source} source={source} />}
    </>
  );
}

function Door({ input }: { input: TableInput }): VNode {
  const paste = (event: ClipboardEvent): void => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    const files = [...(event.clipboardData?.files ?? [])];
    // A spreadsheet puts a picture of the cells beside their text, so a file counts only where there is no text.
    if (text === "" && files.length > 0) void input.openFiles(files);
    else if (text.length > MAX_SHOWN_CHARACTERS) input.openLongText(text);
    else return;
    event.preventDefault();
  };
  return (
    <div class="table-door">
      <FileButton label={t("table-open")} onFiles={(files) => input.openFiles(files)} />
      <textarea
        rows={2}
        wrap="off"
        spellcheck={false}
        aria-label={t("table-paste")}
        placeholder={t("table-paste")}
        value={input.text.value}
        onInput={(event) => input.type(event.currentTarget.value, event.inputType !== "insertFromPaste")}
        onPaste={paste}
      />
    </div>
  );
}
