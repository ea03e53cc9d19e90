//! Numbers as people type them, and as a question prints them.

use epilab_core::{Code, Error};

/// Reads a decimal, with a point or a comma; a power of ten; a fraction; or a percentage. `language` is a tag such as
/// `en-GB`. Only in Russian and Ukrainian is `1,234` certainly a decimal.
pub fn read_number(typed: &str, language: &str) -> Result<f64, Error> {
    let has_decimal_comma = has_decimal_comma(language);
    let text = normalised(if typed.len() <= 200 { typed.trim() } else { "" });
    let (text, is_percent) = text.strip_suffix('%').map_or((text.as_str(), false), |rest| (rest.trim_end(), true));
    let value = match text.split_once('/') {
        Some((top, bottom)) => {
            scientific(top.trim(), has_decimal_comma, 0)?
                / scientific(bottom.trim(), has_decimal_comma, 0)?
                / if is_percent { 100.0 } else { 1.0 }
        }
        None => scientific(text, has_decimal_comma, if is_percent { -2 } else { 0 })?,
    };
    if value.is_finite() { Ok(value + 0.0) } else { Err(unreadable()) }
}

pub fn has_decimal_comma(language: &str) -> bool {
    matches!(language.split(['-', '_']).next(), Some("ru" | "uk"))
}

fn unreadable() -> Error {
    Error::new(Code::UnreadableNumber)
}

fn normalised(typed: &str) -> String {
    let mut text = String::new();
    let mut was_raised = false;
    for c in typed.chars() {
        let raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻".chars().zip("0123456789-".chars()).find(|pair| pair.0 == c);
        text.extend((raised.is_some() && !was_raised).then_some('^'));
        was_raised = raised.is_some();
        text.push(match raised.map_or(c, |pair| pair.1) {
            '−' | '–' => '-',
            'E' | 'е' | 'Е' => 'e',
            '·' | '⋅' | '×' | 'x' | 'х' => '*',
            '⁄' => '/',
            other if other.is_whitespace() => ' ',
            other => other,
        });
    }
    text
}

/// The power is added to the text's own, since 82.3 / 100 is not quite 0.823.
fn scientific(text: &str, has_decimal_comma: bool, power: i32) -> Result<f64, Error> {
    let (mantissa, exponent) = match text.split_once("10^") {
        Some(("", exponent)) => ("1", exponent),
        Some((mantissa, exponent)) => {
            (mantissa.trim_end().strip_suffix('*').ok_or_else(unreadable)?.trim_end(), exponent)
        }
        None => text.split_once('e').unwrap_or((text, "0")),
    };
    let exponent = exponent.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(exponent);
    let exponent = exponent.parse::<i16>().map_err(|_| unreadable())?;
    format!("{}e{}", decimal(mantissa, has_decimal_comma)?, i32::from(exponent) + power)
        .parse()
        .map_err(|_| unreadable())
}

/// With a point, and no separators of thousands.
fn decimal(text: &str, has_decimal_comma: bool) -> Result<String, Error> {
    let (sign, digits) = text.split_at(usize::from(text.starts_with(['+', '-'])));
    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    let is_grouped = |whole: &str, separator: char| {
        let groups: Vec<&str> = whole.split(separator).collect();
        let starts_well = (1..=3).contains(&groups[0].len()) && !groups[0].starts_with('0');
        starts_well && groups.iter().all(|group| is_digits(group)) && groups[1..].iter().all(|group| group.len() == 3)
    };
    let commas = digits.matches(',').count();
    if commas == 1 && !has_decimal_comma && is_grouped(digits, ',') {
        let [point, whole] = [".", ""].map(|mark| text.replace(',', mark));
        return Err(Error::new(Code::AmbiguousNumber).text("point", &point).text("whole", &whole));
    }
    let mark = if commas == 1 && !digits.contains('.') { ',' } else { '.' };
    let (whole, fraction) = digits.split_once(mark).unwrap_or((digits, ""));
    let is_whole = is_digits(whole) || is_grouped(whole, ' ') || is_grouped(whole, ',');
    if !is_whole || !is_digits(fraction) || whole.len() + fraction.len() == 0 {
        return Err(unreadable());
    }
    Ok(format!("{sign}0{}.{fraction}0", whole.replace([' ', ','], "")))
}

pub fn rounded(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits - 1).parse().unwrap_or(value)
}

/// In a form that both `read_number` and the model language read.
pub fn write_number(value: f64, digits: usize) -> String {
    let value = rounded(value, digits) + 0.0;
    if value == 0.0 || (1e-5..1e9).contains(&value.abs()) { format!("{value}") } else { format!("{value:e}") }
}
