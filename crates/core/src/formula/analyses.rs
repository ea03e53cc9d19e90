//! Functions that analyse the run's model, at the run's parameters. One that does not apply gives NaN.

use super::RunScope;
use crate::ast::{Call, Expr, NameKind};
use crate::compile::lower::{Scope, check_count};
use crate::graph::Id;
use crate::operator::Operator;
use crate::renewal::Profile;
use crate::{Code, Error, Forecast, Run, work, worst_case};

type ClosedForm = fn(f64, f64) -> f64;

/// Each with its number of arguments.
const CLOSED_FORMS: &[(&str, usize, ClosedForm)] = &[
    ("lambert_w", 1, |x, _| lambert_w::lambert_w0(x)),
    ("never_infected", 2, |r, i0| levels(r, i0).map_or(f64::NAN, |forecast| forecast.never_infected)),
    ("forecast_peak", 2, |r, i0| levels(r, i0).map_or(f64::NAN, |forecast| forecast.peak)),
    ("forecast_peak_time", 2, |r, i0| forecast(r, i0, |forecast| forecast.peak_time)),
    ("forecast_end_time", 2, |r, i0| forecast(r, i0, |forecast| forecast.end_time)),
    ("published_peak_time", 2, worst_case::published_peak_time),
    ("exact_peak_time", 2, worst_case::exact_peak_time),
    ("minimax_time", 1, |gamma, _| worst_case::minimax_time(gamma)),
    ("minimax_gamma", 1, |c, _| worst_case::gamma_of_minimum(c)),
];

fn levels(r: f64, i0: f64) -> Result<Forecast, Error> {
    Forecast::without_times(r / (1.0 - i0), 1.0, 1.0 - i0, i0)
}

fn forecast(r: f64, i0: f64, read: fn(Forecast) -> f64) -> f64 {
    Forecast::new(r / (1.0 - i0), 1.0, 1.0 - i0, i0).map_or(f64::NAN, read)
}

impl Run {
    pub(super) fn named_params(&self) -> Vec<(String, f64)> {
        self.model.params().iter().map(|param| param.name.clone()).zip(self.params.iter().copied()).collect()
    }
}

type Reader<S> = fn(&mut S, &str, &[Expr]) -> Result<Id, Error>;

impl RunScope<'_> {
    pub(super) fn analysis(&mut self, call: &Call) -> Option<Result<Id, Error>> {
        if let Err(error) = work::check() {
            return Some(Err(error.into()));
        }
        let (name, arguments) = (call.function.text.as_str(), &call.arguments);
        if let Some(&(_, count, function)) = CLOSED_FORMS.iter().find(|entry| entry.0 == name) {
            let ids = check_count(call, count).and_then(|()| arguments.iter().map(|expr| self.number(expr)).collect());
            return Some(
                ids.map(|ids| self.defer(ids, Box::new(move |values| function(values[0], values[count - 1])))),
            );
        }
        let (_, count, read) = Self::readers().into_iter().find(|entry| entry.0 == name)?;
        Some(check_count(call, count).and_then(|()| read(self, name, arguments)))
    }

    pub(super) fn analysis_names() -> impl Iterator<Item = &'static str> {
        CLOSED_FORMS.iter().map(|entry| entry.0).chain(Self::readers().map(|entry| entry.0))
    }

    /// Each analysis, with its number of arguments and what works it out.
    fn readers() -> [(&'static str, usize, Reader<Self>); 10] {
        [
            ("r0", 0, Self::reproduction),
            ("r0_at_start", 0, Self::reproduction),
            ("r0_periodic", 1, Self::reproduction),
            ("threshold", 1, Self::reproduction),
            ("r_effective", 0, Self::effective),
            ("growth_rate", 1, Self::renewal),
            ("renewal", 2, Self::renewal),
            ("renewal_rate", 2, Self::renewal),
            ("operator_r0", 3, Self::operator),
            ("operator_mode", 4, Self::operator),
        ]
    }

    fn reproduction(&mut self, function: &str, arguments: &[Expr]) -> Result<Id, Error> {
        let (run, params) = (self.run, self.run.named_params());
        let value = match function {
            "threshold" => {
                let name = self.name_of(&arguments[0], Code::UnknownParameter, &[NameKind::Param])?;
                *run.cache.get_or_compute(format!("threshold {name}"), || run.model.threshold(name, &params).ok())
            }
            "r0_periodic" => {
                let period = self.constant(&arguments[0])?;
                *run.cache.get_or_compute(format!("periodic {period}"), || run.model.periodic_r0(period, &params).ok())
            }
            _ => {
                let numbers = run.cache.get_or_compute("r0".to_owned(), || run.model.r0_numbers(&params).ok());
                numbers.map(|numbers| numbers[usize::from(function == "r0_at_start")])
            }
        };
        Ok(self.graph.constant(value.unwrap_or(f64::NAN)))
    }

    fn effective(&mut self, _: &str, _: &[Expr]) -> Result<Id, Error> {
        let run = self.run;
        let Ok(linear) = run.model.infection_matrices(&run.named_params()) else {
            return Ok(self.graph.constant(f64::NAN));
        };
        let program = &*linear.program;
        let mut values = linear.values(program, &run.params);
        let inputs = (0..=run.series.len()).map(|index| self.input(index)).collect();
        let at = move |inputs: &[f64]| {
            let (row, t) = inputs.split_at(run.series.len());
            let row = run.row(t[0], row.to_vec());
            linear.along_run.at(program, &mut values, t[0], &row).and_then(|matrices| matrices.r0()).unwrap_or(f64::NAN)
        };
        Ok(self.defer(inputs, Box::new(at)))
    }

    fn renewal(&mut self, function: &str, arguments: &[Expr]) -> Result<Id, Error> {
        let run = self.run;
        let name = self.name_of(&arguments[0], Code::NotAState, &[NameKind::Let, NameKind::State])?;
        let profile = run.cache.get_or_compute(format!("profile {name}"), || {
            Profile::new(&run.model, name, run.named_params(), run.end_time).ok()
        });
        let Some(profile) = &*profile else { return Ok(self.graph.constant(f64::NAN)) };
        let Some(first_cases) = arguments.get(1) else { return Ok(self.graph.constant(profile.growth_rate())) };
        let first_cases = self.constant(first_cases)?;
        let table =
            run.cache.get_or_compute(format!("renewal {name} {first_cases}"), || profile.susceptible(first_cases));

        let is_rate = function == "renewal_rate";
        let half = 0.5 / (table.len() - 1) as f64;
        let at = move |t: &[f64]| {
            let share = t[0] / run.end_time;
            let middle = if (0.0..=1.0).contains(&share) { share.clamp(half, 1.0 - half) } else { f64::NAN };
            let fall = || interpolate(&table, middle - half) - interpolate(&table, middle + half);
            if is_rate { fall() / (2.0 * half * run.end_time) } else { interpolate(&table, share) }
        };
        let time = self.input(run.series.len());
        Ok(self.defer(vec![time], Box::new(at)))
    }

    fn operator(&mut self, _: &str, arguments: &[Expr]) -> Result<Id, Error> {
        let run = self.run;
        let kernel = self.name_of(&arguments[0], Code::NotAState, &[NameKind::Let, NameKind::State])?;
        let [a, b] = [1, 2].map(|i| self.name_of(&arguments[i], Code::NotAState, &[NameKind::State]));
        let names = [kernel, a?, b?];
        let operator = run.cache.get_or_compute(format!("operator {names:?}"), || {
            Operator::new(&run.model, names, &run.named_params()).ok()
        });
        let age = arguments.get(3).map(|age| self.number(age)).transpose()?;
        let at = move |age: &[f64]| match (&*operator, age) {
            (None, _) => f64::NAN,
            (Some(operator), []) => operator.r0,
            (Some(operator), age) => interpolate(&operator.mode, age[0]),
        };
        Ok(self.defer(age.into_iter().collect(), Box::new(at)))
    }

    fn name_of<'e>(&self, expr: &'e Expr, otherwise: Code, kinds: &[NameKind]) -> Result<&'e str, Error> {
        self.named(expr, otherwise, |symbol, name| kinds.contains(&symbol.kind).then_some(name))
    }
}

/// Between values at even places from 0 to 1.
fn interpolate(table: &[f64], share: f64) -> f64 {
    if !(-1e-12..=1.0 + 1e-12).contains(&share) {
        return f64::NAN;
    }
    let place = share * (table.len() - 1) as f64;
    let cell = (place as usize).min(table.len() - 2);
    table[cell] + (place - cell as f64) * (table[cell + 1] - table[cell])
}
