/** The footer: the sources, the download of Epilab as one file, and whether the site now works offline. */

import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Presenter } from "../features/lesson/presenter.ts";
import { PresentKeySetting } from "../features/lesson/presenter-controls.tsx";
import { addressOf } from "../formats/link.ts";
import { saveText } from "../platform/files.ts";
import { t } from "../platform/language.ts";
import { isKeptOffline } from "../platform/offline.ts";
import { PartError } from "../platform/parts.ts";
import { readIndex } from "../platform/site-index.ts";
import { useIsSlow } from "../ui/hooks.ts";

export function Footer({ presenter }: { presenter: Presenter }): VNode {
  const isSingleFile = readIndex().files === undefined;
  return (
    <footer>
      <a href={addressOf({ page: "sources" })}>{t("footer-sources")}</a>
      {!isSingleFile && <Download />}
      <PresentKeySetting presenter={presenter} />
      <span>
        {t("footer-private")} <span>{isKeptOffline.value && t("offline-ready")}</span>
      </span>
    </footer>
  );
}

function Download(): VNode {
  const [status, setStatus] = useState<"idle" | "busy" | "failed">("idle");
  const isSlow = useIsSlow(status === "busy");
  const download = async (): Promise<void> => {
    if (status === "busy") return;
    setStatus("busy");
    try {
      const { copyOfEpilab } = await import("../platform/copy.ts");
      saveText("epilab.html", await copyOfEpilab(), "text/html");
      setStatus("idle");
    } catch (failure) {
      setStatus("failed");
      if (!(failure instanceof PartError)) throw failure;
    }
  };
  return (
    <span>
      <button type="button" class="reveal" aria-busy={status === "busy" || undefined} onClick={download}>
        {t("download-file")}
      </button>
      <span role="status">{isSlow && t("page-loading")}</span>
      {status === "failed" && (
        <span class="alert" role="alert">
          {t("download-failed")}
        </span>
      )}
    </span>
  );
}
