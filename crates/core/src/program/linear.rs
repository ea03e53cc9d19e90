//! A program's infected states, linearised. `r0` makes and evaluates this, and the model keeps it.

use std::sync::Arc;

use super::Program;
use crate::graph::{Graph, Id, Tape};

/// The derivatives of the infected states' gains, then of their other changes, along the program's directions.
#[derive(Debug)]
pub struct Slopes {
    pub variables: Vec<Id>,
    pub ids: Vec<Id>,
    pub everything: Tape,
    pub on_one_side: Tape,
}

#[derive(Debug)]
pub struct Linear {
    pub graph: Graph,
    /// The model with nobody infected. Merely starting from 0 would not do: a rounding error could set off an epidemic.
    pub healthy: Arc<Program>,
    pub exact: Slopes,
    /// With each denominator, such as `S + I + R`, keeping its value along a run.
    pub along_run: Slopes,
    /// The uninfected states on which F and V depend.
    pub relevant: Vec<usize>,
    pub varies_in_time: bool,
    pub constants: Tape,
    pub blank: Vec<f64>,
}
