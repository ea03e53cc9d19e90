//! Indices, members and sums as books and programs write them.

use std::ops::Range;

use crate::Error;
use crate::lang::cursor::Cursor;
use crate::lang::declared::{Declared, Role, function_arguments};
use crate::lang::head;

/// The letters that are indices when they are written small, and their plain forms.
const SUBSCRIPTS: [(char, &str); 4] = [('ᵢ', "_i"), ('ⱼ', "_j"), ('ₖ', "_k"), ('ₐ', "_a")];

pub fn is_sign_of_sum(word: &str) -> bool {
    word == "Σ" || word.eq_ignore_ascii_case("sum")
}

impl Cursor<'_> {
    fn is_index(&self, word: &str) -> bool {
        self.role_of(word) == Some(Role::Index)
    }

    /// The `C` and the `i, j` of `C_ij`, `C_i_j` or `Cᵢⱼ`.
    fn subscripted(&self, word: &str) -> Option<(String, String)> {
        let plain = SUBSCRIPTS.iter().fold(word.to_owned(), |word, (small, plain)| word.replace(*small, plain));
        let (stem, mut rest) = plain.split_once('_').filter(|parts| !parts.0.is_empty())?;
        let mut indices = Vec::new();
        while let Some(letter) = rest.chars().next() {
            let (index, after) = rest.split_at(if self.is_index(rest) { rest.len() } else { letter.len_utf8() });
            indices.push(Some(index).filter(|index| self.is_index(index))?);
            rest = after.strip_prefix('_').unwrap_or(after);
        }
        (!indices.is_empty()).then(|| (stem.to_owned(), indices.join(", ")))
    }

    /// In a model with indices: refuses `S_i`, `sum_j`, an `S(i)` on the left, and a list for a name with no index.
    pub fn check_indices(&mut self, declared: &Declared) -> Result<(), Error> {
        for i in 0..self.end() {
            let (word, next) = (self.at(i), self.at(i + 1));
            if !word.is_word() {
                continue;
            }
            let facts = declared.facts(&word.text);
            if is_sign_of_sum(&word.text) && self.is_unknown(word) && next.text != "(" {
                return Err(self.suggest("sum", i..i + 1, Vec::new()));
            }
            if let Some((stem, indices)) = self.subscripted(&word.text).filter(|_| next.text != "[") {
                let error = self.suggest("subscript", i..i + 1, vec![format!("{stem}[{indices}]")]);
                if is_sign_of_sum(&stem) && !facts.is_defined {
                    let end = i + 1 + usize::from(next.text == "(");
                    let choice = (end > i + 1).then(|| format!("sum({indices}, "));
                    return Err(self.suggest("sum", i..end, choice.into_iter().collect()));
                } else if !facts.is_defined && self.role_of(stem.trim_start_matches('d')) == Some(Role::Group) {
                    return Err(error);
                } else if facts.is_defined && facts.has_rate && i <= 1 {
                    // `I_a` may well be the asymptomatic.
                    self.warnings.push(error);
                    continue;
                }
            }
            let is_named = i <= usize::from(head::opening(&self.tokens).is_some()) || self.before(i).text == "->";
            if is_named && next.text == "(" && self.is_index(&self.at(i + 2).text) {
                self.refuse_round_index(i)?;
            }
        }
        self.refuse_list_without_index(declared)
    }

    fn refuse_round_index(&self, name: usize) -> Result<(), Error> {
        let close = self.closing(name + 1).filter(|_| function_arguments(&self.tokens).is_none());
        let Some(close) = close else { return Ok(()) };
        let fix = format!("{}[{}]", self.source(name..name + 1), self.source(name + 2..close));
        Err(self.reword("subscript", name..close + 1, &fix))
    }

    /// For `N = [1, 2]` and `S(0) = [1, 2]`.
    fn refuse_list_without_index(&self, declared: &Declared) -> Result<(), Error> {
        let name = usize::from(head::opening(&self.tokens).is_some());
        let is_start = (1..).zip(["(", "0", ")"]).all(|(i, text)| self.at(name + i).text == text);
        let sign = name + if is_start { 4 } else { 1 };
        let (first, second) = (self.at(sign + 2), self.at(sign + 3));
        let depth = 1 + usize::from(first.text == "[");
        let is_list = self.at(sign).text == "=" && self.at(sign + 1).text == "[" && (depth == 2 || second.text == ",");
        if !is_list {
            return Ok(());
        }
        let mut indices = declared.helpers.iter().filter(|it| it.1 == Role::Index).map(|it| it.0.as_str());
        let indices: Option<Vec<&str>> = (0..depth).map(|_| indices.next()).collect();
        let choice = indices.map(|indices| format!("{}[{}]", self.source(name..name + 1), indices.join(", ")));
        Err(match choice {
            Some(member) if is_start => {
                self.suggest("unindexed-start", name..name + 1, vec![member.clone()]).text("name", &member)
            }
            _ => self.suggest("unindexed", name..name + 1, choice.into_iter().collect()),
        })
    }

    /// For `ages = [child, adult]`, and for `i in 1 .. 3` with no `index` before it.
    pub fn refuse_undeclared_members(&self) -> Result<(), Error> {
        let end = self.end();
        let is_listed = |i: usize| if i % 2 == 1 { self.is_unknown(self.at(i)) } else { self.at(i).text == "," };
        let is_list =
            self.at(1).text == "=" && self.at(2).is_any(&["[", "{"]) && end > 6 && (3..end - 1).all(is_listed);
        let choice = if is_list && self.closing(2) == Some(end - 1) {
            format!("index i, j in {}", self.source(3..end - 1))
        } else if self.at(1).text == "in" && (self.is_unknown(self.at(0)) && head::opening(&self.tokens).is_none()) {
            format!("index {}", self.source(0..end))
        } else {
            return Ok(());
        };
        Err(self.suggest("members", 0..end, vec![choice]))
    }

    /// What to offer for these tokens after `index i in`, which are neither names nor a range.
    pub fn other_members(&self, rest: Range<usize>) -> Error {
        let (first, last) = (self.at(rest.start), self.before(rest.end));
        let value = |i: usize| self.at(i).text.parse::<i32>().ok().map(i64::from);
        let is_counted = |i: usize| {
            let (comma, next) = (self.at(i + 1), self.at(i + 2));
            let is_next = value(i).is_some_and(|number| Some(number + 1) == value(i + 2));
            comma.text == "," && (is_next || next.text == ".." || self.at(i).text == "..")
        };
        let has = |signs: &[&str]| self.tokens[rest.clone()].iter().any(|token| token.is_any(signs));
        let choice = if first.is_number() && (rest.start..rest.end - 1).step_by(2).all(is_counted) {
            Some(format!("{} .. {}", first.text, last.text))
        } else {
            (has(&[","]) && !has(&["(", "in"])).then(|| self.as_names(rest.clone()))
        };
        self.suggest("members", rest, choice.into_iter().collect())
    }

    /// `a0_4, a65_plus, New_York` for `0-4, 65+, New York`, where the index is `a`.
    fn as_names(&self, members: Range<usize>) -> String {
        let mut text = String::new();
        for token in &self.tokens[members] {
            let is_start = text.is_empty() || text.ends_with(' ');
            let part = match token.text.as_str() {
                "," => ", ",
                "+" => "plus",
                "<" => "under",
                ">" => "over",
                "<=" => "up_to",
                ">=" => "from",
                word if token.is_word() || token.is_number() => word,
                _ => continue,
            };
            if !is_start && part != ", " {
                text += "_";
            } else if is_start && token.is_number() {
                text += &self.at(1).text;
            }
            text += &part.trim_start_matches('_').replace('.', "_");
        }
        text
    }
}
