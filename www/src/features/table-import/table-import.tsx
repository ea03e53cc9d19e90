/** Takes in the reader's table, in three steps: the file, the part of it to fit, and what its numbers count. */

import type { VNode } from "preact";
import type { TableImportProps } from "../../state/table-import/props.ts";
import { CountsStep } from "./counts-step.tsx";
import { PeriodStep } from "./period-step.tsx";
import { TableStep } from "./table-step.tsx";

export function TableImport({ input, step }: TableImportProps): VNode | null {
  if (step === "table") return <TableStep input={input} />;
  const source = input.source.value;
  if (source === undefined) return null;
  return step === "period" ? <PeriodStep key={source} source={source} /> : <CountsStep key={source} source={source} />;
}
