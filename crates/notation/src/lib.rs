//! A model in other notations: typeset as MathML, and as a script for Python or Octave. It computes nothing.

mod equations;
mod indexed;
mod letters;
mod mathml;
mod outline;
mod precedence;
mod script;
mod text;

#[doc(hidden)]
pub use mathml::{expression as typeset_tree, member as typeset_member};
pub use mathml::{typeset, typeset_sides};
pub use outline::{Outline, outline, typeset_equations};
pub use script::{Language, script};
#[doc(hidden)]
pub use script::{Plot, script_with_plot};
