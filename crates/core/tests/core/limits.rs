use epilab_core::{Code, limits};

use super::*;

fn refusal(text: &str) -> Option<Code> {
    Model::new(text).err().map(|error| error.code)
}

#[test]
fn the_longest_text_is_read_and_a_longer_one_refused() {
    let sum = format!("state x = 1{}", "+1".repeat((limits::TEXT_BYTES - 11) / 2));
    assert_eq!(run(&sum, until(0.0)).last("x"), Some((sum.len() - 9) as f64 / 2.0));
    assert_eq!(refusal(&format!("{sum}+1")), Some(Code::TextTooLong));
}

#[test]
fn thousands_of_definitions_may_depend_on_one_another() {
    let chain: String = (0..5000).map(|i| format!("let a{i} = a{} + 1\n", i + 1)).collect();
    assert_eq!(run(&format!("state x = a0\n{chain}let a5000 = 0"), until(0.0)).last("x"), Some(5000.0));
}

#[test]
fn the_most_states_are_solved_and_one_more_refused() {
    let row = format!("index i in 1 .. {}; state s[i] = i; flow s[i] -> s[i + 1] : s[i]", limits::STATES);
    close(run(&row, until(0.1).times(vec![]).rtol(1e-6)).last("s[100]").unwrap(), 99.9, 1e-8);
    assert_eq!(refusal(&format!("{row}; state extra = 0")), Some(Code::TooManyStates));
}

#[test]
fn every_kind_of_nesting_has_the_same_limit() {
    for (open, close) in [
        ("(", ")"),
        ("abs(", ")"),
        ("-", ""),
        ("1^", ""),
        ("if 1 > 2 then 0 else ", ""),
        ("0 + 1 * (", ")"),
        ("abs(0 + 1 * ", ") * 1 + 0"),
        ("if 1 > 2 or 1 < 2 and 0 < 0 + 1 * ", " then 1 else 0"),
    ] {
        for other_lines in ["", "index i in 1 .. 2\n"] {
            let nested = |depth| format!("{other_lines}state x = {}1{}", open.repeat(depth), close.repeat(depth));
            assert_eq!(run(&nested(limits::NESTING), until(0.0)).last("x"), Some(1.0), "{open}");
            assert_eq!(refusal(&nested(limits::NESTING + 1)), Some(Code::NestedTooDeep), "{open}");
            assert_eq!(refusal(&nested(2000)), Some(Code::NestedTooDeep), "{open}");
        }
    }
}

#[test]
fn a_function_s_brackets_count_where_it_is_called() {
    let nested = |depth: usize, inside: &str| format!("{}{inside}{}", "abs(0 + 1 * ".repeat(depth), ")".repeat(depth));
    let text = |outside| format!("f(a) = {}\nstate x = {}", nested(100, "a"), nested(outside, "f(1)"));
    assert_eq!(refusal(&text(limits::NESTING - 101)), None);
    assert_eq!(refusal(&text(limits::NESTING - 100)), Some(Code::NestedTooDeep));
}

#[test]
fn a_run_has_a_budget_of_steps() {
    let error = fault("state x = 1\nstate v = 0\nx' = v\nv' = -x", until(1e9).times(vec![]));
    assert_eq!((error.code, error.run.unwrap().stats.steps), (Code::TooManySteps, limits::STEPS + 1));
    assert_eq!(fault(RIGID, until(30.0).euler_step(1e-9)).code, Code::TooManySteps);
}

#[test]
fn a_run_has_a_budget_of_switchings() {
    let error = fault("state x = 0\nx' = 1\nmove x -> : 1 when x > 1", until(1e6).times(vec![]));
    starts_with(&error, "3:20 too-many-switchings limit=10000");
}

#[test]
fn a_result_has_a_greatest_size() {
    let lets: String = (0..2000).map(|i| format!("let a{i} = x\n")).collect();
    assert_eq!(
        fault(&format!("state x = 0\n{lets}"), Options::default().times(vec![0.0; 10_000])).code,
        Code::TooManyValues
    );
}
