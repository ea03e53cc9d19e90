//! A model as a random process: by single events, by leaps over many events, or with white noise.

mod events;
mod leaps;
mod levels;
mod noise;
mod options;
mod plan;
mod random_run;
mod sampler;
mod sources;
mod summary;

use crate::{Error, Model};
pub use options::{Chance, Method};
pub(crate) use random_run::generator;
pub use sampler::Sampler;
pub(crate) use sampler::first_run_with_events;
pub(crate) use sources::sources_of_noise;
pub(crate) use summary::bundle;
pub use summary::{Bundle, Ensemble, Tally};

impl Model {
    /// Makes random runs of the model, and summarises them. The same options always give the same runs.
    ///
    /// ```
    /// use epilab_core::{Chance, Model, Options};
    ///
    /// // Each of 100 people recovers at a random time, at the rate 1.
    /// let model = Model::new("state I = 100\nflow I -> : I")?;
    /// let mut chance = Chance::default();
    /// chance.options = Options::default().until(1.0);
    /// chance.runs = 400;
    /// chance.seed = 1;
    /// chance.measures = vec!["final(I)".into()];
    ///
    /// let ensemble = model.ensemble(&chance)?;
    /// let (_, still_ill) = &ensemble.measures[0];
    /// assert_eq!(still_ill.values.len(), 400);
    /// assert!((still_ill.mean - 100.0 * (-1.0_f64).exp()).abs() < 1.0);
    /// # Ok::<(), epilab_core::Error>(())
    /// ```
    pub fn ensemble(&self, chance: &Chance) -> Result<Ensemble, Error> {
        let mut sampler = Sampler::new(self, chance)?;
        sampler.add(chance.runs)?;
        Ok(sampler.summary(chance.runs))
    }
}
