/** A prediction in the prose: its question, its choices if it has any, and the reply to the reader's answer. */

import type { VNode } from "preact";
import type { ChoicePrediction, Prediction } from "../../formats/content.ts";
import { t } from "../../platform/language.ts";
import { letterOf, shownChoice } from "../../state/lesson/predictions.ts";
import { type BlockTools, followButtons, Html } from "./html.tsx";

interface Props<Kind> {
  prediction: Kind;
  tools: BlockTools;
}

export function PredictionView({ prediction, tools }: Props<Prediction>): VNode {
  return (
    <div class="prediction" data-kind={prediction.kind}>
      <p class="eyebrow">{t("predict")}</p>
      <Html html={prediction.question} tools={tools} />
      {prediction.kind === "choose" && <Choices prediction={prediction} tools={tools} />}
    </div>
  );
}

function Choices({ prediction, tools }: Props<ChoicePrediction>): VNode {
  const shown = shownChoice(prediction, tools.progress);
  const chosen = shown && tools.progress.choice;
  const letter = shown ? letterOf(prediction.choices.indexOf(shown)) : "";
  const verdict = shown?.isRight ? "right" : "wrong";
  return (
    <>
      <ol class="options">
        {prediction.choices.map((choice, i) => (
          <li key={i} data-verdict={choice === shown ? verdict : undefined}>
            <button
              type="button"
              class="option"
              aria-pressed={i === chosen}
              onClick={() => tools.answer({ choice: i })}
            >
              <span class="letter">{letterOf(i)}</span> <span dangerouslySetInnerHTML={{ __html: choice.text }} />
            </button>
            {tools.underChoice?.(i)}
          </li>
        ))}
      </ol>
      {shown && (
        <div class="reply" tabIndex={-1}>
          <p>
            <b>{chosen === undefined ? t("predict-answer-is", { letter }) : t(`predict-${verdict}`)}</b>{" "}
            <span role="none" onClick={followButtons(tools)} dangerouslySetInnerHTML={{ __html: shown.reply }} />
          </p>
          {!shown.isRight && (
            <button type="button" class="quiet" onClick={() => tools.answer({ choice: undefined })}>
              {t("predict-see-right")}
            </button>
          )}
        </div>
      )}
    </>
  );
}
