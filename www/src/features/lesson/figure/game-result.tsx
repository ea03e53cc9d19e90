/** What came of a game: the verdict, the score beside its rivals, and the rule that the game became. */

import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { linkTo } from "../../../formats/link.ts";
import { fullAddress } from "../../../platform/history.ts";
import { t } from "../../../platform/language.ts";
import { NO_VALUE } from "../../../platform/numbers.ts";
import { modelText } from "../../../state/course-data.ts";
import type { Figure } from "../../../state/figure/figure.ts";
import { gameCost } from "../../../state/figure/formulas.ts";
import { holds, measure } from "../../../state/figure/solve.ts";
import type { Game } from "../../../state/game/game.ts";
import type { PersonalBest } from "../../../state/game/personal-best.ts";
import { ruleIn } from "../../../state/game/rule.ts";
import { LinkField } from "../../../ui/controls/copy-field.tsx";
import { ignoreSpace } from "./game-input.ts";
import { formatPeople, formatWeeks } from "./game-wording.ts";
import type { FigureContext } from "./toolbar.tsx";

type Props = FigureContext & { game: Game; best: PersonalBest };

export function GameResult({ figure, place, isEmbedded, game, best }: Props): VNode {
  const [isLinkShown, setLinkShown] = useState(false);
  const { spec, model } = figure;
  const solution = model.shown.value?.solution;
  // Until a worker has solved the game's model, the figure still holds the run from before.
  const isKnown = solution !== undefined && !solution.fault && !model.isBusy.value;
  const verdict = isKnown ? game.rules.verdicts.find(({ when }) => holds(solution, when)) : undefined;
  const score = isKnown ? measure(solution.main, game.rules.score) : Number.NaN;
  const isRecord = best.record.value !== undefined && figure.isPlayed.value;
  return (
    <div class="outcome">
      <p
        class="game-verdict"
        data-wins={verdict?.wins ? "" : undefined}
        tabIndex={-1}
        data-takes-focus
        onKeyDown={ignoreSpace}
      >
        <span role="status">
          {isKnown && <span class="unseen">{t("game-score", { dead: formatPeople(spec, score) })} </span>}
          {verdict && t(verdict.label)}
        </span>
      </p>
      <Rivals figure={figure} game={game} score={score} />
      <div class="again">
        <button type="button" class="primary" onClick={() => figure.openGame()}>
          {t("game-again")}
        </button>
        {!isEmbedded && (
          <button type="button" class="preset" aria-expanded={isLinkShown} onClick={() => setLinkShown(!isLinkShown)}>
            {t("game-link")}
          </button>
        )}
        {best.best.value && (
          <span class="hint">
            {t(isRecord ? "game-new-best" : "game-best", { dead: formatPeople(spec, best.best.value[1]) })}
          </span>
        )}
      </div>
      {isLinkShown && (
        <div>
          <LinkField address={fullAddress(linkTo(place, figure.state))} />
        </div>
      )}
      <GameRule figure={figure} />
    </div>
  );
}

function Rivals({
  figure: { spec, model },
  game: { rules },
  score,
}: Pick<Props, "figure" | "game"> & { score: number }): VNode {
  const run = model.shown.value?.solution.main;
  const own = { label: "game-you", score, cost: Number.isNaN(score) ? score : measure(run, gameCost(rules)) };
  const rivals = rules.rivals.map(({ label, score, cost = "" }) => ({
    label,
    score: measure(run, score),
    cost: measure(run, cost),
  }));
  const rows = [own, ...rivals];
  const most = Math.max(...rows.map((row) => row.score || 0));
  return (
    <table class="rivals">
      <thead>
        <tr>
          <td />
          <th scope="col">{t("number-dead")}</th>
          <th scope="col">{t("game-gauge-spent")}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <tr key={row.label} class={row === own ? "own" : undefined} data-number={row.label}>
            <th scope="row">{t(row.label)}</th>
            <td>
              <span class="bar" style={`--share: ${row.score / most || 0}`} />
              <data value={String(row.score)}>{formatPeople(spec, row.score)}</data>
            </td>
            <td>{Number.isFinite(row.cost) ? formatWeeks(row.cost) : NO_VALUE}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function GameRule({ figure: { spec, model } }: { figure: Figure }): VNode | null {
  const rule = ruleIn(model.setup.value.text, modelText(spec.model));
  if (rule === undefined) return null;
  return (
    <details class="game-rule">
      <summary class="hint">{t("game-rule")}</summary>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a long rule scrolls, and must do so by keyboard too. */}
      <pre tabIndex={0}>{rule}</pre>
    </details>
  );
}
