/** A model's flow diagram. Its boxes and labels are rendered once to be measured, and then again in their places. */

import { _typeset } from "epilab";
import type { VNode } from "preact";
import { useContext, useLayoutEffect, useRef, useState } from "preact/hooks";
import type { ModelShape } from "../../engine/core.ts";
import { groupNamed, wholesOf } from "../../engine/groups.ts";
import { hasMathFont } from "../../platform/font.ts";
import { language, t } from "../../platform/language.ts";
import type { Styles } from "../chart/styles.ts";
import { type Size, StillContext, type StillTools } from "../still.ts";
import { type DiagramLayout, layOutDiagram } from "./diagram-layout.ts";
import { type DiagramPlay, useDiagramMotion } from "./diagram-motion.ts";
import { Formula } from "./formula.tsx";

const MAX_STATES = 24;
const MAX_ARROWS = 48;
/** The sheet is laid out at this font size, and then scaled as a whole. */
const FONT_SIZE = 16;
/** Where the text around it has this size, the sheet is not enlarged. */
const USUAL_TEXT_SIZE = 14;
const NO_PLACES = { states: [], labels: [], shafts: [], heads: [] };

interface Props {
  shape: ModelShape;
  styles: Styles;
  play?: DiagramPlay;
}

/** A group is one box. */
const joinedStates = (shape: ModelShape): string[] =>
  wholesOf(shape, shape.states).filter((name) => shape.arrows.some(({ from, to }) => from === name || to === name));

/** `dead` is a word and not a symbol, so it is written in the reader's language. */
function stateMarkup(shape: ModelShape, name: string): string {
  const markup = _typeset(groupNamed(shape, name)?.general ?? name);
  return name === "dead" ? markup.replace(">dead<", `>${t("quantity-dead")}<`) : markup;
}

/** The members that an arrow joins stand above its label, and the condition of a rule below. */
function labelMarkup({ between, label, when }: ModelShape["arrows"][number]): string {
  const condition = when && `<mtext>${t("diagram-when")}&nbsp;</mtext>${when}`;
  const rows = [between, label, condition].flatMap((row) => (row ? `<mtr><mtd>${row}</mtd></mtr>` : []));
  return rows.length > 1 ? `<mtable>${rows.join("")}</mtable>` : label;
}

export function Diagram({ shape, styles, play }: Props): VNode {
  const still = useContext(StillContext);
  const { arrows, equations } = shape;
  const states = wholesOf(shape, shape.states);
  const sentences = arrows.map(({ kind, from = "", to = "" }) =>
    t(from === to && kind !== "set" ? "groups-within" : `diagram-${from && to ? kind : to ? "in" : "out"}`, {
      from,
      to,
    }),
  );
  let content: VNode;
  if (arrows.length === 0 || states.length > MAX_STATES || arrows.length > MAX_ARROWS) {
    content = (
      <p class="hint">{t(arrows.length === 0 && equations.length > 0 ? "diagram-none" : "diagram-too-large")}</p>
    );
  } else {
    content = still ? (
      <StillSheets shape={shape} styles={styles} still={still} />
    ) : (
      <MeasuredSheet shape={shape} styles={styles} play={play} />
    );
  }
  return (
    <epi-diagram role="img" tabIndex={0} aria-label={`${t("diagram-label")} ${sentences.join(" ")}`}>
      {content}
    </epi-diagram>
  );
}

function MeasuredSheet({ shape, styles, play }: Props): VNode {
  const box = useRef<HTMLDivElement>(null);
  const [measured, setMeasured] = useState<{ shape: ModelShape; layout: DiagramLayout }>();
  const isPlayed = useDiagramMotion(box, play);
  useLayoutEffect(() => {
    const element = box.current;
    if (element === null) return;
    const sizesOf = (selector: string): Size[] =>
      [...element.querySelectorAll<HTMLElement>(selector)].map((part) => ({
        width: part.offsetWidth,
        height: part.offsetHeight,
      }));
    let laidOutFor = "";
    const layOut = (): void => {
      const room = element.clientWidth;
      const maxScale = Number.parseFloat(getComputedStyle(element).fontSize) / USUAL_TEXT_SIZE;
      if (room === 0 || laidOutFor === `${room} ${maxScale}`) return;
      laidOutFor = `${room} ${maxScale}`;
      const sizes = { stateSizes: sizesOf(".state"), labelSizes: sizesOf(".rate") };
      const parts = { states: joinedStates(shape), arrows: shape.arrows, ...sizes };
      setMeasured({ shape, layout: layOutDiagram(parts, room, maxScale) });
    };
    // At once, so that the page has its full height before it is scrolled to a step.
    layOut();
    let frame = 0;
    const resizing = new ResizeObserver(() => {
      frame = requestAnimationFrame(layOut);
    });
    resizing.observe(element);
    return () => {
      resizing.disconnect();
      cancelAnimationFrame(frame);
    };
  }, [shape, hasMathFont.value, language.value]);
  // Another shape's layout has no places for this one's parts. Only its size is kept, so that the page holds still.
  const layout = measured && (measured.shape === shape ? measured.layout : { ...measured.layout, ...NO_PLACES });
  return (
    <div ref={box}>
      <Sheet shape={shape} styles={styles} layout={layout} isPlayed={isPlayed} />
    </div>
  );
}

/** One for a phone and one for a laptop. The styles show the one that fits. */
function StillSheets({ shape, styles, still }: Props & { still: StillTools }): VNode {
  const states = joinedStates(shape);
  const inPixels = ({ width, height }: Size): Size => ({ width: width * FONT_SIZE, height: height * FONT_SIZE });
  // The paddings are those of `model.css`.
  const stateSizes = states.map((name) => {
    const { width } = still.measureMath(stateMarkup(shape, name));
    return inPixels({ width: 1.15 * Math.max(2.4, width + 1.2), height: 1.15 * 2.1 });
  });
  const labelSizes = shape.arrows.map((arrow) => {
    const { width, height } = still.measureMath(labelMarkup(arrow));
    return inPixels({ width: width + 0.5, height: height + 0.2 });
  });
  const parts = { states, arrows: shape.arrows, stateSizes, labelSizes };
  return (
    <>
      {Object.entries(still.widths).map(([name, room]) => (
        <div key={name} class={`when-${name}`}>
          <Sheet shape={shape} styles={styles} layout={layOutDiagram(parts, room, name === "wide" ? 1.18 : 1.03)} />
        </div>
      ))}
    </>
  );
}

function Sheet({
  shape,
  styles,
  layout,
  isPlayed,
}: Props & { layout: DiagramLayout | undefined; isPlayed?: boolean }): VNode {
  const { width = 0, height = 0, scale = 1 } = layout ?? {};
  const at = (corner?: { x: number; y: number }): string | undefined =>
    corner && `left: ${corner.x}px; top: ${corner.y}px`;
  const infected = wholesOf(shape, shape.infected);
  const roles = shape.arrows.map(({ kind, from = "", to = "" }) =>
    kind === "flow" && (infected.includes(from) || infected.includes(to)) ? "transfer" : kind,
  );
  return (
    <div class="sheet-frame" style={`width: ${width * scale}px; height: ${height * scale}px`}>
      <div
        class={isPlayed ? "sheet played" : "sheet"}
        style={`font-size: ${FONT_SIZE}px; width: ${width}px; height: ${height}px; scale: ${scale}`}
      >
        <svg aria-hidden="true">
          {roles.map((role, i) => (
            <path key={i} class={role} d={layout?.shafts[i]?.concat(layout.heads[i] ?? "")} />
          ))}
          {isPlayed &&
            shape.arrows.map(({ from, to = from }, i) => (
              <path key={`stream ${i}`} class={`stream q-${styles.get(to ?? "")?.color}`} d={layout?.shafts[i]} />
            ))}
        </svg>
        {joinedStates(shape).map((name, i) => (
          <div
            key={name}
            class={`state q-${styles.get(name)?.color}`}
            style={at(layout?.states[i])}
            data-infected={infected.includes(name) ? "" : undefined}
          >
            {isPlayed && <span class="level" data-state={name} />}
            <Formula markup={stateMarkup(shape, name)} styles={styles} />
          </div>
        ))}
        {shape.arrows.map((arrow, i) => (
          <div key={i} class={`rate ${roles[i]}`} style={at(layout?.labels[i])}>
            <Formula markup={labelMarkup(arrow)} styles={styles} isCompact />
          </div>
        ))}
      </div>
    </div>
  );
}
