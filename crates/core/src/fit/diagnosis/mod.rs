//! Why a fit may mislead, and what to do about it.
//!
//! A mismatch between the model and the table spoils everything else, so the first one found is the only cause given.
//! Without one, the causes say what the estimate rests on, and what is wrong with its interval.

mod assumptions;
mod held;
mod mismatches;
mod residuals;
mod scatter;
mod shape;

use super::descent::Minimum;
use super::options::{Counting, Fitting, Observed};
use super::problem::Problem;
use super::results::{Cause, Diagnosis, Fit, Remedy, Trust};
use super::starts;
use crate::Model;
use shape::{Shape, Wave};

/// A finished fit, with what several of the checks need to know about it.
struct Evidence<'a> {
    model: &'a Model,
    problem: &'a Problem<'a>,
    fitting: &'a Fitting,
    best: &'a Minimum,
    fit: &'a Fit,
    /// The first series, which stands for the outbreak, with its shape and its waves.
    series: &'a Observed,
    shape: Shape,
    waves: Vec<Wave>,
    /// The share of the data's variation that the curve leaves unexplained.
    unexplained: f64,
    /// The sum of the model's starting values, in its own units.
    size: f64,
    /// That size in people, and the share of them that can appear in the table.
    people: f64,
    reported: f64,
    /// The cases in the table; or for those who are there now, the most at one time.
    cases: f64,
    /// The free parameters that set how long an infection lasts.
    recovery: Vec<String>,
}

/// `dispersion` is the weighted residuals' mean square.
pub fn of(model: &Model, problem: &Problem, best: &Minimum, fit: &Fit, dispersion: f64) -> Diagnosis {
    let fitting = problem.fitting;
    let series = &fitting.observed[0];
    let shape = Shape::new(fitting, series, &series.values);
    let size = fit.starts.iter().map(|start| start.1.abs()).sum();
    let [population, reported, _] = problem.scales_at(&best.point);
    let present = || series.values.iter().copied().filter(|value| !value.is_nan());
    let highest = present().fold(0.0, f64::max);
    let evidence = Evidence {
        model,
        problem,
        fitting,
        best,
        fit,
        series,
        waves: shape.waves(),
        shape,
        unexplained: problem.unexplained(&best.fitted),
        size,
        people: size * population,
        reported,
        cases: match series.counting {
            Counting::Now => highest,
            Counting::New => present().sum(),
            Counting::Total => highest - present().fold(highest, f64::min),
        },
        recovery: recovery_parameters(problem, &best.point),
    };

    let mut causes = Vec::from_iter(evidence.mismatch());
    let roles = evidence.roles();
    if causes.is_empty() {
        causes.extend(evidence.assumption());
        if causes.iter().all(|cause| cause.trust > Trust::None) {
            causes.extend(evidence.faults_of_estimates());
        }
        causes.extend(evidence.faults_of_scatter(dispersion));
        crate::order::sort_by(&mut causes, |cause| f64::from(cause.trust as u8));
        // A wide interval is a symptom, and the scatter may hold its cause.
        if causes.first().is_some_and(|cause| cause.trust == Trust::None && cause.code != "wide-interval") {
            causes.truncate(1);
        }
        if let Some(cause) = evidence.contradiction(&roles) {
            causes.insert(causes.partition_point(|other| other.trust < cause.trust), cause);
        }
    }
    let trust = causes.first().map_or(Trust::Good, |cause| cause.trust);
    let held = if trust == Trust::None { Vec::new() } else { evidence.held(&roles) };
    Diagnosis { trust, causes, held, exits: roles.into_iter().filter_map(|role| role.into_exit()).collect() }
}

/// The free parameters that change V, the matrix of the infected states' rates other than infection.
fn recovery_parameters(problem: &Problem, point: &[f64]) -> Vec<String> {
    let v_at = |point: &[f64]| problem.model.transition_rates(&problem.params_at(point)).ok();
    let here = v_at(point);
    let changes_v = |&i: &usize| {
        let there = v_at(&nudged(problem, point, i));
        here.as_ref().zip(there).is_some_and(|(here, there)| (here - there).amax() > 1e-6 * here.amax())
    };
    let parameters = (0..point.len()).filter(|&i| problem.is_parameter(i));
    parameters.filter(changes_v).map(|i| problem.fitting.free[i].clone()).collect()
}

/// The point with one value raised by half.
fn nudged(problem: &Problem, point: &[f64], i: usize) -> Vec<f64> {
    let mut moved = point.to_vec();
    moved[i] += 0.5 * if point[i] == 0.0 { problem.sizes[i] } else { point[i] };
    moved
}

impl Evidence<'_> {
    /// Whether the number of people is fitted, as the population or through the model's own starting values.
    fn is_size_free(&self) -> bool {
        let changes_size = |i: usize| {
            let params = self.problem.params_at(&nudged(self.problem, &self.best.point, i));
            let sum = |params| starts::of(&self.problem.model, params).map_or(f64::NAN, |all| all.iter().sum());
            sum(&params) - sum(&self.problem.params_at(&self.best.point)) > 0.25 * self.size
        };
        self.fitting.is_free(Fitting::POPULATION) || (0..self.best.point.len()).any(changes_size)
    }

    /// Whether the fit is free to choose how many people stand behind each case in the table.
    fn is_scale_free(&self) -> bool {
        self.fitting.is_free(Fitting::REPORTED) || self.is_size_free()
    }

    /// The names of the infected states.
    fn infected(&self) -> impl Iterator<Item = &str> {
        let program = &self.model.program;
        program.parts.infected.iter().map(|&state| program.state_name(state))
    }

    fn has_doubt(&self, code: &str) -> bool {
        self.fit.doubts.iter().any(|doubt| doubt.code == code)
    }

    /// A remedy that concerns the first series.
    fn for_series(&self, action: &'static str) -> Remedy {
        Remedy::new(action).naming(std::slice::from_ref(&self.series.formula))
    }

    /// None if no recovery rate is free.
    fn hold_recovery(&self) -> Option<Remedy> {
        (!self.recovery.is_empty()).then(|| Remedy::new("hold").naming(&self.recovery))
    }
}

impl Cause {
    fn new(code: &'static str, trust: Trust) -> Self {
        Self { code, trust, names: Vec::new(), values: Vec::new(), remedies: Vec::new() }
    }

    fn naming(self, names: &[String]) -> Self {
        Self { names: names.to_vec(), ..self }
    }

    fn with(mut self, key: &'static str, value: f64) -> Self {
        self.values.push((key, value));
        self
    }

    fn remedy(mut self, remedy: impl Into<Option<Remedy>>) -> Self {
        self.remedies.extend(remedy.into());
        self
    }
}

impl Remedy {
    fn new(action: &'static str) -> Self {
        Self { action, names: Vec::new(), values: Vec::new() }
    }

    fn on(action: &'static str, name: &str) -> Self {
        Self::new(action).naming(&[name.to_owned()])
    }

    fn period(from: f64, until: f64) -> Self {
        Self::new("set-period").with("from", from).with("until", until)
    }

    fn naming(self, names: &[String]) -> Self {
        Self { names: names.to_vec(), ..self }
    }

    fn with(mut self, key: &'static str, value: f64) -> Self {
        self.values.push((key, value));
        self
    }
}
