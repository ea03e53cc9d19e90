import { expect, test, write } from "./fixtures.js";

const SIRS = `param beta = 0.5 in 0 .. 1
state S = 0.99
state I = 0.01
state R = 0
infect S -> I : beta * S * I
flow I -> R : 0.2 * I
flow R -> S : 0.02 * R`;

test("the phase plane lists its equilibria and draws paths, and the diagram finds the threshold", async ({
  page,
  open,
}) => {
  const lab = await open("#/lab");
  await write(lab, SIRS);
  const plane = page.locator("[data-card=phase]");
  await plane.getByText("Equilibria and their eigenvalues").click();
  await expect(plane.locator("li")).toContainText([/Stable spiral: S\s=\s0\.400.*period/, "Saddle"]);

  await plane.locator("canvas").click();
  await plane.getByRole("button", { name: "Draw a path" }).press("ArrowDown");
  await page.keyboard.press("Enter");
  await expect(plane.locator("canvas")).toHaveAccessibleDescription(/Path 2.*Path 1/);

  const diagram = page.locator("[data-card=bifurcation]");
  await diagram.locator("summary").first().click();
  await expect(diagram).toContainText("At beta = 0.2000, equilibria exchange their stability.");

  // The run shows only one of this switch's two outcomes.
  await write(lab, "u(0) = 1\nv(0) = 1.2\nu' = 3 / (1 + v^2) - u\nv' = 3 / (1 + u^2) - v");
  const widening = plane.getByLabel("Bring all equilibria into view");
  await expect(widening).toBeChecked();
  await widening.uncheck();

  await write(lab, "x(0) = 50\ndx/dt = x (1 - x/100) - 16");
  await expect(page.locator("[data-card=equilibria]")).toContainText(/Stable node: x\s=\s80\.0/);
  await write(lab, "x(0) = 50\ndx/dt = x (1 - x/100) - 30");
  await expect(page.locator(".problems")).toContainText("“x” falls without bound.");

  await write(lab, "x(0) = ");
  await lab.button("Python").click();
  await expect(page.locator(".doors .alert")).toContainText("Line 1");
  await write(lab, "x(0) = 1\nx' = -x");
  await expect(page.locator(".doors .alert")).toBeEmpty();
});
