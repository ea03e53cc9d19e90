/** A figure's still picture: its own views as HTML, with each chart as SVG in place of a canvas. */

import { render } from "preact-render-to-string";
import { FigureView } from "../../src/features/lesson/figure/figure.tsx";
import type { Still } from "../../src/formats/content.ts";
import type { FigureSpec } from "../../src/formats/figure-schema.ts";
import type { Place } from "../../src/formats/link.ts";
import { escapeXml } from "../../src/formats/xml.ts";
import { t } from "../../src/platform/language.ts";
import type { Figure } from "../../src/state/figure/figure.ts";
import type { Drawing } from "../../src/ui/chart/drawing.ts";
import { type Frame, toSvg } from "../../src/ui/chart/plot.ts";
import { type Size, StillContext, type StillTools } from "../../src/ui/still.ts";

/** A figure's width in pixels: on a phone of 390, and on a laptop of 1366 by 768. */
const WIDTHS = { narrow: 358, wide: 780 };
/** No font is at hand to measure. This is the mean width of a letter, in ems. */
const LETTER_WIDTH = 0.56;

type ChartSize = Omit<Frame, "palette">;

/** The sizes that `chart.css` and `crowd.css` give a chart on those two screens. On others the picture is scaled. */
function chartSizes({ charts, stacked, panels, crowd }: FigureSpec): Record<keyof typeof WIDTHS, ChartSize> {
  const isAlone = charts.length === 1;
  const underPanel = panels.length > 0 ? 224 : undefined;
  if (crowd) {
    return {
      narrow: { width: WIDTHS.narrow, height: underPanel ?? (isAlone ? 200 : 192), fontSize: 12 },
      wide: { width: 421, height: underPanel ?? (isAlone ? 496 : 232), fontSize: 13 },
    };
  }
  const wideHeight = isAlone ? 464 : stacked ? 244 : 432;
  return {
    narrow: { width: WIDTHS.narrow, height: underPanel ?? (isAlone ? 248 : 192), fontSize: 12 },
    wide: { width: isAlone || stacked ? WIDTHS.wide : 383, height: underPanel ?? wideHeight, fontSize: 13 },
  };
}

function svgOf(drawing: Drawing, size: ChartSize, colors: Record<string, string>): string {
  const palette = (name: string): string => colors[name] ?? "#000000";
  const svg = toSvg([drawing], { ...size, palette }, (text) => text.length * LETTER_WIDTH * size.fontSize);
  // The picture must follow the reader's theme, and takes its font from the page.
  const names = new Map(Object.entries(colors).map(([name, color]) => [color, name]));
  // Any other colour is a map's shade, which lies between the paper and the colour of x.
  const redOf = (name: string): number => Number.parseInt(palette(name).slice(1, 3), 16);
  const asShade = (red: string): string => {
    const share = (redOf("paper") - Number.parseInt(red, 16)) / (redOf("paper") - redOf("x"));
    return `fill="var(--x)" fill-opacity="${share.toFixed(2)}" shape-rendering="crispEdges"`;
  };
  return svg
    .replace(/#[0-9a-f]{6}\b/gi, (color) =>
      names.has(color.toLowerCase()) ? `var(--${names.get(color.toLowerCase())})` : color,
    )
    .replace(/fill="#([0-9a-f]{2})[0-9a-f]{4}"/gi, (_, red: string) => asShade(red))
    .replace(/ (font-family="[^"]*"|opacity="1")/g, "")
    .replace(/>\s+/g, ">")
    .replace(/\s+</g, "<");
}

/** A fraction's two halves stand one above the other, and an index is small. */
function measureMath(markup: string): Size {
  const letters = [...markup.replace(/<[^>]*>/g, "")].length;
  const hasFraction = markup.includes("<mfrac");
  return { width: 0.68 * letters * (hasFraction ? 0.6 : 1), height: hasFraction ? 1.7 : 1.2 };
}

/** In the present language. */
export function stillOf(figure: Figure, place: Required<Place>, colors: Record<string, string>): Still {
  const tools: StillTools = {
    widths: WIDTHS,
    measureMath,
    drawChart(drawing) {
      const label = escapeXml(t("still-chart-label", { x: drawing.x.label, y: drawing.y.label }));
      const pictures = Object.entries(chartSizes(figure.spec)).map(
        ([screen, size]) =>
          `<div class="when-${screen}" role="img" aria-label="${label}">${svgOf(drawing, size, colors)}</div>`,
      );
      return pictures.join("");
    },
  };
  const html = render(
    <StillContext.Provider value={tools}>
      <FigureView figure={figure} place={place} title="" />
    </StillContext.Provider>,
  );
  // Its ids would clash with those of the page around it, and only its inert controls use them.
  const content = html.replace(/ (id|for|aria-describedby)="[^"]*"/g, "");
  const [, beforeMessage, afterMessage] =
    /^<epi-figure[^>]*>(.*<p class="message" role="status">).*?(<\/p>.*)<\/epi-figure>$/s.exec(content) ?? [];
  if (beforeMessage === undefined || afterMessage === undefined)
    throw new Error("A figure has no line for its message.");
  return { beforeMessage, afterMessage };
}
