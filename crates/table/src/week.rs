//! Weeks and months that are written as a year and a number, and the two calendars of weeks.

use crate::civil::from_civil;
use crate::{Weeks, words};

/// `2021-W01`; or `2021-01` or `202101`, which only their column can tell from a month.
#[derive(Clone, Copy, PartialEq)]
pub struct Numbered {
    pub year: u32,
    pub number: u32,
    /// Whether a word or a letter in the cell says that it is a week.
    pub is_week: bool,
}

impl Numbered {
    pub fn parse(text: &str) -> Option<Self> {
        // pandas writes whole numbers so in a column that has a missing value.
        let text = text.strip_suffix(".0").filter(|whole| whole.len() == 6).unwrap_or(text);
        if !(6..=32).contains(&text.len()) {
            return None;
        }
        let mut numbers = text.split(|c: char| !c.is_ascii_digit()).filter(|digits| !digits.is_empty());
        let (year, number) = match (numbers.next()?, numbers.next(), numbers.next()) {
            (both, None, _) if both.len() == 6 && text.len() == 6 => both.split_at(4),
            (year, Some(number), None) | (number, Some(year), None) if year.len() == 4 && number.len() <= 2 => {
                (year, number)
            }
            _ => return None,
        };
        let rest: String = text.chars().filter(|c| !c.is_ascii_digit()).collect();
        let word = words::lowered(rest.trim_matches(['-', '/', '_', '.', ',', ' ']));
        // `2021-S01` is a week in French, but `2021-S1` is half a year.
        let is_week = word == "w" || (word == "s" && number.len() == 2) || words::is_week(&word);
        let is_bare = matches!(rest.as_str(), "" | "-" | "/" | "_" | "M") || (rest == "." && number.len() == 2);
        let (year, number) = (year.parse().ok()?, number.parse().ok()?);
        let years = if is_week || rest == "-" { 1000..10_000 } else { 1800..2200 };
        ((is_week || is_bare) && years.contains(&year)).then_some(Self { year, number, is_week })
    }

    /// The week's first day. Nothing, if the calendar has no such week.
    pub fn week_start(self, calendar: Weeks) -> Option<f64> {
        let day = first_day(self.year, calendar) + 7 * (self.number as i32 - 1);
        (self.number > 0 && day < first_day(self.year + 1, calendar)).then_some(day.into())
    }
}

/// In both calendars, week 1 holds the 4th of January. Day 0 is a Thursday.
fn first_day(year: u32, calendar: Weeks) -> i32 {
    let fourth = from_civil(year, 1, 4);
    fourth - (fourth + if calendar == Weeks::Cdc { 4 } else { 3 }).rem_euclid(7)
}

/// The calendar that has all of these weeks, and else the one under which the fewest are passed over at New Year.
pub fn calendar_of(weeks: &[Numbered], heading: &str) -> Weeks {
    let faults = |calendar: Weeks| {
        let mut absent = 0;
        let mut skipped = 0;
        let mut before: Option<Numbered> = None;
        for &week in weeks {
            absent += usize::from(week.week_start(calendar).is_none());
            if let Some(other) = before.replace(week).filter(|other| other.year != week.year) {
                let last = if other.year < week.year { other } else { week };
                let has_another = Numbered { number: 53, ..last }.week_start(calendar).is_some();
                skipped += usize::from(last.number == 52 && has_another);
            }
        }
        (absent, skipped)
    };
    let (iso, cdc) = (faults(Weeks::Iso), faults(Weeks::Cdc));
    if cdc < iso || (cdc == iso && words::mentions_cdc(heading)) { Weeks::Cdc } else { Weeks::Iso }
}
