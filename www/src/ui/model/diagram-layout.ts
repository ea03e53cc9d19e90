/** Where the boxes, labels and arrows of a flow diagram go. dagre places them. */

import { Graph, layout } from "@dagrejs/dagre";
import type { ModelShape } from "../../engine/core.ts";
import type { Size } from "../still.ts";

/** Below this scale a diagram is turned upright, and if that does not help, it scrolls. */
const MIN_SCALE = 0.62;
const LOOP_WIDTH = 18;
const BARB_LENGTH = 8;
const BARB_ANGLE = 0.45;
/** Where an arrow comes from outside or leaves, it ends at a point. */
const POINT: Size = { width: 1, height: 1 };

interface Point {
  x: number;
  y: number;
}

export interface DiagramParts {
  /** The states that have an arrow. */
  states: string[];
  arrows: ModelShape["arrows"];
  stateSizes: Size[];
  labelSizes: Size[];
}

export interface DiagramLayout extends Size {
  scale: number;
  /** Top left corners, before scaling. */
  states: Point[];
  labels: Point[];
  /** The two parts of each arrow, as SVG paths. */
  shafts: string[];
  heads: string[];
}

/** `room` is the width that there is, in pixels. */
export function layOutDiagram(parts: DiagramParts, room: number, maxScale: number): DiagramLayout {
  const across = arrange(parts, "LR");
  const chosen = across.width * MIN_SCALE > room ? arrange(parts, "TB") : across;
  return { ...chosen, scale: Math.max(MIN_SCALE, Math.min(maxScale, room / chosen.width)) };
}

function arrange(
  { states, arrows, stateSizes, labelSizes }: DiagramParts,
  rankdir: string,
): Omit<DiagramLayout, "scale"> {
  const hasLoop = arrows.some(({ from, to }) => from === to);
  const graph = new Graph({ multigraph: true });
  graph.setGraph({ rankdir, nodesep: 14, edgesep: hasLoop ? 2 * LOOP_WIDTH : 10, ranksep: 44, marginx: 3, marginy: 3 });
  // Ids are numbers, so that no name of the reader's can collide with a property of an object.
  const idOf = (name: string | undefined, arrow: number): string =>
    String(name === undefined ? states.length + arrow : states.indexOf(name));
  for (const i of states.keys()) graph.setNode(String(i), { ...stateSizes[i] });
  const edges = arrows.map(({ from, to }, i) => {
    if (from === undefined || to === undefined) graph.setNode(idOf(undefined, i), { ...POINT });
    const edge = { v: idOf(from, i), w: idOf(to, i), name: String(i) };
    graph.setEdge(edge, { ...labelSizes[i], labelpos: "c", weight: from && to ? 4 : 1 });
    return edge;
  });
  layout(graph);

  const cornerOf = ({ x, y, width, height }: Point & Size): Point => ({ x: x - width / 2, y: y - height / 2 });
  const placed: (Point & Size & { points: Point[] })[] = edges.map((edge) => graph.edge(edge));
  const paths = placed.map((label, i) => {
    const { v, w } = edges[i] ?? {};
    return pathThrough(v !== undefined && v === w ? loopBetween(graph.node(v), label) : label.points);
  });
  const { width = 1, height = 1 } = graph.graph();
  return {
    width,
    height,
    states: states.map((_, i) => cornerOf(graph.node(String(i)))),
    labels: placed.map(cornerOf),
    shafts: paths.map(([shaft]) => shaft),
    heads: paths.map(([, head]) => head),
  };
}

/** From a box towards its label and back. Both are given by their centres. dagre's own loop lies under the label. */
function loopBetween(box: Point & Size, label: Point & Size): Point[] {
  const isBelow = Math.abs(label.y - box.y) > Math.abs(label.x - box.x);
  const edge = isBelow ? box.y + box.height / 2 : box.x + box.width / 2;
  const far = Math.max(edge + LOOP_WIDTH, isBelow ? label.y - label.height / 2 : label.x - label.width / 2);
  const at = (out: number, side: number): Point =>
    isBelow ? { x: box.x + side * LOOP_WIDTH, y: out } : { x: out, y: box.y + side * LOOP_WIDTH };
  return [at(edge, 0.5), at(far, 0.9), at(far, -0.9), at(edge, -0.5)];
}

/** A line with rounded corners, ending in an arrowhead. */
function pathThrough(points: Point[]): [shaft: string, head: string] {
  const first = points[0];
  const beforeLast = points.at(-2);
  const last = points.at(-1);
  if (!first || !beforeLast || !last) return ["", ""];
  const text = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;
  const halfway = (a: Point, b: Point = a): string => text({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
  const bends = points
    .slice(1, -1)
    .map((corner, i) => `L${halfway(corner, points[i])}Q${text(corner)} ${halfway(corner, points[i + 2])}`);
  const heading = Math.atan2(last.y - beforeLast.y, last.x - beforeLast.x);
  const barb = (turn: number): string =>
    text({ x: last.x - BARB_LENGTH * Math.cos(heading + turn), y: last.y - BARB_LENGTH * Math.sin(heading + turn) });
  return [`M${text(first)}${bends.join("")}L${text(last)}`, `M${barb(BARB_ANGLE)}L${text(last)}L${barb(-BARB_ANGLE)}`];
}
