//! Estimates of the whole state from what is measured of it: a linear observer, and the extended Kalman–Bucy filter.

mod filter;
mod observer;
mod options;
mod riccati;
mod trial;
mod update;

use crate::ast::NameKind;
use crate::program::symbols::Symbol;
use crate::{Code, Error, Model, limits};
pub use filter::{Estimate, Filtered};
pub use observer::{Observation, Observer};
pub use options::{Filter, Measured, Readings};

fn measured_name(index: usize) -> String {
    format!("#measured {index}")
}

impl Model {
    /// This model with a `let` for each formula, after its own.
    fn measuring(&self, formulas: &[&str]) -> Result<Self, Error> {
        Error::at_most("states", self.states().count(), limits::FILTERED_STATES)?;
        Error::at_most("series", formulas.len(), limits::OBSERVED)?;
        Error::require(!formulas.is_empty(), "measured", "list")?;
        let add = |model: Self, (i, formula): (usize, &&str)| model.with_let(&measured_name(i), formula);
        let model = formulas.iter().enumerate().try_fold(self.clone(), add)?;
        model.program.refuse_delays("filter").map(|()| model)
    }

    /// One number for each state: `usual`, but for those that are named.
    fn by_state(&self, named: &[(String, f64)], mut usual: Vec<f64>) -> Result<Vec<f64>, Error> {
        for (name, value) in named {
            let Some(Symbol { kind: NameKind::State, index }) = self.program.symbols.get(name) else {
                return Err(Error::new(Code::NotAState).text("name", name));
            };
            Error::require(value.abs() < limits::MAGNITUDE, name, "number")?;
            usual[index] = *value;
        }
        Ok(usual)
    }
}
