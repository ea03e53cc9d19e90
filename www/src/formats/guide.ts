/** The teacher's guide as the build gives it to the page, and the addresses of its sections. */

import { TEACHER_PREFIX } from "../platform/single-file.ts";
import { addressOf, TEACH } from "./link.ts";

export interface Guide {
  title: string;
  /** HTML. */
  summary: string;
  sections: { id: string; title: string; html: string; language: string }[];
}

/** The step of `TEACH` that shows the guide. A section's step is this, a hyphen and the section's id. */
export const GUIDE = "guide";

export const isGuideStep = (step: string | undefined): boolean => step?.split("-")[0] === GUIDE;

export const guideStep = (section: string): string => `${GUIDE}-${section}`;

export const guideAddress = (section: string): string => addressOf({ page: TEACH, step: guideStep(section) });

export const guidePart = (language: string): string => `${TEACHER_PREFIX}${GUIDE}-${language}.json`;
