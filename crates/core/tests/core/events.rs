use epilab_core::{Code, Reason};

use super::*;

#[test]
fn a_switch_whose_condition_holds_at_the_start_is_on_from_the_start() {
    let run = run(&with_lockdown("on y > 0.05 off y < 0.01"), until(2.0).param("y0", 0.1).stop(false));
    assert_eq!(run.switch_times("lockdown").unwrap(), [0.0]);
    close(run.last("y").unwrap(), 0.1 * (-2_f64).exp(), 1e-8);
}

#[test]
fn a_switch_that_flips_without_end_is_reported_with_the_run_so_far() {
    for rule in ["on y > 0.05 off y < 0.05", "on y >= 0.05 off y <= 0.05", "on y > 0.05 off y < 0.08"] {
        let error = fault(&with_lockdown(rule), Options::default());
        starts_with(&error, "16:8 switch-flips name=lockdown");
        let run = error.run.unwrap();
        close(run.end_time, 6.44367768, 1e-6);
        assert!(run.t.len() > 20 && run.reason == Reason::Error);
    }
}

#[test]
fn an_if_that_flips_ever_faster_is_reported_too() {
    // The states spiral into the origin, and each quarter turn takes a third as long as the one before.
    let text = "state x = 1\nstate y = 2
        let a = if x > 0 then 1 else -1\nlet b = if y > 0 then 1 else -1\nx' = 2 * b - a\ny' = -2 * a - b";
    let error = fault(text, Options::default());
    assert_eq!(error.code, Code::ConditionFlips);
    close(error.run.unwrap().end_time, 1.5, 1e-6);
}

#[test]
fn a_threshold_that_the_peak_only_just_passes_fires() {
    let peak = 1.0 - 0.5 * (1.0 + (2.0 * (1.0 - 1e-4_f64)).ln());
    let turns = |level: f64, rtol| {
        let text = format!("{RIGID}switch high on y > {level} off y < {level}");
        run(&text, Options::default().rtol(rtol)).switch_times("high").unwrap()
    };
    let times = turns(peak * (1.0 - 1e-7), 1e-9);
    assert!(times.len() == 2 && times[0] < 9.071763 && 9.071763 < times[1] && times[1] - times[0] < 0.005);
    assert_eq!(turns(peak * (1.0 - 1e-3), 1e-5).len(), 2);
    assert_eq!(turns(peak * (1.0 + 1e-7), 1e-9).len(), 0);
}

#[test]
fn a_one_day_pulse_in_ten_years_is_never_stepped_over() {
    for (rate, total) in [
        ("if t > 2000 and t < 2001 then 1 else 0", 1.0),
        ("if abs(t - 2000) < 0.5 then 1 else 0", 1.0),
        ("if (t - 2000)^2 < 0.25 then 1 else 0", 1.0),
        ("if exp(-(t - 2000)^2) > exp(-0.25) then 1 else 0", 1.0),
        ("if abs(clock - 2000) < 0.5 then 1 else 0", 1.0),
        ("if sin(2 * pi * t / 365) > cos(pi / 365) then 1 else 0", 10.0),
        ("max(0, 1 - abs(t - 2000))", 1.0),
    ] {
        let run = run(&format!("state x = 0\nstate clock = 0\nclock' = 1\nflow -> x : {rate}"), until(3650.0));
        assert!((run.last("x").unwrap() - total).abs() < 1e-6, "{rate}: {:?}", run.last("x"));
    }
}

#[test]
fn events_fire_in_order_of_time_then_of_the_text() {
    // Each move appends a digit to x.
    let text = "state x = 0
        move -> x : 9 * x + 5 when t > 100
        move -> x : 9 * x + 2 when t > 10
        move -> x : 9 * x + 3 when t >= 10
        move -> x : 9 * x + 4 when 0.3 * t > 3
        move -> x : 9 * x + 1 when t >= 2";
    let run = run(text, until(1000.0));
    assert_eq!(run.last("x"), Some(12345.0));
    let x = &run.get("x").unwrap().values;
    let jumps = (1..x.len()).filter(|&i| x[i] != x[i - 1]);
    for (i, expected) in jumps.zip([2.0, 10.0, 100.0]) {
        assert_eq!(run.t[i - 1], run.t[i]);
        close(run.t[i], expected, 1e-14);
    }
}

#[test]
fn a_wanted_time_on_an_event_gets_the_value_after_it() {
    let text = "state x = 0\nmove -> x : 1 when t >= 0\nmove -> x : 1 when t > 2\nmove -> x : 1 when t >= 3";
    assert_eq!(run(text, Options::default().times(vec![0.0, 1.0, 2.0, 3.0])).series[0].values, [1.0, 1.0, 2.0, 3.0]);
}

#[test]
fn a_move_takes_no_more_than_there_is() {
    let run = run("state x = 0.3\nstate v = 0\nmove x -> v : 0.5 when t > 1", until(2.0));
    assert_eq!((run.last("x"), run.last("v")), (Some(0.0), Some(0.3)));
    starts_with(&fault("state x = 1\nmove x -> : -1 when t > 1", until(2.0)), "2:13 negative-move");
}

#[test]
fn a_move_fires_each_time_its_condition_turns_true() {
    let run = run("state x = 0\nstate tally = 0\nx' = 1\nmove x -> tally : 1 when x > 1", until(10.5));
    close(run.last("tally").unwrap(), 10.0, 1e-9);
    close(run.get("x").unwrap().peak.time, 1.0, 1e-12);
}

#[test]
fn a_rule_may_set_off_another_at_the_same_instant() {
    let text = "state x = 0\nstop when x > 0.5\nmove -> x : 1 + alarm when alarm\nswitch alarm on t > 4";
    let run = run(text, Options::default());
    assert_eq!((run.reason, run.end_time, run.last("x")), (Reason::Stop, 4.0, Some(2.0)));
}

#[test]
fn a_switch_by_the_calendar_is_on_for_one_spell() {
    assert_eq!(run("state x = 0\nswitch s on t > 2 off t > 10", until(20.0)).switch_times("s").unwrap(), [2.0, 10.0]);
}

#[test]
fn a_stop_that_holds_from_the_start_waits_for_its_condition_to_return() {
    let run = run("state x = 0\nstop when cos(t) > 0", Options::default());
    close(run.end_time, 1.5 * std::f64::consts::PI, 1e-12);
}

#[test]
fn a_comparison_that_only_rounding_decides_does_no_harm() {
    let text = format!("{RIGID}let over = if x + y + z + dead > 1 then 1 else 0");
    match Model::new(&text).unwrap().simulate(&Options::default()) {
        Ok(run) => close(run.last("dead").unwrap(), 0.03983389493, 1e-6),
        Err(error) => assert!(matches!(error.code, Code::ConditionFlips | Code::TooManySteps), "{error}"),
    }
}
