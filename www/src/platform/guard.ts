/**
 * A small script in the HTML itself, which runs even in a browser that cannot read the page's script.
 * It asks for what the first screen needs while that script is still on its way, and explains a failure to start.
 */

import { readIndex, refuseToStart, stepsWithStills, stillFile, wantedLanguage } from "./site-index.ts";

declare global {
  interface Window {
    /** Requests made here, by file. `parts.ts` takes each over. */
    epilabRequests?: Record<string, Promise<Response> | undefined>;
  }
}

function requestFirstScreen(files: Record<string, string>): void {
  const language = wantedLanguage();
  const place = location.hash.split("/", 3);
  const page = place[1] || "home";
  const step = place[2] || stepsWithStills(page)[0] || "";
  const requests: Record<string, Promise<Response>> = {};
  const request = (file: string | undefined): void => {
    if (!file) return;
    const response = fetch(file);
    // A failure is reported by whoever takes the request over.
    response.catch(() => {});
    requests[file] = response;
  };
  request(files[`${language}.json`]);
  request(files[`${language}-page-${page}.json`]);
  request(stillFile(language, page, step));
  window.epilabRequests = requests;
}

let hasScriptFailed = false;

addEventListener(
  "error",
  (event) => {
    if ((event.target as Element).id === "script") hasScriptFailed = true;
  },
  true,
);
addEventListener("load", () => {
  const root = document.documentElement;
  if (root.hasAttribute("data-started") || root.hasAttribute("data-booting")) return;
  refuseToStart(hasScriptFailed || !document.getElementById("script") ? "part-failed" : "needs-browser");
});

const siteFiles = readIndex().files;
if (siteFiles && typeof fetch === "function") requestFirstScreen(siteFiles);
