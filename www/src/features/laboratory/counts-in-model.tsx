/** The model's side of what a table counts: the state that each column stands for, and the unit of the rates. */

import type { VNode } from "preact";
import { t } from "../../platform/language.ts";
import { formatSetting } from "../../platform/numbers.ts";
import { isOfCourse } from "../../state/course-data.ts";
import { seriesOfColumn, withRole } from "../../state/laboratory/columns.ts";
import type { FitPlan } from "../../state/laboratory/fit-plan.ts";
import { hasLongSteps, modelUnitDays, rateUnits } from "../../state/laboratory/scales.ts";
import { seriesOf } from "../../state/laboratory/study.ts";
import { byName, Choice, type Entry } from "../../ui/controls/choices.tsx";
import { Group, type LabProps } from "./card.tsx";
import { NextButton } from "./path-step.tsx";

export function CountsInModel({ lab, plan }: LabProps & { plan: FitPlan }): VNode | null {
  const { path } = lab;
  const settings = lab.settings.value;
  const { data } = settings;
  if (data === undefined || !path.canGoOn.value) return null;
  const { shape } = plan.study;
  const unitDays = modelUnitDays(settings);
  const setUnit = (days: number): void => lab.changeTool("fit", { unitDays: days });
  const units = rateUnits(settings).map(([unit, days]): Entry => [String(days), t("path-rates-per", { unit })]);
  const isUsualUnit = units.some(([days]) => days === String(unitDays));
  // A model that is written for a weekly table is as likely to be in weeks as in days, and a wrong unit gives a wrong R0.
  const mustAsk = settings.fit?.unitDays === undefined && hasLongSteps(data) && !isOfCourse(shape.text);
  const answer = (days: number): void => {
    setUnit(days);
    path.goOn();
  };
  return (
    <>
      <div class="table-controls">
        {data.columns.map(({ name }, i) => (
          <Choice
            key={name}
            label={data.columns.length > 1 ? t("data-of", { name }) : t("path-of")}
            entries={[
              ...(data.columns.length > 1 ? [["", t("data-unused")] as const] : []),
              ...byName(seriesOf(shape)),
            ]}
            value={seriesOfColumn(shape, settings, i)}
            onChange={(of) => lab.change({ roles: withRole(lab.settings.value, i, { of }) })}
          />
        ))}
        {!mustAsk && (data.unit !== undefined || unitDays !== 1) && (
          <Choice
            label={t("path-rates")}
            entries={
              isUsualUnit
                ? units
                : [...units, [String(unitDays), t("path-rates-other", { days: formatSetting(unitDays) })]]
            }
            value={String(unitDays)}
            onChange={(days) => setUnit(Number(days))}
          />
        )}
      </div>
      <p class="hint">{t("data-roles-help")}</p>
      {mustAsk ? (
        <Group class="path-exits" label={t("path-rates-question")}>
          <b>{t("path-rates-question")}</b>
          {units.map(([days, name]) => (
            <button key={days} type="button" class="preset" onClick={() => answer(Number(days))}>
              {name}
            </button>
          ))}
        </Group>
      ) : (
        <NextButton path={path} />
      )}
    </>
  );
}
