/** The model's diagram and equations. */

import type { VNode } from "preact";
import { Diagram } from "../../ui/model/diagram.tsx";
import { Equations } from "../../ui/model/formula.tsx";
import { stateStyles } from "./appearance.ts";
import { Card, type LabProps } from "./card.tsx";
import { RewriteAsFlows } from "./offers.tsx";

export function StructureCard({ lab }: LabProps): VNode | null {
  const shape = lab.model.shape.value;
  if (shape === undefined) return null;
  const styles = stateStyles(shape);
  return (
    <Card name="structure">
      <Diagram shape={shape} styles={styles} />
      <RewriteAsFlows lab={lab} />
      <Equations shape={shape} styles={styles} />
    </Card>
  );
}
