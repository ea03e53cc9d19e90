/** Softening in the laboratory, from a typed claim to a model that breaks it. */

import { expect, test } from "./fixtures.js";

test("a typed claim is counted, kept, and leads to a soft model that breaks it", async ({ page, open }) => {
  await open("#/lab/fishery-quota");
  const tool = page.locator("[data-card=soften]");
  const claim = tool.getByLabel("The claim as a condition");
  await tool.locator("summary").first().click();
  await tool.getByLabel("Soft models", { exact: true }).fill("20");
  await claim.fill("final(fish) > 0.1");
  await claim.press("Enter");
  await expect(tool.locator(":scope > [role=alert]")).toContainText(/The claim cannot be tried.*fish/);

  await claim.fill("0.1 < x(end) < 2");
  await claim.press("Enter");
  await tool.getByRole("button", { name: "0.1 < x(end) and x(end) < 2" }).click();
  await expect(tool.locator("[data-summary]")).toBeVisible();
  await claim.fill("final(x) > 0.1");
  await claim.press("Enter");
  await expect(tool.locator("[data-summary]")).toContainText(/held: ([4-9]|1[0-6]) of 20\./);
  await page.reload();
  await expect(claim).toHaveValue("final(x) > 0.1");

  await tool.getByText("A soft model that breaks the claim").click();
  await tool.getByRole("link", { name: "Open this model" }).click();
  await expect(page.locator(".bench .editor")).toContainText("let a = a_rigid * (1 + 0.2 * g)");
  await expect(page.locator(".bench .editor")).toContainText("# This soft model breaks the claim: final(x) > 0.1");
  await expect(page.getByRole("button", { name: /^Remove Pin 1/ })).toBeVisible();
});
