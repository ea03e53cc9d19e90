/**
 * Cuts the core's wasm into modules, so that a first figure does not wait for tools that it does not use. Binaryen's own
 * `wasm-split` works the same way, but its npm package does not have it.
 *
 * The first module keeps the memory, the data and every export. Each late export is there a stub that calls through
 * a table. A late module imports all that it needs from the first, and fills its part of that table when it is instantiated.
 */

import binaryen from "binaryen";
import { type ByLateName, byLateName } from "../src/engine/late-modules.ts";
import { FEATURES } from "./shrink-wasm.ts";

/**
 * The exports that can wait. Whatever calls one must wait for its module in `lateModules`, or be a job that names it
 * as its `lateModule`. A method's name here is its class in lower case, an underscore, and the method.
 */
const LATE_EXPORTS: ByLateName<RegExp[]> = {
  tools: [
    /^model_(fit|ensemble|filter|observer|minimise|elasticities|soften|softText)$/,
    /^model_(equilibria|_branches|_nullclines|_pathFrom|_delayWarning)$/,
    /^_(sampler|softener)_/,
    /^model__textbookPeriodicR0$/,
    /^(forecast|worstCase)$/,
  ],
  exercises: [/^_exercise_/, /^(_readHandIns|_writeHandIn|_decodeText)$/],
  files: [/Table|^_table/, /^(model_script|_withFlows|_chartsToSvg)$/],
};

/** The module that the late ones import from, as `engine/instance.ts` names it. */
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

export function splitWasm(wasm: Uint8Array): { first: Uint8Array; late: ByLateName<Uint8Array> } {
  const whole = binaryen.readBinary(wasm);
  const first = binaryen.readBinary(wasm);
  for (const module of [whole, first]) module.setFeatures(FEATURES);

  const exports = listOf(first.getNumExports(), (i) => binaryen.getExportInfo(first.getExportByIndex(i)));
  const exportsOf = byLateName((late) =>
    exports.filter(({ name }) => LATE_EXPORTS[late].some((pattern) => pattern.test(name))),
  );
  const lateExports = Object.values(exportsOf).flat();
  for (const { name } of lateExports) first.removeExport(name);
  // The tables must be exported by now, or Binaryen would empty each function in them that only late code can call.
  exportState(whole, first);
  first.runPasses(["remove-unused-module-elements"]);

  const borrowed = new Set<string>();
  const late = byLateName((lateName) => {
    const module = new binaryen.Module();
    module.setFeatures(FEATURES);
    importState(whole, module);
    moveFunctions(whole, first, module);
    const own = exportsOf[lateName];
    const firstSlot = module.i32.const(lateExports.findIndex((each) => own.includes(each)));
    module.addTableImport(STUB_TABLE, FIRST, STUB_TABLE);
    module.addActiveElementSegment(
      STUB_TABLE,
      STUB_TABLE,
      own.map(({ value }) => value),
      firstSlot,
    );
    module.runPasses(["remove-unused-module-elements", "reorder-functions"]);
    for (const { name, module: from } of functionsOf(module)) if (from) borrowed.add(name);
    const binary = module.emitBinary();
    module.dispose();
    return binary;
  });
  for (const name of borrowed) first.addFunctionExport(name, name);

  first.addTable(STUB_TABLE, lateExports.length, lateExports.length);
  first.addTableExport(STUB_TABLE, STUB_TABLE);
  for (const [slot, { name, value }] of lateExports.entries()) {
    const { params, results } = binaryen.getFunctionInfo(whole.getFunction(value));
    const operands = binaryen.expandType(params).map((type, i) => first.local.get(i, type));
    const call = first.call_indirect(STUB_TABLE, first.i32.const(slot), operands, params, results);
    first.addFunction(`stub-${name}`, params, results, [], call);
    first.addFunctionExport(`stub-${name}`, name);
  }

  const split = { first: first.emitBinary(), late };
  for (const module of [whole, first]) module.dispose();
  return split;
}

const tablesOf = (module: binaryen.Module): binaryen.TableRef[] =>
  listOf(module.getNumTables(), (i) => module.getTableByIndex(i));

const globalsOf = (module: binaryen.Module): binaryen.GlobalInfo[] =>
  listOf(module.getNumGlobals(), (i) => binaryen.getGlobalInfo(module.getGlobalByIndex(i)));

/** Lets the late modules use the first one's tables and globals, of which the stack pointer is one. */
function exportState(whole: binaryen.Module, first: binaryen.Module): void {
  for (const [i, table] of tablesOf(whole).entries())
    first.addTableExport(binaryen.getTableInfo(table).name, `table${i}`);
  for (const [i, { name }] of globalsOf(whole).entries()) first.addGlobalExport(name, `global${i}`);
}

function importState(whole: binaryen.Module, late: binaryen.Module): void {
  late.setMemory(0, NO_MAXIMUM);
  late.addMemoryImport("0", FIRST, "memory");
  for (const [i, table] of tablesOf(whole).entries()) {
    const { name } = binaryen.getTableInfo(table);
    late.addTable(name, 0, NO_MAXIMUM);
    Table.setType(late.getTable(name), Table.getType(table));
    late.addTableImport(name, FIRST, `table${i}`);
  }
  for (const [i, { name, type, mutable }] of globalsOf(whole).entries()) {
    late.addGlobalImport(name, FIRST, `global${i}`, type, mutable);
  }
}

/** Copies the functions that the first module has lost into a late one, which imports the others. */
function moveFunctions(whole: binaryen.Module, first: binaryen.Module, late: binaryen.Module): void {
  const kept = new Set(functionsOf(first).map(({ name }) => name));
  for (const { name, module, base, params, results, vars, body } of functionsOf(whole)) {
    if (module && base && !kept.has(name)) first.addFunctionImport(name, module, base, params, results);
    if (module || kept.has(name)) late.addFunctionImport(name, FIRST, name, params, results);
    else late.addFunction(name, params, results, vars, late.copyExpression(body));
  }
}
