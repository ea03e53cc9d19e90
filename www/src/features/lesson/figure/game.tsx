/** A figure that is a game: the board while it is played, and otherwise the figure with the game's result. */

import { useSignalEffect } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Game } from "../../../state/game/game.ts";
import { PersonalBest } from "../../../state/game/personal-best.ts";
import { ChallengeStanding } from "./challenge.tsx";
import { GameBoard } from "./game-board.tsx";
import { GameResult } from "./game-result.tsx";
import type { FigureContext } from "./toolbar.tsx";

type Props = FigureContext & { children: ComponentChildren };

/** `children` is the figure as it is without a game. */
export function WithGame(props: Props): ComponentChildren {
  const { game, spec } = props.figure;
  return game || spec.challenge ? <Contest {...props} game={game} /> : props.children;
}

function Contest({ children, game, ...context }: Props & { game: Game | undefined }): VNode {
  const { figure, place, isEmbedded } = context;
  const { challenge } = figure.spec;
  const box = useRef<HTMLDivElement>(null);
  const best = useMemo(() => new PersonalBest(isEmbedded ? undefined : place), [figure]);
  useSignalEffect(() => {
    if (figure.earned.value) best.offer(figure.earned.value);
  });

  // The board and the figure take each other's place, and the focus must not be lost with the one that goes.
  const isOpen = game !== undefined && game.phase.value !== "closed";
  const hadFocus = box.current?.closest("epi-figure")?.contains(document.activeElement);
  useLayoutEffect(() => {
    if (hadFocus && document.activeElement === document.body)
      box.current?.querySelector<HTMLElement>("[data-takes-focus]")?.focus({ preventScroll: true });
  }, [isOpen]);

  return (
    <div class="contest" ref={box}>
      {isOpen ? (
        <GameBoard figure={figure} game={game} best={best} saysGoal={isEmbedded} />
      ) : (
        <>
          {challenge && <ChallengeStanding figure={figure} challenge={challenge} best={best} />}
          {game && !challenge && <GameResult {...context} game={game} best={best} />}
          {children}
        </>
      )}
    </div>
  );
}
