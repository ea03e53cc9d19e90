//! Marking. Each kind first reads the answer, and only then judges it: what cannot be read is not wrong.
//!
//! An `Err` here is a fault of the exercise. A fault of the answer is a [`Mark`].

use epilab_core::syntax::{Statement, parse_expression};
use epilab_core::{Code, Error, Model, editing, work};
use serde::Serialize;

use crate::exercise::Entry;
use crate::variant::Values;
use crate::{Kind, Variant, read_number, seed};

pub const MAX_ANSWER_CHARS: usize = 4000;
/// Random settings at which a formula or a model must agree with the exercise's own.
const TEST_POINTS: usize = 5;
const TEST_INTERVALS: u32 = 16;

/// The verdict on an answer.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(type_prefix = "_Mark"))]
#[serde(rename_all = "lowercase")]
pub enum Status {
    /// Nothing was typed, or the starting text was left unchanged.
    Empty,
    /// The answer could not be read, so it was not judged.
    Unreadable,
    /// The answer was read, and is wrong.
    Wrong,
    /// The answer is right.
    Right,
    /// For the teacher to judge.
    Unmarked,
}

/// The verdict on an answer, with feedback for the student.
#[derive(Clone, Debug)]
pub struct Mark {
    /// The verdict.
    pub status: Status,
    /// The exercise's reply to a typical mistake, or to a choice.
    pub reply: Option<String>,
    /// Why the answer could not be read or run, or how a model differs.
    pub problem: Option<Error>,
    /// Whether a design keeps each limit.
    pub limits: Vec<bool>,
}

impl Mark {
    fn of(status: Status) -> Self {
        Self { status, reply: None, problem: None, limits: Vec::new() }
    }

    fn with(status: Status, mut problem: Error) -> Self {
        problem.run = None;
        Self { problem: Some(problem), ..Self::of(status) }
    }
}

impl Variant<'_> {
    /// Marks an answer. `language` is the one that the student typed in, as for [`read_number`].
    ///
    /// An unreadable or wrong answer gives a [`Mark`]. An error means that the exercise itself is at fault.
    pub fn mark(&self, answer: &str, language: &str) -> Result<Mark, Error> {
        let is_untouched =
            matches!(self.exercise.kind, Kind::Design | Kind::Model) && answer.trim() == self.section("start")?.trim();
        if answer.trim().is_empty() || is_untouched {
            return Ok(Mark::of(Status::Empty));
        } else if answer.chars().count() > MAX_ANSWER_CHARS {
            return Ok(Mark::with(
                Status::Unreadable,
                Error::new(Code::AnswerTooLong).number("limit", MAX_ANSWER_CHARS as f64),
            ));
        }
        let mark = match self.exercise.kind {
            Kind::Number => self.mark_number(answer, language),
            Kind::Choice => self.mark_choice(answer),
            Kind::Formula => self.mark_formula(answer),
            Kind::Design => self.mark_design(answer),
            Kind::Model => self.mark_model(answer),
            Kind::Explanation => Ok(Mark::of(Status::Unmarked)),
        };
        // A run that was cut short by the limit of work says nothing about the answer.
        work::check()?;
        mark
    }

    /// Right, or else wrong with the reply to the first typical mistake that `is_like` the answer.
    fn judge(&self, is_right: bool, is_like: impl Fn(&Entry) -> Result<bool, Error>) -> Result<Mark, Error> {
        if is_right {
            return Ok(Mark::of(Status::Right));
        }
        for mistake in self.exercise.all("mistake") {
            if is_like(mistake)? {
                return Ok(Mark { reply: Some(self.fill(mistake, &mistake.text)?), ..Mark::of(Status::Wrong) });
            }
        }
        Ok(Mark::of(Status::Wrong))
    }

    fn mark_number(&self, answer: &str, language: &str) -> Result<Mark, Error> {
        let given = match read_number(answer, language) {
            Ok(given) => given,
            Err(problem) => return Ok(Mark::with(Status::Unreadable, problem)),
        };
        let is_near =
            |value: f64| Ok::<_, Error>((given - value).abs() <= self.tolerance(value, 0.02)? + 1e-12 * value.abs());
        self.judge(is_near(self.number()?.0)?, |mistake| is_near(self.value_of(mistake, &mistake.argument)?))
    }

    fn mark_choice(&self, answer: &str) -> Result<Mark, Error> {
        let index = answer.trim().parse::<usize>().ok().and_then(|number| number.checked_sub(1));
        let Some(choice) = index.and_then(|index| self.exercise.all("choice").nth(index)) else {
            return Ok(Mark::with(Status::Unreadable, Error::new(Code::UnreadableNumber)));
        };
        let reply = choice.text.split_once('\n').map(|(_, reply)| self.fill(choice, reply)).transpose()?;
        Ok(Mark { reply, ..Mark::of(if index == Some(self.right_choice()?) { Status::Right } else { Status::Wrong }) })
    }

    /// Values of the `uses` parameters, away from the ends of their ranges.
    fn points(&self) -> Result<Vec<Values>, Error> {
        let value = |name: &str, point: usize| {
            let range = self.model.params().iter().find(|param| param.name == name).and_then(|param| param.range);
            let (low, high) = range.ok_or(self.exercise.need("uses")?.bad_value())?;
            Ok((name.to_owned(), low + (high - low) * (0.1 + 0.8 * seed::share(self.seed, name, 1000 + point))))
        };
        (0..TEST_POINTS)
            .map(|point| self.exercise.list("uses").into_iter().map(|name| value(name, point)).collect())
            .collect()
    }

    fn mark_formula(&self, answer: &str) -> Result<Mark, Error> {
        let points = self.points()?;
        let given = match evaluate_formula(answer, &points) {
            Ok(given) => given,
            Err(mut problem) => {
                problem.span = None;
                return Ok(Mark::with(Status::Unreadable, problem));
            }
        };
        let agrees = |entry: &Entry, formula: &str| {
            points.iter().zip(&given).try_fold(true, |all, (point, given)| {
                let value = self.value_at(entry, formula, point.clone())?;
                Ok(all && (given - value).abs() <= self.tolerance(value, 0.002)? + 1e-12)
            })
        };
        let right = self.exercise.need("answer")?;
        self.judge(agrees(right, &right.text)?, |mistake| agrees(mistake, &mistake.argument))
    }

    fn mark_design(&self, answer: &str) -> Result<Mark, Error> {
        let lines = answer.trim_end().replace("\r\n", "\n").replace(['\r', '\u{2028}'], "\n");
        let unreadable = |mut problem: Error| {
            problem.span = problem.span.filter(|span| span.line as usize <= lines.lines().count());
            if problem.span.is_none() {
                problem.fix = None;
                problem.choices.clear();
            }
            Ok(Mark::with(Status::Unreadable, problem))
        };
        let model = match Model::new(&format!("{lines}\n{}", self.source)) {
            Ok(model) => model,
            Err(problem) => return unreadable(problem),
        };
        // A flow or a stop of one's own would meet any limits.
        let binding = |model: &Model| {
            let is_free = |statement: &&Statement| {
                matches!(statement, Statement::Param { .. } | Statement::Let { .. } | Statement::Switch { .. })
            };
            model.statements().len() - model.statements().iter().filter(is_free).count()
        };
        if binding(&model) > binding(&self.model) || self.takes_over_a_word(&lines) {
            return unreadable(Error::new(Code::NotInDesign));
        }
        let run = match model.simulate(&self.options(&[])) {
            Ok(run) => run,
            Err(problem) => return Ok(Mark { status: Status::Wrong, ..unreadable(problem)? }),
        };
        // A formula fails here only if the answer has made a name into something else.
        let holds = |entry: &Entry| run.measure(&entry.argument, &self.constants).is_ok_and(|truth| truth == 1.0);
        let limits: Vec<bool> = self.exercise.all("limit").map(holds).collect();
        Ok(Mark { limits: limits.clone(), ..self.judge(!limits.contains(&false), |mistake| Ok(holds(mistake)))? })
    }

    /// Whether an answer defines a word such as `βSI` or `e`, which the given model uses without defining it.
    fn takes_over_a_word(&self, answer: &str) -> bool {
        let model = &self.model;
        let params = model.params().iter().map(|param| param.name.as_str());
        let given: Vec<&str> = params.chain(model.states()).chain(model.lets()).chain(model.switches()).collect();
        let mut added = editing::declarations(answer);
        added.retain(|declared| !given.contains(&declared.name.as_str()));
        // The `β` of `βSI` may stand for `beta`.
        let takes = |name: &str, word: &str| word == name || (!name.is_ascii() && word.contains(name));
        let mut undefined = editing::words(&self.source).filter(|word| !given.contains(&word.as_str()));
        undefined.any(|word| added.iter().any(|declared| takes(&declared.name, &word)))
    }

    /// The `curves` of a model, one after another, at each random setting.
    fn behaviour(&self, text: &str) -> Result<Vec<Vec<f64>>, Error> {
        let model = Model::new(text)?;
        let mut curves = Vec::new();
        let times: Vec<f64> =
            (0..=TEST_INTERVALS).map(|i| self.exercise.until * f64::from(i) / f64::from(TEST_INTERVALS)).collect();
        for point in self.points()? {
            let options = point
                .iter()
                .fold(epilab_core::Options::default(), |options, (name, value)| options.param(name, *value));
            let run = model.simulate(&options.times(times.clone()).stop(false))?;
            for name in self.exercise.list("curves") {
                curves.push(
                    run.get(name).ok_or_else(|| Error::new(Code::UnknownName).text("name", name))?.values.clone(),
                );
            }
        }
        Ok(curves)
    }

    /// `[mistake OLD => NEW]` is the exercise's model with that replacement.
    pub(crate) fn mistaken_model(&self, mistake: &Entry) -> Result<String, Error> {
        let argument = self.fill(mistake, &mistake.argument)?;
        let model = self.given_model();
        let change = argument.split_once("=>").filter(|(old, _)| model.contains(old.trim()));
        change.map(|(old, new)| model.replace(old.trim(), new.trim())).ok_or_else(|| mistake.bad_value())
    }

    fn mark_model(&self, answer: &str) -> Result<Mark, Error> {
        let right = self.behaviour(&self.given_model()).map_err(|error| {
            self.exercise.need("curves").map_or_else(|missing| missing, |entry| entry.locate(error))
        })?;
        let given = match self.behaviour(answer) {
            Ok(given) => given,
            Err(problem) => {
                return Ok(Mark::with(if problem.run.is_some() { Status::Wrong } else { Status::Unreadable }, problem));
            }
        };
        let first_difference = |other: &[Vec<f64>]| {
            given.iter().zip(other).position(|(given, other)| {
                let size = other.iter().fold(0.0, |size: f64, value| size.max(value.abs()));
                given.iter().zip(other).any(|(given, other)| (given - other).abs() > 1e-3 * size)
            })
        };
        let names = self.exercise.list("curves");
        let difference = first_difference(&right);
        let is_like = |mistake: &Entry| {
            Ok(first_difference(
                &self.behaviour(&self.mistaken_model(mistake)?).map_err(|error| mistake.locate(error))?,
            )
            .is_none())
        };
        let problem = difference.map(|index| Error::new(Code::ModelDiffers).text("name", names[index % names.len()]));
        Ok(Mark { problem, ..self.judge(difference.is_none(), is_like)? })
    }
}

/// A student's formula at each point. It becomes a `let` of a model, where functions such as `r0()` do not exist.
fn evaluate_formula(answer: &str, points: &[Values]) -> Result<Vec<f64>, Error> {
    let named = answer.split_once('=').filter(|(name, _)| name.trim().chars().all(|c| c.is_alphanumeric() || c == '_'));
    let formula = named.map_or(answer, |(_, formula)| formula).replace(['\n', '\r', '\u{2028}'], " ");
    parse_expression(&formula)?;
    let declare = |(name, _): &(String, f64)| {
        let letter = epilab_core::syntax::GREEK.iter().find(|entry| entry.0 == name);
        format!("param {name} = 0\n{}", letter.map_or(String::new(), |entry| format!("let {} = {name}\n", entry.1)))
    };
    let model = Model::new(&format!(
        "{}state _0 = 0\nlet _answer = {formula}",
        points[0].iter().map(declare).collect::<String>()
    ))?;
    let at = |point: &Values| Ok(model.tabulate(point, &[])?.values.pop().map_or(f64::NAN, |column| column.1[0]));
    points.iter().map(at).collect()
}
