//! Writes values into a text.

use crate::ast::Statement;
use crate::lang::lines::{Line, lines};
use crate::lang::parse_any_length;

/// The text with each `(name, new text)` in place of that parameter's value or that state's start.
///
/// Names are as the model gives them: `y0` for `y₀`. Every other character stays as it is, and so does any line that
/// cannot be read.
pub fn with_values(text: &str, values: &[(String, String)]) -> String {
    let parsed = parse_any_length(text);
    let lines: Vec<Line> = lines(text).collect();
    let mut unwritten: Vec<_> = values.iter().collect();
    let mut rewritten = String::with_capacity(text.len());
    let mut copied = 0;
    for (statement, place) in parsed.statements.iter().zip(&parsed.places) {
        if let Statement::Param { name, written, .. } | Statement::State { name, written, .. } = statement
            && let Some(wanted) = unwritten.iter().position(|(wanted, _)| *wanted == name.text)
        {
            let [first, last] = [*written, place.value_end].map(|span| lines[span.line as usize - 1].bytes_of(span));
            rewritten += &text[copied..first.start];
            rewritten += &unwritten.swap_remove(wanted).1;
            copied = last.end;
        }
    }
    rewritten + &text[copied..]
}
