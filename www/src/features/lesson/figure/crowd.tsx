/** A figure's crowd. */

import { computed, type ReadonlySignal } from "@preact/signals";
import type { VNode } from "preact";
import { useContext, useMemo } from "preact/hooks";
import type { ModelShape } from "../../../engine/core.ts";
import { wholesOf } from "../../../engine/groups.ts";
import type { FigureSpec } from "../../../formats/figure-schema.ts";
import { hasMessage, t } from "../../../platform/language.ts";
import { LiveCrowd } from "../../../state/crowd.ts";
import {
  CROWD_OPTION,
  crowdInputOf,
  hasCrowd,
  isCrowdWithheld,
  mayAddCrowd,
  statesOnView,
} from "../../../state/figure/crowd.ts";
import type { Figure } from "../../../state/figure/figure.ts";
import { quantityStyle, type Style, type Styles, stylesOf } from "../../../ui/chart/styles.ts";
import { Crowd, CrowdStandIn } from "../../../ui/crowd/crowd.tsx";
import { looksOf } from "../../../ui/crowd/looks.ts";
import { useOwned } from "../../../ui/hooks.ts";
import { StillContext } from "../../../ui/still.ts";
import { timeMessageOf } from "./play-bar.tsx";

interface Props {
  figure: Figure;
  /** By default, that of the figure's playback. */
  time?: ReadonlySignal<number | undefined>;
  /** The states that may be seen. Everyone else is drawn alike. */
  only?: string[];
}

/** The `.charts` that holds a crowd needs the attribute `data-crowd`. */
export function useHasCrowd(figure: Figure): boolean {
  return useMemo(() => computed(() => hasCrowd(figure)), [figure]).value;
}

export function FigureCrowd(props: Props): VNode | null {
  const isStill = useContext(StillContext) !== undefined;
  if (!useHasCrowd(props.figure)) return null;
  return isStill ? (
    <CrowdStandIn hasBeds={props.figure.spec.crowd?.beds !== undefined} />
  ) : (
    <LiveFigureCrowd {...props} />
  );
}

function LiveFigureCrowd({ figure, time = figure.playback.time, only }: Props): VNode {
  const { spec, model } = figure;
  const source = useOwned(() => new LiveCrowd(() => crowdInputOf(figure), model.isMoving), [figure]);
  const shownTime = useMemo(() => computed(() => (isCrowdWithheld(figure) ? 0 : time.value)), [figure, time]);
  const shape = model.shape.value;
  if (shape === undefined) return <CrowdStandIn />;
  const looks = looksOf(shape, stateStyles(spec, shape));
  return (
    <Crowd
      source={source}
      time={shownTime}
      looks={looks}
      shape={shape}
      nameOfMember={(member) => (hasMessage(`member-${member}`) ? t(`member-${member}`) : member)}
      only={only ?? statesOnView(figure)}
      timeMessage={timeMessageOf(spec)}
    />
  );
}

/** A curve's own label may name a scenario, such as "with a lockdown", so an epidemic's usual names come before it. */
function stateStyles({ charts }: FigureSpec, shape: ModelShape): Styles {
  const { infected } = shape;
  const states = wholesOf(shape, shape.states);
  const marks = charts.flatMap((chart) => (chart.kind === "time" ? chart.marks : []));
  const styleOf = (name: string, usual: Style): Style => {
    const mark = marks.find((each) => "curve" in each && each.curve === name && !each.run && !each.apart);
    const plainName = hasMessage(`crowd-state-${name}`) ? t(`crowd-state-${name}`) : quantityStyle(name).label;
    const curveName = mark?.label && t(mark.label);
    const label = infected.length > 0 ? (plainName ?? curveName) : curveName;
    // Ink and grey mark a curve as one to compare with, and are no state's own colour.
    const color = mark?.color === "ink" || mark?.color === "muted" ? undefined : mark?.color;
    return { color: color ?? usual.color, label: label ?? name };
  };
  return new Map([...stylesOf(states)].map(([name, usual]) => [name, styleOf(name, usual)]));
}

/** The tool that shows the crowd of a figure which has none of its own. */
export function CrowdToggle({ figure }: { figure: Figure }): VNode | null {
  const isOn = useHasCrowd(figure);
  if (!mayAddCrowd(figure)) return null;
  return (
    <button
      type="button"
      title={t("tool-crowd-help")}
      aria-pressed={isOn}
      onClick={() => figure.setOption(CROWD_OPTION, Number(!isOn))}
    >
      {t("tool-crowd")}
    </button>
  );
}
