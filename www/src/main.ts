import { readContent, readProse, useContent } from "./content.ts";
import { loadCore } from "./core.ts";
import { t } from "./i18n.ts";
import { HOME, readLink } from "./link.ts";
import { showEmbedded } from "./shell/embed.ts";
import { isEmbedded } from "./shell/embed-code.ts";
import { watchScreen } from "./shell/screen.ts";
import { startShell } from "./shell/shell.ts";
import { refuse, wantedLanguage } from "./start/index.ts";

async function start(): Promise<void> {
  const language = wantedLanguage();
  const words = async (): Promise<void> => {
    const loaded = await readContent(language);
    useContent(language, loaded);
    // This only saves time: the page asks for its prose again, and reports a failure.
    const { page } = readLink(location.hash);
    if (!isEmbedded) await readProse(loaded.pages.some(({ id }) => id === page) ? page : HOME).catch(() => {});
  };
  const [core, text] = await Promise.allSettled([loadCore(), words()]);
  if (text.status === "rejected") return refuse("part-failed");
  if (core.status === "rejected") return refuse("part-failed", t("core-failed", { reason: String(core.reason) }));
  watchScreen();
  if (isEmbedded) showEmbedded();
  else startShell();
}

// Otherwise `start/guard.ts` says that the browser is too old.
if (
  typeof WebAssembly === "object" &&
  typeof DecompressionStream === "function" &&
  CSS.supports("container: a / size")
) {
  document.documentElement.toggleAttribute("data-started");
  void start();
}
