/** A script of its own, which runs even in a browser that cannot read the page's script. */

import { refuse } from "./index.ts";

let hasFailed = false;

addEventListener(
  "error",
  (event) => {
    if ((event.target as Element).id === "script") hasFailed = true;
  },
  true,
);
addEventListener("load", () => {
  const isMissing = hasFailed || !document.getElementById("script");
  if (!document.documentElement.hasAttribute("data-started")) refuse(isMissing ? "part-failed" : "needs-browser");
});
