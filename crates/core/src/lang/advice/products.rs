//! Factors with no sign between them, where they can be read in two ways.

use crate::ast::NameKind;
use crate::lang::cursor::Cursor;
use crate::lang::declared::Role;
use crate::{Code, Error};

impl Cursor<'_> {
    /// Passes over the factors that follow with no sign.
    pub fn skip_factors(&mut self) -> Result<(), Error> {
        while self.is_at_factor() {
            self.factor()?;
        }
        Ok(())
    }

    /// For `1/2x`, at the `x`.
    #[inline(never)]
    pub fn unclear_quotient(&mut self, start: usize, divisor: usize) -> Error {
        let factors = self.position;
        if let Err(error) = self.skip_factors() {
            return error;
        }
        let end = self.position;
        let below = format!("{}/({})", self.source(start..divisor - 1), self.source(divisor..end));
        let beside = format!("({}) {}", self.source(start..factors), self.source(factors..end));
        self.offer(Code::TwoReadings, start..end, vec![below, beside])
    }

    /// At a factor after a power. `x^2 y` and `x^2y` are clear, but `e^-k t` and `2^kt` are not.
    #[inline(never)]
    pub fn check_exponent_end(&mut self, start: usize, exponent: usize, is_exponential: bool) -> Result<(), Error> {
        let factors = self.position;
        let is_superscript = self.before(exponent).span == self.at(exponent).span;
        let is_numeral = self.previous().is_number();
        let is_tight = self.previous().touches(self.peek());
        let is_unclear = is_exponential
            || (is_tight && (!is_numeral || self.at(start).is_number()))
            || (self.at(exponent).text == "-" && !is_numeral);
        if !is_unclear || is_superscript || self.at(exponent).text == "(" {
            return Ok(());
        }
        self.skip_factors()?;
        let end = self.position;
        let base = self.source(start..exponent);
        let raised = format!("{base}({})", self.source(exponent..end));
        let beside = format!("{base}({}) {}", self.source(exponent..factors), self.source(factors..end));
        Err(self.offer(Code::TwoReadings, start..end, vec![raised, beside]))
    }

    /// Just after the name at `index`: refuses a bracket that may hold a time or an index.
    pub fn check_bracket_after_name(&self, index: usize) -> Result<(), Error> {
        let name = self.at(index);
        let inside = self.ahead(1);
        let is_alone = self.ahead(2).is_any(&[")", "]"]);
        let whole = || index..self.closing(self.position).map_or(self.end(), |close| close + 1);
        let meaning = self.meaning(&name.text);
        let kind = meaning.map(|meaning| meaning.kind);
        if self.peek().text == "[" {
            let is_sum = kind == Some(NameKind::Param) && !is_alone && !self.ahead(2).is_any(&[",", ":"]);
            let is_step = inside.text == "t" || self.ahead(2).is_any(&["+", "-"]) && self.is_unknown(inside);
            if is_step || (name.touches(self.peek()) && !is_sum) {
                return Err(if is_step { self.unsupported("steps", whole()) } else { self.misplaced_list(whole()) });
            }
        }
        let Some(meaning) = meaning.filter(|_| self.peek().text == "(") else { return Ok(()) };
        let product = || format!("{} * {}", self.source(index..self.position), self.source(self.position..whole().end));
        let is_numbered = inside.is_number() && is_alone;
        Err(match meaning.kind {
            _ if meaning.role == Role::Group && self.position == index + 1 => self.round_indices(whole()),
            NameKind::Param if is_numbered || (inside.text == "t" && is_alone) => {
                self.offer(Code::TwoReadings, whole(), vec![self.source(index..self.position), product()])
            }
            NameKind::Param => return Ok(()),
            _ if is_numbered && inside.text == "0" => self.unsupported("start", whole()).text("name", &name.text),
            _ if is_numbered => self.unsupported("moment", whole()),
            _ if inside.text == "t" => self.offer(Code::BadDelay, whole(), vec![product()]).text("what", "switch"),
            _ if meaning.role == Role::OfTime && name.touches(self.peek()) => {
                self.suggest("own-function", whole(), vec![product()])
            }
            _ => return Ok(()),
        })
    }
}
