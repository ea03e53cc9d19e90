/** The parameters of matrices and other large groups: a grid of fields, or one slider with lists that pick its member. */

import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { ModelGroup } from "../../engine/groups.ts";
import { t } from "../../platform/language.ts";
import { foldedGroups } from "../../state/laboratory/lab-sliders.ts";
import { plainSliders } from "../../state/sliders.ts";
import { Slider } from "../../ui/controls/sliders.tsx";
import type { LabProps } from "./card.tsx";
import { fitsGrid, MemberGrid } from "./member-grid.tsx";

export function MemberSliders({ lab }: LabProps): VNode | null {
  const [isOpen, setOpen] = useState(false);
  const shape = lab.model.shape.value;
  if (shape === undefined) return null;
  const groups = foldedGroups(shape);
  return (
    <>
      {groups.length > 0 && (
        <details class="members" onToggle={(event) => setOpen(event.currentTarget.open)}>
          <summary>{t("groups-values", { names: groups.map(({ name }) => name).join(", ") })}</summary>
          {isOpen &&
            groups.map((group) => {
              const Editor = fitsGrid(group) ? MemberGrid : MemberSlider;
              return <Editor key={group.name} lab={lab} group={group} />;
            })}
        </details>
      )}
      {shape.fixed.length > 0 && <p class="hint">{t("groups-fixed", { names: shape.fixed.join(", ") })}</p>}
    </>
  );
}

function MemberSlider({ lab, group }: LabProps & { group: ModelGroup }): VNode {
  const [chosen, setChosen] = useState<string[]>([]);
  const places = group.labels.map((labels, i) => Math.max(0, labels.indexOf(chosen[i] ?? "")));
  // The members are listed with the last index changing fastest.
  const member = group.members[group.labels.reduce((at, labels, i) => at * labels.length + (places[i] ?? 0), 0)];
  const [spec] = plainSliders(lab.model.shape.value?.declared.filter(({ name }) => name === member) ?? []);
  return (
    <div>
      <p class="choices">
        <code>{group.general}</code>
        {group.labels.map((labels, i) => (
          <select
            key={i}
            aria-label={t("groups-pick", { number: i + 1, name: group.name })}
            value={labels[places[i] ?? 0]}
            onChange={(event) => setChosen(Object.assign([...chosen], { [i]: event.currentTarget.value }))}
          >
            {labels.map((label) => (
              <option key={label}>{label}</option>
            ))}
          </select>
        ))}
      </p>
      {spec ? <Slider key={spec.name} model={lab.model} spec={spec} /> : <p class="hint">{t("groups-formula")}</p>}
    </div>
  );
}
