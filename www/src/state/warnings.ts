/** The warnings about a model's text that its reader should see. */

import { Model } from "epilab";
import { type Problem, toProblem } from "../engine/problem.ts";
import { courseData } from "./course-data.ts";

const warningsOfCore = (text: string): Problem[] => Model.warnings(text).map(toProblem);

/** Some of the course's switches are there only for a figure to time, and the reader did not write them. */
function isUnusedInCourse({ code, line = 1, arguments: { name } }: Problem, text: string): boolean {
  if (code !== "unused") return false;
  const written = text.split("\n")[line - 1]?.split("#")[0]?.trim() ?? "";
  const isSame = (other: Problem): boolean => other.code === code && other.arguments.name === name;
  return Object.values(courseData().models).some(
    (model) => model.includes(written) && warningsOfCore(model).some(isSame),
  );
}

export const warningsAbout = (text: string): Problem[] =>
  warningsOfCore(text).filter((warning) => !isUnusedInCourse(warning, text));
