/** The two lists that choose a plane's axes. */

import type { VNode } from "preact";
import { t } from "../../platform/language.ts";
import { byName, Choice } from "../../ui/controls/choices.tsx";

interface Props {
  names: string[];
  axes: [across: string, up: string];
  onChange: (axes: [across: string, up: string]) => void;
}

export function AxisChoices({ names, axes: [across, up], onChange }: Props): VNode {
  const entries = byName(names);
  return (
    <div class="choices">
      <Choice label={t("lab-across")} entries={entries} value={across} onChange={(name) => onChange([name, up])} />
      <Choice label={t("lab-up")} entries={entries} value={up} onChange={(name) => onChange([across, name])} />
    </div>
  );
}
