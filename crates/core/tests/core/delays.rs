use epilab_core::{Chance, Code, Counting, Fitting, Observed};

use super::*;

pub const FIXED_LENGTH: &str = "param b = 0.5; param tau = 4
    state S = 0.99; state I = 0.01; state R = 0
    infected I
    let cases = b * S * I
    infect S -> I : cases
    flow I -> R : if t > tau then cases(t - tau) else 0
    move I -> R : 0.01 when t >= tau";

pub const MALARIA: &str = "a = 0.3; b = 0.5; c = 0.5; m = 2; r = 0.01; mu = 0.1; tau = 10
    x(0) = 0.01; s(0) = 1; z(0) = 0
    infected x, z
    x' = m a b z (1 - x) - r x
    s' = mu - a c x s - mu s
    z' = (if t > tau then a c x(t - tau) s(t - tau) exp(-mu tau) else 0) - mu z";

#[track_caller]
fn last(text: &str, name: &str, time: f64) -> f64 {
    run(text, until(time)).last(name).unwrap()
}

/// The solution of x' = -x(t - lag) that is 1 up to t = 0, by the method of steps.
fn by_steps(lag: f64, t: f64) -> f64 {
    let term = |k: i32| (1..=k).fold(1.0, |term, i| -term * (t - f64::from(k - 1) * lag) / f64::from(i));
    (0..=((t / lag) as i32).min(100) + 1).map(term).sum()
}

#[test]
fn the_published_cases_are_scipys() {
    close(last(FIXED_LENGTH, "S", 30.0), 0.19999717011, 1e-7);
    close(last(FIXED_LENGTH, "I", 14.0), 0.25194359739, 1e-7);
    close(last(MALARIA, "x", 100.0), 0.49018491442, 1e-7);
    close(last(MALARIA, "z", 100.0), 0.11162865749, 1e-7);
}

#[test]
fn nonlinear_short_and_stiff_delays_are_scipys() {
    for (key, time, text) in [
        ("blood", 170.0, "state x = 1.2; x' = 0.2 x(t - 17) / (1 + x(t - 17)^10) - 0.1 x"),
        (
            "three_delays",
            20.0,
            "x = 0.5; y = 0.8; x' = x * (1 - y(t - 0.7)); y' = x(t - 0.3) y(t - 1.1) / (1 + x) - 0.5 y",
        ),
        ("short", 10.0, "x = 0.01; x' = 0.5 x * (1 - x(t - 0.01))"),
        ("stiff", 8.0, "x = 0.1; y = 0.3; x' = x * (1 - y(t - 1)); y' = 1e6 (x - y)"),
    ] {
        let found = run(text, until(time));
        assert_eq!(found.stats.stiff, key == "stiff", "{key}");
        for (series, expected) in found.series.iter().zip(values("delays")[key].as_array().unwrap()) {
            close(series.last, expected.as_f64().unwrap(), 1e-6);
        }
    }
}

#[test]
fn a_delay_of_any_length_follows_the_method_of_steps() {
    for lag in [1e-30, 1e-12, 1e-6, 1e-3, 0.03, 0.3, 1.0, 7.0, 1e50] {
        let times = vec![0.5, 1.0, 2.0, 3.3];
        let found = run("param tau = 1; state x = 1; x' = -x(t - tau)", until(3.3).times(times).param("tau", lag));
        assert!(found.stats.steps < 1000, "{lag}: {} steps", found.stats.steps);
        for (&t, &x) in found.t.iter().zip(&found.series[0].values) {
            assert!((x - by_steps(lag, t)).abs() < 1e-8, "{lag}: {x} at {t}");
        }
    }
}

#[test]
fn a_delay_may_be_a_formula_and_its_quantity_a_let_or_a_member() {
    for text in [
        "a = 0.25; state x = 1; x' = -x(t - 2 a - 0.5)",
        "a = 3; let lag = a / 3; state x = 1; x' = -x(time - lag)",
        "state x = 1; x' = -x(t - 3 + 2)",
        "state x = 1; let twice = 2 x; x' = -twice(t - 1) / 2",
        "state x = 1; let before = x(t - 0.4); x' = -before(t - 0.6)",
        "index i in 1 .. 2; param tau[i] = [5, 1]; state y[i] = 1; y[i]' = -y[i](t - tau[i]); let x = y[2]",
        "index i in 1 .. 2; state y[i] = 1; y[1]' = -y[1](t - 1); y[2]' = 0; let z[i] = y[i - 1](t - 1); state x = 1; x' = -sum(i, z[i])",
    ] {
        close(last(text, "x", 4.5), by_steps(1.0, 4.5), 1e-7);
    }
}

#[test]
fn a_jump_arrives_whole_and_on_time() {
    let text = "state x = 0; state y = 0; move -> x : 1 when t >= 0.1; move x -> : 1 when t >= 0.1001
        let late = x(t - 70.7); let later = late(t - 0.1); y' = later";
    let found = run(text, until(1000.0).times(vec![70.79, 70.80005, 70.81, 70.90005]));
    assert_eq!(found.get("late").unwrap().values, [0.0, 1.0, 0.0, 0.0]);
    assert_eq!(found.get("later").unwrap().values, [0.0, 0.0, 0.0, 1.0]);
    close(found.last("y").unwrap(), 1e-4, 1e-7);
    // What a move does at the start is not part of the time before it.
    close(last("state x = 1; state y = 0; move -> x : 1 when t >= 0; y' = x(t - 2)", "y", 3.0), 4.0, 1e-12);
}

#[test]
fn jumps_that_cause_jumps_never_fade() {
    let text =
        "state x = 1; state n = 0; move x -> : 1 when x(t - 0.7) > 0.5; move -> x : 1 when x(t - 0.7) < 0.5; n' = x";
    // x is 1 before the start, then 0 and 1 by turns.
    close(last(text, "n", 70.0), 35.0, 1e-9);
}

#[test]
fn a_let_is_remembered_between_the_steps() {
    close(last("let w = cos(40 t); state y = 0; y' = w(t - 5)", "y", 9.0), 5.0 + 160_f64.sin() / 40.0, 1e-7);
    let pulse = "let w = exp(-100 (t - 1)^2); state z = 0; z' = w; state y = 0; y' = w(t - 300)";
    close(last(pulse, "y", 900.0), std::f64::consts::PI.sqrt() / 10.0, 1e-7);
    close(last("state x = 0; x' = 1; let w = min(x, 1); state y = 0; y' = w(t - 3)", "y", 6.0), 2.5, 1e-7);
}

#[test]
fn a_condition_on_the_past_turns_one_delay_later() {
    let text = "state x = 0; x' = cos(t); switch now on x > 0.9999 off x < 0; switch late on x(t - 2.5) > 0.9999 off x(t - 2.5) < 0";
    let found = run(text, until(13.0));
    let [now, late] = ["now", "late"].map(|name| found.switch_times(name).unwrap());
    assert_eq!(late.len(), 4);
    now.iter().zip(late).for_each(|(now, late)| close(late, now + 2.5, 1e-9));

    // With a delay a threshold is overshot, and never holds.
    let relay = run("state x = 0; x' = if x(t - 1) > 2 then -1 else 1", until(40.5));
    close(relay.series[0].peak.value, 3.0, 1e-9);
    close(relay.series[0].last, 1.5, 1e-9);
}

#[test]
fn a_level_may_follow_the_past() {
    let text = "state x = 0; state y = -1; x' = 1; let push = if y > x(t - 1) then 0 else 3; y' = push
        state z = 0; z' = push(t - 2)";
    close(last(text, "y", 5.0), 4.0, 1e-8);
    close(last(text, "z", 7.0), 6.0 + 5.0, 1e-8);
}

#[test]
fn a_long_run_keeps_its_accuracy_and_its_people() {
    // With this delay the solution of x' = -x(t - τ) ends up as a steady wave.
    let late = |t| last("state x = 1; x' = -x(t - pi / 2)", "x", t);
    close(late(3.0 + 2000.0 * std::f64::consts::PI), late(3.0 + 20.0 * std::f64::consts::PI), 1e-5);
    for b in [0.1, 0.3, 0.5, 1.0, 3.0, 10.0] {
        let found = run(FIXED_LENGTH, until(2000.0).param("b", b));
        let left = found.last("S").unwrap();
        close(left, 0.99 * (-4.0 * b * (1.0 - left)).exp(), 1e-4);
    }
}

#[test]
fn a_wave_enters_empty_towns_and_only_a_real_overdraft_is_refused() {
    let towns = "index i in 1 .. 70; param d[i] = 2 + i / 100; state S[i] = 1; state I[i] = 0; state I[1] = 0.01
        infect S[i] -> I[i] : S[i] * (0.5 I[i] + 0.1 I[i - 1](t - d[i])); flow I[i] -> : 0.2 I[i]";
    // A town that all before it have passed through has the final size of one with R0 = 2.5 + 0.5.
    close(run(towns, until(700.0).times(Vec::new())).last("S[30]").unwrap(), 0.0595202093, 1e-6);
    assert_eq!(fault("state x = 1; flow x -> : x(t - 2)", until(5.0)).code, Code::NegativeState);
}

#[test]
fn a_delay_that_cannot_be_is_refused() {
    for (term, what) in [
        ("x(t - 0)", "zero"),
        ("x(t + 1)", "future"),
        ("x(t - -1)", "future"),
        ("x(t - x)", "varies"),
        ("x(t - t / 2)", "varies"),
        ("x(t / 2)", "varies"),
        ("x(t - (if on_off then 1 else 2))", "varies"),
        ("on_off(t - 1)", "switch"),
        ("rate(t - 1)", "constant"),
    ] {
        let error = Model::new(&format!("k = 1; let rate = 2 k; state x = 1; switch on_off on x > 2\nx' = {term}"))
            .unwrap_err();
        assert!(error.to_string().contains(&format!("bad-delay what={what}")), "{term}: {error}");
        assert_eq!(error.span.unwrap().line, 2);
    }
    for (tau, what) in [(0.0, "zero"), (-1.0, "future")] {
        assert!(fault(FIXED_LENGTH, until(1.0).param("tau", tau)).to_string().contains(what));
    }
    assert_eq!(Model::new("state x = 1; let a = a(t - 1) + x").unwrap_err().code, Code::Circular);
    let stiff = fault("x = 1; y = 0; x' = -x(t - 1e-7); y' = 1e6 (x - y)", until(100.0));
    assert!(stiff.to_string().contains("cannot-delay what=stiff"), "{stiff}");
}

#[test]
fn eulers_method_reads_its_own_past() {
    let found = run("state x = 1; x' = -x(t - 1)", until(2.5).euler_step(0.5));
    close(found.series[0].last, -0.75, 1e-12);
}

#[test]
fn formulas_about_a_run_look_back_too() {
    let found = run("state x = 1; flow x -> : x", until(3.0).times(vec![0.5, 2.0, 3.0]));
    for (ours, time) in found.curve("x(t - 1)", &[]).unwrap().into_iter().zip([0.0_f64, 1.0, 2.0]) {
        close(ours, (-time).exp(), 1e-8);
    }
    close(found.measure("final(x(t - 0.25))", &[]).unwrap(), (-2.75_f64).exp(), 1e-8);
}

#[test]
fn a_fit_finds_the_delay() {
    let mut fitting = Fitting::default();
    fitting.free = vec!["tau".into(), "k".into()];
    fitting.t = (1..=12).map(|i| 0.5 * f64::from(i)).collect();
    let data = fitting.t.iter().map(|&t| 2.0 + by_steps(1.2, t)).collect();
    fitting.observed = vec![Observed::new("2 + x", data, Counting::Now)];
    let fit = Model::new("param tau = 0.6 in 0 .. 3; k = 0.7; state x = 1; x' = -k x(t - tau)").unwrap().fit(&fitting);
    fit.unwrap().params.iter().for_each(|(name, found)| close(found.value, if name == "k" { 1.0 } else { 1.2 }, 1e-5));
}

#[test]
fn tools_without_a_past_say_so() {
    let model = Model::new(FIXED_LENGTH).unwrap();
    let mut chance = Chance::default();
    chance.runs = 1;
    let errors = [model.ensemble(&chance).err(), model.periodic_r0(365.0, &[]).err()];
    assert_eq!(errors.map(|error| error.map(|error| error.code)), [Some(Code::CannotDelay); 2]);
}
