/** The guided path, from a table's file to a fit. Its logic is tested in `unit/fit-path.test.js`. */

import { download, expect, expectClose, test } from "./fixtures.js";
import { plain, russian, workbook } from "./table-files.js";
import { isoDay, regions, WAVE_DAYS, wideTotals } from "./waves.js";

function pathOf(page) {
  const root = page.locator("[data-card=data]");
  const cells = (row) => [...row.children].map((cell) => cell.textContent).join("|");
  const transferOf = ([name, bytes]) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([typeof bytes === "string" ? bytes : new Uint8Array(bytes)], name));
    return transfer;
  };
  return {
    root,
    step: (name) => root.locator(`[data-path-step=${name}]`),
    current: root.locator("[aria-current=step]"),
    question: root.locator(".table-question [role=alert]"),
    r0: root.locator(".fit-r0 data"),
    button: (name) => root.getByRole("button", { name }).first(),
    grip: (name) => root.getByRole("slider", { name }),
    drop: async (name, bytes, target = "h1") =>
      page
        .locator(target)
        .dispatchEvent("drop", { dataTransfer: await page.evaluateHandle(transferOf, [name, bytes]) }),
    /** Waits until the preview's row, counted from the header's 0, holds these cells. */
    shows: (row, text) => expect.poll(() => root.locator(".table-preview tr").nth(row).evaluate(cells)).toBe(text),
  };
}

test("300 regions' running totals give the true R0 of one second wave in eight actions", async ({ page, open }) => {
  await open("#/lab");
  const path = pathOf(page);
  const region = regions[216];
  const dragOverSecondWave = async () => {
    await expect(path.root.locator(".path")).toHaveAttribute("aria-busy", "false");
    const [first, last] = await Promise.all(["Start", "End"].map((end) => path.grip(end).boundingBox()));
    const y = first.y - 10;
    await page.mouse.move((first.x + last.x + first.width) / 2 + 4, y);
    await page.mouse.down();
    await page.mouse.move(last.x + 30, y, { steps: 3 });
    await page.mouse.up();
  };
  const actions = [
    () => path.drop("confirmed.csv", wideTotals(), ".cm-content"),
    () => path.root.getByLabel("Find in “Region”").fill(region.name),
    dragOverSecondWave,
    () => path.button("Next").click(),
    () => path.button("Next").click(),
    () => path.root.getByRole("textbox", { name: "Population" }).fill(String(region.population)),
    () => page.keyboard.press("Enter"),
  ];
  expect(actions.length).toBeLessThanOrEqual(8);
  for (const action of actions) await action();
  expectClose(Number(await path.r0.getAttribute("value", { timeout: 20_000 })), region.r0s[1], 0.02);
  await expect(path.step("period")).toContainText(/Region 217.*May \d, 2021 – Aug 28, 2021/);
  const csv = String(await download(page, path.button("Download as CSV")));
  expect(csv).toContain(`"${isoDay(WAVE_DAYS + 30)}",`);

  // The draft keeps the choices, and its period can still be narrowed, here by keyboard.
  const before = await path.r0.getAttribute("value");
  await page.reload();
  await expect(path.r0).toHaveAttribute("value", before, { timeout: 20_000 });
  await path.button("Place and period").click();
  await path.grip("End").press("PageDown");
  await expect(path.root.getByLabel("to", { exact: true })).toHaveValue("2021-08-21");
  await expect(path.r0).not.toHaveAttribute("value", before, { timeout: 20_000 });
});

test("a total's rises come into sight, and a held rate is asked for in days", async ({ page, open }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await open("#/lab");
  const path = pathOf(page);
  await path.root.locator("summary").click();
  const rows = Array.from({ length: 15 }, (_, day) => `${isoDay(day)},${Math.round(1000 * Math.exp(0.2 * day))}`);
  const buffer = Buffer.from(["date,Total_Cases", ...rows].join("\n"));
  await path.root.locator("input[type=file]").setInputFiles({ name: "rise.csv", mimeType: "text/csv", buffer });
  await expect(path.current).toContainText("“Total_Cases” is a running total, from 1000 to 16445");
  await expect(path.root.locator(".period canvas").first()).toBeInViewport({ ratio: 1 });
  await path.button("Next").click();
  await path.button("Next").click();
  await path.root.getByRole("textbox", { name: "Population" }).fill("80 million");
  await page.keyboard.press("Enter");
  await path.button("Say how long the infection lasts").click({ timeout: 20_000 });
  await expect(path.root.getByLabel("How many days is a person infectious?")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(path.root.locator(".hold-question")).toContainText("Type a length of time");
  await page.keyboard.type("1/11\n");
  expectClose(Number(await path.r0.getAttribute("value", { timeout: 20_000 })), 1 + 0.2 * 11, 0.02);
  await expect(path.root.locator(".fit-verdict")).toContainText("an infectious period of 11 days");
});

test("files are drawn at once, can be read otherwise, or name their fault @both", async ({ page, open }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open("#/lab");
  const path = pathOf(page);
  await path.drop("школа.csv", [...russian]);
  await expect(path.grip("End")).toHaveAttribute("aria-valuetext", "Feb 4, 1978");
  await expect(path.grip("End")).toBeInViewport();
  await path.button("школа.csv").click();
  await path.shows(3, "Jan 24, 1978|25");
  await path.root.getByText("Read as: Windows-1251 · semicolons · decimal comma").press("Enter");
  await path.root.getByLabel("Encoding").selectOption("UTF-8");
  await expect(path.question).toContainText("not valid UTF-8");
  await path.button("Detect everything again").click();
  await path.shows(-1, "Feb 4, 1978|4");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);

  await path.drop("report.xlsx", [...workbook("report")]);
  await expect(path.step("table")).toContainText("report.xlsx");
  await expect(path.grip("End")).toBeVisible();
  await path.drop("old.xls", [0xd0, 0xcf, 0x11, 0xe0]);
  await expect(path.question).toContainText("old Excel file");
  await path.drop("huge.csv", 20_000_001);
  await expect(path.question).toContainText("larger than 20 MB");
  await path.button("Go back to “report.xlsx”").click();
  await expect(path.grip("End")).toHaveAttribute("aria-valuetext", "Feb 4, 1978");
});

test("typed cells are asked about in place, by keyboard, and outlive a change of language", async ({ page, open }) => {
  await open("#/lab");
  const path = pathOf(page);
  await path.root.locator("summary").click();
  const text = "date\tcases\n01/02/2024\t3\n03/02/2024\t25\n02/02/2024\t6";
  await path.root.locator("textarea").fill(text);
  await path.button("Day first").press("Enter");
  await expect(path.question).toContainText("Feb 2, 2024, in row 4");
  await expect(path.root.locator(".table-question")).toBeFocused();
  await page.locator(".masthead select").selectOption("ru");
  await expect(path.question).toContainText("2 февр. 2024");
  await expect(path.root.locator("textarea")).toHaveValue(text);
  await path.root.locator(".table-answers button").first().press("Enter");
  await path.button("Далее").press("Enter");
  await expect(path.current.locator("h3")).toBeFocused();
  await expect(path.root.locator("[data-end=to]")).toHaveAttribute("aria-valuetext", /^3 февр/);

  // A spreadsheet copies a picture along with its cells. These are too many for the box.
  await path.step("table").getByRole("button").click();
  await path.root.locator("textarea").evaluate(
    (element, cells) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", cells);
      clipboardData.items.add(new File(["a picture"], "cells.png"));
      element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
    },
    plain.padEnd(60_000, "\n"),
  );
  await expect(path.root.locator("[data-end=to]")).toHaveAttribute("aria-valuetext", "14");
});
