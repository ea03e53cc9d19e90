/** The school table, saved in many ways. */

import { readFileSync } from "node:fs";
import { inProject } from "./fixtures.js";

export const plain = readFileSync(inProject("tests/reference/school-1978.csv"), "utf8");
const rows = plain
  .trim()
  .split("\n")
  .slice(1)
  .map((line) => line.split(",").map(Number));
export const [days, ill] = [0, 1].map((column) => rows.map((row) => row[column]));

export const SCHOOL_MODEL = `param beta = 0.0016 in 0 .. 0.005
param gamma = 0.3 in 0 .. 1.5
state S = 762
state I = 1
infected I
infect S -> I : beta * S * I
flow I -> : gamma * I`;

export const workbook = (name) => readFileSync(inProject(`tests/tables/${name}.xlsx`));
export const dateOf = (day, language, options) =>
  new Date(Date.UTC(1978, 0, 21 + day)).toLocaleDateString(language, { timeZone: "UTC", ...options });
export const lines = (line) => rows.map(([day, count]) => line(day, count));

const letters1251 = new TextDecoder("windows-1251").decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
const windows1251 = (text) => Buffer.from([...text].map((letter) => letters1251.indexOf(letter)));
const utf16 = (text) => Buffer.from(text, "utf16le");
const saved = (head, line, foot = []) => [...head, ...lines(line), ...foot].join("\r\n");

export const russian = windows1251(
  saved(["Грипп в школе;", ";", "Дата;Больные"], (day, count) => `${dateOf(day, "ru")};${count},0`, ["Итого;1 536"]),
);

export const forms = {
  "as it is": Buffer.from(plain),
  "as pasted": plain.replaceAll(",", "\t"),
  "as an ArrayBuffer": new TextEncoder().encode(plain).buffer,
  "with a byte-order mark": Buffer.from(`\ufeff${plain}`),
  "as Excel's Unicode text": utf16(`\ufeff${saved(["day\tinfected"], (day, count) => `${day}\t${count}`)}`),
  "in big-endian UTF-16 with no mark": utf16(plain).swap16(),
  "by a Russian Excel": russian,
  "with a sep line": `sep=;\n${plain.replaceAll(",", ";")}`,
  "with no header": plain.slice(plain.indexOf("\n")),
  "with an empty last column and mixed line ends": plain.replaceAll("\n", ",\n").replaceAll("5,\n", "5,\r\n\r"),
  "with American dates": saved(["date,ill"], (day, count) => `${dateOf(day, "en-US")},${count}`),
  "newest first, in Ukrainian": lines((day, count) => `${dateOf(day, "uk", { dateStyle: "long" })}\t${count}`)
    .reverse()
    .join("\n"),
  "with dates across": `Region,${days.map((day) => dateOf(day, "en-GB"))}\nSchool,${ill}`,
  "with days across": `day,${days}\ninfected,${ill}`,
  "as a workbook": workbook("plain"),
  "as a report with several sheets": workbook("report"),
  "as a workbook with dates from 1904": workbook("across-1904"),
};
