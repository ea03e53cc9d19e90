/** The reader's table, what each of its columns stands for, and the fit to it. */

import { byName, choice } from "../controls/choice.ts";
import { row } from "../controls/inline.ts";
import { courseTable } from "../data/tables.ts";
import { button, h, setText } from "../dom.ts";
import { t } from "../i18n.ts";
import type { DataSet } from "../table/data.ts";
import { tableInput } from "../table/input.ts";
import { fitTool } from "./fit.ts";
import type { Lab } from "./lab.ts";
import { focusOf } from "./results.ts";
import { galleryState } from "./state.ts";
import { among, seriesOf, type Tool, toolCard } from "./tool.ts";
import { COUNTINGS, type Counting, type Role } from "./tools.ts";

const SAMPLE = { table: "school-1978", model: "school", of: "I", free: ["beta", "gamma"] };

/** A column that the reader has given its place in the model. */
export interface Column {
  name: string;
  values: (number | null)[];
  of: string;
  counts: Counting;
}

export function usedColumns({ state, shown }: Lab): Column[] {
  return (state.data?.columns ?? []).flatMap((column, i) => {
    const { of, counts } = state.roles?.[i] ?? {};
    return of !== undefined && counts !== undefined && shown?.shape.styles.has(of) ? [{ ...column, of, counts }] : [];
  });
}

/** `openState` starts a new draft, and leaves the present one as it is. */
export function dataCard(lab: Lab, signal: AbortSignal, openState: (state: Lab["state"]) => void): HTMLElement {
  /** What a column counts is never guessed. It is kept only for a column of the same name. */
  const take = (data: DataSet): void => {
    const before = new Map(lab.state.data?.columns.map(({ name }, i) => [name, lab.state.roles?.[i]]));
    const usual: Role = data.columns.length === 1 ? { of: focusOf(lab) } : {};
    lab.adjust({ data, roles: data.columns.map(({ name }) => before.get(name) ?? usual) });
  };
  const openSample = (): void => {
    const [{ table, model, of, free }, open] = [SAMPLE, ["data"]];
    const data = courseTable(table);
    openState({ ...(galleryState(model) ?? lab.state), open, data, roles: [{ of, counts: "now" }], fit: { free } });
  };

  return toolCard(lab, "data", signal, (): Tool => {
    const input = tableInput(take);
    const [fit, roles] = [fitTool(lab), rolesPart(lab, input.release)];
    const sample = h("p", {}, button(t("data-sample"), openSample, { class: "reveal" }));
    const plan: Tool["plan"] = (shown) => {
      sample.hidden = lab.state.data !== undefined;
      roles.show(seriesOf(shown));
      const columns = usedColumns(lab);
      for (const control of fit.controls) control.hidden = columns.length === 0;
      if (columns.length > 0) return fit.plan(shown);
      return lab.state.data ? t("data-needs-roles") : "";
    };
    return { ...fit, controls: [input.element, sample, roles.element, ...fit.controls], plan };
  });
}

function rolesPart(lab: Lab, onRemove: () => void): { element: HTMLElement; show: (series: string[]) => void } {
  const [title, list] = [h("b"), h("div")];
  const removeData = (): void => {
    lab.adjust({ data: undefined, roles: undefined });
    onRemove();
  };
  const remove = button(t("data-remove"), removeData, { class: "reveal" });
  const element = h(
    "div",
    { class: "roles" },
    row(title, remove),
    list,
    h("p", { class: "hint" }, t("data-roles-help")),
  );
  let [builtFor, lines]: [DataSet | undefined, ((series: string[]) => void)[]] = [undefined, []];

  const line = (name: string, i: number): ((series: string[]) => void) => {
    const change = (role: Role): void => {
      const roles = (lab.state.data?.columns ?? []).map((_, j) => ({ ...lab.state.roles?.[j], ...(i === j && role) }));
      lab.adjust({ roles });
    };
    const of = choice(t("data-of", { name }), (of) => change({ of: of || undefined }));
    const counts = choice(t("data-counts"), (value) => change({ counts: COUNTINGS.find((each) => each === value) }));
    list.append(h("div", { class: "choices", role: "group", "aria-label": name }, of.element, counts.element));
    return (series) => {
      const role = lab.state.roles?.[i];
      const chosen = among(series, role?.of, "");
      of.show([["", t("data-unused")], ...byName(series)], chosen);
      counts.element.hidden = chosen === "";
      const kinds = COUNTINGS.map((each) => [each, t(`data-${each}`)] as const);
      counts.show([["", t("data-choose")], ...kinds], role?.counts);
    };
  };

  const show = (series: string[]): void => {
    const { data } = lab.state;
    element.hidden = data === undefined;
    if (data !== builtFor) {
      list.replaceChildren();
      [builtFor, lines] = [data, (data?.columns ?? []).map(({ name }, i) => line(name, i))];
      setText(title, data ? t("data-in-use", { name: data.name, rows: data.t.length }) : "");
    }
    for (const update of lines) update(series);
  };
  return { element, show };
}
