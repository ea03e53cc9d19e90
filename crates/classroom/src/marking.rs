//! Marking. Each kind first reads the answer, and only then judges it: what cannot be read is not wrong.
//!
//! An `Err` here is a fault of the exercise. A fault of the answer is a [`Mark`].

use epilab_core::{Code, Error, work};
use serde::Serialize;

use crate::exercise::Entry;
use crate::reading::check_length;
use crate::tolerance::Tolerance;
use crate::variant::Values;
use crate::{Kind, Variant, seed};

/// Random settings at which a formula or a model must agree with the exercise's own.
const TEST_POINTS: usize = 5;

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
    /// Whether a model gets each of the exercise's curves right.
    pub curves: Vec<bool>,
    /// From 0 to 1: 1 for a right answer, and for a wrong design or model the part of it that is right.
    pub share: f64,
    /// Whether a wrong number or formula is so close that rounding may be its only fault.
    pub is_near: bool,
}

impl Mark {
    fn of(status: Status) -> Self {
        let share = if status == Status::Right { 1.0 } else { 0.0 };
        Self { status, reply: None, problem: None, limits: Vec::new(), curves: Vec::new(), share, is_near: false }
    }

    /// A typical mistake is no near miss, however close it comes.
    fn near_if(self, is_close: bool) -> Self {
        Self { is_near: is_close && self.status == Status::Wrong && self.reply.is_none(), ..self }
    }

    pub(crate) fn with(status: Status, mut problem: Error) -> Self {
        problem.run = None;
        Self { problem: Some(problem), ..Self::of(status) }
    }
}

impl Variant<'_> {
    /// Marks an answer. `language` is the one that the student typed in, as for [`read_number`](crate::read_number).
    ///
    /// An unreadable or wrong answer gives a [`Mark`]. An error means that the exercise itself is at fault.
    pub fn mark(&self, answer: &str, language: &str) -> Result<Mark, Error> {
        if answer.trim().is_empty() || self.is_untouched(answer)? {
            return Ok(Mark::of(Status::Empty));
        } else if let Err(problem) = check_length(answer) {
            return Ok(Mark::with(Status::Unreadable, problem));
        }
        let mark = match self.exercise.kind {
            Kind::Number => self.mark_number(answer, language),
            Kind::Choice => self.mark_choice(answer),
            Kind::Formula => self.mark_formula(answer, language),
            Kind::Design => self.mark_design(answer),
            Kind::Model => self.mark_model(answer),
            Kind::Explanation => Ok(Mark::of(Status::Unmarked)),
        };
        // A run that was cut short by the limit of work says nothing about the answer.
        work::check()?;
        mark
    }

    pub(crate) fn is_untouched(&self, answer: &str) -> Result<bool, Error> {
        Ok(matches!(self.exercise.kind, Kind::Design | Kind::Model) && answer.trim() == self.section("start")?.trim())
    }

    /// Right, or else wrong with the reply to the first typical mistake that `is_like` the answer.
    pub(crate) fn judge(&self, is_right: bool, is_like: impl Fn(&Entry) -> Result<bool, Error>) -> Result<Mark, Error> {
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
        let number = match self.exercise.read_number(answer, language) {
            Ok(number) => number,
            Err(fault) => return Ok(Mark::with(Status::Unreadable, fault.problem)),
        };
        let tolerance = self.exercise.tolerance()?;
        let right = self.number()?;
        let in_percent = 100.0 * number.value;
        let is_closer = (in_percent - right).abs() < (number.value - right).abs();
        let given = if number.may_be_in_percent && is_closer { in_percent } else { number.value };
        let is_like =
            |mistake: &Entry| Ok(tolerance.on_both_sides().accepts(self.value_of(mistake, &mistake.argument)?, given));
        Ok(self.judge(tolerance.accepts(right, given), is_like)?.near_if(tolerance.is_near(right, given)))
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
    pub(crate) fn points(&self) -> Result<Vec<Values>, Error> {
        let value = |name: &str, point: usize| {
            let range = self.model.params().iter().find(|param| param.name == name).and_then(|param| param.range);
            let (low, high) = range.ok_or(self.exercise.need("uses")?.bad_value())?;
            Ok((name.to_owned(), low + (high - low) * (0.1 + 0.8 * seed::share(self.seed, name, 1000 + point))))
        };
        (0..TEST_POINTS)
            .map(|point| self.exercise.list("uses").into_iter().map(|name| value(name, point)).collect())
            .collect()
    }

    fn mark_formula(&self, answer: &str, language: &str) -> Result<Mark, Error> {
        let points = self.points()?;
        let formula = match self.exercise.read_formula(answer, language) {
            Ok(formula) => formula,
            Err(fault) => return Ok(Mark::with(Status::Unreadable, fault.problem)),
        };
        let tolerance = self.exercise.tolerance()?;
        let given: Vec<f64> = points.iter().map(|point| formula.value_at(point)).collect();
        let agrees = |entry: &Entry, formula: &str, test: fn(Tolerance, f64, f64) -> bool| {
            points.iter().zip(&given).try_fold(true, |all, (point, given)| {
                Ok(all && test(tolerance, self.value_at(entry, formula, point.clone())?, *given))
            })
        };
        let right = self.exercise.need("answer")?;
        let is_right = agrees(right, &right.text, Tolerance::accepts)?;
        // `t` counts as 0, and an answer that is right in spite of it has always been accepted.
        if let (false, Err(problem)) = (is_right, formula.check_names(&self.exercise.list("uses"))) {
            return Ok(Mark::with(Status::Unreadable, problem));
        }
        let mark = self.judge(is_right, |mistake| agrees(mistake, &mistake.argument, Tolerance::accepts))?;
        Ok(mark.near_if(agrees(right, &right.text, Tolerance::is_near)?))
    }
}

/// The part of the points for an answer that gets only some limits or curves right. One that is also right in any of
/// the `effortless` answers earns nothing, but counts against an answer that gets it wrong.
pub(crate) fn earned_share(are_right: &[bool], effortless: &[Vec<bool>]) -> f64 {
    let is_earned = |&i: &usize| are_right[i] && !effortless.iter().any(|other| other[i]);
    let earned = (0..are_right.len()).filter(is_earned).count();
    let missed = are_right.iter().filter(|is_right| !**is_right).count();
    earned as f64 / (earned + missed) as f64
}
