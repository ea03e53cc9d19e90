/** The few numbers above a chart. */

import type { VNode } from "preact";
import type { ColorName } from "../formats/quantities.ts";
import { formatNumber } from "../platform/numbers.ts";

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

export function Headline({ numbers, isMoving }: { numbers: HeadlineNumber[]; isMoving: boolean }): VNode {
  return (
    <dl class="headline">
      {numbers.map(({ id, label, value, color, text = formatNumber(value) }) => (
        <div key={id} data-number={id}>
          <dt>{label}</dt>
          <dd>
            {/* All digits are of one width, and the decimal mark is about half as wide. */}
            <div class="sealed" style={`width: ${text.length - 0.5}ch`}>
              <data
                class={color && `q-${color}`}
                value={String(value)}
                title={isMoving ? undefined : formatNumber(value, 7)}
              >
                {text}
              </data>
            </div>
          </dd>
        </div>
      ))}
    </dl>
  );
}
