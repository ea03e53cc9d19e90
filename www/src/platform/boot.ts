/** The single file's own script. It unpacks the page's script and style, which are three times as large unpacked. */

import { readText } from "./parts.ts";
import { refuseToStart } from "./site-index.ts";

async function boot(): Promise<void> {
  const [style, script] = await Promise.all([readText("style.css"), readText("script.js")]);
  document.head.append(Object.assign(document.createElement("style"), { textContent: style }));
  document.head.appendChild(Object.assign(document.createElement("script"), { text: script })).remove();
  if (!document.documentElement.hasAttribute("data-started")) refuseToStart("needs-browser");
}

// Otherwise `guard.ts` says that the browser is too old.
if (typeof DecompressionStream === "function") {
  document.documentElement.toggleAttribute("data-booting");
  boot().catch(() => refuseToStart("part-failed"));
}
