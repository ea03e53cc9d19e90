//! Numbers with either decimal mark, and with thousands set apart.

use crate::{Decimal, words};

const MINUS: [char; 3] = ['-', '−', '–'];

pub fn parse(text: &str, decimal: Decimal) -> Option<f64> {
    if (1..16).contains(&text.len()) && text.bytes().all(|byte| byte.is_ascii_digit()) {
        return Some(text.bytes().fold(0, |sum, digit| sum * 10 + u64::from(digit - b'0')) as f64);
    }
    let (mark, other) = if decimal == Decimal::Point { ('.', ',') } else { (',', '.') };
    let text = without_time_word(text);
    let (text, divisor) = text.strip_suffix('%').map_or((text, 1.0), |text| (text.trim_end(), 100.0));
    let (text, sign) = text.strip_prefix(MINUS).map_or((text.strip_prefix('+').unwrap_or(text), 1.0), |t| (t, -1.0));

    let whole_end = text.find([mark, 'e', 'E']).unwrap_or(text.len());
    let (whole, rest) = text.split_at(whole_end);
    if rest == "," {
        return None;
    }
    let gap = whole.chars().find(|c| !c.is_ascii_digit());
    if gap.is_some_and(|gap| !(gap == other || matches!(gap, ' ' | '\'' | '’')) || !is_grouped(whole, gap)) {
        return None;
    }
    let mut plain = [0; 64];
    let mut length = 0;
    for c in whole.chars().filter(char::is_ascii_digit).chain(rest.chars()) {
        *plain.get_mut(length)? = match c {
            '0'..='9' | 'e' | 'E' | '+' => c as u8,
            _ if c == mark => b'.',
            _ if MINUS.contains(&c) => b'-',
            _ => return None,
        };
        length += 1;
    }
    let value: f64 = str::from_utf8(&plain[..length]).ok()?.parse().ok()?;
    value.is_finite().then_some(sign * value / divisor)
}

/// In threes, or as in India: `12,34,567`.
fn is_grouped(whole: &str, gap: char) -> bool {
    let mut groups = whole.split(gap).map(str::len);
    let (first, last) = (groups.next().unwrap_or(0), groups.next_back());
    let inner = groups.next().unwrap_or(3);
    (inner == 3 || (inner == 2 && gap == ','))
        && (1..=inner).contains(&first)
        && last == Some(3)
        && groups.all(|length| length == inner)
        && !whole.starts_with('0')
        && whole.chars().all(|c| c == gap || c.is_ascii_digit())
}

/// `Day 3` is 3.
fn without_time_word(text: &str) -> &str {
    let (word, rest) = text.split_at(text.find(|c: char| !c.is_alphabetic()).unwrap_or(0));
    let number = rest.trim_start_matches([' ', '_']);
    let is_counted = !word.is_empty() && number.bytes().all(|byte| byte.is_ascii_digit());
    // `t1` and `t2` are more likely the names of columns.
    if is_counted && word.len() > 1 && words::names_time(word) { number } else { text }
}
