//! How an answer was read. Nothing here looks at the right answer, so a reading may be shown while marks are hidden.

use epilab_core::syntax::{Expr, Statement};
use epilab_core::{Code, Error};
use epilab_notation::{typeset_equations, typeset_member, typeset_tree};
use serde::Serialize;

use crate::number::write_number;
use crate::one_line::{Fault, Number};
use crate::repair::Compiled;
use crate::{Exercise, Kind, Variant};

const MAX_ANSWER_CHARS: usize = 4000;

/// Whether an answer can be marked as its author meant it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(type_prefix = "_"))]
#[serde(rename_all = "lowercase")]
pub enum Legibility {
    /// Nothing was typed, or the starting text was left unchanged.
    Empty,
    /// It cannot be read.
    Unreadable,
    /// It is read and marked, but is hardly what was meant: a share of 27.4, say.
    Doubtful,
    /// It is read.
    Read,
}

/// An answer as it was understood.
#[derive(Clone, Debug)]
pub struct Reading {
    /// Whether it could be read.
    pub legibility: Legibility,
    /// What it was read as.
    pub lines: Vec<ReadLine>,
    /// A design or a model in the model language, after any repairs. Empty for the other kinds.
    pub text: String,
    /// Why it is unreadable or doubtful.
    pub problem: Option<Error>,
    /// Whole answers that may have been meant.
    pub suggestions: Vec<String>,
}

/// A number, a formula, an equation, or one condition of a switch.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(type_prefix = "_"))]
pub struct ReadLine {
    /// What the condition does to its switch.
    #[cfg_attr(feature = "typescript", tsify(optional, type = "\"on\" | \"once\" | \"off\""))]
    pub action: Option<&'static str>,
    /// The switch's name. Empty for any other line.
    pub name: String,
    /// MathML, in pieces between which the line may break.
    pub pieces: Vec<String>,
}

impl ReadLine {
    fn of(pieces: Vec<String>) -> Self {
        Self { action: None, name: String::new(), pieces }
    }
}

impl Reading {
    fn of(legibility: Legibility, lines: Vec<ReadLine>) -> Self {
        Self { legibility, lines, text: String::new(), problem: None, suggestions: Vec::new() }
    }

    fn unreadable(problem: Error) -> Self {
        Self { problem: Some(problem), ..Self::of(Legibility::Unreadable, Vec::new()) }
    }

    fn with(self, Fault { problem, suggestions }: Fault) -> Self {
        Self { problem: Some(problem), suggestions, ..self }
    }
}

pub(crate) fn check_length(answer: &str) -> Result<(), Error> {
    if answer.chars().count() > MAX_ANSWER_CHARS {
        return Err(Error::new(Code::AnswerTooLong).number("limit", MAX_ANSWER_CHARS as f64));
    }
    Ok(())
}

impl Exercise {
    /// Reads an answer as [`Variant::mark`] does, without judging it. `student` is as for [`Exercise::variant`].
    ///
    /// Only a design or a model needs its variant, so the other kinds run nothing. An error is a fault of the exercise.
    pub fn read(&self, assignment: &str, student: &str, answer: &str, language: &str) -> Result<Reading, Error> {
        if answer.trim().is_empty() {
            return Ok(Reading::of(Legibility::Empty, Vec::new()));
        } else if let Err(problem) = check_length(answer) {
            return Ok(Reading::unreadable(problem));
        }
        let reading = match self.kind {
            Kind::Number => self.read_number(answer, language).map(|number| self.typeset_number(number)),
            Kind::Formula => self.read_formula(answer, language).and_then(|formula| {
                formula.check_names(&self.list("uses"))?;
                let pieces = formula.expression().map(typeset_tree).into_iter().collect();
                Ok(Reading::of(Legibility::Read, vec![ReadLine::of(pieces)]))
            }),
            Kind::Design | Kind::Model => return self.variant(assignment, student)?.read_lines(answer),
            Kind::Choice | Kind::Explanation => Ok(Reading::of(Legibility::Read, Vec::new())),
        };
        Ok(reading.unwrap_or_else(|fault| Reading::of(Legibility::Unreadable, Vec::new()).with(*fault)))
    }

    fn typeset_number(&self, number: Number) -> Reading {
        const PER_CENT: &str = "<mtext>\u{a0}%</mtext>";
        let Number { value, formula, has_percent_sign, may_be_in_percent, doubt } = number;
        let is_in_percent = may_be_in_percent || self.unit().as_deref() == Some("percent");
        let value = if may_be_in_percent { 100.0 * value } else { value };
        let digits = if formula.is_some() { 6 } else { 12 };
        let result = number_markup(value, digits) + if is_in_percent { PER_CENT } else { "" };
        let working = match formula.as_ref().and_then(|formula| formula.expression()).map(typeset_tree) {
            None if has_percent_sign && !is_in_percent => Some(number_markup(100.0 * value, digits) + PER_CENT),
            working => working.filter(|working| *working != result),
        };
        let sign = if write_number(value, digits) == write_number(value, 12) { '=' } else { '≈' };
        let pieces = match working {
            Some(working) => vec![working, format!("<mo form=\"infix\">{sign}</mo>{result}")],
            None => vec![result],
        };
        let lines = vec![ReadLine::of(pieces)];
        match doubt {
            Some(doubt) => Reading::of(Legibility::Doubtful, lines).with(*doubt),
            None => Reading::of(Legibility::Read, lines),
        }
    }
}

/// A formula's numbers are cut to six digits, but an answer keeps all that were typed.
fn number_markup(value: f64, digits: usize) -> String {
    let text = write_number(value, digits).replace('-', "−");
    match text.split_once('e') {
        Some((mantissa, power)) => format!("<mn>{mantissa}</mn><mo>·</mo><msup><mn>10</mn><mn>{power}</mn></msup>"),
        None => format!("<mn>{text}</mn>"),
    }
}

impl Variant<'_> {
    fn read_lines(&self, answer: &str) -> Result<Reading, Error> {
        if self.is_untouched(answer)? {
            return Ok(Reading::of(Legibility::Empty, Vec::new()));
        }
        let is_design = self.exercise.kind == Kind::Design;
        Ok(match if is_design { self.read_design(answer) } else { self.read_model(answer) } {
            Err(problem) => Reading::unreadable(problem),
            Ok(compiled) => {
                let lines = if is_design {
                    own_lines(&compiled)
                } else {
                    typeset_equations(&compiled.model).into_iter().map(ReadLine::of).collect()
                };
                Reading { text: compiled.text, ..Reading::of(Legibility::Read, lines) }
            }
        })
    }
}

/// The statements that a design adds. They come first in its model.
fn own_lines(design: &Compiled) -> Vec<ReadLine> {
    let line_count = design.text.lines().count() as u32;
    let mut lines = Vec::new();
    for statement in design.model.written_statements() {
        match statement {
            Statement::Param { name, value, .. } | Statement::Let { name, value } if name.span.line <= line_count => {
                let equation = format!("{}<mo>=</mo>{}", typeset_member(name), typeset_tree(value));
                lines.push(ReadLine::of(vec![equation]));
            }
            Statement::Switch { name, once, on, off } if name.span.line <= line_count => {
                let line = |action, condition: &Expr| ReadLine {
                    action: Some(action),
                    name: name.text.clone(),
                    pieces: vec![typeset_tree(condition)],
                };
                lines.push(line(if *once { "once" } else { "on" }, on));
                lines.extend(off.iter().map(|off| line("off", off)));
            }
            _ => {}
        }
    }
    lines
}
