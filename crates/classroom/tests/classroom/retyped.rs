//! Every exercise of the course, in every language: however an answer is written, it keeps its mark.

use epilab_classroom::{Exercise, Kind, Legibility, Status, Variant};
use serde_json::Value;

use crate::course_in;

/// How students write each unit in English, Russian and Ukrainian.
#[rustfmt::skip]
const UNITS: &[(&str, [&[&str]; 3])] = &[
    ("hours", [&["hours"], &["часа", "ч"], &["години"]]),
    ("days", [&["days", "Day"], &["дня", "дней", "суток", "дн."], &["дні", "днів", "доби"]]),
    ("weeks", [&["weeks", "wk"], &["недели", "недель", "неделя", "нед."], &["тижні", "тижня", "тижнів", "тиждень"]]),
    ("months", [&["months"], &["месяца"], &["місяців"]]),
    ("years", [&["years"], &["года", "лет"], &["роки", "років"]]),
    ("people", [&["people", "persons"], &["человек", "человека", "чел.", "людей"], &["осіб", "особи", "людини"]]),
    ("per-day", [&["per day", "/day", "day^-1"], &["в день", "в сутки"], &["на добу", "за день"]]),
    ("per-week", [&["per week", "1/week"], &["в неделю"], &["на тиждень"]]),
    ("share", [&["of the population"], &["населения"], &["населення"]]),
    ("percent", [&["%", "per cent"], &["процента"], &["відсотка"]]),
];
const LANGUAGES: [&str; 3] = ["en", "ru", "uk"];

fn full_width(text: &str) -> String {
    let wide = |c: char| char::from_u32(c as u32 + 0xfee0).filter(|_| c.is_ascii_graphic() && !c.is_alphabetic());
    text.chars().map(|c| wide(c).unwrap_or(c)).collect()
}

fn with_decimal_commas(text: &str) -> String {
    let is_digit = |at: Option<char>| at.is_some_and(|c| c.is_ascii_digit());
    let is_decimal = |at: usize| is_digit(text[..at].chars().next_back()) && is_digit(text[at + 1..].chars().next());
    text.char_indices().map(|(at, c)| if c == '.' && is_decimal(at) { ',' } else { c }).collect()
}

/// Leaves out each `*` that a book would: after a number, and between names, but never just after a divisor.
fn with_implicit_products(text: &str) -> String {
    let mut pieces = text.split(" * ");
    let first = pieces.next().unwrap().to_owned();
    pieces.fold(first, |before, after| {
        let mut depth = 0;
        let starts_term = |c: char| {
            depth += i32::from(c == ')') - i32::from(c == '(');
            depth < 0 || (depth == 0 && "+-:\n".contains(c))
        };
        let term = &before[before.rfind(starts_term).unwrap_or(0)..];
        let is_clear = !term.contains(['/', '^']) && after.starts_with(char::is_alphabetic);
        let last_word = before.rsplit(|c: char| !c.is_alphanumeric() && c != '.').next().unwrap();
        let gap = if last_word.parse::<f64>().is_ok() && !after.starts_with(['e', 'E']) { "" } else { " " };
        format!("{before}{}{after}", if is_clear { gap } else { " * " })
    })
}

fn with_capital_keywords(text: &str, capital: fn(&str) -> String) -> String {
    const KEYWORDS: &str = "switch on off once param state let flow infect infected if then else and or ln sqrt exp";
    let word = |piece: &str| {
        let word = piece.trim_end_matches(|c: char| !c.is_alphanumeric() && c != '_');
        if KEYWORDS.split(' ').any(|keyword| keyword == word) { capital(piece) } else { piece.to_owned() }
    };
    text.split_inclusive([' ', '(', '\n']).map(word).collect()
}

fn in_any_kind(answer: &str) -> Vec<String> {
    let implicit = with_implicit_products(answer);
    vec![
        format!(" {answer} "),
        format!("{answer}."),
        full_width(answer),
        answer.replace('*', "×").replace(" - ", " − ").replace(' ', "\u{a0}"),
        answer.replace("ln(2)", "ln2"),
        implicit.replace("beta", "β").replace("gamma", "γ"),
        with_capital_keywords(answer, str::to_uppercase),
        with_capital_keywords(&implicit, |word| word[..1].to_uppercase() + &word[1..]),
        implicit,
    ]
}

fn retyped(kind: Kind, sheet: &Value, answer: &str, language: usize) -> Vec<String> {
    let mut ways = in_any_kind(answer);
    // In English, and in an editor, 1,234 has two readings.
    let is_line = matches!(kind, Kind::Number | Kind::Formula);
    let has_two_readings = answer
        .split(|c: char| !c.is_ascii_digit() && c != '.')
        .any(|number| number.split_once('.').is_some_and(|(whole, fraction)| whole != "0" && fraction.len() == 3));
    let local =
        if (is_line && language > 0) || !has_two_readings { with_decimal_commas(answer) } else { answer.to_owned() };
    ways.push(local.clone());
    if is_line {
        ways.extend([format!("k={answer}"), format!("R0 ≈ {local}"), format!("T(k) = {local}.")]);
        let words = UNITS.iter().filter(|unit| sheet["unit"] == unit.0).flat_map(|unit| unit.1[language]);
        ways.extend(
            words.filter(|word| kind == Kind::Number || **word != "%").map(|word| format!("x = {local} {word}")),
        );
    }
    if kind == Kind::Number {
        let value: f64 = answer.parse().unwrap();
        ways.extend([format!("{value:e}"), format!("ln(exp(1)) * ({answer})"), format!("{}/4", 4.0 * value)]);
        ways.push(format!("{} {local}", ["about", "примерно", "приблизно"][language]));
        if sheet["unit"] != "percent" {
            ways.push(format!("{:.10}%", 100.0 * value));
        }
    }
    ways
}

/// The right value, rounded just as the question says that it may be.
fn rounded_as_told(sheet: &Value) -> String {
    let value = sheet["values"][0]["value"].as_f64().unwrap();
    let precision = &sheet["precision"];
    let decimals = match (precision["digits"].as_i64(), precision["decimals"].as_i64()) {
        (Some(digits), _) if value != 0.0 => digits - 1 - value.abs().log10().floor() as i64,
        (_, Some(decimals)) => decimals,
        _ => return value.to_string(),
    };
    let scaled = value * 10_f64.powi(decimals as i32);
    let whole = match precision["side"].as_str() {
        Some("below") => scaled.floor(),
        Some(_) => scaled.ceil(),
        None => scaled.round(),
    };
    format!("{whole}e{}", -decimals)
}

pub fn assert_precision_is_true(variant: &Variant) {
    let sheet = serde_json::to_value(variant.sheet().unwrap()).unwrap();
    let answer = rounded_as_told(&sheet);
    assert_eq!(variant.mark(&answer, "en").unwrap().status, Status::Right, "{answer} for {sheet}");
}

fn faults(exercise: &Exercise, language: usize) -> Vec<String> {
    let tag = LANGUAGES[language];
    let variant = exercise.variant("retyped", tag).unwrap();
    let sheet = serde_json::to_value(variant.sheet().unwrap()).unwrap();
    let mut mistakes = variant.mistaken_answers().unwrap();
    match exercise.kind {
        Kind::Number => assert_precision_is_true(&variant),
        Kind::Design => mistakes.push(format!("let unused = 1\n{}", sheet["start"].as_str().unwrap())),
        _ => {}
    }
    let answers = mistakes.into_iter().map(|mistake| (mistake, Status::Wrong));
    let mut faults = Vec::new();
    for (answer, expected) in answers.chain([(variant.right_answer().unwrap(), Status::Right)]) {
        let mut ways = retyped(exercise.kind, &sheet, &answer, language);
        // Marking these runs many models, and their code is the same in every language, so the languages share the ways.
        if matches!(exercise.kind, Kind::Design | Kind::Model) {
            ways = ways.into_iter().skip(language).step_by(LANGUAGES.len()).collect();
        }
        ways.sort();
        ways.dedup();
        for typed in ways {
            let mark = variant.mark(&typed, tag).unwrap();
            let reading = exercise.read("retyped", tag, &typed, tag).unwrap();
            if mark.status != expected || reading.legibility == Legibility::Unreadable || reading.lines.is_empty() {
                faults.push(format!("{} in {tag}: {typed:?} is {:?}, {:?}", exercise.id, mark.status, mark.problem));
            }
        }
    }
    faults
}

#[test]
fn however_it_is_written_a_right_answer_is_right_and_a_mistake_is_wrong() {
    let mut found = Vec::new();
    for (language, tag) in LANGUAGES.iter().enumerate() {
        let mut typed = course_in(tag);
        typed.retain(|exercise| !matches!(exercise.kind, Kind::Choice | Kind::Explanation));
        assert!(typed.len() >= 30);
        found.extend(typed.iter().flat_map(|exercise| faults(exercise, language)));
    }
    assert!(found.is_empty(), "{}", found.join("\n"));
}
