//! The public face of a compiled model.

use std::sync::{Arc, OnceLock};

use crate::ast::{NameKind, Statement};
use crate::program::groups::Groups;
use crate::program::linear::Linear;
use crate::program::{Param, Program};

/// A model's text, compiled once and ready for any number of runs. `docs/language.md` describes the text.
///
/// A model never changes, and cloning it is cheap. To run it with other parameter values, pass them in the options of
/// each call.
///
/// ```
/// use epilab_core::{Model, Options};
///
/// let model = Model::new(
///     "param k = 2 in 0 .. 6
///      state S = 0.999
///      state I = 0.001
///      infect S -> I : k * S * I
///      flow I -> : I",
/// )?;
/// assert_eq!(model.states().collect::<Vec<_>>(), ["S", "I"]);
///
/// let mild = model.simulate(&Options::default().until(30.0))?;
/// let severe = model.simulate(&Options::default().until(30.0).param("k", 4.0))?;
/// assert!(severe.last("S") < mild.last("S"));
/// # Ok::<(), epilab_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Model {
    pub(crate) program: Arc<Program>,
    /// Filled in when R0 is first asked for.
    pub(crate) linear: Arc<OnceLock<Linear>>,
}

impl Model {
    pub(crate) fn from_program(program: Arc<Program>) -> Self {
        Self { program, linear: Arc::default() }
    }

    /// The model's groups, with the statements as they are written. It is empty if the text needs no expanding.
    #[doc(hidden)]
    pub fn groups(&self) -> &Groups {
        &self.program.groups
    }

    /// The statements as they are written, with their indices and functions.
    #[doc(hidden)]
    pub fn written_statements(&self) -> &[Statement] {
        if self.groups().written.is_empty() { self.statements() } else { &self.groups().written }
    }

    /// The statements of the text, in order, with groups and functions written out.
    #[doc(hidden)]
    pub fn statements(&self) -> &[Statement] {
        &self.program.statements
    }

    /// Whether it has a `stop` statement.
    #[doc(hidden)]
    pub fn has_stop(&self) -> bool {
        self.program.has_stop()
    }

    /// Whether the time `t` enters any rate, equation, switch or move, directly or through a `let`.
    #[doc(hidden)]
    pub fn uses_time(&self) -> bool {
        self.program.uses_time()
    }

    /// Whether a comparison of states changes some rate, and so may hold the states at its level.
    #[doc(hidden)]
    pub fn has_thresholds(&self) -> bool {
        !self.program.thresholds.is_empty()
    }

    /// Whether it uses some value of an earlier time.
    #[doc(hidden)]
    pub fn has_delays(&self) -> bool {
        self.program.has_delays()
    }

    /// The parameters, in the order of the text.
    pub fn params(&self) -> &[Param] {
        &self.program.parts.params
    }

    /// The names of the states, in the order of the text.
    pub fn states(&self) -> impl Iterator<Item = &str> {
        self.program.names(NameKind::State)
    }

    /// The names that `let` statements define. Then the name of each group of states or `let`s, for its total.
    pub fn lets(&self) -> impl Iterator<Item = &str> {
        self.program.names(NameKind::Let)
    }

    /// The names of the switches, in the order of the text.
    pub fn switches(&self) -> impl Iterator<Item = &str> {
        self.program.names(NameKind::Switch)
    }
}
