//! Arrows and lists of states as other notations write them.

use crate::lang::cursor::Cursor;
use crate::lang::head;
use crate::{Code, Error};

impl Cursor<'_> {
    /// For the route that starts at this index: refuses several states at one end, and a sign for nobody.
    pub fn check_route(&self, start: usize) -> Result<(), Error> {
        let Some(arrow) = (start..self.end()).find(|&i| self.at(i).text == "->") else { return Ok(()) };
        let after_source = head::after_indices(&self.tokens, start + 1).min(arrow);
        let has = |sign: &str| self.tokens[after_source..arrow].iter().any(|token| token.text == sign);
        let is_nobody = |i: usize| self.at(i).is_any(&["0", "∅", "⌀"]);
        let (to, after) = (self.at(arrow + 1), self.at(head::after_indices(&self.tokens, arrow + 2)));
        if has("+") || (to.is_word() && after.text == "+") || (to.is_number() && to.touches(after) && after.is_word()) {
            Err(self.unsupported("reaction", start..self.end()))
        } else if has(",") || (to.is_word() && after.text == "->") {
            Err(self.unsupported("ends", start..self.end()))
        } else if arrow == start + 1 && is_nobody(start) {
            Err(self.reword("nobody", start..arrow, ""))
        } else if is_nobody(arrow + 1) && after.is_any(&[":", ",", "="]) {
            Err(self.reword("nobody", arrow + 1..arrow + 2, ""))
        } else {
            Ok(())
        }
    }

    /// For a line with an arrow and no opening word.
    pub fn missing_keyword(&self) -> Error {
        if let Err(error) = self.check_route(0) {
            return error;
        }
        let opened = |word: &str| format!("{word} {}", self.source(0..1));
        let has_target = [0, head::after_indices(&self.tokens, 1)]
            .into_iter()
            .any(|i| self.at(i).is_any(&["->", "=>"]) && self.at(i + 1).is_word());
        let is_timed = self.tokens.iter().any(|token| token.is_any(&["when", "every"]));
        let words: &[&str] = match (is_timed, has_target) {
            (true, _) => &["move", "flow"],
            (_, true) => &["flow", "infect"],
            _ => return self.correct(Code::MissingKeyword, 0..1, &opened("flow")),
        };
        self.offer(Code::MissingKeyword, 0..1, words.iter().map(|word| opened(word)).collect())
    }

    pub fn missing_arrow(&self) -> Error {
        if self.peek().is_any(&["=>", ">", "to"]) {
            self.correct(Code::ExpectedSymbol, self.here(), "->").text("symbol", "->")
        } else {
            self.expected("->")
        }
    }

    pub fn missing_colon(&self) -> Error {
        let is_list = self.peek().text == "," && self.ahead(2).text == ":";
        let fix = if is_list {
            return self.unsupported("ends", 1..self.end());
        } else if self.peek().is_any(&["=", ",", "@"]) || self.is_unknown_among(self.peek(), "at") {
            ":".to_owned()
        } else if self.peek().is_word() || self.peek().text == "(" {
            // Only a choice: in `flow I -> gamma I`, the name after the arrow is already part of the rate.
            let choice = format!(": {}", self.source(self.here()));
            return self.offer(Code::ExpectedSymbol, self.here(), vec![choice]).text("symbol", ":");
        } else if self.peek().is_number() {
            format!(": {}", self.source(self.here()))
        } else {
            return self.expected(":");
        };
        self.correct(Code::ExpectedSymbol, self.here(), &fix).text("symbol", ":")
    }

    /// In the list after `infected`.
    pub fn missing_comma(&self) -> Error {
        let next = self.position + usize::from(self.peek().is_any(&["and", "+", "&"]));
        if !self.at(next).is_word() {
            return self.expected(",");
        }
        let fix = format!("{}, {}", self.source(self.position - 1..self.position), self.source(next..next + 1));
        self.correct(Code::ExpectedSymbol, self.position - 1..next + 1, &fix).text("symbol", ",")
    }
}
