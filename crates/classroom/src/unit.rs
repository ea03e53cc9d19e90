//! The unit that a question asks for, and the words for units that students write beside an answer.

use epilab_core::{Code, Error};

use crate::Exercise;

/// Each unit's words in English, Russian and Ukrainian. A star stands for any ending.
const WORDS: &[(&str, &str)] = &[
    ("hours", "h hr hrs hour hours ч час часа часов годин*"),
    ("days", "d day days д дн день дня дней дні днів сут сутк* суток доба доби добу діб"),
    ("weeks", "wk wks week weeks нед недел* тиж тижд* тижн*"),
    ("months", "month months мес месяц* міс місяц*"),
    ("years", "yr yrs year years год года году лет рік роки року років"),
    (
        "people",
        "people ppl person* individual* inhabitant* resident* pupil* patient* case cases ill чел человек* люд* осіб \
         особ* жител* мешкан* ученик* учн* больн* хвор* случа* випад*",
    ),
    ("share", "share population community доля частка населен*"),
    ("none", "times раз раза рази разів"),
];
const PER: &str = "per a в за на у";
/// Words that change no answer's meaning.
const FILLERS: &str = "about approx* around roughly at most least by in on after of the answer is it lasts примерно около \
    приблизительно не более менее через ответ приблизно близько більше менше відповідь максимум минимум мінімум";
/// As in `3.2 weeks later`.
const LATER: &str = "later позже пізніше";
/// As in `7th week` and `7-й день`.
const ORDINALS: &str = "st nd rd th й я го му ий ый ой ая ому";
const PER_CENT: &str = "percent pct процент* відсот*";

fn is_among(word: &str, list: &str) -> bool {
    let word = word.to_lowercase();
    list.split(' ').any(|listed| listed.strip_suffix('*').map_or(word == listed, |stem| word.starts_with(stem)))
}

pub fn is_filler(word: &str) -> bool {
    is_among(word.trim_end_matches('.'), FILLERS)
}

/// The text without a last word that only echoes the question.
pub fn without_later(text: &str) -> &str {
    text.rsplit_once(' ').filter(|(_, last)| is_among(last.trim_end_matches('.'), LATER)).map_or(text, |parts| parts.0)
}

fn unit_of(word: &str) -> Option<&'static str> {
    WORDS.iter().find(|entry| is_among(word, entry.1)).map(|entry| entry.0)
}

/// A text without the letters at its end, and those letters.
pub fn split_last_word(text: &str) -> (&str, &str) {
    let head = text.trim_end_matches(char::is_alphabetic);
    (head.trim_end(), &text[head.len()..])
}

/// An answer without the words round it.
struct Bare {
    text: String,
    /// The unit that those words name, as in [`Exercise::unit`].
    unit: Option<String>,
}

/// Takes units and fillers from both ends, as in `about 3 weeks`, `day 12` or `0.4/day`. `names` are never taken.
fn strip_words(answer: &str, names: &[&str]) -> Bare {
    let mut text = answer;
    let mut unit = None;
    while let Some((word, rest)) = text.split_once(' ')
        && !names.contains(&word)
        && (is_filler(word) || (names.is_empty() && (is_among(word, PER) || unit_of(word).is_some())))
    {
        unit = unit_of(word).map(str::to_owned).or(unit);
        text = rest.trim_start();
    }
    loop {
        let inverse = ["^-1", "^(-1)", "⁻¹"].iter().find_map(|power| text.strip_suffix(power));
        let (head, word) = split_last_word(inverse.unwrap_or(text));
        if names.contains(&word) {
            break;
        } else if is_among(word, PER_CENT) || (word == "cent" && head.ends_with("per")) {
            return Bare { text: format!("{} %", head.trim_end_matches("per").trim_end()), unit };
        } else if let Some(named) = unit_of(word) {
            let (before, link) = split_last_word(head);
            let numerator = head.strip_suffix(" 1/").or(head.strip_suffix('/'));
            let numerator = numerator.or((is_among(link, PER) && !names.contains(&link)).then_some(before));
            let is_rate = numerator.is_some() || inverse.is_some();
            unit.get_or_insert(if is_rate { format!("per-{}", named.trim_end_matches('s')) } else { named.to_owned() });
            text = numerator.unwrap_or(head).trim_end();
        } else if unit.is_some() && is_filler(word) {
            text = head;
        } else if unit.is_some() && is_among(word, ORDINALS) {
            text = head.trim_end_matches('-');
        } else {
            break;
        }
    }
    Bare { text: text.to_owned(), unit }
}

impl Exercise {
    /// `share`, `percent`, `none`, a unit such as `days` or `per-day`, or else the author's own words.
    pub(crate) fn unit(&self) -> Option<String> {
        let written = self.one("unit").map(|entry| entry.text.as_str()).filter(|text| !text.is_empty())?;
        Some(match written.to_lowercase().as_str() {
            "%" | "per cent" | "percent" => "percent".to_owned(),
            rate @ ("per hour" | "per day" | "per week" | "per month" | "per year") => rate.replace(' ', "-"),
            known if WORDS.iter().any(|entry| entry.0 == known) => known.to_owned(),
            _ => written.to_owned(),
        })
    }

    /// Whether the question may ask for a percentage in its own words, as those written before `unit` had to.
    /// The `%` of a given quantity, such as `20 %`, does not count.
    pub(crate) fn speaks_of_per_cent(&self) -> bool {
        let Some(question) = self.one("question").filter(|_| self.one("unit").is_none()) else { return false };
        let text = question.text.to_lowercase();
        ["%", "per cent", "percent", "процент", "відсот"].iter().any(|word| {
            let is_given = |at: usize| text[..at].trim_end().ends_with(|c: char| c.is_ascii_digit() || c == '}');
            text.match_indices(word).any(|(at, _)| !is_given(at))
        })
    }

    /// The error for an answer that is in another unit than the question's.
    pub(crate) fn other_unit(&self) -> Error {
        Error::new(Code::OtherUnit).text("unit", &self.unit().unwrap_or("none".to_owned()))
    }

    /// An answer without its unit. A question that names no unit takes any that is known.
    pub(crate) fn without_unit(&self, answer: &str, names: &[&str]) -> Result<String, Error> {
        let is_unit = |words: &str| strip_words(&format!("1 {words}"), names).text == "1";
        let bracketed = answer.strip_suffix(')').and_then(|rest| rest.rsplit_once(" ("));
        let unbracketed = bracketed.filter(|(_, words)| is_unit(words)).map(|(head, words)| format!("{head} {words}"));
        let answer = unbracketed.as_deref().unwrap_or(answer);
        let Some(asked) = self.unit() else { return Ok(strip_words(answer, names).text) };
        let is_own = asked != "percent" && !asked.starts_with("per-") && WORDS.iter().all(|entry| entry.0 != asked);
        let bare = strip_words(if is_own { without_own_unit(answer, &asked, names) } else { answer }, names);
        let expected = match asked.as_str() {
            // As in `74 % of the population`.
            "percent" => Some("share".to_owned()),
            // An author may write `недель` for `weeks`.
            _ if is_own => strip_words(&format!("1 {asked}"), &[]).unit,
            _ => Some(asked),
        };
        if bare.unit.is_none() || bare.unit == expected { Ok(bare.text) } else { Err(self.other_unit()) }
    }
}

/// An author's word may come with another ending: `bed` for `beds`, or `дозы` for `доз`.
fn without_own_unit<'a>(answer: &'a str, unit: &str, names: &[&str]) -> &'a str {
    const STEM_CHARS: usize = 3;
    const ENDING_CHARS: usize = 3;
    let (head, word) = split_last_word(answer);
    let length = word.chars().count().max(unit.chars().count());
    let shared = word.to_lowercase().chars().zip(unit.to_lowercase().chars()).take_while(|(a, b)| a == b).count();
    match answer.strip_suffix(unit).filter(|rest| !rest.ends_with(char::is_alphabetic)) {
        _ if names.contains(&word) => answer,
        Some(rest) => rest.trim_end(),
        None if shared >= STEM_CHARS && shared + ENDING_CHARS >= length => head,
        None => answer,
    }
}
