//! Steps through a stretch with no events. Only this file and `metered_lu` know diffsol.

use std::marker::PhantomData;
use std::ops::ControlFlow;

use diffsol::{NalgebraMat, NalgebraVec, OdeBuilder, OdeEquations, OdeSolverMethod, OdeSolverStopReason};

use super::delayed;
use super::explicit::Explicit;
use super::metered_lu::MeteredLu;
use super::system::{Dense, Point, System};
use crate::work;

/// How to take the steps of one stretch.
pub struct Stretch {
    pub until: f64,
    pub rtol: f64,
    pub atol: Vec<f64>,
    /// BDF if so, otherwise Tsitouras's explicit 5(4) pair.
    pub stiff: bool,
    /// A step size that served before.
    pub step: Option<f64>,
}

pub enum Outcome<T> {
    Finished,
    Interrupted(T),
    /// No step, however small, met the tolerance.
    Stuck,
}

/// Is given each step, and may interrupt the stretch with a `T`.
pub trait Visitor<T> {
    fn visit(&mut self, end: &Point, dense: &mut dyn Dense) -> ControlFlow<T>;

    /// A short cut that is tried first for an explicit step. Returns true if that step needs no `visit`.
    fn visit_quickly(&mut self, stepper: &mut Explicit) -> bool;
}

/// Steps in a row too short to change the run's time, after which the stepper counts as stuck.
const MAX_IDLE_STEPS: usize = 300;

/// Shows each step to the visitor, until it breaks or the stretch is over.
pub fn integrate<T>(system: &System, start: &Point, stretch: &Stretch, visitor: &mut impl Visitor<T>) -> Outcome<T> {
    if stretch.stiff {
        return by_bdf(system, start, stretch, visitor);
    }
    let mut stepper = Explicit::new(start, stretch.step);
    // The visitor is lent the stepper and its end at once, so this point stands in for that end meanwhile.
    let mut end = Point { t: start.t, y: Vec::new(), dy: Vec::new() };
    let mut reached = start.t;
    let mut idle = 0;
    stepper.restart(system);
    let advance = |stepper: &mut Explicit| match &system.history {
        None => stepper.advance(system, stretch.until, stretch.rtol, &stretch.atol),
        Some(history) => delayed::advance(stepper, system, history, stretch.until, stretch.rtol, &stretch.atol),
    };
    while idle < MAX_IDLE_STEPS && advance(&mut stepper) {
        idle = if stepper.end.t > reached { 0 } else { idle + 1 };
        if idle == 0 {
            reached = stepper.end.t;
        }
        if idle == 0 && !visitor.visit_quickly(&mut stepper) {
            std::mem::swap(&mut end, &mut stepper.end);
            if let ControlFlow::Break(why) = visitor.visit(&end, &mut stepper) {
                return Outcome::Interrupted(why);
            }
            std::mem::swap(&mut end, &mut stepper.end);
        }
        if reached == stretch.until {
            return Outcome::Finished;
        }
    }
    Outcome::Stuck
}

/// Like the explicit stepper's, diffsol's clock starts from 0 in each stretch.
fn by_bdf<T>(system: &System, start: &Point, stretch: &Stretch, visitor: &mut impl Visitor<T>) -> Outcome<T> {
    // diffsol allocates several dense matrices.
    if work::reserve(1000 + start.y.len().pow(2), 10).is_err() {
        return Outcome::Stuck;
    }
    let problem = OdeBuilder::<NalgebraMat<f64>>::new()
        .rtol(stretch.rtol)
        .atol(stretch.atol.iter().copied())
        .rhs_implicit(
            |y, _, clock, rates| system.rates(start.t + clock, y, rates),
            |y, _, clock, v, product| system.jacobian_times(start.t + clock, y, v, product),
        )
        .init(|_, _, y| y.copy_from_slice(&start.y), start.y.len())
        .build();
    let Ok(mut problem) = problem else { return Outcome::Stuck };
    let options = &mut problem.ode_options;
    options.max_number_timesteps = usize::MAX;
    options.min_timestep = f64::MIN_POSITIVE;
    options.max_error_test_failures = 100;
    options.max_nonlinear_solver_failures = 50;
    options.min_timestep_shrink = Some(0.2);

    let solver = problem.bdf::<MeteredLu>().ok();
    solver.and_then(|solver| drive(solver, system, start, stretch, visitor)).unwrap_or(Outcome::Stuck)
}

fn drive<'a, E, S, T>(
    solver: S,
    system: &System,
    start: &Point,
    stretch: &Stretch,
    visitor: &mut impl Visitor<T>,
) -> Option<Outcome<T>>
where
    E: OdeEquations<T = f64, V = NalgebraVec<f64>> + 'a,
    S: OdeSolverMethod<'a, E>,
{
    let (until, buffer) = (stretch.until, solver.state().y.clone());
    let mut dense = Interpolant { solver, buffer, origin: start.t, step_start: 0.0, equations: PhantomData };
    dense.solver.set_stop_time(until - start.t).ok()?;
    let mut end = start.clone();
    let mut idle = 0;
    while idle < MAX_IDLE_STEPS {
        work::charge(500 + 60 * start.y.len());
        dense.step_start = dense.solver.state().t;
        let mut furthest = until;
        if let Some(history) = &system.history {
            furthest = delayed::furthest_stiff_step(history, end.t, until);
            dense.solver.set_stop_time(furthest - start.t).ok()?;
        }
        let is_last = dense.solver.step().ok()? == OdeSolverStopReason::TstopReached && furthest == until;
        let state = dense.solver.state();
        let t = if is_last { until } else { (start.t + state.t).min(until) };
        idle = if t > end.t { 0 } else { idle + 1 };
        if idle == 0 {
            // BDF's own `dy` is the step's mean slope, which would put a peak in the wrong step.
            dense.fill(t, &mut end);
            if let ControlFlow::Break(why) = visitor.visit(&end, &mut dense) {
                return Some(Outcome::Interrupted(why));
            }
        }
        if is_last {
            return Some(Outcome::Finished);
        }
    }
    None
}

struct Interpolant<'a, E, S> {
    solver: S,
    buffer: NalgebraVec<f64>,
    /// The run's time when diffsol's clock was at 0.
    origin: f64,
    step_start: f64,
    equations: PhantomData<&'a E>,
}

impl<'a, E, S> Dense for Interpolant<'a, E, S>
where
    E: OdeEquations<T = f64, V = NalgebraVec<f64>>,
    S: OdeSolverMethod<'a, E>,
{
    fn fill(&mut self, t: f64, point: &mut Point) {
        work::charge(100 + 15 * point.y.len());
        point.t = t;
        let clock = (t - self.origin).max(self.step_start).min(self.solver.state().t);
        let found = self.solver.interpolate_inplace(clock, &mut self.buffer).is_ok();
        point.y.copy_from_slice(self.buffer.batch_as_slice(0));
        // Interpolation fails only outside the step. Should it all the same, NaN ends the run with an error.
        if !found || self.solver.interpolate_dy_inplace(clock, &mut self.buffer).is_err() {
            point.y.fill(f64::NAN);
        }
        point.dy.copy_from_slice(self.buffer.batch_as_slice(0));
    }
}
