//! A model as a random process: by single events, by leaps over many events, or with white noise.

mod events;
mod leaps;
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
pub(crate) use sources::sources_of_noise;
pub use summary::{Bundle, Ensemble, Tally};

impl Model {
    pub fn ensemble(&self, chance: &Chance) -> Result<Ensemble, Error> {
        let mut sampler = Sampler::new(self, chance)?;
        sampler.add(chance.runs)?;
        Ok(sampler.summary(chance.runs))
    }
}
