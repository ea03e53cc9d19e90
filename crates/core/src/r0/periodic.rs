//! R0 under periodic rates: the factor by which new infections must be divided to make the Floquet multiplier 1
//! (Bacaër and Guernaoui, 2006; Wang and Zhao, 2008).

use super::carriers::{self, TRACE_OF_INFECTION};
use super::{calendar, rest, susceptible, variants};
use crate::matrix::{Matrix, spectral_radius};
use crate::program::linear::Linear;
use crate::program::{Action, Program};
use crate::solve::{root, simulate_with_pauses};
use crate::{Code, Error, Model, Options, work};

/// Periods that the uninfected are given to settle into their cycle.
const SETTLING_PERIODS: f64 = 1000.0;
/// Where in the cycle it is cut open: far from every simple fraction, so that no pulse falls on the cut.
const PHASE: f64 = 0.381_966_011_25;

impl Model {
    /// The one period with which the infection's rates repeat, if the text states it by `every` or `mod(t, T)`.
    #[doc(hidden)]
    pub fn stated_period(&self, params: &[(String, f64)]) -> Option<f64> {
        let linear = self.infection_matrices(params).ok()?;
        let values = linear.values(&linear.program, &self.program.param_values(params).ok()?);
        let periods = calendar::periods(&linear.program);
        let first = values[*periods.first()?];
        (first > 0.0 && periods.iter().all(|&period| values[period] == first)).then_some(first)
    }

    /// R0 of a model whose rates repeat with this period.
    pub fn periodic_r0(&self, period: f64, params: &[(String, f64)]) -> Result<f64, Error> {
        if !(period > 0.0 && period < 1e9) {
            return Err(Error::bad_option("period", "positive"));
        }
        self.program.refuse_delays("periodic")?;
        let linear = self.infection_matrices(params)?;
        let program = &*linear.program;
        let (infected, states) = (&program.parts.infected, program.inputs.states.len());
        let Cycle { cut, row, .. } = settled_cycle(linear, period, params)?;
        check_cycle(linear, period, params, &row)?;

        // A run starts with every switch off, and makes each move whose condition holds. One period puts its rules
        // back in step with the cycle, and the states are set only then.
        let lead = if has_rules(program) { period } else { 0.0 };
        self.reserve_compiling()?;
        let scaled = Model::from_program(variants::scaled_and_later(program, cut - lead)?);

        // So small an infection follows the linearised equations, and the solver's error is relative to its size.
        let starts = Matrix::identity(infected.len(), infected.len()).add_scalar(1.0);
        let inverse = Matrix::identity(infected.len(), infected.len()).add_scalar(-1.0 / (infected.len() + 1) as f64);
        let log_multiplier = |factor: f64| -> Result<f64, Error> {
            let mut ends = starts.clone();
            for mut column in ends.column_iter_mut() {
                let mut seeded = row[..states].to_vec();
                infected.iter().zip(&column).for_each(|(&state, size)| seeded[state] = TRACE_OF_INFECTION * size);
                let start = Some(row[..states].to_vec());
                let options = Options { params: params.to_vec(), start, ..Options::default() };
                let options = options.param(variants::FACTOR, factor).until(lead + period).times(Vec::new());
                let run = simulate_with_pauses(&scaled, &options.stop(false), &[lead], &mut |_, _, states| {
                    states.copy_from_slice(&seeded)
                })?;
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

    /// Like [`Model::periodic_r0`], with everyone kept susceptible. Absent where [`R0`](crate::R0) has no such number,
    /// and where the size of the population follows the seasons.
    #[doc(hidden)]
    pub fn wholly_susceptible_periodic_r0(&self, period: f64, params: &[(String, f64)]) -> Result<Option<f64>, Error> {
        let linear = self.infection_matrices(params)?;
        let cycle = settled_cycle(linear, period, params)?;
        let everyone = susceptible::everyone(linear, params, 0.0, &rest::start(linear, params, 0.0)?, &cycle.row);
        let Some(row) = everyone.filter(|_| cycle.has_steady_size) else { return Ok(None) };
        self.reserve_compiling()?;
        Model::from_program(variants::with_uninfected_held(&linear.program, &row)?)
            .periodic_r0(period, params)
            .map(Some)
    }
}

/// The cycle into which the uninfected settle.
struct Cycle {
    /// The time at which it is cut open.
    cut: f64,
    /// The series at that time.
    row: Vec<f64>,
    /// Whether the states have the same sum at other points of the cycle.
    has_steady_size: bool,
}

fn has_rules(program: &Program) -> bool {
    program.parts.rules.iter().any(|rule| !matches!(rule.action, Action::Stop))
}

fn settled_cycle(linear: &Linear, period: f64, params: &[(String, f64)]) -> Result<Cycle, Error> {
    let size = |row: &Vec<f64>| row[..linear.program.inputs.states.len()].iter().sum::<f64>();
    let after = |count: f64| {
        let cut = (count + PHASE) * period;
        let times = [0.0, cut - period, cut, cut + PHASE * period, cut + 2.0 * PHASE * period];
        let rows = rest::disease_free(linear, params, &times)?;
        let row = rest::settled(linear, &rows[..3])?;
        let has_steady_size = rows[3..].iter().all(|later| (size(later) - size(&row)).abs() <= 1e-7 * size(&row));
        Ok(Cycle { cut, row, has_steady_size })
    };
    // A rule may yet fire after a first period in which nothing changed.
    let early = if has_rules(&linear.program) { None } else { after(1.0).ok() };
    early.map_or_else(|| after(SETTLING_PERIODS), Ok)
}

/// F and V must repeat, and the rates themselves must follow them at a trace of infection: `1 - exp(-I)` rounds to 0.
fn check_cycle(linear: &Linear, period: f64, params: &[(String, f64)], row: &[f64]) -> Result<(), Error> {
    let program = &*linear.program;
    let infected = &program.parts.infected;
    let mut values = linear.values(program, &program.param_values(params)?);
    // The switches stay as they are in this row, so their `since` must too.
    let switches = program.inputs.switches.len();
    let row = &[&row[..row.len() - switches], &vec![f64::INFINITY; switches]].concat();
    for t in (0..24).map(|i| period * (f64::from(i) + 0.37) / 24.0) {
        carriers::check_at(linear, params, t, row)?;
        let now = linear.at(&mut values, t, row)?;
        for periods in [7.0, SETTLING_PERIODS + 1.0] {
            if !now.agree_with(&linear.at(&mut values, t + periods * period, row)?) {
                return Err(Error::new(Code::NotPeriodic).number("period", period));
            }
        }
        infected.iter().for_each(|&state| values[program.inputs.states.start + state] = TRACE_OF_INFECTION);
        program.everything.run(&mut values);
        let tolerance = 1e-3 * (now.f.amax() + now.v.amax());
        let rates = infected.iter().map(|&state| values[program.rates.ids[state]] / TRACE_OF_INFECTION);
        if rates.zip(&(now.f - now.v).column_sum()).any(|(rate, linear)| (rate - linear).abs() > tolerance) {
            return Err(Error::new(Code::NotLinear));
        }
    }
    Ok(())
}
