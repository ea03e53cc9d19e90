/** Every way to hand an assignment out. */

import { encode } from "uqr";
import { assignmentLink, type Item, titleOf } from "../classroom/assignment.ts";
import { numberField } from "../controls/field.ts";
import { asModelError } from "../core.ts";
import { button, h, save, setText } from "../dom.ts";
import { fileName } from "../files.ts";
import { t } from "../i18n.ts";
import { isText } from "../json.ts";
import { inWords } from "../problems.ts";
import { load, store } from "../storage.ts";
import { moodleXml } from "./moodle.ts";
import { assignmentFile, scormPackage } from "./package.ts";
import { printKey, printVariants } from "./paper.ts";
import type { Shelved } from "./shelf.ts";

/** Past this a QR code is too fine to read from a projector. */
const MOST_QR_BYTES = 1500;
const MOST_VARIANTS = 100;

export function sharePanel(shelved: Shelved): { element: HTMLElement; show: (items: Item[]) => void } {
  const [stored, isHosted] = [load("address"), location.protocol.startsWith("http")];
  const host = h("input", {
    type: "text",
    value: isHosted ? location.origin + location.pathname : isText(stored) ? stored : "",
  });
  const link = h("input", { type: "text", readonly: true, class: "address", "aria-label": t("share-link") });
  const [code, note] = [h("div", { class: "qr" }), h("p", { class: "hint", role: "status" })];
  let [items, variants]: [Item[], number] = [[], 20];
  const count = numberField(t("share-variants"), 1, MOST_VARIANTS, (value) => {
    variants = Math.round(value);
  });
  count.show(variants);

  const show = (now: Item[]): void => {
    items = now;
    element.hidden = items.length === 0;
    link.value = (host.value.trim() || location.href).split("#")[0] + assignmentLink(shelved.assignment);
    code.replaceChildren();
    setText(note, host.value.trim() === "" ? t("share-only-here") : "");
  };
  host.addEventListener("input", () => {
    store("address", host.value);
    show(items);
  });
  const action = (label: string, work: () => Promise<void> | void, style = "preset"): HTMLElement =>
    button(
      t(label),
      async () => {
        try {
          setText(note, "");
          await work();
        } catch (thrown) {
          setText(
            note,
            thrown instanceof Error && "arguments" in thrown
              ? inWords(asModelError(thrown))
              : t("share-failed", { reason: String(thrown) }),
          );
        }
      },
      { class: style },
    );
  const named = (ending: string): string => fileName(titleOf(shelved.assignment)) + ending;
  const copy = async (): Promise<void> => {
    link.select();
    await navigator.clipboard?.writeText(link.value).then(
      () => setText(note, t("share-copied")),
      () => {},
    );
  };
  const moodle = (): void => {
    const { xml, leftOut } = moodleXml(shelved.assignment, items, variants);
    if (leftOut.length < items.length) save(named("-moodle.xml"), new Blob([xml], { type: "text/xml" }));
    if (leftOut.length > 0) setText(note, t("share-left-out", { titles: leftOut.join("; ") }));
  };

  const row = (...children: (Node | false)[]): HTMLElement => h("div", { class: "choices" }, ...children);
  const element = h(
    "section",
    { class: "share" },
    h("h2", {}, t("share-students")),
    !isHosted && h("label", { class: "answer" }, h("span", { class: "hint" }, t("share-host")), host),
    link,
    row(
      action(
        "share-file",
        async () =>
          save(named(".html"), new Blob([await assignmentFile(shelved.assignment, false)], { type: "text/html" })),
        "primary",
      ),
      action("share-copy", copy),
      action("share-qr", () => code.replaceChildren(qrCode(link.value))),
    ),
    code,
    h("h2", {}, t("share-elsewhere")),
    row(h("label", { class: "choice" }, t("share-variants"), count.input), count.hint),
    row(
      action("share-print", () => printVariants(shelved.assignment, items, variants)),
      action("share-key", () => printKey(shelved.assignment, items, variants)),
      action("share-moodle", moodle),
      action("share-scorm", async () =>
        save(named("-scorm.zip"), new Blob([await scormPackage(shelved.assignment)], { type: "application/zip" })),
      ),
    ),
    note,
  );
  return { element, show };
}

function qrCode(text: string): HTMLElement {
  if (new TextEncoder().encode(text).length > MOST_QR_BYTES) return h("p", { class: "alert" }, t("share-qr-too-long"));
  const { data, size } = encode(text, { border: 4 });
  const canvas = h("canvas", { width: size, height: size, role: "img", "aria-label": t("share-qr") });
  const pixels = Uint8ClampedArray.from(
    data.flat().flatMap((isDark) => (isDark ? [0, 0, 0, 255] : [255, 255, 255, 255])),
  );
  canvas.getContext("2d")?.putImageData(new ImageData(pixels, size), 0, 0);
  return canvas;
}
