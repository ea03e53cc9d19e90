/** A figure's model, to read and to change. The figure follows as the reader types. */

import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { t } from "../../../platform/language.ts";
import { formatSetting } from "../../../platform/numbers.ts";
import { inEnglish, inOwnLanguage } from "../../../state/course-data.ts";
import type { Figure } from "../../../state/figure/figure.ts";
import { betweenMoves, movedFrom } from "../../../state/sliders.ts";
import { LazyEditor } from "../../../ui/editor/lazy-editor.tsx";

export function FigureEditor({ figure: { model } }: { figure: Figure }): VNode {
  const { text, problems, moved } = useMemo(
    () =>
      betweenMoves(model.isMoving, () => ({
        text: inOwnLanguage(model.setup.value.text),
        problems: model.problems.value,
        moved: movedFrom(model.shape.value?.declared ?? [], model.params.value),
      })),
    [model],
  ).value;
  const values = Object.entries(moved).map(([name, { value }]) => `${name} = ${formatSetting(value)}`);
  return (
    <LazyEditor text={text} problems={problems} onEdit={(edited) => model.edit(inEnglish(edited))}>
      <p class="hint">{values.length > 0 && t("editor-moved", { values: values.join("; ") })}</p>
    </LazyEditor>
  );
}
