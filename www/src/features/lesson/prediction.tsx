/** A prediction in the prose: its question, its choices if it has any, and the reply to the reader's answer. */

import type { ComponentChildren, VNode } from "preact";
import type { ChoicePrediction, MarkerPrediction, Prediction, SketchPrediction } from "../../formats/content.ts";
import { t } from "../../platform/language.ts";
import { isTruthShown, letterOf, shownChoice } from "../../state/lesson/predictions.ts";
import { type BlockTools, Html } from "./html.tsx";
import { Reply } from "./reply.tsx";

interface Props<Kind> {
  prediction: Kind;
  tools: BlockTools;
}

export function PredictionView({ prediction, tools }: Props<Prediction>): VNode {
  return (
    <div class="prediction" data-kind={prediction.kind}>
      <p class="eyebrow">{t("predict")}</p>
      <Html html={prediction.question} tools={tools} />
      {prediction.kind === "choose" ? (
        <Choices prediction={prediction} tools={tools} />
      ) : (
        <Guessing prediction={prediction} tools={tools} />
      )}
    </div>
  );
}

/** The guess itself is made on the figure. */
function Guessing({ prediction, tools }: Props<SketchPrediction | MarkerPrediction>): ComponentChildren {
  if (isTruthShown(tools.progress)) return tools.replyToGuess(prediction);
  if (!tools.progress.isFromLink) return <p class="hint where">{t(`guess-${prediction.kind}-where`)}</p>;
  return (
    <button type="button" class="quiet" onClick={tools.askAgain}>
      {t("guess-start")}
    </button>
  );
}

function Choices({ prediction, tools }: Props<ChoicePrediction>): VNode {
  const shown = shownChoice(prediction, tools.progress);
  const chosen = shown && tools.progress.choice;
  const letter = shown ? letterOf(prediction.choices.indexOf(shown)) : "";
  const verdict = shown?.isRight ? "right" : "wrong";
  return (
    <>
      <ol class="lettered">
        {prediction.choices.map((choice, i) => (
          <li key={i} data-verdict={choice === shown ? verdict : undefined}>
            <button
              type="button"
              class="option"
              aria-pressed={i === chosen}
              data-right={choice.isRight ? "" : undefined}
              onClick={() => tools.answer({ choice: i })}
            >
              <span class="letter">{letterOf(i)}</span> <span dangerouslySetInnerHTML={{ __html: choice.text }} />
            </button>
            {tools.underChoice?.(i)}
          </li>
        ))}
      </ol>
      {shown && (
        <Reply
          tools={tools}
          html={shown.reply}
          verdict={chosen === undefined ? t("predict-answer-is", { letter }) : t(`predict-${verdict}`)}
        >
          {!shown.isRight && (
            <button type="button" class="quiet" onClick={() => tools.answer({ choice: undefined })}>
              {t("predict-see-right")}
            </button>
          )}
        </Reply>
      )}
    </>
  );
}
