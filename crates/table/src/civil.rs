//! The Gregorian calendar. Days are counted from 1970-01-01.

/// Counts years from March, so that the leap day comes last. Month 13 is the next January.
pub fn from_civil(year: u32, month: u32, day: u32) -> i32 {
    let (year, month) = if month > 2 { (year as i32, month - 3) } else { (year as i32 - 1, month + 9) };
    365 * year + year / 4 - year / 100 + year / 400 + ((153 * month + 2) / 5 + day) as i32 - 719_469
}

pub fn to_civil(days: i32) -> [u32; 3] {
    let estimate = (1970.0 + f64::from(days) / 365.2425) as u32;
    let year = (0..=estimate + 1).rev().find(|&year| from_civil(year, 1, 1) <= days).unwrap_or(0);
    let month = (1..=12).rev().find(|&month| from_civil(year, month, 1) <= days).unwrap_or(1);
    [year, month, (days - from_civil(year, month, 1) + 1) as u32]
}
