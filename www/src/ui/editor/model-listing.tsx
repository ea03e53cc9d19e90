/** A model's text while its editor is on the way. It takes about as much room. */

import type { VNode } from "preact";

export function ModelListing({ text = "" }: { text?: string }): VNode {
  return (
    <div class="editor listing">
      <ol>
        {text.split("\n").map((line, i) => (
          <li key={i}>{line}</li>
        ))}
      </ol>
    </div>
  );
}
