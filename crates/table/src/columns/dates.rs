//! Decides whether a column holds dates, and in which order their day, month and year stand.

use super::Cells;
use crate::date::Written;
use crate::grid::Shape;
use crate::problem::{Code, Note, Notes, Result};
use crate::{DateOrder, Layout, Named, Options, words};

pub fn written(cells: Cells, row: usize) -> Option<Written> {
    let text = cells.text(row);
    Written::compact(text).or_else(|| Written::serial(text)).or_else(|| Written::parse(text))
}

/// Refuses dates that have no year, since the days between them are then unknown.
pub fn are_in(cells: Cells, name: &str, notes: &mut Notes) -> Result<bool> {
    let no_year = |row: usize| Err(cells.grid.refuse(Code::NoYear, row, cells.column));
    let (dates, numbers) = (|| cells.those(|shape| shape == Shape::Date), || cells.those(Shape::is_number));
    if dates().count() > numbers().count() {
        let first = dates().next().filter(|&row| written(cells, row).is_some_and(|date| !date.has_year));
        return first.map_or(Ok(true), no_year);
    }
    // Numbers are dates only if all have a date's form, and the column's name or its steps bear that out.
    let all_are = |day: &dyn Fn(&str) -> Option<f64>| {
        let days: Option<Vec<f64>> = numbers().map(|row| day(cells.text(row))).collect();
        days.is_some_and(|days| {
            let steps = days.windows(2).filter(|pair| [1.0, 7.0].contains(&(pair[1] - pair[0]).abs())).count();
            words::names_date(name) || (steps > 2 && 4 * steps >= 3 * days.len())
        })
    };
    let day_and_month = |text: &str| {
        let date = Written::parse(&format!("{}.2000", Some(text).filter(|text| text.len() == 5)?))?;
        date.days(DateOrder::Dmy).filter(|_| text.as_bytes()[2] == b'.')
    };
    match numbers().next() {
        Some(row) if all_are(&day_and_month) => no_year(row),
        Some(row) if words::names_date(name) && all_are(&|text| Written::serial(text)?.days(DateOrder::Ymd)) => {
            notes.add(Note::SerialDates, |note| cells.grid.point(note, row, cells.column));
            Ok(true)
        }
        _ => Ok(all_are(&|text| Written::compact(text)?.days(DateOrder::Ymd))),
    }
}

/// The order under which the most cells are real dates. If several such orders disagree, it asks.
pub fn order(cells: Cells, options: &Options, layout: &mut Layout) -> Result<DateOrder> {
    let starts_with_year = |row: usize| cells.text(row).bytes().take_while(u8::is_ascii_digit).count() == 4;
    let open = |row: usize| Some((row, written(cells, row).filter(|date| date.order.is_none())?));
    let dates: Vec<(usize, Written)> =
        cells.those(|shape| shape == Shape::Date).filter(|&row| !starts_with_year(row)).filter_map(open).collect();
    let Some(&(first_row, _)) = dates.first() else { return Ok(DateOrder::Ymd) };

    let changes =
        |field: usize| dates.windows(2).filter(|pair| pair[0].1.fields[field] != pair[1].1.fields[field]).count();
    let real = |order: DateOrder| match order {
        // A year of two digits comes first only where it changes less often than the last field.
        DateOrder::Ymd if !(dates.iter().all(|date| date.1.is_short) && changes(0) < changes(2)) => 0,
        _ => dates.iter().filter(|date| date.1.days(order).is_some()).count(),
    };
    let counts: Vec<usize> = DateOrder::ALL.iter().map(|order| real(*order)).collect();
    let is_best = |order: &DateOrder| counts.iter().all(|count| *count <= counts[*order as usize]);
    let mut orders: Vec<DateOrder> = DateOrder::ALL.iter().copied().filter(is_best).collect();
    // Those who write points put the day before the month.
    if cells.text(first_row).contains('.') && orders.contains(&DateOrder::Dmy) {
        orders.retain(|order| *order != DateOrder::Mdy);
    }

    let differs = |date: &&(usize, Written)| orders.iter().any(|order| date.1.days(*order) != date.1.days(orders[0]));
    let order = match (options.date_order, dates.iter().find(differs)) {
        (Some(order), _) => order,
        (None, None) => orders[0],
        (None, Some(&(row, _))) => {
            return Err(cells.grid.refuse(Code::AmbiguousDate, row, cells.column).ask("dateOrder", &orders));
        }
    };
    layout.date_order.get_or_insert(order);
    Ok(order)
}
