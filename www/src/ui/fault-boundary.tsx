/** Keeps a bug in one view from taking the rest of the page with it. */

import { Component, type ComponentChildren, type VNode } from "preact";
import { t } from "../platform/language.ts";
import { Warning } from "./warning.tsx";

interface Props {
  children: ComponentChildren;
  /** Puts the view's state back to one that is known to work. */
  onReset?: () => void;
  /** For whatever waits for the view. */
  onFault?: () => void;
}

export class FaultBoundary extends Component<Props, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  override componentDidCatch(fault: unknown): void {
    console.error(fault);
    this.setState({ hasFailed: true });
    this.props.onFault?.();
  }

  override render(): ComponentChildren {
    if (!this.state.hasFailed) return this.props.children;
    return <Fault onRetry={() => this.setState({ hasFailed: false })} onReset={this.props.onReset} />;
  }
}

function Fault({ onRetry, onReset }: { onRetry: () => void; onReset?: () => void }): VNode {
  const reset = (): void => {
    onReset?.();
    onRetry();
  };
  return (
    <Warning>
      {t("fault-in-view")}{" "}
      <button type="button" class="preset" onClick={onRetry}>
        {t("fault-retry")}
      </button>{" "}
      {onReset && (
        <button type="button" class="preset" onClick={reset}>
          {t("tool-reset")}
        </button>
      )}
    </Warning>
  );
}
