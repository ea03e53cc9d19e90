//! A fit as a function from a point, which holds the free values, to the model's version of the data.

use super::{Counting, Fitting, Loss, counting};
use crate::compile::symbols::{Kind, Symbol};
use crate::lang::ast::{Expr, Name, Statement};
use crate::matrix::Matrix;
use crate::{Code, Error, Model, Options, Span, limits};

/// The solver's tolerance, the relative change of a finite difference, and the most steps in a run.
#[derive(Clone, Copy, PartialEq)]
pub struct Accuracy {
    pub rtol: f64,
    nudge: f64,
    steps: usize,
}

/// For finding the right valley, and for reaching its bottom.
pub const ROUGH: Accuracy = Accuracy { rtol: 1e-5, nudge: 1e-3, steps: limits::STEPS / 20 };
pub const FINE: Accuracy = Accuracy { rtol: 1e-9, nudge: 1e-4, steps: limits::STEPS };
/// The least mean that a Poisson count is taken to have.
const LEAST_MEAN: f64 = 1e-9;

/// The times that a run must give, and for each row the places among them of its period's start and end.
pub struct Schedule {
    times: Vec<f64>,
    rows: Vec<(Option<usize>, usize)>,
}

impl Schedule {
    /// A row's period starts at the row before. If it `is_usual`, it is as long as the first between the data's rows.
    pub fn new(ends: &[f64], data: &[f64], is_usual: fn(usize) -> bool) -> Self {
        let usual = data.get(1).map_or(data[0], |second| second - data[0]);
        let start = |row: usize| if is_usual(row) { ends[row] - usual } else { ends[row - 1] };
        let mut times: Vec<f64> =
            (0..ends.len()).map(start).filter(|&t| t >= 0.0).chain(ends.iter().copied()).collect();
        times.sort_by(f64::total_cmp);
        times.dedup();
        let place = |t: f64| times.partition_point(|&other| other < t);
        let rows = (0..ends.len()).map(|row| ((start(row) >= 0.0).then(|| place(start(row))), place(ends[row])));
        Self { rows: rows.collect(), times }
    }
}

pub struct Problem<'a> {
    pub fitting: &'a Fitting,
    /// With a parameter for each free starting value, and an output for each series.
    pub model: Model,
    pub guess: Vec<f64>,
    pub ranges: Vec<(f64, f64)>,
    /// A magnitude that is usual for each free value.
    pub sizes: Vec<f64>,
    /// Series after series, like each prediction; and how many of them are not missing.
    pub data: Vec<f64>,
    pub count: usize,
    names: Vec<String>,
    outputs: Vec<String>,
    schedule: Schedule,
}

impl<'a> Problem<'a> {
    pub fn new(original: &Model, fitting: &'a Fitting) -> Result<Self, Error> {
        let Fitting { free, t, observed, .. } = fitting;
        let data: Vec<f64> = observed.iter().flat_map(|series| series.values.iter().copied()).collect();
        let count = data.iter().filter(|datum| !datum.is_nan()).count();
        check(fitting, count)?;

        let (program, mut model) = (&*original.program, original.clone());
        let values = program.start(&fitting.params)?;
        let (mut names, mut guess, mut ranges) = (Vec::new(), Vec::new(), Vec::new());
        for name in free {
            let (name, value, range) = if let Some(Symbol { kind: Kind::State, index }) = program.symbols.get(name) {
                let low = if program.parts.in_flow[index] { 0.0 } else { f64::NEG_INFINITY };
                model = with_free_start(&model, name)?;
                (start_of(name), values[program.inputs.states.start + index], Some((low, f64::INFINITY)))
            } else {
                let index = program.param_index(name)?;
                (name.clone(), values[program.inputs.params.start + index], original.params()[index].range)
            };
            let (low, high) = range.unwrap_or((f64::NEG_INFINITY, f64::INFINITY));
            names.push(name);
            guess.push(value.max(low).min(high));
            ranges.push((low, high));
        }
        let size = |(&value, &(low, high)): (&f64, &(f64, f64))| match value.abs() {
            0.0 if (high - low).is_finite() => (high - low) / 10.0,
            0.0 => 1.0,
            size => size,
        };

        let mut outputs = Vec::new();
        for (i, series) in observed.iter().enumerate() {
            let mut name = series.formula.clone();
            if program.symbols.get(&name).is_none_or(|symbol| !matches!(symbol.kind, Kind::State | Kind::Let)) {
                name = format!("#series {i}");
                model = model.with_let(&name, &series.formula)?;
            }
            if series.counting != Counting::Now {
                (model, name) = counting::with_total(&model, &name)?;
            }
            outputs.push(name);
        }
        let (sizes, schedule) = (guess.iter().zip(&ranges).map(size).collect(), Schedule::new(t, t, |row| row == 0));
        Ok(Self { fitting, model, guess, ranges, sizes, data, count, names, outputs, schedule })
    }

    pub fn params_at(&self, point: &[f64]) -> Vec<(String, f64)> {
        self.fitting.params.iter().cloned().chain(self.names.iter().cloned().zip(point.iter().copied())).collect()
    }

    pub fn predict(&self, point: &[f64], schedule: &Schedule, accuracy: Accuracy) -> Result<Vec<f64>, Error> {
        let options = Options { params: self.params_at(point), most_steps: accuracy.steps, ..Options::default() };
        let run = self.model.simulate(&options.times(schedule.times.clone()).rtol(accuracy.rtol).stop(false))?;
        let mut predicted = Vec::with_capacity(self.outputs.len() * schedule.rows.len());
        for (name, series) in self.outputs.iter().zip(&self.fitting.observed) {
            let values = run.get(name).map_or(&[][..], |output| &output.values);
            let before =
                |start: Option<usize>| start.filter(|_| series.counting == Counting::New).map_or(0.0, |i| values[i]);
            predicted.extend(schedule.rows.iter().map(|&(start, end)| values[end] - before(start)));
        }
        Ok(predicted)
    }

    pub fn at_data(&self, point: &[f64], accuracy: Accuracy) -> Result<Vec<f64>, Error> {
        self.predict(point, &self.schedule, accuracy)
    }

    /// The sum of squares or the deviance, and the prediction; none where the model cannot be run.
    pub fn try_at(&self, point: &[f64], accuracy: Accuracy) -> Option<(f64, Vec<f64>)> {
        let predicted = self.at_data(point, accuracy).ok()?;
        let term = |(&datum, &mean): (&f64, &f64)| match self.fitting.loss {
            _ if datum.is_nan() => 0.0,
            Loss::Squares => (datum - mean).powi(2),
            Loss::Poisson if datum == 0.0 => 2.0 * mean.abs(),
            Loss::Poisson => 2.0 * (datum * libm::log(datum / mean.max(LEAST_MEAN)) - datum + mean).max(0.0),
        };
        let cost: f64 = self.data.iter().zip(&predicted).map(term).sum();
        cost.is_finite().then_some((cost, predicted))
    }

    /// One over each datum's standard deviation, up to a common factor; 0 for one that is missing.
    pub fn weights(&self, predicted: &[f64]) -> Vec<f64> {
        let weight = |(datum, mean): (&f64, &f64)| match self.fitting.loss {
            _ if datum.is_nan() => 0.0,
            Loss::Squares => 1.0,
            Loss::Poisson => 1.0 / mean.max(LEAST_MEAN).sqrt(),
        };
        self.data.iter().zip(predicted).map(weight).collect()
    }

    /// The derivatives of a function whose value at this point is `here`, by finite differences. These pass through
    /// events, which sensitivity equations would not. They are central for `FINE`, as far as ranges and the model allow.
    pub fn slopes(&self, point: &[f64], here: &[f64], accuracy: Accuracy, function: &Function) -> Matrix {
        let mut slopes = Matrix::zeros(here.len(), point.len());
        for (i, &value) in point.iter().enumerate() {
            let (nudge, (low, high)) = (accuracy.nudge * value.abs().max(1e-2 * self.sizes[i]), self.ranges[i]);
            let beside = |offset: f64| {
                let mut moved = point.to_vec();
                moved[i] += offset;
                (low..=high).contains(&moved[i]).then(|| Some((offset, function(&moved).ok()?))).flatten()
            };
            let above = beside(nudge);
            let below = if above.is_none() || accuracy == FINE { beside(-nudge) } else { None };
            let [above, below] = [above, below].map(|side| side.unwrap_or_else(|| (0.0, here.to_vec())));
            for row in (0..here.len()).filter(|_| above.0 > below.0) {
                // A change within the solver's own error is no sign that the value matters.
                let change = above.1[row] - below.1[row];
                let is_real = change.abs() > 1e-2 * accuracy.rtol * here[row].abs();
                slopes[(row, i)] = if is_real { change / (above.0 - below.0) } else { 0.0 };
            }
        }
        slopes
    }
}

pub type Function<'a> = dyn Fn(&[f64]) -> Result<Vec<f64>, Error> + 'a;

fn check(Fitting { free, t, observed, loss, times, .. }: &Fitting, count: usize) -> Result<(), Error> {
    Error::at_most("free", free.len(), limits::FITTED)?;
    Error::at_most("series", observed.len(), limits::OBSERVED)?;
    Error::require(free.iter().enumerate().all(|(i, name)| !free[..i].contains(name)), "free", "distinct")?;
    Error::check_rows("t", t)?;
    Error::check_rows("times", times)?;
    for series in observed {
        Error::require(series.values.len() == t.len(), &series.formula, "columns")?;
        Error::require(!series.values.iter().any(|value| value.abs() > limits::MAGNITUDE), &series.formula, "number")?;
        let is_no_count = |value: &&f64| *loss == Loss::Poisson && (**value < 0.0 || value.fract() > 0.0);
        if let Some(&value) = series.values.iter().find(is_no_count) {
            return Err(Error::new(Code::NotCounts).text("name", &series.formula).number("value", value));
        }
    }
    if count <= free.len() {
        return Err(Error::new(Code::TooFewData).number("count", count as f64).number("free", free.len() as f64));
    }
    Ok(())
}

fn start_of(state: &str) -> String {
    format!("#start {state}")
}

fn with_free_start(model: &Model, state: &str) -> Result<Model, Error> {
    model.derived(|statements| {
        for statement in statements.iter_mut() {
            if let Statement::State { name, start } = statement
                && name.text == state
            {
                start.kind = Expr::name(&start_of(state)).kind;
            }
        }
        let name = Name::made(&start_of(state));
        statements.push(Statement::Param { name, value: Expr::number(0.0), written: Span::START, range: None });
    })
}
