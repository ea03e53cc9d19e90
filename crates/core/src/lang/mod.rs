//! Text to syntax tree, in two passes. The first finds the names that the text declares, because they decide what
//! `k(1 - x)`, `βSI` and a bare `S = 990` mean. The second reads each statement by itself, so that an error in one
//! never hides those in the others. Every notation gives the same tree.

mod about_run;
mod advice;
mod calendar;
mod cursor;
mod declared;
mod doubts;
mod expression;
mod grouping;
pub mod head;
mod indices;
pub mod lexer;
pub mod lines;
mod matrix;
pub mod names;
mod statement;
mod words;

use crate::ast::{Expr, NameKind, Side, Statement};
use crate::{Code, Error, Span, limits};
use cursor::Cursor;
pub use cursor::Known;
use declared::{Declared, function_arguments};
pub use declared::{Meaning, Role};
pub use expression::nested_too_deep;
use lexer::Lexer;

/// All that a text gives.
#[derive(Default)]
pub struct Parsed {
    /// Those that could be read.
    pub statements: Vec<Statement>,
    /// One for each statement.
    pub places: Vec<Place>,
    /// At most one for a line.
    pub errors: Vec<Error>,
    pub warnings: Vec<Error>,
}

/// Where a statement is written. It may share a line with others, or go on over several.
pub struct Place {
    /// Its first token.
    pub first: Span,
    /// The last token of a parameter's value. For any other statement, its very last token.
    pub value_end: Span,
    /// Its very last token.
    pub last: Span,
}

pub fn parse(text: &str) -> Parsed {
    match check_length(text) {
        Ok(()) => parse_any_length(text),
        Err(error) => Parsed { errors: vec![error], ..Parsed::default() },
    }
}

pub fn parse_any_length(text: &str) -> Parsed {
    let lines: Vec<Vec<char>> = lines::lines(text).map(|line| line.text.chars().collect()).collect();
    let groups = grouping::statements(text);
    let declared = Declared::new(&groups);
    let mut parsed = Parsed::default();
    let mut faulty_line = 0;
    for tokens in groups {
        let first = tokens[0].span;
        // A function's arguments hide the model's names.
        let arguments: Vec<String> = function_arguments(&tokens).iter().flatten().map(|it| it.text.clone()).collect();
        let meaning = |name: &str| {
            if arguments.iter().any(|argument| argument == name) {
                Some(NameKind::Param.into())
            } else {
                declared.meaning(name)
            }
        };
        let known = Known { meaning: &meaning, is_function: &|_| false, has_indices: declared.has_indices };
        let mut cursor = Cursor::new(tokens, &lines, Some(known));
        match cursor.statement(&declared) {
            Ok(statement) => {
                parsed.statements.push(statement);
                let last = cursor.previous().span;
                parsed.places.push(Place { first, value_end: cursor.value_end.unwrap_or(last), last });
                parsed.warnings.append(&mut cursor.warnings);
            }
            // A model with no `index` line would get this on every line.
            Err(error) if error.code == Code::NoIndex && parsed.errors.iter().any(asks_for_index) => {}
            Err(error) if first.line != faulty_line && parsed.errors.len() < limits::ERRORS => {
                faulty_line = first.line;
                parsed.errors.push(error);
            }
            Err(_) => {}
        }
    }
    if parsed.errors.is_empty() {
        let firsts: Vec<Span> = parsed.places.iter().map(|place| place.first).collect();
        parsed.errors = declared.missing_starts(&parsed.statements, &firsts, &lines);
    }
    parsed
}

fn asks_for_index(error: &Error) -> bool {
    error.code == Code::NoIndex || error.choices.iter().any(|choice| choice.starts_with("index "))
}

/// In the order of the text. `further` gives more of them, for a text that can be read.
pub fn warnings(text: &str, further: fn(Vec<Statement>) -> Vec<Error>) -> Vec<Error> {
    let Parsed { statements, errors, mut warnings, .. } = parse(text);
    // A line that cannot be read may be the one that uses a switch.
    if errors.is_empty() {
        warnings.extend(doubts::about_switches(&statements));
        warnings.extend(further(statements));
    }
    warnings.sort_by_key(|warning| warning.span);
    warnings.truncate(limits::ERRORS);
    warnings
}

/// The names that a text declares, in order, whatever errors it has.
pub fn declared_names(text: &str) -> Vec<(String, NameKind)> {
    Declared::new(&grouping::statements(text)).in_order
}

/// The indices, members and functions that a text declares, and then the names of its groups.
pub fn names_by_role(text: &str) -> Vec<(String, Role)> {
    let declared = Declared::new(&grouping::statements(text));
    let is_group = |name: &&String| declared.meaning(name).is_some_and(|meaning| meaning.role == Role::Group);
    let groups =
        declared.in_order.iter().map(|(name, _)| name).filter(is_group).map(|name| (name.clone(), Role::Group));
    declared.helpers.iter().cloned().chain(groups).collect()
}

/// A text that is one expression and nothing else, read with no model at hand: each word is one name, or a function.
pub fn parse_expression(text: &str) -> Result<Expr, Error> {
    read_line(text, None, |cursor| cursor.expression())
}

/// An expression that may use the names of a model.
pub fn parse_formula(text: &str, known: Known) -> Result<Expr, Error> {
    read_line(text, Some(known), |cursor| cursor.expression())
}

/// Expressions joined by `=`, as prose writes an equation: `y' = k * x * y - y`.
pub fn parse_sides(text: &str) -> Result<Vec<Side>, Error> {
    read_line(text, None, |cursor| {
        let mut sides = Vec::new();
        loop {
            sides.push(Side { expr: cursor.expression()?, has_prime: cursor.eat("'") });
            if !cursor.eat("=") {
                return Ok(sides);
            }
        }
    })
}

fn read_line<T>(text: &str, known: Option<Known>, read: fn(&mut Cursor) -> Result<T, Error>) -> Result<T, Error> {
    check_length(text)?;
    let lines = [text.chars().collect()];
    let mut cursor = Cursor::new(Lexer::new(text, 1).collect(), &lines, known);
    cursor.refuse_latex()?;
    let value = read(&mut cursor)?;
    cursor.eat(";");
    cursor.finish()?;
    Ok(value)
}

fn check_length(text: &str) -> Result<(), Error> {
    if text.len() > limits::TEXT_BYTES {
        return Err(Error::at(Code::TextTooLong, Span::START).number("limit", (limits::TEXT_BYTES / 1024) as f64));
    }
    Ok(())
}
