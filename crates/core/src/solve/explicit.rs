//! Tsitouras's explicit 5(4) pair (Computers & Mathematics with Applications 62, 2011), with its quartic interpolant.
//!
//! diffsol has the same method, but for a model of three states its general vectors cost more than the model does. Here
//! the stages of one state lie side by side, and a restart allocates nothing.

use super::system::{Dense, Field, Point, copy, larger};
use crate::work;

const NODES: [f64; 6] = [0.161, 0.327, 0.9, 0.9800255409045097, 1.0, 1.0];
#[rustfmt::skip]
const STAGES: [[f64; 6]; 6] = [
    [0.161, 0.0, 0.0, 0.0, 0.0, 0.0],
    [-0.008480655492356989, 0.335480655492357, 0.0, 0.0, 0.0, 0.0],
    [2.8971530571054935, -6.359448489975075, 4.3622954328695815, 0.0, 0.0, 0.0],
    [5.325864828439257, -11.748883564062828, 7.4955393428898365, -0.09249506636175525, 0.0, 0.0],
    [5.86145544294642, -12.92096931784711, 8.159367898576159, -0.071584973281401, -0.028269050394068383, 0.0],
    [0.09646076681806523, 0.01, 0.4798896504144996, 1.379008574103742, -3.290069515436081, 2.324710524099774],
];
#[rustfmt::skip]
const ERROR_WEIGHTS: [f64; 7] = [
    -0.001780011052225777, -0.0008164344596567469, 0.007880878010261995, -0.1447110071732629, 0.5823571654525552,
    -0.45808210592918697, 0.015151515151515152,
];
/// The stages' weights in the interpolant's terms in θ², θ³ and θ⁴. Its term in θ is the first stage.
#[rustfmt::skip]
const INTERPOLANT: [[f64; 7]; 3] = [
    [-2.763706197274826, 0.1317, 3.9302962368947516, -12.411077166933676, 37.50931341651104, -27.896526289197286, 1.5],
    [2.9132554618219126, -0.2234, -5.941033872131505, 30.33818863028232, -88.1789048947664, 65.09189467479366, -4.0],
    [-1.0530884977290216, 0.1017, 2.490627285651253, -16.548102889244902, 47.37952196281928, -34.87065786149661, 2.5],
];
/// Failures in a row after which no step is taken to exist.
const MAX_REJECTED_STEPS: usize = 100;

/// One state over the latest step.
#[derive(Clone, Default)]
struct Lane {
    start: f64,
    stages: [f64; 7],
}

impl Lane {
    /// The latest stage is added last, so that the processor can work out the rest while it waits for that one.
    #[inline(always)]
    fn state<const STAGE: usize>(&self, step: f64) -> f64 {
        let (weights, latest) = (&STAGES[STAGE - 1], STAGE - 1);
        (self.start + step * dot(&weights[..latest], &self.stages)) + (step * weights[latest]) * self.stages[latest]
    }

    /// Those of the interpolant, from θ to θ⁴.
    #[inline(always)]
    fn terms(&self) -> [f64; 4] {
        let term = |power: usize| dot(&INTERPOLANT[power - 2], &self.stages);
        [self.stages[0], term(2), term(3), term(4)]
    }
}

pub struct Explicit {
    /// The end of the latest step.
    pub end: Point,
    /// The size of the next step, if one is known to serve.
    pub next: Option<f64>,
    lanes: Vec<Lane>,
    /// The clock starts from 0 at `origin`. A fast reaction just after a late event needs steps that are shorter than
    /// the rounding error of the run's own time.
    origin: f64,
    clock: f64,
    step: f64,
}

impl Explicit {
    pub fn new(start: &Point, next: Option<f64>) -> Self {
        let lanes = vec![Lane::default(); start.y.len()];
        Self { end: start.clone(), next, lanes, origin: start.t, clock: 0.0, step: 0.0 }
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
        let left = until - self.origin - self.clock;
        let mut max_growth = 10.0;
        for _ in 0..MAX_REJECTED_STEPS {
            work::charge(60 + 35 * self.lanes.len() + NODES.len() * field.nanos());
            let is_last = h * 1.01 >= left;
            self.step = if is_last { left } else { h };
            // Most models have a few states, and a count that is a constant unrolls every loop over them.
            let squared = match self.lanes.len() {
                3 => self.try_step(3, field, rtol, atol),
                4 => self.try_step(4, field, rtol, atol),
                count => self.try_step(count, field, rtol, atol),
            };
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

    /// Sets `end`, and gives the mean square of the errors, each as a share of what is allowed. That is never NaN.
    #[inline(always)]
    fn try_step(&mut self, count: usize, field: &impl Field, rtol: f64, atol: &[f64]) -> f64 {
        let (lanes, step) = (&mut self.lanes[..count], self.step);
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
            let share =
                step * dot(&ERROR_WEIGHTS, &lane.stages) / (atol[i] + rtol * larger(y[i].abs(), lane.start.abs()));
            sum += share * share;
        }
        if sum.is_nan() { f64::INFINITY } else { sum / count as f64 }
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

#[inline(always)]
fn dot(weights: &[f64], stages: &[f64; 7]) -> f64 {
    weights.iter().zip(stages).map(|(weight, stage)| weight * stage).sum()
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
        let gone = (t - self.origin - (self.clock - self.step)).clamp(0.0, self.step);
        let share = gone / self.step;
        point.t = t;
        for (lane, (y, dy)) in self.lanes.iter().zip(point.y.iter_mut().zip(&mut point.dy)) {
            let terms @ [first, second, third, fourth] = lane.terms();
            *y = lane.start + gone * horner(terms, share);
            *dy = horner([first, 2.0 * second, 3.0 * third, 4.0 * fourth], share);
        }
    }

    fn extend(&mut self, times: &[f64], columns: &mut [Vec<f64>], _: &mut Point) {
        let origin = self.origin;
        let begun = self.clock - self.step;
        let per_step = 1.0 / self.step;
        for (column, lane) in columns.iter_mut().zip(&self.lanes) {
            let (start, terms) = (lane.start, lane.terms());
            column.extend(
                times.iter().map(|t| t - origin - begun).map(|gone| start + gone * horner(terms, gone * per_step)),
            );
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
