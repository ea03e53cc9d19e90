//! Text to syntax tree. A statement is one line, so an error in one line never hides those in the others.

mod cursor;
mod expression;
pub mod lexer;
pub mod lines;
pub mod names;
pub mod statement;

use crate::ast::{Expr, Side, Statement};
use crate::{Code, Error, Span, limits};
use cursor::Cursor;
pub use cursor::decimal_comma;
use lines::{Line, lines};

/// The statements that could be read, and an error for each line that could not.
pub fn parse(text: &str) -> (Vec<Statement>, Vec<Error>) {
    if let Err(error) = check_length(text) {
        return (Vec::new(), vec![error]);
    }
    let mut statements = Vec::new();
    let mut errors = Vec::new();
    for line in lines(text) {
        match parse_line(&line) {
            Ok(statement) => statements.extend(statement),
            Err(error) => errors.push(error),
        }
        if errors.len() == limits::ERRORS {
            break;
        }
    }
    (statements, errors)
}

/// The line's statement, or none if the line is blank.
pub fn parse_line(line: &Line) -> Result<Option<Statement>, Error> {
    Cursor::new(line.text, line.number)?.statement()
}

/// A text that is one expression and nothing else.
pub fn parse_expression(text: &str) -> Result<Expr, Error> {
    check_length(text)?;
    let mut cursor = Cursor::new(text, 1)?;
    let expression = cursor.expression()?;
    cursor.finish()?;
    Ok(expression)
}

/// Expressions joined by `=`, as prose writes an equation: `y' = k * x * y - y`.
pub fn parse_sides(text: &str) -> Result<Vec<Side>, Error> {
    check_length(text)?;
    let mut cursor = Cursor::new(text, 1)?;
    let mut sides = Vec::new();
    loop {
        sides.push(Side { expr: cursor.expression()?, has_prime: cursor.eat("'") });
        if !cursor.eat("=") {
            cursor.finish()?;
            return Ok(sides);
        }
    }
}

fn check_length(text: &str) -> Result<(), Error> {
    if text.len() > limits::TEXT_BYTES {
        return Err(Error::at(Code::TextTooLong, Span::START).number("limit", (limits::TEXT_BYTES / 1024) as f64));
    }
    Ok(())
}
