//! Arnold's soft models: a parameter becomes a random smooth function of the states, and a claim is tried on each.

mod family;
mod options;
mod softener;
mod text;
mod waves;

use crate::{Error, Model};
pub use options::{Softened, Softening, Verdict};
pub use softener::Softener;

impl Model {
    /// Runs many soft versions of the model. The same options always give the same runs.
    ///
    /// ```
    /// use epilab_core::{Model, Options, Softening, Verdict};
    ///
    /// let model = Model::new("param k = 1\nstate y = 1\nflow y -> : k * y")?;
    /// let mut softening = Softening::default();
    /// softening.options = Options::default().until(1.0);
    /// softening.param = "k".into();
    /// softening.size = 0.2;
    /// softening.runs = 50;
    /// softening.claim = Some("final(y) > exp(-1.2)".into());
    ///
    /// // The rate is never above 1.2, whatever the function.
    /// assert_eq!(model.soften(&softening)?.verdicts, [Verdict::Held; 50]);
    /// # Ok::<(), epilab_core::Error>(())
    /// ```
    pub fn soften(&self, softening: &Softening) -> Result<Softened, Error> {
        let mut softener = Softener::new(self, softening)?;
        softener.add(softening.runs)?;
        Ok(softener.summary(softening.runs))
    }

    /// The text of the soft model that makes the run of this number, counted from 0, when the rigid model has this text.
    /// The options' parameter values are written into it.
    pub fn soft_text(text: &str, softening: &Softening, run: usize) -> Result<String, Error> {
        Softener::new(&Self::new(text)?, softening)?.text(text, run)
    }
}
