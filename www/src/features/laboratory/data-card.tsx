/** The reader's table, what each of its columns stands for, and the fit to it. */

import type { ComponentType, VNode } from "preact";
import { useState } from "preact/hooks";
import type { DataSet } from "../../formats/data-set.ts";
import { COUNTINGS, type Role } from "../../formats/lab-tools.ts";
import { t } from "../../platform/language.ts";
import { withRole } from "../../state/laboratory/columns.ts";
import { sampleFitState } from "../../state/laboratory/gallery.ts";
import type { LabVisit } from "../../state/laboratory/lab-visit.ts";
import { chosenAmong, seriesOf } from "../../state/laboratory/study.ts";
import type { TableImportProps } from "../../state/table-import/props.ts";
import { byName, Choice, type Entry } from "../../ui/controls/choices.tsx";
import { Group, type LabProps, ToolCard } from "./card.tsx";
import { FitControls, FitFindings } from "./fit.tsx";

interface Props {
  labVisit: LabVisit;
  TableImport: ComponentType<TableImportProps>;
}

export function DataCard({ labVisit, TableImport }: Props): VNode {
  const { lab } = labVisit;
  const [removals, setRemovals] = useState(0);
  const plan = lab.fit.plan.value;
  const { data } = lab.settings.value;
  const removeData = (): void => {
    lab.change({ data: undefined, roles: undefined });
    setRemovals(removals + 1);
  };
  const controls = (
    <>
      {/* It is there in a folded card too, to take a file that is dropped on the page. */}
      <TableImport onData={(read) => lab.takeData(read)} removals={removals} />
      {plan && data === undefined && (
        <p>
          <button type="button" class="reveal" onClick={() => labVisit.openState(sampleFitState())}>
            {t("data-sample")}
          </button>
        </p>
      )}
      {plan && data && <Roles lab={lab} data={data} series={seriesOf(plan.study.shape)} onRemove={removeData} />}
      {plan?.request && <FitControls lab={lab} plan={plan} />}
    </>
  );
  return <ToolCard lab={lab} tool={lab.fit} controls={controls} findings={<FitFindings lab={lab} />} />;
}

interface RolesProps extends LabProps {
  data: DataSet;
  series: string[];
  onRemove: () => void;
}

function Roles({ lab, data, series, onRemove }: RolesProps): VNode {
  const settings = lab.settings.value;
  return (
    <div class="roles">
      <div class="choices">
        <b>{t("data-in-use", { name: data.name, rows: data.t.length })}</b>
        <button type="button" class="reveal" onClick={onRemove}>
          {t("data-remove")}
        </button>
      </div>
      <div>
        {data.columns.map(({ name }, i) => (
          <ColumnRole
            key={name}
            name={name}
            series={series}
            chosen={settings.roles?.[i] ?? {}}
            onChange={(changes) => lab.change({ roles: withRole(lab.settings.value, i, changes) })}
          />
        ))}
      </div>
      <p class="hint">{t("data-roles-help")}</p>
    </div>
  );
}

interface ColumnRoleProps {
  name: string;
  series: string[];
  chosen: Role;
  onChange: (changes: Role) => void;
}

function ColumnRole({ name, series, chosen, onChange }: ColumnRoleProps): VNode {
  const of = chosenAmong(series, chosen.of, "");
  const countings = COUNTINGS.map((counting): Entry => [counting, t(`data-${counting}`)]);
  return (
    <Group label={name}>
      <Choice
        label={t("data-of", { name })}
        entries={[["", t("data-unused")], ...byName(series)]}
        value={of}
        onChange={(value) => onChange({ of: value || undefined })}
      />
      {of !== "" && (
        <Choice
          label={t("data-counts")}
          entries={[["", t("data-choose")], ...countings]}
          value={chosen.counts}
          onChange={(value) => onChange({ counts: COUNTINGS.find((counting) => counting === value) })}
        />
      )}
    </Group>
  );
}
