/** `node --import tsx www/build/write-language-doc.ts` writes the tables of `docs/language.md` from the page's help. */

import { writeFileSync } from "node:fs";
import { read } from "./files.ts";
import { readHelp, withHelpTables } from "./help.ts";
import { ORIGINAL } from "./passages.ts";

const PATH = "docs/language.md";

writeFileSync(PATH, withHelpTables(read(PATH), readHelp("www", ORIGINAL)));
