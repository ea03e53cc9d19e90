//! A variant as a page shows it: every text with its numbers filled in.

use epilab_core::{Error, editing};
use serde::Serialize;

use crate::number::write_number;
use crate::tolerance::{Precision, Tolerance};
use crate::{Kind, Variant};

/// A variant's question, hints, solution and figure, with its numbers filled in. Serialise it to read it.
#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(type_prefix = "_"))]
#[serde(rename_all = "camelCase")]
pub struct Sheet {
    question: String,
    hints: Vec<String>,
    solution: String,
    choices: Vec<String>,
    limits: Vec<String>,
    /// What the answer's box holds at first.
    start: String,
    right_answer: String,
    /// For a number: the right value first, then each typical mistake's.
    values: Vec<ExpectedNumber>,
    /// `share`, `percent`, `none`, a unit such as `days` or `per-day`, or else the author's own words.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    unit: Option<String>,
    /// For a number: how it may be rounded.
    #[cfg_attr(feature = "typescript", tsify(optional))]
    precision: Option<Precision>,
    /// The model with the given values written in. Secret ones are not.
    model: String,
    until: f64,
    uses: Vec<String>,
    curves: Vec<String>,
    sliders: Vec<String>,
    readouts: Vec<String>,
}

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(type_prefix = "_"))]
struct ExpectedNumber {
    value: f64,
    tolerance: f64,
    /// The least answer that counts as this value. With a one-sided tolerance, one bound is the value itself.
    low: f64,
    /// The greatest such answer.
    high: f64,
    reply: String,
}

impl ExpectedNumber {
    fn new(value: f64, tolerance: Tolerance, reply: String) -> Self {
        let (low, high) = tolerance.bounds(value);
        Self { value, tolerance: tolerance.width(value), low, high, reply }
    }
}

impl Sheet {
    fn of(variant: &Variant) -> Result<Self, Error> {
        let exercise = variant.exercise;
        let each = |key| exercise.all(key).map(|entry| variant.fill(entry, &entry.text)).collect::<Result<Vec<_>, _>>();
        let list = |key| exercise.list(key).into_iter().map(str::to_owned).collect();
        let mut values = Vec::new();
        let mut precision = None;
        if exercise.kind == Kind::Number {
            let tolerance = exercise.tolerance()?;
            precision = Some(tolerance.precision());
            values.push(ExpectedNumber::new(variant.number()?, tolerance, String::new()));
            for mistake in exercise.all("mistake") {
                let value = variant.value_of(mistake, &mistake.argument)?;
                values.push(ExpectedNumber::new(
                    value,
                    tolerance.on_both_sides(),
                    variant.fill(mistake, &mistake.text)?,
                ));
            }
        }
        Ok(Self {
            question: variant.section("question")?,
            hints: each("hint")?,
            solution: variant.section("solution")?,
            choices: each("choice")?.iter().map(|text| text.lines().next().unwrap_or_default().to_owned()).collect(),
            limits: each("limit")?,
            start: variant.section("start")?,
            right_answer: variant.right_answer()?,
            values,
            unit: exercise.unit(),
            precision,
            model: if exercise.kind == Kind::Model { String::new() } else { variant.given_model() },
            until: exercise.until,
            uses: list("uses"),
            curves: list("curves"),
            sliders: list("sliders"),
            readouts: list("readouts"),
        })
    }
}

impl Variant<'_> {
    /// Everything that a page needs in order to show this variant. It includes the right answer.
    pub fn sheet(&self) -> Result<Sheet, Error> {
        Sheet::of(self)
    }

    pub(crate) fn given_model(&self) -> String {
        let is_given = |name: &str| self.exercise.all("vary").any(|entry| entry.argument == name);
        let given = self.params.iter().filter(|(name, _)| is_given(name));
        let values: Vec<_> = given.map(|(name, value)| (name.clone(), write_number(*value, 12))).collect();
        editing::with_values(&self.source, &values).trim().to_owned()
    }
}
