/** Epilab as one file with an assignment inside, and that file as a SCORM package. */

import { strToU8, zipSync } from "fflate";
import { type Assignment, type Embedded, titleOf } from "../classroom/assignment.ts";
import { copyOfEpilab } from "../offline/copy.ts";
import { element, toXml } from "./xml.ts";

export const assignmentFile = (assignment: Assignment, isScorm: boolean): Promise<string> =>
  copyOfEpilab({ version: 1, assignment, isScorm } satisfies Embedded);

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
