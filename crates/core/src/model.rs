//! The public face of a compiled model.

use std::sync::Arc;

use crate::compile::program::Program;
use crate::lang::ast::NameKind;
use crate::lang::ast::{Name, Statement};
use crate::{Error, Options, Run, compile, lang, solve, work};

/// A model text, compiled once and ready for any number of runs. `docs/language.md` describes the text.
#[derive(Clone, Debug)]
pub struct Model {
    pub(crate) program: Arc<Program>,
}

/// A `param` statement.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Param {
    pub name: String,
    pub value: f64,
    /// The slider's range. A run may set the parameter outside it.
    pub range: Option<(f64, f64)>,
}

impl Model {
    /// Compiles the text, or gives its first error.
    pub fn new(text: &str) -> Result<Self, Error> {
        Self::compiled(compile::compile(text))
    }

    pub(crate) fn compiled(outcome: Result<Program, Vec<Error>>) -> Result<Self, Error> {
        outcome.map(|program| Self { program: Arc::new(program) }).map_err(|mut all| all.swap_remove(0))
    }

    /// The errors in a text, in order. Faults of meaning are looked for once every line can be read.
    pub fn check(text: &str) -> Vec<Error> {
        compile::compile(text).err().unwrap_or_default()
    }

    /// This model with some statements changed.
    pub(crate) fn derived(&self, change: impl FnOnce(&mut Vec<Statement>)) -> Result<Self, Error> {
        self.reserve_compiling()?;
        let mut statements = self.program.statements.clone();
        change(&mut statements);
        Self::compiled(compile::from_statements(statements, &[]))
    }

    /// Pays the work meter for compiling a model as large as this one.
    pub(crate) fn reserve_compiling(&self) -> Result<(), Error> {
        work::reserve(self.program.graph.len() + 4 * self.program.statements.len(), 300)
    }

    /// This model with one more `let`. An error names the formula, because its line and column are not the model's.
    pub(crate) fn with_let(&self, name: &str, formula: &str) -> Result<Self, Error> {
        let add = |value| self.derived(|all| all.push(Statement::Let { name: Name::made(name), value }));
        lang::parse_expression(formula).and_then(add).map_err(|error| error.text("formula", formula))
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

    /// Solves the model from t = 0. A fault on the way is an error that carries the run up to that moment.
    pub fn simulate(&self, options: &Options) -> Result<Run, Error> {
        solve::simulate(self, options)
    }
}
