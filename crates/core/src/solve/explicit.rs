//! The explicit stepper.
//!
//! diffsol has the same method, but for a model of three states its general vectors cost more than the model does. Here
//! a step that is taken often becomes emitted code, and a restart allocates nothing.

use super::emitted_step::{self, Step, Work};
use super::system::{Dense, Field, Point, copy, larger};
use super::tableau::{Curve, Lane, NODES};
use crate::work;

/// Failures in a row after which no step is taken to exist.
const MAX_REJECTED_STEPS: usize = 100;

#[derive(Clone)]
pub struct Explicit {
    /// The end of the latest step.
    pub end: Point,
    /// The size of the next step, if one is known to serve.
    pub next: Option<f64>,
    work: Work,
    /// The clock starts from 0 at `origin`. A fast reaction just after a late event needs steps that are shorter than
    /// the rounding error of the run's own time.
    origin: f64,
    clock: f64,
    /// The length of the latest step.
    pub step: f64,
}

/// An explicit step's curves. The time `t` is `t - origin - begun` into the step, and `per_step` makes that a share of it.
pub struct StepCurves<'a> {
    pub curves: &'a [Curve],
    pub origin: f64,
    pub begun: f64,
    pub per_step: f64,
}

impl Explicit {
    pub fn new(start: &Point, next: Option<f64>) -> Self {
        let count = start.y.len();
        let work =
            Work { lanes: vec![Lane::default(); count], curves: vec![Curve::default(); count], end: start.clone() };
        Self { end: start.clone(), next, work, origin: start.t, clock: 0.0, step: 0.0 }
    }

    /// Goes on from `end.t` and `end.y`, which the caller may have changed.
    pub fn restart(&mut self, field: &impl Field) {
        (self.origin, self.clock) = (self.end.t, 0.0);
        copy(&self.end.y, &mut self.end.dy);
        field.apply(self.end.t, &mut self.end.dy, |&state| state, |slot, rate| *slot = rate);
    }

    /// Takes one step, to `until` at the furthest, and says whether any step met the tolerance.
    #[inline(never)]
    pub fn advance(&mut self, field: &impl Field, until: f64, rtol: f64, atol: &[f64]) -> bool {
        let mut h = self.next.unwrap_or_else(|| self.first_step(rtol, atol));
        let count = self.end.y.len();
        let left = until - self.origin - self.clock;
        let nanos = step_nanos(count, field.nanos());
        let mut max_growth = 10.0;
        for _ in 0..MAX_REJECTED_STEPS {
            work::charge(nanos);
            let is_last = h * 1.01 >= left;
            self.step = if is_last { left } else { h };
            let step = Step { origin: self.origin, clock: self.clock, length: self.step, rtol };
            let emitted = field
                .as_system()
                .and_then(|system| emitted_step::try_step(system, nanos, step, atol, &self.end, &mut self.work));
            let sum = emitted.unwrap_or_else(|| self.try_step(field, rtol, atol));
            let squared = if sum.is_nan() { f64::INFINITY } else { sum / count as f64 };
            h = self.step * (0.87 * rough_power(squared, -0.1)).clamp(0.2, max_growth);
            if squared <= 1.0 {
                std::mem::swap(&mut self.end, &mut self.work.end);
                self.clock += self.step;
                let t = self.origin + self.clock;
                self.end.t = if is_last || t > until { until } else { t };
                self.next = Some(h);
                return true;
            }
            max_growth = 0.9;
        }
        false
    }

    /// Fills `work`, and gives the sum of the squares of the errors, each as a share of what is allowed.
    #[inline(never)]
    fn try_step(&mut self, field: &impl Field, rtol: f64, atol: &[f64]) -> f64 {
        let (count, step) = (self.end.y.len(), self.step);
        let Work { lanes, curves, end } = &mut self.work;
        for (lane, (&y, &dy)) in lanes.iter_mut().zip(self.end.y.iter().zip(&self.end.dy)) {
            (lane.start, lane.stages[0]) = (y, dy);
        }
        let time = |stage: usize| self.origin + (self.clock + NODES[stage - 1] * step);
        stage::<1>(field, lanes, time(1), step);
        stage::<2>(field, lanes, time(2), step);
        stage::<3>(field, lanes, time(3), step);
        stage::<4>(field, lanes, time(4), step);
        stage::<5>(field, lanes, time(5), step);
        stage::<6>(field, lanes, time(6), step);
        let mut sum = 0.0;
        let atol = &atol[..count];
        let y = &mut end.y[..count];
        let dy = &mut end.dy[..count];
        for (i, lane) in lanes.iter().enumerate() {
            (y[i], dy[i], curves[i]) = (lane.state::<6>(step), lane.stages[6], lane.curve());
            let share = step * lane.error() / (atol[i] + rtol * larger(y[i].abs(), lane.start.abs()));
            sum += share * share;
        }
        sum
    }

    #[inline(always)]
    pub fn step_curves(&self) -> StepCurves<'_> {
        let (begun, per_step) = (self.clock - self.step, 1.0 / self.step);
        StepCurves { curves: &self.work.curves, origin: self.origin, begun, per_step }
    }

    /// The time since the latest step began, and its share of that step.
    #[inline(always)]
    fn place_of(&self, t: f64) -> (f64, f64) {
        let gone = (t - self.origin - (self.clock - self.step)).clamp(0.0, self.step);
        (gone, gone / self.step)
    }

    /// After Hairer, Nørsett and Wanner, Solving Ordinary Differential Equations I, section II.4.
    fn first_step(&self, rtol: f64, atol: &[f64]) -> f64 {
        let paces = self.end.dy.iter().zip(&self.end.y).zip(atol).map(|((dy, y), atol)| dy / (atol + rtol * y.abs()));
        let pace = paces.fold(0.0, |most: f64, pace| larger(most, pace.abs()));
        if pace < 1e3 { 1e-4 } else { rough_power(100.0 * pace, -0.2) }
    }
}

#[inline(always)]
fn stage<const N: usize>(field: &impl Field, lanes: &mut [Lane], t: f64, step: f64) {
    field.apply(t, lanes, |lane| lane.state::<N>(step), |lane, rate| lane.stages[N] = rate);
}

/// What a step costs on the work meter.
pub fn step_nanos(states: usize, rates_nanos: usize) -> usize {
    60 + 35 * states + NODES.len() * rates_nanos
}

#[inline(always)]
fn horner([a, b, c, d]: [f64; 4], x: f64) -> f64 {
    a + x * (b + x * (c + x * d))
}

/// Right to within 6 %, which is enough for choosing a step: a number's bits are nearly its logarithm.
fn rough_power(base: f64, exponent: f64) -> f64 {
    let one = 1.0_f64.to_bits() as f64;
    f64::from_bits((one + exponent * (base.to_bits() as i64 as f64 - one)) as i64 as u64)
}

impl Dense for Explicit {
    fn fill(&mut self, t: f64, point: &mut Point) {
        work::charge(10 + 8 * self.work.curves.len());
        let place = self.place_of(t);
        point.t = t;
        for (curve, (y, dy)) in self.work.curves.iter().zip(point.y.iter_mut().zip(&mut point.dy)) {
            (*y, *dy) = interpolate(curve, place);
        }
    }

    fn fill_some(&mut self, t: f64, states: &[usize], point: &mut Point) {
        work::charge(10 + 8 * states.len());
        let place = self.place_of(t);
        point.t = t;
        for &state in states {
            (point.y[state], point.dy[state]) = interpolate(&self.work.curves[state], place);
        }
    }

    fn state_at(&mut self, t: f64, state: usize, _: &mut Point) -> (f64, f64) {
        work::charge(18);
        interpolate(&self.work.curves[state], self.place_of(t))
    }

    fn write(&mut self, times: &[f64], columns: &mut [Vec<f64>], first_row: usize, _: &mut Point) {
        let StepCurves { curves, origin, begun, per_step } = self.step_curves();
        let place = |t: f64| {
            let gone = t - origin - begun;
            (gone, gone * per_step)
        };
        // Two rows at a time share the work of fetching each curve and column.
        let (pairs, rest) = times.as_chunks::<2>();
        let mut row = first_row;
        for &[first, second] in pairs {
            let (first, second) = (place(first), place(second));
            for (column, &curve) in columns.iter_mut().zip(curves) {
                (column[row + 1], column[row]) = (value(&curve, second), value(&curve, first));
            }
            row += 2;
        }
        if let [t] = *rest {
            let place = place(t);
            for (column, curve) in columns.iter_mut().zip(curves) {
                column[row] = value(curve, place);
            }
        }
    }
}

#[inline(always)]
fn value(curve: &Curve, (gone, share): (f64, f64)) -> f64 {
    curve.start + gone * horner(curve.terms, share)
}

/// A state and its rate of change, at a place from `place_of`.
#[inline(always)]
fn interpolate(curve: &Curve, place: (f64, f64)) -> (f64, f64) {
    let [first, second, third, fourth] = curve.terms;
    (value(curve, place), horner([first, 2.0 * second, 3.0 * third, 4.0 * fourth], place.1))
}

#[cfg(test)]
mod tests {
    use diffsol::{NalgebraMat, OdeBuilder, OdeSolverMethod};

    use super::{Dense, Explicit, Field, Point};

    fn rates(t: f64, y: &[f64], dy: &mut [f64]) {
        (dy[0], dy[1]) = (y[0] * (1.0 - y[1]) + t.sin(), y[1] * (y[0] - 1.0));
    }

    struct Forced;

    impl Field for Forced {
        fn nanos(&self) -> usize {
            0
        }

        fn apply<L>(&self, t: f64, lanes: &mut [L], state: impl Fn(&L) -> f64, keep: impl Fn(&mut L, f64)) {
            let mut dy = [0.0; 2];
            rates(t, &[state(&lanes[0]), state(&lanes[1])], &mut dy);
            lanes.iter_mut().zip(dy).for_each(|(lane, rate)| keep(lane, rate));
        }
    }

    #[test]
    fn a_step_and_its_interpolant_are_those_of_diffsol() {
        let problem = OdeBuilder::<NalgebraMat<f64>>::new()
            .rtol(0.1)
            .rhs(|y, _, t, dy| rates(t, y, dy))
            .init(|_, _, y| y.copy_from_slice(&[2.0, 0.5]), 2)
            .build()
            .unwrap();
        let mut theirs = problem.tsit45().unwrap();
        *theirs.state_mut().h = 0.4;
        theirs.step().unwrap();

        let mut point = Point { t: 0.0, y: vec![2.0, 0.5], dy: vec![0.0; 2] };
        let mut ours = Explicit::new(&point, Some(0.4));
        ours.restart(&Forced);
        assert!(ours.advance(&Forced, 9.0, 0.1, &[1e-6; 2]));
        assert_eq!(ours.end.t, theirs.state().t);
        for t in [0.1, 0.25, 0.4] {
            ours.fill(t, &mut point);
            let y = theirs.interpolate(t).unwrap();
            let dy = theirs.interpolate_dy(t).unwrap();
            assert!((0..2).all(|i| (point.y[i] - y[i]).abs() < 1e-12 && (point.dy[i] - dy[i]).abs() < 1e-11), "at {t}");
        }
        assert!((0..2).all(|i| (ours.end.y[i] - theirs.state().y[i]).abs() < 1e-13));
    }
}
