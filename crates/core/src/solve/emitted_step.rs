//! A whole step of the explicit method as WebAssembly: `Explicit::try_step`, operation for operation, but for two states
//! at a time.

use std::mem::offset_of;

use super::emitted_lists::{CALL, List, ListWriter, NUMBER_BYTES, VALUES};
use super::system::{Point, System};
use super::tableau::{Curve, ERROR_WEIGHTS, INTERPOLANT, Lane, NODES, SECOND_TERM, STAGES};
use crate::assembly::pair::{ABS, ADD, DIV, EXTRACT, LARGER, MUL, STORE_HALF, SUB, TWICE};
use crate::assembly::{Code, Local, Module, opcode};
use crate::graph::{Results, new_module};
use crate::program::Program;

/// Far below the size at which the interpreter takes a rate for undefined, and far above that of any sound one.
const SUSPECT_SIZE: f64 = 1e120;

const IS_SUSPECT: Local = 3;
/// The addresses of `Call::lists`.
const START: Local = 4;
const START_RATES: Local = 5;
const ATOL: Local = 6;
const LATER_RATES: Local = 7;
const CURVES: Local = 8;
const END: Local = 9;
const END_RATES: Local = 10;

#[derive(Clone, Copy)]
#[repr(C)]
pub struct Step {
    /// It starts at the time `origin + clock`.
    pub origin: f64,
    pub clock: f64,
    pub length: f64,
    pub rtol: f64,
}

/// What trying a step fills in.
#[derive(Clone)]
pub struct Work {
    /// Emitted code uses only their room, for the rates of one stage after another.
    pub lanes: Vec<Lane>,
    pub curves: Vec<Curve>,
    pub end: Point,
}

/// What the code is given, and what it gives back.
#[repr(C)]
struct Call {
    step: Step,
    lists: [usize; END_RATES + 1 - START],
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
    start: &Point,
    work: &mut Work,
) -> Option<f64> {
    let program = system.program;
    let count = program.inputs.states.len();
    let run = program.step.get(nanos, program.rates.tape.len(), &|| write(program))?;
    // The code checks no bounds, so each list is cut to its length here.
    let lists = [
        start.y[..count].as_ptr().expose_provenance(),
        start.dy[..count].as_ptr().expose_provenance(),
        atol[..count].as_ptr().expose_provenance(),
        work.lanes[..count].as_mut_ptr().expose_provenance(),
        work.curves[..count].as_mut_ptr().expose_provenance(),
        work.end.y[..count].as_mut_ptr().expose_provenance(),
        work.end.dy[..count].as_mut_ptr().expose_provenance(),
    ];
    let mut call = Call { step, lists, squared_errors: 0.0 };
    let values = &mut system.values_mut()[..program.blank.len()];
    let is_suspect = run(values.as_mut_ptr().expose_provenance(), (&raw mut call).expose_provenance());
    (!is_suspect).then_some(call.squared_errors)
}

fn write(program: &Program) -> Module {
    let mut module = new_module();
    let functions = program.rates.tape.emit(&mut module, Results::Output(&program.rates.ids));
    let mut writer = ListWriter::new(START..END_RATES + 1, offset_of!(Call, lists));
    let (count, states) = (program.inputs.states.len(), (VALUES, NUMBER_BYTES * program.inputs.states.start));
    let origin = writer.argument(offset_of!(Call, step.origin));
    let clock = writer.argument(offset_of!(Call, step.clock));
    let length = writer.argument(offset_of!(Call, step.length));
    let (state, rates) = (writer.code.new_local(), ERROR_WEIGHTS.map(|_| writer.code.new_local()));

    for (latest, weights) in STAGES.iter().enumerate() {
        let (node, weights) = (writer.hold(&NODES[latest..=latest])[0], writer.hold(&weights[..=latest]));
        let code = &mut writer.code;
        code.get(VALUES).get(origin).get(clock).get(node).get(length).pair_op(MUL).pair_op(ADD).pair_op(ADD);
        code.pair_access(STORE_HALF, NUMBER_BYTES * program.inputs.time).op(0);
        code.get(length).get(weights[latest]).pair_op(MUL).set(weights[latest]);
        writer.for_each(0..count, &|writer| {
            load_rates(writer, count, &rates[..=latest]);
            let code = writer.load((START, 0));
            if latest > 0 {
                dot(code.get(length), &rates, &weights[..latest]).pair_op(MUL).pair_op(ADD);
            }
            code.get(rates[latest]).get(weights[latest]).pair_op(MUL).pair_op(ADD).set(state);
            writer.store(states, state);
        });
        let (base, offset) = rates_of(latest + 1, count);
        for function in functions.clone() {
            writer.code.get(VALUES).address(base, offset).call(function);
            writer.code.get(IS_SUSPECT).op(opcode::I32_OR).set(IS_SUSPECT);
        }
    }
    write_end(&mut writer, count, states, length, &rates);
    module.add(writer.code);
    module
}

/// The end, the curves and the error. The last stage was taken at the end of the step, so `states` still holds that.
fn write_end(writer: &mut ListWriter, count: usize, states: List, length: Local, rates: &[Local]) {
    let (rtol, weights) = (writer.argument(offset_of!(Call, step.rtol)), writer.hold(&ERROR_WEIGHTS));
    let curve_weights = writer.hold(INTERPOLANT.as_flattened());
    let (shares, last_rate) = (writer.hold(&SECOND_TERM), rates[NODES.len()]);
    let [start, second, third, fourth, y, error, share, sum, size] = [(); 9].map(|()| writer.code.new_local());
    writer.for_each(0..count, &|writer| {
        load_rates(writer, count, rates);
        writer.load((START, 0)).set(start);
        let code = &mut writer.code;
        dot(code, rates, &curve_weights[..rates.len()]).set(third);
        dot(code, rates, &curve_weights[rates.len()..]).set(fourth);
        code.get(last_rate).get(rates[0]).pair_op(SUB).get(shares[0]).pair_op(MUL);
        code.get(third).get(shares[1]).pair_op(MUL).pair_op(SUB);
        code.get(fourth).get(shares[2]).pair_op(MUL).pair_op(SUB).set(second);
        for (field, value) in [start, rates[0], second, third, fourth].into_iter().enumerate() {
            writer.store_apart((CURVES, NUMBER_BYTES * field), size_of::<Curve>() / NUMBER_BYTES, value);
        }

        writer.load(states).set(y);
        writer.store((END, 0), y);
        dot(&mut writer.code, rates, &weights).tee(error).get(length).pair_op(MUL);
        let is_pair = writer.is_pair;
        let code = writer.load((ATOL, 0)).get(rtol).get(y).pair_op(ABS);
        code.get(start).pair_op(ABS).pair_op(LARGER).pair_op(MUL).pair_op(ADD).pair_op(DIV);
        code.tee(share).get(share).pair_op(MUL).tee(share).get(sum).pair_op(ADD);
        if is_pair {
            code.get(share).pair_op(EXTRACT).op(1).pair_op(TWICE).pair_op(ADD);
        }
        code.set(sum);
        // Every stage has a part in the error, so an undefined rate shows in this sum.
        code.get(last_rate).pair_op(ABS).get(error).pair_op(ABS).pair_op(ADD).get(size).pair_op(ADD).set(size);
    });
    let code = &mut writer.code;
    code.get(CALL).get(sum).pair_access(STORE_HALF, offset_of!(Call, squared_errors)).op(0);
    code.get(size).pair_op(EXTRACT).op(0).get(size).pair_op(EXTRACT).op(1).op(opcode::ADD);
    code.number(SUSPECT_SIZE).op(opcode::LT).op(opcode::I32_EQZ).get(IS_SUSPECT).op(opcode::I32_OR);
}

fn rates_of(stage: usize, count: usize) -> List {
    match stage {
        0 => (START_RATES, 0),
        6 => (END_RATES, 0),
        _ => (LATER_RATES, NUMBER_BYTES * count * (stage - 1)),
    }
}

/// Puts the present state's rate at each of the first stages into these locals.
fn load_rates(writer: &mut ListWriter, count: usize, rates: &[Local]) {
    for (stage, &rate) in rates.iter().enumerate() {
        let list = rates_of(stage, count);
        if stage + 1 == rates.len() { writer.load_fresh(list) } else { writer.load(list) }.set(rate);
    }
}

fn dot<'a>(code: &'a mut Code, rates: &[Local], weights: &[Local]) -> &'a mut Code {
    for (stage, (&rate, &weight)) in rates.iter().zip(weights).enumerate() {
        code.get(rate).get(weight).pair_op(MUL);
        if stage > 0 {
            code.pair_op(ADD);
        }
    }
    code
}
