//! The record of an uneventful step as WebAssembly, for a run at chosen times of a model without comparisons.
//! In a small model the many short loops of `Solver::take_step` take longer than the step, and this is all of them in one.
//!
//! The code gives up at a state that is negative, huge or newly below its floor, and at an undefined `let`. Whatever it
//! has written by then, the interpreter writes again.

use std::mem::offset_of;

use super::control::{Control, WELL_ABOVE_FLOOR};
use super::emitted_lists::{ADDRESS_BYTES, CALL, ListWriter, NUMBER_BYTES, PLACE, VALUES};
use super::emitted_rows::{self, FIRST_COLUMN, FIRST_ROW, TIMES};
use super::explicit::StepCurves;
use super::sample::Sample;
use super::system::{Point, System};
use super::tableau::Curve;
use crate::assembly::opcode::{I32_ADD, I32_NE};
use crate::assembly::pair::{ABS, ADD, AND, ANY_TRUE, GE, GT, LARGER, LE, LOAD, LOAD_TWICE, MUL, NOT, OR, STORE, SUB};
use crate::assembly::{Local, Module, Routine};
use crate::graph::{Results, new_module};
use crate::limits;
use crate::program::Program;

/// What the interpreter spends on each output in the loops that this code replaces, and the size of those loops.
const OUTPUT_NANOS: usize = 25;
const FIXED_OPERATIONS: usize = 200;

/// Within the loop over the states of a pair of rows, the addresses of a curve and of its column's address.
const CURVE: Local = 3;
const COLUMN: Local = 4;
/// The addresses of `Call::lists`.
const END: Local = 5;
const END_RATES: Local = 6;
const NOW: Local = 7;
const NOW_RATES: Local = 8;
const SIZES: Local = 9;
const FLOORS: Local = 10;
const WATCHED_FLOORS: Local = 11;
const LAST_SLOPES: Local = 12;
const NEXT_VALUES: Local = 13;
const NEXT_SLOPES: Local = 14;
const CURVES: Local = 15;
const ROWS: Local = 16;

/// What one step's record reads and writes.
pub struct Step<'a> {
    pub end: &'a Point,
    pub curves: StepCurves<'a>,
    pub now: &'a mut Point,
    pub control: &'a mut Control,
    pub last: &'a Sample,
    pub next: &'a mut Sample,
    /// From `Columns::select`. Rows are written in pairs, so there must be room for one more.
    pub rows: usize,
    /// The place, in bytes, at which the last of those pairs ends.
    pub pairs_end: usize,
}

#[repr(C)]
struct Call {
    time: f64,
    origin: f64,
    begun: f64,
    per_step: f64,
    lists: [usize; ROWS + 1 - END],
    pairs_end: usize,
    has_turned: u32,
}

/// Gives nothing until there is code.
#[inline(always)]
pub fn routine(program: &Program) -> Option<&Routine> {
    let outputs = &program.outputs;
    let nanos = OUTPUT_NANOS * outputs.ids.len() + outputs.slope_tape.nanos();
    let operations = FIXED_OPERATIONS + outputs.slope_tape.len() + outputs.tape.len() + 3 * outputs.ids.len();
    program.record.get(nanos, operations, &|| write(program))
}

/// Says whether some output has stopped rising. Gives nothing if the interpreter must record the step.
#[inline(always)]
pub fn record(run: &Routine, system: &System, step: Step) -> Option<bool> {
    let Step { end, curves: StepCurves { curves, origin, begun, per_step }, now, control, last, next, rows, pairs_end } =
        step;
    let program = system.program;
    let (states, outputs) = (program.inputs.states.len(), program.outputs.ids.len());
    // The code checks no bounds, so each list is cut to its length here.
    let lists = [
        end.y[..states].as_ptr().expose_provenance(),
        end.dy[..states].as_ptr().expose_provenance(),
        now.y[..states].as_mut_ptr().expose_provenance(),
        now.dy[..states].as_mut_ptr().expose_provenance(),
        control.sizes[..states].as_mut_ptr().expose_provenance(),
        control.floors[..states].as_ptr().expose_provenance(),
        control.watched_floors[..states].as_mut_ptr().expose_provenance(),
        last.slopes[..outputs].as_ptr().expose_provenance(),
        next.values[..outputs].as_mut_ptr().expose_provenance(),
        next.slopes[..outputs].as_mut_ptr().expose_provenance(),
        curves[..states].as_ptr().expose_provenance(),
        rows,
    ];
    let mut call = Call { time: end.t, origin, begun, per_step, lists, pairs_end, has_turned: 0 };
    let values = &mut system.values_mut()[..program.blank.len()];
    if run(values.as_mut_ptr().expose_provenance(), (&raw mut call).expose_provenance()) {
        return None;
    }
    (now.t, next.t) = (end.t, end.t);
    Some(call.has_turned != 0)
}

fn write(program: &Program) -> Module {
    let (states, outputs) = (program.inputs.states.len(), program.outputs.ids.len());
    let mut module = new_module();
    let mut writer = ListWriter::new(END..ROWS + 1, offset_of!(Call, lists));
    write_states(&mut writer, program);
    if outputs > states {
        write_lets(&mut writer, &mut module, program);
    }
    write_turns(&mut writer, outputs);

    writer.code.load_address(ROWS, FIRST_ROW).tee(PLACE).load_address(CALL, offset_of!(Call, pairs_end));
    writer.code.op(I32_NE).begin_if();
    write_rows(&mut writer, states);
    if outputs > states {
        writer.code.get(VALUES).get(ROWS).call(emitted_rows::add_to(&mut module, program)).give_up_if_true();
    }
    writer.code.end_if();

    let value = writer.code.new_local();
    writer.for_each(0..states, &|writer| {
        for (from, into) in [(END, NOW), (END_RATES, NOW_RATES)] {
            writer.load((from, 0)).set(value);
            writer.store((into, 0), value);
        }
    });
    writer.code.integer(0);
    module.add(writer.code);
    module
}

/// `Control::wants_new_stretch`, and the states' part of `Sample::take`.
fn write_states(writer: &mut ListWriter, program: &Program) {
    let constants = writer.hold(&[limits::MAGNITUDE, WELL_ABOVE_FLOOR]);
    let [y, dy, watched, value, is_unusual] = [(); 5].map(|()| writer.code.new_local());
    let inputs = &program.inputs;
    writer.for_each(0..inputs.states.len(), &|writer| {
        writer.load((END, 0)).tee(y);
        writer.load((WATCHED_FLOORS, 0)).tee(watched).pair_op(GE).get(y).get(constants[0]).pair_op(LE);
        writer.code.pair_op(AND).pair_op(NOT).get(is_unusual).pair_op(OR).set(is_unusual);

        writer.load((SIZES, 0)).get(y).pair_op(LARGER).set(value);
        writer.store((SIZES, 0), value);
        writer.code.get(watched).get(y);
        writer.load((FLOORS, 0)).tee(value).get(constants[1]).pair_op(MUL).pair_op(GT);
        writer.code.get(value).pair_op(AND).pair_op(LARGER).set(value);
        writer.store((WATCHED_FLOORS, 0), value);

        writer.load((END_RATES, 0)).set(dy);
        writer.store((NEXT_VALUES, 0), y);
        writer.store((NEXT_SLOPES, 0), dy);
        if !program.states_in_outputs.is_empty() {
            writer.store((VALUES, NUMBER_BYTES * inputs.states.start), y);
            writer.store((VALUES, NUMBER_BYTES * inputs.directions.start), dy);
        }
    });
    writer.code.get(is_unusual).pair_op(ANY_TRUE).give_up_if_true();
}

/// The rest of `Sample::take`, and `Recorder::is_undefined`.
fn write_lets(writer: &mut ListWriter, module: &mut Module, program: &Program) {
    let Program { inputs, outputs, .. } = program;
    let places = inputs.states.len()..outputs.ids.len();
    let code = &mut writer.code;
    code.get(VALUES).load(CALL, offset_of!(Call, time)).store(NUMBER_BYTES * inputs.time);
    code.get(VALUES).number(1.0).store(NUMBER_BYTES * inputs.time_direction);
    let wanted = [&outputs.ids[places.clone()], &outputs.slopes[places.clone()]].concat();
    for function in outputs.slope_tape.emit(module, Results::Only(&wanted)) {
        code.get(VALUES).get(CALL).call(function).give_up_if_true();
    }
    for place in places.clone() {
        for (list, id) in [(NEXT_VALUES, outputs.ids[place]), (NEXT_SLOPES, outputs.slopes[place])] {
            code.get(list).load(VALUES, NUMBER_BYTES * id).store(NUMBER_BYTES * place);
        }
    }

    let (largest, is_undefined) = (writer.hold(&[f64::MAX])[0], writer.code.new_local());
    writer.for_each(places, &|writer| {
        writer.load((NEXT_VALUES, 0)).pair_op(ABS).get(largest).pair_op(LE).pair_op(NOT);
        writer.code.get(is_undefined).pair_op(OR).set(is_undefined);
    });
    writer.code.get(is_undefined).pair_op(ANY_TRUE).give_up_if_true();
}

/// The test of `Recorder::find_peaks`.
fn write_turns(writer: &mut ListWriter, outputs: usize) {
    let [zero, has_turned] = [(); 2].map(|()| writer.code.new_local());
    writer.for_each(0..outputs, &|writer| {
        writer.load((LAST_SLOPES, 0)).get(zero).pair_op(GT);
        writer.load((NEXT_SLOPES, 0)).get(zero).pair_op(LE).pair_op(AND).get(has_turned).pair_op(OR).set(has_turned);
    });
    writer.code.get(CALL).get(has_turned).pair_op(ANY_TRUE).store_integer(offset_of!(Call, has_turned));
}

/// `Explicit::write`, for the rows from `PLACE` on.
fn write_rows(writer: &mut ListWriter, states: usize) {
    let [origin, begun, per_step] = [offset_of!(Call, origin), offset_of!(Call, begun), offset_of!(Call, per_step)]
        .map(|offset| writer.argument(offset));
    let code = &mut writer.code;
    let [gone, share] = [(); 2].map(|()| code.new_local());
    code.begin_loop().load_address(ROWS, TIMES).get(PLACE).op(I32_ADD).pair_access(LOAD, 0);
    code.get(origin).pair_op(SUB).get(begun).pair_op(SUB).tee(gone).get(per_step).pair_op(MUL).set(share);

    code.get(CURVES).set(CURVE).address(ROWS, FIRST_COLUMN).set(COLUMN).begin_loop();
    code.load_address(COLUMN, 0).get(PLACE).op(I32_ADD);
    code.get(CURVE).pair_access(LOAD_TWICE, NUMBER_BYTES * 4);
    for (field, factor) in [(3, share), (2, share), (1, share), (0, gone)] {
        code.get(factor).pair_op(MUL).get(CURVE).pair_access(LOAD_TWICE, NUMBER_BYTES * field).pair_op(ADD);
    }
    code.pair_access(STORE, 0).address(CURVE, size_of::<Curve>()).set(CURVE);
    code.address(COLUMN, ADDRESS_BYTES).tee(COLUMN).address(ROWS, FIRST_COLUMN + ADDRESS_BYTES * states).end_loop();

    code.address(PLACE, 2 * NUMBER_BYTES).tee(PLACE).load_address(CALL, offset_of!(Call, pairs_end)).end_loop();
}
