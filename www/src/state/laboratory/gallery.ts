/** The course's own models, as the laboratory opens them. */

import { shapeOf } from "../../engine/core.ts";
import type { FigureSpec } from "../../formats/figure-schema.ts";
import { readSettings } from "../../formats/figure-state.ts";
import { ownValue } from "../../formats/json.ts";
import type { LabState } from "../../formats/lab-state.ts";
import { courseData, modelText } from "../course-data.ts";
import { newLabState } from "./new-state.ts";

/** For a model that no figure shows. */
export const USUAL_SPAN = 100;

function showsModel({ model, runs, presets }: FigureSpec, name: string): boolean {
  return (
    model === name ||
    Object.values(runs).some((run) => run.model === name) ||
    presets.some(({ set }) => readSettings(set).some(([key, value]) => key === "model" && value === name))
  );
}

export const isInGallery = (name: string): boolean => ownValue(courseData().models, name) !== undefined;

/** A model of the course, over the span of the first figure that shows it. */
export function galleryState(name: string): LabState {
  const figures = Object.values(courseData().figures).flatMap((ofPage) => Object.values(ofPage));
  const span = figures.find((figure) => showsModel(figure, name))?.span ?? USUAL_SPAN;
  return newLabState(shapeOf(modelText(name)), span);
}
