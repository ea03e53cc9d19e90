/** The button that makes a random computation anew, with the next seed. */

import type { VNode } from "preact";
import { t } from "../../platform/language.ts";

export function RollAgain({ seed, onChange }: { seed: number; onChange: (seed: number) => void }): VNode {
  return (
    <button type="button" class="preset" onClick={() => onChange(seed + 1)}>
      {t("chance-again")}
    </button>
  );
}
