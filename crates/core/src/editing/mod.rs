//! What an editor asks of a model's text, so that it need not read the text itself.
//!
//! Nothing here fails: the text may be half typed, and what cannot be read is passed over.

mod highlight;
mod names;
mod values;

pub use crate::flows::rewrite::{with_flows, with_infected};
pub use crate::lang::names_by_role;
pub use highlight::{Token, TokenKind, Vocabulary, tokens, vocabulary};
pub use names::{Declaration, OuterCall, declarations, outer_call, title, words};
pub use values::with_values;
