/** The hosted site without a network: its service worker, the offer of an update, and the download as one file. */

import { button, h, save, setText } from "../dom.ts";
import { t } from "../i18n.ts";
import { carryPlace } from "../shell/place.ts";
import { readIndex } from "../start/index.ts";
import { hasUnsaved } from "../storage.ts";

/** Each says whether the page holds work that a reload would lose. */
export const unsavedWork: (() => boolean)[] = [hasUnsaved];

const changes = new EventTarget();
let registration: ServiceWorkerRegistration | undefined;
/** Another tab has taken the update, and this one still runs the build before it. */
let isOutdated = false;
let isPutOff = false;

const announce = (): boolean => changes.dispatchEvent(new Event("change"));

function follow(listener: () => void, signal: AbortSignal): void {
  changes.addEventListener("change", listener, { signal });
  listener();
}

/** Without HTTPS, or with storage blocked, there is no service worker, and the site simply needs its network. */
export async function keepOffline(): Promise<void> {
  const { build } = readIndex();
  if (build === undefined) return;
  try {
    registration = await navigator.serviceWorker.register("service-worker.js");
  } catch {
    return;
  }
  const { serviceWorker } = navigator;
  let hadOne = Boolean(registration?.active);
  serviceWorker.addEventListener("controllerchange", () => {
    [isOutdated, hadOne] = [hadOne, true];
    announce();
  });
  const watch = (): void => registration?.installing?.addEventListener("statechange", announce);
  registration?.addEventListener("updatefound", watch);
  watch();
  announce();
  serviceWorker.controller?.postMessage(`running ${build}`);
  // An installed Epilab may stay open for weeks.
  document.addEventListener("visibilitychange", () => document.hidden || registration?.update().catch(() => {}));
}

export function offlineStatus(signal: AbortSignal): HTMLElement {
  const status = h("span");
  follow(() => setText(status, registration?.active ? t("offline-ready") : ""), signal);
  return status;
}

function update(): void {
  if (unsavedWork.some((isHeld) => isHeld()) && !confirm(t("update-sure"))) return;
  const reload = (): void => {
    carryPlace();
    location.reload();
  };
  const waiting = registration?.waiting;
  waiting?.addEventListener("statechange", () => waiting.state === "activated" && reload());
  if (waiting) waiting.postMessage("update");
  else reload();
}

export function updateOffer(signal: AbortSignal): HTMLElement {
  const putOff = (): void => {
    isPutOff = true;
    announce();
  };
  const words = h(
    "aside",
    { "aria-label": t("update-now") },
    h("span", {}, t("update-ready")),
    button(t("update-now"), update, { class: "primary" }),
    button(t("update-later"), putOff, { class: "preset" }),
  );
  const offer = h("div", { class: "update", role: "status" });
  follow(() => {
    const isReady = isOutdated || Boolean(registration?.waiting && registration.active);
    if (!isReady || isPutOff) words.remove();
    else if (!words.parentNode) offer.append(words);
  }, signal);
  return offer;
}

/** The single file has no need of it. */
export function downloadButton(): HTMLElement | undefined {
  if (readIndex().files === undefined) return undefined;
  const alert = h("span", { class: "alert", role: "alert" }, t("download-failed"));
  const download = async (): Promise<void> => {
    if (element.ariaBusy === "true") return;
    element.ariaBusy = "true";
    alert.remove();
    try {
      const { copyOfEpilab } = await import("./copy.ts");
      save("epilab.html", new Blob([await copyOfEpilab()], { type: "text/html" }));
    } catch {
      element.after(alert);
    }
    element.ariaBusy = null;
  };
  const element = button(t("download-file"), download, { class: "reveal" });
  return h("span", {}, element);
}
