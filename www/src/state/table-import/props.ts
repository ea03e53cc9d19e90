/** The contract between the import of a table and the page that shows it. Neither imports the other. */

import type { DataSet } from "../../formats/data-set.ts";

export interface TableImportProps {
  /**
   * Called whenever a table has been read without a problem, and again after each correction that the reader makes.
   * Never called for a table that is refused, so the data set from before stays in use. The latest function is used.
   */
  onData: (data: DataSet) => void;
  /**
   * A file may be dropped anywhere on the page while the import is mounted. The import then opens the `<details>` around
   * it, which fires their `toggle` event, and scrolls into view. So keep it mounted inside a closed card.
   *
   * This counts how often the reader has removed the data set. Whenever it changes, the import stops showing the table
   * that was taken, and its "open" button takes the focus. A table that is still in question stays.
   */
  removals: number;
}
