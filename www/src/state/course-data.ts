/** The course's figures, models and tables. They arrive with the solver. */

import type { CourseData, Truth } from "../formats/content.ts";
import type { DataSet } from "../formats/data-set.ts";
import type { FigureSpec } from "../formats/figure-schema.ts";
import { ownValue } from "../formats/json.ts";
import { t } from "../platform/language.ts";
import { translatedModels } from "./course.ts";

let data: CourseData = { figures: {}, models: {}, tables: {} };

export const courseData = (): CourseData => data;

export function setCourseData(loaded: CourseData): void {
  data = loaded;
}

export const figureSpecOf = (page: string, step: string): FigureSpec | undefined =>
  ownValue(ownValue(data.figures, page), step);

export const truthOf = (page: string, step: string): Truth | undefined => ownValue(ownValue(data.truths, page), step);

/** A model of the course, with its English comments. */
export function modelText(name: string): string {
  const text = ownValue(data.models, name);
  if (text === undefined) throw new Error(`The course has no model "${name}".`);
  return text;
}

export const isOfCourse = (text: string): boolean => Object.values(data.models).includes(text);

function swapModel(text: string, from: Record<string, string>, to: Record<string, string>): string {
  const name = Object.keys(from).find((each) => from[each] === text);
  return (name && to[name]) ?? text;
}

/** A model of the course with its comments in the reader's language. Any other text stays as it is. */
export const inOwnLanguage = (text: string): string => swapModel(text, data.models, translatedModels.value);
/** Figures and links hold the course's models with their English comments, so that every language knows them. */
export const inEnglish = (text: string): string => swapModel(text, translatedModels.value, data.models);

/** A table of the course, with its names in the reader's language. */
export function courseTable(name: string): DataSet {
  const table = ownValue(data.tables, name);
  if (table === undefined) throw new Error(`The course has no table "${name}".`);
  return {
    name: t(`dataset-${name}`),
    timeLabel: t(`column-${table.timeLabel}`),
    t: table.t,
    columns: table.columns.map((column) => ({ ...column, name: t(`column-${column.name}`) })),
  };
}
