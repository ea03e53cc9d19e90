/** An exported page as a SCORM 1.2 package. */

import { strToU8, zipSync } from "fflate";
import { element, toXml } from "./xml.ts";

const PAGE_NAME = "index.html";
const NAMESPACES = {
  xmlns: "http://www.imsproject.org/xsd/imscp_rootv1p1p2",
  "xmlns:adlcp": "http://www.adlnet.org/xsd/adlcp_rootv1p2",
};

export interface ScormContent {
  /** The assignment's. */
  id: string;
  title: string;
  /** Epilab as one HTML file, with the assignment inside. */
  page: string;
}

function manifestOf({ id, title }: ScormContent): string {
  const heading = element("title", {}, title);
  const item = element("item", { identifier: "work", identifierref: "page" }, heading);
  const resource = element(
    "resource",
    { identifier: "page", type: "webcontent", "adlcp:scormtype": "sco", href: PAGE_NAME },
    element("file", { href: PAGE_NAME }),
  );
  return toXml(
    element(
      "manifest",
      { identifier: `epilab-${id}`, version: "1", ...NAMESPACES },
      element("metadata", {}, element("schema", {}, "ADL SCORM"), element("schemaversion", {}, "1.2")),
      element("organizations", { default: "course" }, element("organization", { identifier: "course" }, heading, item)),
      element("resources", {}, resource),
    ),
  );
}

export function scormPackage(content: ScormContent): Uint8Array<ArrayBuffer> {
  const files = { "imsmanifest.xml": strToU8(manifestOf(content)), [PAGE_NAME]: strToU8(content.page) };
  return new Uint8Array(zipSync(files));
}
