//! The community without the disease: where it starts, and where it settles.

use std::f64::consts::SQRT_2;
use std::sync::Arc;

use super::linear::Matrices;
use super::{carriers, variants};
use crate::matrix::{Matrix, reserve_product};
use crate::program::Program;
use crate::program::linear::Linear;
use crate::solve::simulate_with_pauses;
use crate::{Code, Error, Model, Options, Run, limits, work};

/// By this time even the turnover of a population, counted in days, has run its course.
const SETTLING_TIME: f64 = 1e7;
/// The first cases are followed until this share of them is left.
const NEGLIGIBLE_SHARE: f64 = 1e-11;
/// A population that keeps growing or shrinking is followed in legs, over each of which it changes by this factor. The
/// solver judges errors by a state's largest size, so in one long run a shrinking population would drown in them.
const CHANGE_PER_LEG: f64 = 1e4;
const MAX_LEGS: usize = 16;

/// The rest point.
pub struct Rest {
    /// As `Inputs::load` takes it.
    pub row: Vec<f64>,
    pub matrices: Matrices,
    pub size_keeps_changing: bool,
}

/// The starting states with the infected emptied, and the switches as they stand at `time`.
pub fn start(linear: &Linear, params: &[(String, f64)], time: f64) -> Result<Vec<f64>, Error> {
    let mut rows = without_first_cases(linear, params, &[0.0, time])?;
    let (mut row, states) = (rows.swap_remove(1), linear.program.inputs.states.len());
    row[..states].copy_from_slice(&rows[0][..states]);
    Ok(row)
}

/// The rest point, with F and V as of `time`. Leaves `values` as they are at that point.
pub fn find(
    linear: &Linear,
    params: &[(String, f64)],
    time: f64,
    values: &mut [f64],
    start: &[f64],
) -> Result<Rest, Error> {
    let end = (10.0 * time).clamp(SETTLING_TIME, limits::MAGNITUDE);
    // The ratio of the two late times is irrational, so that a cycle is not caught twice in one phase.
    let fixed = disease_free(linear, params, &[0.0, end / SQRT_2, end]).and_then(|rows| {
        let row = settled(linear, &rows)?;
        Ok(Rest { matrices: linear.at(values, time, &row)?, row, size_keeps_changing: false })
    });
    let rest = match fixed {
        // When everyone has died, S / N has no value.
        Err(error) if matches!(error.code, Code::NoRestPoint | Code::NotLinear | Code::NotANumber) => {
            let found = in_proportions(linear, params, [time, end], values, start);
            work::check()?;
            found.ok_or(error)?
        }
        other => other?,
    };
    carriers::check_at(linear, params, end, &rest.row)?;
    Ok(rest)
}

/// The series at each of `times`, in a run in which the first cases infect nobody.
pub fn disease_free(linear: &Linear, params: &[(String, f64)], times: &[f64]) -> Result<Vec<Vec<f64>>, Error> {
    let end = times.last().copied().unwrap_or(0.0);
    let first_cases = if linear.first_cases_matter { first_cases(linear, params)? } else { 0.0 };
    if first_cases == 0.0 || forgets_its_start(linear, params, end)? {
        return without_first_cases(linear, params, times);
    } else if linear.may_be_fed
        && let Err(error) = without_first_cases(linear, params, times)
        && error.code == Code::OutsideInfection
    {
        return Err(error);
    }
    let options = Options { is_relaxed: true, ..options_for(params, first_cases) };
    rows_of(simulate(&linear.recovering, &options.times(times.to_vec())))
}

/// Whether births and deaths lead to one rest point from every start, which saves following the first cases. A linear
/// system does so if all its states drain, so that the mean times spent in them are finite.
fn forgets_its_start(linear: &Linear, params: &[(String, f64)], end: f64) -> Result<bool, Error> {
    let (program, states) = (&*linear.recovering, &linear.linear_states);
    if states.is_empty() {
        return Ok(false);
    }
    let mut values = program.start(params)?;
    program.everything.run(&mut values);
    let mut v = Matrix::zeros(states.len(), states.len());
    for (j, state) in states.iter().enumerate() {
        values[program.inputs.directions.start + state] = 1.0;
        program.rates.slope_tape.run(&mut values);
        values[program.inputs.directions.start + state] = 0.0;
        states.iter().enumerate().for_each(|(i, &other)| v[(i, j)] = -values[program.rates.slopes[other]]);
    }
    // What takes longer to drain has not been forgotten by the end of the run.
    let is_quick = |times: Matrix| times.min() >= -1e-9 * times.amax() && times.sum() < end / 50.0;
    (0..2).try_for_each(|_| reserve_product(states.len()))?;
    Ok(v.lu().try_inverse().is_some_and(is_quick))
}

fn first_cases(linear: &Linear, params: &[(String, f64)]) -> Result<f64, Error> {
    let program = &*linear.program;
    let start = program.start(params)?;
    Ok(program.parts.infected.iter().map(|state| start[program.inputs.states.start + state].abs()).sum())
}

fn options_for(params: &[(String, f64)], first_cases: f64) -> Options {
    Options { params: params.to_vec(), ..Options::default() }
        .param(variants::NEGLIGIBLE, NEGLIGIBLE_SHARE * first_cases)
}

/// The series at each of `times`, in a run that starts with the infected states emptied.
fn without_first_cases(linear: &Linear, params: &[(String, f64)], times: &[f64]) -> Result<Vec<Vec<f64>>, Error> {
    let program = &*linear.program;
    let mut start = program.start(params)?[program.inputs.states.clone()].to_vec();
    program.parts.infected.iter().for_each(|&state| start[state] = 0.0);
    let options = Options { params: params.to_vec(), start: Some(start), is_relaxed: true, ..Options::default() };
    let outcome = simulate(&linear.healthy, &options.times(times.to_vec()).stop(false));

    let run = outcome.as_ref().map_or_else(|error| error.run.as_deref(), Some);
    let is_fed = |&&state: &&usize| run.is_some_and(|run| run.series[state].peak.value > 0.0);
    if let Some(&state) = program.parts.infected.iter().find(is_fed) {
        return Err(Error::new(Code::OutsideInfection).text("name", program.state_name(state)));
    }
    rows_of(outcome)
}

fn simulate(program: &Arc<Program>, options: &Options) -> Result<Run, Error> {
    Model::from_program(program.clone()).simulate(options)
}

fn rows_of(outcome: Result<Run, Error>) -> Result<Vec<Vec<f64>>, Error> {
    work::check()?;
    let run = outcome.map_err(|error| match error.code {
        Code::NotANumber | Code::NegativeStart => Error { run: None, ..error },
        _ => Error::new(Code::NoRestPoint),
    })?;
    Ok((0..run.t.len()).map(|index| row_of(&run, index)).collect())
}

fn row_of(run: &Run, index: usize) -> Vec<f64> {
    run.row(run.t[index], run.series.iter().map(|series| series.values[index]).collect())
}

/// The last of three rows, if it agrees with the second. Only the states in F and V need to: a count of deaths never
/// settles. The infected, and states that have all but emptied, become 0.
pub fn settled(linear: &Linear, rows: &[Vec<f64>]) -> Result<Vec<f64>, Error> {
    let relevant = &linear.relevant;
    let scale = rows.iter().flat_map(|row| relevant.iter().map(|&state| row[state].abs())).fold(0.0, f64::max);
    if let Some(&state) = relevant.iter().find(|&&state| (rows[2][state] - rows[1][state]).abs() > 1e-7 * scale) {
        return Err(Error::new(Code::NoRestPoint).text("name", linear.program.state_name(state)));
    }
    Ok(without_traces(&linear.program, rows[2].clone(), &rows[0], scale))
}

fn without_traces(program: &Program, mut row: Vec<f64>, start: &[f64], scale: f64) -> Vec<f64> {
    for (state, value) in row.iter_mut().enumerate().take(program.inputs.states.len()) {
        if (value.abs() < 1e-12 * scale && *value != start[state]) || program.parts.infected.contains(&state) {
            *value = 0.0;
        }
    }
    row
}

/// Where F and V depend only on the states' proportions, as with `S * I / N`, it is enough that those settle.
fn in_proportions(
    linear: &Linear,
    params: &[(String, f64)],
    [time, end]: [f64; 2],
    values: &mut [f64],
    start: &[f64],
) -> Option<Rest> {
    let program = &*linear.program;
    let size_of = |row: &[f64]| linear.relevant.iter().map(|&state| row[state]).sum::<f64>();
    let scaled = |row: &[f64], factor: f64| {
        let mut row = row.to_vec();
        row[..program.inputs.states.len()].iter_mut().for_each(|value| *value *= factor);
        row
    };
    let mut matrices = |row: &[f64]| linear.at(values, time, row).ok();
    if !matrices(start)?.agree_with(&matrices(&scaled(start, 2.0))?) {
        return None;
    }
    let first_cases = first_cases(linear, params).ok()?;
    let size = size_of(start) + first_cases;
    let states = program.inputs.states.len();
    let (mut elapsed, mut last, mut present_size) = (0.0, start.to_vec(), size);
    for leg in 0..MAX_LEGS {
        let range = [present_size / CHANGE_PER_LEG, present_size * CHANGE_PER_LEG];
        work::reserve(program.graph.len(), 1500).ok()?;
        let later = variants::scaled_and_later(&linear.recovering, elapsed).ok()?;
        let bounded = Model::from_program(variants::stopping_outside(&later, &linear.relevant, range).ok()?);
        let options = Options { is_relaxed: true, max_steps: limits::STEPS / 5, ..options_for(params, first_cases) };
        // A later leg takes up its states after the rules that fire at the start of any run.
        let pauses: &[f64] = if leg == 0 { &[] } else { &[0.0] };
        let run = simulate_with_pauses(&bounded, &options.until(end).times(Vec::new()), pauses, &mut |_, _, y| {
            y.copy_from_slice(&last[..states])
        });
        let run = run.ok()?;
        let row = run.row(run.end_time, run.series.iter().map(|series| series.last).collect());
        // Each leg would start that timer anew.
        if linear.has_running_timer(&row) {
            return None;
        }
        let earlier = std::mem::replace(&mut last, row);
        (elapsed, present_size) = (elapsed + run.end_time, size_of(&last));

        // The calendar may still have something in store.
        if leg + 1 == MAX_LEGS || (leg > 0 && !program.uses_time()) {
            let row = without_traces(program, scaled(&last, size / present_size), start, size);
            let [earlier, last, matrices] = [matrices(&earlier)?, matrices(&last)?, matrices(&row)?];
            if matrices.agree_with(&earlier) && matrices.agree_with(&last) && elapsed >= time {
                return Some(Rest { row, matrices, size_keeps_changing: true });
            }
        }
    }
    None
}
