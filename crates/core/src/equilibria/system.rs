//! The equations of an equilibrium, one for each active state.
//!
//! A *point* holds the active states, and then the parameter if one is varied.

use std::cell::{RefCell, RefMut};
use std::sync::Arc;

use super::echelon::{Rows, dot};
use super::structure::Structure;
use super::tolerance;
use super::totals::scattered;
use crate::graph::{Interval, Op};
use crate::program::Program;
use crate::program::held::Level;
use crate::{Error, limits, work};

/// An empty state is given this share of its size for derivatives, so that they are those of the positive side.
const TRACE: f64 = 1e-100;

/// A conserved total, or a held level, stands in for one rate, which follows from the others.
#[derive(Clone, Copy, PartialEq)]
pub enum Equation {
    Rate(usize),
    Total(usize),
    /// The place among the model's guards.
    Level(usize),
}

pub struct System<'a> {
    pub structure: &'a Structure<'a>,
    pub params: Vec<(String, f64)>,
    pub equations: Vec<Equation>,
    program: Arc<Program>,
    /// The parameter's place in the array of values, and its range.
    varied: Option<(usize, [f64; 2])>,
    values: RefCell<Vec<f64>>,
    start: RefCell<Vec<f64>>,
}

impl<'a> System<'a> {
    /// One system for each level at which a condition may hold the states, and last the model as it is written.
    pub fn all(
        structure: &'a Structure<'a>,
        params: &[(String, f64)],
        varied: Option<(usize, [f64; 2])>,
    ) -> Result<Vec<Self>, Error> {
        let written = &structure.model.program;
        let equation = |&state: &usize| {
            let total = structure.totals.iter().position(|total| total.follower == state);
            total.map_or(Equation::Rate(state), Equation::Total)
        };
        let system = |program: Arc<Program>| {
            let values = RefCell::new(program.start(params)?);
            let start = RefCell::new(values.borrow()[program.inputs.states.clone()].to_vec());
            let equations = structure.active.iter().map(equation).collect();
            Ok::<_, Error>(Self { structure, params: params.to_vec(), equations, program, varied, values, start })
        };
        let plain = system(written.clone())?;
        let levels = plain.levels();
        Error::at_most("levels", levels.len(), limits::EQUILIBRIUM_LEVELS)?;
        let mut systems = Vec::new();
        for (guard, level) in levels {
            work::reserve(written.graph.len(), 1500)?;
            let mut held = system(Arc::new(written.held_at(&level)))?;
            if let Some(place) = held.place_for_level(guard) {
                held.equations[place] = Equation::Level(guard);
                systems.push(held);
            }
        }
        systems.push(plain);
        Ok(systems)
    }

    /// Two comparisons are of one level if their margins are in proportion.
    fn levels(&self) -> Vec<(usize, Level)> {
        let margins = [0, 1, 2].map(|row| {
            let mut values = self.load(&self.scattered_point(row));
            self.program.margins.tape.run(&mut values);
            self.program.margins.ids.iter().map(|&id| values[id]).collect::<Vec<_>>()
        });
        let mut levels: Vec<(usize, Level)> = Vec::new();
        for &place in &self.program.thresholds {
            let guard = self.program.guards[place];
            let ratios = |other: usize| margins.each_ref().map(|row| row[place] / row[other]);
            let is_same = |[a, b, c]: [f64; 3]| (a - b).abs() + (a - c).abs() < 1e-9 * a.abs();
            match levels.iter_mut().find(|(other, _)| is_same(ratios(*other))) {
                Some((other, level)) => level.truths.push((guard.truth, ratios(*other)[0] > 0.0)),
                None => levels.push((place, Level { guard, truths: vec![(guard.truth, true)], is_above: false })),
            }
        }
        levels
    }

    fn scattered_point(&self, row: usize) -> Vec<f64> {
        let states = self.typical().into_iter().enumerate().map(|(place, size)| size * scattered(row, place));
        states.chain(self.varied.map(|(_, [low, high])| low.midpoint(high))).collect()
    }

    /// The rate that weighs most in the margin, once each total's follower is written in the other states.
    fn place_for_level(&self, guard: usize) -> Option<usize> {
        let active = &self.structure.active;
        let mut slopes = self.slopes(&self.scattered_point(0), &[Equation::Level(guard)], true).swap_remove(0);
        for (place, equation) in self.equations.iter().enumerate() {
            if let Equation::Total(total) = *equation {
                let (weights, share) = (&self.structure.totals[total].weights, slopes[place]);
                slopes.iter_mut().zip(active).for_each(|(slope, &state)| *slope -= share * weights[state]);
            }
        }
        let weight = |place: &usize| slopes[*place].abs() * self.structure.typical[active[*place]];
        (0..active.len()).filter(|place| weight(place) > 0.0).max_by(|a, b| weight(a).total_cmp(&weight(b)))
    }

    /// Those of the active states.
    pub fn typical(&self) -> Vec<f64> {
        self.structure.active.iter().map(|&state| self.structure.typical[state]).collect()
    }

    /// The size by which a change in each of a point's numbers is judged: its own, but at least `least` for a state.
    pub fn scales(&self, point: &[f64], least: &[f64]) -> Vec<f64> {
        let states = least.iter().zip(point).map(|(size, x)| size.max(x.abs()));
        states.chain(self.varied.map(|(_, [low, high])| high - low)).collect()
    }

    /// The array of values at a point. States that only count keep their starting values.
    fn load(&self, point: &[f64]) -> RefMut<'_, Vec<f64>> {
        let mut values = self.values.borrow_mut();
        if let Some((id, _)) = self.varied {
            values[id] = point[point.len() - 1];
            self.program.follow_params(&mut values);
            self.start.borrow_mut().copy_from_slice(&values[self.program.inputs.states.clone()]);
        }
        let first = self.program.inputs.states.start;
        self.structure.active.iter().zip(point).for_each(|(state, &x)| values[first + state] = x);
        self.program.everything.run(&mut values);
        if self.is_held() {
            self.structure.model.program.margins.tape.run(&mut values);
        }
        values
    }

    pub fn is_held(&self) -> bool {
        !self.program.holds.is_empty()
    }

    /// Every state's starting value, for the parameters that were last loaded.
    pub fn start(&self) -> Vec<f64> {
        self.start.borrow().clone()
    }

    /// The point that holds these values of all the states.
    pub fn point_of(&self, states: &[f64]) -> Vec<f64> {
        self.structure.active.iter().map(|&state| states[state]).collect()
    }

    /// Every state's value at a point.
    pub fn states(&self, point: &[f64]) -> Vec<f64> {
        let mut states = self.load(point)[self.program.inputs.states.clone()].to_vec();
        let (start, Structure { totals, active, .. }) = (self.start(), self.structure);
        totals.iter().filter(|total| !active.contains(&total.follower)).for_each(|t| t.restore(&mut states, &start));
        states
    }

    /// By name, the values at these points of each state that an equilibrium determines.
    pub fn columns(&self, points: &[Vec<f64>]) -> Vec<(String, Vec<f64>)> {
        let rows: Rows = points.iter().map(|point| self.states(point)).collect();
        let names =
            self.structure.original.states().enumerate().filter(|&(state, _)| self.structure.is_determined(state));
        // Adding zero turns -0 into 0.
        names.map(|(state, name)| (name.to_owned(), rows.iter().map(|row| row[state] + 0.0).collect())).collect()
    }

    /// How far each equation is from holding.
    pub fn residuals(&self, point: &[f64]) -> Vec<f64> {
        drop(self.load(point));
        let (start, values) = (self.start(), self.values.borrow());
        let states = &values[self.program.inputs.states.clone()];
        let residual = |equation: &Equation| match *equation {
            Equation::Rate(state) => values[self.program.rates.ids[state]],
            Equation::Level(guard) => values[self.structure.model.program.margins.ids[guard]],
            Equation::Total(total) => {
                let weights = &self.structure.totals[total].weights;
                dot(weights, states) - dot(weights, &start)
            }
        };
        self.equations.iter().map(residual).collect()
    }

    /// The derivatives of the residuals by each of the point's numbers.
    pub fn jacobian(&self, point: &[f64]) -> Rows {
        let mut rows = self.slopes(point, &self.equations, true);
        if let Some((_, [low, high])) = self.varied {
            // A difference also follows the totals, whose starting values may depend on the parameter.
            let (last, mut moved) = (point.len() - 1, point.to_vec());
            moved[last] += 1e-7 * (low.midpoint(high) - point[last]).signum() * (high - low);
            let changes = self.residuals(&moved).into_iter().zip(self.residuals(point));
            rows.iter_mut()
                .zip(changes)
                .for_each(|(row, (to, from))| row.push((to - from) / (moved[last] - point[last])));
        }
        rows
    }

    /// The derivatives of the active states' rates by those states.
    pub fn linearised(&self, point: &[f64], is_one_sided: bool) -> Rows {
        let rates: Vec<Equation> = self.structure.active.iter().map(|&state| Equation::Rate(state)).collect();
        self.slopes(point, &rates, is_one_sided)
    }

    fn slopes(&self, point: &[f64], equations: &[Equation], is_one_sided: bool) -> Rows {
        let (Structure { active, typical, totals, model, .. }, mut point) = (self.structure, point.to_vec());
        for (x, &state) in point.iter_mut().zip(active).filter(|(x, _)| is_one_sided && **x == 0.0) {
            *x = TRACE * typical[state];
        }
        let mut values = self.load(&point);
        let mut rows = vec![Vec::with_capacity(point.len() + 1); equations.len()];
        for &by in active {
            let direction = self.program.inputs.directions.start + by;
            values[direction] = 1.0;
            self.program.rates.slope_tape.run(&mut values);
            if self.is_held() {
                model.program.margins.slope_tape.run(&mut values);
            }
            for (row, equation) in rows.iter_mut().zip(equations) {
                let (slope, size) = match *equation {
                    Equation::Rate(state) => (values[self.program.rates.slopes[state]], typical[state]),
                    Equation::Level(guard) => (values[model.program.margins.slopes[guard]], 1.0),
                    Equation::Total(total) => (totals[total].weights[by], 0.0),
                };
                // What the traces alone contribute is 0.
                row.push(if slope.abs() * typical[by] < 1e-40 * size { 0.0 } else { slope });
            }
            values[direction] = 0.0;
        }
        rows
    }

    /// For each node, the values that it takes when the states are off by the tolerance.
    fn bounds(&self, point: &[f64]) -> Vec<Interval> {
        let mut bounds = tolerance::bounds(&self.program, &self.load(point));
        self.structure.model.program.margins.tape.enclose(&mut bounds);
        bounds
    }

    /// Each equation is judged by the size of its own terms, so a rare state counts as much as a common one.
    pub fn is_root(&self, point: &[f64]) -> bool {
        let bounds = self.bounds(point);
        let width = |id: usize| bounds[id].high - bounds[id].low;
        self.equations.iter().zip(self.residuals(point)).all(|(equation, residual)| {
            let allowed = match *equation {
                Equation::Rate(state) => width(self.program.rates.ids[state]),
                Equation::Level(guard) => width(self.structure.model.program.margins.ids[guard]),
                Equation::Total(total) => {
                    let terms = self.structure.totals[total].weights.iter().zip(self.program.inputs.states.clone());
                    terms.map(|(weight, id)| weight.abs() * width(id)).sum()
                }
            };
            residual == 0.0 || (allowed.is_finite() && residual.abs() <= allowed)
        })
    }

    /// Whether an `exp` or a `tanh` has been rounded to the limit that it never reaches.
    pub fn is_saturated(&self, point: &[f64]) -> bool {
        let values = self.load(point);
        let operations = self.program.graph.operations(&self.program.rates.ids, |_, _| false);
        let is_at_limit =
            |op: Op, value: f64| (op == Op::Exp && value < 1e-300) || (op == Op::Tanh && value.abs() > 1.0 - 1e-13);
        operations.iter().any(|&(id, op, _)| is_at_limit(op, values[id]))
    }

    /// On a held level: how fast the margin changes below it and above it.
    pub fn speeds(&self, point: &[f64]) -> Option<[f64; 2]> {
        let hold = self.program.holds.first()?;
        let values = self.load(point);
        Some(hold.speeds.map(|id| values[id]))
    }

    /// Whether no number of people is negative.
    pub fn has_real_people(&self, point: &[f64]) -> bool {
        let (states, structure) = (self.states(point), self.structure);
        // Whatever other counts take of the same total, they only leave less.
        let is_bounded = |state: usize| {
            let mut totals = structure.totals.iter().filter(|total| total.follower == state);
            structure.is_determined(state) || totals.any(|total| total.weights.iter().all(|&weight| weight >= 0.0))
        };
        (0..states.len()).all(|state| states[state] >= 0.0 || !structure.is_people(state) || !is_bounded(state))
    }

    /// Whether the varied parameter is clear of both ends of its range.
    pub fn is_inside_range(&self, point: &[f64]) -> bool {
        let value = point[point.len() - 1];
        self.varied.is_none_or(|(_, [low, high])| (value - low).min(high - value) > 1e-4 * (high - low))
    }

    /// Whether a root of the equations is an equilibrium of the model.
    pub fn is_admissible(&self, point: &[f64]) -> bool {
        let is_in_range = self.varied.is_none_or(|(_, [low, high])| (low..=high).contains(&point[point.len() - 1]));
        let is_balanced = self.speeds(point).is_none_or(|[below, above]| below * above <= 0.0 && below != above);
        is_in_range && is_balanced && self.has_real_people(point) && self.counts_may_rest(point)
    }

    /// A count may go on growing beside states that have settled. One that falls is no count, and neither is one that
    /// is all that can change.
    fn counts_may_rest(&self, point: &[f64]) -> bool {
        let (bounds, active) = (self.bounds(point), &self.structure.active);
        let may_grow = self.equations.iter().any(|equation| !matches!(equation, Equation::Total(_)));
        let mut counts = self.program.rates.ids.iter().enumerate().filter(|(state, _)| !active.contains(state));
        counts.all(|(_, &id)| bounds[id].high >= 0.0 && (may_grow || bounds[id].low <= 0.0))
    }
}
