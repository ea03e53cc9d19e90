//! A fit as a function from a point, which holds the free values, to the model's version of the data.

use super::measure::Measure;
use super::options::{Counting, Fitting, Loss};
use super::schedule::Schedule;
use super::{counting, starts};
use crate::ast::NameKind;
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
pub const FOR_PROFILE: Accuracy = Accuracy { rtol: 1e-7, plain_rtol: 1e-6, ..FOR_SEARCH };
pub const FOR_MAP: Accuracy = Accuracy { plain_rtol: FOR_SEARCH.rtol, ..FOR_SEARCH };
/// For differences between runs with the same steps, which only rounding spoils.
const FOR_REPEATED_STEPS: Accuracy = Accuracy { rtol: 1e-12, difference_step: 1e-7, ..FOR_RESULT };
/// The values that stand between the model and the data, with their ranges.
const SCALES: [(&str, (f64, f64)); 3] = [
    (Fitting::POPULATION, (0.0, f64::INFINITY)),
    (Fitting::REPORTED, (0.0, 1.0)),
    (Fitting::OFFSET, (0.0, f64::INFINITY)),
];

/// The model's version of the data at some point.
pub struct Trial {
    /// The sum of squares or the deviance.
    pub cost: f64,
    pub fitted: Vec<f64>,
    /// Where the steps ended, if the run was a plain one.
    pub steps: Vec<f64>,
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
    pub measure: Measure,
    /// Whether a descent moves positive values on a logarithmic scale.
    pub moves_by_factors: bool,
    /// For each free value, its parameter in `model`. The `SCALES` have none.
    names: Vec<Option<String>>,
    outputs: Vec<String>,
    schedule: Schedule,
    /// The array of values at the guess, and the places in it of `names` and `outputs`.
    values: Vec<f64>,
    name_ids: Vec<Option<Id>>,
    output_ids: Vec<Id>,
}

impl<'a> Problem<'a> {
    pub fn new(original: &Model, fitting: &'a Fitting) -> Result<Self, Error> {
        let Fitting { free, observed, .. } = fitting;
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
            let (name, value, range) = if let Some(i) = SCALES.iter().position(|scale| scale.0 == name) {
                (None, given_scales(fitting)[i], Some(SCALES[i].1))
            } else if let Some(Symbol { kind: NameKind::State, index }) = program.symbols.get(name) {
                let low = if program.parts.in_flow[index] { 0.0 } else { f64::NEG_INFINITY };
                let high;
                (model, high) = starts::set_free(&model, index, fitting)?;
                (Some(starts::parameter_of(name)), values[program.inputs.states.start + index], Some((low, high)))
            } else {
                let index = program.param_index(name)?;
                (Some(name.clone()), values[program.inputs.params.start + index], original.params()[index].range)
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
        let program = &*model.program;
        let values = program.start(&fitting.params)?;
        let name_id = |name: &String| Ok(program.inputs.params.start + program.param_index(name)?);
        let name_ids = names.iter().map(|name| name.as_ref().map(name_id).transpose()).collect::<Result<_, Error>>()?;
        let output_id = |name: &String| Some(program.outputs.ids[program.output_index(program.symbols.get(name)?)?]);
        let output_ids = outputs.iter().filter_map(output_id).collect();
        let mut problem = Self {
            fitting,
            model,
            guess,
            ranges,
            sizes: Vec::new(),
            measure: Measure::of(fitting.loss),
            moves_by_factors: false,
            data,
            count,
            names,
            outputs,
            schedule: Schedule::of_data(fitting),
            values,
            name_ids,
            output_ids,
        };
        problem.guess = problem.rescaled(problem.guess.clone());
        problem.sizes = problem.guess.iter().zip(&problem.ranges).map(size).collect();
        Ok(problem)
    }

    pub fn params_at(&self, point: &[f64]) -> Vec<(String, f64)> {
        let free = self.names.iter().zip(point).filter_map(|(name, &value)| Some((name.clone()?, value)));
        self.fitting.params.iter().cloned().chain(free).collect()
    }

    /// Whether this free value is one of the text's own parameters.
    pub fn is_parameter(&self, i: usize) -> bool {
        self.names[i].as_ref() == Some(&self.fitting.free[i])
    }

    fn place_of(&self, name: &str) -> Option<usize> {
        self.fitting.free.iter().position(|free| free == name)
    }

    /// The population, the reported share and the offset at this point.
    pub fn scales_at(&self, point: &[f64]) -> [f64; 3] {
        let given = given_scales(self.fitting);
        [0, 1, 2].map(|i| self.place_of(SCALES[i].0).map_or(given[i], |place| point[place]))
    }

    /// The point with a free population or share set so that the model's values add up to the data's. So these two need
    /// no first guess.
    pub fn rescaled(&self, mut point: Vec<f64>) -> Vec<f64> {
        if let Some(place) = self.place_of(Fitting::POPULATION).or(self.place_of(Fitting::REPORTED))
            && let Some(trial) = self.try_at(&point, FOR_SCREENING)
        {
            let present = || self.data.iter().zip(&trial.fitted).filter(|pair| !pair.0.is_nan());
            let ratio = present().map(|pair| pair.0).sum::<f64>() / present().map(|pair| pair.1).sum::<f64>();
            if ratio.is_finite() && ratio > 0.0 {
                point[place] = (point[place] * ratio).min(self.ranges[place].1);
            }
        }
        point
    }

    /// The residuals' sum of squares, as a share of the data's about their mean, in the series where that is largest.
    pub fn unexplained(&self, fitted: &[f64]) -> f64 {
        let rows = self.fitting.t.len();
        let share = |(data, fitted): (&[f64], &[f64])| {
            let present = || data.iter().zip(fitted).filter(|pair| !pair.0.is_nan());
            let mean = present().map(|pair| pair.0).sum::<f64>() / present().count() as f64;
            let spread: f64 = present().map(|(datum, _)| (datum - mean).powi(2)).sum();
            let left: f64 = present().map(|(datum, fitted)| (datum - fitted).powi(2)).sum();
            if spread > 0.0 { left / spread } else { 0.0 }
        };
        self.data.chunks(rows).zip(fitted.chunks(rows)).map(share).fold(0.0, f64::max)
    }

    pub fn predict(&self, point: &[f64], schedule: &Schedule, accuracy: Accuracy) -> Result<Vec<f64>, Error> {
        let options = Options { params: self.params_at(point), max_steps: accuracy.steps, ..Options::default() };
        let run = self.model.simulate(&options.times(schedule.times.clone()).rtol(accuracy.rtol).stop(false))?;
        let columns = self.outputs.iter().filter_map(|name| run.get(name));
        Ok(self.by_rows(point, columns.map(|output| &output.values[..]), schedule))
    }

    fn predict_plainly(&self, point: &[f64], steps: Steps) -> Option<Vec<f64>> {
        let program = &*self.model.program;
        let times = &self.schedule.times;
        let mut values = self.values.clone();
        self.name_ids.iter().zip(point).for_each(|(id, &value)| id.iter().for_each(|&id| values[id] = value));
        program.follow_params(&mut values);
        let columns = plain::run(program, values, &self.output_ids, times, steps)?;
        Some(self.by_rows(point, columns.chunks(times.len()), &self.schedule))
    }

    fn by_rows<'b>(&self, point: &[f64], columns: impl Iterator<Item = &'b [f64]>, schedule: &Schedule) -> Vec<f64> {
        let [population, reported, offset] = self.scales_at(point);
        let mut predicted = Vec::with_capacity(self.outputs.len() * schedule.rows.len());
        for (values, series) in columns.zip(&self.fitting.observed) {
            let before =
                |start: Option<usize>| start.filter(|_| series.counting == Counting::New).map_or(0.0, |i| values[i]);
            let earlier = if series.counting == Counting::Total { offset } else { 0.0 };
            let seen = |&(start, end): &(_, usize)| earlier + population * reported * (values[end] - before(start));
            predicted.extend(schedule.rows.iter().map(seen));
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
        let cost = self.cost_of(&fitted);
        cost.is_finite().then_some(Trial { cost, fitted, steps })
    }

    pub fn cost_of(&self, fitted: &[f64]) -> f64 {
        self.data.iter().zip(fitted).map(|(&datum, &mean)| self.measure.cost(datum, mean)).sum()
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
        self.data.iter().zip(predicted).map(|(&datum, &mean)| self.measure.weight(datum, mean)).collect()
    }

    /// The derivatives of a function whose value at this point is `here`, by finite differences. These pass through
    /// events, which sensitivity equations would not. They are central for `FOR_RESULT`, as far as ranges and
    /// the model allow.
    pub fn slopes(&self, point: &[f64], here: &[f64], accuracy: Accuracy, function: &Function) -> Matrix {
        let mut slopes = Matrix::zeros(here.len(), point.len());
        for (i, &value) in point.iter().enumerate() {
            work::charge(300 + here.len() * (10 + point.len()));
            let least = if self.moves_by_factors && value > 0.0 { 0.0 } else { 1e-2 * self.sizes[i] };
            let difference_step = accuracy.difference_step * value.abs().max(least);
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

/// The `SCALES` as they are given, or their first guesses.
fn given_scales(fitting: &Fitting) -> [f64; 3] {
    let totals = fitting.observed.iter().filter(|series| series.counting == Counting::Total);
    let first_total = || totals.flat_map(|series| &series.values).copied().find(|&value| value >= 0.0);
    let offset = fitting.offset.or_else(|| fitting.is_free(Fitting::OFFSET).then(first_total)?);
    [fitting.population.unwrap_or(1.0), fitting.reported.unwrap_or(1.0), offset.unwrap_or(0.0)]
}

fn check(fitting: &Fitting, count: usize) -> Result<(), Error> {
    let Fitting { free, t, observed, loss, times, periods, .. } = fitting;
    let is_positive = |value: f64| value > 0.0 && value <= limits::MAGNITUDE;
    Error::require(fitting.population.is_none_or(is_positive), "population", "positive")?;
    Error::require(fitting.reported.is_none_or(|share| share > 0.0 && share <= 1.0), "reported", "share")?;
    Error::require(fitting.offset.is_none_or(|offset| offset == 0.0 || is_positive(offset)), "offset", "positive")?;
    Error::require(fitting.time_scale.is_none_or(is_positive), "timeScale", "positive")?;
    Error::require(periods.is_empty() || periods.len() == t.len(), "periods", "columns")?;
    Error::require(periods.iter().copied().all(is_positive), "periods", "positive")?;
    Error::at_most("free", free.len(), limits::FITTED)?;
    Error::at_most("series", observed.len(), limits::OBSERVED)?;
    Error::require(free.iter().enumerate().all(|(i, name)| !free[..i].contains(name)), "free", "distinct")?;
    Error::check_rows("t", t)?;
    Error::check_rows("times", times)?;
    for series in observed {
        Error::require(series.values.len() == t.len(), &series.formula, "columns")?;
        Error::require(!series.values.iter().any(|value| value.abs() > limits::MAGNITUDE), &series.formula, "number")?;
        let is_no_count = |value: &f64| *loss != Loss::Squares && (*value < 0.0 || value.fract() > 0.0);
        if let Some(row) = series.values.iter().position(is_no_count) {
            let error = Error::new(Code::NotCounts).text("name", &series.formula).number("value", series.values[row]);
            return Err(error.number("row", row as f64).number("t", t[row]));
        }
    }
    if count <= free.len() {
        return Err(Error::new(Code::TooFewData).number("count", count as f64).number("free", free.len() as f64));
    }
    Ok(())
}
