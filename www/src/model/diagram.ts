/** A model's flow diagram. dagre places the boxes and the arrows' labels. */

import { Graph, layout } from "@dagrejs/dagre";
import { _typeset } from "epilab";
import { h } from "../dom.ts";
import { t } from "../i18n.ts";
import { math, type Outline, type Styles } from "./math.ts";

const [MOST_STATES, MOST_ARROWS] = [24, 48];
/** Sizes are in pixels at this font size. The whole is then scaled to fit. */
const FONT_SIZE = 16;
/** Below this the diagram scrolls instead. */
const LEAST_SCALE = 0.62;

interface Point {
  x: number;
  y: number;
}
type Box = Point & { width: number; height: number };

export class Diagram extends HTMLElement {
  #model: [Outline, Styles] | undefined;
  #drawnFor = "";
  readonly #resizing = new ResizeObserver(() => requestAnimationFrame(() => this.#draw()));

  /** Draws at once, so that the page has its full height before it is scrolled to a step. */
  connectedCallback(): void {
    Object.assign(this, { role: "img", tabIndex: 0 });
    this.#resizing.observe(this);
    this.#draw();
    addEventListener("epilab-font", this.#redraw);
  }

  disconnectedCallback(): void {
    this.#resizing.disconnect();
    removeEventListener("epilab-font", this.#redraw);
  }

  readonly #redraw = (): void => {
    this.#drawnFor = "";
    this.#draw();
  };

  show(outline: Outline, styles: Styles): void {
    if (outline === this.#model?.[0]) return;
    [this.#model, this.#drawnFor] = [[outline, styles], ""];
    const ends = outline.arrows.map(({ kind, from = "", to = "" }) =>
      t(`diagram-${from && to ? kind : to ? "in" : "out"}`, { from, to }),
    );
    this.ariaLabel = `${t("diagram-label")} ${ends.join(" ")}`;
    this.#draw();
  }

  #draw(): void {
    const [room, grown] = [this.clientWidth, Number.parseFloat(getComputedStyle(this).fontSize) / 14];
    if (this.#model === undefined || room === 0 || `${room} ${grown}` === this.#drawnFor) return;
    this.#drawnFor = `${room} ${grown}`;
    const [outline, styles] = this.#model;
    if (outline.arrows.length === 0 || outline.states.length > MOST_STATES || outline.arrows.length > MOST_ARROWS) {
      this.replaceChildren(
        h(
          "p",
          { class: "hint" },
          t(outline.arrows.length === 0 && outline.equations.length > 0 ? "diagram-none" : "diagram-too-large"),
        ),
      );
      return;
    }

    const sheet = h("div", { class: "sheet", style: `font-size: ${FONT_SIZE}px` });
    this.replaceChildren(sheet);
    const across = arrange(sheet, outline, styles, "LR");
    const size = across.width * LEAST_SCALE > room ? arrange(sheet, outline, styles, "TB") : across;
    const scale = Math.max(LEAST_SCALE, Math.min(grown, room / size.width));
    Object.assign(sheet.style, { width: `${size.width}px`, height: `${size.height}px`, zoom: scale });
  }
}

customElements.define("epi-diagram", Diagram);

/** Fills the sheet, and gives its size. */
function arrange(
  sheet: HTMLElement,
  { arrows, states, infected }: Outline,
  styles: Styles,
  rankdir: string,
): { width: number; height: number } {
  const joined = states.filter((name) => arrows.some(({ from, to }) => from === name || to === name));
  const boxes = joined.map((name) =>
    h(
      "div",
      { class: `state q-${styles.get(name)?.color}`, "data-infected": infected.includes(name) },
      math(_typeset(name), styles),
    ),
  );
  const role = ({ kind, from = "", to = "" }: Outline["arrows"][number]): string =>
    kind === "flow" && (infected.includes(from) || infected.includes(to)) ? "transfer" : kind;
  const labels = arrows.map((arrow) => h("div", { class: `rate ${role(arrow)}` }, math(arrow.label, styles, false)));
  sheet.replaceChildren(...boxes, ...labels);

  const graph = new Graph({ multigraph: true }).setGraph({
    rankdir,
    nodesep: 14,
    edgesep: 10,
    ranksep: 44,
    marginx: 3,
    marginy: 3,
  });
  const sizeOf = (element?: HTMLElement): object => ({
    width: element?.offsetWidth ?? 1,
    height: element?.offsetHeight ?? 1,
  });
  // Ids are numbers, so that no name of the reader's can collide with a property of an object.
  const idOf = (name: string | undefined, arrow: number): string =>
    String(name === undefined ? joined.length + arrow : joined.indexOf(name));
  for (const [i, box] of boxes.entries()) graph.setNode(String(i), sizeOf(box));
  const edges = arrows.map(({ from, to }, i) => {
    if (from === undefined || to === undefined) graph.setNode(idOf(undefined, i), sizeOf());
    const edge = { v: idOf(from, i), w: idOf(to, i), name: String(i) };
    graph.setEdge(edge, { ...sizeOf(labels[i]), labelpos: "c", weight: from && to ? 4 : 1 });
    return edge;
  });
  layout(graph);

  const place = (element: HTMLElement | undefined, { x, y, width, height }: Box): void => {
    element?.setAttribute("style", `left: ${x - width / 2}px; top: ${y - height / 2}px`);
  };
  for (const [i, box] of boxes.entries()) place(box, graph.node(String(i)));
  const paths = edges.map((edge, i) => {
    const found: Box & { points: Point[] } = graph.edge(edge);
    place(labels[i], found);
    return `<path class="${labels[i]?.classList[1]}" d="${pathThrough(found.points)}"/>`;
  });
  sheet.insertAdjacentHTML("afterbegin", `<svg>${paths.join("")}</svg>`);
  const { width = 1, height = 1 } = graph.graph();
  return { width, height };
}

/** A line with rounded corners, ending in an arrowhead. */
function pathThrough(points: Point[]): string {
  const text = ({ x, y }: Point): string => `${x} ${y}`;
  const [first, before, last] = [points[0], points.at(-2), points.at(-1)];
  if (!first || !before || !last) return "";
  const middle = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
  const bends = points
    .slice(1, -1)
    .map(
      (corner, i) =>
        `L${text(middle(points[i] ?? corner, corner))}Q${text(corner)} ${text(middle(corner, points[i + 2] ?? corner))}`,
    );
  const heading = Math.atan2(last.y - before.y, last.x - before.x);
  const barb = (turn: number): Point => ({
    x: last.x - 8 * Math.cos(heading + turn),
    y: last.y - 8 * Math.sin(heading + turn),
  });
  return `M${text(first)}${bends.join("")}L${text(last)}M${text(barb(0.45))}L${text(last)}L${text(barb(-0.45))}`;
}
