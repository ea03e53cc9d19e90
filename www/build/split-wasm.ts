/**
 * Cuts the core's wasm in two, so that a first figure does not wait for tools that it does not use. Binaryen's own
 * `wasm-split` works the same way, but its npm package does not have it.
 *
 * The first module keeps the memory, the data and every export. Each late export is there a stub that calls through
 * a table. The late module imports all that it needs from the first, and fills that table when it is instantiated.
 */

import binaryen from "binaryen";
import { FEATURES } from "./shrink-wasm.ts";

/**
 * The exports that can wait. Whatever calls one must wait for `wholeSolver`, or be a job that `needsWholeCore`.
 * A method's name here is its class in lower case, an underscore, and the method.
 */
const LATE_EXPORTS = [
  /^model_(fit|ensemble|filter|observer|minimise|elasticities|script|soften|softText)$/,
  /^model_(equilibria|_branches|_nullclines|_pathFrom)$/,
  /^_(sampler|softener|exercise)_/,
  /Table|^_table/,
  /^(_readHandIns|_writeHandIn|_decodeText|_withFlows|_chartsToSvg|forecast|worstCase)$/,
];

/** The module that the late one imports from, as `engine/instance.ts` names it. */
const FIRST = "first";
const STUB_TABLE = "late";
const NO_MAXIMUM = -1;

/** Binaryen's types leave these out. */
const { Table } = binaryen as unknown as {
  Table: {
    getType(table: binaryen.TableRef): binaryen.Type;
    setType(table: binaryen.TableRef, type: binaryen.Type): void;
  };
};

const listOf = <T>(count: number, item: (index: number) => T): T[] => Array.from({ length: count }, (_, i) => item(i));

const functionsOf = (module: binaryen.Module): binaryen.FunctionInfo[] =>
  listOf(module.getNumFunctions(), (i) => binaryen.getFunctionInfo(module.getFunctionByIndex(i)));

export function splitWasm(wasm: Uint8Array): { first: Uint8Array; late: Uint8Array } {
  const whole = binaryen.readBinary(wasm);
  const first = binaryen.readBinary(wasm);
  const late = new binaryen.Module();
  for (const module of [whole, first, late]) module.setFeatures(FEATURES);

  const lateExports = listOf(first.getNumExports(), (i) => binaryen.getExportInfo(first.getExportByIndex(i))).filter(
    ({ name }) => LATE_EXPORTS.some((pattern) => pattern.test(name)),
  );
  for (const { name } of lateExports) first.removeExport(name);
  // The tables must be exported by now, or Binaryen would empty each function in them that only late code can call.
  shareState(whole, first, late);
  first.runPasses(["remove-unused-module-elements"]);

  moveFunctions(whole, first, late);
  const entries = lateExports.map(({ value }) => value);
  late.addTableImport(STUB_TABLE, FIRST, STUB_TABLE);
  late.addActiveElementSegment(STUB_TABLE, STUB_TABLE, entries, late.i32.const(0));
  late.runPasses(["remove-unused-module-elements", "reorder-functions"]);
  for (const { name, module } of functionsOf(late)) if (module) first.addFunctionExport(name, name);

  first.addTable(STUB_TABLE, entries.length, entries.length);
  first.addTableExport(STUB_TABLE, STUB_TABLE);
  for (const [slot, { name, value }] of lateExports.entries()) {
    const { params, results } = binaryen.getFunctionInfo(whole.getFunction(value));
    const operands = binaryen.expandType(params).map((type, i) => first.local.get(i, type));
    const call = first.call_indirect(STUB_TABLE, first.i32.const(slot), operands, params, results);
    first.addFunction(`stub-${name}`, params, results, [], call);
    first.addFunctionExport(`stub-${name}`, name);
  }

  const split = { first: first.emitBinary(), late: late.emitBinary() };
  for (const module of [whole, first, late]) module.dispose();
  return split;
}

/** Lets the late module use the first one's memory, tables and globals, of which the stack pointer is one. */
function shareState(whole: binaryen.Module, first: binaryen.Module, late: binaryen.Module): void {
  late.setMemory(0, NO_MAXIMUM);
  late.addMemoryImport("0", FIRST, "memory");
  for (let i = 0; i < whole.getNumTables(); i++) {
    const table = whole.getTableByIndex(i);
    const { name } = binaryen.getTableInfo(table);
    first.addTableExport(name, `table${i}`);
    late.addTable(name, 0, NO_MAXIMUM);
    Table.setType(late.getTable(name), Table.getType(table));
    late.addTableImport(name, FIRST, `table${i}`);
  }
  for (let i = 0; i < whole.getNumGlobals(); i++) {
    const { name, type, mutable } = binaryen.getGlobalInfo(whole.getGlobalByIndex(i));
    first.addGlobalExport(name, `global${i}`);
    late.addGlobalImport(name, FIRST, `global${i}`, type, mutable);
  }
}

/** Copies the functions that the first module has lost into the late one, which imports the others. */
function moveFunctions(whole: binaryen.Module, first: binaryen.Module, late: binaryen.Module): void {
  const kept = new Set(functionsOf(first).map(({ name }) => name));
  for (const { name, module, base, params, results, vars, body } of functionsOf(whole)) {
    if (module && base && !kept.has(name)) first.addFunctionImport(name, module, base, params, results);
    if (module || kept.has(name)) late.addFunctionImport(name, FIRST, name, params, results);
    else late.addFunction(name, params, results, vars, late.copyExpression(body));
  }
}
