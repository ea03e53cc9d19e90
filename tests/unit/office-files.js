/** Files as Windows and its programs write them. */

import { strToU8, zipSync } from "fflate";

/** For a single-byte encoding. */
export function encoded(text, label) {
  const decoder = new TextDecoder(label);
  const codes = new Map(Array.from({ length: 256 }, (_, code) => [decoder.decode(Uint8Array.of(code)), code]));
  return Uint8Array.from(text, (character) => codes.get(character) ?? 63);
}

/** Each file is a text or bytes. */
export const zipOf = (files, options) =>
  zipSync(
    Object.fromEntries(Object.entries(files).map(([name, file]) => [name, file.buffer ? file : strToU8(file)])),
    options,
  );

/** `rows` is the XML of the second sheet's rows. The first sheet is a cover. */
export const xlsxOf = (rows, shared = []) =>
  zipOf({
    "[Content_Types].xml": "<Types/>",
    "xl/workbook.xml": `<workbook><sheets><sheet name="Cover" r:id="a"/><sheet name="List" r:id="b"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="a" Target="worksheets/sheet1.xml"/>
      <Relationship Id="b" Target="/xl/worksheets/sheet2.xml"/><Relationship Id="c" Target="sharedStrings.xml"/></Relationships>`,
    "xl/sharedStrings.xml": `<sst>${shared.map((text) => `<si>${text}</si>`).join("")}</sst>`,
    "xl/worksheets/sheet1.xml": `<worksheet><sheetData><row><c t="str"><v>Autumn term</v></c></row></sheetData></worksheet>`,
    "xl/worksheets/sheet2.xml": `<worksheet><dimension ref="A1:B3"/><sheetData>${rows}</sheetData></worksheet>`,
  });
