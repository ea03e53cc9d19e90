//! A fit as a function from a point, which holds the free values, to the model's version of the data.

use super::counting;
use super::options::{Counting, Fitting, Loss};
use crate::ast::{Expr, Name, NameKind, Statement};
use crate::graph::Id;
use crate::matrix::Matrix;
use crate::program::symbols::Symbol;
use crate::solve::plain::{self, Steps};
use crate::{Code, Error, Model, Options, limits, work};

/// The full solver's tolerance, the relative change of a finite difference, and the most steps in a run.
#[derive(Clone, Copy, PartialEq)]
pub struct Accuracy {
    pub rtol: f64,
    /// A plain run may be looser, because its error does not spoil its differences.
    plain_rtol: f64,
    difference_step: f64,
    steps: usize,
}

/// For choosing where to start, for finding the right valley, and for reaching its bottom.
pub const FOR_SCREENING: Accuracy = Accuracy { plain_rtol: 1e-2, ..FOR_SEARCH };
pub const FOR_SEARCH: Accuracy =
    Accuracy { rtol: 1e-5, plain_rtol: 1e-4, difference_step: 1e-3, steps: limits::STEPS / 20 };
pub const FOR_RESULT: Accuracy = Accuracy { rtol: 1e-9, plain_rtol: 1e-7, difference_step: 1e-4, steps: limits::STEPS };
pub const FOR_MAP: Accuracy = Accuracy { plain_rtol: FOR_SEARCH.rtol, ..FOR_SEARCH };
/// For differences between runs with the same steps, which only rounding spoils.
const FOR_REPEATED_STEPS: Accuracy = Accuracy { rtol: 1e-12, difference_step: 1e-7, ..FOR_RESULT };
/// The least mean that a Poisson count is taken to have.
const MIN_POISSON_MEAN: f64 = 1e-9;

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
        crate::order::sort(&mut times);
        times.dedup();
        let place = |t: f64| times.partition_point(|&other| other < t);
        let rows = (0..ends.len()).map(|row| ((start(row) >= 0.0).then(|| place(start(row))), place(ends[row])));
        Self { rows: rows.collect(), times }
    }
}

/// The model's version of the data at some point.
pub struct Trial {
    /// The sum of squares or the deviance.
    pub cost: f64,
    pub fitted: Vec<f64>,
    /// Where the steps ended, if the run was a plain one.
    steps: Vec<f64>,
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
    /// The array of values at the guess, and the places in it of `names` and `outputs`.
    values: Vec<f64>,
    name_ids: Vec<Id>,
    output_ids: Vec<Id>,
}

impl<'a> Problem<'a> {
    pub fn new(original: &Model, fitting: &'a Fitting) -> Result<Self, Error> {
        let Fitting { free, t, observed, .. } = fitting;
        let data: Vec<f64> = observed.iter().flat_map(|series| series.values.iter().copied()).collect();
        let count = data.iter().filter(|datum| !datum.is_nan()).count();
        check(fitting, count)?;

        let program = &*original.program;
        let mut model = original.clone();
        let values = program.start(&fitting.params)?;
        let mut names = Vec::new();
        let mut guess = Vec::new();
        let mut ranges = Vec::new();
        for name in free {
            let (name, value, range) = if let Some(Symbol { kind: NameKind::State, index }) = program.symbols.get(name)
            {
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
            if program.symbols.get(&name).is_none_or(|symbol| !matches!(symbol.kind, NameKind::State | NameKind::Let)) {
                name = format!("#series {i}");
                model = model.with_let(&name, &series.formula)?;
            }
            if series.counting != Counting::Now {
                (model, name) = counting::with_total(&model, &name)?;
            }
            outputs.push(name);
        }
        let sizes = guess.iter().zip(&ranges).map(size).collect();
        let schedule = Schedule::new(t, t, |row| row == 0);
        let program = &*model.program;
        let values = program.start(&fitting.params)?;
        let name_id = |name: &String| Ok(program.inputs.params.start + program.param_index(name)?);
        let name_ids = names.iter().map(name_id).collect::<Result<_, Error>>()?;
        let output_id = |name: &String| Some(program.outputs.ids[program.output_index(program.symbols.get(name)?)?]);
        let output_ids = outputs.iter().filter_map(output_id).collect();
        Ok(Self {
            fitting,
            model,
            guess,
            ranges,
            sizes,
            data,
            count,
            names,
            outputs,
            schedule,
            values,
            name_ids,
            output_ids,
        })
    }

    pub fn params_at(&self, point: &[f64]) -> Vec<(String, f64)> {
        self.fitting.params.iter().cloned().chain(self.names.iter().cloned().zip(point.iter().copied())).collect()
    }

    pub fn predict(&self, point: &[f64], schedule: &Schedule, accuracy: Accuracy) -> Result<Vec<f64>, Error> {
        let options = Options { params: self.params_at(point), max_steps: accuracy.steps, ..Options::default() };
        let run = self.model.simulate(&options.times(schedule.times.clone()).rtol(accuracy.rtol).stop(false))?;
        let columns = self.outputs.iter().filter_map(|name| run.get(name));
        Ok(self.by_rows(columns.map(|output| &output.values[..]), schedule))
    }

    fn predict_plainly(&self, point: &[f64], steps: Steps) -> Option<Vec<f64>> {
        let program = &*self.model.program;
        let times = &self.schedule.times;
        let mut values = self.values.clone();
        self.name_ids.iter().zip(point).for_each(|(&id, &value)| values[id] = value);
        program.follow_params(&mut values);
        let columns = plain::run(program, values, &self.output_ids, times, steps)?;
        Some(self.by_rows(columns.chunks(times.len()), &self.schedule))
    }

    fn by_rows<'b>(&self, columns: impl Iterator<Item = &'b [f64]>, schedule: &Schedule) -> Vec<f64> {
        let mut predicted = Vec::with_capacity(self.outputs.len() * schedule.rows.len());
        for (values, series) in columns.zip(&self.fitting.observed) {
            let before =
                |start: Option<usize>| start.filter(|_| series.counting == Counting::New).map_or(0.0, |i| values[i]);
            predicted.extend(schedule.rows.iter().map(|&(start, end)| values[end] - before(start)));
        }
        predicted
    }

    pub fn at_data(&self, point: &[f64], accuracy: Accuracy) -> Result<Vec<f64>, Error> {
        self.predict(point, &self.schedule, accuracy)
    }

    /// None where the model cannot be run, and past the limit of work.
    pub fn try_at(&self, point: &[f64], accuracy: Accuracy) -> Option<Trial> {
        work::reserve(30 + self.data.len(), 15).ok()?;
        let mut steps = Vec::with_capacity(64);
        let fitted = self.predict_plainly(point, Steps::Choose(accuracy.plain_rtol, &mut steps)).or_else(|| {
            steps.clear();
            self.at_data(point, accuracy).ok()
        })?;
        let term = |(&datum, &mean): (&f64, &f64)| match self.fitting.loss {
            _ if datum.is_nan() => 0.0,
            Loss::Squares => (datum - mean).powi(2),
            Loss::Poisson if datum == 0.0 => 2.0 * mean.abs(),
            Loss::Poisson => 2.0 * (datum * libm::log(datum / mean.max(MIN_POISSON_MEAN)) - datum + mean).max(0.0),
        };
        let cost: f64 = self.data.iter().zip(&fitted).map(term).sum();
        cost.is_finite().then_some(Trial { cost, fitted, steps })
    }

    /// The derivatives of the trial that was made at this point.
    pub fn slopes_of(&self, trial: &Trial, point: &[f64], accuracy: Accuracy) -> Matrix {
        if trial.steps.is_empty() {
            return self.slopes(point, &trial.fitted, accuracy, &|point| self.at_data(point, accuracy));
        }
        let repeat = |point: &[f64]| self.predict_plainly(point, Steps::Repeat(&trial.steps));
        self.slopes(point, &trial.fitted, FOR_REPEATED_STEPS, &|point| {
            repeat(point).ok_or(Error::new(Code::NoFittingRun))
        })
    }

    /// One over each datum's standard deviation, up to a common factor; 0 for one that is missing.
    pub fn weights(&self, predicted: &[f64]) -> Vec<f64> {
        let weight = |(datum, mean): (&f64, &f64)| match self.fitting.loss {
            _ if datum.is_nan() => 0.0,
            Loss::Squares => 1.0,
            Loss::Poisson => 1.0 / mean.max(MIN_POISSON_MEAN).sqrt(),
        };
        self.data.iter().zip(predicted).map(weight).collect()
    }

    /// The derivatives of a function whose value at this point is `here`, by finite differences. These pass through
    /// events, which sensitivity equations would not. They are central for `FOR_RESULT`, as far as ranges and
    /// the model allow.
    pub fn slopes(&self, point: &[f64], here: &[f64], accuracy: Accuracy, function: &Function) -> Matrix {
        let mut slopes = Matrix::zeros(here.len(), point.len());
        for (i, &value) in point.iter().enumerate() {
            work::charge(300 + here.len() * (10 + point.len()));
            let difference_step = accuracy.difference_step * value.abs().max(1e-2 * self.sizes[i]);
            let (low, high) = self.ranges[i];
            let beside = |offset: f64| {
                let mut moved = point.to_vec();
                moved[i] += offset;
                (low..=high).contains(&moved[i]).then(|| Some((offset, function(&moved).ok()?))).flatten()
            };
            let above = beside(difference_step);
            let below = if above.is_none() || accuracy == FOR_RESULT { beside(-difference_step) } else { None };
            let [above, below] =
                [&above, &below].map(|side| side.as_ref().map_or((0.0, here), |side| (side.0, &side.1)));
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
            if let Statement::State { name, start, .. } = statement
                && name.text == state
            {
                start.kind = Expr::name(&start_of(state)).kind;
            }
        }
        statements.push(Statement::param(Name::generated(&start_of(state)), 0.0));
    })
}
