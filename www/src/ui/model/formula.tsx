/** MathML from the core, with each state's name in its colour and numbers in the reader's form. */

import { Fragment, type VNode } from "preact";
import type { ModelShape } from "../../engine/core.ts";
import { decimalMark, t } from "../../platform/language.ts";
import type { Styles } from "../chart/styles.ts";

interface FormulaProps {
  /** MathML that the core made, and nothing else: it is not escaped. */
  markup: string;
  styles?: Styles;
  /** Sets fractions and sums small, as within a line of text. */
  isCompact?: boolean;
}

export function Formula({ markup, styles, isCompact = false }: FormulaProps): VNode {
  const styled = markup
    .replace(/ data-name="([^"]*)"/g, (attribute, name: string) => {
      const color = styles?.get(name)?.color;
      return color ? `${attribute} class="q-${color}"` : attribute;
    })
    .replace(/(<mn>[^<.]*)\./g, `$1${decimalMark.value}`);
  return (
    <span class="whole" dangerouslySetInnerHTML={{ __html: `<math displaystyle="${!isCompact}">${styled}</math>` }} />
  );
}

/** A model's differential equations. A long one may break between its terms. */
export function Equations({ shape, styles }: { shape: ModelShape; styles: Styles }): VNode {
  return (
    <div class="equations">
      {shape.equations.map((pieces, row) => (
        <p key={row}>
          {pieces.map((piece, i) => (
            <Fragment key={i}>
              <Formula markup={piece} styles={styles} />
              <wbr />
            </Fragment>
          ))}
        </p>
      ))}
      {shape.equations.flat().some((piece) => piece.includes('class="iverson"')) && (
        <p class="hint">{t("groups-brackets")}</p>
      )}
    </div>
  );
}
