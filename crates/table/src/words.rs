//! Words that tables use, in English, Russian and Ukrainian. Each list is in lower case, with `|` between its entries.

const MISSING: &str = "na|n/a|n.a.|nan|null|none|nil|missing|unknown|no data|-|--|---|–|—|−|.|..|...|…|?|#n/a|#н/д|\
    н/д|н.д.|нд|нет данных|нет|немає даних|немає|неизвестно|невідомо";
const TIME: &str = "t|time|day|days|week|weeks|month|year|время|день|дни|дня|сутки|неделя|недели|месяц|год|\
    час|дні|доба|тиждень|тижня|тижні|місяць|рік";
const DATE: &str = "date|dates|дата|даты|дати";
const TOTALS: &str = "total|totals|sum|grand|overall|average|mean|итого|итог|всего|сумма|среднее|разом|усього|всього|\
    сума|середнє";
const UNITS: &str = "d|days|weeks|count|number|people|persons|%|дни|сут|чел|чел.|человек|дні|діб|осіб";
const WEEKDAYS: &str = "mon|tue|wed|thu|fri|sat|sun|пн|вт|ср|чт|пт|сб|вс|нд|пон|вто|вів|сре|сер|чет|пят|суб|вос|нед";
const MONTHS: [&str; 12] = [
    "january|январь|января|січень|січня",
    "february|февраль|февраля|лютий|лютого",
    "march|марта|березень|березня",
    "april|апрель|апреля|квітень|квітня",
    "may|май|мая|травень|травня",
    "june|июнь|июня|червень|червня",
    "july|июль|июля|липень|липня",
    "august|августа|серпень|серпня",
    "september|сентябрь|сентября|вересень|вересня",
    "october|октябрь|октября|жовтень|жовтня",
    "november|ноябрь|ноября|листопада",
    "december|декабрь|декабря|грудень|грудня",
];

/// Smaller in the wasm than `str::to_lowercase`, which also knows Greek's final sigma.
pub fn lowered(text: &str) -> String {
    let mut lower = String::with_capacity(text.len());
    for c in text.chars() {
        lower.push(c.to_lowercase().next().unwrap_or(c));
    }
    lower
}

fn is_among(list: &str, word: &str) -> bool {
    list.split('|').any(|entry| entry == word)
}

fn starts_among(list: &str, word: &str) -> bool {
    list.split('|').any(|entry| word.starts_with(entry))
}

fn first_word(text: &str) -> String {
    lowered(text.split(|c: char| !c.is_alphabetic()).find(|word| !word.is_empty()).unwrap_or_default())
}

/// A spreadsheet's errors, such as `#DIV/0!`, count too.
pub fn means_missing(text: &str) -> bool {
    (text.starts_with('#') && text.ends_with(['!', '?']) && !text.contains(' '))
        || (text.len() < 24 && is_among(MISSING, &lowered(text)))
}

pub fn names_date(text: &str) -> bool {
    is_among(DATE, &first_word(text))
}

/// "Day of outbreak" does; "Cases per day" does not.
pub fn names_time(text: &str) -> bool {
    is_among(TIME, &first_word(text)) || names_date(text)
}

/// Anywhere in the text, as in `year_week`.
pub fn mentions_weeks(text: &str) -> bool {
    let text = lowered(text);
    text.char_indices().any(|(start, _)| starts_among("week|недел|тиж", &text[start..]))
}

pub fn names_totals(text: &str) -> bool {
    is_among(TOTALS, &first_word(text))
}

pub fn names_unit(text: &str) -> bool {
    text.starts_with(['(', '[']) || is_among(UNITS, &lowered(text))
}

/// From 1. `word` is in lower case, and may be cut to three letters.
pub fn month(word: &str) -> Option<u32> {
    word.chars().nth(2)?;
    let place = MONTHS.iter().position(|names| names.split('|').any(|name| name.starts_with(word)))?;
    Some(place as u32 + 1)
}

/// What may stand in a date and says nothing new: a weekday, an ordinal's ending, the word for a year or a zone.
pub fn is_filler(word: &str) -> bool {
    starts_among(WEEKDAYS, word) || is_among("st|nd|rd|th|of|t|z|utc|gmt|г|года|р|року", word)
}
