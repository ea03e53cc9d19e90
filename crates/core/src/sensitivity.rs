//! How strongly each result answers to a parameter.

use crate::{Error, Model, Options};

/// The relative change of the parameter. The solver's error, divided by this, stays far below a printed digit.
const RELATIVE_STEP: f64 = 1e-4;

impl Model {
    /// For each formula, the per cent by which it changes when the parameter grows by one per cent: `∂ ln f / ∂ ln p`.
    /// It is NaN for a result of 0, and where a run fails.
    pub fn elasticities(&self, param: &str, formulas: &[String], options: &Options) -> Result<Vec<f64>, Error> {
        let value = self.program.param_values(&options.params)?[self.program.param_index(param)?];
        let options = Options {
            until: options.until.or(options.times.as_ref().and_then(|t| t.last().copied())),
            ..options.clone()
        };
        let results = |factor: f64| match self.simulate(&options.clone().times(Vec::new()).param(param, factor * value))
        {
            Ok(run) => formulas.iter().map(|formula| run.measure(formula, &[])).collect(),
            Err(error) if error.run.is_some() || error.span.is_some() => Ok(vec![f64::NAN; formulas.len()]),
            Err(error) => Err(error),
        };
        let (less, more): (Vec<f64>, Vec<f64>) = (results(1.0 - RELATIVE_STEP)?, results(1.0 + RELATIVE_STEP)?);
        Ok(less.iter().zip(more).map(|(less, more)| (more - less) / (more + less) / RELATIVE_STEP + 0.0).collect())
    }
}
