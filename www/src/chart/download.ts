/** A figure as a file. Pictures are drawn afresh, at one size and on white, to suit a report. */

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
  // A spreadsheet would take a heading that starts with one of these signs for a formula.
  const heading = columns.map(({ label }) => `"${label.replace(/^[=+\-@]/, "'$&").replaceAll('"', '""')}"`);
  const rows = rowsOf(columns).map((row) => row.map((value) => (Number.isFinite(value) ? String(value) : "")));
  const text = [heading, ...rows].map((row) => `${row.join(",")}\r\n`).join("");
  // Excel reads UTF-8 only after a byte-order mark.
  save(`epilab-${name}.csv`, new Blob(["\uFEFF", text], { type: "text/csv" }));
}

function downloadSvg(name: string, views: ChartView[]): void {
  save(
    `${name}.svg`,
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
