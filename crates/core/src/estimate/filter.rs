//! The extended Kalman–Bucy filter: its run and its result.

use super::options::{Filter, Measured, Readings};
use super::riccati::{self, Layout};
use super::trial::{self, Trial};
use super::update;
use crate::fit::NORMAL_95;
use crate::solve::system::System;
use crate::{Error, Model, Options, Run, solve, work};

/// The filter's estimate of one state or measured formula.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Estimate {
    /// The estimate at each of [`Filtered::t`].
    pub values: Vec<f64>,
    /// Its standard deviation at each time.
    pub deviations: Vec<f64>,
    /// The lower edge of the 95 % band. For a state that counts people, it is never below zero.
    pub low: Vec<f64>,
    /// The upper edge of the 95 % band.
    pub high: Vec<f64>,
    /// The true values at [`Filtered::truth_t`]. Empty unless the tests are simulated.
    pub truth: Vec<f64>,
    /// The root mean square of the estimate's error. NaN unless the tests are simulated.
    pub miss: f64,
    /// The share of the time for which the truth is within the band. NaN unless the tests are simulated.
    pub coverage: f64,
}

/// The result of [`Model::filter`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Filtered {
    /// The times of the estimates.
    pub t: Vec<f64>,
    /// Each state, then each measured formula that is not just a state.
    pub estimates: Vec<(String, Estimate)>,
    /// The times of each [`Estimate::truth`]. Empty unless the tests are simulated.
    pub truth_t: Vec<f64>,
    /// For each measured formula, its given or simulated tests at [`Filter::t`]. A signal has none.
    pub tests: Vec<Vec<f64>>,
    /// The covariance matrix of the states at the end.
    pub covariance: Vec<Vec<f64>>,
    /// The number of test times at which a negative estimate of people had to be raised to zero.
    pub lifted: usize,
}

impl Model {
    /// Estimates every state from noisy measurements of some of them, by the extended Kalman–Bucy filter.
    ///
    /// The model carries the estimate forward in time, and each test corrects it. `docs/data.md` describes the method.
    ///
    /// ```
    /// use epilab_core::{Filter, Measured, Model, Readings};
    ///
    /// // The model starts from 70 ill, but the tests follow 100 exp(-t / 2).
    /// let model = Model::new("state I = 70\nflow I -> : 0.5 * I")?;
    /// let mut filter = Filter::default();
    /// filter.spread = vec![("I".into(), 30.0)];
    /// filter.t = vec![1.0, 2.0, 3.0];
    /// filter.measured = vec![Measured::new("I", 1.0, Readings::Tests(vec![61.0, 37.0, 22.0]))];
    /// filter.times = Some(vec![4.0]);
    ///
    /// let filtered = model.filter(&filter)?;
    /// let (_, ill) = &filtered.estimates[0];
    /// let truth = 100.0 * (-2.0_f64).exp();
    /// assert!(ill.low[0] < truth && truth < ill.high[0]);
    /// # Ok::<(), epilab_core::Error>(())
    /// ```
    pub fn filter(&self, filter: &Filter) -> Result<Filtered, Error> {
        let until = check(filter)?;
        let measuring = self.measuring(&filter.measured.iter().map(|one| one.formula.as_str()).collect::<Vec<_>>())?;
        let (model, layout) = riccati::filtering(&measuring, filter)?;
        let (trial, tests) = trial::trial(&measuring, filter, until)?;

        let mut start = self.by_state(
            &filter.start,
            self.program.start(&filter.params)?[self.program.inputs.states.clone()].to_vec(),
        )?;
        start.resize(layout.all_states(), 0.0);
        for (i, spread) in self.by_state(&filter.spread, vec![0.0; layout.states])?.into_iter().enumerate() {
            Error::require(spread >= 0.0, "spread", "positive")?;
            start[layout.covariance(i, i)] = spread * spread;
        }
        for (k, measured) in filter.measured.iter().enumerate() {
            start[layout.weight(k)] =
                f64::from(matches!(measured.readings, Readings::Signal(_))) / measured.error.powi(2);
        }

        let pauses = pauses(filter, until);
        let in_flow = &self.program.parts.in_flow;
        let mut lifted = 0;
        let mut apply_tests = |row: usize, system: &System, y: &mut [f64]| {
            for (k, tests) in tests.iter().enumerate().filter(|(_, tests)| !tests.is_empty()) {
                let test = tests.get(row).copied().filter(|test| !test.is_nan());
                let variance = filter.measured[k].error.powi(2);
                if filter.continuous {
                    // White noise of intensity W has the variance W / Δ in its mean over a time Δ.
                    let weight = |_| 1.0 / (variance * (pauses[row + 1] - pauses[row]).max(1e-12 * until));
                    y[layout.reading(k)] = test.unwrap_or(0.0);
                    y[layout.weight(k)] = test.map_or(0.0, weight);
                } else if let Some(test) = test {
                    system.refresh(pauses[row], y);
                    let of = |place: usize| system.values()[system.program.parts.lets[place].id];
                    let slopes: Vec<f64> = (0..layout.states).map(|i| of(layout.slope(k, i))).collect();
                    update::update(layout, y, &slopes, test - of(layout.value(k)), variance);
                }
            }
            lifted += usize::from(update::lift(layout, y, in_flow));
        };
        // Covariances that rest near zero are all rounding, and cannot be followed relatively.
        let options = Options {
            params: filter.params.clone(),
            times: filter.times.clone(),
            start: Some(start),
            is_relaxed: true,
            ..Options::default()
        };
        let run = solve::simulate_with_pauses(&model, &options.until(until).stop(false), &pauses, &mut apply_tests);
        let run = run.map_err(|error| Error { run: None, ..error })?;

        work::reserve(run.t.len(), 30 * (layout.states + filter.measured.len()))?;

        let states = self.states().enumerate().map(|(i, name)| (name, i, layout.covariance(i, i), in_flow[i]));
        let formulas = filter.measured.iter().enumerate().map(|(k, measured)| {
            (
                measured.formula.as_str(),
                layout.all_states() + layout.value(k),
                layout.all_states() + layout.variance(k),
                false,
            )
        });
        let mut estimates: Vec<(String, Estimate)> = Vec::new();
        for (i, (name, value, variance, is_people)) in states.chain(formulas).enumerate() {
            if estimates.iter().all(|known| known.0 != name) {
                estimates.push((
                    name.to_owned(),
                    estimate(&run, [value, variance], is_people, trial.as_ref().map(|trial| (trial, i))),
                ));
            }
        }
        let truth_t = trial.map(|trial| trial.t).unwrap_or_default();
        Ok(Filtered { estimates, truth_t, tests, covariance: covariance(&run, layout), lifted, t: run.t })
    }
}

/// Gives the time at which the filter ends.
fn check(filter: &Filter) -> Result<f64, Error> {
    Error::check_rows("t", &filter.t)?;
    Error::require(filter.noise >= 0.0 && filter.noise.is_finite(), "noise", "positive")?;
    for Measured { formula, error, readings } in &filter.measured {
        Error::require((1e-50..1e50).contains(error), "errors", "positive")?;
        Error::require(matches!(readings, Readings::Signal(_)) || !filter.t.is_empty(), "t", "times")?;
        if let Readings::Tests(values) = readings {
            Error::require(values.len() == filter.t.len(), formula, "columns")?;
            Error::require(!values.iter().any(|value| value.is_infinite()), formula, "number")?;
        }
    }
    let last = filter.t.iter().chain(filter.times.iter().flatten()).copied().reduce(f64::max);
    let until = filter.until.or(last).ok_or(Error::bad_option("until", "time"))?;
    Error::require(
        (0.0..=crate::limits::MAGNITUDE).contains(&until) && last.is_none_or(|last| last <= until),
        "until",
        "time",
    )?;
    Ok(until)
}

/// The tests' times; or for continuous readings the edges of their spells, which are one more.
fn pauses(filter: &Filter, until: f64) -> Vec<f64> {
    let t = &filter.t;
    match (filter.continuous, &t[..]) {
        (true, [_]) => vec![0.0, until],
        (true, [first, second, ..]) => {
            let [.., before, last] = t[..] else { return Vec::new() };
            let middles = t.windows(2).map(|pair| (pair[0] + pair[1]) / 2.0);
            let start = (first - (second - first) / 2.0).max(0.0);
            let end = (last + (last - before) / 2.0).min(until);
            [start].into_iter().chain(middles).chain([end]).collect()
        }
        _ => t.clone(),
    }
}

fn covariance(run: &Run, layout: Layout) -> Vec<Vec<f64>> {
    (0..layout.states).map(|i| (0..layout.states).map(|j| run.series[layout.covariance(i, j)].last).collect()).collect()
}

fn estimate(run: &Run, [value, variance]: [usize; 2], is_people: bool, truth: Option<(&Trial, usize)>) -> Estimate {
    let values = run.series[value].values.clone();
    let deviations: Vec<f64> = run.series[variance].values.iter().map(|variance| variance.max(0.0).sqrt()).collect();
    let floor = if is_people { 0.0 } else { f64::NEG_INFINITY };
    let edge =
        |side: f64| values.iter().zip(&deviations).map(|(value, spread)| (value + side * spread).max(floor)).collect();

    let (times, truth) = truth.map_or((&[][..], Vec::new()), |(trial, i)| (&trial.t[..], trial.truth[i].clone()));
    let mut squares = 0.0;
    let mut inside = 0.0;
    let mut count = 0.0;
    for (&t, truth) in times.iter().zip(&truth) {
        let after = run.t.partition_point(|&other| other <= t);
        let Some(before) = after.checked_sub(1).filter(|&before| after < run.t.len() || run.t[before] == t) else {
            continue;
        };
        let at = |column: &[f64]| match column.get(after) {
            Some(next) => {
                column[before] + (next - column[before]) * (t - run.t[before]) / (run.t[after] - run.t[before])
            }
            None => column[before],
        };
        let miss = (at(&values) - truth).abs();
        squares += miss * miss;
        inside += f64::from(miss <= NORMAL_95 * at(&deviations));
        count += 1.0;
    }
    let (low, high) = (edge(-NORMAL_95), edge(NORMAL_95));
    Estimate { values, deviations, low, high, truth, miss: (squares / count).sqrt(), coverage: inside / count }
}
