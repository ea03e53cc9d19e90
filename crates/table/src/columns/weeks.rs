//! Decides whether a column of years with numbers holds weeks or months, and reads the weeks.

use super::cells::Cells;
use crate::grid::Shape;
use crate::problem::{Code, Note, Notes, Result};
use crate::week::{Numbered, calendar_of};
use crate::{Layout, Named, Options, Weeks, words};

/// What the cells of a column such as `2021-01`, `2021-02`… stand for.
#[derive(Clone, Copy, PartialEq)]
pub enum Periods {
    Weeks(Weeks),
    Months,
    /// `2020-21` and `2021-22`, which are names and no times.
    Seasons,
}

/// Nothing, if the column holds other dates or plain numbers.
pub fn periods_in(cells: Cells, name: &str, options: &Options, notes: &mut Notes) -> Option<Periods> {
    let first = cells.rows_where(Shape::is_value).take(3).find(|&row| Numbered::parse(cells.text(row)).is_some())?;
    let all: Vec<Numbered> =
        cells.rows_where(Shape::is_value).filter_map(|row| Numbered::parse(cells.text(row))).collect();
    let values = cells.count(Shape::is_value);
    let (says_weeks, says_months) = (words::mentions_weeks(name), words::mentions_months(name));
    let is_headed = says_weeks || says_months;
    let turns_after = |last: u32| {
        let follows =
            |one: Numbered, next: Numbered| next.year == one.year + 1 && (one.number, next.number) == (last, 1);
        all.windows(2).any(|pair| follows(pair[0], pair[1]) || follows(pair[1], pair[0]))
    };

    if cells.shape(first).is_number() {
        // With a point, it may as well be a decimal year.
        let is_time = words::names_time(name) || turns_after(12) || turns_after(52) || turns_after(53);
        let are_possible = all.len() == values && all.iter().all(|each| (1..=53).contains(&each.number));
        if !are_possible || !(is_headed || (is_time && !cells.text(first).contains('.'))) {
            return None;
        }
    } else if 2 * all.len() <= values {
        return None;
    }

    let is_marked = all.iter().any(|each| each.is_week);
    if !is_marked && !is_headed && values > 1 && all.iter().all(|each| each.number == (each.year + 1) % 100) {
        return Some(Periods::Seasons);
    }
    let may_be_weeks = !says_months && !turns_after(12);
    let look_like_weeks = says_weeks || (may_be_weeks && all.iter().any(|each| each.number > 12));
    Some(match options.weeks {
        Some(calendar @ (Weeks::Iso | Weeks::Cdc)) if is_marked || says_weeks || !says_months => {
            Periods::Weeks(calendar)
        }
        chosen if is_marked || (look_like_weeks && chosen.is_none()) => Periods::Weeks(calendar_of(&all, name)),
        chosen => {
            if chosen.is_none() && may_be_weeks && values > 1 && all.len() == values {
                notes.add(Note::AssumedMonths, |note| cells.grid.point(note.text("name", name), first, cells.column));
            }
            Periods::Months
        }
    })
}

/// Each week's first day, in days since 1970.
pub fn read(
    cells: Cells,
    calendar: Weeks,
    options: &Options,
    layout: &mut Layout,
    notes: &mut Notes,
) -> Result<Vec<f64>> {
    use_calendar(calendar, layout, notes);
    let mut start = |row: usize| Numbered::parse(cells.text(row))?.week_start(calendar);
    cells.values(&mut start, Code::NotAWeek, options, notes)
}

pub fn use_calendar(calendar: Weeks, layout: &mut Layout, notes: &mut Notes) {
    layout.weeks.get_or_insert(calendar);
    notes.add(Note::Weeks, |note| note.text("calendar", calendar.name()));
}
