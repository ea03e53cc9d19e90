//! Very long runs, very small states, empty populations, and the very instant of an event.

use epilab_core::{Chance, Code, Method};

use super::*;

fn chance(options: Options, method: Method) -> Chance {
    let mut chance = Chance::default();
    (chance.options, chance.method, chance.runs) = (options, method, 5);
    chance
}

#[test]
fn seasonal_measles_runs_for_a_thousand_years() {
    let text = "state S = 0.06\nstate E = 0.001\nstate I = 0.001\nflow -> S : 0.02
        infect S -> E : 1800 * (1 + 0.08 * cos(2 * pi * t)) * S * I\nflow E -> I : 35.84 * E
        flow S -> : 0.02 * S\nflow E -> : 0.02 * E\nflow I -> : 100.02 * I";
    let run = run(text, Options::default().times(vec![1000.0]));
    for name in ["S", "E", "I"] {
        close(run.last(name).unwrap(), values("sliding")["measles"][name].as_f64().unwrap(), 1e-6);
    }
    assert!(!run.stats.relaxed);
}

#[test]
fn a_state_too_small_to_follow_is_reported_only_if_it_would_come_back() {
    // The ill fall at the rate 10 for 60 days, to 1e-263, and then grow at the rate 10.
    let direct = "state y = 0.01\nflow y -> : 10 * y\nflow -> y : if t > 60 then 20 * y else 0";
    let by_the_exposed =
        direct.replace("-> y : if t > 60 then 20", "-> e : if t > 60 then 40") + "\nstate e = 0\nflow e -> y : 10 * e";
    for text in [direct, &by_the_exposed] {
        let error = fault(text, until(120.0).rtol(1e-6));
        starts_with(&error, "1:7 too-small-to-follow name=y");
        assert!((80.0..120.0).contains(&error.run.unwrap().end_time));
        assert_eq!(run(text, until(70.0).rtol(1e-6)).last("y"), Some(0.0));
        assert_eq!(run(&text.replace("0 * y else", "e-1 * y else"), until(1e4).rtol(1e-6)).last("y"), Some(0.0));
    }
}

#[test]
fn a_share_of_nobody_is_zero() {
    for incidence in ["3 * S * I / N", "force * S", "3 * (N - I) * I / (S + I)", "3 * S / N * I"] {
        let text = format!(
            "state S = 10\nstate I = 5\nstate dead = 0\nlet N = S + I\nlet force = 3 * I / N
            infect S -> I : {incidence}\nflow I -> dead : I\nflow S -> dead : 0.5 * S"
        );
        let run = run(&text, until(3000.0).rtol(1e-6).times(Vec::new()));
        close(run.last("dead").unwrap(), 15.0, 1e-9);
        for method in [Method::Exact, Method::Leap] {
            let mut chance = chance(until(100.0), method);
            chance.measures = vec!["final(dead)".into()];
            assert_eq!(Model::new(&text).unwrap().ensemble(&chance).unwrap().measures[0].1.mean, 15.0);
        }
    }
    for quotient in ["sin(x) / x", "x / (exp(x) - 1)", "1 / x"] {
        assert_eq!(fault(&format!("state x = 0\nx' = {quotient}"), until(1.0)).code, Code::NotANumber);
    }
}

#[test]
fn every_method_agrees_on_the_instant_of_an_event() {
    let text = "state x = 0\nstate y = 100000\nflow y -> : y
        let first = if t <= 0 then 5 else 1\nlet closed = if t <= 2 then 5 else 1\nlet open = if t < 2 then 5 else 1
        move -> x : 1 when t > 0\nmove -> x : 1 when t >= 1\nmove -> x : 1 when t > 2";
    let (model, options) = (Model::new(text).unwrap(), Options::default().times(vec![0.0, 1.0, 2.0, 3.0]));
    for (name, expected) in [
        ("x", [1.0, 2.0, 3.0, 3.0]),
        ("first", [5.0, 1.0, 1.0, 1.0]),
        ("closed", [5.0, 5.0, 5.0, 1.0]),
        ("open", [5.0, 5.0, 1.0, 1.0]),
    ] {
        assert_eq!(model.simulate(&options).unwrap().get(name).unwrap().values, expected);
        for (method, people) in [(Method::Exact, "10"), (Method::Leap, "100000"), (Method::Noise, "10")] {
            let mut chance = chance(options.clone(), method);
            (chance.runs, chance.curves) = (1, Some(vec![name.into()]));
            let ensemble = Model::new(&text.replace("100000", people)).unwrap().ensemble(&chance).unwrap();
            assert_eq!(ensemble.curves[0].1.paths[0], expected, "{name} by {method:?}");
        }
    }
    let by_a_state = run("state x = 0\nx' = 1\nlet empty = if x <= 0 then 5 else 1", options);
    assert_eq!(by_a_state.get("empty").unwrap().values, [5.0, 1.0, 1.0, 1.0]);
}

#[test]
fn the_solvers_own_error_in_an_empty_stiff_chain_is_no_overdraft() {
    let stage = |i: usize| {
        let from = if i == 0 { "z".to_owned() } else { format!("c{}", i - 1) };
        format!("state c{i} = 0\nflow {from} -> c{i} : {} * {from}\n", [3.0, 1e5][i % 2])
    };
    let text = format!("{RIGID}{}stop when t > 0.005", (0..66).map(stage).collect::<String>());
    let run = run(&text, until(30.0).param("k", 3.0));
    assert!(run.stats.stiff);
    close(run.series.iter().map(|series| series.last).sum(), 1.0, 1e-12);
    // So early, x has hardly moved from its start.
    close(run.last("y").unwrap(), 1e-4 * (0.005_f64 * (3.0 * 0.9999 - 1.0)).exp(), 1e-7);
}

#[test]
fn an_overdraft_is_blamed_on_the_flow_that_does_not_stop() {
    // The overdraft is too small to notice until the infection, which is proportional to it, has multiplied it.
    let text = "state I = 1\ninfect -> I : if t > 40 then 2 * I else 0\nflow I -> : I\nflow I -> : 1e-12";
    starts_with(&fault(text, until(100.0)), "4:13 negative-state name=I");
}
