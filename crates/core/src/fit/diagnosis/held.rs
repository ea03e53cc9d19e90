//! Parameters that the fit takes on trust: how R0 moves with them, and whether the data speak against them.

use super::Evidence;
use super::residuals::run_correlation;
use crate::fit::descent::descend;
use crate::fit::options::Loss;
use crate::fit::problem::{FOR_SEARCH, Problem};
use crate::fit::results::{Cause, Held, Remedy, Trust};
use crate::fit::{search, student};

/// Each costs three more fits.
const MAX_HELD: usize = 2;
/// Only so many of a model's parameters are looked at.
const MAX_PARAMS: usize = 24;
/// R0 is found again with the value divided and multiplied by this.
const FACTOR: f64 = 1.5;
/// A smaller relative change of R0 is not worth a word.
const NEGLIGIBLE: f64 = 0.02;

/// What one of the model's parameters does to the infection.
pub struct Role {
    name: String,
    value: f64,
    /// The infected state whose rate of leaving it is, if any.
    leaves: Option<String>,
    moves_r0: bool,
}

impl Evidence<'_> {
    pub fn roles(&self) -> Vec<Role> {
        let (model, params) = (&self.problem.model, self.problem.params_at(&self.best.point));
        let (Some(r0), Ok(v)) = (self.fit.r0, model.transition_rates(&params)) else { return Vec::new() };
        let Ok(values) = model.program.param_values(&params) else { return Vec::new() };
        let role = |param: &crate::Param| {
            let value = values[model.program.param_index(&param.name).ok()?];
            let raised = with_value(&params, &param.name, FACTOR * value);
            let change = model.transition_rates(&raised).ok()? - &v;
            // It adds itself to one state's outflow, and is the greater part of that, unlike a death rate.
            let is_exit = |i: usize| (change[(i, i)] / ((FACTOR - 1.0) * value) - 1.0).abs() < 1e-6;
            let mut exits = self.infected().enumerate().filter(|&(i, _)| i < v.nrows() && is_exit(i));
            let only = exits.next().filter(|&(i, _)| exits.next().is_none() && 2.0 * value > v[(i, i)]);
            let leaves = only.map(|(_, state)| state.to_owned());
            let moves_r0 = leaves.is_some() || is_apart(model.r0_numbers(&raised).ok()?[0], r0.value);
            Some(Role { name: param.name.clone(), value, leaves, moves_r0 })
        };
        self.model.params().iter().take(MAX_PARAMS).filter_map(role).collect()
    }

    /// The rates of leaving a state come first, since a rise alone says nothing about them.
    fn candidates<'r>(&self, roles: &'r [Role]) -> impl Iterator<Item = &'r Role> {
        let exits_first =
            [true, false].map(|is_exit| roles.iter().filter(move |role| role.leaves.is_some() == is_exit));
        let is_held =
            |role: &&Role| role.moves_r0 && !self.fitting.free.is_empty() && !self.fitting.is_free(&role.name);
        exits_first.into_iter().flatten().filter(is_held).take(MAX_HELD)
    }

    pub fn held(&self, roles: &[Role]) -> Vec<Held> {
        let held = |role: &Role| {
            let r0s = [role.value / FACTOR, role.value * FACTOR].map(|value| self.r0_with(&role.name, value));
            let matters = r0s.iter().any(|&r0| self.fit.r0.is_some_and(|own| is_apart(r0, own.value)));
            matters.then(|| Held { name: role.name.clone(), value: role.value, r0s })
        };
        self.candidates(roles).filter_map(held).collect()
    }

    /// R0 when all that is free has been fitted again. NaN if that fails.
    fn r0_with(&self, name: &str, value: f64) -> f64 {
        let mut fitting = self.fitting.clone();
        fitting.params = with_value(&fitting.params, name, value);
        let Ok(mut problem) = Problem::new(self.model, &fitting) else { return f64::NAN };
        (problem.measure, problem.moves_by_factors) = (self.problem.measure, true);
        problem.sizes.clone_from(&self.problem.sizes);
        let found = descend(&problem, self.best.point.clone(), FOR_SEARCH, None);
        found.and_then(|found| r0_at(&problem, &found.point)).unwrap_or(f64::NAN)
    }

    pub fn contradiction(&self, roles: &[Role]) -> Option<Cause> {
        self.candidates(roles).find_map(|role| self.contradicted(role))
    }

    /// A likelihood-ratio test at 5 %, which allows for what the freer fit leaves of scatter and of runs.
    fn contradicted(&self, Role { name, value, .. }: &Role) -> Option<Cause> {
        let mut fitting = self.fitting.clone();
        fitting.free.push(name.clone());
        let mut problem = Problem::new(self.model, &fitting).ok()?;
        let freed = search::best(&mut problem).ok()?;
        let freedom = problem.count - freed.point.len();
        let scatter = (freed.cost / freedom as f64).max(if fitting.loss == Loss::Squares { 0.0 } else { 1.0 });
        let runs = run_correlation(&problem, &freed.fitted).map_or(1.0, |rho| (1.0 + rho) / (1.0 - rho));
        let gain = problem.cost_of(&self.best.fitted) - freed.cost;
        let (best, r0) = (*freed.point.last()?, r0_at(&problem, &freed.point)?);
        let is_clear = gain > student::width_95(freedom).powi(2) * scatter * runs && is_apart(best, *value);
        let cause = Cause::new("held-contradicted", Trust::Assumed).naming(std::slice::from_ref(name));
        is_clear.then(|| cause.with("held", *value).with("best", best).with("r0", r0).remedy(Remedy::on("free", name)))
    }
}

impl Role {
    /// The parameter's name and the state's, if it is the rate of leaving one.
    pub fn into_exit(self) -> Option<(String, String)> {
        Some((self.name, self.leaves?))
    }
}

fn is_apart(value: f64, from: f64) -> bool {
    (value / from - 1.0).abs() > NEGLIGIBLE
}

fn r0_at(problem: &Problem, point: &[f64]) -> Option<f64> {
    Some(problem.model.r0_numbers(&problem.params_at(point)).ok()?[0])
}

fn with_value(params: &[(String, f64)], name: &str, value: f64) -> Vec<(String, f64)> {
    params.iter().filter(|param| param.0 != name).cloned().chain([(name.to_owned(), value)]).collect()
}
