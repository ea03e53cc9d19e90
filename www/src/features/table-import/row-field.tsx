/** A field for the number of a row. */

import type { VNode } from "preact";
import { NumberField, type NumberFieldProps } from "../../ui/controls/number-field.tsx";

const MAX_ROW = 99_999_999;

export function RowField({ onChange, ...field }: Omit<NumberFieldProps, "high">): VNode {
  return <NumberField {...field} high={MAX_ROW} onChange={(row) => onChange(Math.round(row))} />;
}
