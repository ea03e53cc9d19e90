//! Dates as people write them. Days are counted from 1970-01-01.

use crate::civil::{from_civil, to_civil};
use crate::week::Numbered;
use crate::{DateOrder, words};

/// A date whose numbers have been told apart, but not yet given their meanings.
#[derive(Clone, Copy)]
pub struct WrittenDate {
    pub fields: [u32; 3],
    /// The only order that the date's form allows: a month's name fixes it, and so does a year in front.
    pub order: Option<DateOrder>,
    /// Whether no field has four digits, so that the first might be the year.
    pub is_short: bool,
    pub has_year: bool,
    /// Whether it is the last day of a range, such as `6-12 Mar 2023`.
    pub ends_range: bool,
    has_month_name: bool,
    /// The time of day, as a part of a day.
    fraction: f64,
}

impl WrittenDate {
    pub fn parse(text: &str) -> Option<Self> {
        if text.len() > 64 || !text.bytes().any(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let text = words::lowered(text);
        match Self::single(&text) {
            Some(date) if !date.has_month_name => Some(date),
            // By itself, `6-12 Mar` would be a day of 2012.
            single => Self::range_end(&text).map(|end| Self { ends_range: true, ..end }).or(single),
        }
    }

    fn range_end(text: &str) -> Option<Self> {
        let marks = ["-", "–", "—", "/", " to ", " bis ", " au ", " al ", " a ", " по "];
        text.char_indices().skip(1).find_map(|(at, _)| {
            let mark = *marks.iter().find(|mark| text[at..].starts_with(**mark))?;
            let (start, end) = (text[..at].trim_end_matches([' ', '.']), text[at + mark.len()..].trim_start());
            let starts_with_day = end.starts_with(|c: char| c.is_ascii_digit());
            if mark == "/" && start.len() != 10 {
                return None;
            }
            if start.len() <= 2 {
                let is_whole = |date: &Self| date.has_month_name || (date.has_year && !end.contains('-'));
                return start
                    .parse::<u8>()
                    .ok()
                    .filter(|_| starts_with_day)
                    .and_then(|_| Self::single(end))
                    .filter(is_whole);
            }
            let first = Self::single(start).or_else(|| Self::dotted(start))?;
            Self::single(end).or_else(|| {
                // In `Mar 6-12, 2023`, the month is named once.
                let (month, _) = start.split_once(' ').filter(|_| starts_with_day && !first.has_year)?;
                words::month(month.trim_end_matches('.')).and_then(|_| Self::single(&format!("{month} {end}")))
            })
        })
    }

    /// `text` is in lower case.
    fn single(text: &str) -> Option<Self> {
        let (text, fraction) = split_clock(text)?;
        let mut numbers = [(0, 0); 3];
        let mut count = 0;
        let mut month = None;
        let mut needs_year = false;
        let mut rest = text;
        while let Some(first) = rest.chars().next() {
            let is_alike = |c: char| if first.is_ascii_digit() { c.is_ascii_digit() } else { c.is_alphabetic() };
            let (token, after) = rest.split_at(rest.find(|c| !is_alike(c)).unwrap_or(rest.len()));
            rest = if token.is_empty() { after.strip_prefix(['.', '/', '-', ',', ' ', '\''])? } else { after };
            if first.is_ascii_digit() {
                *numbers.get_mut(count)? = (token.parse().ok()?, token.len());
                count += 1;
            } else if let Some(found) = words::month(token) {
                // In Ukrainian, Wednesday may be cut as August is, and comes first.
                month = Some(found);
                needs_year = count == 0 && words::is_western_month(token);
            } else if !token.is_empty() && !words::is_filler(token) {
                return None;
            }
        }
        let is_joined = !text.contains(',') && text.split(' ').any(|part| part.matches(['.', '/', '-']).count() > 1);
        let year_first = Some(DateOrder::Ymd);
        let (fields, order, has_year) = match (month, &numbers[..count]) {
            (Some(month), &[(year, 4), (day, 1 | 2)] | &[(day, 1 | 2), (year, 2 | 4)]) => {
                ([year, month, day], year_first, true)
            }
            (Some(month), &[(year, 4)]) => ([year, month, 1], year_first, true),
            (Some(month), &[(day, 1 | 2)]) if !needs_year => ([2000, month, day], year_first, false),
            (None, &[(year, 4), (month, 2)]) if text.len() == 7 && text.contains('-') => {
                ([year, month, 1], year_first, true)
            }
            (None, &[(a, 1 | 2), (b, 1 | 2)]) if text.contains('/') => ([a, b, 2000], None, false),
            (None, &[(year, 4), (month, 1 | 2), (day, 1 | 2)]) if is_joined => ([year, month, day], year_first, true),
            (None, &[(a, 1 | 2), (b, 1 | 2), (year, 2 | 4)]) if is_joined => ([a, b, year], None, true),
            _ => return None,
        };
        let is_short = numbers[0].1 == 2 && numbers[2].1 == 2;
        Some(Self { fields, order, is_short, has_year, ends_range: false, has_month_name: month.is_some(), fraction })
    }

    /// `19780122`, which only its column can tell from a number.
    pub fn compact(text: &str) -> Option<Self> {
        let number: u32 = text.parse().ok().filter(|number| (18_000_000..22_000_000).contains(number))?;
        Some(Self::of([number / 10_000, number / 100 % 100, number % 100]))
    }

    /// `28512`: a spreadsheet's date from 1927 to 2091 that has lost its format.
    pub fn serial(text: &str) -> Option<Self> {
        let number: u32 = text.parse().ok().filter(|number| (10_000..70_000).contains(number))?;
        Some(Self::of(to_civil(number as i32 - 25_569)))
    }

    /// `22.01`, which only its column can tell from a number.
    pub fn dotted(text: &str) -> Option<Self> {
        let (day, month) = text.split_at_checked(text.len().checked_sub(3)?)?;
        let fields = [2000, month.strip_prefix('.')?.parse().ok()?, day.parse().ok()?];
        Some(Self { has_year: false, ..Self::of(fields) })
    }

    /// The first day of `202105` or `05/2021`, which only their column can tell from a week.
    pub fn month(text: &str) -> Option<Self> {
        Numbered::parse(text).filter(|month| !month.is_week).map(|month| Self::of([month.year, month.number, 1]))
    }

    pub fn in_year(mut self, year: u32) -> Self {
        self.fields[if self.order.is_some() { 0 } else { 2 }] = year;
        self
    }

    /// From a year, a month and a day.
    pub fn of(fields: [u32; 3]) -> Self {
        Self {
            fields,
            order: Some(DateOrder::Ymd),
            is_short: false,
            has_year: true,
            ends_range: false,
            has_month_name: false,
            fraction: 0.0,
        }
    }

    /// Nothing, if the calendar has no such day. A date with no year counts as one of 2000, a leap year.
    pub fn days(self, order: DateOrder) -> Option<f64> {
        let [a, b, c] = self.fields;
        let (year, month, day) = match self.order.unwrap_or(order) {
            DateOrder::Dmy => (c, b, a),
            DateOrder::Mdy => (c, a, b),
            DateOrder::Ymd => (a, b, c),
        };
        let year = year + [2000, 1900, 0][(year as usize / 50).min(2)];
        let is_real = year < 10_000
            && (1..=12).contains(&month)
            && (1..=31).contains(&day)
            && from_civil(year, month, day) < from_civil(year, month + 1, 1);
        is_real.then(|| f64::from(from_civil(year, month, day)) + self.fraction)
    }
}

/// Takes off a time of day, such as `t09:30:00z` or `9:30 pm`. A zone is ignored: the date stays as it is written.
fn split_clock(text: &str) -> Option<(&str, f64)> {
    let Some((before, after)) = text.split_once(':') else { return Some((text, 0.0)) };
    let date = before.trim_end_matches(|c: char| c.is_ascii_digit());
    let mut hours: u32 = before[date.len()..].parse().ok().filter(|hours| *hours <= 24)?;
    let sixtieths = |text: &str| text.get(..2)?.parse::<u32>().ok().filter(|number| *number <= 60);
    let minutes = sixtieths(after)?;
    let seconds = after[2..].strip_prefix(':').map_or(Some(0), sixtieths)?;
    let ending = after.trim_start_matches(|c: char| c.is_ascii_digit() || matches!(c, ':' | '.')).trim_start();
    let offset = ending.strip_prefix(['+', '-']).filter(|offset| offset.len() <= 5);
    match ending {
        "am" => hours %= 12,
        "pm" => hours = hours % 12 + 12,
        "" | "z" | "utc" | "gmt" | "uhr" => {}
        _ if offset?.bytes().all(|byte| byte.is_ascii_digit() || byte == b':') => {}
        _ => return None,
    }
    Some((date.trim_end_matches([' ', ',', 't']), f64::from(hours * 3600 + minutes * 60 + seconds) / 86_400.0))
}

/// As `1978-01-22`, with the time of day unless that is midnight.
pub fn write(days: f64) -> String {
    let seconds = (days * 86_400.0).round() as i64;
    let [year, month, day] = to_civil(seconds.div_euclid(86_400) as i32);
    let date = format!("{year:04}-{month:02}-{day:02}");
    match seconds.rem_euclid(86_400) as u32 {
        0 => date,
        clock => format!("{date} {:02}:{:02}:{:02}", clock / 3600, clock / 60 % 60, clock % 60),
    }
}
