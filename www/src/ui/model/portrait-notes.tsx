/** The words under a phase plane: how to draw a path, and on asking, the equilibria with their eigenvalues. */

import type { Equilibrium } from "epilab";
import type { VNode } from "preact";
import { describeProblem, type Problem } from "../../engine/problem.ts";
import { t } from "../../platform/language.ts";
import { formatNumber } from "../../platform/numbers.ts";
import type { Nullclines, Portrait } from "../../state/portrait.ts";

/** Of more states or eigenvalues, only the first are written out. */
const MAX_LISTED = 12;

const listed = (items: string[]): string =>
  [...items.slice(0, MAX_LISTED), ...(items.length > MAX_LISTED ? ["…"] : [])].join("; ");

export function PathNote({ portrait }: { portrait: Portrait }): VNode {
  const problem = portrait.pathProblem.value;
  const hasPaths = portrait.points.value.length > 0;
  return (
    <p class="hint path-note">
      <span role="status">{problem ? describeProblem(problem) : t("equilibria-click")}</span>{" "}
      <button type="button" class="preset" hidden={!hasPaths} onClick={() => portrait.clearPaths()}>
        {t("equilibria-clear")}
      </button>
    </p>
  );
}

interface ListProps {
  portrait: Portrait;
  hasDelays?: boolean;
  onOpen?: () => void;
}

export function EquilibriaList({ portrait, hasDelays, onOpen }: ListProps): VNode {
  const others = portrait.nullclines.value?.others;
  return (
    <details class="equilibria" onToggle={onOpen}>
      <summary>{t("equilibria-list")}</summary>
      <Equilibria
        found={portrait.equilibria.value}
        problem={portrait.problem.value}
        others={others}
        hasDelays={hasDelays}
      />
    </details>
  );
}

interface EquilibriaProps {
  found: Equilibrium[] | undefined;
  problem: Problem | undefined;
  /** How a phase plane treats the states that it does not show. */
  others?: Nullclines["others"];
  hasDelays?: boolean;
}

export function Equilibria({ found, problem, others = "absent", hasDelays }: EquilibriaProps): VNode {
  return (
    <>
      {problem && <p>{describeProblem(problem)}</p>}
      {!problem && found === undefined && <p>{t("computing")}</p>}
      {found?.length === 0 && <p>{t("equilibria-none")}</p>}
      {found && found.length > 0 && (
        <ul>
          {found.map((one, i) => (
            <Entry key={i} found={one} />
          ))}
        </ul>
      )}
      {!problem && (
        <p class="hint">
          {others !== "absent" && t("equilibria-others", { others })} {hasDelays && t("equilibria-delayed")}{" "}
          {t("equilibria-caveat")}
        </p>
      )}
    </>
  );
}

function Entry({ found }: { found: Equilibrium }): VNode {
  const { state, eigenvalues, stable, kind, period, dimension } = found;
  const states = Object.entries(state).map(([name, value]) => `${name}\u00a0=\u00a0${formatNumber(value)}`);
  const values = eigenvalues
    .filter(({ im }) => im >= 0)
    .map(({ re, im }) => (im === 0 ? formatNumber(re) : `${formatNumber(re)}\u00a0±\u00a0${formatNumber(im)}i`));
  const title = t(`equilibria-kind-${dimension > 1 && kind === "line" ? "set" : kind}`, { stable: String(stable) });
  return (
    <li>
      <b>{title}:</b> {listed(states)}. {values.length > 0 && t("equilibria-eigenvalues", { values: listed(values) })}{" "}
      {period !== undefined && t("equilibria-period", { period: formatNumber(period) })}
    </li>
  );
}
