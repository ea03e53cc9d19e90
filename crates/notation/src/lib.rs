//! A model in other notations: typeset as MathML, and as a script for Python or Octave. It computes nothing.

mod equations;
mod letters;
mod mathml;
mod outline;
mod precedence;
mod script;
mod text;

pub use mathml::{typeset, typeset_sides};
pub use outline::{Outline, outline};
pub use script::{Language, script};
