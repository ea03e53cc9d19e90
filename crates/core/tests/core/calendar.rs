//! Calendars and tables: `mod`, `floor` and their kin, `every`, `set`, `since`, `linear` and `steps`.

use epilab_core::{Chance, Code, Counting, Filter, Fitting, Gathering, Measured, Method, Observed, Readings};

use super::*;

const SCHOOL_TERMS: &str = "param mu = 1 / 18250
state S = 0.06
state I = 1e-4
infected I
let is_term = steps(mod(t, 365), [0, 6, 100, 115, 200, 251, 300, 307, 356], [-1, 1, -1, 1, -1, 1, -1, 1, -1])
infect S -> I : 1.3 * (1 + 0.25 * is_term) * S * I
flow -> S : mu
flow S -> : mu * S
flow I -> : (1 / 13 + mu) * I";

const PULSES: &str = "param mu = 1 / 25550
param T = 730
state S = 0.1
state I = 1e-4
infected I
infect S -> I : 1.4 * S * I
flow I -> : (1 / 7 + mu) * I
flow -> S : mu
flow S -> : mu * S
move S -> : 0.1 * S every T";

fn sir(contact_rate: &str) -> String {
    format!(
        "state S = 0.999\nstate I = 0.001\ninfected I\ninfect S -> I : ({contact_rate}) * S * I\nflow I -> : 0.2 * I\n"
    )
}

#[track_caller]
fn ends_at(text: &str, time: f64, expected: &[(&str, f64)]) -> Run {
    let run = run(text, until(time).times(vec![]));
    expected.iter().for_each(|&(name, value)| close(run.last(name).unwrap(), value, 1e-6));
    run
}

/// The values of `x` at these times.
#[track_caller]
fn at(text: &str, times: &[f64]) -> Vec<f64> {
    run(text, until(times[times.len() - 1] + 1.0).times(times.to_vec())).get("x").unwrap().values.clone()
}

fn listed(numbers: impl Iterator<Item = f64>) -> String {
    numbers.map(|number| number.to_string()).collect::<Vec<_>>().join(",")
}

#[test]
fn a_repeat_may_have_a_first_time() {
    let counted = |repeat: &str, times: &[f64]| at(&format!("state x = 0\nmove -> x : 1 every {repeat}"), times);
    assert_eq!(counted("365 from 100", &[0.0, 99.0, 100.0, 464.0, 465.0, 3650.0]), [0.0, 0.0, 1.0, 1.0, 2.0, 10.0]);
    assert_eq!(counted("7 from 0", &[0.0, 6.0, 7.0]), [1.0, 1.0, 2.0]);
    assert_eq!(counted("2 from 9", &[8.0, 9.0, 11.0]), [0.0, 1.0, 2.0]);
    assert_eq!(counted("2 from\nparam from = 3", &[5.0, 6.0]), [0.0, 1.0]);

    // R0 does not depend on the pulses' phase.
    for first in ["0", "100", "2000"] {
        let model = Model::new(&format!("{PULSES} from {first}")).unwrap();
        assert_eq!(model.stated_period(&[]), Some(730.0));
        close(model.periodic_r0(730.0, &[]).unwrap(), 2.091974, 1e-5);
    }
    let mut chance = Chance::default();
    (chance.options, chance.runs, chance.measures) = (until(20.0), 2, vec!["final(x)".into()]);
    let model = Model::new("state x = 0\nflow x -> : 0\nmove -> x : 1 every 7 from 0").unwrap();
    assert_eq!(model.ensemble(&chance).unwrap().measures[0].1.values, [3.0; 2]);
}

#[test]
fn school_terms_match_scipy_and_run_for_a_thousand_years() {
    let holidays = "(if day < 6 or (day >= 100 and day < 115) or (day >= 200 and day < 251) or (day >= 300 and day < 307) or day >= 356 then -1 else 1)";
    let by_conditions = SCHOOL_TERMS.replace("* is_term", &format!("* {holidays}")) + "\nlet day = mod(t, 365)";
    for text in [SCHOOL_TERMS, &by_conditions] {
        ends_at(text, 3650.0, &[("S", 0.05106892506), ("I", 0.00021531354769)]);
    }
    // Terms take 277 days of each year.
    ends_at(&format!("{by_conditions}\nstate x = 0\nx' = is_term"), 365_000.0, &[("x", 1000.0 * (277.0 - 88.0))]);
}

#[test]
fn pulse_vaccination_matches_scipy_with_its_periodic_r0() {
    for text in [PULSES.to_owned(), PULSES.replace("move S -> : 0.1 * S", "set S = 0.9 S")] {
        ends_at(&text, 4000.0, &[("S", 0.093853279891), ("I", 3.0864723056e-06)]);
        let model = Model::new(&text).unwrap();
        close(model.periodic_r0(730.0, &[]).unwrap(), 2.091974066, 1e-6);
        assert_eq!(model.r0(&[]).unwrap_err().code, Code::RatesVaryInTime);
        close(model.r0_at(0.0, &[]).unwrap().at_start, 0.14 / (1.0 / 7.0 + 1.0 / 25550.0), 1e-9);
    }
}

#[test]
fn a_contact_rate_from_a_table_matches_scipy() {
    let text = sir("linear(t, [0, 20, 30, 60, 80, 120], [b, b, 0.15, 0.18, 0.3, 0.35])") + "param b = 0.4";
    ends_at(&text, 120.0, &[("S", 0.6488516275), ("I", 0.0044830434494)]);
    let model = Model::new(&text).unwrap();
    close(model.r0_at(25.0, &[]).unwrap().value, 0.999 * 0.275 / 0.2, 1e-9);
    assert!(model.r0_at(5.0, &[]).unwrap().derivation.unwrap().formula.unwrap().contains('b'));
}

#[test]
fn dying_out_with_imports_matches_scipy() {
    let text = "state S = 1000\nstate I = 1\nflow I -> : I\nswitch is_gone once on I < 0.5
        infect S -> I : 0.002 * (if t > 2 and t < 45 then 0.55 else 1) * S * I
        set I = 0 when I < 0.99
        move -> I : 1 every 50";
    let run = ends_at(text, 120.0, &[("S", 294.48181458)]);
    close(run.switch_times("is_gone").unwrap()[0], 35.253012316, 1e-6);
}

#[test]
fn a_lockdown_ten_days_after_the_alarm_matches_scipy() {
    let by_choice = sir("if since(alarm) > 10 and since(alarm) < 40 then 0.1 else 0.4");
    let by_switch = sir("if shut then 0.1 else 0.4") + "switch shut on since(alarm) > 10 off since(alarm) > 40\n";
    for text in [by_choice, by_switch].map(|text| text + "switch alarm on I >= 0.02") {
        let run = ends_at(&text, 150.0, &[("S", 0.33173239409), ("I", 0.0048629286696)]);
        close(run.measure("final(since(alarm))", &[]).unwrap(), 150.0 - 15.348235007, 1e-7);
        close(Model::new(&text).unwrap().r0(&[]).unwrap().value, 1.998, 1e-9);
    }
}

#[test]
fn a_jump_is_exact_at_its_instant() {
    let of = |formula: &str, times: &[f64]| at(&format!("state y = 1\ny' = -y / 9\nlet x = {formula}"), times);
    let weeks: Vec<f64> = (0..200).map(f64::from).collect();
    let days: Vec<f64> = weeks.iter().map(|week| 7.0 * week).collect();
    assert_eq!(of("floor(t / 7)", &days), weeks);
    assert_eq!(of("ceil(t / 7)", &days), weeks);
    assert_eq!(of("mod(t, 7)", &days), [0.0; 200]);
    assert_eq!(of("round(t - 2)", &[0.0, 0.5, 1.5, 2.0, 2.5, 3.5]), [-2.0, -2.0, -1.0, 0.0, 1.0, 2.0]);
    assert_eq!(of("sign(t - 2)", &[1.0, 2.0, 3.0]), [-1.0, 0.0, 1.0]);
    assert_eq!(of("mod(-t, 3)", &[0.0, 1.0, 3.0]), [0.0, 2.0, 0.0]);
    assert_eq!(of("if floor(t) > 2 then 1 else 0", &[2.0, 3.0]), [0.0, 1.0]);
    assert_eq!(of("steps(t, [1, 2, 4], [5, 6, 7])", &[0.0, 1.0, 2.0, 3.0, 4.0, 9.0]), [5.0, 5.0, 6.0, 6.0, 7.0, 7.0]);
    assert_eq!(of("linear(t, [1, 2, 4], [5, 6, 2])", &[0.0, 1.0, 2.0, 3.0, 4.0, 9.0]), [5.0, 5.0, 6.0, 4.0, 2.0, 2.0]);
    assert_eq!(
        of("since(a)\nswitch a on mod(t, 5) >= 1 off mod(t, 5) >= 4", &[0.0, 1.0, 3.0, 4.0, 7.0]),
        [0.0, 0.0, 2.0, 0.0, 1.0]
    );
    close(of("tan(t)", &[2.0])[0], 2.0_f64.tan(), 1e-14);
    assert_eq!(at("state x = 0\nmove -> x : 1 every 0.1", &[0.0, 0.1, 0.3, 0.7]), [0.0, 1.0, 3.0, 7.0]);
    ends_at("state x = 0\nmove -> x : 1 every 5", 10.0, &[("x", 2.0)]);
}

#[test]
fn jumps_that_follow_a_state_are_found_and_can_hold_it() {
    // The integrals of each function of y = t - 3 up to t = 7.25.
    for (formula, area) in
        [("floor(y)", 1.0), ("ceil(y)", 8.25), ("round(y)", 4.5), ("sign(y)", 1.25), ("mod(y, 2)", 7.53125)]
    {
        ends_at(&format!("state y = -3\ny' = 1\nstate x = 0\nx' = {formula}"), 7.25, &[("x", area)]);
    }
    for (rate, level) in [
        ("2.5 - floor(x)", 3.0),
        ("2.5 - ceil(x)", 2.0),
        ("2.5 - round(x)", 2.5),
        ("sign(4 - x)", 4.0),
        ("steps(x, [0, 1, 5], [1, 2, -1])", 5.0),
    ] {
        ends_at(&format!("state x = 0\nx' = {rate}"), 50.0, &[("x", level)]);
    }
    // An amount is needed only when it is moved, however many whole numbers it passes in between.
    ends_at("state x = 0\nstate y = 0\ny' = 1e6 + 0.26\nmove -> x : round(y) every 1", 2.5, &[("x", 3_000_001.0)]);
}

#[test]
fn no_step_jumps_over_a_row_of_a_long_table() {
    let points = listed((0..3000).map(f64::from));
    let spike = (0..3000).map(|row| if row == 2345 { "2k" } else { "0 k" }).collect::<Vec<_>>().join(",");
    for (function, argument) in [("linear", "t"), ("steps", "t"), ("linear", "y"), ("steps", "2999 - y")] {
        let text = format!(
            "param k = 1\nstate y = 0\ny' = 1\nstate x = 0\nx' = {function}({argument}, [{points}], [{spike}])"
        );
        close(run(&text, until(4000.0).param("k", 3.0).times(vec![])).last("x").unwrap(), 6.0, 1e-7);
    }
    ends_at("state x = 1\nx' = steps(t, [0, 1], [x, -2 x])", 3.0, &[("x", (-3.0_f64).exp())]);
}

#[test]
fn random_runs_keep_the_calendar_by_each_method() {
    let text = "state x = 0\nstate pulses = 0\nrate = 0.5\nstate y = 9\nswitch a on t >= 8
        flow -> x : 1000 * rate * linear(mod(t, 2), [0, 1, 2], [0, 2, 0]) + 1000 * since(a)
        flow y -> : 0
        move -> pulses : 1 every 3
        set rate = 0.25 when t >= 4
        set y = 0 every 5";
    for method in [Method::Exact, Method::Leap, Method::Noise] {
        let mut chance = Chance::default();
        (chance.method, chance.runs, chance.options) = (method, 4, until(10.0));
        chance.measures = ["final(x)", "final(pulses + y)"].map(str::to_owned).to_vec();
        let ensemble = Model::new(text).unwrap().ensemble(&chance).unwrap();
        close(ensemble.measures[0].1.mean, 2000.0 + 1500.0 + 2000.0, 0.03);
        assert_eq!((ensemble.measures[1].1.mean, ensemble.measures[1].1.deviation), (3.0, 0.0));
    }
}

#[test]
fn r0_takes_the_calendar_that_reaches_the_infection() {
    let r0 = |text: &str| Model::new(text).unwrap().r0(&[]).map(|r0| r0.value).map_err(|error| error.code);
    let counted = sir("0.4") + "state week = 0\nweek' = 0.4 S I\nset week = 0 every 7\nlet day = mod(t, 7)";
    close(r0(&counted).unwrap(), 1.998, 1e-9);
    let returning = sir("0.4").replace("I -> :", "I -> S :") + "set I = 0 when I < 1e-4";
    close(r0(&returning).unwrap(), 2.0, 1e-9);

    let tiring = sir("0.1 + 0.01 * since(shut)") + "switch shut on t >= 30";
    assert_eq!(r0(&tiring), Err(Code::RatesVaryInTime));
    close(Model::new(&tiring).unwrap().r0_at(50.0, &[]).unwrap().value, 0.999 * 1.5, 1e-9);
    // With one infected state, a periodic R0 is that of the mean rates.
    let terms = Model::new(SCHOOL_TERMS).unwrap().periodic_r0(365.0, &[]).unwrap();
    close(terms, 1.3 * (1.0 + 0.25 * 189.0 / 365.0) / (1.0 / 13.0 + 1.0 / 18250.0), 1e-6);
    let spells = sir("0.1 * since(a)") + "switch a on mod(t, 10) >= 2 off mod(t, 10) >= 8";
    close(Model::new(&spells).unwrap().periodic_r0(10.0, &[]).unwrap(), 0.999 * 0.18 / 0.2, 1e-6);
}

#[test]
fn a_fit_finds_the_values_of_a_table_and_counts_what_is_set() {
    let text = "param a = 3\nparam b = 1\nstate x = 0\nflow -> x : steps(t, [0, 2], [a, b])\nset x = x + 10 every 3";
    let mut fitting = Fitting::default();
    fitting.free = vec!["a".to_owned(), "b".to_owned()];
    fitting.t = vec![1.0, 2.0, 3.0, 4.0, 5.0];
    fitting.observed = vec![Observed::new("x", vec![2.0, 2.0, 15.0, 5.0, 5.0], Counting::New)];
    let fit = Model::new(text).unwrap().fit(&fitting).unwrap();
    fit.params.iter().zip([2.0, 5.0]).for_each(|(found, expected)| close(found.1.value, expected, 1e-5));
}

#[test]
fn the_crowd_follows_a_set_both_ways() {
    let text = "state S = 100\nstate R = 0\nflow S -> R : 0\nset S = 40 when t >= 1\nset S = 70 every 2";
    let crowd = Model::new(text).unwrap().crowd(&Gathering { until: 3.0, span: 3.0, ..Gathering::default() }).unwrap();
    let count = |time: f64| f64::from(crowd.counts[crowd.t.partition_point(|&t| t < time)][0]) / crowd.dots_per_unit;
    assert_eq!([0.5, 1.5, 2.5].map(count), [100.0, 40.0, 70.0]);
}

#[test]
fn the_filter_carries_its_variances_over_a_set() {
    let mut filter = Filter::default();
    filter.spread = vec![("x".into(), 3.0), ("y".into(), 2.0)];
    (filter.t, filter.until) = (vec![0.5], Some(1.5));
    filter.measured = vec![Measured::new("x", 1.0, Readings::Tests(vec![f64::NAN]))];
    let model = Model::new("state x = 5\nstate y = 1\nset x = 2 x + 3 y every 1").unwrap();
    let covariance = model.filter(&filter).unwrap().covariance.concat();
    covariance.iter().zip([4.0 * 9.0 + 9.0 * 4.0, 12.0, 12.0, 4.0]).for_each(|(&ours, exact)| close(ours, exact, 1e-9));
}

#[test]
fn each_member_of_a_group_has_its_own_calendar() {
    let text = "index i in 1 .. 3\nstate x[i] = 0\nstate y[i] = 0\nswitch a[i] on t > i
        x[i]' = steps(since(a[i]), [0, 1], [0, i])
        set y[i] = y[i] + 1 every 2\nset y[2] = -1 every 2\nmove -> y[i] : 10 every 3 i";
    ends_at(text, 7.0, &[("x[1]", 5.0), ("x[3]", 9.0), ("y[1]", 23.0), ("y[2]", 9.0), ("y[3]", 3.0)]);
}

#[test]
fn a_declared_name_keeps_its_meaning() {
    for word in ["mod", "floor", "ceil", "round", "sign", "tan", "since", "linear", "steps", "set", "every"] {
        let text = format!(
            "{word} = 2\nstate x = 0\nk = {word}(3 - 1)\nx' = k +\n{word} k\nmove -> x : 5 {word} when t > 0.5"
        );
        ends_at(&text, 1.0, &[("x", 22.0)]);
    }
    ends_at("step = 2\ns = 3\nstate x = 0\nx' = steps(3 - 1) + steps + steps(t, [0], [1])", 1.0, &[("x", 19.0)]);
}

#[test]
fn a_bad_period_or_table_is_explained() {
    for (line, expected) in [
        ("move -> x : 1 every 0", "bad-period what=every"),
        ("set x = 1 every 7 from -k", "bad-period what=from"),
        ("set x = 1 every 7 from x", "bad-period what=from"),
        ("set x = 1 every 7 from 3 to 30", "other-notation what=repeat"),
        ("set x = 1 every 7 until 30", "other-notation what=repeat"),
        ("every 7 set x = 1", "other-notation what=every-first"),
        ("every 30 days: x = x - 0.2*x", "other-notation what=every-first"),
        ("Every 30: x -= 1", "other-notation what=every-first"),
        ("set x = 1 every year", "other-notation what=units"),
        ("set x = 1 every 1 year", "other-notation what=units"),
        ("set x = 1 when mod(t, 365) = 100", "other-notation what=repeat choice=every 365 from 100"),
        ("set x = 1 every -k", "bad-period what=every"),
        ("set x = 1 every 1 + x", "bad-period what=varies"),
        ("x' = mod(t, k - 2)", "bad-period what=mod"),
        ("x' = linear(t, [0, 2, 1], [1, 2, 3])", "bad-table what=order"),
        ("x' = steps(t, [0, k, 2], [1, 2, 3])", "bad-table what=order"),
        ("x' = linear(t, [0, 1], [1, 2, 3])", "bad-table what=lengths"),
        ("x' = linear(t, [0, x], [1, 2])", "bad-table what=varies"),
        ("x' = linear(t, [], [])", "bad-table what=form"),
        ("x' = steps(t, [[0, 1], [2, 3]])", "bad-table what=form"),
        ("x' = steps(t, 0, 1)", "bad-table what=form"),
        ("x' = since(x)", "other-notation what=since"),
        ("x' = round(x, 2)", "argument-count"),
        ("set k = 1 when t > 1", "set-not-a-state"),
        ("flow x -> : x\nset x = -1 every 1", "negative-set"),
        ("move -> x : 1 every 7 when x < 3", "other-notation what=repeat"),
        ("flow -> x : 1 every 7", "other-notation what=repeat"),
        ("move -> x : 1 every 1e-5", "too-many-jumps"),
        ("x' = floor(1e14 t)", "too-many-jumps"),
    ] {
        let outcome =
            Model::new(&format!("param k = 2\nstate x = 1\n{line}")).and_then(|it| it.simulate(&until(100.0)));
        let error = outcome.map(|run| run.end_time).expect_err(line).to_string();
        assert!(error.split_once(' ').unwrap().1.starts_with(expected), "{line}: {error}");
    }
}
