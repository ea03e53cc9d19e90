//! The community without the disease: where it starts, and where it settles.

use crate::program::Program;
use crate::{Code, Error, Model, Options, work};

/// By this time even the turnover of a population, counted in days, has run its course.
const SETTLING_TIME: f64 = 1e7;

/// Every series at each of `times`, in a run that starts with the infected states emptied.
pub fn disease_free(model: &Model, params: &[(String, f64)], times: &[f64]) -> Result<Vec<Vec<f64>>, Error> {
    let program = &*model.program;
    let mut start = program.start(params)?[program.inputs.states.clone()].to_vec();
    program.parts.infected.iter().for_each(|&state| start[state] = 0.0);
    let options = Options { params: params.to_vec(), start: Some(start), is_relaxed: true, ..Options::default() };
    let healthy = Model::from_program(model.linear()?.healthy.clone());
    let outcome = healthy.simulate(&options.times(times.to_vec()).stop(false));
    work::check()?;

    let run = outcome.as_ref().map_or_else(|error| error.run.as_deref(), Some);
    let is_fed = |&&state: &&usize| run.is_some_and(|run| run.series[state].peak.value > 0.0);
    if let Some(&state) = program.parts.infected.iter().find(is_fed) {
        return Err(Error::new(Code::OutsideInfection).text("name", program.state_name(state)));
    }
    let run = outcome.map_err(|error| match error.code {
        Code::NotANumber | Code::NegativeStart => Error { run: None, ..error },
        _ => Error::new(Code::NoRestPoint),
    })?;
    Ok((0..times.len()).map(|row| run.series.iter().map(|series| series.values[row]).collect()).collect())
}

/// The series at t = 0, and at rest. Only the `relevant` states need to settle: a count of deaths never does.
pub fn start_and_rest(model: &Model, params: &[(String, f64)], relevant: &[usize]) -> Result<[Vec<f64>; 2], Error> {
    // The ratio of the two late times is irrational, so that a cycle is not caught twice in one phase.
    let mut rows = disease_free(model, params, &[0.0, SETTLING_TIME / std::f64::consts::SQRT_2, SETTLING_TIME])?;
    let rest = settled(&model.program, &rows, relevant)?;
    Ok([rows.swap_remove(0), rest])
}

/// The last of three rows, if it agrees with the second. States that have all but emptied become 0.
pub fn settled(program: &Program, rows: &[Vec<f64>], relevant: &[usize]) -> Result<Vec<f64>, Error> {
    let scale = rows.iter().flat_map(|row| relevant.iter().map(|&state| row[state].abs())).fold(0.0, f64::max);
    if relevant.iter().any(|&state| (rows[2][state] - rows[1][state]).abs() > 1e-7 * scale) {
        return Err(Error::new(Code::NoRestPoint));
    }
    let mut rest = rows[2].clone();
    for (state, value) in rest.iter_mut().enumerate().take(program.inputs.states.len()) {
        if value.abs() < 1e-12 * scale && *value != rows[0][state] {
            *value = 0.0;
        }
    }
    Ok(rest)
}
