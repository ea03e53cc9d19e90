//! R0 under periodic rates: the factor by which new infections must be divided to make the Floquet multiplier 1
//! (Bacaër and Guernaoui, 2006; Wang and Zhao, 2008).

use super::linear::TRACE_OF_INFECTION;
use super::rest;
use crate::ast::{Expr, ExprKind, Name, Operator, Statement};
use crate::matrix::{Matrix, spectral_radius};
use crate::solve::root;
use crate::{Code, Error, Model, Options, work};

/// The parameter that multiplies every `infect`. No text can hold this name.
const FACTOR_PARAM: &str = "#factor";
/// Periods that the uninfected are given to settle into their cycle.
const SETTLING_PERIODS: f64 = 1000.0;

impl Model {
    /// R0 of a model whose rates repeat with this period.
    pub fn periodic_r0(&self, period: f64, params: &[(String, f64)]) -> Result<f64, Error> {
        if !(period > 0.0 && period < 1e9) {
            return Err(Error::bad_option("period", "positive"));
        }
        let program = &*self.program;
        let relevant = &self.linear()?.relevant;
        let infected = &program.parts.infected;
        let cycle = |count: f64| {
            let rows = rest::disease_free(self, params, &[0.0, (count - 1.0) * period, count * period])?;
            rest::settled(program, &rows, relevant)
        };
        let row = cycle(1.0).or_else(|_| cycle(SETTLING_PERIODS))?;
        self.check_cycle(period, params, &row)?;

        // So small an infection follows the linearised equations, and the solver's error is relative to its size.
        let scaled = self.derived(scale_infections)?;
        let starts = Matrix::identity(infected.len(), infected.len()).add_scalar(1.0);
        let inverse = Matrix::identity(infected.len(), infected.len()).add_scalar(-1.0 / (infected.len() + 1) as f64);
        let log_multiplier = |factor: f64| -> Result<f64, Error> {
            let mut ends = starts.clone();
            for mut column in ends.column_iter_mut() {
                let mut start = row[..program.inputs.states.len()].to_vec();
                infected.iter().zip(&column).for_each(|(&state, size)| start[state] = TRACE_OF_INFECTION * size);
                let options = Options { params: params.to_vec(), start: Some(start), ..Options::default() };
                let run = scaled
                    .simulate(&options.param(FACTOR_PARAM, factor).until(period).times(Vec::new()).stop(false))?;
                if run.stats.relaxed {
                    return Err(Error::new(Code::SolverStuck));
                }
                infected
                    .iter()
                    .zip(&mut column)
                    .for_each(|(&state, size)| *size = run.series[state].last / TRACE_OF_INFECTION);
            }
            let multiplier = spectral_radius(&(ends * &inverse));
            work::check()?;
            Ok(libm::log(multiplier.max(1e-300)))
        };

        let mut low = (0.0, log_multiplier(0.0)?);
        if low.1 > -1e-9 {
            return Err(Error::new(Code::NoRecovery));
        }
        for factor in (-2..16).map(|i| 4_f64.powi(i)) {
            let high = (factor, log_multiplier(factor)?);
            if high.1 > 0.0 {
                let at = |factor| log_multiplier(factor).unwrap_or(f64::NAN);
                let ends = root::bracket(low, high, 1e-10 * factor, |at| at > 0.0, at);
                work::check()?;
                return Ok(1.0 / root::within(ends));
            }
            low = high;
        }
        Ok(0.0)
    }

    /// F and V must repeat, and the rates themselves must follow them at a trace of infection: `1 - exp(-I)` rounds to 0.
    fn check_cycle(&self, period: f64, params: &[(String, f64)], row: &[f64]) -> Result<(), Error> {
        let program = &*self.program;
        let linear = self.linear()?;
        let mut values = linear.values(program, &program.param_values(params)?);
        for t in (0..24).map(|i| period * (f64::from(i) + 0.37) / 24.0) {
            let [now, later] = [t, t + 7.0 * period].map(|t| linear.exact.at(program, &mut values, t, row));
            let (now, later) = (now?, later?);
            let tolerance = 1e-6 * (now.f.amax() + now.v.amax());
            if (&now.f - later.f).amax() + (&now.v - later.v).amax() > tolerance {
                return Err(Error::new(Code::NotPeriodic).number("period", period));
            }
            program
                .parts
                .infected
                .iter()
                .for_each(|&state| values[program.inputs.states.start + state] = TRACE_OF_INFECTION);
            program.everything.run(&mut values);
            let rates =
                program.parts.infected.iter().map(|&state| values[program.rates.ids[state]] / TRACE_OF_INFECTION);
            if rates.zip(&(now.f - now.v).column_sum()).any(|(rate, linear)| (rate - linear).abs() > 1e3 * tolerance) {
                return Err(Error::new(Code::NotLinear));
            }
        }
        Ok(())
    }
}

fn scale_infections(statements: &mut Vec<Statement>) {
    for statement in statements.iter_mut() {
        if let Statement::Flow { infects: true, rate, .. } = statement {
            let factor = Box::new(Expr::name(FACTOR_PARAM));
            rate.kind = ExprKind::Chain(factor, vec![(Operator::Multiply, rate.clone())]);
        }
    }
    statements.push(Statement::param(Name::generated(FACTOR_PARAM), 1.0));
}
