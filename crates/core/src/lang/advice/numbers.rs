//! Numbers as other countries and programs write them, and the units and ranges that follow them.

use crate::lang::cursor::Cursor;
use crate::lang::lexer::{Kind, Token};
use crate::lang::names;
use crate::{Code, Error};

pub const UNITS: &str = "per day days week weeks month months year years yr hour hours people person persons individuals \
    в за на день дня дней дні днів сут сутки суток добу доби діб недели недель тижні тижнів год года лет рік роки років \
    чел человек осіб людей";

fn is_digits(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

impl Cursor<'_> {
    /// Whether this token is a comma with a digit hard against it on each side.
    pub fn is_tight_comma(&self, index: usize) -> bool {
        let (before, comma, after) = (self.before(index), self.at(index), self.at(index + 1));
        comma.text == "," && before.is_number() && after.is_number() && before.touches(comma) && comma.touches(after)
    }

    /// For the number at `first`, which more digits follow: `0,95`, `1,000`, `1 000 000` or `1.000.000`.
    pub fn broken_number(&self, first: usize) -> Error {
        let mut end = first + 1;
        while self.at(end).is_number() || self.is_tight_comma(end) {
            end += 1;
        }
        let typed = self.source(first..end).replace(char::is_whitespace, " ");
        // Whether these are digits in groups of three.
        let is_grouped = |whole: &str, separator: char| {
            let mut groups = whole.split(separator);
            let starts_well =
                |group: &str| (1..=3).contains(&group.len()) && !group.starts_with('0') && is_digits(group);
            groups.next().is_some_and(starts_well) && groups.all(|group| group.len() == 3 && is_digits(group))
        };
        let mut readings = Vec::new();
        for (mark, separator) in [('.', ','), ('.', ' '), (',', ' '), (',', '.')] {
            let (whole, fraction) = typed.split_once(mark).unwrap_or((&typed, ""));
            let point = if fraction.is_empty() { "" } else { "." };
            let reading = format!("{}{point}{fraction}", whole.replace(separator, ""));
            let is_whole = is_digits(whole) || is_grouped(whole, separator);
            if is_whole && reading.parse::<f64>().is_ok() && !readings.contains(&reading) {
                readings.push(reading);
            }
        }
        match &readings[..] {
            [only] if *only == typed.replace(',', ".") => self.correct(Code::DecimalComma, first..end, only),
            [only] => self.correct(Code::DigitGroups, first..end, only),
            _ => {
                // To some readers `5.000` is five thousand too.
                let plain =
                    |reading: &String| reading.parse::<f64>().map_or(reading.clone(), |value| value.to_string());
                self.offer(Code::DigitGroups, first..end, readings.iter().map(plain).collect())
            }
        }
    }

    /// At a number. `2E-1` was a number before products needed no sign, and stays one.
    pub fn warn_of_name_in_number(&mut self, value: f64) {
        let text = &self.peek().text;
        let Some((digits, exponent)) = text.find(char::is_alphabetic).map(|letter| text.split_at(letter)) else {
            return;
        };
        let (name, rest) = exponent.split_at(exponent.find(['+', '-']).unwrap_or(exponent.len()));
        if self.meaning(name).is_some() {
            let product = format!("{digits} * {name} {}", rest.replace('-', "- ").replace('+', "+ "));
            let choices = vec![value.to_string(), product.trim_end().to_owned()];
            self.warnings
                .push(self.offer(Code::NameInNumber, self.here(), choices).text("text", text).text("name", name));
        }
    }

    /// Refuses what a book or a program puts after a value, and what would otherwise be taken for more factors.
    pub fn check_tail(&self) -> Result<(), Error> {
        self.other_range().or_else(|| self.units()).or_else(|| self.equation_number()).map_or(Ok(()), Err)
    }

    /// `in [0, 1]`, `in 0 - 1`, `from 0 to 1` or `(0..1)`.
    fn other_range(&self) -> Option<Error> {
        let is_bracketed = self.before(self.end()).is_any(&[")", "]"]);
        let end = self.end() - usize::from(is_bracketed);
        // The start of the number that ends here, with its sign unless that is the dash between the two.
        let number_before = |end: usize| {
            let digits = end.checked_sub(1).filter(|&i| i >= 3 && self.at(i).is_number())?;
            Some(digits - usize::from(self.before(digits).text == "-" && !self.before(digits - 1).is_number()))
        };
        let high = number_before(end)?;
        let low = number_before(high - 1)?;
        let separator = self.before(high);
        let open = low - usize::from(is_bracketed);
        let is_announced = self.before(open).is_any(&["in", "∈"]) || self.is_unknown_among(self.before(open), "from");
        let start = open - usize::from(is_announced);
        let is_range = if is_bracketed {
            let is_interval = separator.text == ".." || (separator.text == "," && !self.is_tight_comma(high - 1));
            let is_separated = separator.is_any(&["..", ",", ";", ":", "-", "to"]);
            self.at(open).is_any(&["(", "["]) && (is_interval || (is_announced && is_separated))
        } else {
            let is_ours = self.at(start).text == "in" && separator.text == "..";
            is_announced && !is_ours && !self.is_tight_comma(high - 1) && separator.is_any(&["..", ",", ":", "-", "to"])
        };
        let follows_value = self.before(start).is_number() || self.before(start).is_any(&[")", "%"]);
        let fix = || format!("in {} .. {}", self.source(low..high - 1), self.source(high..end));
        let is_repeat = self.tokens.iter().any(|token| self.is_unknown_among(token, "every"));
        (is_range && follows_value && !is_repeat).then(|| self.reword("range", start..self.end(), &fix()))
    }

    /// Dropping a unit is only a choice: `2 weeks` in a model that counts days needs another number.
    fn units(&self) -> Option<Error> {
        let is_percent = |i: usize| self.at(i).text == "%" && self.before(i).touches(self.at(i));
        let mut code = (self.position..self.end()).take_while(|&i| self.at(i).kind != Kind::Foreign || is_percent(i));
        let word = code.find(|&i| self.is_unknown_among(self.at(i), UNITS))?;
        let start = word - usize::from(self.before(word).is_any(&["/", "("]));
        let value = self.before(start);
        let follows_name = start == word && start > self.position && self.meaning(&value.text).is_some();
        if !(value.is_number() || value.text == "%" || follows_name) {
            return None;
        }
        let is_unit = |token: &Token| self.is_unknown(token) || token.is_any(&["/", "^", "-", "1", "⁻¹"]);
        let mut end = (word..=self.end()).find(|&i| !is_unit(self.at(i)))?;
        end += usize::from(self.at(start).text == "(" && self.at(end).text == ")");
        let choices = if end == self.end() {
            vec![format!("# {}", self.source(start..end))]
        } else if self.at(end).text == ")" || names::is_keyword(&self.at(end).text) {
            vec![String::new()]
        } else {
            Vec::new()
        };
        Some(self.suggest("units", start..end, choices))
    }

    /// The `(2)` in the margin of a book.
    fn equation_number(&self) -> Option<Error> {
        let open = self.end().checked_sub(3).filter(|&open| open > self.position)?;
        let (last, number) = (self.before(open), self.at(open + 1));
        let is_numbered = self.at(open).text == "(" && number.is_number() && self.at(open + 2).text == ")";
        let is_keyword = names::is_keyword(&last.text);
        let is_name = last.is_word()
            && !is_keyword
            && !names::is_function(&last.text.to_lowercase())
            && !self.is_function(&last.text);
        let follows_value = is_name || last.is_number() || last.is_any(&[")", ",", "."]);
        let choices = || vec![format!("# ({})", number.text), format!("* {}", number.text)];
        (is_numbered && follows_value && !last.touches(self.at(open)) && number.text != "0")
            .then(|| self.offer(Code::TwoReadings, open..self.end(), choices()))
    }
}
