//! A model as a random process: by single events, by leaps over many events, or with white noise.

mod events;
mod leaps;
mod noise;
mod options;
mod plan;
mod sampler;
mod sources;
mod summary;
mod walker;

use crate::{Error, Model};
pub use options::{Chance, Method};
pub use sampler::Sampler;
pub(crate) use sources::sources_of_noise;
pub use summary::{Bundle, Ensemble, Tally};
pub(crate) use walker::generator;

impl Model {
    pub fn ensemble(&self, chance: &Chance) -> Result<Ensemble, Error> {
        let mut sampler = Sampler::new(self, chance)?;
        sampler.add(chance.runs)?;
        Ok(sampler.summary(chance.runs))
    }
}
