//! Words that tables use, in English, Russian, Ukrainian and the larger Western European languages. Each list is in lower
//! case, with `|` between its entries.

const MISSING: &str = "na|n/a|n.a.|nan|null|none|nil|missing|unknown|no data|-|--|---|–|—|−|.|..|...|…|?|#n/a|#н/д|\
    н/д|н.д.|нд|нет данных|нет|немає даних|немає|неизвестно|невідомо|<na>|nat|:|n.d.|n/d|k.a.|s/d|unbekannt|inconnu|\
    desconocido|onbekend";
const TIME: &str = "t|time|elapsed|biweek|fortnight|время|час|zeit|temps|tiempo|tempo|tijd";
const DAY: &str = "day|days|день|дни|дня|сутки|дні|доба|tag|tage|jour|jours|día|días|dia|dias|giorno|giorni|dag|dagen";
const WEEK: &str = "week|weeks|epiweek|wk|неделя|недели|тиждень|тижня|тижні|woche|wochen|kw|semaine|semana|settimana|weken|\
    uke|uge|vecka|viikko|tydzień";
const MONTH: &str = "month|месяц|місяць|monat|mois|mes|mês|mese|maand";
const YEAR: &str = "year|yr|год|рік|jahr|année|annee|año|ano|anno|jaar|år";
const DATE: &str = "date|dates|дата|даты|дати|datum|fecha|onset";
const CODE: &str = "id|code|codice|codigo|código|cod|dep|fips|insee|nuts|zip|age|agegroup|alter|altersgruppe|âge|edad|\
    età|idade|leeftijd|код|возраст|вік";
const COORDINATES: &str = "lat|latitude|latitud|lon|long|lng|longitude|longitud|широта|долгота|довгота";
/// What R, pandas and people call the column that numbers the rows.
const INDEX: &str = "x|x1|...1|unnamed: 0|index|id|row|obs|no|no.|nr|nr.|n°|#|№";
const TOTALS: &str = "total|totals|sum|grand|overall|average|mean|итого|итог|всего|сумма|среднее|разом|усього|всього|\
    сума|середнє|gesamt|insgesamt|summe|totale|totales|totaux|totaal|ensemble|suma";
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
/// German, French, Spanish, Italian, Portuguese, Dutch and Swedish, where they do not start as the English name does.
const WESTERN_MONTHS: [&str; 12] = [
    "januari|jänner|janvier|enero|gennaio|janeiro",
    "februari|février|fevrier|febrero|febbraio|fevereiro",
    "märz|maerz|mrz|mars|marzo|março|marco|maart|mrt",
    "avril|abril|aprile",
    "maio|mayo|maggio|mei|maj",
    "junio|juin|giugno|junho",
    "julio|juillet|luglio|julho",
    "août|aout|agosto|augustus|augusti",
    "septembre|septiembre|setiembre|settembre|setembro",
    "oktober|octobre|octubre|ottobre|outubro",
    "novembre|noviembre|novembro",
    "dezember|décembre|decembre|diciembre|dicembre|dezembro",
];
const WESTERN_WEEKDAYS: &str = "dienstag|mittwoch|donnerstag|freitag|samstag|sonntag|lundi|mardi|mercredi|jeudi|vendredi|\
    samedi|dimanche|lunes|martes|miércoles|jueves|viernes|sábado|domingo|luned|marted|mercoled|gioved|venerd|sabato|\
    domenica|maandag|dinsdag|woensdag|donderdag|vrijdag|zaterdag|zondag";

/// A part of a date that may have a column of its own.
#[derive(Clone, Copy)]
pub enum Part {
    Year,
    Month,
    Week,
    Day,
}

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

fn words_of(text: &str) -> impl Iterator<Item = String> {
    text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()).map(lowered)
}

fn first_word(text: &str) -> String {
    words_of(text).next().unwrap_or_default()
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
    let word = first_word(text);
    [TIME, DAY, WEEK, MONTH, YEAR, DATE].iter().any(|list| is_among(list, &word))
}

/// In any word of the heading, or at a word's end: `epi_week` and `Meldewoche`, but not "Cases per week".
pub fn names_part(text: &str, part: Part) -> bool {
    let list = [YEAR, MONTH, WEEK, DAY][part as usize];
    let is_it = |word: &str| list.split('|').any(|entry| word == entry || (entry.len() > 3 && word.ends_with(entry)));
    let mut before_rate = words_of(text).take_while(|word| !is_among("per|pro|par|por|this|last|за|в|на", word));
    before_rate.any(|word| is_it(&word))
}

pub fn is_week(word: &str) -> bool {
    is_among(WEEK, word) || is_among("cw|ew|se|sem|нед|тиж", word)
}

/// Anywhere in the text, as in `year_week`.
pub fn mentions_weeks(text: &str) -> bool {
    contains_among("week|недел|тиж|woche|semain|seman|settiman|mmwr", text) || words_of(text).any(|word| is_week(&word))
}

pub fn mentions_months(text: &str) -> bool {
    names_part(text, Part::Month) || contains_among("month|месяц|місяц", text)
}

pub fn mentions_cdc(text: &str) -> bool {
    contains_among("mmwr|cdc", text)
}

fn contains_among(list: &str, text: &str) -> bool {
    let text = lowered(text);
    text.char_indices().any(|(start, _)| starts_among(list, &text[start..]))
}

/// "Age group" does, but "Age 5-24" and "Cases of that age" head counts.
pub fn names_code(text: &str) -> bool {
    !text.contains(|c: char| c.is_ascii_digit())
        && words_of(text).count() < 3
        && words_of(text).any(|word| is_among(CODE, &word))
}

pub fn names_coordinate(text: &str) -> bool {
    is_among(COORDINATES, &lowered(text))
}

pub fn names_index(text: &str) -> bool {
    is_among(INDEX, &lowered(text))
}

pub fn names_totals(text: &str) -> bool {
    is_among(TOTALS, &first_word(text))
}

/// A tibble's types, such as `<dbl>`, and the hashtags of humanitarian data stand where units would.
pub fn names_unit(text: &str) -> bool {
    text.starts_with(['(', '[', '<', '#']) || is_among(UNITS, &lowered(text))
}

/// From 1. `word` is in lower case, and may be cut to three letters.
pub fn month(word: &str) -> Option<u32> {
    // The French June and July both start so.
    month_among(&MONTHS, word).or_else(|| month_among(&WESTERN_MONTHS, word).filter(|_| word != "jui"))
}

/// Whether the name is in a language that never puts the month before the day, so that `Set 1` is no date.
pub fn is_western_month(word: &str) -> bool {
    month_among(&MONTHS, word).is_none()
}

fn month_among(months: &[&str; 12], word: &str) -> Option<u32> {
    word.chars().nth(2)?;
    let place = months.iter().position(|names| names.split('|').any(|name| name.starts_with(word)))?;
    Some(place as u32 + 1)
}

/// What may stand in a date and says nothing new: a weekday, an ordinal's ending, the word for a year or a zone.
pub fn is_filler(word: &str) -> bool {
    // R puts an X before a heading that starts with a digit.
    is_among("st|nd|rd|th|of|t|z|utc|gmt|г|года|р|року|de|del|er|º|den|le|x", word)
        || starts_among(WEEKDAYS, word)
        || starts_among(WESTERN_WEEKDAYS, word)
}
