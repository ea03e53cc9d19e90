/** What the shell says over any page: that it is loading, that an update is ready, or that something went wrong. */

import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { hasUncaughtFault } from "../platform/faults.ts";
import { t } from "../platform/language.ts";
import { activateUpdate, isUpdateReady } from "../platform/offline.ts";
import { useIsSlow } from "../ui/hooks.ts";
import type { Session } from "./session.ts";

export function LoadingNote({ session }: { session: Session }): VNode {
  const isSlow = useIsSlow(session.router.isLoading.value || session.loadingLanguage.value !== undefined);
  return (
    <div class="loading" role="status">
      {isSlow && <p>{t("page-loading")}</p>}
    </div>
  );
}

export function UpdateOffer({ session }: { session: Session }): VNode {
  const [isPutOff, setIsPutOff] = useState(false);
  return (
    <div class="update" role="status">
      {isUpdateReady.value && !isPutOff && (
        <aside aria-label={t("update-now")}>
          <span>{t("update-ready")}</span>
          <button type="button" class="primary" onClick={() => session.reload(activateUpdate)}>
            {t("update-now")}
          </button>
          <button type="button" class="preset" onClick={() => setIsPutOff(true)}>
            {t("update-later")}
          </button>
        </aside>
      )}
    </div>
  );
}

export function UncaughtFault({ reload = () => location.reload() }: { reload?: () => void }): VNode | null {
  if (!hasUncaughtFault.value) return null;
  const dismiss = (): void => {
    hasUncaughtFault.value = false;
  };
  return (
    <div class="fault" role="alert">
      <span>{t("fault-uncaught")}</span>
      <button type="button" class="preset" onClick={reload}>
        {t("fault-reload")}
      </button>
      <button type="button" class="preset" onClick={dismiss}>
        {t("fault-dismiss")}
      </button>
    </div>
  );
}
