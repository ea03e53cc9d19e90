//! Finds the first moment within a step at which a comparison changes.
//!
//! Signs at the ends of a step are not enough: a peak may pass a threshold and return, and a pulse may come and go,
//! within one step. So each comparison's margin is enclosed over the whole step. If it may reach zero and may turn
//! round, the step is halved and each half is examined in the same way.

use super::root;
use super::system::{Dense, Point, System};
use crate::graph::Interval;
use crate::program::Guard;
use crate::work;

/// Halvings allowed in one step. A margin that is zero but for rounding, as in `x + y > 1`, can never be decided.
const MAX_HALVINGS: usize = 200;

pub struct Crossing {
    pub guard: Guard,
    pub time: f64,
    /// A time just after `time`, at which the comparison has changed.
    pub past: f64,
}

pub struct Scanner<'a> {
    system: &'a System<'a>,
    ranges: Vec<Interval>,
    /// Halvings made in the latest step.
    pub halvings: usize,
}

impl<'a> Scanner<'a> {
    pub fn new(system: &'a System<'a>) -> Self {
        let mut scanner = Self { system, ranges: Vec::new(), halvings: 0 };
        scanner.renew();
        scanner
    }

    /// Takes the switches and the frozen comparisons as they are now.
    pub fn renew(&mut self) {
        let (program, values) = (self.system.program, self.system.values());
        if !program.guards.is_empty() {
            self.ranges.resize(values.len(), Interval::point(0.0));
            program.scanned.iter().for_each(|&id| self.ranges[id] = Interval::point(values[id]));
            self.ranges[program.inputs.time_direction] = Interval::point(1.0);
        }
    }

    /// Goes on with this system, which may be another.
    pub fn follow(&mut self, system: &'a System<'a>) {
        self.system = system;
        self.renew();
    }

    pub fn first_crossing(&mut self, a: &Point, b: &Point, dense: &mut dyn Dense) -> Option<Crossing> {
        self.halvings = 0;
        if self.ranges.is_empty() { None } else { self.search(a, b, dense) }
    }

    fn search(&mut self, a: &Point, b: &Point, dense: &mut dyn Dense) -> Option<Crossing> {
        if self.halvings == MAX_HALVINGS || b.t - a.t <= 1e-10 * b.t || self.ends_show_every_crossing(a, b) {
            return self.locate(a, b, dense);
        }
        self.halvings += 1;
        let mut middle = a.clone();
        dense.fill(a.t + (b.t - a.t) / 2.0, &mut middle);
        self.search(a, &middle, dense).or_else(|| self.search(&middle, b, dense))
    }

    /// Whether every margin either keeps to its side or moves one way only.
    fn ends_show_every_crossing(&mut self, a: &Point, b: &Point) -> bool {
        let program = self.system.program;
        work::charge(60 + 20 * a.y.len() + 20 * program.guards.len());
        let h = b.t - a.t;
        // A cubic lies within the hull of its Bézier points. The cubic through both ends is within O(h⁴) of the
        // solution, while the hull overshoots any turning point by O(h²).
        self.ranges[program.inputs.time] = Interval { low: a.t, high: b.t };
        for (i, id) in program.inputs.states.clone().enumerate() {
            self.ranges[id] = Interval::hull([a.y[i], a.y[i] + h * a.dy[i] / 3.0, b.y[i] - h * b.dy[i] / 3.0, b.y[i]]);
        }
        if let Some(history) = &self.system.history {
            history.enclose(&mut self.ranges, a.t, b.t);
        }
        program.margins.tape.enclose(&mut self.ranges);
        let keeps_side = |guard: &Guard, ranges: &[Interval]| {
            let Interval { low, high } = ranges[guard.margin];
            [low, high].iter().all(|&end| guard.op.evaluate(end, 0.0, 0.0) == ranges[guard.truth].low)
        };
        if program.guards.iter().all(|guard| keeps_side(guard, &self.ranges)) {
            return true;
        }

        for (i, id) in program.inputs.directions.clone().enumerate() {
            self.ranges[id] = Interval::hull([a.dy[i], 3.0 * (b.y[i] - a.y[i]) / h - a.dy[i] - b.dy[i], b.dy[i]]);
        }
        program.margins.slope_tape.enclose(&mut self.ranges);
        let ends = [a, b].map(|end| self.margins(end));
        program.guards.iter().zip(&program.margins.slopes).enumerate().all(|(i, (guard, &slope))| {
            let slope = self.ranges[slope];
            // The mean value theorem bounds a margin whose terms nearly cancel far better than its own enclosure does.
            let reach = h * slope.low.abs().max(slope.high.abs());
            let is_undefined = ends[0][i].is_nan() && ends[1][i].is_nan();
            keeps_side(guard, &self.ranges) || !slope.straddles_zero() || ends[0][i].abs() > reach || is_undefined
        })
    }

    fn margins(&self, point: &Point) -> Vec<f64> {
        let margins = &self.system.program.margins;
        let values = self.system.evaluate(margins, point.t, &point.y);
        margins.ids.iter().map(|&id| values[id]).collect()
    }

    /// The earliest change among the comparisons that differ at the two ends.
    fn locate(&self, a: &Point, b: &Point, dense: &mut dyn Dense) -> Option<Crossing> {
        let program = self.system.program;
        let has_changed = |guard: &Guard, margin| guard.op.evaluate(margin, 0.0, 0.0) != self.ranges[guard.truth].low;
        let at_end = self.system.evaluate(&program.margins, b.t, &b.y);
        if !program.guards.iter().any(|guard| has_changed(guard, at_end[guard.margin])) {
            return None;
        }
        drop(at_end);

        let before = self.margins(a);
        let after = self.margins(b);
        let mut probe = a.clone();
        let changed = program.guards.iter().enumerate().filter(|&(i, guard)| has_changed(guard, after[i]));
        let crossings = changed.map(|(i, &guard)| {
            let ends = root::bracket(
                (a.t, before[i]),
                (b.t, after[i]),
                f64::EPSILON * b.t,
                |margin| has_changed(&guard, margin),
                |t| {
                    dense.fill(t, &mut probe);
                    self.system.evaluate(&program.margins, t, &probe.y)[guard.margin]
                },
            );
            // A margin that starts from exactly zero crosses at once, though rounding hides this for a moment.
            let at_once = before[i] == 0.0 && ends.0.1 == 0.0 && ends.1.0 - a.t < 1e-9 * b.t.max(1.0);
            Crossing { guard, time: if at_once { a.t } else { root::within(ends) }, past: ends.1.0 }
        });
        crossings.min_by(|one, other| one.past.total_cmp(&other.past))
    }
}
