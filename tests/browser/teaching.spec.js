/** What a teacher is told when things are not as they expect. */

import { compose, stored } from "./classroom.js";
import { expect, test } from "./fixtures.js";

const STILL_ILL = stored("exercise-v1.exercise");
const goTo = (page, name) => page.getByRole("link", { name }).click();

test("an edited exercise's earlier copy is labelled, and asking both is explained", async ({ page, open }) => {
  const editor = page.locator(".cm-content").first();
  await open("#/teach/write");
  await editor.fill(STILL_ILL);
  await goTo(page, "Set an assignment");
  await compose(page, "Week 1", { "Still ill": 1 });
  await goTo(page, "Write an exercise");
  await editor.fill(STILL_ILL.replace("What share", "Which share"));
  await goTo(page, "Set an assignment");
  await expect(page.getByRole("checkbox", { name: "Still ill (earlier copy)" })).toBeChecked();
  await expect(page.getByText("still asks the earlier text")).toBeVisible();
  await page.getByRole("checkbox", { name: "Still ill", exact: true }).check();
  await goTo(page, "Mark a class");
  await expect(page.getByRole("alert").filter({ hasText: "Two exercises have the id" })).toBeVisible();
});
