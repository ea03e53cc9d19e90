//! A plane of two states: its nullclines, and the path from any of its points.

use super::contour;
use super::structure::{check_autonomous, typical_sizes};
use super::totals::{self, Total};
use crate::ast::NameKind;
use crate::program::symbols::Symbol;
use crate::{Code, Error, Model, Options, Run, limits, work};

/// How the states that are on neither axis bear on a plane.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OtherStates {
    /// The model has none.
    Absent,
    /// The two rates do not depend on them.
    Irrelevant,
    /// They follow from the two by conserved totals.
    FromTotals,
    /// They move the two in ways of their own, so the plane has no nullclines.
    Free,
}

/// For each of a plane's states, the lines on which it stands still: columns across and up, with NaN between lines.
pub type Nullclines = [[Vec<f64>; 2]; 2];

/// Two of a model's states. At a point of their plane, the others have their starting values, but for the largest in
/// each conserved total, which keeps that total.
pub struct Plane<'a> {
    model: &'a Model,
    params: &'a [(String, f64)],
    axes: [usize; 2],
    /// From `Program::start`.
    values: Vec<f64>,
    /// Those whose followers are on neither axis.
    totals: Vec<Total>,
    /// For each state, whether either of the two rates depends on it.
    is_needed: Vec<bool>,
}

impl Model {
    /// The plane of the two states with these names.
    #[doc(hidden)]
    pub fn plane<'a>(&'a self, axes: [&str; 2], params: &'a [(String, f64)]) -> Result<Plane<'a>, Error> {
        let program = &*self.program;
        let [across, up] = axes.map(|name| match program.symbols.get(name) {
            Some(Symbol { kind: NameKind::State, index }) => Ok(index),
            _ => Err(Error::new(Code::NotAState).text("name", name)),
        });
        let axes = [across?, up?];
        let values = program.start(params)?;
        let start = &values[program.inputs.states.clone()];
        let used = program.graph.used_by(&axes.map(|state| program.parts.rates[state]));
        let mut order: Vec<usize> = (0..start.len()).collect();
        crate::order::sort_by(&mut order, |state| if axes.contains(state) { -1.0 } else { start[*state].abs() });
        let mut totals = Vec::new();
        if start.len() <= limits::EQUILIBRIUM_STATES && check_autonomous(program).is_ok() {
            totals = totals::find(program, &values, None, &typical_sizes(start, None), &order);
            totals.retain(|total| !axes.contains(&total.follower));
        }
        let is_needed = used[program.inputs.states.clone()].to_vec();
        Ok(Plane { model: self, params, axes, values, totals, is_needed })
    }
}

impl Plane<'_> {
    /// What the other states do.
    pub fn others(&self) -> OtherStates {
        let others = || (0..self.is_needed.len()).filter(|state| !self.axes.contains(state));
        let follows = |state: usize| {
            let fixes = |total: &Total| total.members().all(|member| member == state || self.axes.contains(&member));
            self.totals.iter().any(|total| total.follower == state && fixes(total))
        };
        if others().next().is_none() {
            OtherStates::Absent
        } else if others().all(|state| !self.is_needed[state]) {
            OtherStates::Irrelevant
        } else if others().all(|state| !self.is_needed[state] || follows(state)) {
            OtherStates::FromTotals
        } else {
            OtherStates::Free
        }
    }

    fn states_at(&self, point: [f64; 2]) -> Vec<f64> {
        let start = &self.values[self.model.program.inputs.states.clone()];
        let mut states = start.to_vec();
        self.axes.into_iter().zip(point).for_each(|(state, value)| states[state] = value);
        self.totals.iter().for_each(|total| total.restore(&mut states, start));
        states
    }

    /// A state that the two rates need, and in which a total leaves less than nobody at this point.
    fn overdrawn(&self, point: [f64; 2]) -> Option<usize> {
        let (states, in_flow) = (self.states_at(point), &self.model.program.parts.in_flow);
        let mut followers = self.totals.iter().map(|total| total.follower);
        followers.find(|&state| self.is_needed[state] && in_flow[state] && states[state] < 0.0)
    }

    fn rates(&self, point: [f64; 2], values: &mut [f64]) -> [f64; 2] {
        let program = &*self.model.program;
        values[program.inputs.states.clone()].copy_from_slice(&self.states_at(point));
        program.everything.run(values);
        self.axes.map(|state| values[program.rates.ids[state]])
    }

    /// The two rates at each point, or NaN where the model has too few people for it.
    pub fn rates_at(&self, across: &[f64], up: &[f64]) -> [Vec<f64>; 2] {
        let mut values = self.values.clone();
        let rates = across.iter().zip(up).map(|(&x, &y)| match self.overdrawn([x, y]) {
            Some(_) => [f64::NAN; 2],
            None => self.rates([x, y], &mut values),
        });
        columns(&rates.collect::<Vec<_>>())
    }

    /// Within these ranges. There are none if the two states do not decide their own rates.
    pub fn nullclines(&self, ranges: [[f64; 2]; 2]) -> Result<Option<Nullclines>, Error> {
        let has_area = ranges.iter().all(|&[low, high]| low < high && (high - low).is_finite());
        let is_closed = self.others() != OtherStates::Free && check_autonomous(&self.model.program).is_ok();
        if !(has_area && is_closed) || self.axes[0] == self.axes[1] {
            return Ok(None);
        }
        let mut values = self.values.clone();
        let lines = [0, 1].map(|axis| {
            let mut points = contour::zero_lines(&mut |point| self.rates(point, &mut values)[axis], ranges);
            points
                .iter_mut()
                .filter(|point| self.overdrawn(**point).is_some())
                .for_each(|point| *point = [f64::NAN; 2]);
            columns(&points)
        });
        work::check()?;
        Ok(Some(lines))
    }

    /// A run from this point, which no `stop` ends. One that meets a fault goes as far as that.
    pub fn path(&self, point: [f64; 2], until: f64) -> Result<Run, Error> {
        let program = &*self.model.program;
        if let Some(state) = self.overdrawn(point) {
            return Err(Error::new(Code::BeyondTotal).text("name", program.state_name(state)));
        }
        let mut start = self.states_at(point);
        for state in self.totals.iter().map(|total| total.follower).filter(|&state| program.parts.in_flow[state]) {
            start[state] = start[state].max(0.0);
        }
        let options = Options { params: self.params.to_vec(), start: Some(start), ..Options::default() };
        let outcome = self.model.simulate(&options.until(until).rtol(1e-7).stop(false));
        work::check()?;
        outcome.or_else(|mut error| error.run.take().map(|run| *run).ok_or(error))
    }
}

fn columns(points: &[[f64; 2]]) -> [Vec<f64>; 2] {
    [0, 1].map(|axis| points.iter().map(|point| point[axis]).collect())
}
