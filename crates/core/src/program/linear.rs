//! A program's infected states, linearised. `r0` makes and evaluates this, and the model keeps it.

use std::sync::Arc;

use super::{Formula, Program};
use crate::Span;
use crate::graph::{Graph, Id, Tape};

/// The derivatives of the infected states' gains, then of their other changes, along the program's directions.
#[derive(Debug)]
pub struct Slopes {
    pub variables: Vec<Id>,
    pub ids: Vec<Id>,
    pub everything: Tape,
    pub on_one_side: Tape,
}

/// A term of plain equations that was taken for new infections.
#[derive(Clone, Debug)]
pub struct Infection {
    /// The state whose equation loses the term, if one does.
    pub from: Option<String>,
    /// The state whose equation gains it.
    pub to: String,
    /// The term, in the model language.
    pub rate: String,
}

/// What must hold for a model with delays to have the R0 of its version without them.
#[derive(Debug, Default)]
pub struct DelayChecks {
    /// Formulas of the parameters that must be 1.
    pub conditions: Vec<Formula>,
    /// The model with its delays and with nobody infected, if some delay still acts then, and the place of that one.
    pub healthy: Option<(Arc<Program>, Span)>,
}

#[derive(Debug)]
pub struct Linear {
    /// The model, with its equations as flows if it marks no infections itself, and with no delays. Its inputs are the model's own.
    pub program: Arc<Program>,
    pub recognised: Vec<Infection>,
    pub delay_checks: DelayChecks,
    /// That program's graph, with the derivatives added.
    pub graph: Graph,
    /// The model with nobody infected. Merely starting from 0 would not do: a rounding error could set off an epidemic.
    pub healthy: Arc<Program>,
    /// The model in which the first cases run their course, and infect nobody.
    pub recovering: Arc<Program>,
    /// Whether what becomes of the first cases can reach F or V.
    pub first_cases_matter: bool,
    /// The uninfected states that lead to F and V, if their rates are linear and never change. Otherwise it is empty.
    pub linear_states: Vec<usize>,
    /// False if the infected states are sure to stay empty once they all are.
    pub may_be_fed: bool,
    pub exact: Slopes,
    /// With each denominator, such as `S + I + R`, keeping its value along a run.
    pub along_run: Slopes,
    /// The uninfected states on which F and V depend.
    pub relevant: Vec<usize>,
    pub varies_in_time: bool,
    /// The switches whose `since` reaches the infection.
    pub timed_switches: Vec<usize>,
    pub constants: Tape,
    pub blank: Vec<f64>,
}
