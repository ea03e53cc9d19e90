/** A script of its own, which runs even in a browser that cannot read the page's script. */

import { refuse } from "./index.ts";

let isMissing = false;

addEventListener(
  "error",
  (event) => {
    if ((event.target as Element).id === "script") isMissing = true;
  },
  true,
);
addEventListener("load", () => {
  if (!document.documentElement.hasAttribute("data-started")) refuse(isMissing ? "part-failed" : "needs-browser");
});
