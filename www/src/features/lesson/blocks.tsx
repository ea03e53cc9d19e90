/** A step's prose brought to life: buttons that set the figure, a prediction, and the explanation behind it. */

import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { Block } from "../../formats/content.ts";
import { t } from "../../platform/language.ts";
import { ModelListing } from "../../ui/editor/model-listing.tsx";
import { renderAtOnce } from "../../ui/place.ts";
import { type BlockTools, Html } from "./html.tsx";
import { Contents, Notices } from "./lists.tsx";
import { PredictionView } from "./prediction.tsx";

interface Props {
  blocks: Block[];
  tools: BlockTools;
}

export function Blocks({ blocks, tools }: Props): VNode {
  return (
    <>
      {blocks.map((block, i) => (
        <BlockView key={i} block={block} tools={tools} />
      ))}
    </>
  );
}

function BlockView({ block, tools }: { block: Block; tools: BlockTools }): VNode {
  switch (block.kind) {
    case "html":
      return <Html html={block.html} tools={tools} />;
    case "choose":
    case "sketch":
    case "marker":
      return <PredictionView prediction={block} tools={tools} />;
    case "editor":
      return <div data-slot="editor">{tools.editor ?? <ModelListing text={block.text} />}</div>;
    case "contents":
      return <Contents />;
    case "notices":
      return <Notices />;
  }
}

export function Explanation({ blocks, tools }: Props): VNode {
  const element = useRef<HTMLDivElement>(null);
  const { isExplained } = tools.progress;
  const reveal = (): void => {
    renderAtOnce(() => tools.changeProgress({ isExplained: true }));
    element.current?.focus({ preventScroll: true });
  };
  return (
    <>
      {!isExplained && (
        <button type="button" class="reveal" onClick={reveal}>
          {t("explain")}
        </button>
      )}
      <div ref={element} class="explanation" tabIndex={-1} hidden={!isExplained}>
        <Blocks blocks={blocks} tools={tools} />
      </div>
    </>
  );
}
