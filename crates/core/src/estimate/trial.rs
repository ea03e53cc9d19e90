//! A made-up truth, and tests of it, against which a filter can be judged.

use rand::RngExt;
use rand_distr::StandardNormal;

use super::measured_name;
use super::options::{Filter, Readings};
use crate::chance::generator;
use crate::{Chance, Error, Method, Model, Options};

/// The truth is given at this many even times, and takes ten steps from one to the next.
const TRUTH_POINTS: usize = 401;

pub struct Trial {
    pub t: Vec<f64>,
    /// Each state, then each measured formula, at `t`.
    pub truth: Vec<Vec<f64>>,
}

/// Also each measured formula's readings at the filter's times, made up where it has none of its own.
pub fn trial(measuring: &Model, filter: &Filter, until: f64) -> Result<(Option<Trial>, Vec<Vec<f64>>), Error> {
    let own = |readings: &Readings| if let Readings::Tests(values) = readings { values.clone() } else { Vec::new() };
    let mut readings: Vec<Vec<f64>> = filter.measured.iter().map(|measured| own(&measured.readings)).collect();
    let is_simulated = |k: &usize| matches!(filter.measured[*k].readings, Readings::Simulated);
    if !(0..readings.len()).any(|k| is_simulated(&k)) {
        return Ok((None, readings));
    }

    let t: Vec<f64> = (0..TRUTH_POINTS).map(|i| until * (i as f64 / (TRUTH_POINTS - 1) as f64)).collect();
    let mut times = [&t[..], &filter.t].concat();
    crate::order::sort(&mut times);
    let options = Options { params: filter.params.clone(), ..Options::default() };
    let chance = Chance {
        options: options.until(until).times(times.clone()).stop(false),
        runs: 1,
        seed: filter.seed,
        method: Method::Noise,
        noise: filter.noise,
        step: (until > 0.0).then_some(until / (10 * (TRUTH_POINTS - 1)) as f64),
        curves: Some(measuring.states().map(str::to_owned).chain((0..readings.len()).map(measured_name)).collect()),
        ..Chance::default()
    };
    let curves = measuring.ensemble(&chance)?.curves;
    let at = |curve: usize, wanted: &[f64]| -> Vec<f64> {
        wanted.iter().map(|&t| curves[curve].1.paths[0][times.partition_point(|&other| other < t)]).collect()
    };
    for k in (0..readings.len()).filter(is_simulated) {
        let mut random = generator(filter.seed, 1 + k);
        let noisy = |value: f64| value + filter.measured[k].error * random.sample::<f64, _>(StandardNormal);
        readings[k] = at(measuring.states().count() + k, &filter.t).into_iter().map(noisy).collect();
    }
    Ok((Some(Trial { truth: (0..curves.len()).map(|curve| at(curve, &t)).collect(), t }), readings))
}
