//! The loop of `Recorder::evaluate_rows` as WebAssembly: the `let`s and switches of some rows, from their states.

use std::ops::Range;

use super::emitted_lists::{ADDRESS_BYTES, CALL, NUMBER_BYTES, PLACE, VALUES};
use super::system::System;
use crate::assembly::opcode::{I32_ADD, I32_OR};
use crate::assembly::{Code, Local, Module};
use crate::graph::{Results, new_module};
use crate::program::Program;

/// What the interpreter spends on moving one number between a column and the array of values.
const MOVE_NANOS: usize = 3;

const END: Local = 3;
const IS_SUSPECT: Local = 4;

/// Where the list of [`Columns`] has each of these, in bytes.
pub const FIRST_ROW: usize = 0;
const END_OF_ROWS: usize = ADDRESS_BYTES;
pub const TIMES: usize = 2 * ADDRESS_BYTES;
pub const FIRST_COLUMN: usize = 3 * ADDRESS_BYTES;

/// The rows' places in bytes, and then the address of the times and of each column.
pub struct Columns {
    call: Vec<usize>,
    length: usize,
}

impl Columns {
    /// The times and the columns must have one length, and stay where they are for as long as this is used.
    pub fn new(times: &[f64], columns: &mut [Vec<f64>]) -> Self {
        let mut call = Vec::with_capacity(3 + columns.len());
        call.extend([0, 0, times.as_ptr().expose_provenance()]);
        columns.iter_mut().for_each(|column| call.push(column[..times.len()].as_mut_ptr().expose_provenance()));
        Self { call, length: times.len() }
    }

    /// Gives the list's address, with these rows in it.
    #[inline(always)]
    pub fn select(&mut self, program: &Program, rows: Range<usize>) -> usize {
        // The code checks no bounds.
        assert!(rows.end <= self.length && self.call.len() == 3 + program.outputs.ids.len());
        (self.call[0], self.call[1]) = (NUMBER_BYTES * rows.start, NUMBER_BYTES * rows.end);
        self.call.as_ptr().expose_provenance()
    }

    /// Returns false if the interpreter must do it.
    #[inline(always)]
    pub fn evaluate(&mut self, system: &System, rows: Range<usize>) -> bool {
        let program = system.program;
        let (tape, moves) = (&program.outputs.tape, program.states_in_outputs.len() + program.parts.lets.len());
        let nanos = rows.len() * (tape.nanos() + MOVE_NANOS * moves);
        let write = || {
            let mut module = new_module();
            add_to(&mut module, program);
            module
        };
        let Some(run) = program.rows.get(nanos, tape.len() + moves, &write) else { return false };
        let values = &mut system.values_mut()[..program.blank.len()];
        rows.is_empty() || !run(values.as_mut_ptr().expose_provenance(), self.select(program, rows))
    }
}

/// Gives the number of the function that does it, for at least one row.
pub fn add_to(module: &mut Module, program: &Program) -> usize {
    let Program { inputs, outputs, .. } = program;
    let lets = &outputs.ids[inputs.states.len()..];
    let functions = outputs.tape.emit(module, Results::Only(lets));
    let mut code = Code::new(IS_SUSPECT - CALL);
    let locate = |code: &mut Code, entry: usize| {
        code.load_address(CALL, entry).get(PLACE).op(I32_ADD);
    };
    code.load_address(CALL, FIRST_ROW).set(PLACE).load_address(CALL, END_OF_ROWS).set(END).begin_loop();
    locate(code.get(VALUES), TIMES);
    code.load_from_stack().store(NUMBER_BYTES * inputs.time);
    for &state in &program.states_in_outputs {
        locate(code.get(VALUES), FIRST_COLUMN + ADDRESS_BYTES * state);
        code.load_from_stack().store(NUMBER_BYTES * (inputs.states.start + state));
    }
    for function in functions {
        code.get(VALUES).get(CALL).call(function).get(IS_SUSPECT).op(I32_OR).set(IS_SUSPECT);
    }
    for (output, &id) in (inputs.states.len()..).zip(lets) {
        locate(&mut code, FIRST_COLUMN + ADDRESS_BYTES * output);
        code.load(VALUES, NUMBER_BYTES * id).store(0);
    }
    code.address(PLACE, NUMBER_BYTES).tee(PLACE).get(END).end_loop().get(IS_SUSPECT);
    module.add(code)
}
