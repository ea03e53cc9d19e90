/** A boxed warning, and the one for a part of Epilab that did not arrive. */

import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { t } from "../platform/language.ts";
import type { Lazy } from "../platform/lazy.ts";
import { PartError } from "../platform/parts.ts";

export function Warning({ children }: { children: ComponentChildren }): VNode {
  return (
    <p class="alert warning" role="alert">
      {children}
    </p>
  );
}

/** Why something could not be loaded. A failure that is neither the network's nor the browser's is a bug. */
export function describeLoadFailure(failure: unknown): string {
  if (failure instanceof PartError) {
    // Some servers refuse files of this kind, and whoever hosts the site then needs the reason.
    return failure.part.endsWith(".xz") ? t("core-failed", { reason: failure.message }) : t("part-failed");
  }
  if (failure instanceof WebAssembly.CompileError) return t("core-failed", { reason: String(failure) });
  throw failure;
}

export function LoadFailure({ failure }: { failure: unknown }): VNode {
  return <Warning>{describeLoadFailure(failure)}</Warning>;
}

interface LoadedProps<T> {
  lazy: Pick<Lazy<T>, "value" | "load">;
  /** Holds the place while it loads. */
  meanwhile?: ComponentChildren;
  children: (value: T) => ComponentChildren;
}

/** Loads something, and then shows its children. */
export function Loaded<T>({ lazy, meanwhile, children }: LoadedProps<T>): ComponentChildren {
  const [failure, setFailure] = useState<unknown>();
  useLayoutEffect(() => void lazy.load().catch(setFailure), [lazy]);
  if (lazy.value !== undefined) return children(lazy.value);
  return failure ? <LoadFailure failure={failure} /> : <div aria-busy="true">{meanwhile}</div>;
}
