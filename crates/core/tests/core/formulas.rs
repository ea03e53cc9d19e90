use epilab_core::{Code, Search};

use super::*;

#[test]
fn measures_have_their_closed_forms() {
    let run = run(&with_lockdown("once on y > 0.05 off y < 0.01"), Options::default());
    let measure = |formula| run.measure(formula, &[("five".to_owned(), 5.0)]).unwrap();
    close(measure("time_on(lockdown) - ln(five) + 1"), 1.0, 1e-8);
    close(measure("when_on(lockdown, y) + when_off(lockdown, y)"), 0.06, 1e-10);
    close(measure("final(x + y + z + dead)"), 1.0, 1e-12);
    assert_eq!(measure("times_on(lockdown)"), 1.0);
    assert_eq!(measure("final(lockdown) or peak(y) > 0.5"), 0.0);
}

#[test]
fn a_turn_that_never_came_is_undefined() {
    let run = run(&with_lockdown("on y > 0.5"), Options::default());
    assert!(run.measure("when_on(lockdown, t)", &[]).unwrap().is_nan());
}

#[test]
fn a_curve_mixes_series_with_measures() {
    let run = run("param r = 2\nstate y = 3\ny' = r * y", Options::default().times(vec![0.0, 1.0, 2.0]));
    let curve = run.curve("y / (final(y) * exp(r * (t - final(t))))", &[]).unwrap();
    assert_eq!(curve.len(), 3);
    curve.iter().for_each(|&ratio| close(ratio, 1.0, 1e-8));
}

#[test]
fn a_bad_formula_says_why() {
    let run = run(RIGID, Options::default());
    for (formula, code) in [
        ("dead", Code::VariesInTime),
        ("final(deed)", Code::UnknownName),
        ("peak(k)", Code::NotAState),
        ("peak(2 * y)", Code::ExpectedName),
        ("time_on(y)", Code::NotASwitch),
        ("when_on(y)", Code::ArgumentCount),
    ] {
        assert_eq!(run.measure(formula, &[]).unwrap_err().code, code, "{formula}");
    }
}

#[test]
fn rates_can_be_tabulated_at_any_state() {
    let states = [("x".to_owned(), vec![0.5, 1.0]), ("y".to_owned(), vec![0.1, 0.2])];
    let table = Model::new(RIGID).unwrap().tabulate(&[("k".to_owned(), 4.0)], &states).unwrap();
    assert_eq!(table.rates[0], ("x".to_owned(), vec![-0.2, -0.8]));
    close(table.rates[1].1[1], 0.6, 1e-15);
}

/// One total lockdown of length T gives the lowest peak when it starts at y = P / (2 - exp(-T)), P being the free peak.
#[test]
fn the_search_finds_the_known_best_lockdown() {
    let rule = "once on y > start off spent > T\nparam T = 1\nparam start = 0.1 in 0.001 .. 0.2\nstate spent = 0\nspent' = lockdown";
    let model = Model::new(&with_lockdown(rule)).unwrap();
    for length in [0.5_f64, 2.0, 4.0] {
        let search = Search::new("peak(y)", vec!["start".to_owned()], Options::default().param("T", length));
        // An early lockdown can push y below y0 and end the run with the whole epidemic still to come.
        let search = search.subject_to("k * final(x) < 1");
        let (best, expected) = (model.minimise(&search).unwrap(), 0.1534764122 / (2.0 - (-length).exp()));
        close(best.params[0].1, expected, 1e-5);
        close(best.value, expected, 1e-5);
    }
}

#[test]
fn the_search_keeps_to_its_condition() {
    let model = Model::new("param a = 0 in -2 .. 2\nparam b = 0 in -2 .. 2\nparam c = 0\nstate x = a + b").unwrap();
    let search =
        |free: &[&str]| Search::new("final(x)", free.iter().map(|&name| name.to_owned()).collect(), until(0.0));
    close(model.minimise(&search(&["a", "b"]).subject_to("a^2 + b^2 < 2")).unwrap().value, -2.0, 1e-3);
    assert_eq!(model.minimise(&search(&["a"]).subject_to("a > 3")).unwrap_err().code, Code::NothingFeasible);
    assert_eq!(model.minimise(&search(&["c"])).unwrap_err().code, Code::BadOption);
}

#[test]
fn other_ways_to_write_r0_or_a_sum_point_to_ours() {
    let text = "index a, b in young, old; state S[a] = 1; state I[a] = 0.1; state R[a] = 0; flow I[a] -> R[a] : I[a]";
    let finished = crate::run(text, crate::until(1.0));
    for (formula, fix) in [
        ("R0 > 2", "r0()"),
        ("R_0 > 2", "r0()"),
        ("sum(I[b]/(1 + S[b]) for b in a)", "sum(b, I[b]/(1 + S[b]))"),
        ("sum(I[a]*S[b] for a in age for b in age)", "sum(a, b, I[a]*S[b])"),
    ] {
        let error = finished.measure(formula, &[]).unwrap_err();
        assert_eq!(error.fix.as_deref(), Some(fix), "{error}");
    }
    let error = epilab_core::Model::new(&format!("{text}\nlet f[a] = sum(I[b] for b in a)")).err().unwrap();
    assert_eq!(error.fix.as_deref(), Some("sum(b, I[b])"), "{error}");
}

#[test]
fn the_lowest_value_and_the_value_at_a_time_are_exact_however_few_times_a_run_keeps() {
    let text = "param k = 1; state x = 0; x' = -k * sin(t); let wave = (t - 2)^2 * exp(x)";
    let finished = run(text, until(8.0).param("k", 2.0).times(Vec::new()));
    let x = |t: f64| 2.0 * (t.cos() - 1.0);
    for (formula, expected) in [
        ("lowest(x)", -4.0),
        ("min(x) - max(x)", -4.0),
        ("1 + lowest(wave)", 1.0),
        ("lowest_after(4.5, x)", x(4.5)),
        ("lowest_after(6, x)", x(8.0)),
        ("lowest_after(final(t), x)", x(8.0)),
        ("x(1.5) + x(0)", x(1.5)),
        ("x(end)", x(8.0)),
        ("x(20)", x(20.0)),
        ("value_at(k + 1, t * x)", 3.0 * x(3.0)),
    ] {
        close(finished.measure(formula, &[]).unwrap(), expected, 1e-7);
    }
    assert_eq!(finished.measure("lowest_after(9, x)", &[]).unwrap_err().code, Code::Unsupported);
}

#[test]
fn a_lowest_value_follows_events_stops_groups_and_eulers_method() {
    let measure = |text, options, formula| run(text, options).measure(formula, &[]).unwrap();
    let refilled = "index i in 1 .. 2; state S[i] = i; flow S[i] -> : S[i]; move -> S[i] : 1 when t >= 2";
    close(measure(refilled, until(2.5), "lowest(S)"), 3.0 * (-2.0_f64).exp(), 1e-8);
    close(measure(refilled, until(2.5), "S[2](2)"), 1.0 + 2.0 * (-2.0_f64).exp(), 1e-8);
    assert_eq!(run(refilled, until(1.0)).measure("S(2)", &[]).unwrap_err().choices, ["value_at(2, S)", "S[2]"]);
    let stopping = "state x = 1; x' = -x; stop when x < 0.5";
    close(measure(stopping, until(9.0), "x(5) + lowest(x) + lowest_after(5, x)"), 1.5, 1e-8);
    close(measure("state x = 1; x' = -x", until(3.0).euler_step(1.5), "lowest(x) * x(3)"), -0.5 * 0.25, 1e-12);
    close(measure("lowest = 3; state x = 1", until(1.0), "lowest(1 + 1) + min(x)"), 7.0, 1e-12);
}

#[test]
fn a_random_run_is_not_passed_off_as_the_solvers() {
    let model = Model::new("state I = 10; flow I -> : I").unwrap();
    for formula in ["lowest(I)", "I(1)"] {
        let mut chance = epilab_core::Chance::default();
        (chance.runs, chance.measures) = (1, vec![formula.to_owned()]);
        assert_eq!(model.ensemble(&chance).unwrap_err().code, Code::Unsupported);
    }
}

#[test]
fn an_equality_of_results_is_offered_as_a_small_difference() {
    let finished = run(RIGID, until(1.0));
    for (formula, offered) in [
        ("final(x) = a/k", "abs(final(x) - (a/k)) < 0.01"),
        ("peak(y) > 0 and final(x) != 1 or k > 1", "abs(final(x) - 1) > 0.01"),
    ] {
        assert_eq!(finished.measure(formula, &[]).unwrap_err().choices, [offered]);
    }
}
