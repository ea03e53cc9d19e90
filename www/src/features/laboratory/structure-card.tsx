/** The model's diagram and equations. */

import type { VNode } from "preact";
import type { FlowsInput } from "../../state/flows.ts";
import { Diagram } from "../../ui/model/diagram.tsx";
import { Equations } from "../../ui/model/formula.tsx";
import { stateStyles } from "./appearance.ts";
import { Card, type LabProps } from "./card.tsx";
import { RewriteAsFlows } from "./offers.tsx";

export function StructureCard({ lab }: LabProps): VNode | null {
  const shape = lab.model.shape.value;
  if (shape === undefined) return null;
  const styles = stateStyles(shape);
  const run = (): FlowsInput | undefined => {
    const study = lab.study.value;
    return study && { text: study.shape.text, params: study.params, until: study.run.end.time };
  };
  return (
    <Card name="structure">
      <Diagram shape={shape} styles={styles} play={{ time: lab.playback.time, run }} />
      <RewriteAsFlows lab={lab} />
      <Equations shape={shape} styles={styles} />
    </Card>
  );
}
