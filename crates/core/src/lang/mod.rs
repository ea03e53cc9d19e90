//! Text to syntax tree. A statement is one line, so an error in one line never hides those in the others.

pub mod ast;
mod cursor;
mod expression;
mod lexer;
pub mod names;
mod statement;

use crate::{Code, Error, Span, limits};
use ast::{Expr, Statement};
use cursor::Cursor;
pub use cursor::decimal_comma;

/// The statements that could be read, and an error for each line that could not.
pub fn parse(text: &str) -> (Vec<Statement>, Vec<Error>) {
    if let Err(error) = check_length(text) {
        return (Vec::new(), vec![error]);
    }
    let (mut statements, mut errors) = (Vec::new(), Vec::new());
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n");
    for (line, number) in text.split(['\n', '\r', '\u{2028}']).zip(1..) {
        match Cursor::new(line, number).and_then(|mut cursor| cursor.statement()) {
            Ok(statement) => statements.extend(statement),
            Err(error) => errors.push(error),
        }
        if errors.len() == limits::ERRORS {
            break;
        }
    }
    (statements, errors)
}

/// A text that is one expression and nothing else.
pub fn parse_expression(text: &str) -> Result<Expr, Error> {
    check_length(text)?;
    let mut cursor = Cursor::new(text, 1)?;
    let expression = cursor.expression()?;
    cursor.finish()?;
    Ok(expression)
}

fn check_length(text: &str) -> Result<(), Error> {
    if text.len() > limits::TEXT_BYTES {
        return Err(Error::at(Code::TextTooLong, Span::START).number("limit", (limits::TEXT_BYTES / 1024) as f64));
    }
    Ok(())
}
