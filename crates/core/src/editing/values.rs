//! Writes values into a text.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::Span;
use crate::ast::Statement;
use crate::compile::expand::written_members;
use crate::lang::lines::{Line, lines};
use crate::lang::{Parsed, parse_any_length};

/// The text with each `(name, new text)` in place of that parameter's value or that state's start.
///
/// Names are as the model gives them: `y0` for `y₀`. A member that shares its group's one value gets a line of its own.
/// Every other character stays as it is, and so does any line that cannot be read.
pub fn with_values(text: &str, values: &[(String, String)]) -> String {
    let parsed = parse_any_length(text);
    let lines: Vec<Line> = lines(text).collect();
    let bytes_of = |span: Span| lines[span.line as usize - 1].bytes_of(span);
    let mut unwritten: BTreeMap<&str, usize> = BTreeMap::new();
    for (place, (name, _)) in values.iter().enumerate() {
        unwritten.entry(name).or_insert(place);
    }
    let mut take = |name: &str| Some(&values.get(std::mem::replace(unwritten.get_mut(name)?, usize::MAX))?.1);
    let mut edits: Vec<(Range<usize>, String)> = Vec::new();
    let whole_value = |statement: usize| match &parsed.statements[statement] {
        Statement::Param { name, written, .. } | Statement::State { name, written, .. } => {
            Some((name, bytes_of(*written).start..bytes_of(parsed.places[statement].value_end).end))
        }
        _ => None,
    };
    for (name, place) in (0..parsed.statements.len()).filter_map(whole_value).filter(|it| it.0.indices.is_empty()) {
        edits.extend(take(&name.text).map(|value| (place, value.clone())));
    }
    for member in written_members(&parsed.statements) {
        let (Some(value), Some((_, place))) = (take(&member.name), whole_value(member.statement)) else { continue };
        edits.push(if member.is_shared {
            let is_param = matches!(parsed.statements[member.statement], Statement::Param { .. });
            let end = end_of_line(&parsed, member.statement, &lines).unwrap_or(text.len());
            let line_end = if text.contains("\r\n") { "\r\n" } else { "\n" };
            (end..end, format!("{line_end}{} {} = {value}", if is_param { "param" } else { "state" }, member.name))
        } else {
            (member.item.map_or(place, |item| bytes_of(item.span)), value.clone())
        });
    }

    crate::order::sort_by(&mut edits, |edit| edit.0.start as f64);
    let mut rewritten = String::with_capacity(text.len());
    let mut copied = 0;
    for (place, new) in edits {
        rewritten += &text[copied..place.start];
        rewritten += &new;
        copied = place.end;
    }
    rewritten + &text[copied..]
}

/// The end of a statement's last line, unless another statement starts on that line.
fn end_of_line(parsed: &Parsed, statement: usize, lines: &[Line]) -> Option<usize> {
    let last = parsed.places[statement].last.line;
    let line = &lines[last as usize - 1];
    parsed.places.get(statement + 1).is_none_or(|next| next.first.line > last).then_some(line.start + line.text.len())
}
