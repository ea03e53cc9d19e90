//! Whole lines that are no statement of ours, most of them pasted from a program.

use crate::ast::{NameKind, Statement};
use crate::lang::cursor::Cursor;
use crate::lang::declared::Declared;
use crate::lang::lexer::{Kind, Token};
use crate::lang::{head, names};
use crate::{Code, Error};

/// Words that start a line which solves or plots a model, and says nothing of the model itself.
const PROGRAM_WORDS: &str = "def function import from library require plot print disp end clear clc close figure hold \
    legend xlabel ylabel title plt method with global";
const PROGRAM_CALLS: &str = "function ode odeint ode45 ode23 ode15s lsoda solve_ivp linspace arange seq odin";
/// What programs call the times to solve at, and the functions that list them.
const TIME_NAMES: &str =
    "t ts tt time times tspan t_span timespan time_span trange t_range t_eval tvec t_vec tgrid t_grid";
const LIST_CALLS: &str = "linspace arange range seq";

impl Cursor<'_> {
    fn commented_out(&self, what: &str) -> Error {
        self.suggest(what, 0..self.end(), vec![format!("# {}", self.source(0..self.end()))])
    }

    /// The error for `S -= new` or `S = S - new`. It has no fix, because the step may hold its length as a factor.
    fn step(&self) -> Option<Error> {
        let sign = head::assignment(&self.tokens)?;
        let name = self.at(0);
        let (operator, value) = if self.before(sign.start).is_any(&["+", "-", "*", "/"]) {
            (self.before(sign.start), sign.end)
        } else if sign.start == 1 && self.at(sign.end).text == name.text && self.at(sign.end + 1).is_any(&["+", "-"]) {
            (self.at(sign.end + 1), sign.end + 2)
        } else {
            return None;
        };
        let error = self.unsupported("step", 0..sign.end);
        let is_plain = sign.start <= 2 && name.is_word() && !names::is_reserved(&name.text) && value < self.end();
        if !is_plain || !operator.is_any(&["+", "-"]) || self.tokens.iter().any(|token| token.is_any(&["dt", "h"])) {
            return Some(error.text("example", "dI/dt = beta S I - gamma I"));
        }
        let change = self.source(value..self.end());
        let is_sum = self.tokens[value..].iter().any(|token| token.is_any(&["+", "-"]));
        let rate = match operator.text.as_str() {
            "+" => change,
            _ if is_sum && sign.start == 2 => format!("-({change})"),
            _ => format!("-{change}"),
        };
        Some(error.text("example", &format!("d{}/dt = {rate}", name.text)))
    }

    /// Whether this is like `tspan = [0 50]`, `t = 0:0.1:50` or `times <- seq(0, 160)`.
    fn lists_times(&self) -> bool {
        let Some(sign) = head::assignment(&self.tokens).filter(|sign| sign.start == 1) else { return false };
        let is_list = |i: usize| {
            let is_pair =
                self.at(i).text == "(" && self.at(i + 2).text == "," && !self.is_function(&self.before(i).text);
            let is_from_number = self.at(i).text == "[" && self.at(i + 1).is_number() && !self.before(i).is_word();
            let is_call = self.at(i + 1).text == "(" && self.is_unknown_among(self.at(i), LIST_CALLS);
            is_pair || is_from_number || is_call
        };
        names::is_among(&self.at(0).text, TIME_NAMES)
            && (self.at(sign.end + 1).text == ":" || (sign.end..self.end()).any(is_list))
    }

    /// Refuses `every 30 days: S = S - p * S`.
    pub fn refuse_every_first(&self) -> Result<(), Error> {
        let is_every = self.is_unknown_among(self.at(0), "every каждые каждый кожні кожен");
        if is_every { Err(self.suggest("every-first", 0..1, Vec::new())) } else { Ok(()) }
    }

    /// Refuses a step, a list of times, a call of a solver, and R's `parameters <- c(beta = 0.3, gamma = 0.1)`.
    pub fn refuse_program(&self) -> Result<(), Error> {
        let is_call = |i: usize, words: &str| self.at(i + 1).text == "(" && self.is_unknown_among(self.at(i), words);
        if let Some(error) = self.step() {
            return Err(error);
        } else if self.lists_times() {
            return Err(self.commented_out("times"));
        } else if (0..self.end()).any(|i| is_call(i, PROGRAM_CALLS)) {
            return Err(self.commented_out("program"));
        }
        match head::assignment(&self.tokens).map(|sign| sign.end) {
            Some(i)
                if self.at(i).is_any(&["c", "list", "dict"])
                    && self.at(i + 1).text == "("
                    && self.at(i + 3).text == "=" =>
            {
                let end = self.closing(i + 1).unwrap_or(self.end());
                Err(self.reword("list", 0..(end + 1).min(self.end()), &self.source(i + 2..end)))
            }
            _ => Ok(()),
        }
    }

    /// At the value of a bare definition, whose name may have a meaning of its own in a program: `dS`, or `STOPTIME`.
    pub fn check_bare_name(&self, declared: &Declared) -> Result<(), Error> {
        let name = self.at(0).text.as_str();
        let is_used = declared.facts(name).times_written > 1;
        let value = self.position..self.end();
        if !is_used && name == "STOPTIME" {
            return Err(self.reword("setting", 0..self.end(), &format!("stop when t >= {}", self.source(value))));
        } else if !is_used && ["STARTTIME", "DT", "DTMIN", "DTMAX", "DTOUT", "TOLERANCE"].contains(&name) {
            return Err(self.commented_out("setting"));
        }
        let is_number = declared.is_number(&self.tokens[value]);
        let may_be_state = |state: &&str| {
            let is_idle = !is_used && !is_number && state.starts_with(char::is_uppercase);
            !names::is_reserved(state) && (declared.facts(state).times_written > 0 || is_idle)
        };
        let spelt_out = ["_dt", "dt"].iter().filter_map(|end| name.strip_prefix('d')?.strip_suffix(end));
        let dotted = ["_dot", "dot", "_prime", "prime"].iter().filter_map(|end| name.strip_suffix(end));
        let Some(state) = spelt_out.chain(dotted).chain(name.strip_prefix('d')).find(may_be_state) else {
            return Ok(());
        };
        // `dI` is often the death rate of I.
        if declared.facts(name).has_rate
            || (is_used && is_number)
            || (declared.facts(state).has_rate && (is_used || is_number))
        {
            return Ok(());
        }
        let left = 0..head::after_indices(&self.tokens, 1);
        let indices = self.source(1..left.end);
        let derivative = format!("d{state}{indices}/dt");
        if name.ends_with("dt") && !state.ends_with("dt") {
            return Err(self.correct(Code::DerivativeNotation, left, &derivative));
        }
        let definition = format!("{} {name}{indices}", if is_number { "param" } else { "let" });
        Err(self.offer(Code::DerivativeNotation, left, vec![derivative, definition]))
    }

    /// A `param` that depends on other names was meant as a `let`.
    pub fn check_constant(&self, param: &Statement) -> Result<(), Error> {
        let Statement::Param { name, value, range: None, .. } = param else { return Ok(()) };
        if !name.indices.is_empty() {
            return Ok(());
        }
        let mut used = Vec::new();
        value.each_name(&mut |name, _| used.extend((name == "t" || self.meaning(name).is_some()).then_some(name)));
        let Some(first) = used.first().filter(|_| self.at(0).is_word() && self.position == self.end()) else {
            return Ok(());
        };
        // `param N = S + I` may have meant the sum at the start only.
        let error = if used.iter().all(|&name| name == "t" || self.kind_of(name) == Some(NameKind::Param)) {
            self.correct(Code::NotConstant, 0..1, "let")
        } else {
            self.offer(Code::NotConstant, 0..1, vec!["let".to_owned()])
        };
        Err(error.text("name", first))
    }

    /// For a left side that starts at this index, and has none of our forms.
    pub fn unknown_left_side(&self, start: usize) -> Option<Error> {
        if self.at(start).is_word() && self.at(start + 1).text == ":" && self.at(start + 2).is_number() {
            return Some(self.correct(Code::ExpectedSymbol, start + 1..start + 2, "=").text("symbol", "="));
        }
        let range = start..head::assignment(&self.tokens)?.start;
        let left = self.tokens.get(range.clone())?;
        let has = |signs: &[&str]| left.iter().any(|token| token.is_any(signs));
        let first = left.first()?;
        let is_bracketed = self.at(start + 1).is_any(&["(", "[", "{"]);
        let is_derivative = first.text.starts_with('d') && has(&["/"]);
        let primes =
            left.iter().map(|token| usize::from(token.text == "'") + 2 * usize::from(token.is_any(&["″", "\""])));
        let what = if let Some(error) = self.dotted_name(start) {
            return Some(error);
        } else if primes.sum::<usize>() > 1 || (is_derivative && has(&["^"])) {
            "order"
        } else if names::is_among(&first.text, "update next")
            || (is_bracketed && self.at(start + 3).is_any(&["+", "-"]))
        {
            "steps"
        } else if has(&["+"]) {
            "several"
        } else if has(&["["]) || (is_bracketed && self.at(start + 2).is_number()) {
            return Some(self.misplaced_list(range));
        } else if is_derivative || has(&["'"]) || names::is_among(&first.text, "diff der") {
            return Some(Error::at(Code::DerivativeNotation, self.span(range)));
        } else if is_bracketed && first.is_word() {
            return Some(self.suggest("own-function", range, Vec::new()));
        } else if has(&[","]) {
            "several"
        } else {
            return None;
        };
        Some(self.unsupported(what, range))
    }

    pub fn unknown_statement(&self) -> Error {
        let (first, second) = (self.at(0), self.at(1));
        let sign = head::assignment(&self.tokens);
        let has = |signs: &[&str]| self.tokens.iter().any(|token| token.is_any(signs));
        let is_wrapped =
            (first.text == "{" && self.closing(0) == Some(self.end() - 1)) || first.is_any(&["/*", "\"", "№", "!"]);
        if is_wrapped {
            return self.commented_out("comment");
        } else if first.is_any(&["function", "def"]) && self.at(2).text == "(" && sign.is_some() {
            return self.suggest("own-function", 0..1, vec!["let".to_owned()]);
        } else if first.text == "for" && has(&["in"]) && (self.has_indices() || has(&[".."])) {
            return self.suggest("loop", 0..self.end(), Vec::new());
        } else if self.is_unknown_among(first, "indices indexes group groups") && sign.is_none() {
            return self.suggest("members", 0..1, Vec::new());
        } else if self.is_unknown_among(first, PROGRAM_WORDS) || first.is_any(&["{", "}"]) {
            return self.commented_out("program");
        } else if names::is_among(&first.text, "return list") && sign.is_none() {
            // It may hold the equations themselves.
            return if has(&["*", "-", "+"]) {
                self.suggest("program", 0..1, Vec::new())
            } else {
                self.commented_out("program")
            };
        } else if names::is_among(&first.text, "for while") {
            return self.unsupported("steps", 0..1);
        } else if names::is_among(&first.text, "if если якщо") {
            return self.unsupported("bare-if", 0..self.end());
        } else if names::is_among(&first.text, "when else at after") {
            return self.unsupported("assignment", 0..self.end());
        } else if has(&["->", "=>"]) && (!second.is_word() || !first.is_word()) {
            return self.missing_keyword();
        } else if let Some(error) = self.unknown_left_side(0) {
            return error;
        }
        let error = Error::at(Code::UnknownStatement, first.span).text("text", &self.source(0..1));
        let is_declaration = second.is_word() && sign.as_ref().is_some_and(|sign| sign.start == 2);
        if is_declaration && names::is_among(&first.text, "parameter parameters params par const constant параметр")
        {
            return error.fix("param".to_owned());
        } else if is_declaration && names::is_among(&first.text, "var variable double float real compartment stock") {
            return error.choices(["param", "state", "let"].map(str::to_owned).to_vec());
        } else if first.kind == Kind::Foreign {
            return self.stray();
        }
        let error = names::with_guesses(error, &first.text, head::opening_words());
        let is_prose = sign.is_none() && !has(&["->"]) && self.tokens[..2].iter().all(Token::is_word);
        if error.fix.is_some() || !error.choices.is_empty() {
            error
        } else if is_declaration && first.is_word() {
            self.suggest("space", 0..2, vec![format!("{}_{}", first.text, second.text)])
        } else if is_prose && self.is_unknown(first) {
            Error { code: error.code, arguments: error.arguments, ..self.commented_out("comment") }
        } else {
            error
        }
    }
}
