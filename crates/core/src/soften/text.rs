//! A soft model as text: the rigid model's own, with its parameter renamed, and a few lines more.

use std::ops::Range;

use super::family::Family;
use crate::ast::Statement;
use crate::editing::with_values;
use crate::lang::lines::{Line, lines};
use crate::lang::parse_any_length;
use crate::{Error, Model};

pub fn soft_text(text: &str, family: &Family, run: usize) -> Result<String, Error> {
    let (model, param) = (&family.rigid.model, family.softening.param.as_str());
    let waves = family.waves(run);
    let version = family.version(Some(&waves));

    let starts = version.starts(&waves)?;
    let set = model.params().iter().zip(&family.rigid.params).filter(|(declared, value)| declared.value != **value);
    let mut values: Vec<_> = set.map(|(declared, value)| (declared.name.clone(), value.to_string())).collect();
    values.extend(starts.into_iter().map(|(name, value)| (name, value.to_string())));

    let rigid = unused_name(model, format!("{param}_rigid"));
    let g = unused_name(model, "g".to_owned());
    let mut soft = with_param_renamed(&with_values(text, &values), param, &rigid).trim_end().to_owned();
    let indent = " ".repeat(format!("let {g} = (").len());
    let function = waves.text(&model.states().collect::<Vec<_>>(), &format!("\n{indent}"));
    soft += &format!("\n\nlet {g} = {function}\nlet {param} = {rigid} * (1 + {} * {g})\n", family.softening.size);
    // This refuses a parameter value outside its range, which a run may have and a text may not.
    Model::new(&soft).map(|_| soft)
}

fn unused_name(model: &Model, mut name: String) -> String {
    while model.program.symbols.get(&name).is_some() {
        name.push('_');
    }
    name
}

/// Only its `param` statement gets the new name. The old one is to be a `let`, after which `(t - 5)` would be a delay
/// and `t` a part of the word, so such products get their sign.
fn with_param_renamed(text: &str, param: &str, new_name: &str) -> String {
    let lines: Vec<Line> = lines(text).collect();
    let bytes_of = |span: crate::Span| lines[span.line as usize - 1].bytes_of(span);
    let mut edits: Vec<(Range<usize>, &str)> = Vec::new();
    for statement in &parse_any_length(text).statements {
        if let Statement::Param { name, .. } = statement
            && name.text == param
        {
            edits.push((bytes_of(name.span), new_name));
        }
        statement.each_name(&mut |name, span| {
            let end = bytes_of(span).end;
            let rest = &text[end..];
            let is_product = rest.starts_with('t') || rest.trim_start_matches(' ').starts_with('(');
            if name == param && is_product && edits.last().is_none_or(|edit| edit.0.end < end) {
                edits.push((end..end, if rest.starts_with(' ') { " *" } else { " * " }));
            }
        });
    }
    let mut edited = text.to_owned();
    for (range, new_text) in edits.into_iter().rev() {
        edited.replace_range(range, new_text);
    }
    edited
}
