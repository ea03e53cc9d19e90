//! A whole step of the explicit method as WebAssembly: `Explicit::try_step`, operation for operation.

use std::mem::offset_of;

use super::system::{Point, System};
use super::tableau::{ERROR_WEIGHTS, Lane, NODES, STAGES};
use crate::assembly::opcode::{ABS, ADD, DIV, GT, I32_EQZ, I32_OR, LT, MUL, SELECT};
use crate::assembly::{Code, Local, Module};
use crate::graph::Results;
use crate::program::Program;

/// Far below the size at which the interpreter takes a rate for undefined, and far above that of any sound one.
const SUSPECT_SIZE: f64 = 1e120;
const NUMBER_BYTES: usize = size_of::<f64>();

/// The arguments, and the addresses that move from state to state.
const VALUES: Local = 0;
const CALL: Local = 1;
const LANE: Local = 2;
const LANES_END: Local = 3;
const STATE: Local = 4;
const ATOL: Local = 5;
const Y: Local = 6;
const DY: Local = 7;
const IS_SUSPECT: Local = 8;

#[derive(Clone, Copy)]
#[repr(C)]
pub struct Step {
    /// It starts at the time `origin + clock`.
    pub origin: f64,
    pub clock: f64,
    pub length: f64,
    pub rtol: f64,
}

/// What the code is given, and what it gives back.
#[repr(C)]
struct Call {
    step: Step,
    lanes: usize,
    atol: usize,
    y: usize,
    dy: usize,
    squared_errors: f64,
}

/// Gives the sum of the squared errors. Gives nothing if the interpreter must take the step, which costs it `nanos`:
/// because there is no code yet, or because some rate may be undefined.
#[inline(always)]
pub fn try_step(
    system: &System,
    nanos: usize,
    step: Step,
    atol: &[f64],
    lanes: &mut [Lane],
    end: &mut Point,
) -> Option<f64> {
    let program = system.program;
    let count = program.inputs.states.len();
    let run = program.step.get(nanos, program.rates.tape.len(), &|| write(program))?;
    let mut call = Call {
        step,
        lanes: lanes[..count].as_mut_ptr().expose_provenance(),
        atol: atol[..count].as_ptr().expose_provenance(),
        y: end.y[..count].as_mut_ptr().expose_provenance(),
        dy: end.dy[..count].as_mut_ptr().expose_provenance(),
        squared_errors: 0.0,
    };
    let values = &mut system.values_mut()[..program.blank.len()];
    let is_suspect = run(values.as_mut_ptr().expose_provenance(), (&raw mut call).expose_provenance());
    (!is_suspect).then_some(call.squared_errors)
}

fn write(program: &Program) -> Module {
    let (mut module, rates) = program.rates.tape.emit(Results::Output(&program.rates.ids, size_of::<Lane>()));
    let mut code = Code::new(IS_SUSPECT - CALL);
    let length = code.new_local();
    code.load(CALL, offset_of!(Call, step.length)).set(length);
    code.load_address(CALL, offset_of!(Call, lanes)).set(LANE);
    code.address(LANE, size_of::<Lane>() * program.inputs.states.len()).set(LANES_END);

    for (latest, weights) in STAGES.iter().enumerate() {
        code.get(VALUES).load(CALL, offset_of!(Call, step.origin)).load(CALL, offset_of!(Call, step.clock));
        code.number(NODES[latest]).get(length).op(MUL).op(ADD).op(ADD).store(NUMBER_BYTES * program.inputs.time);
        let last_weight = code.new_local();
        code.get(length).number(weights[latest]).op(MUL).set(last_weight);

        let earlier_weights = hold(&mut code, &weights[..latest]);
        begin_states(&mut code, program).get(STATE).load(LANE, offset_of!(Lane, start));
        if latest > 0 {
            dot(code.get(length), &earlier_weights).op(MUL).op(ADD);
        }
        code.get(last_weight).load(LANE, stage_offset(latest)).op(MUL).op(ADD).store(0);
        end_states(&mut code, &[STATE]);

        code.load_address(CALL, offset_of!(Call, lanes)).set(LANE);
        for function in rates.clone() {
            code.get(VALUES).address(LANE, stage_offset(latest + 1)).call(function);
            code.get(IS_SUSPECT).op(I32_OR).set(IS_SUSPECT);
        }
    }
    write_errors(&mut code, program, length);
    module.add(code);
    module
}

fn write_errors(code: &mut Code, program: &Program, length: Local) {
    let [rtol, y, dy, start, error, share, sum, size] = [(); 8].map(|()| code.new_local());
    code.load(CALL, offset_of!(Call, step.rtol)).set(rtol);
    for (address, offset) in [(ATOL, offset_of!(Call, atol)), (Y, offset_of!(Call, y)), (DY, offset_of!(Call, dy))] {
        code.load_address(CALL, offset).set(address);
    }
    let weights = hold(code, &ERROR_WEIGHTS);
    // The last stage was taken at the end of the step.
    begin_states(code, program).get(Y).load(STATE, 0).tee(y).store(0);
    code.get(DY).load(LANE, stage_offset(6)).tee(dy).store(0);
    dot(code.get(length), &weights).tee(error).op(MUL);
    code.load(ATOL, 0).get(rtol);
    code.load(LANE, offset_of!(Lane, start))
        .op(ABS)
        .tee(start)
        .get(y)
        .op(ABS)
        .tee(y)
        .get(start)
        .get(y)
        .op(GT)
        .op(SELECT);
    code.op(MUL).op(ADD).op(DIV).tee(share).get(share).op(MUL).get(sum).op(ADD).set(sum);
    // Every stage has a part in the error, so an undefined rate shows in this sum.
    code.get(error).op(ABS).get(dy).op(ABS).op(ADD).get(size).op(ADD).set(size);
    end_states(code, &[STATE, ATOL, Y, DY]);
    code.get(CALL).get(sum).store(offset_of!(Call, squared_errors));
    code.get(size).number(SUSPECT_SIZE).op(LT).op(I32_EQZ).get(IS_SUSPECT).op(I32_OR);
}

/// Opens a loop over the states. `LANE` must be at the first.
fn begin_states<'a>(code: &'a mut Code, program: &Program) -> &'a mut Code {
    code.address(VALUES, NUMBER_BYTES * program.inputs.states.start).set(STATE).begin_loop()
}

fn end_states(code: &mut Code, columns: &[Local]) {
    for &column in columns {
        code.address(column, NUMBER_BYTES).set(column);
    }
    code.address(LANE, size_of::<Lane>()).set(LANE).end_loop(LANE, LANES_END);
}

fn hold(code: &mut Code, weights: &'static [f64]) -> Vec<Local> {
    weights.iter().map(|weight| code.hold(weight)).collect()
}

fn dot<'a>(code: &'a mut Code, weights: &[Local]) -> &'a mut Code {
    for (stage, &weight) in weights.iter().enumerate() {
        code.get(weight).load(LANE, stage_offset(stage)).op(MUL);
        if stage > 0 {
            code.op(ADD);
        }
    }
    code
}

fn stage_offset(stage: usize) -> usize {
    offset_of!(Lane, stages) + NUMBER_BYTES * stage
}
