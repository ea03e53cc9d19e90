//! Turns the solver's steps into series to draw, and finds each series' peak.

mod peaks;

use super::control::Control;
use super::emitted_lists::NUMBER_BYTES;
use super::emitted_record::{self, Step};
use super::emitted_rows::Columns;
use super::explicit::Explicit;
use super::options::Options;
use super::root;
use super::sample::Sample;
use super::system::{Dense, Point, System, larger};
use crate::Peak;
use crate::program::{Guard, Program};
use crate::run::Turn;
use crate::work;

/// How far a straight line between two samples may stray from the curve, as a share of the series' size.
const MAX_CHORD_ERROR: f64 = 3e-4;
/// The fewest samples over a run of known length.
const MIN_SAMPLES: f64 = 400.0;
/// A wanted time within this share of a sample's is given that sample.
const SAME_ROW_RTOL: f64 = 1e-11;
/// Emitted code is charged only afterwards, so it takes no step with more rows than this.
const MAX_EMITTED_ROWS: usize = 64;

pub struct Recorder<'a> {
    pub system: &'a System<'a>,
    /// The times still to be given, if the caller chose them.
    wanted: Option<&'a [f64]>,
    span: Option<f64>,
    /// The time of a peak is bracketed to within this share of its step, and then interpolated.
    rtol: f64,
    /// Whether to show as 0 a state that the solver has left a rounding error below it.
    hides_rounding: bool,
    last: Sample,
    next: Sample,
    probe: Point,
    /// Where emitted code finds the columns, once it has needed them.
    addresses: Option<Columns>,
    sizes: Vec<f64>,
    /// The number of times recorded. If the caller chose the times, `t` and `columns` are longer until `finish`.
    pub rows: usize,
    pub t: Vec<f64>,
    pub columns: Vec<Vec<f64>>,
    pub peaks: Vec<Peak>,
    pub turns: Vec<Vec<Turn>>,
}

impl<'a> Recorder<'a> {
    pub fn new(system: &'a System<'a>, options: &'a Options, span: Option<f64>, start: &Point) -> Self {
        let wanted = options.times.as_deref();
        let count = system.program.outputs.ids.len();
        let mut last = Sample { t: 0.0, values: vec![0.0; count], slopes: vec![0.0; count] };
        last.take(system, start);
        let rows = wanted.map_or(0, <[f64]>::len);
        let mut recorder = Self {
            system,
            wanted,
            span,
            rtol: options.rtol,
            hides_rounding: true,
            sizes: vec![0.0; count],
            rows: 0,
            t: wanted.unwrap_or_default().to_vec(),
            columns: (0..count).map(|_| vec![0.0; rows]).collect(),
            peaks: vec![Peak { time: 0.0, value: f64::NAN }; count],
            turns: vec![Vec::new(); system.program.inputs.switches.len()],
            probe: start.clone(),
            addresses: None,
            next: last.clone(),
            last,
        };
        recorder.keep_last();
        recorder
    }

    /// Euler's method really does go below zero, and the reader should see it.
    pub fn show_negatives(&mut self) {
        self.hides_rounding = false;
    }

    /// Records the solution from the last point recorded up to `end`.
    pub fn advance(&mut self, end: &Point, dense: &mut dyn Dense) {
        let (start, h) = (self.last.t, end.t - self.last.t);
        if h <= 0.0 {
            return;
        }
        self.next.take(self.system, end);
        let is_divided = self.wanted.is_none() || self.system.program.outputs_follow_time;
        let pieces = if is_divided { self.pieces() } else { 1 };
        for piece in 1..pieces + 1 {
            if pieces > 1 {
                if work::is_over_limit() {
                    return;
                }
                if piece < pieces {
                    dense.fill(start + h * piece as f64 / pieces as f64, &mut self.probe);
                }
                self.next.take(self.system, if piece < pieces { &self.probe } else { end });
            }
            self.find_peaks(dense);
            self.pass(dense);
        }
    }

    /// Like `advance`, but also moves `now` to the step's end, and notes the states' sizes in `control`. Returns false, with
    /// nothing recorded, unless emitted code can do all of that.
    #[inline(always)]
    pub fn advance_by_emitted_code(&mut self, stepper: &mut Explicit, now: &mut Point, control: &mut Control) -> bool {
        let end = &stepper.end;
        let (system, program) = (self.system, self.system.program);
        let Some(wanted) = self.wanted.filter(|_| !program.outputs_follow_time && system.history.is_none()) else {
            return false;
        };
        let count = wanted.iter().take_while(|&&t| t < end.t).count();
        let has_room = count < wanted.len() && count <= MAX_EMITTED_ROWS;
        if !has_room || end.t <= self.last.t || wanted[0] <= self.last.t * (1.0 + SAME_ROW_RTOL) {
            return false;
        }
        let Some(run) = emitted_record::routine(program) else { return false };
        let addresses = self.addresses.get_or_insert_with(|| Columns::new(&self.t, &mut self.columns));
        let rows = addresses.select(program, self.rows..self.rows + count);
        let pairs_end = NUMBER_BYTES * (self.rows + count + count % 2);
        let curves = stepper.step_curves();
        let step = Step { end, curves, now, control, last: &self.last, next: &mut self.next, rows, pairs_end };
        let Some(has_turned) = emitted_record::record(run, system, step) else { return false };

        work::charge(Sample::nanos(program));
        if self.columns.len() > end.y.len() {
            work::charge(program.outputs.slope_tape.nanos() + count * program.outputs.tape.nanos());
        }
        if has_turned {
            self.find_peaks(stepper);
        }
        (self.wanted, self.rows) = (Some(&wanted[count..]), self.rows + count);
        std::mem::swap(&mut self.last, &mut self.next);
        true
    }

    /// Like `advance`, for a step that is a straight line by definition.
    pub fn advance_straight(&mut self, end: &Point, dense: &mut dyn Dense) {
        self.next.take(self.system, end);
        self.pass(dense);
        self.offer_last();
    }

    /// Records the far side of an event, unless it is the same as the near side.
    pub fn jump(&mut self, time: f64, after: &Point, turned: &[usize]) {
        self.next.take(self.system, after);
        self.next.t = time;
        self.find_peaks_at_jump();
        std::mem::swap(&mut self.last, &mut self.next);
        if self.last.values != self.next.values {
            self.keep_last();
        }
        for &switch in turned {
            let outputs = if self.turns[switch].len() < 2 { self.last_values() } else { Vec::new() };
            self.turns[switch].push(Turn { time, outputs });
        }
    }

    /// Whether the next of the times that the caller chose is this one.
    pub fn is_wanted(&self, time: f64) -> bool {
        self.wanted.is_some_and(|wanted| wanted.first() == Some(&time))
    }

    /// The time that the caller chose within this range, if it differs from `time` only by rounding. Otherwise `time`.
    pub fn wanted_near(&self, time: f64, earliest: f64, latest: f64) -> f64 {
        let (wanted, reach) = (self.wanted.unwrap_or_default(), 0.1 * root::SAME_INSTANT_RTOL * time);
        let next = wanted.get(wanted.partition_point(|&t| t < earliest.max(time - reach)));
        next.copied().filter(|&t| t <= latest.min(time + reach)).unwrap_or(time)
    }

    /// Records the very instant of the event just passed, with all worked out afresh. So `ceil(t)` is still 2 at 2.
    pub fn keep_fresh_instant(&mut self, after: &Point) {
        let system = self.system;
        system.evaluate_on_copy(self.last.t, &after.y, |values| self.keep_as_instant(values));
    }

    /// Records the very instant of the event just passed, with these comparisons exactly at their levels.
    /// So `t <= 2` still holds at 2, although it does not just after.
    pub fn keep_instant(&mut self, after: &Point, ties: &[Guard]) {
        let outputs = &self.system.program.outputs;
        let mut values = self.system.evaluate(outputs, after.t, &after.y).clone();
        ties.iter().for_each(|guard| values[guard.truth] = guard.op.evaluate(0.0, 0.0, 0.0));
        outputs.tape.run(&mut values);
        self.keep_as_instant(&values);
    }

    fn keep_as_instant(&mut self, values: &[f64]) {
        let outputs = &self.system.program.outputs;
        for _ in self.take_wanted(self.last.t.next_up()) {
            self.columns.iter_mut().zip(&outputs.ids).for_each(|(column, &id)| column[self.rows] = values[id]);
            self.rows += 1;
        }
    }

    /// Closes the record, and gives the time at which it ends.
    pub fn finish(&mut self) -> f64 {
        self.offer_last();
        self.keep_last_at(self.last.t, f64::INFINITY);
        self.t.truncate(self.rows);
        let mut columns = std::mem::take(&mut self.columns);
        for (i, column) in columns.iter_mut().enumerate() {
            column.truncate(self.rows);
            if self.hides_negatives_of(i) {
                hide_negatives(column);
            }
        }
        self.columns = columns;
        self.last.t
    }

    pub fn last_values(&self) -> Vec<f64> {
        self.last.values.iter().enumerate().map(|(i, &value)| self.shown(i, value)).collect()
    }

    /// Whether some `let` has no finite value at the last point recorded.
    #[inline(always)]
    pub fn is_undefined(&self) -> bool {
        self.last.values[self.probe.y.len()..].iter().any(|value| !value.is_finite())
    }

    fn pieces(&mut self) -> usize {
        let h = self.next.t - self.last.t;
        let mut bend = 0.0;
        for (i, size) in self.sizes.iter_mut().enumerate() {
            *size = larger(larger(*size, self.next.values[i].abs()), self.last.values[i].abs());
            // A parabola strays from its chord by h |change of slope| / 8.
            bend = larger(bend, h * (self.next.slopes[i] - self.last.slopes[i]).abs() / (8.0 * *size));
        }
        let span = self.span.unwrap_or(4.0 * self.next.t.max(1.0));
        (bend / MAX_CHORD_ERROR).sqrt().min(16.0).max(h * MIN_SAMPLES / span).ceil().max(1.0) as usize
    }

    /// Moves on to the next sample. A wanted time at that very moment waits, in case an event falls on it.
    #[inline(always)]
    fn pass(&mut self, dense: &mut dyn Dense) {
        self.keep_last_at(self.last.t * (1.0 + SAME_ROW_RTOL), self.next.t);
        let times = self.take_wanted(self.next.t);
        if !times.is_empty() {
            self.interpolate(times, dense);
        }
        std::mem::swap(&mut self.last, &mut self.next);
        self.keep_last();
    }

    #[inline(always)]
    fn interpolate(&mut self, times: &[f64], dense: &mut dyn Dense) {
        let (first, count) = (self.rows, self.probe.y.len());
        self.rows += times.len();
        dense.write(times, &mut self.columns[..count], first, &mut self.probe);
        if self.columns.len() > count {
            self.evaluate_rows(times, first);
        }
    }

    /// Works out the `let`s and switches from the states' columns.
    #[inline(never)]
    fn evaluate_rows(&mut self, times: &[f64], first: usize) {
        let Program { inputs, outputs, states_in_outputs, .. } = self.system.program;
        if work::reserve(times.len(), outputs.tape.nanos()).is_err() {
            return;
        }
        let addresses = self.addresses.get_or_insert_with(|| Columns::new(&self.t, &mut self.columns));
        if self.system.history.is_none() && addresses.evaluate(self.system, first..self.rows) {
            return;
        }
        let (states, others) = self.columns.split_at_mut(self.probe.y.len());
        let (values, ids) = (&mut self.system.values_mut()[..], &outputs.ids[states.len()..]);
        for (row, &t) in (first..).zip(times) {
            values[inputs.time] = t;
            self.system.recall(values, t);
            for &state in states_in_outputs {
                values[inputs.states.start + state] = states[state][row];
            }
            outputs.tape.interpret(values);
            for (column, &id) in others.iter_mut().zip(ids) {
                column[row] = values[id];
            }
        }
    }

    #[inline(always)]
    fn take_wanted(&mut self, before: f64) -> &'a [f64] {
        let Some(wanted) = &mut self.wanted else { return &[] };
        let taken;
        (taken, *wanted) = wanted.split_at(wanted.iter().take_while(|&&t| t < before).count());
        taken
    }

    /// Gives the last sample for the wanted times up to `until`, as far as they are before `before`.
    #[inline(always)]
    fn keep_last_at(&mut self, until: f64, before: f64) {
        let is_due = |t: f64| t <= until && t < before;
        while let Some([t, later @ ..]) = self.wanted
            && is_due(*t)
        {
            self.wanted = Some(later);
            self.columns.iter_mut().zip(&self.last.values).for_each(|(column, &value)| column[self.rows] = value);
            self.rows += 1;
        }
    }

    #[inline(always)]
    fn keep_last(&mut self) {
        if self.wanted.is_none() {
            self.add_row();
        }
    }

    fn add_row(&mut self) {
        self.rows += 1;
        self.t.push(self.last.t);
        self.columns.iter_mut().zip(&self.last.values).for_each(|(column, &value)| column.push(value));
    }

    fn shown(&self, i: usize, value: f64) -> f64 {
        if value < 0.0 && self.hides_negatives_of(i) { 0.0 } else { value }
    }

    fn hides_negatives_of(&self, i: usize) -> bool {
        self.hides_rounding && self.system.program.parts.in_flow.get(i) == Some(&true)
    }
}

/// Looks at eight signs at a time, since a build for size unrolls no loop, and the loop itself would be most of the work.
fn hide_negatives(column: &mut [f64]) {
    let (eights, rest) = column.as_chunks::<8>();
    let bits = |eight: &[f64; 8]| {
        let [a, b, c, d, e, f, g, h] = eight;
        a.to_bits() | b.to_bits() | c.to_bits() | d.to_bits() | e.to_bits() | f.to_bits() | g.to_bits() | h.to_bits()
    };
    let signs = f64::from_bits(eights.iter().fold(0, |all, eight| all | bits(eight)));
    if signs.is_sign_negative() || rest.iter().any(|&value| value < 0.0) {
        column.iter_mut().filter(|value| **value < 0.0).for_each(|value| *value = 0.0);
    }
}
