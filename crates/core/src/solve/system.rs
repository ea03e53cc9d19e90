//! A program with its parameters set: the right-hand side, and all else that the solver asks of a model.

use std::cell::{Ref, RefCell, RefMut};
use std::rc::Rc;

use super::history::History;
use crate::graph::{Id, Tape};
use crate::program::{Program, Smooth};
use crate::work;

/// So many are copied sooner one by one than all at once.
const FEW_NUMBERS: usize = 24;

/// The solution and its rate of change at one time.
#[derive(Clone, Debug)]
pub struct Point {
    pub t: f64,
    pub y: Vec<f64>,
    pub dy: Vec<f64>,
}

impl Point {
    #[inline(always)]
    pub fn set(&mut self, other: &Point) {
        self.t = other.t;
        other.copy_into(&mut self.y, &mut self.dy);
    }

    /// Like two calls of `copy`, in one loop.
    #[inline(always)]
    pub fn copy_into(&self, y: &mut [f64], dy: &mut [f64]) {
        let count = y.len();
        if count > FEW_NUMBERS || count != self.y.len() {
            return self.copy_many_into(y, dy);
        }
        let (from_y, from_dy, dy) = (&self.y[..count], &self.dy[..count], &mut dy[..count]);
        for i in 0..count {
            (y[i], dy[i]) = (from_y[i] + 0.0, from_dy[i] + 0.0);
        }
    }

    #[inline(never)]
    fn copy_many_into(&self, y: &mut [f64], dy: &mut [f64]) {
        copy(&self.y, y);
        copy(&self.dy, dy);
    }
}

/// The solution between the ends of the step just taken.
pub trait Dense {
    /// Moves `point` to time `t`.
    fn fill(&mut self, t: f64, point: &mut Point);

    /// Like `fill`, but may leave the other states as they are.
    fn fill_some(&mut self, t: f64, _states: &[usize], point: &mut Point) {
        self.fill(t, point);
    }

    /// One state and its rate of change. `probe` is left anywhere.
    fn state_at(&mut self, t: f64, state: usize, probe: &mut Point) -> (f64, f64) {
        self.fill(t, probe);
        (probe.y[state], probe.dy[state])
    }

    /// Writes each state's values at these times into its column. `probe` is left anywhere.
    fn write(&mut self, times: &[f64], columns: &mut [Vec<f64>], first_row: usize, probe: &mut Point) {
        for (row, &t) in (first_row..).zip(times) {
            self.fill(t, probe);
            columns.iter_mut().zip(&probe.y).for_each(|(column, &value)| column[row] = value);
        }
    }
}

/// The tangent at a point.
pub struct Line(pub Point);

impl Dense for Line {
    fn fill(&mut self, t: f64, point: &mut Point) {
        let Line(from) = self;
        point.t = t;
        point.dy.copy_from_slice(&from.dy);
        for (i, value) in point.y.iter_mut().enumerate() {
            *value = from.y[i] + (t - from.t) * from.dy[i];
        }
    }
}

/// A right-hand side. The stepper keeps a lane for each state, and says how to read the state from it and where its rate goes.
pub trait Field {
    fn apply<L>(&self, t: f64, lanes: &mut [L], state: impl Fn(&L) -> f64, keep: impl Fn(&mut L, f64));

    /// What one `apply` costs on the work meter. Its caller pays.
    fn nanos(&self) -> usize;

    /// The system, if `apply` only runs the tape of its rates. Emitted code may then take the place of `apply`.
    fn as_system(&self) -> Option<&System<'_>> {
        None
    }
}

/// Stands in for an undefined rate. diffsol accepts a step whose error is NaN, but rejects one whose error is huge.
const UNDEFINED_RATE: f64 = 1e150;

/// The switches and the frozen comparisons live in the array of values, and change only when told to.
pub struct System<'a> {
    pub program: &'a Program,
    values: RefCell<Vec<f64>>,
    spare: RefCell<Vec<f64>>,
    /// Only a run of a model with delays has one.
    pub history: Option<Rc<History>>,
}

impl<'a> System<'a> {
    pub fn new(program: &'a Program, values: Vec<f64>) -> Self {
        Self { program, spare: RefCell::default(), values: RefCell::new(values), history: None }
    }

    /// A system with the same parameters, for a program that was made from this one's.
    pub fn for_program(&self, program: &'a Program) -> Self {
        let (mut values, params) = (program.blank.clone(), program.inputs.params.clone());
        values[params.clone()].copy_from_slice(&self.values()[params]);
        program.constants.run(&mut values);
        Self { history: self.history.clone(), ..Self::new(program, values) }
    }

    pub fn take_switches(&self, other: &System) {
        for id in self.program.inputs.switches.clone().chain(self.program.inputs.turned_on.clone()) {
            let value = other.values()[id];
            self.values.borrow_mut()[id] = value;
        }
    }

    pub fn values(&self) -> Ref<'_, Vec<f64>> {
        self.values.borrow()
    }

    pub fn values_mut(&self) -> RefMut<'_, Vec<f64>> {
        self.values.borrow_mut()
    }

    pub fn holds(&self, condition: Id) -> bool {
        self.values()[condition] != 0.0
    }

    pub fn set_switch(&self, index: usize, on: bool, time: f64) {
        let (values, inputs) = (&mut *self.values.borrow_mut(), &self.program.inputs);
        values[inputs.switches.start + index] = f64::from(on);
        values[inputs.turned_on.start + index] = time;
    }

    /// Puts the delayed values for this time into the array. Whoever sets the time there must call this too.
    #[inline(always)]
    pub fn recall(&self, values: &mut [f64], t: f64) {
        if let Some(history) = &self.history {
            history.recall(values, t);
        }
    }

    #[inline(always)]
    fn load(&self, values: &mut [f64], t: f64, y: &[f64]) {
        self.recall(values, t);
        values[self.program.inputs.time] = t;
        copy(y, &mut values[self.program.inputs.states.clone()]);
    }

    /// Evaluates everything at this point, and freezes the comparisons as they come out.
    pub fn refresh(&self, t: f64, y: &[f64]) {
        let values = &mut *self.values.borrow_mut();
        self.load(values, t, y);
        self.program.everything.run(values);
    }

    /// Evaluates everything at this point on a copy, so that the frozen comparisons stay as they are.
    pub fn evaluate_on_copy<T>(&self, t: f64, y: &[f64], read: impl FnOnce(&[f64]) -> T) -> T {
        let spare = &mut *self.spare.borrow_mut();
        spare.clone_from(&self.values());
        self.load(spare, t, y);
        self.program.everything.run(spare);
        read(spare)
    }

    /// Evaluates `smooth` with the comparisons frozen.
    pub fn evaluate(&self, smooth: &Smooth, t: f64, y: &[f64]) -> Ref<'_, Vec<f64>> {
        work::charge(smooth.tape.nanos());
        self.run(&smooth.tape, t, y)
    }

    /// Here and in `run_from`, the caller pays the work meter.
    #[inline]
    pub fn run(&self, tape: &Tape, t: f64, y: &[f64]) -> Ref<'_, Vec<f64>> {
        self.run_from(tape, t, y.iter().map(|value| value + 0.0))
    }

    #[inline(always)]
    pub fn run_from(&self, tape: &Tape, t: f64, y: impl Iterator<Item = f64>) -> Ref<'_, Vec<f64>> {
        {
            let values = &mut self.values.borrow_mut()[..];
            let inputs = &self.program.inputs;
            values[inputs.time] = t;
            self.recall(values, t);
            values[inputs.states.clone()].iter_mut().zip(y).for_each(|(slot, value)| *slot = value);
            tape.run_inline(values);
        }
        self.values()
    }

    /// Evaluates `smooth` and its derivative along the direction `(dt, dy)`.
    pub fn differentiate(&self, smooth: &Smooth, t: f64, y: &[f64], dt: f64, dy: &[f64]) -> Ref<'_, Vec<f64>> {
        let mut values = self.values.borrow_mut();
        self.load(&mut values, t, y);
        values[self.program.inputs.time_direction] = dt;
        copy(dy, &mut values[self.program.inputs.directions.clone()]);
        smooth.slope_tape.run(&mut values);
        drop(values);
        self.values()
    }

    pub fn rates(&self, t: f64, y: &[f64], rates: &mut [f64]) {
        work::charge(self.nanos());
        copy(y, rates);
        self.apply(t, rates, |&state| state, |slot, rate| *slot = rate);
    }

    /// A step looks a little past an event, where a frozen branch may be undefined: `if x > 0 then sqrt(x) else 0`.
    #[cold]
    fn rates_unfrozen(&self, t: f64) -> Vec<f64> {
        let y = self.values()[self.program.inputs.states.clone()].to_vec();
        let bounded = |rate: f64| if rate.abs() < UNDEFINED_RATE { rate } else { UNDEFINED_RATE };
        self.evaluate_on_copy(t, &y, |values| self.program.rates.ids.iter().map(|&id| bounded(values[id])).collect())
    }

    /// The Jacobian times `v`. An infinite slope, as of `sqrt` at 0, counts as none: Newton's method needs only a guide.
    pub fn jacobian_times(&self, t: f64, y: &[f64], v: &[f64], product: &mut [f64]) {
        gather(&self.differentiate(&self.program.rates, t, y, 0.0, v), &self.program.rates.slopes, product);
        product.iter_mut().filter(|entry| !entry.is_finite()).for_each(|entry| *entry = 0.0);
    }
}

impl Field for System<'_> {
    fn nanos(&self) -> usize {
        self.program.rates.tape.nanos()
    }

    fn as_system(&self) -> Option<&System<'_>> {
        self.history.is_none().then_some(self)
    }

    #[inline(always)]
    fn apply<L>(&self, t: f64, lanes: &mut [L], state: impl Fn(&L) -> f64, keep: impl Fn(&mut L, f64)) {
        let Program { rates, inputs, .. } = self.program;
        let count = lanes.len();
        let mut size = 0.0;
        {
            let values = &mut self.values.borrow_mut()[..];
            values[inputs.time] = t;
            self.recall(values, t);
            for (slot, lane) in values[inputs.states.start..][..count].iter_mut().zip(&*lanes) {
                *slot = state(lane);
            }
            rates.tape.run_inline(values);
            for (lane, &id) in lanes.iter_mut().zip(&rates.ids[..count]) {
                keep(lane, values[id]);
                size += values[id].abs();
            }
        }
        if size.is_nan() || size >= UNDEFINED_RATE {
            lanes.iter_mut().zip(self.rates_unfrozen(t)).for_each(|(lane, rate)| keep(lane, rate));
        }
    }
}

/// As many as fit. Adding zero keeps the compiler from making this a `memory.copy`, which is slow for a few numbers.
#[inline(always)]
pub fn copy(from: &[f64], into: &mut [f64]) {
    if from.len() > FEW_NUMBERS && from.len() == into.len() {
        return into.copy_from_slice(from);
    }
    into.iter_mut().zip(from).for_each(|(slot, value)| *slot = value + 0.0);
}

/// `a` if `b` is NaN. In WebAssembly `f64::max` is a call.
#[inline(always)]
pub fn larger(a: f64, b: f64) -> f64 {
    if b > a { b } else { a }
}

#[inline(always)]
pub fn gather(values: &[f64], ids: &[Id], into: &mut [f64]) {
    for (slot, &id) in into.iter_mut().zip(ids) {
        *slot = values[id];
    }
}
