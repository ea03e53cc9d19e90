//! Writes values into a text.

use crate::ast::Statement;
use crate::lang::lines::lines;
use crate::lang::parse_line;

/// The text with each `(name, new text)` in place of that parameter's value or that state's start.
///
/// Names are as the model gives them: `y0` for `y₀`. Every other character stays as it is, and so does any line that
/// cannot be read.
pub fn with_values(text: &str, values: &[(String, String)]) -> String {
    let mut rewritten = String::with_capacity(text.len());
    let mut copied = 0;
    for line in lines(text) {
        if let Ok(Some(Statement::Param { name, written, .. } | Statement::State { name, written, .. })) =
            parse_line(&line)
            && let Some((_, value)) = values.iter().find(|(wanted, _)| *wanted == name.text)
        {
            let old = line.bytes_of(written);
            rewritten += &text[copied..old.start];
            rewritten += value;
            copied = old.end;
        }
    }
    rewritten + &text[copied..]
}
