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
/** A phone has no room for the asides of more numbers than this. */
const MAX_WITH_ASIDES = 3;

export interface HeadlineNumber {
  /** The same in every language. */
  id: string;
  label: string;
  /** NaN if there is none. */
  value: number;
  /** By default, three significant digits. */
  text?: string;
  /** It stands beside the text, in small type. */
  aside?: string;
  color?: ColorName;
}

interface Props {
  numbers: ReadonlySignal<HeadlineNumber[]>;
  /** While this holds, the same numbers stay in the headline, and only their values change. */
  isMoving: ReadonlySignal<boolean>;
}

const textOf = ({ text, value }: HeadlineNumber): string => text ?? formatNumber(value);

/** All digits are of one width, and a mark between them is about half as wide. */
const digitsIn = (text: string): number => text.length - 0.5 * (text.match(/[.,\s]/g)?.length ?? 0);

const widthOf = (number: HeadlineNumber): string =>
  `width: calc(${digitsIn(textOf(number))}ch + var(--aside) * ${number.aside ? digitsIn(number.aside) + 1 : 0}ch)`;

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
    <dl ref={list} class={listed.length > MAX_WITH_ASIDES ? "headline many" : "headline"}>
      {listed.map((number) => (
        <div key={number.id} data-number={number.id}>
          <dt>{number.label}</dt>
          <dd>
            {/* The key has it made anew after a move, since Preact does not know what `rewrite` has done. */}
            <div key={isMoving.value} class="sealed" style={widthOf(number)}>
              <data
                class={number.color && `q-${number.color}`}
                value={String(number.value)}
                title={isMoving.value || Number.isNaN(number.value) ? undefined : formatNumber(number.value, 7)}
              >
                {textOf(number)}
              </data>
              {number.aside !== undefined && <small>{` ${number.aside}`}</small>}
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
  const aside = number.aside === undefined ? undefined : (element.nextSibling?.firstChild as Text | undefined);
  const isAsideResized = aside !== undefined && aside.length !== ` ${number.aside}`.length;
  if (text.length !== node.length || isAsideResized) element.parentElement?.setAttribute("style", widthOf(number));
  if (text !== node.data) node.data = text;
  if (aside && aside.data !== ` ${number.aside}`) aside.data = ` ${number.aside}`;
  element.value = String(number.value);
}
