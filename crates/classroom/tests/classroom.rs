//! Tests of exercises, their marking, and hand-ins.

#[path = "../../../tests/reference/exercises.rs"]
mod samples;

#[path = "classroom/fair_marks.rs"]
mod fair_marks;
#[path = "classroom/retyped.rs"]
mod retyped;

use std::collections::BTreeSet;
use std::fs;

use epilab_classroom::{Exercise, HandIn, Kind, Status, read_number, student_key};
use epilab_core::Code;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::Value;

const COURSE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../www/course");

fn in_lessons(path: &str) -> impl Iterator<Item = std::path::PathBuf> {
    let folders: BTreeSet<_> = fs::read_dir(COURSE).unwrap().map(|entry| entry.unwrap().path().join(path)).collect();
    folders.into_iter().filter(|path| path.exists())
}

fn read(text: &str) -> Result<Exercise, epilab_core::Error> {
    Exercise::new(text, &|name| fs::read_to_string(in_lessons(&format!("{name}.model")).next()?).ok())
}

fn course() -> Vec<Exercise> {
    course_in("en")
}

fn course_in(language: &str) -> Vec<Exercise> {
    let folder = format!("exercises/{language}");
    let files = in_lessons(&folder).flat_map(|folder| fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path()));
    files
        .map(|path| read(&fs::read_to_string(&path).unwrap()).unwrap_or_else(|error| panic!("{path:?}: {error}")))
        .collect()
}

/// Its first version, which never changes.
fn named(id: &str) -> Exercise {
    course().into_iter().find(|exercise| exercise.id == id && exercise.version == 1).unwrap()
}

#[test]
fn every_exercise_is_fair_and_varied_on_200_seeds() {
    let fault = |exercise: &Exercise| {
        let mut draws = BTreeSet::new();
        let check = |seed: usize| {
            let variant = exercise.variant("test", &seed.to_string())?;
            let values = format!("{:?}", variant.values().collect::<Vec<_>>());
            draws.insert(values.clone());
            variant.check().map_err(|error| error.text("values", &values))
        };
        match (0..200).try_for_each(check) {
            Err(error) => Some(format!("{}: {error}", exercise.id)),
            Ok(()) => (draws.len() < 5).then(|| format!("{} has {} variants", exercise.id, draws.len())),
        }
    };
    let threads: Vec<_> = course().into_iter().map(|exercise| std::thread::spawn(move || fault(&exercise))).collect();
    assert_eq!(threads.into_iter().filter_map(|thread| thread.join().unwrap()).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn every_exercise_agrees_with_scipy() {
    let values: Value = serde_json::from_str(include_str!("../../../tests/reference/values.json")).unwrap();
    assert!(course().len() >= 30);
    for exercise in course() {
        let key =
            if exercise.version == 1 { exercise.id.clone() } else { format!("{}@{}", exercise.id, exercise.version) };
        for case in values["exercises"][&key].as_array().unwrap_or_else(|| panic!("{key}")) {
            let given =
                case["values"].as_object().unwrap().iter().map(|(name, value)| (name.clone(), value.as_f64().unwrap()));
            let variant = exercise.variant_with(given.collect()).unwrap();
            let expected = case["expected"].as_f64().unwrap();
            match case["formula"].as_str() {
                Some(formula) => {
                    assert!((variant.measure(formula).unwrap() / expected - 1.0).abs() < 1e-5, "{}", exercise.id)
                }
                None => assert!(
                    (variant.right_answer().unwrap().parse::<f64>().unwrap() / expected - 1.0).abs() < 1e-4,
                    "{}",
                    exercise.id
                ),
            }
        }
    }
}

#[test]
fn stored_variants_never_change() {
    let exercises = course();
    let stored = samples::stored_variants();
    assert_eq!(stored.len(), exercises.len(), "add each new exercise to tests/stored/variants-v2.json");
    for sample in stored {
        let exercise = exercises
            .iter()
            .find(|exercise| format!("{}@{}", exercise.id, exercise.version) == sample.exercise)
            .unwrap();
        let variant = exercise.variant(samples::ASSIGNMENT, &student_key(samples::STUDENT)).unwrap();
        sample.check(&serde_json::to_value(variant.sheet().unwrap()).unwrap());
    }
}

#[test]
fn a_name_is_evened_out() {
    assert_eq!(student_key("  СТУДЁНТ\u{a0} П’ЯТЬ\u{200b} "), "студент п'ять");
    assert_ne!(student_key("student 1"), student_key("student 2"));
}

#[test]
fn numbers_are_read_as_people_type_them() {
    for typed in [
        ".823",
        "0,823",
        "82.3 %",
        "82,3%",
        "8.23e-1",
        "8,23·10^-1",
        " 0.823 ",
        "8.23×10⁻¹",
        "8,23 * 10^(−1)",
        "8,23Е-1",
        "823/1000",
        "+,823",
    ] {
        for language in ["en", "ru", "uk-UA"] {
            assert_eq!(read_number(typed, language).ok(), Some(0.823), "{typed}");
        }
    }
    for (typed, language, value) in [
        ("1,234", "ru", 1.234),
        ("1 234,5", "uk", 1234.5),
        ("1,234.5", "en", 1234.5),
        ("1,234,567", "en", 1234567.0),
        ("10^3", "en", 1e3),
        ("−1/4", "en", -0.25),
    ] {
        assert_eq!(read_number(typed, language).ok(), Some(value), "{typed}");
    }
    assert_eq!(read_number("1,234", "en").unwrap_err().code, Code::AmbiguousNumber);
    for typed in [
        "1 e10", "1e 10", "", "-", "1e", ".", "1 1/2", "1/0", "12 34", "1,2,3", "1.2.3", "0x2", "210^3", "inf", "NaN",
        "1e999", "5 weeks",
    ] {
        assert_eq!(read_number(typed, "en").map_err(|error| error.code), Err(Code::UnreadableNumber), "{typed}");
    }
}

#[track_caller]
fn marks(id: &str, values: &[(&str, f64)], cases: &[(&str, Status, &str)]) {
    let exercise = named(id);
    let variant =
        exercise.variant_with(values.iter().map(|&(name, value)| (name.to_owned(), value)).collect()).unwrap();
    for (answer, status, said) in cases {
        let mark = variant.mark(answer, "en").unwrap();
        let words = mark.reply.unwrap_or_default() + &mark.problem.map_or(String::new(), |problem| problem.to_string());
        assert!(mark.status == *status && words.contains(said), "{answer}: {:?}, {words}", mark.status);
    }
}

#[test]
fn each_kind_tells_right_from_wrong_from_unreadable() {
    use Status::*;
    marks(
        "crowd-limit",
        &[("N", 2000.0), ("k", 4.0)],
        &[
            ("500", Right, ""),
            ("5e2", Right, ""),
            ("1500", Wrong, "leave"),
            ("1,500", Unreadable, "ambiguous"),
            (" ", Empty, ""),
        ],
    );
    marks(
        "quarantine-r0",
        &[("share", 0.2)],
        &[
            ("R0 = β·0.8/(γ+q)", Right, ""),
            ("beta * (1 - 0.2) / (q + gamma)", Right, ""),
            ("0.8 * beta / gamma", Wrong, "solation"),
            ("r0()", Unreadable, "unknown-function"),
            ("0.8β/(γ + q)", Right, ""),
            ("beta (1 - 20%) / (q + gamma)", Right, ""),
            ("βq", Wrong, ""),
            ("beta / 2q", Unreadable, "two-readings"),
            ("1\nstate x = 1", Unreadable, ""),
        ],
    );
    marks(
        "keep-the-beds",
        &[("k", 2.0), ("beds", 0.06)],
        &[
            ("switch lockdown on y > 0.059 off y < 0.03", Right, ""),
            ("param top = 0.055\nswitch lockdown on y > top off y < top * 0.7", Right, ""),
            ("switch lockdown on y > 0.001", Wrong, "postponed"),
            ("switch lockdown on y > 0.05 off y < 0.06", Wrong, "switch-flips"),
            ("switch lockdown on t > 999\nflow y -> : 9 * y", Unreadable, "not-in-design"),
            ("switch lockdown on t > 999\nmove x -> : 1 when t >= 0", Unreadable, "not-in-design"),
            ("switch lock on y > 0.05", Unreadable, "name=lockdown"),
        ],
    );
    let sirs = "param beta = 9\nparam gamma = 9\nstate R = 0\nstate I = 0.01\nstate S = 0.99\nS' = R / 30 - beta * S * I\nI' = (beta * S - gamma) * I\nR' = gamma * I - R / 30";
    marks(
        "fading-immunity",
        &[("days", 30.0)],
        &[
            (sirs, Right, ""),
            (&sirs.replace("R / 30", "30 * R"), Wrong, "rate"),
            (&sirs.replace("/ 30", "/ 31"), Wrong, "model-differs"),
            (&sirs.replace("gamma", "g"), Unreadable, "unknown-parameter name=gamma"),
        ],
    );
    assert_eq!(course().iter().map(|exercise| exercise.kind as u8).collect::<BTreeSet<_>>().len(), 6);
    assert!(
        course().iter().filter(|exercise| matches!(exercise.kind, Kind::Formula | Kind::Design | Kind::Model)).count()
            >= 8
    );
}

const STORED: &str = include_str!("../../../tests/stored/exercise-v1.exercise");

#[test]
fn a_fault_in_an_exercise_is_named_at_its_line() {
    let fault = |text: &str| {
        read(text)
            .and_then(|exercise| exercise.variant("", "")?.check())
            .err()
            .map_or(String::new(), |error| error.to_string())
    };
    assert_eq!(fault(&format!("\u{feff}{}", STORED.replace('\n', "\r\n"))), "");
    for (old, new, expected) in [
        ("exercise 1", "exercise 2", "1:1 exercise-newer"),
        ("epilab exercise 1\n", "", "1:1 exercise-heading"),
        ("kind: number", "kind: essay", "4:1 exercise-bad-value name=kind"),
        ("answer:", "anwser:", "7:1 exercise-unknown-key name=anwser"),
        ("answer: final(y)\n", "", "exercise-missing name=answer"),
        ("by 0.1", "by 0", "5:1 exercise-bad-value name=vary"),
        ("final(y)\n", "final(w)\n", "7:1 unknown-name name=w"),
        ("g * y", "g * Y", "12:17 unknown-name name=Y choice=y"),
        ("until: 2", "until: 2\nrequire: g > 5", "7:1 no-variant"),
        ("[mistake 1 - final(y)]", "[mistake 1.01 * final(y)]", "17:1 wrong-answer-passes"),
        ("{{g}}", "{{g", "14:1 expected-symbol symbol=}}"),
        ("[solution]", &format!("[solution]\n{}", "x".repeat(20_000)), "1:1 exercise-too-long limit=16"),
    ] {
        assert_eq!(fault(&STORED.replace(old, new)), expected);
    }
}

#[test]
fn a_drawn_parameter_counts_in_a_model_and_in_a_formula() {
    let drawn = || vec![("g".to_owned(), 0.7)];
    let text = STORED.replace("state y = 1", "param y0 = 1 in 1 .. 2\nstate y = y0");
    let model =
        text.replace("kind: number", "kind: model\nuses: y0\ncurves: y").replace("1 - final(y)]", "g * y => y]");
    let model = read(&model).unwrap();
    let status = |rate| {
        let answer = format!("param y0 = 1\nstate y = y0\ny' = -{rate} * y");
        model.variant_with(drawn()).unwrap().mark(&answer, "en").unwrap().status
    };
    assert_eq!([status(0.7), status(1.0)], [Status::Right, Status::Wrong]);
    let formula = text.replace("kind: number", "kind: formula\nuses: y0").replace("1 - final(y)]", "y0 * exp(-g)]");
    read(&(formula + "[example]\ny0 * exp(-2 * {{g}})")).unwrap().variant_with(drawn()).unwrap().check().unwrap();
}

#[test]
fn a_stored_hand_in_survives_its_journey_or_says_that_it_has_not() {
    let text = include_str!("../../../tests/stored/hand-in-v1.txt");
    let whole = HandIn::read_all(text).remove(0).unwrap();
    assert_eq!((whole.name.as_str(), whole.answers[1].1.as_str()), ("Студент 7", "switch lockdown on y > 0.05\n# <b>"));
    let rewrapped: String = text
        .replace('\n', "")
        .chars()
        .enumerate()
        .map(|(i, c)| if i % 23 == 0 { format!("\r\n> > {c}") } else { c.into() })
        .collect();
    for journeyed in [
        rewrapped,
        text.replace('\n', "=\r\n"),
        text.replace('\n', "=20\n"),
        text.replace('\n', "&nbsp;<br />"),
        format!("Dear [teacher],\n{text}\nBye ["),
    ] {
        assert_eq!(HandIn::read_all(&journeyed).into_iter().map(Result::ok).collect::<Vec<_>>(), [Some(whole.clone())]);
    }
    let codes = |text: &str| {
        HandIn::read_all(text).into_iter().map(|read| read.err().map(|error| error.code)).collect::<Vec<_>>()
    };
    assert_eq!(codes(&format!("{}{text}", &text[..text.len() - 30])), [Some(Code::HandInDamaged), None]);
    assert_eq!(codes(&text.replace("EPILAB1:", "EPILAB1:AAAA")), [Some(Code::HandInDamaged)]);
    assert_eq!(codes(&text.replace("EPILAB1", "EPILAB2")), [Some(Code::HandInNewer)]);
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_answer_comes_back_as_typed(name in "[^\0\\s][^\0]{0,20}", answer in "[^\0]{0,300}") {
        let hand_in = HandIn { assignment: "a".into(), name, language: "en".into(), time: String::new(), answers: vec![("k@1".into(), answer)] };
        prop_assert_eq!(HandIn::read_all(&hand_in.write()).remove(0).unwrap(), hand_in);
    }

    #[test]
    fn a_printed_number_is_read_back(value in -1e12..1e12_f64, power in -30..30) {
        let value = value * 10_f64.powi(power);
        prop_assert_eq!(read_number(&format!("{value:e}").replace('.', ","), "ru").unwrap(), value);
    }

    #[test]
    fn no_damage_to_an_exercise_or_a_number_panics(at in 0..STORED.len(), cut in 0..30_usize, noise in "[-\\[\\]{}@|:,.=>\n 0-9a-zё%^⁻]{0,8}") {
        let text = format!("{}{noise}{}", &STORED[..at], &STORED[(at + cut).min(STORED.len())..]);
        let checked = read(&text).and_then(|exercise| exercise.variant("", "")?.check());
        prop_assert!(checked.err().and_then(|error| error.span).is_none_or(|span| span.line as usize <= text.lines().count() + 1));
        prop_assert!(read_number(&noise, "en").ok().is_none_or(f64::is_finite));
    }
}

#[test]
fn an_exercise_in_textbook_notation_varies_and_keeps_its_words() {
    let text = "epilab exercise 1\nid: decay\ntitle: Decay\nkind: design\nvary beta: 1 .. 2 by 0.5\nuntil: 1
[model]\nbeta = 1\nx(0) = 1\ndx/dt = -βx - u x e^(-t)\n[start]\nu = 0\n[example]\nu = 2\n[question]\nHalve it.
[limit final(x) < 0.5 e^(-beta)]\nHalved.\n[solution]\nTake 2.";
    let exercise = read(text).unwrap();
    let variant = exercise.variant_with(vec![("beta".to_owned(), 2.0)]).unwrap();
    // x(1) = exp(−β − u (1 − 1/e)), so u must pass ln 2 / (1 − 1/e) = 1.0965.
    for (answer, status) in [
        ("u = 1.1", Status::Right),
        ("u = 1.09", Status::Wrong),
        ("u = 0; β = 9", Status::Unreadable),
        ("u = 1; e = 0.1", Status::Unreadable),
    ] {
        assert_eq!(variant.mark(answer, "en").unwrap().status, status, "{answer}");
    }
}

#[test]
fn a_misspelt_measure_is_offered_its_correction_in_its_own_place() {
    for (typed, meant) in [
        ("R0", "r0()"),
        ("R₀", "r0()"),
        ("1 - 1/r0", "1 - 1/r0()"),
        ("R0()", "r0()"),
        ("2 peaktime(I)", "2 peak_time(I)"),
        ("Final(S)", "final(S)"),
    ] {
        for lines in ["answer: FORMULA\n[solution]\nSo.", "answer: 2\n[solution]\nSo:\nβ gives R0 as {{FORMULA}}."] {
            let text = format!(
                "epilab exercise 1\nid: a\ntitle: A\nkind: number\nuntil: 2\n{lines}\n[question]\nHow much?\n[model]\n\
                 S(0) = 1; I(0) = 0.1; R(0) = 0; infect S -> I : 2 S I; flow I -> R : I"
            );
            let faulty = text.replace("FORMULA", typed);
            let error = read(&faulty).and_then(|exercise| exercise.variant("test", "A")?.check()).unwrap_err();
            let fix = error.fix.as_ref().or(error.choices.first()).unwrap_or_else(|| panic!("{error}"));
            let span = error.span.unwrap();
            let mut line: Vec<char> = faulty.lines().nth(span.line as usize - 1).unwrap().chars().collect();
            line.splice(span.column as usize - 1..(span.column + span.length) as usize - 1, fix.chars());
            assert_eq!(
                String::from_iter(line),
                lines.lines().find(|it| it.contains("FORMULA")).unwrap().replace("FORMULA", meant)
            );
        }
    }
}
