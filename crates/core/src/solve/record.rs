//! Turns the solver's steps into series to draw, and finds each series' peak.

use super::one_output::OneOutput;
use super::root;
use super::system::{Dense, Point, System, copy, gather, larger};
use crate::Peak;
use crate::program::Guard;
use crate::run::Turn;
use crate::work;

/// A later maximum must beat an earlier one by this share, so that of several equal peaks the first is reported.
const PEAK_MARGIN: f64 = 1e-9;
/// How far a straight line between two samples may stray from the curve, as a share of the series' size.
const MAX_CHORD_ERROR: f64 = 3e-4;
/// The fewest samples over a run of known length.
const MIN_SAMPLES: f64 = 400.0;

/// Every output and its rate of change at one time.
#[derive(Clone)]
struct Sample {
    t: f64,
    values: Vec<f64>,
    slopes: Vec<f64>,
}

impl Sample {
    fn take(&mut self, system: &System, point: &Point) {
        let outputs = &system.program.outputs;
        work::charge(20 + 10 * outputs.ids.len());
        self.t = point.t;
        if outputs.ids.len() == point.y.len() {
            copy(&point.y, &mut self.values);
            return copy(&point.dy, &mut self.slopes);
        }
        let values = system.differentiate(outputs, point.t, &point.y, 1.0, &point.dy);
        gather(&values, &outputs.ids, &mut self.values);
        gather(&values, &outputs.slopes, &mut self.slopes);
    }
}

pub struct Recorder<'a> {
    pub system: &'a System<'a>,
    /// The times still to be given, if the caller chose them.
    wanted: Option<&'a [f64]>,
    span: Option<f64>,
    /// Whether to show as 0 a state that the solver has left a rounding error below it.
    hides_rounding: bool,
    last: Sample,
    next: Sample,
    probe: Point,
    sizes: Vec<f64>,
    pub t: Vec<f64>,
    /// If the caller chose the times, each has room for all of them until `finish`.
    pub columns: Vec<Vec<f64>>,
    pub peaks: Vec<Peak>,
    pub turns: Vec<Vec<Turn>>,
}

impl<'a> Recorder<'a> {
    pub fn new(system: &'a System<'a>, wanted: Option<&'a [f64]>, span: Option<f64>, start: &Point) -> Self {
        let count = system.program.outputs.ids.len();
        let mut last = Sample { t: 0.0, values: vec![0.0; count], slopes: vec![0.0; count] };
        last.take(system, start);
        let rows = wanted.map_or(0, <[f64]>::len);
        let mut recorder = Self {
            system,
            wanted,
            span,
            hides_rounding: true,
            sizes: vec![0.0; count],
            t: Vec::with_capacity(rows),
            columns: (0..count).map(|_| vec![0.0; rows]).collect(),
            peaks: vec![Peak { time: 0.0, value: f64::NAN }; count],
            turns: vec![Vec::new(); system.program.inputs.switches.len()],
            probe: start.clone(),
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
        let pieces = self.pieces();
        for piece in 1..=pieces {
            if work::is_over_limit() {
                return;
            }
            if piece < pieces {
                dense.fill(start + h * piece as f64 / pieces as f64, &mut self.probe);
                self.next.take(self.system, &self.probe);
            } else if pieces > 1 {
                self.next.take(self.system, end);
            }
            self.find_peaks(dense);
            self.pass(dense);
        }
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
        for i in 0..self.peaks.len() {
            // A series that goes on rising has no peak here.
            let before = self.last.values[i];
            let after = self.next.values[i];
            // On a level that holds it, its slope is a rounding error of the one that it came with.
            let rises = self.next.slopes[i] > PEAK_MARGIN * self.last.slopes[i].abs();
            if !rises || before > after + PEAK_MARGIN * after.abs() {
                self.update_peak(i, time, before.max(after));
            }
        }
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

    /// Records the very instant of the event just passed, with these comparisons exactly at their levels.
    /// So `t <= 2` still holds at 2, although it does not just after.
    pub fn keep_instant(&mut self, after: &Point, ties: &[Guard]) {
        let outputs = &self.system.program.outputs;
        let mut values = self.system.evaluate(outputs, after.t, &after.y).clone();
        ties.iter().for_each(|guard| values[guard.truth] = guard.op.evaluate(0.0, 0.0, 0.0));
        outputs.tape.run(&mut values);
        for &t in self.take_wanted(self.last.t.next_up()) {
            self.columns.iter_mut().zip(&outputs.ids).for_each(|(column, &id)| column[self.t.len()] = values[id]);
            self.t.push(t);
        }
    }

    /// Closes the record, and gives the time at which it ends.
    pub fn finish(&mut self) -> f64 {
        self.offer_last();
        self.keep_last_at(self.last.t, f64::INFINITY);
        let mut columns = std::mem::take(&mut self.columns);
        for (i, column) in columns.iter_mut().enumerate() {
            column.truncate(self.t.len());
            for value in column {
                if *value < 0.0 {
                    *value = self.shown(i, *value);
                }
            }
        }
        self.columns = columns;
        self.last.t
    }

    pub fn last_values(&self) -> Vec<f64> {
        self.last.values.iter().enumerate().map(|(i, &value)| self.shown(i, value)).collect()
    }

    /// Whether some `let` has no finite value at the last point recorded.
    pub fn is_undefined(&self) -> bool {
        self.last.values[self.probe.y.len()..].iter().any(|value| !value.is_finite())
    }

    fn pieces(&mut self) -> usize {
        let is_drawn = self.wanted.is_none();
        if !is_drawn && !self.system.program.outputs_follow_time {
            return 1;
        }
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

    fn find_peaks(&mut self, dense: &mut dyn Dense) {
        let mut first = 0;
        let has_turned = |(&rise, &fall): (&f64, &f64)| rise > 0.0 && fall <= 0.0;
        while let Some(skipped) = self.last.slopes[first..].iter().zip(&self.next.slopes[first..]).position(has_turned) {
            self.find_peak(first + skipped, dense);
            first += skipped + 1;
        }
    }

    /// Each series may peak, so in a large model the search for one peak must not evaluate all the others.
    #[inline(never)]
    fn find_peak(&mut self, i: usize, dense: &mut dyn Dense) {
        let (a, b) = (self.last.t, self.next.t);
        let (rise, fall) = (self.last.slopes[i], self.next.slopes[i]);
        if !self.is_new_peak(i, self.last.values[i].max(self.next.values[i]) + (b - a) * rise.max(-fall)) {
            return;
        }
        let (system, probe) = (self.system, &mut self.probe);
        let is_state = i < probe.y.len();
        let output = (!is_state).then(|| OneOutput::new(system, i));
        let mut value_and_slope = |t| match &output {
            Some(output) => output.at(t, dense, probe),
            None => {
                dense.fill_some(t, &[i], probe);
                (probe.y[i], probe.dy[i])
            }
        };
        let ends = root::bracket((a, rise), (b, fall), 1e-12 * b, |slope| slope <= 0.0, |t| value_and_slope(t).1);
        let time = root::within(ends);
        let value = value_and_slope(time).0;
        self.update_peak(i, time, value);
    }

    fn is_new_peak(&self, i: usize, value: f64) -> bool {
        let best = self.peaks[i].value;
        best.is_nan() || value > best + PEAK_MARGIN * best.abs()
    }

    fn update_peak(&mut self, i: usize, time: f64, value: f64) {
        if self.is_new_peak(i, value) {
            self.peaks[i] = Peak { time, value };
        }
    }

    fn offer_last(&mut self) {
        (0..self.peaks.len()).for_each(|i| self.update_peak(i, self.last.t, self.last.values[i]));
    }

    /// Moves on to the next sample. A wanted time at that very moment waits, in case an event falls on it.
    fn pass(&mut self, dense: &mut dyn Dense) {
        self.keep_last_at(self.last.t * (1.0 + 1e-11), self.next.t);
        let times = self.take_wanted(self.next.t);
        if !times.is_empty() {
            self.interpolate(times, dense);
        }
        std::mem::swap(&mut self.last, &mut self.next);
        self.keep_last();
    }

    fn interpolate(&mut self, times: &[f64], dense: &mut dyn Dense) {
        let (outputs, first) = (&self.system.program.outputs, self.t.len());
        let (states, others) = self.columns.split_at_mut(self.probe.y.len());
        // Adding zero does here what it does in `copy`.
        self.t.extend(times.iter().map(|t| t + 0.0));
        dense.write(times, states, first, &mut self.probe);
        if others.is_empty() || work::reserve(times.len(), outputs.tape.nanos()).is_err() {
            return;
        }
        for (row, &t) in (first..).zip(times) {
            let values = self.system.run_from(&outputs.tape, t, states.iter().map(|state| state[row]));
            others.iter_mut().zip(&outputs.ids[states.len()..]).for_each(|(column, &id)| column[row] = values[id]);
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
        let is_due = |t: &f64| *t <= until && *t < before;
        while let Some(&t) = self.wanted.and_then(<[f64]>::first).filter(|t| is_due(t)) {
            self.wanted = self.wanted.map(|wanted| &wanted[1..]);
            self.keep(t);
        }
    }

    fn keep_last(&mut self) {
        if self.wanted.is_none() {
            self.keep(self.last.t);
        }
    }

    fn keep(&mut self, t: f64) {
        let row = self.t.len();
        self.t.push(t);
        for (column, &value) in self.columns.iter_mut().zip(&self.last.values) {
            match column.get_mut(row) {
                Some(slot) => *slot = value,
                None => column.push(value),
            }
        }
    }

    fn shown(&self, i: usize, value: f64) -> f64 {
        let is_rounding = value < 0.0 && self.hides_rounding && self.system.program.parts.in_flow.get(i) == Some(&true);
        if is_rounding { 0.0 } else { value }
    }
}
