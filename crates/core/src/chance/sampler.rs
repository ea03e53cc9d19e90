//! Makes an ensemble's runs, and keeps what each of them gave.

use super::options::{Chance, Method};
use super::plan::Plan;
use super::random_run::RandomRun;
use crate::solve::system::System;
use crate::{Code, Error, Model, limits, work};

/// Makes an ensemble a few runs at a time. It is outside the promise of stability.
#[doc(hidden)]
pub struct Sampler {
    pub(super) plan: Plan,
    pub(super) made: usize,
    work: usize,
    pub(super) emptied: usize,
    /// A column for each output, each measure, and each kept curve; the last hold run after run.
    pub(super) ends: Vec<Vec<f64>>,
    pub(super) peaks: Vec<Vec<f64>>,
    pub(super) measures: Vec<Vec<f64>>,
    pub(super) paths: Vec<Vec<f64>>,
    pub(super) end_times: Vec<f64>,
}

impl Sampler {
    /// Checks the options, and makes no runs yet.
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
            let mut random_run = RandomRun::new(&self.plan, &system, self.made, &mut self.paths);
            random_run.simulate().map_err(|error| error.number("time", random_run.now.t))?;
            self.made += 1;
            self.work = self.work.saturating_add(random_run.work);
            self.emptied += usize::from(random_run.has_emptied);
            let foreseen = self.work as f64 / self.made as f64 * chance.runs as f64;
            if self.work > limits::EVENTS && foreseen > limits::ENSEMBLE_EVENTS {
                return Err(Error::new(Code::TooManyEvents).number("limit", limits::ENSEMBLE_EVENTS));
            }

            self.end_times.push(random_run.now.t);
            self.ends.iter_mut().zip(&random_run.outputs).for_each(|(column, &value)| column.push(value));
            self.peaks.iter_mut().zip(&random_run.peaks).for_each(|(column, peak)| column.push(peak.value));
            if !chance.measures.is_empty() {
                let run = random_run.into_run();
                for (column, formula) in self.measures.iter_mut().zip(&chance.measures) {
                    column.push(run.measure(formula, &chance.constants).map_err(|e| e.text("formula", formula))?);
                }
            }
        }
        work::check()?;
        Ok(self.made)
    }
}

type Columns = Vec<Vec<f64>>;

/// The curves of an ensemble's first run by single events, and what each flow has moved by each of their times.
pub fn first_run_with_events(model: &Model, chance: &Chance) -> Result<(Columns, Columns), Error> {
    let plan = Plan::new(model, &Chance { runs: 1, method: Method::Exact, ..chance.clone() })?;
    let mut paths = vec![Vec::new(); plan.curves.len() + model.program.parts.flows.len()];
    work::reserve(plan.times.len() * paths.len(), 20)?;
    let system = System::new(&model.program, plan.values.clone());
    let mut random_run = RandomRun::new(&plan, &system, 0, &mut paths);
    random_run.simulate().map_err(|error| error.number("time", random_run.now.t))?;
    let of_flows = paths.split_off(plan.curves.len());
    Ok((paths, of_flows))
}
