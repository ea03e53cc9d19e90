//! Decides whether a column holds dates, and in which order their day, month and year stand.

use super::cells::Cells;
use crate::date::WrittenDate;
use crate::grid::Shape;
use crate::problem::{Code, Note, Notes, Result};
use crate::{DateOrder, Layout, Named, Options, words};

fn written(cells: Cells, row: usize) -> Option<WrittenDate> {
    let text = cells.text(row);
    let forms: [fn(&str) -> Option<WrittenDate>; 5] =
        [WrittenDate::compact, WrittenDate::serial, WrittenDate::dotted, WrittenDate::parse, WrittenDate::month];
    forms.iter().find_map(|form| form(text))
}

/// Numbers are dates only if all have a date's form, and the column's name or its steps bear that out.
pub fn are_in(cells: Cells, name: &str, options: &Options, notes: &mut Notes) -> bool {
    if cells.count(|shape| shape == Shape::Date) > cells.count(Shape::is_number) {
        return true;
    }
    let is_named = words::names_date(name);
    let all_are = |form: fn(&str) -> Option<WrittenDate>| {
        let mut before = f64::NAN;
        let mut count = 0;
        let mut steps = 0;
        for row in cells.rows_where(Shape::is_number) {
            let Some(day) = form(cells.text(row)).and_then(|date| date.days(DateOrder::Ymd)) else { return false };
            steps += usize::from([1.0, 7.0].contains(&(day - before).abs()));
            (before, count) = (day, count + 1);
        }
        is_named || (steps > 2 && 4 * steps >= 3 * count)
    };
    if is_named && all_are(WrittenDate::serial) {
        notes.add(Note::SerialDates, |note| {
            cells.grid.point(note, cells.first(Shape::is_number).unwrap_or(0), cells.column)
        });
        return true;
    }
    // To choose a decimal mark and no year is to say that `22.01` is a number.
    all_are(WrittenDate::compact)
        || ((options.year.is_some() || options.decimal.is_none()) && all_are(WrittenDate::dotted))
}

/// In days since 1970. Dates with no year are refused unless one is given, since a leap day may lie between them.
pub fn read(cells: Cells, options: &Options, layout: &mut Layout, notes: &mut Notes) -> Result<Vec<f64>> {
    let first = cells.first(Shape::is_value).unwrap_or(0);
    let lacks_years = written(cells, first).is_some_and(|date| !date.has_year);
    if lacks_years && options.year.is_none() {
        return Err(cells.grid.refuse(Code::NoYear, first, cells.column));
    }
    if written(cells, first).is_some_and(|date| date.ends_range) {
        notes.add(Note::Ranges, |note| cells.grid.point(note, first, cells.column));
    }
    let order = order(cells, options, layout)?;
    let mut year = options.year.unwrap_or(0);
    let mut before = f64::NAN;
    let mut days = |row: usize| {
        let date = written(cells, row).filter(|date| date.has_year != lacks_years)?;
        let day = date.days(order)?;
        if date.has_year {
            return Some(day);
        }
        // A leap from one end of the year to the other is a step over New Year, forwards or back.
        year = year.saturating_add_signed(((before - day) / 300.0) as i32);
        before = day;
        date.in_year(year).days(order)
    };
    cells.values(&mut days, Code::NotADate, options, notes)
}

/// The order under which the most cells are real dates. If several such orders disagree, it asks.
fn order(cells: Cells, options: &Options, layout: &mut Layout) -> Result<DateOrder> {
    let starts_with_year = |row: usize| cells.text(row).bytes().take_while(u8::is_ascii_digit).count() == 4;
    let open = |row: usize| Some((row, written(cells, row).filter(|date| date.order.is_none())?));
    let dates: Vec<(usize, WrittenDate)> =
        cells.rows_where(|shape| shape == Shape::Date).filter(|&row| !starts_with_year(row)).filter_map(open).collect();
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

    let differs =
        |date: &&(usize, WrittenDate)| orders.iter().any(|order| date.1.days(*order) != date.1.days(orders[0]));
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
