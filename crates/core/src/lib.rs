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

mod algebra;
#[doc(hidden)]
pub mod assembly;
mod ast;
mod cache;
mod chance;
mod compile;
mod crowd;
mod delay_faults;
mod delays;
#[doc(hidden)]
pub mod editing;
mod equilibria;
mod error;
mod estimate;
mod fit;
mod flows;
mod forecast;
mod formula;
mod graph;
mod lang;
pub mod limits;
mod matrix;
mod model;
mod operator;
mod order;
mod params;
mod program;
mod r0;
mod renewal;
mod run;
mod search;
mod sensitivity;
mod soften;
mod solve;
mod span;
mod tabulate;
#[doc(hidden)]
pub mod work;
mod worst_case;

pub use chance::{Bundle, Chance, Ensemble, Method, Sampler, Tally};
#[doc(hidden)]
pub use crowd::{Change, Crowd, Gathering};
#[doc(hidden)]
pub use equilibria::{Bifurcation, BifurcationKind, Branch, Branches, Nullclines, OtherStates, Plane, Stability};
pub use equilibria::{Equilibrium, EquilibriumKind};
pub use error::{Argument, Code, Error};
pub use estimate::{Estimate, Filter, Filtered, Measured, Observation, Observer, Readings};
pub use fit::{
    Band, Cause, Counting, Diagnosis, Doubt, Fit, Fitted, Fitting, Held, Loss, MisfitMap, Observed, Remedy, Trust,
};
pub use forecast::Forecast;
pub use model::Model;
pub use program::Param;
pub use r0::{Derivation, R0};
pub use run::{Peak, Reason, Run, Series, Stats};
pub use search::{Optimum, Search};
pub use soften::{Softened, Softener, Softening, Verdict};
pub use solve::Options;
pub use span::Span;
pub use tabulate::Tabulated;
pub use worst_case::WorstCase;

/// The syntax tree, for Epilab's own crates. It is outside the promise of stability.
#[doc(hidden)]
pub mod syntax {
    pub use crate::ast::*;
    pub use crate::compile::names::in_order_of_use;
    pub use crate::lang::names::{GREEK, other_spelling};
    pub use crate::lang::{Role, parse_expression, parse_sides};
    pub use crate::program::groups::{Group, Groups, Members, labels_in, stem_of};
}
