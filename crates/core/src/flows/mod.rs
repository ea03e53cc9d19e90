//! Flows recognised in plain equations: a term that leaves one equation and enters another moves people between them.
//!
//! Whatever is matched or not, the flows add up to the equations.

mod guess;
mod indexed;
mod matching;
pub mod rewrite;
pub mod start_up;
pub mod stays;
mod terms;

pub use guess::infected as guess_infected;
pub use matching::{recognise, statements};
