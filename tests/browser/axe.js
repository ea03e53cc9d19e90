/** What axe-core has against a page, by WCAG 2.2 AA and its own advice. */

import axe from "axe-core";

const TAGS = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];

/** Each finding in one line: by all rules but the `skipped`, and on the whole page, unless `rules` or `within` is given. */
export async function findings(page, { rules, skipped = [], within = "html" } = {}) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  return page.evaluate(
    async ([within, runOnly, rules]) => {
      const { violations } = await window.axe.run(within, {
        runOnly,
        rules,
        resultTypes: ["violations"],
        preload: false,
      });
      return violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 150)} ${failureSummary}`),
      );
    },
    [
      within,
      rules ? { type: "rule", values: rules } : { type: "tag", values: TAGS },
      Object.fromEntries(skipped.map((rule) => [rule, { enabled: false }])),
    ],
  );
}
