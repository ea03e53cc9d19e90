//! The result of solving a model.

use crate::Model;
use crate::ast::NameKind;
use crate::cache::AnalysisCache;

/// The options with which a run was solved, besides its parameters and times.
#[derive(Clone, Debug)]
pub(crate) struct Method {
    pub rtol: f64,
    pub stop: bool,
    pub euler_step: Option<f64>,
    pub start: Option<Vec<f64>>,
    pub is_relaxed: bool,
    pub max_steps: usize,
}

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
    /// The first time at which the series has this value.
    pub time: f64,
    /// The greatest value.
    pub value: f64,
}

/// A state, a `let` or a switch (as 0 or 1) through a run.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Series {
    /// Its name in the model.
    pub name: String,
    /// One value for each of [`Run::t`].
    pub values: Vec<f64>,
    /// The value when the run ended.
    pub last: f64,
    /// Its greatest value. The solver locates it between steps, so it need not be among `values`.
    pub peak: Peak,
}

/// How the solver fared.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Stats {
    /// The number of steps that it took.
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

/// A model's solution over time, from [`Model::simulate`].
///
/// Read a series by name with [`Run::get`], or evaluate a formula about the run with [`Run::measure`].
///
/// ```
/// use epilab_core::{Model, Options, Reason};
///
/// let model = Model::new("state I = 100\nflow I -> : 0.5 * I")?;
/// let run = model.simulate(&Options::default().times(vec![0.0, 1.0, 2.0]))?;
/// assert_eq!(run.t, [0.0, 1.0, 2.0]);
/// assert_eq!(run.reason, Reason::Until);
///
/// // The exact solution is I = 100 exp(-t / 2).
/// let ill = run.get("I").unwrap();
/// assert!((ill.values[1] - 100.0 * (-0.5_f64).exp()).abs() < 1e-6);
/// assert!((run.measure("final(I) / peak(I)", &[])? - (-1.0_f64).exp()).abs() < 1e-6);
/// # Ok::<(), epilab_core::Error>(())
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Run {
    /// The times of the series' values, which never decrease. Unless [`Options::times`](crate::Options::times) chose
    /// them, an event's time appears twice: with the values before the event, and after it.
    pub t: Vec<f64>,
    /// Each state, then each `let`, then each switch.
    pub series: Vec<Series>,
    /// The time at which the run ended.
    pub end_time: f64,
    /// Why it ended.
    pub reason: Reason,
    /// What the solver had to do.
    pub stats: Stats,
    pub(crate) turns: Vec<Vec<Turn>>,
    pub(crate) params: Vec<f64>,
    pub(crate) model: Model,
    /// A random run has none.
    pub(crate) method: Option<Method>,
    pub(crate) cache: AnalysisCache,
}

impl Run {
    /// The series of a state, a `let` or a switch. Returns `None` for any other name.
    pub fn get(&self, name: &str) -> Option<&Series> {
        let program = &self.model.program;
        Some(&self.series[program.output_index(program.symbols.get(name)?)?])
    }

    /// The value of a series when the run ended.
    pub fn last(&self, name: &str) -> Option<f64> {
        self.get(name).map(|series| series.last)
    }

    /// How many of the last series are switches.
    #[doc(hidden)]
    pub fn switch_count(&self) -> usize {
        self.turns.len()
    }

    /// The times at which a switch turned on, off, on again, and so forth.
    pub fn switch_times(&self, name: &str) -> Option<Vec<f64>> {
        let symbol = self.model.program.symbols.get(name).filter(|symbol| symbol.kind == NameKind::Switch)?;
        Some(self.turns[symbol.index].iter().map(|turn| turn.time).collect())
    }
}

impl Run {
    /// The latest time, up to `t`, at which the switch with this index turned on. It is 0 if there is none.
    pub(crate) fn turned_on(&self, switch: usize, t: f64) -> f64 {
        let turns = &self.turns[switch];
        turns.partition_point(|turn| turn.time <= t).checked_sub(1).map_or(0.0, |last| turns[last - last % 2].time)
    }

    /// These values of the series at time `t`, and then the time at which each switch last turned on.
    pub(crate) fn row(&self, t: f64, mut series: Vec<f64>) -> Vec<f64> {
        series.extend((0..self.turns.len()).map(|switch| self.turned_on(switch, t)));
        series
    }
}
