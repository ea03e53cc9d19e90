//! Epilab's mathematics: a small language for compartment models, and a solver that locates their events.
//!
//! ```
//! use epilab_core::{Model, Options};
//!
//! let model = Model::new("param k = 2\nstate y = 1\nflow y -> : k * y")?;
//! let run = model.simulate(&Options::default().until(1.0).param("k", 3.0))?;
//! assert!((run.last("y").unwrap() - (-3.0_f64).exp()).abs() < 1e-8);
//! # Ok::<(), epilab_core::Error>(())
//! ```
//!
//! Nothing here reads files, touches the web or holds a sentence for a reader: an [`Error`] is a code with arguments.

mod compile;
mod error;
mod formula;
mod graph;
mod lang;
pub mod limits;
mod model;
mod run;
mod search;
mod solve;
mod tabulate;

pub use error::{Argument, Code, Error, Span};
pub use model::{Model, Param};
pub use run::{Peak, Reason, Run, Series, Stats};
pub use search::{Optimum, Search};
pub use solve::Options;
pub use tabulate::Tabulated;
