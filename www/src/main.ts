import { loadCore } from "./core.ts";
import { h } from "./dom.ts";
import { t } from "./i18n.ts";
import { startShell } from "./shell/shell.ts";

async function start(): Promise<void> {
  const parsed = new Promise((resolve) => {
    if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", resolve);
    else resolve(undefined);
  });
  try {
    await Promise.all([loadCore(), parsed]);
  } catch (error) {
    await parsed;
    document.body.append(h("p", { class: "alert", role: "alert" }, t("core-failed", { reason: String(error) })));
    return;
  }
  startShell();
}

void start();
