//! Conditions and choices as other languages write them.

use crate::lang::cursor::Cursor;
use crate::lang::head;
use crate::{Code, Error};

impl Cursor<'_> {
    /// After the expression that began at `start`: refuses C's `c ? a : b`, Python's `a if c else b`, and a flow's
    /// `rate when c`.
    #[inline(never)]
    pub fn refuse_other_conditional(&mut self, start: usize) -> Result<(), Error> {
        if !self.peek().is_any(&["?", "if", "when"]) {
            return Ok(());
        }
        let opening = head::opening(&self.tokens);
        let is_flow = matches!(opening, Some("flow" | "infect")) && self.depth == 0;
        if matches!(opening, Some("move" | "set"))
            && (self.depth == 0 || self.peek().text == "when")
            && self.peek().text != "?"
        {
            return Ok(());
        }
        let sign = self.position;
        let is_question = self.peek().text == "?";
        self.advance();
        self.inner_expression()?;
        let first = self.source(start..sign);
        let second = self.source(sign + 1..self.position);
        let (condition, then) = if is_question { (first, second) } else { (second, first) };
        let otherwise = if self.eat(if is_question { ":" } else { "else" }) {
            let from = self.position;
            self.inner_expression()?;
            self.source(from..self.position)
        } else if is_flow && !is_question && self.position == self.end() {
            "0".to_owned()
        } else {
            return Err(self.early_end().unwrap_or_else(|| self.suggest("conditional", sign..sign + 1, Vec::new())));
        };
        let fix = format!("if {condition} then {then} else {otherwise}");
        Err(self.early_end().unwrap_or_else(|| self.reword("conditional", start..self.position, &fix)))
    }

    #[inline(never)]
    pub fn missing_then(&self) -> Error {
        if self.peek().text == ":" {
            self.reword("conditional", self.here(), "then")
        } else if self.previous().text == ")" && (self.is_at_factor() || self.peek().is_number()) {
            self.reword("conditional", self.here(), &format!("then {}", self.source(self.here())))
        } else {
            self.early_end().unwrap_or_else(|| self.expected("then"))
        }
    }

    /// At the second sign of `0 < x < 1`, whose `x` starts at `middle`.
    #[inline(never)]
    pub fn chained_comparison(&self, start: usize, middle: usize) -> Error {
        // After `not`, the two halves would need brackets.
        if self.before(start).text == "not" || self.at(middle).span.line != self.peek().span.line {
            return Error::at(Code::ChainedComparison, self.peek().span);
        }
        let fix = format!("and {} {}", self.source(middle..self.position), self.peek().text);
        self.correct(Code::ChainedComparison, self.here(), &fix)
    }

    /// At `=`, `==` or `!=` after a value.
    pub fn equality(&self) -> Error {
        let earlier = &self.tokens[..self.position];
        let keyword = earlier.iter().rfind(|token| token.is_any(&["if", "when", "on", "off"]));
        let is_event = keyword.is_some_and(|keyword| keyword.text != "if") && self.peek().text != "!=";
        let is_time = self.previous().text == "t" && self.before(self.position - 1).is_any(&["when", "on", "off"]);
        let is_alone = !self.tokens[self.position..].iter().any(|token| token.is_any(&["and", "or"]));
        if let Some(error) = self.repeated_moment() {
            error
        } else if is_event && is_time && is_alone {
            self.correct(Code::Equality, self.here(), ">=")
        } else if is_event {
            self.offer(Code::Equality, self.here(), vec![">=".to_owned(), "<=".to_owned()])
        } else if keyword.is_none() && self.peek().text == "=" && head::assignment(earlier).is_some() {
            self.unsupported("several", self.here())
        } else {
            Error::at(Code::Equality, self.peek().span)
        }
    }

    /// Where a `move`, a `set`, a `stop` or a `switch` lacks this keyword before its condition.
    pub fn missing_condition(&mut self, keyword: &str) -> Error {
        let start = self.position;
        let token = self.peek().clone();
        if self.is_unknown_among(&token, "at") {
            self.advance();
            let is_named = self.peek().text == "t" || self.is_unknown_among(self.peek(), "time day");
            self.position += usize::from(is_named);
            if self.tokens[self.position..].iter().any(|token| token.is_any(&["<", "<=", ">", ">="])) {
                return self.reword("event", start..start + 1, keyword);
            }
            self.position += usize::from(self.peek().is_any(&["=", "=="]));
            return self.reword("event", start..self.position, &format!("{keyword} t >="));
        }
        if self.is_unknown_among(&token, "every") {
            self.suggest("repeat", self.here(), Vec::new())
        } else if keyword == "on" && token.is_any(&["when", "if", "=", ":"]) {
            self.suggest("switch", self.here(), vec!["on".to_owned()])
        } else if token.is_any(&["if", "on"]) {
            self.reword("event", self.here(), keyword)
        } else {
            self.early_end().filter(|_| self.has_read_words).unwrap_or_else(|| self.expected(keyword))
        }
    }
}
