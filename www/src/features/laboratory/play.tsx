/** The one play bar that the curves, the diagram, the effective number and the phase plane all follow. */

import type { VNode } from "preact";
import { PlayBar } from "../../ui/play-bar.tsx";
import type { LabProps } from "./card.tsx";
import { drawCurves } from "./curves-card.tsx";

export function LabPlayBar({ lab }: LabProps): VNode {
  return (
    <PlayBar playback={lab.playback} drawings={() => (lab.study.value ? [drawCurves(lab, lab.study.value)] : [])} />
  );
}
