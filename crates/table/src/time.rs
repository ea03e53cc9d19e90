//! Finds the time column, and puts the oldest row first.

use crate::problem::{Code, Note, Notes, Problem, Result};
use crate::{Column, Direction, Layout, Options, Table, words};

fn steps(values: &[f64]) -> Vec<f64> {
    let mut steps = Vec::new();
    let mut before = None;
    for &value in values.iter().filter(|value| !value.is_nan()) {
        if let Some(before) = before.replace(value) {
            steps.push(value - before);
        }
    }
    steps
}

/// Whether the values go strictly one way.
pub fn is_ordered(values: &[f64]) -> bool {
    let steps = steps(values);
    steps.iter().all(|step| *step > 0.0) || steps.iter().all(|step| *step < 0.0)
}

/// Whether the values go one way, and more than two in three of their steps are the shortest.
pub fn is_even(values: &[f64]) -> bool {
    let steps = steps(values);
    let shortest = steps.iter().fold(f64::INFINITY, |least, step| least.min(step.abs()));
    let regular = steps.iter().filter(|step| step.abs() < 1.001 * shortest).count();
    steps.len() > 1 && is_ordered(values) && 3 * regular > 2 * steps.len()
}

/// How surely a column holds the time. 0 is not at all.
fn time_score(column: &Column, is_alone: bool) -> u8 {
    let is_ordered = u8::from(is_ordered(&column.values));
    match column.first_date {
        Some(_) if is_ordered == 1 => 5,
        Some(_) => 3,
        None if is_alone && is_ordered == 0 => 0,
        None if words::names_time(&column.name) => 2 + 2 * is_ordered,
        None => u8::from(!is_alone && is_even(&column.values)),
    }
}

pub fn arrange(table: &mut Table, options: &Options, layout: &mut Layout, notes: &mut Notes) -> Result<()> {
    let columns = &table.columns;
    let is_across = layout.direction == Some(Direction::Across);
    let time = match options.time.as_deref() {
        Some("") => None,
        Some(name) => {
            let named = columns.iter().find(|column| column.name == name);
            Some(named.ok_or_else(|| Problem::new(Code::NoSuchColumn).text("name", name))?)
        }
        None if is_across && layout.header == Some(0) => None,
        None => {
            let rated = columns.iter().rev().map(|column| (time_score(column, columns.len() == 1), column));
            rated.filter(|rated| rated.0 > 0).max_by_key(|rated| rated.0).map(|rated| rated.1)
        }
    };
    let Some(time) = time else { return Ok(()) };
    layout.time = Some(time.name.clone());

    let steps = steps(&time.values);
    if steps.iter().all(|step| *step <= 0.0) && steps.iter().any(|step| *step < 0.0) {
        notes.add(Note::Reversed, |note| note);
        table.places.reverse();
        table.columns.iter_mut().for_each(|column| column.values.reverse());
        table.labels.iter_mut().for_each(|labels| labels.indices.reverse());
    }
    Ok(())
}
