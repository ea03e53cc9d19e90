/** What every figure offers: its model, a way back to the start, and a menu of the tools that are seldom used. */

import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { ChartSpec } from "../../../formats/figure-schema.ts";
import { labLink } from "../../../formats/lab-state.ts";
import { linkTo, type Place } from "../../../formats/link.ts";
import { fullAddress } from "../../../platform/history.ts";
import { t } from "../../../platform/language.ts";
import type { Figure } from "../../../state/figure/figure.ts";
import { labStateOf } from "../../../state/figure/to-laboratory.ts";
import { betweenMoves } from "../../../state/sliders.ts";
import { Downloads } from "../../../ui/chart/downloads.tsx";
import { LinkField } from "../../../ui/controls/copy-field.tsx";
import { type OpenTab, Tab, TabPanel } from "../../../ui/controls/tabs.tsx";
import { CrowdToggle } from "./crowd.tsx";
import { FigureEditor } from "./editor.tsx";
import { EmbedCode } from "./embed-code.tsx";
import type { FigureChart } from "./figure-chart.ts";
import { drawingsForCsv, FigureTable } from "./table.tsx";

export interface FigureContext {
  figure: Figure;
  place: Required<Place>;
  /** That of the figure's step. */
  title: string;
  /** In another page's frame there are no tools that lead elsewhere. */
  isEmbedded?: boolean;
}

interface Props extends FigureContext {
  charts: FigureChart[];
  openTab: OpenTab;
}

const hasOwnCurve = ({ kind, marks }: ChartSpec): boolean =>
  (kind === "time" || kind === "phase") && marks.some((mark) => "curve" in mark && mark.run === undefined);

export function FigureToolbar({ isInert, ...props }: Props & { isInert: boolean }): VNode {
  const { figure, openTab } = props;
  const [isMenuOpen, setIsMenuOpen] = useState(false);
  const toggleMenu = (): void => {
    // What the menu has opened would be left without the button that closes it.
    if (isMenuOpen && openTab.value !== "model") openTab.value = undefined;
    setIsMenuOpen(!isMenuOpen);
  };
  return (
    <>
      {/* biome-ignore lint/a11y/useSemanticElements: these are buttons that act, not the fields of a form. */}
      <div class="toolbar" role="group" aria-label={t("tools-label")} inert={isInert}>
        <Tab open={openTab} name="model" label={t("tool-model")} />
        <button type="button" onClick={() => figure.reset()}>
          {t("tool-reset")}
        </button>
        <button type="button" class="more" aria-expanded={isMenuOpen} onClick={toggleMenu}>
          {t("tool-more")}
        </button>
      </div>
      {isMenuOpen && <RareTools {...props} />}
    </>
  );
}

function RareTools({ figure, place, isEmbedded, charts, openTab }: Props): VNode {
  const row = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => void row.current?.scrollIntoView({ block: "nearest" }), []);
  const openLaboratory = (): void => {
    const shown = figure.model.shown.value;
    if (shown) location.assign(labLink(labStateOf(figure.spec, shown)));
  };
  return (
    <div ref={row} class="toolbar rare-tools">
      {!isEmbedded && (
        <button type="button" title={t("tool-lab-help")} onClick={openLaboratory}>
          {t("tool-lab")}
        </button>
      )}
      {charts.length > 0 && <Tab open={openTab} name="table" label={t("tool-table")} />}
      {!isEmbedded && <Tab open={openTab} name="link" label={t("tool-link")} />}
      {!isEmbedded && <Tab open={openTab} name="embed" label={t("tool-embed")} title={t("tool-embed-help")} />}
      {figure.spec.charts.some(hasOwnCurve) && (
        <button
          type="button"
          title={t("tool-pin-help")}
          aria-pressed={figure.pinned.value !== undefined}
          onClick={() => figure.togglePin()}
        >
          {t("tool-pin")}
        </button>
      )}
      <CrowdToggle figure={figure} />
      {charts.length > 0 && (
        <Downloads
          name={`${place.page}-${place.step}`}
          drawings={() => charts.map(({ drawing }) => drawing.value)}
          resampled={() => drawingsForCsv(charts)}
        />
      )}
    </div>
  );
}

/** What the toolbar's tabs open. */
export function FigureToolPanel(props: Props): VNode {
  const { figure, charts, openTab } = props;
  const panels = {
    model: <FigureEditor figure={figure} />,
    table: <FigureTable figure={figure} charts={charts} />,
    link: <FigureLink {...props} />,
    embed: <FigureLink {...props} asCode />,
  };
  return <TabPanel open={openTab} panels={panels} />;
}

function FigureLink({ figure, place, title, asCode }: FigureContext & { asCode?: boolean }): VNode {
  const link = useMemo(() => betweenMoves(figure.model.isMoving, () => linkTo(place, figure.state)), []).value;
  return asCode ? <EmbedCode link={fullAddress(link)} title={title} /> : <LinkField address={fullAddress(link)} />;
}
