/** Charts as a file. Pictures are drawn afresh, at one size and on white, to suit a report. */

import type { VNode } from "preact";
import { type CsvCell, toCsv } from "../../formats/csv.ts";
import { isoDate, momentAt } from "../../platform/dates.ts";
import { saveFile, saveText } from "../../platform/files.ts";
import { decimalMark, t } from "../../platform/language.ts";
import { lateModules } from "../../state/solver.ts";
import { columnsOf, rowsOf } from "./columns.ts";
import type { Drawing } from "./drawing.ts";
import { paletteOf } from "./palette.ts";
import { CHART_FONT, type Frame, paintChart, toSvg } from "./plot.ts";

const PNG_PIXEL_RATIO = 2;

function frameFor(drawings: Drawing[]): Frame {
  return { width: 800, height: drawings.length === 1 ? 480 : 320, fontSize: 15, palette: paletteOf("light") };
}

function saveCsv(name: string, drawings: Drawing[]): void {
  const columns = columnsOf(drawings);
  const cell = (value: number | undefined, column: number): CsvCell => {
    const calendar = columns[column]?.calendar;
    return calendar && value !== undefined ? isoDate(momentAt(calendar, value)) : value;
  };
  const rows = rowsOf(columns).map((row) => row.map(cell));
  saveText(name, toCsv([columns.map(({ label }) => label), ...rows], decimalMark.value), "text/csv");
}

async function saveSvg(name: string, drawings: Drawing[]): Promise<void> {
  await lateModules.files.load();
  const frame = frameFor(drawings);
  const ruler = document.createElement("canvas").getContext("2d");
  if (ruler) ruler.font = `${frame.fontSize}px ${CHART_FONT}`;
  const measure = (text: string): number => ruler?.measureText(text).width ?? 0;
  saveText(name, toSvg(drawings, frame, measure), "image/svg+xml");
}

function savePng(name: string, drawings: Drawing[]): void {
  const frame = frameFor(drawings);
  const partHeight = frame.height * PNG_PIXEL_RATIO;
  const part = document.createElement("canvas");
  const whole = document.createElement("canvas");
  whole.width = frame.width * PNG_PIXEL_RATIO;
  whole.height = partHeight * drawings.length;
  for (const [i, drawing] of drawings.entries()) {
    paintChart(part, drawing, frame, PNG_PIXEL_RATIO);
    whole.getContext("2d")?.drawImage(part, 0, i * partHeight);
  }
  whole.toBlob((blob) => blob && saveFile(name, blob));
}

interface Props {
  /** For the files' names. */
  name: string;
  drawings: () => Drawing[];
  /** The charts at other points than those that are drawn, for the CSV. It gives nothing if that failed. */
  resampled?: () => Promise<Drawing[] | undefined>;
}

export function Downloads({ name, drawings, resampled }: Props): VNode {
  const actions = {
    CSV: async () => saveCsv(`epilab-${name}.csv`, (await resampled?.()) ?? drawings()),
    SVG: () => saveSvg(`epilab-${name}.svg`, drawings()),
    PNG: () => savePng(`epilab-${name}.png`, drawings()),
  };
  return (
    <span class="downloads">
      {Object.entries(actions).map(([format, save]) => (
        <button key={format} type="button" aria-label={t("tool-download", { format })} onClick={save}>
          {format}
        </button>
      ))}
    </span>
  );
}
