//! A whole step of the explicit method as WebAssembly: `Explicit::try_step`, operation for operation, but for two states
//! at a time.

use std::mem::offset_of;
use std::ptr;

use super::system::{Point, System};
use super::tableau::{Curve, ERROR_WEIGHTS, INTERPOLANT, Lane, NODES, STAGES};
use crate::assembly::pair::{
    ABS, ADD, DIV, EXTRACT, LARGER, LOAD, LOAD_HALF, LOAD_TWICE, MUL, STORE, STORE_HALF, TWICE,
};
use crate::assembly::{Code, Local, Module, opcode};
use crate::graph::Results;
use crate::program::Program;

/// Far below the size at which the interpreter takes a rate for undefined, and far above that of any sound one.
const SUSPECT_SIZE: f64 = 1e120;
/// With fewer states, the processor would wait longer to read two numbers just written than reading them as one saves.
const MIN_STATES_IN_PAIRS: usize = 8;
const NUMBER_BYTES: usize = size_of::<f64>();

const VALUES: Local = 0;
const CALL: Local = 1;
/// Within a loop, the present state's place in a list of numbers, in bytes.
const PLACE: Local = 2;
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

/// An address, and a number of bytes past it.
type List = (Local, usize);

fn write(program: &Program) -> Module {
    let (mut module, rates) = program.rates.tape.emit(Results::Output(&program.rates.ids));
    let mut code = Code::in_pairs(END_RATES - CALL);
    for list in START..END_RATES + 1 {
        code.load_address(CALL, offset_of!(Call, lists) + size_of::<usize>() * (list - START)).set(list);
    }
    let states = (VALUES, NUMBER_BYTES * program.inputs.states.start);
    let mut writer = Writer { code, count: program.inputs.states.len(), is_pair: false };
    let origin = writer.argument(offset_of!(Call, step.origin));
    let clock = writer.argument(offset_of!(Call, step.clock));
    let length = writer.argument(offset_of!(Call, step.length));

    for (latest, weights) in STAGES.iter().enumerate() {
        let (node, weights) = (writer.hold(&NODES[latest..=latest])[0], writer.hold(&weights[..=latest]));
        let code = &mut writer.code;
        code.get(VALUES).get(origin).get(clock).get(node).get(length).pair_op(MUL).pair_op(ADD).pair_op(ADD);
        code.pair_access(STORE_HALF, NUMBER_BYTES * program.inputs.time).op(0);
        code.get(length).get(weights[latest]).pair_op(MUL).set(weights[latest]);
        writer.for_each_state(&|writer| {
            writer.locate(states);
            writer.load((START, 0));
            if latest > 0 {
                writer.code.get(length);
                writer.dot(&weights[..latest]).pair_op(MUL).pair_op(ADD);
            }
            writer.load(writer.rates_of(latest)).get(weights[latest]).pair_op(MUL).pair_op(ADD);
            writer.store(states);
        });
        let (base, offset) = writer.rates_of(latest + 1);
        for function in rates.clone() {
            writer.code.get(VALUES).address(base, offset).call(function);
            writer.code.get(IS_SUSPECT).op(opcode::I32_OR).set(IS_SUSPECT);
        }
    }
    writer.write_curves();
    writer.write_end(states, length);
    module.add(writer.code);
    module
}

struct Writer {
    code: Code,
    count: usize,
    /// Whether the present loop takes two states at a time. If not, the second half of each pair is unused.
    is_pair: bool,
}

impl Writer {
    fn write_curves(&mut self) {
        let (value, weights) = (self.code.new_local(), self.hold(INTERPOLANT.as_flattened()));
        self.for_each_state(&|writer| {
            for field in 0..size_of::<Curve>() / NUMBER_BYTES {
                let code = match field {
                    0 => writer.load((START, 0)),
                    1 => writer.load(writer.rates_of(0)),
                    power => writer.dot(&weights[ERROR_WEIGHTS.len() * (power - 2)..][..ERROR_WEIGHTS.len()]),
                };
                code.set(value);
                for half in 0..1 + usize::from(writer.is_pair) {
                    let code = writer.code.get(PLACE).integer(size_of::<Curve>() / NUMBER_BYTES).op(opcode::I32_MUL);
                    code.get(CURVES).op(opcode::I32_ADD).get(value);
                    code.pair_access(STORE_HALF, size_of::<Curve>() * half + NUMBER_BYTES * field).op(half as u8);
                }
            }
        });
    }

    /// The last stage was taken at the end of the step, so `states` still holds that end.
    fn write_end(&mut self, states: List, length: Local) {
        let (rtol, weights) = (self.argument(offset_of!(Call, step.rtol)), self.hold(&ERROR_WEIGHTS));
        let [y, error, share, sum, size] = [(); 5].map(|()| self.code.new_local());
        self.for_each_state(&|writer| {
            writer.locate((END, 0));
            writer.load(states).tee(y);
            writer.store((END, 0));
            writer.dot(&weights).tee(error).get(length).pair_op(MUL);
            writer.load((ATOL, 0)).get(rtol).get(y).pair_op(ABS);
            writer.load((START, 0)).pair_op(ABS).pair_op(LARGER).pair_op(MUL).pair_op(ADD).pair_op(DIV);
            writer.code.tee(share).get(share).pair_op(MUL).tee(share).get(sum).pair_op(ADD);
            if writer.is_pair {
                writer.code.get(share).pair_op(EXTRACT).op(1).pair_op(TWICE).pair_op(ADD);
            }
            writer.code.set(sum);
            // Every stage has a part in the error, so an undefined rate shows in this sum.
            writer
                .load((END_RATES, 0))
                .pair_op(ABS)
                .get(error)
                .pair_op(ABS)
                .pair_op(ADD)
                .get(size)
                .pair_op(ADD)
                .set(size);
        });
        self.code.get(CALL).get(sum).pair_access(STORE_HALF, offset_of!(Call, squared_errors)).op(0);
        self.code.get(size).pair_op(EXTRACT).op(0).get(size).pair_op(EXTRACT).op(1).op(opcode::ADD);
        self.code.number(SUSPECT_SIZE).op(opcode::LT).op(opcode::I32_EQZ).get(IS_SUSPECT).op(opcode::I32_OR);
    }

    fn for_each_state(&mut self, body: &dyn Fn(&mut Self)) {
        let paired = if self.count < MIN_STATES_IN_PAIRS { 0 } else { self.count / 2 * 2 };
        for (first, end, width) in [(0, paired, 2), (paired, self.count, 1)] {
            if first < end {
                self.is_pair = width == 2;
                self.code.integer(NUMBER_BYTES * first).set(PLACE).begin_loop();
                body(self);
                self.code.address(PLACE, NUMBER_BYTES * width).tee(PLACE).integer(NUMBER_BYTES * end).end_loop();
            }
        }
    }

    fn rates_of(&self, stage: usize) -> List {
        match stage {
            0 => (START_RATES, 0),
            6 => (END_RATES, 0),
            _ => (LATER_RATES, NUMBER_BYTES * self.count * (stage - 1)),
        }
    }

    fn argument(&mut self, offset: usize) -> Local {
        let local = self.code.new_local();
        self.code.get(CALL).pair_access(LOAD_TWICE, offset).set(local);
        local
    }

    /// The engine would build a constant anew at each use. These stay in registers through a loop.
    fn hold(&mut self, numbers: &'static [f64]) -> Vec<Local> {
        let hold = |number| {
            let local = self.code.new_local();
            self.code.integer(ptr::from_ref::<f64>(number).expose_provenance()).pair_access(LOAD_TWICE, 0).set(local);
            local
        };
        numbers.iter().map(hold).collect()
    }

    /// Puts on the stack the address that a `store` to the same list will need.
    fn locate(&mut self, (base, _): List) -> &mut Code {
        self.code.get(base).get(PLACE).op(opcode::I32_ADD)
    }

    fn load(&mut self, list: List) -> &mut Code {
        let opcode = if self.is_pair { LOAD } else { LOAD_HALF };
        self.locate(list).pair_access(opcode, list.1)
    }

    fn store(&mut self, (_, offset): List) {
        if self.is_pair {
            self.code.pair_access(STORE, offset);
        } else {
            self.code.pair_access(STORE_HALF, offset).op(0);
        }
    }

    fn dot(&mut self, weights: &[Local]) -> &mut Code {
        for (stage, &weight) in weights.iter().enumerate() {
            self.load(self.rates_of(stage)).get(weight).pair_op(MUL);
            if stage > 0 {
                self.code.pair_op(ADD);
            }
        }
        &mut self.code
    }
}
