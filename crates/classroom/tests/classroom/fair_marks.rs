//! Units, precision, near misses, partial credit, and the reading that a student is shown.

use epilab_classroom::Legibility::{self, Doubtful, Read};
use epilab_classroom::Status::{self, Empty, Right, Unreadable, Wrong};
use epilab_classroom::{Exercise, Mark, Reading};
use epilab_core::Code;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::read;
use crate::retyped::assert_precision_is_true;

fn exercise(keys: &str, sections: &str) -> Exercise {
    read(&format!("epilab exercise 1\nid: a\ntitle: A\n{keys}\n{sections}\n[question]\nWhat?\n[solution]\nThat."))
        .unwrap()
}

fn number(keys: &str) -> Exercise {
    exercise(&format!("kind: number\nuntil: 0\n{keys}"), "[model]\nstate y = 1")
}

fn doubling() -> Exercise {
    let keys = "kind: formula\nuntil: 0\nuses: k\nunit: weeks\nanswer: ln(2) / (0.75 * k - 1)";
    exercise(keys, "[model]\nparam k = 3 in 2.5 .. 6\nstate y = 1\n[example]\nln(2) / (0.75 * k - 1)")
}

/// At t = 2, x is exp(-2) without a lockdown, and exp(-T) with one from the time T.
fn design(start: &str) -> Exercise {
    let limits = "[limit final(x) > 0.3]\nA.\n[limit final(x) > 0.5]\nB.\n[limit time_on(lockdown) < 1.8]\nC.";
    let model = "[model]\nstate x = 1\nflow x -> : if lockdown then 0 else x";
    exercise(
        "kind: design\nuntil: 2",
        &format!("{model}\n[start]\n{start}\n[example]\nswitch lockdown on t > 0.5\n{limits}"),
    )
}

fn mark(exercise: &Exercise, answer: &str) -> Mark {
    exercise.variant("", "").unwrap().mark(answer, "en").unwrap()
}

fn reading(exercise: &Exercise, answer: &str) -> Reading {
    exercise.read("", "", answer, "en").unwrap()
}

#[track_caller]
fn assert_marks(exercise: &Exercise, status: Status, answers: &[&str]) {
    for answer in answers {
        let mark = mark(exercise, answer);
        assert_eq!(mark.status, status, "{answer}: {:?}", mark.problem);
    }
}

#[test]
fn a_number_is_read_with_its_name_its_unit_and_its_working() {
    let weeks = number("answer: ln(25)\nunit: weeks");
    #[rustfmt::skip]
    assert_marks(&weeks, Right, &[
        "3.2 weeks", "3.2weeks.", "t≈3,2 Недели", "ln(25)", "ln25", "LN(0,1/0,004)", "week 3.2", "3.2 (weeks)", "~3.2",
        "3.2 weeks later", "3,2 недели позже.",
        "Ответ: около 3,2 нед.", "It lasts 3.2 weeks", "３．２", "\\frac{16}{5}", "16:5", "T = ln(25) = 3.22 weeks", "t ≤ 3.2",
    ]);
    #[rustfmt::skip]
    assert_marks(&weeks, Unreadable, &[
        "t = 1 or t = 3.2", "3 < t < 3.2", "t != 3.2", "3.2 + t", "1/0", "3.2 ± 1", "3 weeks 2 days", "weeks", "final(y)",
    ]);
    assert_marks(&number("answer: 7\nunit: weeks"), Right, &["7th week", "на 7-й неделе", "на 7 тижні"]);
    assert_marks(&number("answer: 320"), Right, &["320 people", "k=320"]);
    assert_marks(&number("answer: 0.4\nunit: per day"), Right, &["0.4 (1/day)", "0,4 сут⁻¹", "0.4 a day"]);
    assert_marks(&number("answer: 40\nunit: beds"), Right, &["40 beds", "40 Bed", "40"]);
    assert_marks(&number("answer: 40\nunit: недель"), Right, &["40 недель", "40 недели", "40 weeks"]);
}

#[test]
fn another_unit_gets_a_message_that_names_the_right_one() {
    for (unit, answer) in [
        ("weeks", "3 days"),
        ("weeks", "3 дня"),
        ("weeks", "3 bananas"),
        ("days", "3 per day"),
        ("per day", "3 days"),
        ("people", "3 тижні"),
        ("none", "3 weeks"),
        ("beds", "3 people"),
    ] {
        let mark = mark(&number(&format!("answer: 3\nunit: {unit}")), answer);
        assert_eq!(mark.status, Unreadable, "{answer}");
        assert_eq!(mark.problem.unwrap().to_string(), format!("other-unit unit={}", unit.replace(' ', "-")));
    }
}

#[test]
fn a_percentage_is_read_in_the_questions_own_terms() {
    let share = number("answer: 0.274\nunit: share");
    assert_marks(&share, Right, &["27.4%", "27,4 процента", "27.4 % of the population", "1 - 72.6%"]);
    assert_marks(&share, Wrong, &["27.4", "0.274%"]);
    let doubt = reading(&share, "27.4");
    assert_eq!((doubt.legibility, doubt.problem.unwrap().code), (Doubtful, Code::NotAShare));
    assert_eq!(doubt.suggestions, ["27.4 %"]);
    assert!(reading(&share, "274").suggestions.is_empty());

    let percent = number("answer: 74.4\nunit: percent");
    assert_marks(&percent, Right, &["74.4%", "74.4", "74.4 per cent", "100% - 25.6%"]);
    assert_marks(&percent, Wrong, &["0.744", "7440%"]);
    let mislabelled = number("answer: 74.4\nunit: share");
    assert_eq!(mislabelled.variant("", "").unwrap().check().unwrap_err().code, Code::NotAShare);
}

#[test]
fn a_question_without_a_unit_may_ask_for_per_cent_in_its_words() {
    let asking = |question: &str| {
        let keys = "epilab exercise 1\nid: a\ntitle: A\nkind: number\nanswer: 74.4\n[model]\nstate y = 1";
        read(&format!("{keys}\n[question]\n{question}\n[solution]\nThat.")).unwrap()
    };
    for question in ["What percentage is left?", "How many, in %?", "Сколько процентов?", "Скільки відсотків?"]
    {
        assert_marks(&asking(question), Right, &["74.4%", "74.4", "7440%"]);
        assert_marks(&asking(question), Wrong, &["0.744", "25.6%"]);
    }
    assert_marks(&asking("Contacts fall by 20 %. How many are ill?"), Wrong, &["74.4%"]);
}

#[test]
fn a_unit_makes_no_right_answer_wrong() {
    assert_marks(&number("answer: 0.995\nunit: share"), Right, &["1.01"]);
    assert_marks(&number("answer: 3.2\nunit: weeks"), Right, &["320%"]);
    assert_marks(&doubling(), Right, &["exp(-t) * ln(2) / (0.75 * k - 1)"]);
}

#[test]
fn a_formula_is_read_as_in_a_notebook() {
    #[rustfmt::skip]
    assert_marks(&doubling(), Right, &[
        "ln2/(0.75k-1)", "ln（2）/（0.75*k-1）", "Ln2/(0,75K−1).", "T(k) = ln 2 / (0.75 к - 1) weeks", "ln2:(0,75k-1)",
        "ln(2)/[0.75k-1]", "$\\frac{\\ln(2)}{0.75\\cdot k-1}$", "(0.75k-1)⁻¹ ln2",
    ]);
    assert_marks(&doubling(), Wrong, &["1/0", "ln(-k)", "ln2/(0.75k)-1"]);
    assert_eq!(reading(&doubling(), "1/2k").suggestions, ["1/(2k)", "(1/2) k"]);
    assert_eq!(reading(&doubling(), "log(2)/k").suggestions, ["ln(2)/k", "log10(2)/k"]);
    for (answer, name) in [("ln(2)/(share*k-1)", "share"), ("ln(2)/(kt-1)", "t"), ("k*y", "y"), ("k + _0", "_0")] {
        let mark = mark(&doubling(), answer);
        assert_eq!(mark.status, Unreadable);
        assert_eq!(mark.problem.unwrap().to_string(), format!("name-not-allowed name={name} names=k"));
    }
}

#[test]
fn a_rule_is_read_as_a_sentence() {
    #[rustfmt::skip]
    assert_marks(&design("switch lockdown on t > 9"), Right, &[
        "Switch lockdown on t > 0,5.", "SWITCH LOCKDOWN ON X < 60%", "switch lockdown on when t > 0.5, off when t > 5",
        "switch lockdown on t > 0.5\noff t > 5", "param X = 0,6\nswitch lockdown on х < X",
    ]);
}

#[test]
fn a_reading_is_the_same_whatever_the_right_answer() {
    for answer in ["0.274", "27.4", "27.4 %", "ln(2)", "3 weeks", "1,234", "a few", ""] {
        let [one, other] =
            ["0.274", "0.9"].map(|right| reading(&number(&format!("answer: {right}\nunit: share")), answer));
        assert_eq!(format!("{one:?}"), format!("{other:?}"));
    }
    let shown = |exercise: &Exercise, answer| reading(exercise, answer).lines[0].pieces.concat();
    assert!(shown(&number("answer: 1"), "ln25").ends_with("≈</mo><mn>3.21888</mn>"));
    assert!(shown(&doubling(), "ln2/(0.75k-1)").starts_with("<mfrac>"));
    let rule = design("switch lockdown on t > 9");
    let read = reading(&rule, "switch lockdown once on t > 0,5 off t > 1");
    assert_eq!((read.legibility, read.text.as_str()), (Read, "switch lockdown once on t > 0.5 off t > 1"));
    assert_eq!(read.lines.iter().map(|line| line.action).collect::<Vec<_>>(), [Some("once"), Some("off")]);
    assert_eq!(reading(&rule, "switch lockdown on t > 9\n").legibility, Legibility::Empty);
}

#[test]
fn a_near_miss_is_called_one() {
    let k = exercise("kind: number\nuntil: 0\nanswer: 1.76", "[model]\nstate y = 1\n[mistake 1.68]\nNo.");
    assert_eq!(["1.8", "1.76", "2", "1.7"].map(|answer| mark(&k, answer).is_near), [true, false, false, false]);
    assert_eq!(["0.69/(0.75k-1)", "0.5/(0.75k-1)"].map(|answer| mark(&doubling(), answer).is_near), [true, false]);
}

#[test]
fn a_tolerance_may_have_one_side() {
    let at_most = number("answer: 1345\ntolerance: 2 % below");
    assert_marks(&at_most, Right, &["1345", "1340", "1319"]);
    assert_marks(&at_most, Wrong, &["1350", "1345.1", "1318"]);
    assert!(mark(&at_most, "1350").is_near);
    let at_least = number("answer: 1 / 3\ntolerance: 0.01 above");
    assert_marks(&at_least, Wrong, &["0.333", "0.35"]);
    assert_eq!(at_least.variant("", "").unwrap().right_answer().unwrap(), "0.33334");
}

#[test]
fn zero_is_right_where_only_rounding_error_is_left_and_the_author_is_told() {
    let keys = "answer: 0.1 * 3 - 0.3";
    assert_marks(&number(keys), Right, &["0", "0 %"]);
    assert_marks(&number(keys), Wrong, &["0.001"]);
    assert_eq!(number(keys).variant("", "").unwrap().check().unwrap_err().code, Code::AlmostZero);
    let mended = number(&format!("{keys}\ntolerance: 0.001"));
    mended.variant("", "").unwrap().check().unwrap();
    assert_eq!(mended.variant("", "").unwrap().right_answer().unwrap(), "0");
}

#[test]
fn a_design_earns_only_for_limits_that_do_not_hold_anyway() {
    let from = |start: &str, time: f64| mark(&design(start), &format!("switch lockdown on t > {time}")).share;
    let late = "switch lockdown on t > 9";
    assert_eq!([0.5, 1.0, 0.1, 1.5, 99.0].map(|time| from(late, time)), [1.0, 0.5, 2.0 / 3.0, 0.0, 0.0]);
    // This starting text keeps A and B, and doing nothing keeps C.
    let early = "switch lockdown on t > 0.1";
    assert_eq!([0.11, 99.0].map(|time| from(early, time)), [0.0, 0.0]);
    assert_eq!((mark(&design(early), early).status, mark(&design(early), early).share), (Empty, 0.0));
}

#[test]
fn a_model_earns_only_for_curves_that_its_start_lacks() {
    let start = "param beta = 1 in 1 .. 2\nstate x = 1\nstate y = 0\nstate z = 0\nx' = -beta * x";
    let sections = format!("[model]\n{start}\ny' = x\nz' = 2 * x\n[start]\n{start}");
    let model = exercise("kind: model\nuntil: 2\nuses: beta\ncurves: x, y, z", &sections);
    let share = |lines: &str| mark(&model, &format!("{start}\n{lines}")).share;
    assert_eq!(["# Done", "y' = x", "y' = x\nz' = 2x"].map(share), [0.0, 0.5, 1.0]);
    assert_marks(&model, Right, &["β = 0,5\nx(0) = 1\ny(0) = 0\nz(0) = 0\nx' = -βx\ny' = x\nz' = 2x."]);
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(13), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn an_answer_rounded_as_told_is_right(
        mantissa in prop_oneof![-10.0..10.0_f64, 1.0..1.1_f64],
        power in -4..6,
        tolerance in "(0\\.0{0,3}[1-9]|[1-9][0-9]?)( %)?( below| above)?",
    ) {
        let exercise = number(&format!("answer: {mantissa}e{power}\ntolerance: {tolerance}"));
        assert_precision_is_true(&exercise.variant("", "").unwrap());
    }

    #[test]
    fn the_reading_and_the_mark_agree_on_any_text(
        pieces in prop::collection::vec("ln|k|K|İ|нед|weeks|per|cent|off|switch lockdown on|\\\\frac|[0-9 ]|[-,.:=≈%()/^{}\n\r#²（ю]", 0..9),
    ) {
        let answer = pieces.concat();
        for exercise in [number("answer: 1\nunit: доз"), doubling(), design("switch lockdown on t > 9")] {
            let is_unreadable = reading(&exercise, &answer).legibility == Legibility::Unreadable;
            prop_assert_eq!(is_unreadable, mark(&exercise, &answer).status == Unreadable, "{}", answer);
        }
    }
}
