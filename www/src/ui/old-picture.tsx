/** Marks a picture that is of an earlier text, because the reader's present one has an error. */

import { effect, type ReadonlySignal, useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { t } from "../platform/language.ts";

/** A line is faulty for as long as it is half typed. The mark waits until the text has stood still for this long. */
const GRACE_MS = 1200;

interface Source {
  brokenText: ReadonlySignal<string | undefined>;
}

/** Once true, it stays so until the text runs again. */
export function useIsOld(model: Source): boolean {
  const isOld = useSignal(false);
  useEffect(
    () =>
      effect(() => {
        if (model.brokenText.value === undefined) {
          isOld.value = false;
          return;
        }
        const timer = setTimeout(() => {
          isOld.value = true;
        }, GRACE_MS);
        return () => clearTimeout(timer);
      }),
    [model],
  );
  return isOld.value;
}

/** Put it before the headline. It takes no room, and its style greys the numbers and pictures that follow it. */
export function OldPictureNote({ model }: { model: Source }): VNode | null {
  return useIsOld(model) ? <p class="old-picture">{t("old-picture")}</p> : null;
}
