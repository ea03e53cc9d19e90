/** The few numbers above a chart. */

import type { ReadonlySignal } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo, useRef } from "preact/hooks";
import type { ColorName } from "../formats/quantities.ts";
import { formatNumber } from "../platform/numbers.ts";
import { betweenMoves } from "../state/sliders.ts";
import { useWhileMoving } from "./hooks.ts";

/**
 * Under a held slider the numbers change at most every second frame of a 60 Hz screen. Nobody can read them faster, and
 * laying them out costs as much as solving the model.
 */
const MIN_REWRITE_GAP_MS = 25;

export interface HeadlineNumber {
  /** The same in every language. */
  id: string;
  label: string;
  /** NaN if there is none. */
  value: number;
  /** By default, three significant digits. */
  text?: string;
  color?: ColorName;
}

interface Props {
  numbers: ReadonlySignal<HeadlineNumber[]>;
  /** While this holds, the same numbers stay in the headline, and only their values change. */
  isMoving: ReadonlySignal<boolean>;
}

const textOf = ({ text, value }: HeadlineNumber): string => text ?? formatNumber(value);

/** All digits are of one width, and the decimal mark is about half as wide. */
const widthOf = (text: string): string => `width: ${text.length - 0.5}ch`;

export function Headline({ numbers, isMoving }: Props): VNode {
  const list = useRef<HTMLDListElement>(null);
  const listed = useMemo(() => betweenMoves(isMoving, () => numbers.value), [numbers, isMoving]).value;
  const writtenAt = useRef(-Infinity);
  useWhileMoving(isMoving, () => {
    const latest = numbers.value;
    const write = (): void => {
      writtenAt.current = performance.now();
      const elements = list.current?.getElementsByTagName("data");
      for (const [i, { id }] of listed.entries()) {
        const number = latest.find((each) => each.id === id);
        const element = elements?.[i];
        if (number && element) rewrite(element, number);
      }
    };
    if (performance.now() - writtenAt.current >= MIN_REWRITE_GAP_MS) return write();
    const timer = setTimeout(write, MIN_REWRITE_GAP_MS);
    return () => clearTimeout(timer);
  });
  return (
    <dl ref={list} class="headline">
      {listed.map((number) => (
        <div key={number.id} data-number={number.id}>
          <dt>{number.label}</dt>
          <dd>
            {/* The key has it made anew after a move, since Preact does not know what `rewrite` has done. */}
            <div key={isMoving.value} class="sealed" style={widthOf(textOf(number))}>
              <data
                class={number.color && `q-${number.color}`}
                value={String(number.value)}
                title={isMoving.value ? undefined : formatNumber(number.value, 7)}
              >
                {textOf(number)}
              </data>
            </div>
          </dd>
        </div>
      ))}
    </dl>
  );
}

function rewrite(element: HTMLDataElement, number: HeadlineNumber): void {
  const text = textOf(number);
  const node = element.firstChild as Text;
  if (text.length !== node.length) element.parentElement?.setAttribute("style", widthOf(text));
  if (text !== node.data) node.data = text;
  element.value = String(number.value);
}
