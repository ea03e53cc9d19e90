//! What many runs show together.

use super::options::Method;
use super::sampler::Sampler;

/// The shares of runs that lie below each of a bundle's `quantiles`.
const QUANTILE_LEVELS: [f64; 5] = [0.05, 0.25, 0.5, 0.75, 0.95];
const MAX_BINS: f64 = 52.0;

type Columns = Vec<(String, Vec<f64>)>;

/// The results of many random runs, from [`Model::ensemble`](crate::Model::ensemble).
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Ensemble {
    /// The number of runs made.
    pub runs: usize,
    /// The states at t = 0, in whole people unless the method is `Noise`.
    pub start: Vec<(String, f64)>,
    /// For each state, `let` and switch, its value at the end of each run.
    pub end: Columns,
    /// For each state, `let` and switch, its greatest value in each run.
    pub peaks: Columns,
    /// For each run, when it stopped, had its last possible event, or ran out of time.
    pub end_time: Vec<f64>,
    /// Each formula of [`Chance::measures`](crate::Chance::measures), with its values over the runs.
    pub measures: Vec<(String, Tally)>,
    /// The times of the curves. Empty unless the options gave `times`.
    pub t: Vec<f64>,
    /// Each series that was kept, at the times `t`.
    pub curves: Vec<(String, Bundle)>,
    /// The number of runs in which noise tried to take more from a state than it had.
    pub emptied: usize,
}

/// One series in all the runs, at each time.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Bundle {
    /// One curve for each run, with a value for each of [`Ensemble::t`].
    pub paths: Vec<Vec<f64>>,
    /// The mean over the runs, at each time.
    pub mean: Vec<f64>,
    /// The 5, 25, 50, 75 and 95 % quantiles over the runs, at each time.
    pub quantiles: [Vec<f64>; 5],
}

/// A formula's values. Those that are not finite are left out of all but `values`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Tally {
    /// One value for each run.
    pub values: Vec<f64>,
    /// The mean.
    pub mean: f64,
    /// The sample standard deviation.
    pub deviation: f64,
    /// The edges of a histogram's bins, in increasing order.
    pub edges: Vec<f64>,
    /// The share of all runs that lies between each edge and the next.
    pub shares: Vec<f64>,
}

impl Sampler {
    /// Summarises the runs made so far, with the curves of the first `shown`.
    pub fn summary(&self, shown: usize) -> Ensemble {
        let (plan, program) = (&self.plan, &*self.plan.model.program);
        let names: Vec<&str> = program.output_names().collect();
        let named = |columns: &[Vec<f64>]| names.iter().map(|&name| name.to_owned()).zip(columns.to_vec()).collect();
        let people = (plan.chance.method != Method::Noise).then_some(plan.people);
        let bundle =
            |(&output, paths): (&usize, &Vec<f64>)| (names[output].to_owned(), bundle(paths, plan.times.len(), shown));
        Ensemble {
            runs: self.made,
            start: plan.model.states().map(str::to_owned).zip(plan.start.iter().copied()).collect(),
            end: named(&self.ends),
            peaks: named(&self.peaks),
            end_time: self.end_times.clone(),
            measures: plan
                .chance
                .measures
                .iter()
                .cloned()
                .zip(self.measures.iter().map(|all| tally(all, people)))
                .collect(),
            t: plan.times.clone(),
            curves: plan.curves.iter().zip(&self.paths).filter(|(_, paths)| !paths.is_empty()).map(bundle).collect(),
            emptied: self.emptied,
        }
    }
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

/// `paths` holds run after run, each with a value for each of the times. The first `shown` are kept.
pub fn bundle(paths: &[f64], times: usize, shown: usize) -> Bundle {
    let shown = paths.chunks(times).take(shown).map(<[f64]>::to_vec).collect();
    let mut bundle = Bundle { paths: shown, mean: Vec::new(), quantiles: Default::default() };
    for time in 0..times {
        let mut values: Vec<f64> = paths[time..].iter().step_by(times).copied().collect();
        crate::order::sort(&mut values);
        bundle.mean.push(mean(&values));
        for (quantile, level) in bundle.quantiles.iter_mut().zip(QUANTILE_LEVELS) {
            let place = level * (values.len() - 1) as f64;
            let below = values[place as usize];
            let above = values[place.ceil() as usize];
            quantile.push(below + place.fract() * (above - below));
        }
    }
    bundle
}

fn tally(all: &[f64], people: Option<f64>) -> Tally {
    let values: Vec<f64> = all.iter().copied().filter(|value| value.is_finite()).collect();
    let mean = mean(&values);
    let squares: f64 = values.iter().map(|value| (value - mean).powi(2)).sum();
    let (low, high) = values.iter().fold((f64::MAX, f64::MIN), |(low, high), &value| (low.min(value), high.max(value)));

    // Bins that held different numbers of the possible head counts would show a pattern that is not there.
    let is_whole = |scale: &f64| values.iter().all(|value| (value * scale - (value * scale).round()).abs() < 1e-6);
    let (first, width) = match [1.0].into_iter().chain(people).find(is_whole) {
        Some(scale) => (low - 0.5 / scale, (((high - low) * scale + 1.0 - 1e-6) / MAX_BINS).ceil() / scale),
        None if high > low => (low, (high - low) * (1.0 + 1e-9) / MAX_BINS),
        None => (low - 0.01 * low.abs(), 0.02 * low.abs()),
    };
    let bin = |value: f64| (((value - first) / width) as usize).min(MAX_BINS as usize - 1);
    let mut shares = vec![0.0; if values.is_empty() { 0 } else { bin(high) + 1 }];
    values.iter().for_each(|&value| shares[bin(value)] += 1.0 / all.len() as f64);
    Tally {
        values: all.to_vec(),
        mean,
        deviation: (squares / (values.len() as f64 - 1.0)).sqrt(),
        edges: (0..=shares.len()).filter(|_| !values.is_empty()).map(|i| first + i as f64 * width).collect(),
        shares,
    }
}
