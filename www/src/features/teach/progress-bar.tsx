/** How far some long work has come. */

import type { VNode } from "preact";
import type { Progress } from "../../state/teach/task.ts";

export function ProgressBar({ progress, label }: { progress: Progress | undefined; label: string }): VNode | null {
  if (progress === undefined) return null;
  const { done, total } = progress;
  // A bar that once had a value cannot be made indeterminate through its property, hence the keys.
  if (total === undefined) return <progress key="uncounted" aria-label={label} />;
  return <progress key="counted" aria-label={label} max={total} value={done} />;
}
