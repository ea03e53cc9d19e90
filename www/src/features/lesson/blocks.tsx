/** A step's prose brought to life: buttons that set the figure, a prediction, and the explanation behind it. */

import type { ComponentChildren, VNode } from "preact";
import { useRef } from "preact/hooks";
import type { Block, ChoicePrediction } from "../../formats/content.ts";
import { t } from "../../platform/language.ts";
import type { StepProgress } from "../../state/lesson/predictions.ts";
import { renderAtOnce } from "../../ui/place.ts";
import { Contents, Notices } from "./lists.tsx";

/** What a step offers its prose. */
export interface BlockTools {
  progress: StepProgress;
  changeProgress(changes: StepProgress): void;
  /** Sets the figure. */
  follow(settings: string): void;
  /** Sets the figure, and brings it into sight. */
  showSettings(settings: string): void;
  /** There is none until the figure is live. */
  editor: ComponentChildren;
}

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
      return <PredictionView prediction={block} tools={tools} />;
    case "sketch":
    case "marker":
      return <Html html={block.question} tools={tools} />;
    case "editor":
      return <div data-slot="editor">{tools.editor ?? <ModelListing text={block.text} />}</div>;
    case "contents":
      return <Contents />;
    case "notices":
      return <Notices />;
  }
}

/** It stands in for the editor, and takes about as much room. */
function ModelListing({ text = "" }: { text?: string }): VNode {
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

/** The build made this HTML. Its buttons carry their settings, and a click on one arrives here. */
function followButtons({ showSettings }: BlockTools): (event: MouseEvent) => void {
  return ({ target }) => {
    const settings = target instanceof Element ? target.closest<HTMLElement>("button.set")?.dataset.set : undefined;
    if (settings !== undefined) showSettings(settings);
  };
}

function Html({ html, tools }: { html: string; tools: BlockTools }): VNode {
  return <div class="text" role="none" onClick={followButtons(tools)} dangerouslySetInnerHTML={{ __html: html }} />;
}

/** A choice shows its reply, sets the figure so that the reader can see for themselves, and opens the explanation. */
function PredictionView({ prediction, tools }: { prediction: ChoicePrediction; tools: BlockTools }): VNode {
  const { choice: chosen } = tools.progress;
  const choose = (choice: number): void => {
    tools.changeProgress({ isExplained: true, choice });
    if (prediction.settings !== "") tools.follow(prediction.settings);
  };
  return (
    <div class="prediction">
      <p class="eyebrow">{t("predict")}</p>
      <Html html={prediction.question} tools={tools} />
      <ul aria-live="polite">
        {prediction.choices.map(({ text, reply, isRight }, i) => (
          <li key={i}>
            <button
              type="button"
              aria-pressed={i === chosen}
              data-right={isRight ? "" : undefined}
              onClick={() => choose(i)}
              dangerouslySetInnerHTML={{ __html: text }}
            />
            <p class="reply" hidden={i !== chosen}>
              <b>{t(isRight ? "predict-right" : "predict-wrong")}</b>{" "}
              <span role="none" onClick={followButtons(tools)} dangerouslySetInnerHTML={{ __html: reply }} />
            </p>
          </li>
        ))}
      </ul>
    </div>
  );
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
