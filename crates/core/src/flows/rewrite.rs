//! Edits that give a text its flows, or its infected states. Comments stay, and so does every statement that is still needed.

use std::ops::Range;

use super::guess;
use super::indexed::recognise_written;
use super::matching::{Recognised, recognise};
use super::terms::state_of;
use crate::ast::writing::written_name;
use crate::ast::{ExprKind, Name, Route, Statement};
use crate::lang::lines::{LINE_ENDS, Line, lines};
use crate::lang::{Place, parse_any_length};
use crate::program::Program;
use crate::program::groups::stem_of;
use crate::{Argument, Code, Model, Options};

/// The text with these names, joined by commas, added to its `infected` line, or in a new one at its end.
pub fn with_infected(text: &str, names: &str) -> String {
    let parsed = parse_any_length(text);
    let mut places = parsed.statements.iter().zip(&parsed.places);
    match places.rfind(|(statement, _)| matches!(statement, Statement::Infected(_))) {
        Some((_, place)) => {
            let end = bytes_of(place, &lines(text).collect::<Vec<_>>()).end;
            format!("{}, {names}{}", &text[..end], &text[end..])
        }
        None => format!("{}\ninfected {names}\n", text.trim_end()),
    }
}

/// The text with flows in place of its equations. `None` if it has errors, or no equation that can be rewritten.
///
/// A state that is negative at some time up to `until` keeps its equation, because a flow never overdraws.
pub fn with_flows(text: &str, until: f64) -> Option<String> {
    let program = Model::new(text).ok()?.program;
    let parts = &program.parts;
    let infected = match &parts.infected[..] {
        _ if parts.equations.is_empty() => return None,
        _ if parts.flows.iter().any(|flow| flow.infects) => Vec::new(),
        [] => guess::infected(&program),
        listed => listed.to_vec(),
    };
    let mut kept = Vec::new();
    loop {
        let flows = flows_to_write(&program, &infected, &kept).filter(|flows| !flows.is_empty())?;
        let rewritten = replace_equations(text, &program, &flows);
        let outcome = Model::new(&rewritten).ok()?.simulate(&Options::default().until(until).times(Vec::new()));
        let error = outcome.err();
        // An `if` that has become a factor no longer hides the branch that it does not take.
        if error.as_ref().is_some_and(|error| error.code == Code::NotANumber) {
            return None;
        }
        let error = error.filter(|error| matches!(error.code, Code::NegativeStart | Code::NegativeState));
        let negative = error.and_then(|error| {
            error.arguments.iter().find_map(|argument| match argument {
                ("name", Argument::Text(name)) => Some(program.symbols.get(name)?.index),
                _ => None,
            })
        });
        match negative.filter(|state| parts.has_equation[*state] && !kept.contains(state)) {
            // With a delay, that is a slip which `delay_warning` points out, and half a rewrite would hide it.
            Some(_) if program.has_delays() => return None,
            Some(state) => {
                let stem = |state: usize| stem_of(program.state_name(state));
                kept.extend((0..parts.rates.len()).filter(|&other| stem(other) == stem(state)));
            }
            None => return Some(without_dead_functions(rewritten, &program.groups.written)),
        }
    }
}

/// Flows keep the text's indices and its calls of its own functions. A function is written out only if it hides a flow.
fn flows_to_write(program: &Program, infected: &[usize], kept: &[usize]) -> Option<Vec<Recognised>> {
    let groups = &program.groups;
    let as_written = if groups.written.is_empty() { None } else { recognise_written(program, infected, kept) };
    if as_written.is_some() || !groups.all.is_empty() { as_written } else { recognise(program, infected, kept) }
}

/// Each flow takes the place of its source's equation, or of its target's if it has no source.
fn replace_equations(text: &str, program: &Program, flows: &[Recognised]) -> String {
    let parsed = parse_any_length(text);
    let mut equations = Vec::new();
    for (statement, place) in parsed.statements.iter().zip(&parsed.places) {
        if let Statement::Equation { name, rate } = statement {
            let is_needless = matches!(rate.kind, ExprKind::Number(0.0)) && is_joined_by_move(name, &parsed.statements);
            let name = written_name(name);
            equations.push((state_of(program, &name), name, place, is_needless));
        }
    }
    let end = |state| equations.iter().find(|it| it.0 == state).map_or(String::new(), |it| format!("{} ", it.1));
    let line_of = |flow: &Recognised| {
        let word = if flow.infects { "infect" } else { "flow" };
        format!("{word} {}-> {}: {}", end(flow.ends.from), end(flow.ends.to), flow.term.text())
    };
    let mut replacements = Vec::new();
    for &(state, _, place, is_needless) in &equations {
        if is_needless || flows.iter().any(|flow| flow.ends.from == state || flow.ends.to == state) {
            let own = flows.iter().filter(|flow| flow.ends.from.or(flow.ends.to) == state);
            replacements.push((place, own.map(line_of).collect()));
        }
    }
    replace_statements(text, replacements)
}

/// Drops the functions that the `original` statements called, and that the flows have written out.
fn without_dead_functions(mut text: String, original: &[Statement]) -> String {
    let were_used: Vec<&str> = original.iter().flat_map(Statement::names_used).collect();
    loop {
        let parsed = parse_any_length(&text);
        let used: Vec<&str> = parsed.statements.iter().flat_map(Statement::names_used).collect();
        let mut dead = Vec::new();
        for (statement, place) in parsed.statements.iter().zip(&parsed.places) {
            if let Statement::Function { name, .. } = statement
                && were_used.contains(&name.text.as_str())
                && !used.contains(&name.text.as_str())
            {
                dead.push((place, Vec::new()));
            }
        }
        if dead.is_empty() {
            return text;
        }
        text = replace_statements(&text, dead);
    }
}

/// Puts these lines in place of the statements at these places, which are in the order of the text.
fn replace_statements(text: &str, replacements: Vec<(&Place, Vec<String>)>) -> String {
    let lines: Vec<Line> = lines(text).collect();
    let mut rewritten = String::new();
    let mut copied = 0;
    for (place, replacement) in replacements {
        let range = bytes_of(place, &lines);
        rewritten += &text[copied..range.start];
        let rest = text[range.end..].trim_start_matches(is_separator);
        copied = text.len() - rest.len();

        // The statement may share its line with other statements.
        let line_start = rewritten.rfind(LINE_ENDS).map_or(0, |end| end + 1);
        let line_start = (line_start..).find(|&at| rewritten.is_char_boundary(at)).unwrap_or(0);
        let indent: String = rewritten[line_start..].chars().take_while(|c| c.is_whitespace()).collect();
        let line_end = format!("{}{indent}", if text.contains("\r\n") { "\r\n" } else { "\n" });
        if rewritten.len() > line_start + indent.len() {
            rewritten.truncate(rewritten.trim_end_matches(is_separator).len());
            rewritten += &line_end;
        }
        // One that goes on over several lines may have comments inside it.
        let comments = text[range].split(LINE_ENDS).filter_map(|line| Some(line[line.find('#')?..].to_owned()));
        let new_lines: Vec<String> = comments.chain(replacement).collect();
        rewritten += &new_lines.join(&line_end);

        let ends_line = rest.is_empty() || rest.starts_with(LINE_ENDS);
        if new_lines.is_empty() && ends_line {
            rewritten.truncate(rewritten.len() - indent.len());
            copied = lines.get(place.value_end.line as usize).map_or(text.len(), |next| next.start);
        } else if !new_lines.is_empty() && !ends_line {
            rewritten += if rest.starts_with('#') { "  " } else { &line_end };
        }
    }
    rewritten + &text[copied..]
}

/// Whether a move takes people between this state and another.
fn is_joined_by_move(state: &Name, statements: &[Statement]) -> bool {
    statements.iter().any(|statement| {
        matches!(statement, Statement::Move { route: Route { from: Some(from), to: Some(to) }, .. }
            if from.text == state.text || to.text == state.text)
    })
}

fn is_separator(character: char) -> bool {
    ",;.，；".contains(character) || (character.is_whitespace() && !LINE_ENDS.contains(&character))
}

fn bytes_of(place: &Place, lines: &[Line]) -> Range<usize> {
    let [first, last] = [place.first, place.value_end].map(|span| lines[span.line as usize - 1].bytes_of(span));
    first.start..last.end
}
