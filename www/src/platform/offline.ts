/** The hosted site without a network: its service worker, and the update to a new build. */

import { signal } from "@preact/signals";
import { readIndex } from "./site-index.ts";

export const isKeptOffline = signal(false);
export const isUpdateReady = signal(false);

let registration: ServiceWorkerRegistration | undefined;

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
  let hadWorker = Boolean(registration?.active);
  /** Another tab has taken the update, and this one still runs the build before it. */
  let isOutdated = false;
  const readStatus = (): void => {
    isKeptOffline.value = Boolean(registration?.active);
    isUpdateReady.value = isOutdated || Boolean(registration?.waiting && registration.active);
  };
  serviceWorker.addEventListener("controllerchange", () => {
    isOutdated = hadWorker;
    hadWorker = true;
    readStatus();
  });
  const watchInstallation = (): void => registration?.installing?.addEventListener("statechange", readStatus);
  registration?.addEventListener("updatefound", watchInstallation);
  watchInstallation();
  readStatus();
  serviceWorker.controller?.postMessage(`running ${build}`);
  // An installed Epilab may stay open for weeks.
  document.addEventListener("visibilitychange", () => document.hidden || registration?.update().catch(() => {}));
}

/** Resolves once a reload would bring the new build. */
export function activateUpdate(): Promise<void> {
  const waiting = registration?.waiting;
  if (!waiting) return Promise.resolve();
  return new Promise((resolve) => {
    waiting.addEventListener("statechange", () => waiting.state === "activated" && resolve());
    waiting.postMessage("update");
  });
}
