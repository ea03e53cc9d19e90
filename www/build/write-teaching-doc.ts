/** `node --import tsx www/build/write-teaching-doc.ts` writes `docs/teaching.md` from the English guide. */

import { writeFileSync } from "node:fs";
import { teachingDocument } from "./guide.ts";

writeFileSync("docs/teaching.md", teachingDocument("www"));
