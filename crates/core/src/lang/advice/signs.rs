//! A token that does not belong where it stands in an expression.

use super::numbers::UNITS;
use crate::lang::cursor::Cursor;
use crate::lang::lexer::{Kind, Token};
use crate::lang::names;
use crate::{Code, Error};

/// Other languages' signs and words between two values, and ours.
const OPERATORS: &[(&str, &str)] = &[
    ("&& & ∧ и і", "and"),
    ("|| | ∨ или або", "or"),
    ("=>", ">="),
    ("=<", "<="),
    ("elif elseif elsif", "else if"),
    ("то тогда тоді", "then"),
    ("иначе інакше", "else"),
    ("∈", "in"),
    // A Cyrillic keyboard has this on the key of `#`.
    ("№", "#"),
];

impl Cursor<'_> {
    /// The usual reasons why an expression ends before its writer meant it to.
    pub fn early_end(&self) -> Option<Error> {
        let (previous, token) = (self.previous(), self.peek());
        let is_superscript = self.before(self.position.saturating_sub(1)).span == previous.span;
        if (self.is_tight_comma(self.position) || (previous.is_number() && token.is_number())) && !is_superscript {
            return Some(self.broken_number(self.position - 1));
        }
        if token.text == "|" && !self.tokens.iter().any(|token| token.is_any(&["<", "<=", ">", ">=", "if", "when"])) {
            return Some(self.modulus());
        }
        if let Some((_, ours)) = OPERATORS.iter().find(|entry| names::is_among(&token.text, entry.0)) {
            return Some(self.reword("sign", self.here(), ours));
        }
        Some(match token.text.as_str() {
            "=" | "==" | "!=" if self.is_about_run() => self.equal_results(),
            "=" | "==" | "!=" => self.equality(),
            "%" | "@" if self.has_indices() && (token.text == "@" || self.ahead(1).text == "*") => {
                self.suggest("sum", self.here(), Vec::new())
            }
            "%" | "//" | "/*" => self.remainder_or_comment(),
            "%%" | "mod" | "MOD" => self.remainder(),
            "every" => self.suggest("repeat", self.here(), Vec::new()),
            "'" if previous.is_number() => Error::at(Code::DigitGroups, token.span),
            "'" => self.unsupported("rate", self.position - 1..self.position + 1),
            "," | ";" if self.is_in_spreadsheet_if() => self.suggest("conditional", self.here(), Vec::new()),
            "." => self.dotted_name(self.position - 1).unwrap_or_else(|| self.stray()),
            number if token.is_number() => {
                let left = self.source(self.position - 1..self.position);
                let choices = vec![format!("{left} * {number}"), format!("{left}^{number}")];
                let error = self.offer(Code::MissingOperator, self.position - 1..self.position + 1, choices);
                error.text("left", &left).text("right", number)
            }
            _ if token.kind == Kind::Foreign => self.stray(),
            _ => return None,
        })
    }

    fn is_in_spreadsheet_if(&self) -> bool {
        let opens = |pair: &[Token]| pair[0].text == "if" && pair[1].text == "(";
        self.tokens.windows(2).any(opens) && !self.tokens.iter().any(|token| token.text == "then")
    }

    pub fn stray(&self) -> Error {
        let token = self.peek();
        let code = if token.kind == Kind::Foreign { Code::UnexpectedCharacter } else { Code::UnexpectedText };
        let is_unseen = token.text.starts_with(char::is_control);
        let shown = if is_unseen { token.text.escape_unicode().to_string() } else { self.source(self.here()) };
        Error::at(code, token.span).text("text", &shown)
    }

    /// At `%`, `//` or `/*` after a value.
    fn remainder_or_comment(&self) -> Error {
        let rest = self.position..self.end();
        let (first, second) = (self.ahead(1), self.ahead(2));
        let is_prose = first.is_word() && second.is_word() && self.is_unknown(second) || self.peek().text == "/*";
        let has_unknown_word =
            self.tokens[rest.clone()].iter().any(|token| self.is_unknown(token) && !self.is_function(&token.text));
        if !is_prose && !has_unknown_word && first.kind != Kind::End {
            return if self.peek().text == "%" {
                self.remainder()
            } else {
                self.suggest("rounding", self.here(), Vec::new())
            };
        }
        let comment = format!("# {}", self.source(rest.start + 1..rest.end));
        let may_be_percent = self.previous().is_number() && self.peek().text == "%";
        let is_cut_short = self.peek().text == "/*" && self.before(self.end()).text != "/";
        if may_be_percent && names::is_among(&first.text, &format!("{UNITS} of")) {
            self.suggest("comment", rest, vec![comment.clone(), format!("% {comment}")])
        } else if is_prose && !is_cut_short && self.depth == 0 {
            self.reword("comment", rest, &comment)
        } else {
            self.suggest("comment", rest, vec![comment])
        }
    }

    /// `np.exp`, R's `beta.hat`, or `S.I` for a product, which starts at this index.
    pub fn dotted_name(&self, index: usize) -> Option<Error> {
        let (left, dot, right) = (self.at(index), self.at(index + 1), self.at(index + 2));
        if !(left.is_word() && dot.is_any(&[".", "$"]) && right.is_word() && left.touches(dot) && dot.touches(right)) {
            return None;
        }
        let range = index..index + 3;
        let joined = format!("{}_{}", left.text, right.text);
        Some(if self.is_unknown_among(left, "np numpy math sp") {
            self.reword("sign", range, if right.text == "log" { "ln" } else { &right.text })
        } else if !self.has_read_words || self.meaning(&joined).is_some() {
            self.reword("dot", range, &joined)
        } else if self.is_unknown(right) {
            self.suggest("dot", range, vec![joined])
        } else if self.is_unknown(left) {
            self.suggest("dot", range, vec![right.text.clone()])
        } else {
            self.suggest("dot", range, vec![format!("{} * {}", left.text, right.text)])
        })
    }

    /// Where a value belongs, but something else stands.
    #[inline(never)]
    pub fn missing_value(&mut self) -> Error {
        match self.peek().text.as_str() {
            "√" => self.missing_brackets("sqrt"),
            "!" | "¬" | "~" => self.reword("sign", self.here(), "not"),
            ":" if self.previous().is_any(&["else", "then"]) => self.reword("conditional", self.here(), ""),
            "[" | "{" => self.other_brackets(),
            "|" => self.modulus(),
            _ if self.peek().kind == Kind::Foreign => self.stray(),
            _ => Error::at(Code::ExpectedValue, self.peek().span),
        }
    }

    /// At the first bar of `|x|`.
    fn modulus(&self) -> Error {
        let open = self.position;
        match (open + 2..self.end()).find(|&i| self.at(i).text == "|") {
            // A bar after a sign opens another modulus.
            Some(close) if self.before(close).kind != Kind::Symbol || self.before(close).text == ")" => {
                self.reword("sign", open..close + 1, &format!("abs({})", self.source(open + 1..close)))
            }
            _ => self.stray(),
        }
    }

    /// At `[` or `{`, which may hold a sum, a list, or Berkeley Madonna's comment.
    fn other_brackets(&self) -> Error {
        let open = self.position;
        let Some(close) = self.closing(open) else { return self.stray() };
        let inside = self.source(open + 1..close);
        let mut depth = 0;
        let is_list = (open + 1..close).any(|i| {
            depth += i32::from(self.at(i).text == "(") - i32::from(self.at(i).text == ")");
            depth == 0 && (self.at(i).is_any(&[",", ";"]) || (self.at(i).is_number() && self.before(i).is_number()))
        });
        let follows_value = self.previous().kind != Kind::Symbol || self.previous().text == ")";
        let is_prose =
            self.tokens[open..close].iter().any(|token| self.is_unknown(token) && !self.is_function(&token.text));
        if follows_value && is_prose && close + 1 == self.end() {
            self.suggest("comment", open..close + 1, vec![format!("# {inside}")])
        } else if is_list {
            self.misplaced_list(open..close + 1)
        } else {
            self.reword("round", open..close + 1, &format!("({inside})"))
        }
    }
}
