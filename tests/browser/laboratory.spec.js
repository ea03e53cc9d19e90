import { readFileSync } from "node:fs";
import { download, expect, expectClose, inProject, reference, stepOf, test, write } from "./fixtures.js";

const stored = (name) => readFileSync(inProject(`tests/stored/${name}`));
const SEIR = String(readFileSync(inProject("www/course/05-next-generation/seir.model")));
const card = (page, name) => page.locator(`[data-card=${name}]`);

test("type an SEIR model from nothing, mend a typo, read R0, reload, and find it all there @both", async ({
  page,
  open,
}) => {
  const lab = await open("#/lab");
  await lab.text.fill("");
  const typed = [
    "param beta = 0.06 in 0 .. 1",
    "param k = 0.083",
    "param gamma = 0.03",
    "state S = 0.95",
    "state E = 0",
    "state I = 0.05",
    "state R = 0",
    "infected E, I",
    "infect S -> E : beta * S * I",
    "flow E -> I : k * E",
    "flow I -> R : gama * I",
  ].join("\n");
  await page.keyboard.type(typed);
  await expect(page.locator(".problems")).toContainText(
    "Line 11, column 15: Nothing is called “gama”. Did you mean “gamma”?",
  );
  await expect(page.locator(".cm-lintRange-error")).toHaveText("gama");
  await lab.button("Fix it").click();

  await expect(lab.number("r0")).toHaveText("1.90");
  await expect(page.locator("[data-row=V]")).toContainText("V=(k0−kγ)=(0.08300−0.08300.0300)");
  await expect(page.locator("epi-diagram .rate")).toHaveText(["βSI", "kE", "γI"]);
  await expect(page.locator(".equations p")).toHaveText(["S′=−βSI", "E′=βSI−kE", "I′=kE−γI", "R′=γI"]);
  await expect(card(page, "r0")).toContainText("immunising a share 0.474");
  await expect(card(page, "r0")).toContainText("R₀ = 1 at beta = 0.03158");
  await lab.button("Pin this run").click();
  await lab.slider("beta").fill("0.12");
  await expect(lab.number("r0")).toHaveText("3.80");

  await page.reload();
  await expect(lab.number("r0")).toHaveText("3.80");
  await expect(lab.button("Remove Pin 1: as written")).toBeVisible();
  await expect((await open("#/lab")).number("r0")).toHaveText("3.80");
  expect(await lab.text.read()).toBe(typed.replace("gama", "gamma"));
});

test("the editor completes statements and the model's own names", async ({ page, open }) => {
  const lab = await open("#/lab");
  await lab.text.fill("param recovery = 1\nstate I = 1\n");
  await page.keyboard.press("ControlOrMeta+End");
  for (const start of ["fl", "I -> : reco"]) {
    await page.keyboard.type(start);
    await expect(page.getByRole("listbox")).toBeVisible();
    await page.getByRole("listbox").getByRole("option").first().click();
  }
  expect(await lab.text.read()).toMatch(/\nflow I -> : recovery$/);
});

test("a model that blows up or never ends says what happened and when, and the page goes on", async ({
  page,
  open,
}) => {
  const lab = await open("#/lab");
  await write(lab, "state w = 1\nw' = w^2");
  await expect(page.locator(".problems")).toContainText("“w” grows beyond all bounds. This happened at t = 1.00.");
  await write(lab, "state w = 1\nw' = 1\nstop when w < 0");
  await expect(lab.message).toContainText("The run had not reached its “stop” by t = 100.");
  await expect(lab.message).toContainText("w is at its highest when the run ends, so it has no peak.");

  await write(lab, "state w = 0\nw' = sin(1e6 * t)");
  await expect(page.locator(".problems")).toContainText(/needs more than 1,000,000 steps.*This happened at t = /);
  expect(page.workers().length).toBeGreaterThan(0);
  await write(lab, SEIR);
  await expect(lab.number("r0")).toHaveText("1.90");
});

test("pulses give their period, and R0 for one day is not said to decide", async ({ page, open }) => {
  const lab = await open("#/lab");
  const flows = "infect S -> I : 0.5 * S * I; flow I -> R : 0.2 * I; flow R -> S : 0.002 * R";
  await write(lab, `S(0) = 0.5; I(0) = 0.001; R(0) = 0.499; infected I\n${flows}\nmove S -> R : 0.3 * S every 60`);
  await expect(page.getByRole("textbox", { name: "Period" })).toHaveValue("60");
  // R0 is 2.5 times the mean of S over a cycle.
  const kept = Math.exp(-0.12);
  const mean = 1 - ((0.3 / (1 - 0.7 * kept)) * (1 - kept)) / 0.12;
  await expect(card(page, "r0").locator("dd").first()).toHaveText((2.5 * mean).toFixed(4));
  await expect(card(page, "r0").locator("[data-population=periodic-everyone] dd")).toHaveText("2.500");
  await expect(card(page, "r0")).toContainText("are left out");
  await expect(card(page, "r0").locator(".derivation")).not.toContainText(/decides|community rests/);
});

test("where there is no R0 the page says why, and takes a period for seasons", async ({ page, open }) => {
  const lab = await open("#/lab/seasons");
  await expect(card(page, "r0")).toContainText("The rates depend on time");
  await page.getByRole("textbox", { name: "Period" }).fill("1");
  await expect(card(page, "r0")).toContainText("Floquet's threshold");
  expectClose(await lab.value("r0"), reference.seasonal_r0[1].R0);
  await write(lab, `${SEIR}flow -> I : 0.001`);
  await expect(card(page, "r0")).toContainText("the infection comes from outside");
  await expect(lab.number("r0")).toHaveText("—");
});

test("a book's equations get R0 with one click, and a diagram with another", async ({ page, open }) => {
  const lab = await open("#/lab");
  await write(
    lab,
    "beta = 0.3\ngamma = 0.1\nN = S + I + R\nS(0) = 990\nI(0) = 10\nR(0) = 0\n" +
      "dS/dt = -beta S I / N\ndI/dt = beta S I / N - gamma I\ndR/dt = gamma I",
  );
  await page.getByRole("button", { name: "Count I as infected" }).click();
  await expect(page.locator("[data-population=everyone]")).toContainText("βγ= 3.000");
  await expect(page.locator("[data-population=rest]")).toContainText("2.970");
  await expect(page.locator("[data-row=recognised]")).toContainText("S→I");
  await card(page, "structure").getByRole("button", { name: "Rewrite as flows" }).click();
  await expect(card(page, "structure").locator(".rate.infect")).toHaveCount(1);
  await expect(lab.number("r0")).toHaveText("2.97");
  await expect(lab.number("r0-textbook")).toHaveText("3.00");
});

test("a result is swept over one parameter or two, and its sensitivities are listed", async ({ page, open }) => {
  await open("#/lab/seir");
  const sweep = card(page, "sweep");
  const rows = async (count) => {
    await expect
      .poll(
        async () =>
          String(await download(page, sweep.getByRole("button", { name: "Download as CSV" }))).split("\n").length,
      )
      .toBe(count + 2);
    return String(await download(page, sweep.getByRole("button", { name: "Download as CSV" })))
      .trim()
      .split("\r\n")
      .slice(1)
      .map((row) => row.split(",").map(Number));
  };
  await sweep.getByLabel("Result").selectOption("r0()");
  await sweep.getByLabel("and", { exact: true }).selectOption("gamma");
  for (const [beta, gamma, r0] of await rows(2500)) expect(r0).toBeCloseTo((0.95 * beta) / gamma, 9);
  await sweep.getByLabel("and", { exact: true }).selectOption("");
  for (const [beta, r0] of await rows(101)) expect(r0).toBeCloseTo((0.95 * beta) / 0.03, 9);
  await expect(card(page, "sensitivity").locator("tbody tr").first().locator("td")).toHaveText(["+1.0", "0", "−1.0"]);
});

test("the phase plane has arrows unless the model uses the time, whatever its parameters are called", async ({
  page,
  open,
}) => {
  const lab = await open("#/lab");
  const model = (rate) => `param Δt = 4\nstate S = 0.9\nstate I = 0.1\nflow S -> I : S * I\nflow I -> : ${rate}`;
  const hint = card(page, "phase").locator(":scope > .hint");
  await write(lab, model("I * t"));
  await expect(hint).toContainText("arrows");
  await write(lab, model("I / Δt"));
  await expect(page.locator("epi-diagram")).toContainText("Δt");
  await expect(hint).toBeEmpty();
});

/** A hundred fast and slow pairs, each feeding the next. */
function stiffChain() {
  const pair = (i) => [
    `state a${i} = ${i === 0 ? 1 : 0}`,
    `state b${i} = 0`,
    `flow a${i} -> b${i} : fast * a${i}`,
    `flow b${i} -> a${(i + 1) % 100} : b${i}`,
  ];
  return ["param fast = 1e6 in 1e5 .. 1e7", ...Array.from({ length: 100 }, (_, i) => pair(i)).flat()].join("\n");
}

test("a stiff model of 200 states holds up neither a key nor the cursor", async ({ page, open }) => {
  const lab = await open("#/lab");
  await page.locator(".doors [type=file]").setInputFiles({
    name: "chain.model",
    mimeType: "text/plain",
    buffer: Buffer.from(stiffChain()),
  });
  await expect(page.locator('[data-number="final"]')).toContainText("a0", { timeout: 30_000 });
  await expect(card(page, "curves")).toContainText("Only the first 60 curves are offered");
  const csv = await download(page, card(page, "curves").getByRole("button", { name: "Download as CSV" }));
  expect(String(csv).trim().split("\n")).toHaveLength(1 + 301);

  // The cursor must solve nothing in a worker, and a slider nothing on the thread of the page.
  await page.evaluate(() => {
    window.jobsSent = 0;
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (message) {
      window.jobsSent += message.job === "lab-study";
      postMessage.call(this, message);
    };
    window.longestTask = 0;
    new PerformanceObserver((tasks) => {
      window.longestTask = Math.max(window.longestTask, ...tasks.getEntries().map(({ duration }) => duration));
    }).observe({ type: "longtask" });
  });
  const reading = card(page, "curves").locator(".cursor");
  await lab.canvas().hover();
  await expect(reading).toContainText("b0");
  const hovered = await reading.textContent();
  await lab.canvas().press("ArrowRight");
  await expect(reading).not.toHaveText(hovered);
  expect(await page.evaluate(() => window.jobsSent)).toBe(0);

  await lab.slider("fast").press("ArrowRight");
  await expect.poll(() => page.evaluate(() => window.jobsSent)).toBe(1);
  await expect(page.locator(".cards")).toHaveAttribute("aria-busy", "false", { timeout: 30_000 });
  expect(await page.evaluate(() => window.longestTask)).toBeLessThan(1000);
});

test("every model of the gallery opens and runs", async ({ page, open }) => {
  const lab = await open("#/lab");
  await lab.button("Gallery").click();
  const addresses = await page.locator(".menu a").evaluateAll((links) => links.map((link) => link.hash));
  expect(addresses).toEqual(
    expect.arrayContaining(["#/lab/sis", "#/lab/sirs-births", "#/lab/host-vector", "#/lab/predators", "#/lab/swirs"]),
  );
  for (const hash of addresses) {
    await page.evaluate((to) => location.assign(to), hash);
    await expect(lab.number("final"), hash).toHaveText(/\d/);
    await expect(page.locator(".problems li, .warning"), hash).toHaveCount(0);
  }
});

test("a lesson's figure opens in the laboratory, travels as a link, and exports with its sliders", async ({
  page,
  open,
}) => {
  const step = await open("#/rigid/four");
  await step.field("k").fill("5");
  await step.button("Lab").click();
  const lab = stepOf(page);
  await expect(lab.number("peak")).toHaveText("0.478");
  await card(page, "curves").getByRole("checkbox", { name: "dead" }).uncheck();
  await lab.button("Link").click();
  await open(new URL(await page.locator(".address").inputValue()).hash);
  await expect(lab.field("k")).toHaveValue("5");
  await expect(card(page, "curves").getByRole("checkbox", { name: "dead" })).not.toBeChecked();
  expect(String(await download(page, lab.button("Python")))).toContain("\nk = 5\n");
  expect(String(await download(page, lab.button("Octave")))).toContain("\nk = 5;\n");
  expect(String(await download(page, lab.button("Save")))).toMatch(
    /^# Epilab model, version 1, until t = 300\nparam k = 5 in 0 \.\. 6\n/,
  );
});

test("a file reads the same however it was saved, or is refused with the cause", async ({ page, open }) => {
  const lab = await open("#/lab");
  const text = String(stored("model-v1.model"));
  const windows = text.replaceAll("\n", "\r\n");
  const cp1251 = Buffer.from([...windows].map((c) => (c > "\x7f" ? c.charCodeAt(0) - 0x350 : c.charCodeAt(0))));
  const upload = (buffer) =>
    page.locator(".doors [type=file]").setInputFiles({ name: "<b>m</b>.txt", mimeType: "text/plain", buffer });
  for (const buffer of [
    Buffer.from(text),
    Buffer.from(`\uFEFF${windows}`),
    Buffer.from(`\uFEFF${windows}`, "utf16le"),
    Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
    cp1251,
    Buffer.from(text.replaceAll("\n", "\r")),
  ]) {
    await write(lab, "state x = 1");
    await upload(buffer);
    await expect(lab.number("r0")).toHaveText("3.00");
    expect(await lab.text.read()).toBe(text.slice(text.indexOf("\n") + 1));
    await expect(page.getByRole("textbox", { name: "Until t =" })).toHaveValue("40");
  }
  const refusals = {
    "too large": Buffer.alloc(400_000, "#"),
    "not plain text": Buffer.from("PK\x03\x04\0\0"),
    "a newer Epilab": Buffer.from(text.replace("version 1", "version 2")),
  };
  for (const [cause, buffer] of Object.entries(refusals)) {
    await upload(buffer);
    await expect(page.locator(".doors .alert")).toContainText(new RegExp(`“<b>m</b>.txt” .*${cause}`));
    await expect(lab.number("r0")).toHaveText("3.00");
  }
});

test("a stored draft and a stored link open whole", async ({ page, open }) => {
  const { draft, link } = JSON.parse(stored("laboratory-v1.json"));
  for (const hash of [link, "#/lab"]) {
    const lab = await open(hash);
    await expect(lab.number("r0")).toHaveText("3.80");
    await expect(page.locator(".problems")).toContainText("never closed");
    await expect(lab.button("Remove Pin 1: gamma = 0.1")).toBeVisible();
    await expect(page.locator("main select")).toHaveCount(6);
    expect(await page.locator("main select").evaluateAll((all) => all.map((select) => select.value))).toEqual([
      "gamma",
      "E",
      "R",
      "final(S)",
      "k",
      "",
    ]);
    await expect(page.getByLabel("Log scale")).toBeChecked();
    await page.evaluate((value) => localStorage.setItem(`epilab.v1.draft.${value.id}`, JSON.stringify(value)), draft);
  }
  await open(link.slice(0, -20));
  await expect(page.locator(".warning")).toContainText("damaged");
});

test("two tabs never overwrite each other's draft", async ({ page, open, address }) => {
  const first = await open("#/lab");
  await write(first, "# shared\nstate x = 1");
  await expect(page.locator(".knobs")).toContainText("Saved as a draft");
  const other = await page.context().newPage();
  await other.goto(`${address}#/lab`);
  await write(stepOf(other), "# second tab\nstate x = 2");
  await expect(other.locator(".knobs")).toContainText("Saved as a draft");
  await write(first, "# first tab\nstate x = 3");
  await page.reload();
  await first.button("Drafts").click();
  await expect(page.locator(".drafts .reveal")).toHaveText(["first tab", "second tab"]);
  await first.button("second tab").click();
  await expect(first.number("final")).toHaveText("2.00");
});

test("with storage full the laboratory says so, works, and survives a reload", async ({ page, open }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  const lab = await open("#/lab");
  await write(lab, SEIR);
  await expect(page.locator(".knobs")).toContainText("the draft is not saved");
  await page.reload();
  await expect(lab.number("r0")).toHaveText("1.90");
});

test("a model runs as the book has it, and an unclear product is the reader's choice", async ({ page, open }) => {
  const lab = await open("#/lab");
  const book = "beta = 0.3\nS(0) = 0.9\nE(0) = 2E-1\ndS/dt = -βSE/2S";
  await lab.text.fill(book);
  await expect(page.locator(".fix-choices button")).toHaveText(["Write “-βSE/(2S)”", "Write “(-βSE/2) S”"]);
  await lab.button("Write “(-βSE/2) S”").click();
  await expect.poll(lab.text.read).toBe(book.replace("-βSE/2S", "(-βSE/2) S"));
  await expect(lab.slider("beta")).toHaveAttribute("max", "1");
  await expect(page.locator(".problems .warning")).toContainText("“2E-1” is read as one number");
});
