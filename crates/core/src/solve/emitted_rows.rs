//! The loop of `Recorder::evaluate_rows` as WebAssembly: the `let`s and switches of some rows, from their states.

use std::ops::Range;

use super::system::System;
use crate::assembly::opcode::{I32_ADD, I32_OR};
use crate::assembly::{Code, Local, Module};
use crate::graph::Results;
use crate::program::Program;

const NUMBER_BYTES: usize = size_of::<f64>();
const ADDRESS_BYTES: usize = size_of::<usize>();
/// What the interpreter spends on moving one number between a column and the array of values.
const MOVE_NANOS: usize = 3;

const VALUES: Local = 0;
const CALL: Local = 1;
/// A row's place in its column, in bytes.
const PLACE: Local = 2;
const END: Local = 3;
const IS_SUSPECT: Local = 4;

/// The rows' places, and then the address of the times and of each column.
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

    /// Returns false if the interpreter must do it.
    #[inline(always)]
    pub fn evaluate(&mut self, system: &System, rows: Range<usize>) -> bool {
        let program = system.program;
        let (tape, moves) = (&program.outputs.tape, program.states_in_outputs.len() + program.parts.lets.len());
        let nanos = rows.len() * (tape.nanos() + MOVE_NANOS * moves);
        let Some(run) = program.rows.get(nanos, tape.len() + moves, &|| write(program)) else { return false };
        // The code checks no bounds.
        assert!(!rows.is_empty() && rows.end <= self.length && self.call.len() == 3 + program.outputs.ids.len());
        (self.call[0], self.call[1]) = (NUMBER_BYTES * rows.start, NUMBER_BYTES * rows.end);
        let values = &mut system.values_mut()[..program.blank.len()];
        !run(values.as_mut_ptr().expose_provenance(), self.call.as_ptr().expose_provenance())
    }
}

fn write(program: &Program) -> Module {
    let Program { inputs, outputs, .. } = program;
    let (mut module, functions) = outputs.tape.emit(Results::Only(&outputs.ids));
    let mut code = Code::new(IS_SUSPECT - CALL);
    let locate = |code: &mut Code, entry: usize| {
        code.load_address(CALL, ADDRESS_BYTES * entry).get(PLACE).op(I32_ADD);
    };
    code.load_address(CALL, 0).set(PLACE).load_address(CALL, ADDRESS_BYTES).set(END).begin_loop();
    locate(code.get(VALUES), 2);
    code.load_from_stack().store(NUMBER_BYTES * inputs.time);
    for &state in &program.states_in_outputs {
        locate(code.get(VALUES), 3 + state);
        code.load_from_stack().store(NUMBER_BYTES * (inputs.states.start + state));
    }
    for function in functions {
        code.get(VALUES).get(CALL).call(function).get(IS_SUSPECT).op(I32_OR).set(IS_SUSPECT);
    }
    for (output, &id) in outputs.ids.iter().enumerate().skip(inputs.states.len()) {
        locate(&mut code, 3 + output);
        code.load(VALUES, NUMBER_BYTES * id).store(0);
    }
    code.address(PLACE, NUMBER_BYTES).tee(PLACE).get(END).end_loop().get(IS_SUSPECT);
    module.add(code);
    module
}
