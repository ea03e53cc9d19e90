//! A soft model as text: the rigid model's own, with its parameter renamed, and a few lines more.

use std::ops::Range;

use super::family::Family;
use crate::ast::Statement;
use crate::compile::expand::written_members;
use crate::editing::with_values;
use crate::lang::lines::{Line, lines};
use crate::lang::parse_any_length;
use crate::program::groups::stem_of;
use crate::{Error, Model};

pub fn soft_text(text: &str, family: &Family, run: usize) -> Result<String, Error> {
    let (model, param) = (&family.rigid.model, family.softening.param.as_str());
    let waves = family.waves(run);
    let version = family.version(Some(&waves));

    let starts = version.starts(&waves)?;
    let set = model.params().iter().zip(&family.rigid.params).filter(|(declared, value)| declared.value != **value);
    let mut values: Vec<_> = set.map(|(declared, value)| (declared.name.clone(), value.to_string())).collect();
    values.extend(starts.into_iter().map(|(name, value)| (name, value.to_string())));

    let rigid = unused_name(model, format!("{}_rigid", stem_of(param)));
    let g = unused_name(model, "g".to_owned());
    let text = with_values(text, &values);
    let soft = if stem_of(param) == param {
        with_param_renamed(&text, param, &rigid)
    } else {
        with_member_replaced(&text, param, &format!("param {rigid} = {}", version.rigid_value()?))
    };
    let mut soft = soft.trim_end().to_owned();
    let indent = " ".repeat(format!("let {g} = (").len());
    let function = waves.text(&model.states().collect::<Vec<_>>(), &format!("\n{indent}"));
    soft += &format!("\n\nlet {g} = {function}\nlet {param} = {rigid} * (1 + {} * {g})\n", family.softening.size);
    // This refuses a parameter value outside its range, which a run may have and a text may not.
    Model::new(&soft).map(|_| soft)
}

fn unused_name(model: &Model, mut name: String) -> String {
    while model.program.symbols.get(&name).is_some() || model.groups().entry(&name).is_some() {
        name.push('_');
    }
    name
}

/// A member's `let` overrides its group's line, but would clash with a line of its own, so that one makes way.
fn with_member_replaced(text: &str, member: &str, statement: &str) -> String {
    let parsed = parse_any_length(text);
    let written = written_members(&parsed.statements);
    let Some(own) = written.iter().find(|each| each.name == member && each.item.is_none() && !each.is_shared) else {
        return format!("{}\n{statement}", text.trim_end());
    };
    let lines: Vec<Line> = lines(text).collect();
    let place = &parsed.places[own.statement];
    let [first, last] = [place.first, place.last].map(|span| lines[span.line as usize - 1].bytes_of(span));
    format!("{}{statement}{}", &text[..first.start], &text[last.end..])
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
