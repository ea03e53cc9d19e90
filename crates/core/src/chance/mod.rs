//! A model as a random process: by single events, by leaps over many events, or with white noise.

mod events;
mod leaps;
mod noise;
mod plan;
mod summary;
mod walker;

use crate::solve::system::System;
use crate::{Code, Error, Model, Options, limits, work};
pub(crate) use noise::sources_of_noise;
use plan::Plan;
pub use summary::{Bundle, Ensemble, Tally};
use walker::Walker;
pub(crate) use walker::generator;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// Every event by itself (Gillespie, 1977).
    #[default]
    Exact,
    /// Tau-leaping: an approximation of `Exact`, for large populations.
    Leap,
    /// The equations with white noise, in Itô's sense, by the Euler–Maruyama scheme.
    Noise,
}

/// Options of [`Model::ensemble`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Chance {
    /// Its parameters, end and `stop` are used. With `times`, the runs' curves are kept.
    pub options: Options,
    pub runs: usize,
    /// A run depends on the seed and on its own number, and not on how many others are made.
    pub seed: u64,
    pub method: Method,
    /// The people in one unit of a state, for a model in shares. Results stay in the model's units.
    pub population: Option<f64>,
    /// For `Method::Noise`: noise on every flow and equation, of this many times its rate, besides any `noise` statements.
    pub noise: f64,
    /// For `Method::Noise`. By default, a two-thousandth of the run.
    pub step: Option<f64>,
    /// The series whose curves are kept. By default, the states.
    pub curves: Option<Vec<String>>,
    /// Formulas to evaluate on each run, and further names for them to use.
    pub measures: Vec<String>,
    pub constants: Vec<(String, f64)>,
}

impl Model {
    pub fn ensemble(&self, chance: &Chance) -> Result<Ensemble, Error> {
        let mut sampler = Sampler::new(self, chance)?;
        sampler.add(chance.runs)?;
        Ok(sampler.summary(chance.runs))
    }
}

/// Makes an ensemble a few runs at a time. It is outside the promise of stability.
#[doc(hidden)]
pub struct Sampler {
    plan: Plan,
    made: usize,
    work: usize,
    emptied: usize,
    /// A column for each output, each measure, and each kept curve; the last hold run after run.
    ends: Vec<Vec<f64>>,
    peaks: Vec<Vec<f64>>,
    measures: Vec<Vec<f64>>,
    paths: Vec<Vec<f64>>,
    end_times: Vec<f64>,
}

impl Sampler {
    pub fn new(model: &Model, chance: &Chance) -> Result<Self, Error> {
        let plan = Plan::new(model, chance)?;
        let outputs = vec![Vec::new(); model.program.outputs.ids.len()];
        Ok(Self {
            made: 0,
            work: 0,
            emptied: 0,
            ends: outputs.clone(),
            peaks: outputs,
            measures: vec![Vec::new(); chance.measures.len()],
            paths: vec![Vec::new(); plan.curves.len()],
            end_times: Vec::new(),
            plan,
        })
    }

    /// Makes up to this many more runs, and says how many there now are.
    pub fn add(&mut self, count: usize) -> Result<usize, Error> {
        let chance = &self.plan.chance;
        for _ in 0..count.min(chance.runs - self.made) {
            // This includes the run's share of the summary, which sorts the runs at each time.
            work::reserve(10 + self.ends.len() + self.plan.times.len() * self.paths.len(), 60)?;
            let system = System::new(&self.plan.model.program, self.plan.values.clone());
            let mut walker = Walker::new(&self.plan, &system, self.made, &mut self.paths);
            walker.walk().map_err(|error| error.number("time", walker.now.t))?;
            (self.made, self.work) = (self.made + 1, self.work.saturating_add(walker.work));
            self.emptied += usize::from(walker.has_emptied);
            let foreseen = self.work as f64 / self.made as f64 * chance.runs as f64;
            if self.work > limits::EVENTS && foreseen > limits::ENSEMBLE_EVENTS {
                return Err(Error::new(Code::TooManyEvents).number("limit", limits::ENSEMBLE_EVENTS));
            }

            self.end_times.push(walker.now.t);
            self.ends.iter_mut().zip(&walker.outputs).for_each(|(column, &value)| column.push(value));
            self.peaks.iter_mut().zip(&walker.peaks).for_each(|(column, peak)| column.push(peak.value));
            if !chance.measures.is_empty() {
                let run = walker.into_run();
                for (column, formula) in self.measures.iter_mut().zip(&chance.measures) {
                    column.push(run.measure(formula, &chance.constants).map_err(|e| e.text("formula", formula))?);
                }
            }
        }
        work::check().map(|()| self.made)
    }
}
