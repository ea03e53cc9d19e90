//! The result of solving a model.

use crate::Model;
use crate::ast::NameKind;
use crate::cache::AnalysisCache;

/// Why a run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reason {
    /// A `stop` statement fired.
    Stop,
    /// It reached the last time asked for.
    Until,
    /// It met a fault. Such a run is found only inside an [`Error`](crate::Error).
    Error,
}

/// The greatest value of a series, and the first time at which it is reached.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Peak {
    pub time: f64,
    pub value: f64,
}

/// A state, a `let` or a switch (as 0 or 1) through a run.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Series {
    pub name: String,
    /// One value for each of [`Run::t`].
    pub values: Vec<f64>,
    /// The value when the run ended.
    pub last: f64,
    pub peak: Peak,
}

/// How the solver fared.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Stats {
    pub steps: usize,
    /// Whether it changed to the stiff method.
    pub stiff: bool,
    /// Whether it had to stop following states that had fallen below a millionth of their largest value.
    pub relaxed: bool,
}

/// A switch's turning on or off.
#[derive(Clone, Debug)]
pub(crate) struct Turn {
    pub time: f64,
    /// Every series just after that instant. Kept for the first turning on and the first turning off only.
    pub outputs: Vec<f64>,
}

#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Run {
    /// Never decreasing. An event's time stands twice, with the values before it and after it.
    pub t: Vec<f64>,
    pub series: Vec<Series>,
    pub end_time: f64,
    pub reason: Reason,
    pub stats: Stats,
    pub(crate) turns: Vec<Vec<Turn>>,
    pub(crate) params: Vec<f64>,
    pub(crate) model: Model,
    pub(crate) cache: AnalysisCache,
}

impl Run {
    pub fn get(&self, name: &str) -> Option<&Series> {
        let program = &self.model.program;
        Some(&self.series[program.output_index(program.symbols.get(name)?)?])
    }

    /// The value of a series when the run ended.
    pub fn last(&self, name: &str) -> Option<f64> {
        self.get(name).map(|series| series.last)
    }

    /// The times at which a switch turned on, off, on again, and so forth.
    pub fn switch_times(&self, name: &str) -> Option<Vec<f64>> {
        let symbol = self.model.program.symbols.get(name).filter(|symbol| symbol.kind == NameKind::Switch)?;
        Some(self.turns[symbol.index].iter().map(|turn| turn.time).collect())
    }
}
