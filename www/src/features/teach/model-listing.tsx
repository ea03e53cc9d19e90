/** What stands in for an exercise's live figure, on paper and in Moodle. */

import type { VNode } from "preact";
import { t } from "../../platform/language.ts";
import { hasFigure, type Sheet } from "../../state/homework/exercise.ts";

export function modelListing(sheet: Sheet): VNode | null {
  const lines = [sheet.start, hasFigure(sheet) ? sheet.model : ""].flatMap((text) => text.split("\n")).filter(Boolean);
  if (lines.length === 0) return null;
  return (
    <>
      <p>{t("paper-model")}</p>
      <pre>{lines.join("\n")}</pre>
    </>
  );
}
