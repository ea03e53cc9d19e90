//! One student's copy of an exercise: its numbers, and formulas evaluated with them.

use std::cell::RefCell;
use std::rc::Rc;

use epilab_core::{Code, Error, Model, Options, Run};

use crate::exercise::{Entry, split_list};
use crate::number::{rounded, write_number};
use crate::{Exercise, Kind, seed};

/// Draws tried before the `require`s are taken to be impossible.
const MAX_DRAWS: usize = 60;
/// Different runs that one exercise may ask for, over all its draws, so that none can hold up a page for long.
const MAX_RUNS: usize = 150;
const DEFAULT_DIGITS: usize = 4;

pub(crate) type Values = Vec<(String, f64)>;

/// One student's copy of an [`Exercise`], with that student's numbers.
pub struct Variant<'a> {
    pub(crate) exercise: &'a Exercise,
    pub(crate) seed: u64,
    /// The model's text with the drawn numbers filled in, and without a design's own lines.
    pub(crate) source: String,
    pub(crate) model: Model,
    /// Drawn values that the model has parameters for. All other values are `constants`.
    pub(crate) params: Values,
    pub(crate) constants: Values,
    runs: RefCell<Vec<(Values, Rc<Run>)>>,
    spent: usize,
}

impl Exercise {
    /// Draws a student's numbers. `student` is a name that has been through [`student_key`](crate::student_key).
    ///
    /// The numbers depend only on the two arguments and the exercise's id and version, so a variant need not be stored.
    pub fn variant(&self, assignment: &str, student: &str) -> Result<Variant<'_>, Error> {
        let seed = seed::hash(&[assignment, &self.id, &self.version.to_string(), student]);
        let mut spent = 0;
        for draw in 0..MAX_DRAWS {
            let drawn = self.all("vary").chain(self.all("secret"));
            let values =
                drawn.map(|entry| Ok((entry.argument.clone(), pick(entry, seed::share(seed, &entry.argument, draw))?)));
            let variant = Variant::new(self, seed, values.collect::<Result<_, Error>>()?, spent)?;
            let holds = |all: bool, entry: &Entry| Ok::<_, Error>(all && variant.value_of(entry, &entry.text)? == 1.0);
            if self.all("require").try_fold(true, holds)? {
                return Ok(variant);
            }
            spent += variant.runs.borrow().len();
        }
        Err(self.need("require")?.locate(Error::new(Code::NoVariant)))
    }

    /// The variant with these values in place of drawn ones, for a check against an independent computation.
    pub fn variant_with(&self, values: Values) -> Result<Variant<'_>, Error> {
        Variant::new(self, 0, values, 0)
    }
}

/// From `LOW .. HIGH by STEP`, or from a list.
fn pick(entry: &Entry, share: f64) -> Result<f64, Error> {
    let number =
        |text: &str| text.trim().parse().ok().filter(|value: &f64| value.is_finite()).ok_or_else(|| entry.bad_value());
    let Some((low, rest)) = entry.text.split_once("..") else {
        let items = split_list(&entry.text);
        return number(items.get((share * items.len() as f64) as usize).unwrap_or(&""));
    };
    let (high, step) = rest.split_once("by").ok_or_else(|| entry.bad_value())?;
    let low = number(low)?;
    let high = number(high)?;
    let step = number(step)?;
    let count = ((high - low) / step + 1e-9).floor() + 1.0;
    if step <= 0.0 || !(1.0..1e12).contains(&count) {
        return Err(entry.bad_value());
    }
    Ok(rounded(low + step * (share * count).floor(), 12))
}

/// The text with each `{{…}}` replaced.
fn substitute(entry: &Entry, text: &str, value: impl Fn(&str) -> Result<String, Error>) -> Result<String, Error> {
    let mut pieces = text.split("{{");
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.try_fold(first, |done, piece| {
        let (inside, rest) = piece
            .split_once("}}")
            .ok_or_else(|| entry.locate(Error::new(Code::ExpectedSymbol).text("symbol", "}}")))?;
        Ok(done + &value(inside.trim())? + rest)
    })
}

impl<'a> Variant<'a> {
    fn new(exercise: &'a Exercise, seed: u64, values: Values, spent: usize) -> Result<Self, Error> {
        let filled = |key| {
            let Some(entry) = exercise.one(key) else { return Ok(String::new()) };
            substitute(entry, &entry.text, |name| {
                let found = values.iter().find(|value| value.0 == name);
                Ok(write_number(
                    found.ok_or_else(|| entry.locate(Error::new(Code::UnknownName).text("name", name)))?.1,
                    12,
                ))
            })
        };
        let own = filled("model")?;
        let start = if exercise.kind == Kind::Design { filled("start")? } else { String::new() };
        // The exercise's own lines go first, so that an error's line in the model gives its line in the exercise.
        let source = [own.as_str(), &exercise.base].join("\n").trim_end().to_owned();
        let model = Model::new(&format!("{source}\n{start}")).map_err(|mut error| {
            match (exercise.one("model"), &mut error.span) {
                (Some(entry), Some(span)) if span.line as usize <= own.lines().count() => span.line += entry.line,
                _ => {
                    return exercise
                        .one("start")
                        .or(exercise.one("base"))
                        .map_or(error.clone(), |entry| entry.locate(error));
                }
            }
            error
        })?;
        let (params, constants) =
            values.into_iter().partition(|value| model.params().iter().any(|param| param.name == value.0));
        let mut variant = Self { exercise, seed, source, model, params, constants, runs: RefCell::default(), spent };
        for entry in exercise.all("let") {
            variant.constants.push((entry.argument.clone(), variant.value_of(entry, &entry.text)?));
        }
        Ok(variant)
    }

    /// Each drawn value, and each `let`.
    pub fn values(&self) -> impl Iterator<Item = &(String, f64)> {
        self.params.iter().chain(&self.constants)
    }

    pub(crate) fn options(&self, changes: &[(String, f64)]) -> Options {
        let options = Options::default().until(self.exercise.until).times(Vec::new());
        self.params.iter().chain(changes).fold(options, |options, (name, value)| options.param(name, *value))
    }

    /// `FORMULA`, or `FORMULA @ NAME = FORMULA, …` for the run with those parameters changed.
    pub(crate) fn value_of(&self, entry: &Entry, text: &str) -> Result<f64, Error> {
        let (formula, changes) = text.split_once('@').unwrap_or((text, ""));
        let change = |change: &str| {
            let (name, value) = change.split_once('=').ok_or_else(|| entry.bad_value())?;
            Ok((name.trim().to_owned(), self.value_at(entry, value, Vec::new())?))
        };
        self.value_at(entry, formula, split_list(changes).into_iter().map(change).collect::<Result<_, Error>>()?)
    }

    pub(crate) fn value_at(&self, entry: &Entry, formula: &str, changes: Values) -> Result<f64, Error> {
        let mut runs = self.runs.borrow_mut();
        let run = match runs.iter().find(|run| run.0 == changes) {
            Some((_, run)) => run.clone(),
            None if self.spent + runs.len() >= MAX_RUNS => return Err(entry.locate(Error::new(Code::NoVariant))),
            None => {
                let run = Rc::new(self.model.simulate(&self.options(&changes)).map_err(|error| entry.locate(error))?);
                runs.push((changes, run.clone()));
                run
            }
        };
        run.measure(formula, &self.constants).map_err(|error| entry.locate_in(formula, error))
    }

    /// A text with each `{{ FORMULA | DIGITS }}` worked out.
    pub(crate) fn fill(&self, entry: &Entry, text: &str) -> Result<String, Error> {
        substitute(entry, text, |inside| {
            let (formula, digits) = inside
                .split_once('|')
                .map_or((inside, Some(DEFAULT_DIGITS)), |(formula, digits)| (formula, digits.trim().parse().ok()));
            let digits = digits.filter(|digits| (1..=12).contains(digits)).ok_or_else(|| entry.bad_value())?;
            let value = Some(self.value_of(entry, formula)?).filter(|value| value.is_finite());
            Ok(write_number(value.ok_or_else(|| entry.locate(Error::new(Code::NotANumber)))?, digits))
        })
    }

    pub(crate) fn section(&self, key: &'static str) -> Result<String, Error> {
        self.exercise.one(key).map_or(Ok(String::new()), |entry| self.fill(entry, &entry.text))
    }

    /// One right answer, as a student would type it. For a choice it is its number, from 1.
    pub fn right_answer(&self) -> Result<String, Error> {
        match self.exercise.kind {
            Kind::Number => Ok(self.exercise.tolerance()?.write(self.number()?)),
            Kind::Choice => Ok((self.right_choice()? + 1).to_string()),
            Kind::Model => Ok(self.given_model()),
            _ => self.section("example"),
        }
    }

    /// A number's right value.
    pub(crate) fn number(&self) -> Result<f64, Error> {
        let entry = self.exercise.need("answer")?;
        let value = Some(self.value_of(entry, &entry.text)?).filter(|value| value.is_finite());
        value.ok_or_else(|| entry.locate(Error::new(Code::NotANumber)))
    }

    pub(crate) fn right_choice(&self) -> Result<usize, Error> {
        let truths = self
            .exercise
            .all("choice")
            .map(|entry| self.value_of(entry, &entry.argument))
            .collect::<Result<Vec<_>, _>>()?;
        match (0..truths.len()).filter(|&i| truths[i] == 1.0).collect::<Vec<_>>()[..] {
            [only] => Ok(only),
            _ => Err(self.exercise.need("choice")?.locate(Error::new(Code::NotOneChoice))),
        }
    }

    /// A formula about the run that the right answer gives.
    pub fn measure(&self, formula: &str) -> Result<f64, Error> {
        let lines = if self.exercise.kind == Kind::Design { self.right_answer()? } else { String::new() };
        Model::new(&format!("{lines}\n{}", self.source))?
            .simulate(&self.options(&[]))?
            .measure(formula, &self.constants)
    }
}
