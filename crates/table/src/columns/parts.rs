//! Times that stand in several columns: a year and a week, or a year, a month and a day.

use super::weeks::use_calendar;
use crate::date::WrittenDate;
use crate::problem::{Code, Note, Notes, Problem, Result};
use crate::week::{Numbered, calendar_of};
use crate::words::{self, Part};
use crate::{Column, DateOrder, Direction, Layout, Options, Table, Weeks, spacing};

/// The heading and the values of a column that holds one part of a date.
type Found<'a> = (&'a str, Vec<f64>);

/// The first column with such a heading, whose values are all whole and in range.
fn find(table: &Table, part: Part, low: f64, high: f64) -> Option<Found<'_>> {
    let fits = |value: &f64| value.is_nan() || (value.fract() == 0.0 && (low..=high).contains(value));
    let mut named = table.columns.iter().filter(|column| words::names_part(&column.name, part));
    let column = named.find(|column| column.first_date.is_none() && column.values.iter().all(fits))?;
    Some((&column.name, column.values.clone()))
}

fn find_month_names(table: &Table) -> Option<Found<'_>> {
    let labels = table.labels.iter().find(|labels| words::names_part(&labels.name, Part::Month))?;
    let month = |text: &String| words::month(words::lowered(text).trim_end_matches('.')).map(f64::from);
    let months: Vec<f64> = labels.texts.iter().map(month).collect::<Option<_>>()?;
    Some((&labels.name, labels.indices.iter().map(|&index| months[index as usize]).collect()))
}

/// Under a heading of weeks, `W07` is the number 7. Elsewhere it may be a ward.
pub fn number_weeks(table: &mut Table) {
    let number = |text: &String| text.strip_prefix(['W', 'w', 'S'])?.parse::<u8>().ok().map(f64::from);
    let Some(place) = table.labels.iter().position(|labels| words::names_part(&labels.name, Part::Week)) else {
        return;
    };
    if let Some(weeks) = table.labels[place].texts.iter().map(number).collect::<Option<Vec<f64>>>() {
        let labels = table.labels.remove(place);
        let values = labels.indices.iter().map(|&index| weeks[index as usize]).collect();
        table.columns.push(Column { name: labels.name, values, first_date: None });
    }
}

/// Adds a column of the dates that the parts make, and returns its name. It leaves alone a table that has dates already,
/// or whose finest part serves as the time by itself.
pub fn join(table: &mut Table, options: &Options, layout: &mut Layout, notes: &mut Notes) -> Result<Option<String>> {
    if table.columns.iter().any(|column| column.first_date.is_some() && spacing::varies(&column.values)) {
        return Ok(None);
    }
    let year = find(table, Part::Year, 1000.0, 2999.0);
    let week = find(table, Part::Week, 1.0, 53.0);
    let month = find(table, Part::Month, 1.0, 12.0).or_else(|| find_month_names(table));
    let day = find(table, Part::Day, 1.0, 31.0);
    let parts: Vec<&Found> = match (&year, &week, &month, &day) {
        (_, _, Some(month), Some(day)) => year.iter().chain([month, day]).collect(),
        (Some(year), Some(week), ..) => vec![year, week],
        (Some(year), _, Some(month), _) => vec![year, month],
        _ => return Ok(None),
    };
    let (finest, coarser) = (parts[parts.len() - 1], &parts[..parts.len() - 1]);
    let is_column = table.columns.iter().any(|column| column.name == finest.0);
    if is_column && spacing::is_ordered(&finest.1) && !coarser.iter().any(|part| spacing::varies(&part.1)) {
        return Ok(None);
    }

    let name = parts.iter().map(|part| part.0).collect::<Vec<_>>().join(" + ");
    let is_across = layout.direction == Some(Direction::Across);
    let place = |row: usize| if is_across { (1, table.places[row]) } else { (table.places[row], 1) };
    let text = |row: usize| parts.iter().map(|part| (part.1[row] as u32).to_string()).collect::<Vec<_>>().join(" ");
    let cell = |row: usize, code: Code| Problem::new(code).at(place(row), &text(row));
    let has_weeks = week.as_ref().is_some_and(|week| week.0 == finest.0);
    let numbered = |row: usize| Numbered { year: parts[0].1[row] as u32, number: finest.1[row] as u32, is_week: true };
    let is_given = |row: &usize| parts.iter().all(|part| !part.1[*row].is_nan());
    let given: Vec<usize> = (0..table.places.len()).filter(is_given).collect();
    let calendar = has_weeks.then(|| match options.weeks {
        Some(calendar @ (Weeks::Iso | Weeks::Cdc)) => calendar,
        _ => calendar_of(&given.iter().map(|&row| numbered(row)).collect::<Vec<_>>(), &name),
    });

    let mut running_year = match (&year, options.year, given.first()) {
        (None, None, Some(&row)) => return Err(cell(row, Code::NoYear)),
        _ => options.year.unwrap_or(0),
    };
    let mut month_before = f64::NAN;
    let mut values = vec![f64::NAN; table.places.len()];
    for row in given {
        let days = match (calendar, &month) {
            (Some(calendar), _) => numbered(row).week_start(calendar),
            (None, Some((_, months))) => {
                // A leap from one end of the year to the other is a step over New Year, forwards or back.
                running_year = running_year.saturating_add_signed(((month_before - months[row]) / 10.0) as i32);
                month_before = months[row];
                let year = year.as_ref().map_or(running_year, |year| year.1[row] as u32);
                let day = day.as_ref().map_or(1, |day| day.1[row] as u32);
                WrittenDate::of([year, months[row] as u32, day]).days(DateOrder::Ymd)
            }
            (None, None) => None,
        };
        match days {
            Some(days) => values[row] = days,
            None if options.skip_unreadable => notes.add(Note::Unreadable, |note| note.at(place(row), &text(row))),
            None => return Err(cell(row, if has_weeks { Code::NotAWeek } else { Code::NotADate })),
        }
    }
    if let Some(calendar) = calendar {
        use_calendar(calendar, layout, notes);
    }
    table.columns.push(Column::of_dates(name.clone(), values));
    Ok(Some(name))
}
