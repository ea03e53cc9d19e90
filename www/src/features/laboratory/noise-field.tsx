/** The field for the strength of noise, which random runs and the filter share. */

import type { VNode } from "preact";
import { t } from "../../platform/language.ts";
import { NumberField } from "../../ui/controls/number-field.tsx";

const MAX_NOISE = 10;

export function NoiseField({ value, onChange }: { value: number; onChange: (noise: number) => void }): VNode {
  return <NumberField label={t("chance-strength")} low={0} high={MAX_NOISE} value={value} onChange={onChange} />;
}
