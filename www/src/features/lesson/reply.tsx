/** The reply to a prediction. It takes the focus when it appears, so that a screen reader says it. */

import type { ComponentChildren, VNode } from "preact";
import { type BlockTools, followButtons } from "./html.tsx";

interface Props {
  tools: BlockTools;
  /** The words before the author's own, such as "Right." */
  verdict: string | undefined;
  html: string;
  /** The guess beside the truth. */
  numbers?: ComponentChildren;
  /** Buttons for what can be done next. */
  children: ComponentChildren;
}

export function Reply({ tools, verdict, html, numbers, children }: Props): VNode {
  return (
    <div class="reply" tabIndex={-1}>
      {numbers}
      <p>
        {verdict && <b>{verdict}</b>}{" "}
        <span role="none" onClick={followButtons(tools)} dangerouslySetInnerHTML={{ __html: html }} />
      </p>
      <div class="next">{children}</div>
    </div>
  );
}
