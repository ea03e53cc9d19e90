/** The laboratory's model to and from a file. */

import { _modelTitle } from "epilab";
import type { Outcome } from "../../engine/problem.ts";
import { runOnce } from "../../engine/workers.ts";
import type { LabState } from "../../formats/lab-state.ts";
import { MAX_MODEL_FILE_BYTES, readModelFile, writeModelFile } from "../../formats/model-file.ts";
import { readBytes, safeFileName } from "../../platform/files.ts";
import { hasStopJob, type ScriptLanguage, scriptJob } from "./file-jobs.ts";
import { USUAL_SPAN } from "./gallery.ts";
import type { Laboratory } from "./laboratory.ts";
import { newLabState } from "./new-state.ts";
import type { Study } from "./study.ts";
import { withSliderValues } from "./values.ts";

export const isTableFile = ({ name }: File): boolean => /\.(csv|tsv|xlsx?|ods)$/i.test(name);

/** `refusal` is a message's id. */
export async function stateFromFile(file: Blob): Promise<{ state: LabState } | { refusal: string }> {
  if (file.size > MAX_MODEL_FILE_BYTES) return { refusal: "file-too-large" };
  const bytes = await readBytes(file);
  if (bytes === undefined) return { refusal: "file-unreadable" };
  const read = readModelFile(bytes);
  if ("refusal" in read) return read;

  const { text, until } = read;
  const hasStop = until === undefined && (await runOnce(hasStopJob, text)).output === true;
  return { state: newLabState({ text, hasStop, declared: [] }, until ?? USUAL_SPAN) };
}

/** Nothing, while the picture is that of an earlier text. */
function presentStudy({ study, model }: Laboratory): Study | undefined {
  return study.value?.shape.text === model.setup.value.text ? study.value : undefined;
}

/** The name that the model has under Drafts. */
export const modelFileName = (lab: Laboratory): string => `${safeFileName(_modelTitle(lab.text.value) ?? "")}.model`;

export function modelFileOf(lab: Laboratory): string {
  const declared = presentStudy(lab)?.shape.declared ?? [];
  return writeModelFile(withSliderValues(lab.text.value, lab.model.params.value, declared), lab.settings.value.until);
}

/** `curves` are the series that the script is to plot. */
export function scriptOf(lab: Laboratory, language: ScriptLanguage, curves?: string[]): Promise<Outcome<string>> {
  return runOnce(scriptJob, {
    text: lab.text.value,
    moved: lab.model.setup.value.moved,
    language,
    until: lab.settings.value.until,
    stop: !presentStudy(lab)?.stopsAtOnce,
    curves: presentStudy(lab) && curves,
    log: lab.settings.value.log,
  });
}
