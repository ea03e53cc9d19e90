/** One chart with its own table and downloads, as the laboratory and exercises show it. */

import { type ReadonlySignal, useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { language, t } from "../../platform/language.ts";
import type { SliderTarget } from "../../state/sliders.ts";
import { Tab, TabPanel, useOpenTab } from "../controls/tabs.tsx";
import { Chart } from "./chart.tsx";
import { descriptionOf } from "./description.ts";
import { Downloads } from "./downloads.tsx";
import type { Drawing } from "./drawing.ts";
import type { OnPick } from "./picker.tsx";
import type { Layout } from "./plot.ts";
import { ChartTable } from "./table.tsx";

interface Props {
  /** For the names of its downloads. */
  name: string;
  drawing: Drawing;
  model?: SliderTarget;
  time?: ReadonlySignal<number | undefined>;
  onPick?: OnPick;
}

export function ChartWithTools({ name, drawing, model, time, onPick }: Props): VNode {
  const layout = useSignal<Layout | undefined>(undefined);
  const latest = useSignal(drawing);
  latest.value = drawing;
  const openTab = useOpenTab();
  const isOpen = openTab.value !== undefined;
  // The table is too slow to follow each move of a slider.
  const tabled = useRef(drawing);
  if (!model?.isMoving.value) tabled.current = drawing;
  const range = isOpen ? layout.value?.x : undefined;
  const table = useMemo(
    () => <ChartTable drawings={[tabled.current]} descriptions={range ? [descriptionOf(tabled.current, range)] : []} />,
    [tabled.current, range, language.value],
  );
  return (
    <epi-chart class={isOpen ? "open" : undefined}>
      <Chart drawing={latest} layout={layout} model={model} time={time} onPick={onPick} />
      <div class="toolbar">
        <Tab open={openTab} name="table" label={t("tool-table")} />
        <Downloads name={name} drawings={() => [drawing]} />
      </div>
      <TabPanel open={openTab} panels={{ table }} />
    </epi-chart>
  );
}
