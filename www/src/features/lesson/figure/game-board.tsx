/** A game while it is played: the town's numbers, its people, its chart so far, and the button. */

import { computed, useComputed, useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useContext, useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { ChartSpec } from "../../../formats/figure-schema.ts";
import { t } from "../../../platform/language.ts";
import { formatSetting } from "../../../platform/numbers.ts";
import { prefersReducedMotion } from "../../../platform/screen.ts";
import { LiveCrowd } from "../../../state/crowd.ts";
import type { Figure } from "../../../state/figure/figure.ts";
import { ownShape } from "../../../state/figure/setup.ts";
import type { Game, Moment } from "../../../state/game/game.ts";
import type { PersonalBest } from "../../../state/game/personal-best.ts";
import { Chart } from "../../../ui/chart/chart.tsx";
import type { Layout } from "../../../ui/chart/plot.ts";
import { quantityStyle } from "../../../ui/chart/styles.ts";
import { Crowd, CrowdStandIn } from "../../../ui/crowd/crowd.tsx";
import { looksOf } from "../../../ui/crowd/looks.ts";
import { useFrames } from "../../../ui/frames.ts";
import { useOwned } from "../../../ui/hooks.ts";
import { StatusLine } from "../../../ui/messages.tsx";
import { StillContext } from "../../../ui/still.ts";
import { describeGame } from "./game-chart.ts";
import { watchPlayer } from "./game-input.ts";
import { formatPeople, formatWeeks } from "./game-wording.ts";

interface Props {
  figure: Figure;
  game: Game;
  best: PersonalBest;
}

/** `saysGoal` is for a board without a lesson's text beside it. */
export function GameBoard({ figure, game, best, saysGoal }: Props & { saysGoal?: boolean }): VNode {
  const board = useRef<HTMLDivElement>(null);
  const isStill = useContext(StillContext) !== undefined;
  const isOn = game.phase.value === "on";
  const isLocked = game.isLocked.value;
  const isSpent = game.isSpent.value;
  const [chart] = figure.spec.charts;
  useFrames(board, isOn && !game.isPaused.value, (elapsedMs) => game.advance(elapsedMs));
  useLayoutEffect(() => {
    // A board that the page starts with must not move the reader.
    if (isOn || !figure.hasOnlyGame.peek()) board.current?.scrollIntoView({ block: "nearest" });
    return isOn && board.current ? watchPlayer(game, board.current) : undefined;
  }, [isOn]);
  return (
    <div class="game" ref={board} data-locked={isLocked ? "" : undefined}>
      <Gauges game={game} />
      <div class="scene">
        {isStill ? <CrowdStandIn /> : <GameCrowd game={game} />}
        {chart && <GameChart game={game} chart={chart} />}
      </div>
      <StatusLine problem={game.problem.value} note={newsOf(figure, game, best, saysGoal)} />
      <button
        type="button"
        class="lever"
        data-takes-focus
        inert={isStill}
        aria-disabled={(isOn && isSpent) || undefined}
        onClick={() => (isOn ? game.toggle() : game.start(prefersReducedMotion.value))}
      >
        {t(isOn ? (isLocked ? "game-open" : "game-lock") : "game-start")}
        {isOn && (
          <span class="key" aria-hidden="true">
            {t("game-space")}
          </span>
        )}
      </button>
      <Pace figure={figure} game={game} isInert={isStill} />
      <Report game={game} />
    </div>
  );
}

function newsOf({ spec }: Figure, game: Game, { best }: PersonalBest, saysGoal?: boolean): string {
  if (game.phase.value === "ready") {
    const record = best.value && t("game-best", { dead: formatPeople(spec, best.value[1]) });
    const goal = saysGoal && t("game-goal", { people: formatPeople(spec, 1) });
    return [goal, t(prefersReducedMotion.value ? "game-how-in-steps" : "game-how"), record].filter(Boolean).join(" ");
  }
  const town = game.isSpent.value ? "game-is-spent" : game.isLocked.value ? "game-is-locked" : "game-is-open";
  return [game.isPaused.value && "game-is-paused", town, game.news.value].flatMap((id) => (id ? t(id) : [])).join(" ");
}

function Gauges({ game }: { game: Game }): VNode {
  const { time, seen, spent } = game.now.value;
  const budget = game.budget.value;
  return (
    <dl class="gauges">
      <Gauge name="week" value={time} text={formatWeeks(time)} />
      {Object.entries(seen).map(([name, value]) => (
        <Gauge key={name} name={name} value={value} text={formatPeople(game.spec, value)} />
      ))}
      <Gauge
        name="spent"
        value={spent}
        text={formatWeeks(spent)}
        rest={t("game-of", { budget: formatSetting(budget) })}
      />
    </dl>
  );
}

function Gauge({ name, value, text, rest }: { name: string; value: number; text: string; rest?: string }): VNode {
  return (
    <div data-number={`game-${name}`}>
      <dt>{t(`game-gauge-${name}`)}</dt>
      <dd>
        <data class={`q-${quantityStyle(name).color}`} value={String(value)}>
          {text}
        </data>
        {rest && <small> {rest}</small>}
      </dd>
    </div>
  );
}

function GameCrowd({ game }: { game: Game }): VNode {
  const { spec, rules } = game;
  const source = useOwned(() => new LiveCrowd(() => game.crowdInput.value), [game]);
  const shape = ownShape(spec);
  return <Crowd source={source} time={game.time} shape={shape} looks={looksOf(shape)} only={rules.sees} />;
}

function GameChart({ game, chart }: { game: Game; chart: ChartSpec }): VNode {
  const drawing = useMemo(() => computed(() => describeGame(game, chart)), [game, chart]);
  return <Chart drawing={drawing} layout={useSignal<Layout | undefined>(undefined)} />;
}

function Pace({ figure, game, isInert }: Omit<Props, "best"> & { isInert: boolean }): VNode {
  const isOn = game.phase.value === "on";
  const isPaused = game.isPaused.value;
  const isSlow = game.isSlow.value;
  const slow = (): void => {
    game.isSlow.value = !isSlow;
  };
  const leave = (event: MouseEvent): void => {
    (event.currentTarget as Element).closest(".game")?.querySelector<HTMLElement>(".lever")?.focus();
    if (isOn) figure.openGame();
    else figure.leaveGame();
  };
  return (
    <div class="pace" inert={isInert}>
      <button type="button" class="preset" disabled={!isOn} onClick={() => game.setPaused(!isPaused)}>
        {t(isOn && isPaused ? "game-resume" : "game-pause")}
      </button>
      <button type="button" class="preset" disabled={!isOn} onClick={() => game.step()}>
        {t("game-step")}
      </button>
      <button type="button" class="preset" aria-pressed={isSlow} onClick={slow}>
        {t("game-slow")}
      </button>
      <button type="button" class="leave" hidden={!isOn && figure.hasOnlyGame.value} onClick={leave}>
        {t(isOn ? "game-give-up" : "game-back")}
      </button>
    </div>
  );
}

/** The gauges change in every frame. A screen reader hears them at each move or step, and every few seconds. */
function Report({ game }: { game: Game }): VNode {
  const inWords = ({ time, seen, spent, isLocked }: Moment): string =>
    [
      ["week", formatWeeks(time)],
      ...Object.entries(seen).map(([name, value]) => [name, formatPeople(game.spec, value)]),
      ...(isLocked ? [["spent", formatWeeks(spent)]] : []),
    ]
      .map(([name, text]) => `${t(`game-gauge-${name}`)}: ${text}.`)
      .join(" ");
  const text = useComputed(() => game.reported.value && inWords(game.reported.value)).value;
  return (
    <p class="unseen" role="status">
      {text}
    </p>
  );
}
