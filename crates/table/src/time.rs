//! Finds the time column, and puts the oldest row first.

use crate::columns::parts;
use crate::problem::{Code, Note, Notes, Problem, Result};
use crate::spacing::{is_even, is_ordered, steps, varies};
use crate::words::{self, Part};
use crate::{Column, Direction, Layout, Options, Table, new_year};

/// How surely a column holds the time. 0 is not at all.
fn time_score(column: &Column, is_alone: bool) -> u8 {
    let is_ordered = u8::from(is_ordered(&column.values));
    match column.first_date {
        Some(_) if is_ordered == 1 => 5,
        // The day on which the file was made, say.
        Some(_) if !varies(&column.values) => 2,
        Some(_) => 3,
        None if is_alone && is_ordered == 0 => 0,
        None if words::names_time(&column.name) => 2 + 2 * is_ordered,
        None if is_ordered == 1
            && [Part::Day, Part::Week].iter().any(|part| words::names_part(&column.name, *part)) =>
        {
            2
        }
        None => u8::from(!is_alone && is_even(&column.values)),
    }
}

/// Whether the first column only numbers the rows, while the second rises and may be the time. `A` is a column with no name.
fn starts_with_index(columns: &[Column], layout: &Layout) -> bool {
    let [first, second, _, ..] = columns else { return false };
    let rises = |column: &Column| steps(&column.values).iter().all(|step| *step > 0.0);
    let is_unnamed = first.name == "A" && layout.header != Some(0);
    first.first_date.is_none() && (is_unnamed || words::names_index(&first.name)) && rises(first) && rises(second)
}

pub fn arrange(table: &mut Table, options: &Options, layout: &mut Layout, notes: &mut Notes) -> Result<()> {
    parts::number_weeks(table);
    let joined = parts::join(table, options, layout, notes)?;
    let has_codes = table.columns.iter().any(|column| words::names_code(&column.name) && !is_ordered(&column.values));
    let has_groups = has_codes || table.labels.iter().any(|labels| labels.texts.len() > 1);
    let has_dates = table.columns.iter().any(|column| column.first_date.is_some());
    for column in table.columns.iter_mut().filter(|column| !has_dates && words::names_part(&column.name, Part::Week)) {
        if new_year::count_past(&mut column.values, has_groups) {
            notes.add(Note::NewYear, |note| note.text("name", &column.name));
        }
    }

    let columns = &table.columns;
    let is_across = layout.direction == Some(Direction::Across);
    let time = match options.time.as_deref().or(joined.as_deref()) {
        Some("") => None,
        Some(name) => {
            let named = columns.iter().find(|column| column.name == name);
            Some(named.ok_or_else(|| Problem::new(Code::NoSuchColumn).text("name", name))?)
        }
        None if is_across && layout.header == Some(0) => None,
        None => {
            let candidates = &columns[usize::from(starts_with_index(columns, layout))..];
            let rated = candidates.iter().rev().map(|column| (time_score(column, columns.len() == 1), column));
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
