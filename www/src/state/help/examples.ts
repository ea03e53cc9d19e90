/** Fits the help's examples to the reader's model. The core says what the names of both are. */

import { _declarations, _groupWords, _tokens, Model } from "epilab";
import { type ModelShape, shapeOf } from "../../engine/core.ts";
import { groupNamed, wholesOf } from "../../engine/groups.ts";
import { areShort } from "../../engine/job.ts";
import { attempt, type Problem, toProblem } from "../../engine/problem.ts";
import type { HelpEntry } from "../../formats/help.ts";

/** The statements that an exercise allows in a rule. */
const RULE_STATEMENTS = ["switch", "let", "param"];
const USUAL_STATES = ["S", "I", "R"];

export interface ReadersModel {
  text: string;
  /** The model that the text is added to, if it is not a whole one. */
  given?: string;
  /** Whether it is an exercise's rule, which may have only some kinds of line. */
  isRule?: boolean;
}

export interface FittedExample {
  lines: string;
  /** Puts the same names in a piece of code from the entry's text. */
  rename: (code: string) => string;
  /** Why the lines cannot be added. */
  obstacle?: Problem;
}

const statesOf = (text: string): string[] =>
  _declarations(text).flatMap(({ kind, name }) => (kind === "state" ? [name] : []));

/** The susceptible and the ill: by what the model says of infection, or else by their usual names or order. */
function rolesIn(shape: ModelShape | undefined, states: string[]): { S: string; I: string } {
  const infection = shape?.arrows.find(({ kind }) => kind === "infect");
  const named = (among: string[], ...names: string[]): string | undefined => names.find((name) => among.includes(name));
  const infected = shape ? wholesOf(shape, shape.infected) : [];
  const ill = named(infected, "I") ?? infected.at(-1) ?? infection?.to ?? named(states, "I", "i", "y");
  const S = infection?.from ?? named(states, "S", "s", "x") ?? states.find((state) => state !== ill) ?? ill ?? "S";
  return { S, I: ill ?? states.find((state) => state !== S) ?? S };
}

function renamed(code: string, names: Map<string, string>): string {
  return _tokens(code).reduceRight((text, { kind, from, to }) => {
    const name = kind === "name" ? names.get(code.slice(from, to)) : undefined;
    return name === undefined ? text : text.slice(0, from) + name + text.slice(to);
  }, code);
}

function definedIn(text: string): string[] {
  const { indices, functions } = _groupWords(text);
  return [..._declarations(text).map(({ name }) => name), ...indices, ...functions];
}

const totalOf = (shape: ModelShape | undefined, name: string): string =>
  shape && groupNamed(shape, name) ? `sum(${name})` : name;

/** A `set` or a line with an arrow is about each member of a group. Any other formula is about the group's total. */
function fitLine(line: string, names: Map<string, string>, shape: ModelShape | undefined): string {
  const fitted = (name: string): string => {
    if (line.includes("->") || line.startsWith("set ")) return (shape && groupNamed(shape, name)?.general) ?? name;
    return line.startsWith("infected") ? name : totalOf(shape, name);
  };
  return renamed(line, new Map([...names].map(([role, name]) => [role, fitted(name)])));
}

/** What the example's names become. One that it defines gets a number if the model has it already. */
function namesFor(example: string, text: string, states: string[], shape: ModelShape | undefined): Map<string, string> {
  const all = states.map((state) => totalOf(shape, state)).join(" + ");
  const names = new Map([...Object.entries(rolesIn(shape, states)), ["ALL", `(${all})`]]);
  const taken = new Set(definedIn(text));
  for (const name of definedIn(example)) {
    if (names.has(name) || !taken.has(name)) continue;
    let number = 2;
    while (taken.has(`${name}${number}`)) number++;
    // The `dV` of `dV/dt` is one word.
    names.set(name, `${name}${number}`).set(`d${name}`, `d${name}${number}`);
  }
  return names;
}

/** The text with the lines after it, set off by an empty line. */
export function withLines(text: string, lines: string): string {
  if (text.trim() === "") return `${lines}\n`;
  const gap = text.endsWith("\n\n") ? "" : text.endsWith("\n") ? "\n" : "\n\n";
  return `${text}${gap}${lines}\n`;
}

/** The first problem that the lines would bring. The text may have its own already. */
function newProblem(text: string, lines: string): Problem | undefined {
  const keyOf = ({ code, line }: Problem): string => `${code} ${line}`;
  const known = new Set(Model.check(text).map(keyOf));
  const problems = Model.check(withLines(text, lines)).map(toProblem);
  return problems.find((problem) => problem.code !== "no-states" && !known.has(keyOf(problem)));
}

function breachOfRule(lines: string): Problem | undefined {
  const isAllowed = ({ kind, from, to }: ReturnType<typeof _tokens>[number]): boolean =>
    kind !== "statement" || RULE_STATEMENTS.includes(lines.slice(from, to));
  const isRule = statesOf(lines).length === 0 && _tokens(lines).every(isAllowed);
  return isRule ? undefined : { code: "not-in-design", arguments: {} };
}

function fit(example: string, { text, given, isRule }: ReadersModel): FittedExample {
  const whole = given === undefined ? text : `${given}\n${text}`;
  const ownStates = statesOf(whole);
  const states = ownStates.length > 0 ? ownStates : USUAL_STATES;
  const shape = areShort(whole) ? attempt(() => shapeOf(whole)).output : undefined;
  const names = namesFor(example, whole, states, shape);
  const lines = example
    .split("\n")
    .flatMap((line) =>
      line.includes("EACH")
        ? states.map((state) => fitLine(line, new Map([...names, ["EACH", state]]), shape))
        : [fitLine(line, names, shape)],
    )
    .join("\n");
  const problem = (isRule ? breachOfRule(lines) : undefined) ?? newProblem(whole, lines);
  const obstacle = problem && ownStates.length === 0 ? { code: "no-states", arguments: {} } : problem;
  return { lines, rename: (code) => renamed(code, names), obstacle };
}

export function fitExample(entry: HelpEntry, model: ReadersModel): FittedExample | undefined {
  const { example, forEquations, isWhole } = entry;
  if (example === undefined) return undefined;
  if (isWhole) {
    const obstacle = model.isRule ? breachOfRule(example) : newProblem(model.given ?? "", example);
    return { lines: example, rename: (code) => code, obstacle };
  }
  const fitted = fit(example, model);
  return forEquations && fitted.obstacle?.code === "equation-and-flow" ? fit(forEquations, model) : fitted;
}
