/** Takes in a student's table. So far: pasted text with commas, a header, and time in the first column. */

import { h, setText } from "../dom.ts";
import { t } from "../i18n.ts";
import { type DataSet, readDataSet } from "./data.ts";

export function tableInput(take: (data: DataSet) => void): HTMLElement {
  const area = h("textarea", { rows: 2, "aria-label": t("table-paste"), placeholder: t("table-paste") });
  const alert = h("p", { class: "alert", role: "alert" });
  area.addEventListener("input", () => {
    const [names = [], ...rows] = area.value
      .trim()
      .split("\n")
      .map((line) => line.split(","));
    const [time, ...columns] = names.map((name, i) => ({
      name,
      values: rows.map((row) => (row[i] ? Number(row[i]) : null)),
    }));
    const data = readDataSet({ name: t("table-pasted"), timeLabel: time?.name, t: time?.values, columns });
    setText(alert, data ? "" : t("table-error-no-numbers"));
    if (data) take(data);
  });
  return h("div", { class: "table-input" }, area, alert);
}
