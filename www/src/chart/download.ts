/** A figure as a file. Pictures are drawn afresh, at one size and on white, to suit a report. */

import { toCsv } from "../csv.ts";
import { button, h, save } from "../dom.ts";
import { t } from "../i18n.ts";
import { drawChart, type Frame, printFrame, toSvg } from "./drawing.ts";
import { columnsOf, rowsOf } from "./table.ts";
import type { ChartView } from "./view.ts";

const PNG_PIXEL_RATIO = 2;

const frameFor = (views: ChartView[]): Frame => printFrame(800, views.length === 1 ? 480 : 320);

export function downloadButtons(name: string, views: ChartView[]): HTMLElement {
  const buttons = Object.entries({ CSV: downloadCsv, SVG: downloadSvg, PNG: downloadPng }).map(([format, download]) =>
    button(format, () => download(name, views), { "aria-label": t("tool-download", { format }) }),
  );
  return h("span", { class: "downloads" }, ...buttons);
}

function downloadCsv(name: string, views: ChartView[]): void {
  const columns = columnsOf(views.map((view) => view.sampled(601)));
  save(`epilab-${name}.csv`, toCsv([columns.map(({ label }) => label), ...rowsOf(columns)]));
}

function downloadSvg(name: string, views: ChartView[]): void {
  save(
    `epilab-${name}.svg`,
    new Blob(
      [
        toSvg(
          views.map((view) => view.drawing),
          frameFor(views),
        ),
      ],
      { type: "image/svg+xml" },
    ),
  );
}

function downloadPng(name: string, views: ChartView[]): void {
  const frame = frameFor(views);
  const [width, height] = [frame.width * PNG_PIXEL_RATIO, frame.height * PNG_PIXEL_RATIO];
  const [whole, part] = [h("canvas", { width, height: height * views.length }), h("canvas")];
  for (const [i, view] of views.entries()) {
    drawChart(part, view.drawing, frame, PNG_PIXEL_RATIO);
    whole.getContext("2d")?.drawImage(part, 0, i * height);
  }
  whole.toBlob((blob) => blob && save(`epilab-${name}.png`, blob));
}
