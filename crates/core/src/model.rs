//! The public face of a compiled model.

use std::sync::{Arc, OnceLock};

use crate::ast::{NameKind, Statement};
use crate::program::linear::Linear;
use crate::program::{Param, Program};

/// A model text, compiled once and ready for any number of runs. `docs/language.md` describes the text.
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

    pub fn params(&self) -> &[Param] {
        &self.program.parts.params
    }

    pub fn states(&self) -> impl Iterator<Item = &str> {
        self.program.names(NameKind::State)
    }

    pub fn lets(&self) -> impl Iterator<Item = &str> {
        self.program.names(NameKind::Let)
    }

    pub fn switches(&self) -> impl Iterator<Item = &str> {
        self.program.names(NameKind::Switch)
    }
}
