/** A small matrix of parameters as a grid of fields. */

import type { VNode } from "preact";
import type { ModelGroup } from "../../engine/groups.ts";
import { t } from "../../platform/language.ts";
import { NO_VALUE } from "../../platform/numbers.ts";
import { useNumberField } from "../../ui/controls/number-field.tsx";
import type { LabProps } from "./card.tsx";

const MAX_SIDE = 6;
/** For a parameter with no range. The ends of its slider would keep a 0 from becoming 2. */
const WIDE_RANGE = [-1e12, 1e12] as const;

export const fitsGrid = ({ labels }: ModelGroup): boolean =>
  labels.length === 2 && labels.every(({ length }) => length <= MAX_SIDE);

export function MemberGrid({ lab, group }: LabProps & { group: ModelGroup }): VNode {
  const [rows = [], columns = []] = group.labels;
  return (
    <table class="member-grid">
      <thead>
        <tr>
          <th class="corner" scope="col">
            <code>{group.general}</code>
          </th>
          {columns.map((column) => (
            <th key={column} scope="col" title={column}>
              {column}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, i) => (
          <tr key={row}>
            <th scope="row" title={row}>
              {row}
            </th>
            {group.members.slice(i * columns.length, (i + 1) * columns.length).map((name) => (
              <Cell key={name} lab={lab} name={name} />
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Cell({ lab: { model }, name }: LabProps & { name: string }): VNode {
  const param = model.shape.value?.declared.find((each) => each.name === name);
  const [low, high] = param?.range ?? WIDE_RANGE;
  const { input, hint } = useNumberField({
    label: t("field-label", { name }),
    low,
    high,
    value: model.valueOf(name),
    onChange: (value) => model.set(name, value),
  });
  if (param === undefined) return <td title={t("groups-formula")}>{NO_VALUE}</td>;
  return (
    <td class="cell">
      {input}
      {hint}
    </td>
  );
}
