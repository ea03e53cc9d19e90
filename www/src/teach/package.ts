/** Epilab as one file with an assignment inside, made from the running page's own parts; and that file as a SCORM package. */

import { gzipSync, strToU8, zipSync } from "fflate";
import { toBase64 } from "../base64.ts";
import { type Assignment, type Embedded, titleOf } from "../classroom/assignment.ts";
import { element, toXml } from "./xml.ts";

async function fetched(address: string): Promise<Response> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response;
}

/** The single file has each part inline, and the site links to it. */
async function part(
  id: string,
  read: (response: Response) => Promise<string> = (response) => response.text(),
): Promise<string> {
  const holder = document.getElementById(id);
  const address = holder?.getAttribute("href") ?? holder?.getAttribute("src");
  return address ? read(await fetched(address)) : (holder?.textContent ?? "");
}

export async function assignmentFile(assignment: Assignment, isScorm: boolean): Promise<string> {
  const packed = async (response: Response): Promise<string> =>
    toBase64(gzipSync(new Uint8Array(await response.arrayBuffer())));
  const [style, wasm, script] = await Promise.all([part("style"), part("wasm", packed), part("script")]);
  const head = [...document.head.querySelectorAll("meta, link[rel=icon]")].map((tag) => tag.outerHTML);
  const data = JSON.stringify({ version: 1, assignment, isScorm } satisfies Embedded).replaceAll("<", "\\u003c");
  const tag = (name: string, attributes: string, text: string): string => `<${name} ${attributes}>${text}</${name}>`;
  const parts = [
    tag("style", 'id="style"', style),
    tag("script", 'id="assignment" type="application/json"', data),
    tag("script", 'id="wasm" type="application/gzip"', wasm),
    tag("script", 'id="script"', script),
  ];
  return [
    "<!doctype html>",
    `<html lang="${document.documentElement.lang}">`,
    ...head,
    "<title>Epilab</title>",
    ...parts,
  ].join("\n");
}

export async function scormPackage(assignment: Assignment): Promise<Uint8Array<ArrayBuffer>> {
  const title = element("title", {}, titleOf(assignment));
  const namespaces = {
    xmlns: "http://www.imsproject.org/xsd/imscp_rootv1p1p2",
    "xmlns:adlcp": "http://www.adlnet.org/xsd/adlcp_rootv1p2",
  };
  const manifest = element(
    "manifest",
    { identifier: `epilab-${assignment.id}`, version: "1", ...namespaces },
    element("metadata", {}, element("schema", {}, "ADL SCORM"), element("schemaversion", {}, "1.2")),
    element(
      "organizations",
      { default: "course" },
      element(
        "organization",
        { identifier: "course" },
        title,
        element("item", { identifier: "work", identifierref: "page" }, title),
      ),
    ),
    element(
      "resources",
      {},
      element(
        "resource",
        { identifier: "page", type: "webcontent", "adlcp:scormtype": "sco", href: "index.html" },
        element("file", { href: "index.html" }),
      ),
    ),
  );
  return Uint8Array.from(
    zipSync({
      "imsmanifest.xml": strToU8(toXml(manifest)),
      "index.html": strToU8(await assignmentFile(assignment, true)),
    }),
  );
}
