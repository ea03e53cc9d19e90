/** The crowd of a model with groups: a row of blocks, each with its member's name under it. */

import { computed, useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useCallback, useMemo } from "preact/hooks";
import type { ModelShape } from "../../engine/core.ts";
import { t } from "../../platform/language.ts";
import { pixelRatio } from "../../platform/screen.ts";
import { seatByMember } from "../../state/crowd-blocks.ts";
import type { Size } from "../still.ts";
import { namedBlocks, rowPlan } from "./row-plan.ts";
import { Town, type TownProps } from "./town.tsx";

/** In CSS pixels: about the width of a letter, and the least gap between two names. */
const LETTER_WIDTH = 7.5;
const NAME_GAP = 6;

interface Props extends TownProps {
  shape: ModelShape;
  nameOfMember?: (member: string) => string;
}

export function MemberBlocks({ shape, nameOfMember = (member) => member, ...town }: Props): VNode {
  const { moment } = town;
  const [seated, seatedMoment] = useMemo(() => {
    const crowd = computed(() => moment.value?.crowd);
    const seated = computed(() => crowd.value && seatByMember(shape, crowd.value));
    return [seated, computed(() => seated.value && { crowd: seated.value.crowd, frame: moment.value?.frame ?? 0 })];
  }, [shape, moment]);
  const blocks = seated.value?.blocks ?? [];
  const sizes = blocks.map(({ seats }) => seats);
  const middles = useSignal<number[]>([]);
  const planOf = useCallback(
    (_count: number, size: Size, maxPitch: number) => {
      const plan = rowPlan(sizes, size, maxPitch);
      middles.value = plan.middles.map((middle) => middle / pixelRatio.peek());
      return plan;
    },
    [sizes.join()],
  );
  if (seated.value === undefined) return <Town {...town} />;

  const names = blocks.map(({ member }) => (member === undefined ? t("crowd-others") : nameOfMember(member)));
  const widths = names.map(({ length }) => LETTER_WIDTH * length + NAME_GAP);
  return (
    <>
      <Town {...town} moment={seatedMoment} planOf={planOf} />
      <div class="block-names" aria-hidden="true">
        {namedBlocks(middles.value, widths).map((block) => (
          <span key={block} style={`--middle: ${middles.value[block]}px`}>
            {names[block]}
          </span>
        ))}
      </div>
    </>
  );
}
