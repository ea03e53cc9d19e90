/** Answers predictions as a reader would. */

import { expect } from "./fixtures.js";

/** The places on the screen of a curve, whose height from 0 to 1 is given at each share of the pad's width. */
export async function pointsOf(root, heightAt, from = 0, to = 1) {
  const { x, y, width, height } = await root.locator(".pad .field").boundingBox();
  const shares = Array.from({ length: 13 }, (_, i) => from + ((to - from) * i) / 12);
  return shares.map((share) => ({ x: x + share * width, y: y + (1 - heightAt(share)) * height }));
}

/** Answers the step's prediction, whatever its kind: a choice rightly, and a sketch or a marker anyhow. */
export async function answerByKeys(root, press) {
  const kind = await root.locator(".prediction").getAttribute("data-kind");
  if (kind === "choose") await press(root.locator("[data-right]"), "Space");
  else {
    await press(root.locator(".guess [role=slider]"), "ArrowUp");
    for (let i = 0; i < 7; i++) await root.page().keyboard.press("ArrowRight");
    await root.page().keyboard.press("Enter");
  }
  await expect(root.locator(".reply")).toBeFocused();
}

/** Runs in the page. Makes each of a step's choices, or a sketch or a marker, or else asks for the explanation. */
export async function answerEveryWay(step) {
  const rendered = () => new Promise((resolve) => setTimeout(resolve));
  const wasExplained = step.querySelector(".explanation:not([hidden])") !== null;
  const replies = [];
  const alerts = [];
  const noteReply = async (verdict) => {
    await rendered();
    replies.push({ text: step.querySelector(".reply")?.textContent, verdict });
    for (const alert of step.querySelectorAll(".message.alert")) alerts.push(alert.textContent);
  };
  // The first answer may move the choices, so each is looked up anew.
  for (let i = 0; i < step.querySelectorAll(".option").length; i++) {
    const choice = step.querySelectorAll(".option")[i];
    choice.click();
    await noteReply(choice.hasAttribute("data-right") ? "Right" : "Not quite");
  }
  if (step.querySelector(".guess-bar")) {
    // A chart has its pad once it has been laid out.
    while (!step.querySelector(".pad")) await new Promise(requestAnimationFrame);
    for (const key of [...Array(7).fill("ArrowRight"), "Enter"]) {
      step.querySelector(".guess [role=slider]").dispatchEvent(new KeyboardEvent("keydown", { key }));
      await rendered();
    }
    await noteReply("Right|Not quite|Close, but at your value it still fails|The end is right, but not the way there");
  }
  if (!step.querySelector(".prediction")) step.querySelector(".reveal")?.click();
  else if (replies.length === 0) alerts.push("The prediction cannot be answered.");
  await rendered();
  return { wasExplained, isExplained: step.querySelector(".explanation[hidden]") === null, replies, alerts };
}
