//! An exercise tests itself: its own right answer must pass, and its typical mistakes must not.

use epilab_core::{Code, Error, Model};

use crate::exercise::Entry;
use crate::number::write_number;
use crate::repair::is_sign;
use crate::{Kind, Status, Variant};

/// A smaller answer is likelier to be the error of a computation whose true result is 0.
const ALMOST_ZERO: f64 = 1e-9;

impl Variant<'_> {
    /// Tests that this variant is a fair question: it can be shown, its own answer is marked right, and its typical
    /// mistakes are marked wrong. Returns the first fault.
    pub fn check(&self) -> Result<(), Error> {
        let exercise = self.exercise;
        self.sheet()?;
        self.check_figure()?;
        if exercise.kind == Kind::Explanation {
            return Ok(());
        }
        if exercise.kind == Kind::Number {
            self.check_number()?;
        }
        let mark = self.mark(&self.right_answer()?, "en")?;
        if mark.status != Status::Right {
            let entry = exercise.one("example").or(exercise.one("tolerance")).map_or(exercise.need("kind"), Ok)?;
            return Err(entry.locate(mark.problem.unwrap_or(Error::new(Code::ExampleFails))));
        }
        // The comment makes the starting text count as an answer.
        if let Some(start) = exercise.one("start")
            && self.mark(&format!("{}\n#", self.section("start")?), "en")?.status == Status::Right
        {
            return Err(start.locate(Error::new(Code::WrongAnswerPasses)));
        }
        for mistake in exercise.all("mistake") {
            self.fill(mistake, &mistake.text)?;
            let Some(answer) = self.mistaken_answer(mistake)? else { continue };
            let mark = self.mark(&answer, "en")?;
            if mark.status != Status::Wrong {
                return Err(mistake.locate(mark.problem.unwrap_or(Error::new(Code::WrongAnswerPasses))));
            }
        }
        Ok(())
    }

    /// Each typical mistake as a student would type it. A design's mistakes are conditions, so it has none.
    pub fn mistaken_answers(&self) -> Result<Vec<String>, Error> {
        self.exercise.all("mistake").filter_map(|mistake| self.mistaken_answer(mistake).transpose()).collect()
    }

    fn mistaken_answer(&self, mistake: &Entry) -> Result<Option<String>, Error> {
        let exercise = self.exercise;
        Ok(match exercise.kind {
            Kind::Number => Some(write_number(self.value_of(mistake, &mistake.argument)?, 12)),
            Kind::Formula => {
                let fixed = self.values().filter(|value| !exercise.list("uses").contains(&value.0.as_str()));
                Some(fixed.fold(mistake.argument.clone(), |text, (name, value)| with_value(&text, name, *value)))
            }
            Kind::Model => Some(self.mistaken_model(mistake)?),
            _ => self.value_of(mistake, &mistake.argument).map(|_| None)?,
        })
    }

    fn check_number(&self) -> Result<(), Error> {
        let exercise = self.exercise;
        let value = self.number()?;
        if exercise.tolerance()?.is_relative && value != 0.0 && value.abs() < ALMOST_ZERO {
            return Err(exercise.need("answer")?.locate(Error::new(Code::AlmostZero)));
        }
        // Every student with the right answer would be told that it cannot be one.
        match exercise.read_number(&self.right_answer()?, "en").ok().and_then(|number| number.doubt) {
            Some(doubt) => Err(exercise.need("unit")?.locate(doubt.problem)),
            None => Ok(()),
        }
    }

    fn check_figure(&self) -> Result<(), Error> {
        let exercise = self.exercise;
        for (key, wrap) in [("curves", "final"), ("sliders", "abs"), ("readouts", "abs")] {
            for item in exercise.list(key) {
                self.value_at(exercise.need(key)?, &format!("{wrap}({item})"), Vec::new())?;
            }
        }
        // A given value must lie in its parameter's range, or the figure's model would not compile.
        let start = if exercise.kind == Kind::Design { self.section("start")? } else { String::new() };
        let figure = Model::new(&format!("{start}\n{}", self.given_model()));
        figure.map(drop).map_err(|error| exercise.one("vary").map_or(error.clone(), |entry| entry.locate(error)))
    }
}

/// The formula with one name replaced by its value.
fn with_value(formula: &str, name: &str, value: f64) -> String {
    let replace = |piece: &str| match piece.strip_prefix(name) {
        Some(rest) if rest.chars().all(is_sign) => format!("({value}){rest}"),
        _ => piece.to_owned(),
    };
    formula.split_inclusive(is_sign).map(replace).collect()
}
