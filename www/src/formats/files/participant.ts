/** Whose a file is, by the name that a learning platform gave it in its zip of submissions. */

export interface Participant {
  /** Moodle's number, which the grading worksheet also has, or `canvas:` and Canvas's id of the user. */
  id: string;
  /** As the platform wrote it in the file's name. */
  name: string;
}

export const canvasId = (number: string): string => `canvas:${number}`;

/** `NAME_NUMBER_assignsubmission_PLUGIN` is a folder, or the start of a file's name. */
const MOODLE = /^(.*?)_(\d+)_assignsubmission_[a-z]/;
/** `name_USER_ATTACHMENT_file`, with `LATE_` after the name if it was late. A text has no attachment's number. */
const CANVAS = /^([\p{Ll}\p{Lo}\d-]+)_(?:LATE_|late_)?(\d+)_(?:\d+_|text\.html$)/u;
/** No system allows a longer name. */
const MAX_NAME_LENGTH = 1000;

/** The outermost name decides, because a student chooses the rest of the path. `archive` is the zip's own name. */
export function participantIn(path: string, archive = ""): Participant | undefined {
  for (const part of path.split("/")) {
    const [, name, id] = MOODLE.exec(part.slice(0, MAX_NAME_LENGTH)) ?? [];
    if (name !== undefined && id !== undefined) return { id, name };
  }
  // Anyone might name a file as Canvas does, so its zip's name is asked for too.
  const [, name, id] = (/submissions[^/]*$/i.test(archive) && CANVAS.exec(path)) || [];
  return name !== undefined && id !== undefined ? { id: canvasId(id), name } : undefined;
}

/**
 * Where Moodle's "Upload multiple feedback files in a zip" expects this participant's file, if they are Moodle's.
 * It cuts the name at underscores, so `name` must have none.
 */
export const moodleFeedbackPath = (id: string | undefined, name: string, file: string): string | undefined =>
  id !== undefined && /^\d+$/.test(id) ? `${name}_${id}_assignsubmission_file_${file}` : undefined;
