/** The contract between the import of a table and the page that shows it. Neither imports the other. */

import type { TableInput } from "./table-input.ts";

export interface TableImportProps {
  input: TableInput;
  /** Which of the import's three steps to show. The page puts each in its frame, and leads from one to the next. */
  step: "table" | "period" | "counts";
}
