/** A card that unfolds, and then keeps a worker on its inquiry. */

import type { Findings, Inquiry } from "../data/inquiry.ts";
import type { Subject } from "../data/layers.ts";
import { remarksOn } from "../data/remarks.ts";
import { h, setText } from "../dom.ts";
import { t } from "../i18n.ts";
import { inWords } from "../problems.ts";
import { Inquirer } from "../worker/inquirer.ts";
import type { Lab } from "./lab.ts";

export type Shown = NonNullable<Lab["shown"]>;

export interface Tool {
  controls: HTMLElement[];
  results: HTMLElement[];
  /** Brings the controls up to date, and gives the inquiry; or in words, what is missing for one. */
  plan: (shown: Shown) => Omit<Inquiry, "text"> | string;
  /** The findings may be those of an earlier plan. */
  draw: (findings: Findings) => void;
}

export function toolCard(lab: Lab, name: string, signal: AbortSignal, build: () => Tool): HTMLElement {
  const heading = h("summary", {}, h("h2", {}, t(`lab-${name}`)), " ", h("span", {}, t(`lab-${name}-help`)));
  const card = h("details", { class: "card tool", "data-card": name }, heading);
  const [alert, remarks] = [h("p", { class: "alert", role: "alert" }), h("div", { class: "remarks", role: "status" })];
  const results = h("div", { class: "findings" });
  const isOpen = (): boolean => lab.state.open?.includes(name) ?? false;
  let tool: Tool | undefined;
  let [findings, missing]: [Findings, string | undefined] = [{}, undefined];

  const show = (): void => {
    const { refusal, inquiry } = findings;
    results.ariaBusy = String(inquirer.isBusy);
    results.hidden = inquiry === undefined || refusal !== undefined;
    setText(alert, refusal ? inWords(refusal) : "");
    const said = missing === undefined ? remarksOn(findings) : [missing];
    if (remarks.textContent !== said.join("")) remarks.replaceChildren(...said.map((words) => h("p", {}, words)));
    if (!results.hidden) tool?.draw(findings);
  };
  const inquirer = new Inquirer((news) => {
    findings = news;
    show();
  });
  signal.addEventListener("abort", () => inquirer.want(undefined));

  card.addEventListener("toggle", () => {
    const others = (lab.state.open ?? []).filter((other) => other !== name);
    if (card.open !== isOpen()) lab.adjust({ open: card.open ? [...others, name] : others });
  });
  card.open = isOpen();
  lab.subscribe(() => {
    if (!isOpen()) return inquirer.want(undefined);
    if (lab.shown === undefined || lab.isMoving || lab.isBusy) return;
    if (tool === undefined) {
      tool = build();
      results.append(...tool.results);
      card.append(...tool.controls, alert, remarks, results);
    }
    const plan = tool.plan(lab.shown);
    missing = typeof plan === "string" ? plan : undefined;
    inquirer.want(typeof plan === "string" ? undefined : { text: lab.shown.study.text, ...plan });
    if (missing !== undefined) findings = {};
    show();
  });
  return card;
}

/** The states and `let`s. */
export const seriesOf = ({ shape }: Shown): string[] => [...shape.styles.keys()];

export const subjectFor = (lab: Lab, name: string): Subject => ({
  name,
  color: lab.shown?.shape.styles.get(name)?.color ?? "y",
});

/** The reader's choice, for as long as the model has it. */
export const among = (names: string[], chosen: string | undefined, usual = names[0] ?? ""): string =>
  chosen !== undefined && names.includes(chosen) ? chosen : usual;
