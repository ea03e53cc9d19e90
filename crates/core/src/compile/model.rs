//! The ways to make a [`Model`]: from a text, or from another model.

use std::sync::Arc;

use super::expand::Surroundings;
use crate::ast::{Expr, Name, Statement};
use crate::program::Program;
use crate::work::{self, OverLimit};
use crate::{Error, Model, lang};

impl Model {
    /// Compiles a model's text. If the text has errors, returns the first; [`Model::check`] lists them all.
    pub fn new(text: &str) -> Result<Self, Error> {
        Self::compiled(super::compile(text))
    }

    pub(crate) fn compiled(outcome: Result<Program, Vec<Error>>) -> Result<Self, Error> {
        outcome.map(|program| Self::from_program(Arc::new(program))).map_err(|mut all| all.swap_remove(0))
    }

    /// The errors in a text, in order, up to [`limits::ERRORS`](crate::limits::ERRORS). The list is empty for a valid
    /// model.
    ///
    /// Errors of meaning, such as an unknown name, are reported only when no line has a syntax error.
    pub fn check(text: &str) -> Vec<Error> {
        super::compile(text).err().unwrap_or_default()
    }

    /// The places where a text is read in a way that its writer may not have meant, such as `2E-1` in a model that
    /// has an `E`, or a switch that nothing uses. They do not keep the model from running.
    pub fn warnings(text: &str) -> Vec<Error> {
        lang::warnings(text, super::expand::warnings)
    }

    /// This model with some statements changed.
    pub(crate) fn derived(&self, change: impl FnOnce(&mut Vec<Statement>)) -> Result<Self, Error> {
        self.reserve_compiling()?;
        let mut statements = self.program.statements.clone();
        change(&mut statements);
        Self::compiled(
            super::from_statements(statements, &[]).map(|program| program.with_groups(self.program.groups.clone())),
        )
    }

    /// Pays the work meter for compiling a model as large as this one.
    pub(crate) fn reserve_compiling(&self) -> Result<(), OverLimit> {
        work::reserve(self.program.graph.len() + 4 * self.program.statements.len(), 300)
    }

    /// This model with one more `let`. An error names the formula, because its line and column are not the model's.
    pub(crate) fn with_let(&self, name: &str, formula: &str) -> Result<Self, Error> {
        let add = |value| self.derived(|all| all.push(Statement::Let { name: Name::generated(name), value }));
        self.parse(formula).and_then(add).map_err(|error| error.text("formula", formula))
    }

    /// Reads an expression in this model's names.
    pub(crate) fn parse(&self, formula: &str) -> Result<Expr, Error> {
        self.program.read_formula(formula, &Surroundings::NONE)
    }
}
