//! The explicit stepper.
//!
//! diffsol has the same method, but for a model of three states its general vectors cost more than the model does. Here
//! the stages of one state lie side by side, and a restart allocates nothing.

use std::hint::black_box;

use super::emitted_step::{self, Step};
use super::system::{Dense, Field, Point, copy, larger};
use super::tableau::{INTERPOLANT, Lane, NODES};
use crate::work;

/// Failures in a row after which no step is taken to exist.
const MAX_REJECTED_STEPS: usize = 100;

pub struct Explicit {
    /// The end of the latest step.
    pub end: Point,
    /// The size of the next step, if one is known to serve.
    pub next: Option<f64>,
    lanes: Vec<Lane>,
    /// Each lane's terms, with the number of the step that they are for. A search within a step asks for them many times.
    terms: Vec<(usize, [f64; 4])>,
    steps: usize,
    /// The clock starts from 0 at `origin`. A fast reaction just after a late event needs steps that are shorter than
    /// the rounding error of the run's own time.
    origin: f64,
    clock: f64,
    step: f64,
}

impl Explicit {
    pub fn new(start: &Point, next: Option<f64>) -> Self {
        let lanes = vec![Lane::default(); start.y.len()];
        Self {
            end: start.clone(),
            next,
            lanes,
            terms: vec![(0, [0.0; 4]); start.y.len()],
            steps: 0,
            origin: start.t,
            clock: 0.0,
            step: 0.0,
        }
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
        for (lane, (&y, &dy)) in self.lanes.iter_mut().zip(self.end.y.iter().zip(&self.end.dy)) {
            (lane.start, lane.stages[0]) = (y, dy);
        }
        self.steps += 1;
        let left = until - self.origin - self.clock;
        let nanos = step_nanos(self.lanes.len(), field.nanos());
        let mut max_growth = 10.0;
        for _ in 0..MAX_REJECTED_STEPS {
            work::charge(nanos);
            let is_last = h * 1.01 >= left;
            self.step = if is_last { left } else { h };
            let step = Step { origin: self.origin, clock: self.clock, length: self.step, rtol };
            let emitted = field
                .as_system()
                .and_then(|system| emitted_step::try_step(system, nanos, step, atol, &mut self.lanes, &mut self.end));
            let sum = emitted.unwrap_or_else(|| self.try_step(field, rtol, atol));
            let squared = if sum.is_nan() { f64::INFINITY } else { sum / self.lanes.len() as f64 };
            h = self.step * (0.87 * rough_power(squared, -0.1)).clamp(0.2, max_growth);
            if squared <= 1.0 {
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

    /// Sets `end`, and gives the sum of the squares of the errors, each as a share of what is allowed.
    #[inline(never)]
    fn try_step(&mut self, field: &impl Field, rtol: f64, atol: &[f64]) -> f64 {
        let (count, step) = (self.lanes.len(), self.step);
        let lanes = &mut self.lanes[..];
        let time = |stage: usize| self.origin + (self.clock + NODES[stage - 1] * step);
        stage::<1>(field, lanes, time(1), step);
        stage::<2>(field, lanes, time(2), step);
        stage::<3>(field, lanes, time(3), step);
        stage::<4>(field, lanes, time(4), step);
        stage::<5>(field, lanes, time(5), step);
        stage::<6>(field, lanes, time(6), step);
        let mut sum = 0.0;
        let atol = &atol[..count];
        let y = &mut self.end.y[..count];
        let dy = &mut self.end.dy[..count];
        for (i, lane) in lanes.iter().enumerate() {
            (y[i], dy[i]) = (lane.state::<6>(step), lane.stages[6]);
            let share = step * lane.error() / (atol[i] + rtol * larger(y[i].abs(), lane.start.abs()));
            sum += share * share;
        }
        sum
    }

    /// The time since the latest step began, and its share of that step.
    #[inline(always)]
    fn place_of(&self, t: f64) -> (f64, f64) {
        let gone = (t - self.origin - (self.clock - self.step)).clamp(0.0, self.step);
        (gone, gone / self.step)
    }

    /// A state and its rate of change, at a place from `place_of`.
    #[inline(always)]
    fn interpolate(&mut self, state: usize, (gone, share): (f64, f64)) -> (f64, f64) {
        let (lane, known) = (&self.lanes[state], &mut self.terms[state]);
        if known.0 != self.steps {
            *known = (self.steps, lane.terms(&INTERPOLANT));
        }
        let terms @ [first, second, third, fourth] = known.1;
        (lane.start + gone * horner(terms, share), horner([first, 2.0 * second, 3.0 * third, 4.0 * fourth], share))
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
        work::charge(10 + 8 * self.lanes.len());
        let place = self.place_of(t);
        point.t = t;
        for (state, (y, dy)) in point.y.iter_mut().zip(&mut point.dy).enumerate() {
            (*y, *dy) = self.interpolate(state, place);
        }
    }

    fn fill_some(&mut self, t: f64, states: &[usize], point: &mut Point) {
        work::charge(10 + 8 * states.len());
        let place = self.place_of(t);
        point.t = t;
        for &state in states {
            (point.y[state], point.dy[state]) = self.interpolate(state, place);
        }
    }

    fn write(&mut self, times: &[f64], columns: &mut [Vec<f64>], first_row: usize, _: &mut Point) {
        let origin = self.origin;
        let begun = self.clock - self.step;
        let per_step = 1.0 / self.step;
        // In WebAssembly, a number is read from memory sooner than a constant is built.
        let weights = black_box(&INTERPOLANT);
        for (column, lane) in columns.iter_mut().zip(&self.lanes) {
            let (start, terms) = (lane.start, lane.terms(weights));
            for (value, t) in column[first_row..][..times.len()].iter_mut().zip(times) {
                let gone = t - origin - begun;
                *value = start + gone * horner(terms, gone * per_step);
            }
        }
    }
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
