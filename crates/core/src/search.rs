//! Searches a box of parameters for the run that makes a formula least.
//!
//! What a lockdown rule achieves jumps whenever one more lockdown fits in, so gradients are of no use. This is
//! differential evolution (Storn and Price, 1997), which needs none. It is seeded: the same search gives the same answer.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{RngCore, SeedableRng};

use crate::{Code, Error, Model, Options};

const POPULATION_SIZE: usize = 24;
const GENERATIONS: usize = 45;
const CROSSOVER_PROBABILITY: f64 = 0.9;

/// What to minimise, and over which parameters.
#[derive(Clone, Debug)]
#[must_use]
pub struct Search {
    goal: String,
    condition: Option<String>,
    free: Vec<String>,
    options: Options,
}

impl Search {
    /// `goal` is a formula about a run. Each of the `free` parameters varies over the range that the model gives it.
    pub fn new(goal: &str, free: Vec<String>, options: Options) -> Self {
        Self { goal: goal.to_owned(), condition: None, free, options: options.times(Vec::new()) }
    }

    /// Counts only the runs of which this condition holds.
    pub fn subject_to(self, condition: &str) -> Self {
        Self { condition: Some(condition.to_owned()), ..self }
    }
}

/// The best run that a search met. A better one may exist.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Optimum {
    /// The value of each free parameter.
    pub params: Vec<(String, f64)>,
    /// The goal's value with those parameters.
    pub value: f64,
}

impl Model {
    /// Searches the free parameters' ranges for the values that make the goal least.
    ///
    /// It makes about 1200 runs, and always gives the same answer to the same search. Runs that fail or break the
    /// condition are skipped. If none is left, the error is [`Code::NothingFeasible`].
    pub fn minimise(&self, search: &Search) -> Result<Optimum, Error> {
        let range_of = |name: &String| {
            self.params()[self.program.param_index(name)?].range.ok_or_else(|| Error::bad_option(name, "range"))
        };
        let ranges = search.free.iter().map(range_of).collect::<Result<Vec<_>, _>>()?;
        let params_at = |shares: &[f64]| -> Vec<(String, f64)> {
            let values = shares.iter().zip(&ranges).map(|(share, (low, high))| low + share * (high - low));
            search.free.iter().cloned().zip(values).collect()
        };
        let (shares, value) = evolve(ranges.len(), |shares| self.score(search, params_at(shares)))?;
        if value == f64::INFINITY {
            return Err(Error::new(Code::NothingFeasible));
        }
        Ok(Optimum { params: params_at(&shares), value })
    }

    /// The goal's value; infinite for a run that fails on its way or breaks the condition.
    fn score(&self, search: &Search, params: Vec<(String, f64)>) -> Result<f64, Error> {
        let mut options = search.options.clone();
        options.params.extend(params);
        let run = match self.simulate(&options) {
            Err(error) if error.run.is_some() || error.span.is_some() => return Ok(f64::INFINITY),
            other => other?,
        };
        let counts = search.condition.as_ref().map_or(Ok(1.0), |condition| run.measure(condition, &[]))? != 0.0;
        let value = run.measure(&search.goal, &[])?;
        Ok(if counts && !value.is_nan() { value } else { f64::INFINITY })
    }
}

/// The best point found in the unit cube, and its score.
fn evolve(dimensions: usize, score: impl Fn(&[f64]) -> Result<f64, Error>) -> Result<(Vec<f64>, f64), Error> {
    let mut generator = ChaCha8Rng::seed_from_u64(1);
    let mut uniform = || f64::from(generator.next_u32()) / 2_f64.powi(32);
    let mut population = Vec::new();
    for _ in 0..4 * POPULATION_SIZE {
        let point: Vec<f64> = (0..dimensions).map(|_| uniform()).collect();
        population.push((score(&point)?, point));
    }
    let rank = |population: &mut Vec<(f64, Vec<f64>)>| crate::order::sort_by(population, |member| member.0);
    rank(&mut population);
    population.truncate(POPULATION_SIZE);

    for _ in 0..GENERATIONS {
        for i in 0..POPULATION_SIZE {
            // Each trial starts from one of the better half, and adds a multiple of the difference of two others.
            let [base, a, b] = [POPULATION_SIZE / 2, POPULATION_SIZE, POPULATION_SIZE]
                .map(|count| (uniform() * count as f64) as usize);
            let weight = 0.4 + 0.5 * uniform();
            let coordinate = |d: usize| {
                let mutant = population[base].1[d] + weight * (population[a].1[d] - population[b].1[d]);
                if uniform() < CROSSOVER_PROBABILITY { mutant.clamp(0.0, 1.0) } else { population[i].1[d] }
            };
            let trial: Vec<f64> = (0..dimensions).map(coordinate).collect();
            let value = score(&trial)?;
            if value <= population[i].0 {
                population[i] = (value, trial);
            }
        }
        rank(&mut population);
    }
    let (value, point) = population.swap_remove(0);
    Ok((point, value))
}
