//! Functions that other languages have, and ours written without their brackets.

use std::ops::Range;

use crate::lang::cursor::Cursor;
use crate::lang::declared::Role;
use crate::lang::lexer::Kind;
use crate::lang::names;
use crate::{Code, Error};

/// Names, a number of arguments, and the same in our terms. `A`, `B` and `C` stand for the arguments, and `X` and `Y`
/// for the first two as operands.
const EQUIVALENTS: &[(&str, usize, &str)] = &[
    ("tg", 1, "tan(A)"),
    ("cot ctg", 1, "(cos(A) / sin(A))"),
    ("sinh sh", 1, "((exp(A) - exp(-X)) / 2)"),
    ("cosh ch", 1, "((exp(A) + exp(-X)) / 2)"),
    ("th", 1, "tanh(A)"),
    ("asin arcsin", 1, "(2 * atan(X / (1 + sqrt(1 - X^2))))"),
    ("acos arccos", 1, "(pi / 2 - 2 * atan(X / (1 + sqrt(1 - X^2))))"),
    ("logn", 1, "ln(A)"),
    ("log1p", 1, "ln(1 + X)"),
    ("expm1", 1, "(exp(A) - 1)"),
    ("fabs", 1, "abs(A)"),
    ("pow power", 2, "(X^Y)"),
    ("pmin fmin minimum", 2, "min(A, B)"),
    ("pmax fmax maximum", 2, "max(A, B)"),
    ("sgn", 1, "sign(A)"),
    ("ceiling", 1, "ceil(A)"),
    ("int trunc", 1, "(sign(A) * floor(abs(A)))"),
    ("fmod rem", 2, "(sign(A) * mod(abs(A), abs(B)))"),
    ("heaviside step", 1, "(if A >= 0 then 1 else 0)"),
    ("step", 2, "(if t >= B then A else 0)"),
    ("ifelse iif where if_else", 3, "(if A then B else C)"),
    ("delay", 2, "X(t - Y)"),
    ("user parameter", 1, "X"),
];

/// Names, and the message that says why there is no such function.
const MISSING: &[(&str, &str)] = &[
    ("rand randn random runif rnorm rbinom rpois normal uniform poisson binomial", "random"),
    ("pulse squarepulse dirac", "pulse"),
    ("delay lagvalue", "delay"),
];

/// What other languages make lists with, or index by round brackets.
const LISTS: &str = "sum c array y u";

impl Cursor<'_> {
    pub fn is_foreign_function(&self, word: &str) -> bool {
        let mut lists =
            EQUIVALENTS.iter().map(|entry| entry.0).chain(MISSING.iter().map(|entry| entry.0)).chain([LISTS]);
        names::is_among(word, "log log2 mod floor ceil round sign tan")
            || lists.any(|list| word.len() > 2 && names::is_among(word, list))
    }

    /// After the call of the function at `index`, whose arguments are at these places.
    #[inline(never)]
    pub fn check_call(&self, index: usize, arguments: &[Range<usize>]) -> Result<(), Error> {
        let name = self.at(index).text.as_str();
        let is_extreme = name == "min" || name == "max";
        let is_ours = self.is_function(name);
        if self.known.is_none()
            || self.role_of(name) == Some(Role::Function)
            || (is_ours && (arguments.len() <= 1 + usize::from(is_extreme) || !names::is_function(name)))
        {
            return Ok(());
        }
        let whole = index..self.position;
        let texts = || arguments.iter().map(|place| self.source(place.clone()));
        let commas: Vec<usize> = arguments.iter().map(|place| place.end).filter(|&i| self.is_tight_comma(i)).collect();
        Err(match commas[..] {
            // `max(x, 0,5)` may also have three arguments.
            [comma] if is_extreme => {
                let mut error = self.broken_number(comma - 1);
                error.choices.extend(error.fix.take());
                error
            }
            _ if is_extreme => {
                let texts: Vec<String> = texts().collect();
                let opened: String = texts[..texts.len() - 1].iter().map(|text| format!("{name}({text}, ")).collect();
                let fix = format!("{opened}{}{}", texts[texts.len() - 1], ")".repeat(texts.len() - 1));
                self.correct(Code::ArgumentCount, whole, &fix).text("name", name).number("count", 2.0)
            }
            [comma, ..] if is_ours => self.broken_number(comma - 1),
            _ if is_ours => return Ok(()),
            _ if names::is_among(name, "log") => {
                self.offer(Code::AmbiguousLog, index..index + 1, vec!["ln".to_owned(), "log10".to_owned()])
            }
            [] if names::is_among(name, "sum")
                && arguments.len() > 1
                && !self.is_unknown(self.at(arguments[0].start)) =>
            {
                let terms: Vec<String> = arguments.iter().map(|place| self.as_operand(place.clone())).collect();
                self.rewritten_call(whole, &format!("({})", terms.join(" + ")))
            }
            _ => return self.foreign_call(whole, arguments).map_or(Ok(()), Err),
        })
    }

    /// At the bracket of a call: refuses `sum(j = 1..3, I[j])`, and Python's `sum(I[j] for j in groups)`.
    #[inline(never)]
    pub fn refuse_comprehension(&self, open: usize) -> Result<(), Error> {
        let is_sum = self.before(open).text == "sum" && self.meaning("for").is_none();
        let Some(close) = is_sum.then(|| self.closing(open)).flatten() else { return Ok(()) };
        if self.has_indices() && self.at(open + 2).is_any(&[":", ";", "=", "in", "∈", "!="]) {
            return Err(self.suggest("sum", open - 1..close + 1, Vec::new()));
        }
        let mut first = open + 1;
        while first < close && self.at(first).text != "for" {
            first = if self.at(first).text == "(" { self.closing(first).unwrap_or(close) } else { first } + 1;
        }
        if first >= close {
            return Ok(());
        }
        let mut fix = "sum(".to_owned();
        for clause in (first..close).step_by(4) {
            if self.at(clause).text != "for"
                || self.at(clause + 2).text != "in"
                || clause + 4 > close
                || first == open + 1
            {
                return Err(self.suggest("sum", open - 1..close + 1, Vec::new()));
            }
            fix += &format!("{}, ", self.at(clause + 1).text);
        }
        Err(self.reword("sum", open - 1..close + 1, &format!("{fix}{})", self.source(open + 1..first))))
    }

    fn foreign_call(&self, whole: Range<usize>, arguments: &[Range<usize>]) -> Option<Error> {
        let name = &self.at(whole.start).text;
        let fits = |entry: &&(&str, usize, &str)| entry.1 == arguments.len() && names::is_among(name, entry.0);
        if let Some((.., template)) = EQUIVALENTS.iter().find(fits) {
            let fill = |c: char| match c {
                'A'..='C' => self.source(arguments[c as usize - 'A' as usize].clone()),
                'X' | 'Y' => self.as_operand(arguments[c as usize - 'X' as usize].clone()),
                _ => c.to_string(),
            };
            let mut error = self.rewritten_call(whole, &template.chars().map(fill).collect::<String>());
            // Simulation programs disagree on the order of its arguments.
            if names::is_among(name, "step") {
                error.choices.extend(error.fix.take());
            }
            return Some(error);
        }
        if let Some((_, what)) = MISSING.iter().find(|entry| names::is_among(name, entry.0)) {
            return Some(self.unsupported(what, whole));
        }
        // `c(1, 2)` is R's list and `y(1)` is MATLAB's index, but `c(1 - x)` has a parameter that was never defined.
        let is_product = name.len() == 1 && matches!(arguments, [only] if only.len() > 1);
        (names::is_among(name, LISTS) && !is_product).then(|| self.misplaced_list(whole))
    }

    fn rewritten_call(&self, whole: Range<usize>, text: &str) -> Error {
        let stands_alone = self.before(whole.start).is_any(&["=", ":"]) && whole.end == self.end();
        let is_wrapped = text.starts_with('(') && stands_alone;
        let name = &self.at(whole.start).text;
        self.reword("function", whole, if is_wrapped { &text[1..text.len() - 1] } else { text }).text("name", name)
    }

    /// In brackets, unless it is one token as it was typed.
    pub fn as_operand(&self, range: Range<usize>) -> String {
        if range.len() == 1 { self.source(range) } else { format!("({})", self.source(range)) }
    }

    /// At a word that the model does not declare.
    #[inline(never)]
    pub fn check_unknown_word(&mut self) -> Result<(), Error> {
        let index = self.position;
        let word = self.peek().text.clone();
        let is_function = names::is_function(&word) || names::is_among(&word, "log tan tg floor ceil");
        if let Some(error) = self.dotted_name(index) {
            Err(error)
        } else if is_function && self.ahead(1).text != "(" {
            Err(self.missing_brackets(&word))
        } else if word == "for" && self.has_indices() {
            Err(self.suggest("loop", index..self.end(), Vec::new()))
        } else if names::is_among(&word, "если якщо") {
            Err(self.reword("sign", self.here(), "if"))
        } else if word == "dt" && self.previous().text == "/" {
            Err(self.unsupported("rate", index.saturating_sub(2)..index + 1))
        } else if self.previous().is_number() && self.previous().touches(self.peek()) && is_stray_point(&word) {
            Err(self.correct(
                Code::DecimalComma,
                index - 1..index + 1,
                &format!("{}.{}", self.previous().text, &word[2..]),
            ))
        } else {
            self.check_unsplit(index)
        }
    }

    /// At the function of `sin t`, `√S`, `exp^(-t)` or `sin^2(t)`.
    pub fn missing_brackets(&mut self, function: &str) -> Error {
        let start = self.position;
        self.advance();
        let is_power = self.eat("^");
        if is_power && function != "exp" {
            let exponent = self.peek();
            let is_plain = matches!(exponent.kind, Kind::Number(value) if value > 0.0);
            let Some(close) = self.closing(self.position + 1).filter(|_| is_plain && self.ahead(1).text == "(") else {
                return self.suggest("brackets", start..start + 1, Vec::new());
            };
            let fix = format!("{function}{}^{}", self.source(self.position + 1..close + 1), exponent.text);
            return self.reword("brackets", start..close + 1, &fix);
        }
        let argument = self.position;
        let may_be_argument = self.is_at_factor() || self.peek().is_number() || self.peek().text == "-";
        if !may_be_argument {
            return self.suggest("brackets", start..start + 1, Vec::new());
        }
        let first_end = match self.factor().map(|_| self.position).and_then(|end| self.skip_factors().map(|()| end)) {
            Ok(end) => end,
            Err(error) => return error,
        };
        let end = self.position;
        let call = |end: usize| {
            let is_bracketed = self.at(argument).text == "(" && self.closing(argument) == Some(end - 1);
            let cut = usize::from(is_bracketed);
            format!("{function}({})", self.source(argument + cut..end - cut))
        };
        if first_end < end {
            self.suggest(
                "brackets",
                start..end,
                vec![call(end), format!("{} {}", call(first_end), self.source(first_end..end))],
            )
        } else if self.peek().is_any(&["*", "/"]) {
            self.suggest("brackets", start..end, vec![call(end)])
        } else {
            self.reword("brackets", start..end, &call(end))
        }
    }
}

/// A Cyrillic keyboard has `ю` and `б` on the keys of the point and the comma.
fn is_stray_point(word: &str) -> bool {
    word.strip_prefix(['ю', 'б']).is_some_and(|digits| !digits.is_empty() && digits.bytes().all(|b| b.is_ascii_digit()))
}
