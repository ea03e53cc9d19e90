//! Reads a number or a formula as students write it: `k ≈ 1,76`, `3.2 weeks`, `T = ln2/(0.75k-1).`

use epilab_core::syntax::{Expr, Statement, parse_expression};
use epilab_core::{Argument, Code, Error, Model};

use crate::number::{has_decimal_comma, write_number};
use crate::repair::{Beyond, Compiled, Context, cut, is_sign, plain_signs};
use crate::unit::{is_filler, split_last_word, without_later};
use crate::{Exercise, read_number};

/// A formula becomes a `let` of a model, where functions such as `r0()` do not exist.
const DEFINITION: &str = "let _answer = ";

/// What is amiss with an answer, and whole answers that may have been meant.
pub struct Fault {
    pub problem: Error,
    pub suggestions: Vec<String>,
}

impl From<Error> for Box<Fault> {
    fn from(problem: Error) -> Self {
        Self::new(Fault { problem, suggestions: Vec::new() })
    }
}

pub struct Number {
    /// In the question's unit.
    pub value: f64,
    /// How it was computed, unless it was written out.
    pub formula: Option<Formula>,
    pub has_percent_sign: bool,
    /// Whether `74.4 %` may stand for 74.4 as well as for its `value`, 0.744.
    pub may_be_in_percent: bool,
    /// Why it is unlikely to be what the student meant. This does not depend on the right answer.
    pub doubt: Option<Box<Fault>>,
}

pub struct Formula(Model);

impl Formula {
    pub fn expression(&self) -> Option<&Expr> {
        match self.0.statements().last()? {
            Statement::Let { value, .. } => Some(value),
            _ => None,
        }
    }

    /// NaN where it has no value.
    pub fn value_at(&self, point: &[(String, f64)]) -> f64 {
        self.0.tabulate(point, &[]).ok().and_then(|mut table| table.values.pop()).map_or(f64::NAN, |column| column.1[0])
    }

    /// Refuses `t`, which every model knows.
    pub fn check_names(&self, names: &[&str]) -> Result<(), Error> {
        let mut other = None;
        if let Some(expression) = self.expression() {
            expression.each_name(&mut |name, _| {
                if name != "pi" && !names.contains(&name) {
                    other = Some(name);
                }
            });
        }
        other.map_or(Ok(()), |name| Err(not_allowed(name, names)))
    }
}

fn not_allowed(name: &str, names: &[&str]) -> Error {
    Error::new(Code::NameNotAllowed).text("name", name).text("names", &names.join(", "))
}

impl Exercise {
    pub(crate) fn read_number(&self, answer: &str, language: &str) -> Result<Number, Box<Fault>> {
        let unit = self.unit();
        let bare = self.without_unit(&last_side(answer), &[])?;
        let has_percent_sign = bare.contains('%');
        let text = if unit.as_deref() == Some("percent") { bare.replace('%', "") } else { bare };
        let (value, formula) = match read_number(&text, language) {
            Ok(value) => (value, None),
            Err(problem) if problem.code == Code::AmbiguousNumber => {
                let suggestions = [".", ""].map(|mark| answer.replace(',', mark)).to_vec();
                return Err(Box::new(Fault { problem, suggestions }));
            }
            Err(_) => self.computed(&text, language).map(|(value, formula)| (value, Some(formula)))?,
        };
        let doubt = match unit.as_deref() {
            Some("share") if !(0.0..=1.0).contains(&value) => {
                let may_be_percentage = !has_percent_sign && (1.0..=100.0).contains(&value);
                let digits = if formula.is_some() { write_number(value, 6) } else { text };
                let suggestions = may_be_percentage.then(|| format!("{digits} %")).into_iter().collect();
                Some(Box::new(Fault { problem: Error::new(Code::NotAShare), suggestions }))
            }
            None | Some("share" | "percent" | "none") => None,
            Some(_) => (has_percent_sign && formula.is_none()).then(|| self.other_unit().into()),
        };
        let may_be_in_percent = has_percent_sign && formula.is_none() && self.speaks_of_per_cent();
        Ok(Number { value, formula, has_percent_sign, may_be_in_percent, doubt })
    }

    /// The value of a formula without names, such as `ln(25)`.
    fn computed(&self, text: &str, language: &str) -> Result<(f64, Formula), Box<Fault>> {
        let formula = compile_line(text, &[], language).map_err(|mut fault| {
            let (head, word) = split_last_word(text);
            if word.chars().count() > 1 && read_number(head, language).is_ok() {
                fault = self.other_unit().into();
            } else if fault.suggestions.is_empty() {
                fault.problem = Error::new(Code::UnreadableAnswer);
            }
            fault
        })?;
        match formula.value_at(&[]) {
            value if value.is_finite() && formula.check_names(&[]).is_ok() => Ok((value, formula)),
            _ => Err(Error::new(Code::UnreadableAnswer).into()),
        }
    }

    pub(crate) fn read_formula(&self, answer: &str, language: &str) -> Result<Formula, Box<Fault>> {
        let names = self.list("uses");
        let line = answer.replace(['\n', '\r', '\u{2028}'], " ");
        let named = line.split_once('=').filter(|(name, _)| !name.trim().contains(is_sign));
        match compile_formula(named.map_or(&line, |(_, formula)| formula), &names) {
            Ok(model) => Ok(Formula(model)),
            Err(_) => compile_line(&self.without_unit(&last_side(answer), &names)?, &names, language),
        }
    }
}

/// What follows a name or some working: `1.76` of `k = 1.76`, `Answer: 1.76`, `k ≥ 1.76` or `k = 88/50 ≈ 1.76`.
fn last_side(answer: &str) -> String {
    let line = plain_signs(&answer.trim().replace('\n', "; ")).replace("<=", "≤").replace(">=", "≥");
    let mut text = without_later(line.trim_end_matches([';', ',']).trim_matches(['$', '`', ' ']));
    // After any other word a colon divides, as in `beta : gamma`.
    if let Some((_, rest)) = text.split_once(':').filter(|(word, _)| is_filler(word.trim())) {
        text = rest.trim_start();
    }
    let is_name = |name: &str| !name.trim().contains(is_sign) && !name.starts_with(|c: char| c.is_ascii_digit());
    if let Some((_, rest)) = text.split_once(['≤', '≥', '<', '>']).filter(|(name, _)| is_name(name)) {
        text = rest;
    }
    // Several answers, as in `k = 1 or k = 2`, are not one answer.
    let is_working =
        |working: &str| ![";", ", ", "!", " or ", " или ", " або "].iter().any(|cut| working.contains(cut));
    let side = text.rsplit_once(['=', '≈', '≃', '≅', '~']).filter(|(working, _)| is_working(working));
    side.map_or(text, |(_, side)| side).trim().replace(':', "/")
}

/// An error's span is in the formula, or absent.
fn compile_formula(formula: &str, names: &[&str]) -> Result<Model, Error> {
    // In a model, the fix for LaTeX would take in the whole line.
    if formula.contains('\\') {
        parse_expression(formula)?;
    }
    let params: String = names.iter().map(|name| format!("param {name} = 0\n")).collect();
    let model = Model::new(&format!("{params}state _0 = 0\n{DEFINITION}{formula}")).map_err(|mut error| {
        let offset = DEFINITION.len() as u32;
        error.span = error.span.filter(|span| span.line as usize == names.len() + 2 && span.column > offset);
        if let Some(span) = &mut error.span {
            span.line = 1;
            span.column -= offset;
        }
        error
    })?;
    // A second statement after a semicolon would pass in a model.
    parse_expression(formula)?;
    Ok(model)
}

/// Whether an answer with this fault is one more click from being read.
fn is_a_choice(code: Code) -> bool {
    matches!(code, Code::TwoReadings | Code::AmbiguousLog | Code::DigitGroups)
}

fn compile_line(text: &str, names: &[&str], language: &str) -> Result<Formula, Box<Fault>> {
    let compile = |formula: &str| compile_formula(formula, names);
    let context = Context { compile: &compile, names, has_decimal_comma: has_decimal_comma(language) };
    context.read(text).map(|Compiled { model, .. }| Formula(model)).map_err(|beyond| {
        let Beyond { text, remaining: mut problem, .. } = *beyond;
        let place = problem.span.take().and_then(|span| cut(&text, span));
        let fixes = problem.fix.take().into_iter().chain(std::mem::take(&mut problem.choices));
        let suggestions = fixes
            .filter(|fix| !fix.contains(['#', '\n']))
            .filter_map(|fix| place.map(|(before, _, after)| [before, &fix, after].concat()))
            .filter(|suggestion| context.read(suggestion).err().is_none_or(|next| is_a_choice(next.remaining.code)))
            .collect();
        if let (Code::UnknownName, Some((_, Argument::Text(name)))) = (problem.code, problem.arguments.first()) {
            problem = not_allowed(name, names);
        }
        Box::new(Fault { problem, suggestions })
    })
}
