use epilab_core::{Forecast, Model, Options, WorstCase};
use serde_json::Value;

use crate::{RIGID, close, course, run, until, values};

fn cases(key: &str) -> Vec<impl Fn(&str) -> f64 + use<>> {
    let all = values(key).as_array().unwrap().clone();
    assert!(!all.is_empty());
    all.into_iter().map(|case: Value| move |key: &str| case[key].as_f64().unwrap()).collect()
}

fn forecast(r: f64, i0: f64) -> Forecast {
    Forecast::new(r / (1.0 - i0), 1.0, 1.0 - i0, i0).unwrap()
}

#[test]
fn the_forecast_matches_scipy() {
    for case in cases("forecast") {
        let (r, i0) = (case("R"), case("i0"));
        let ours = forecast(r, i0);
        for (key, value) in [
            ("never_infected", ours.never_infected),
            ("peak", ours.peak),
            ("peak_time", ours.peak_time),
            ("end_time", ours.end_time),
        ] {
            close(value, case(key), 1e-7);
        }
        close(forecast(r * (1.0 - i0), i0).never_infected, case("never_infected_if_k_equals_R"), 1e-7);
    }
}

#[test]
fn the_forecast_agrees_with_a_run_below_at_and_just_above_the_threshold() {
    for r in [0.0, 0.5, 0.8, 1.0, 1.0001, 1.01, 3.0, 30.0] {
        for i0 in [1e-9, 1e-3, 0.1, 0.9] {
            let (ours, options) = (forecast(r, i0), Options::default().rtol(1e-12).param("R", r).param("i0", i0));
            let text = course("sir-by-r");
            let whole = run(&text.replace("i < i0", "i < 1e-12 * i0"), options.clone().until(1e8));
            close(ours.final_size, whole.last("r").unwrap(), 1e-6);
            close(ours.never_infected, whole.last("s").unwrap(), 1e-6);
            close(ours.peak, whole.get("i").unwrap().peak.value, 1e-6);
            if r > 1.001 {
                close(ours.peak_time, whole.get("i").unwrap().peak.time, 1e-6);
            }
            let back = run(&text, options.until(1e8)).end_time;
            assert!(
                if r > 1.0 { (ours.end_time / back - 1.0).abs() < 1e-5 } else { ours.end_time == 0.0 },
                "{r} {i0}: {ours:?}, {back}"
            );
        }
    }
}

#[test]
fn a_fading_epidemic_still_infects_more_than_it_started_with() {
    assert!(forecast(0.8, 0.1).final_size > 0.25);
    assert_eq!(forecast(3.0, 0.0).final_size, 0.0);
    assert!(forecast(1e4, 1e-3).end_time.is_finite());
    assert!(Forecast::new(1.0, 0.0, 0.9, 0.1).is_err() && Forecast::new(f64::NAN, 1.0, 0.9, 0.1).is_err());
}

#[test]
fn swirs_on_day_50_matches_scipy() {
    for case in cases("swirs_day_50") {
        let options =
            until(50.0).param("N", case("total")).param("gamma", case("gamma")).param("epsilon", case("epsilon"));
        let run = run(&course("swirs"), options);
        for name in ["S", "W", "I1", "I2", "R"] {
            // The reference gives values below 1e-12 as 0.
            let (ours, expected) = (run.last(name).unwrap(), case(name));
            assert!(
                if expected == 0.0 { ours < 1e-12 } else { (ours / expected - 1.0).abs() < 1e-6 },
                "{name}: {ours}, {expected}"
            );
        }
    }
}

#[test]
fn proportional_mixing_matches_scipy() {
    for case in cases("proportional_mixing") {
        let peak = run(&course("proportional"), until(200.0).param("beta", case("beta"))).get("I").unwrap().peak;
        close(peak.time, case("peak_time"), 1e-6);
        close(peak.value, case("peak"), 1e-6);
    }
}

#[test]
fn the_worst_case_matches_scipy_and_the_published_example() {
    for case in cases("worst_case") {
        let ours = WorstCase::new(case("S0"), case("I0"), None).unwrap();
        close(ours.gamma_of_minimum, case("gamma_of_minimum"), 1e-8);
        close(ours.beta, case("beta"), 1e-8);
        close(ours.exact_peak_time, case("exact_peak_time_at_force_1"), 1e-8);
        assert!((ours.published_peak_time - case("published_peak_time")).abs() < 1e-8);
    }
    let example = WorstCase::new(900.0, 100.0, Some(0.4)).unwrap();
    assert!((example.beta - 2.55).abs() < 0.01);
    let run = run(
        &course("constant-force"),
        until(10.0).param("cutoff", 3.0).times(vec![3.0, 3.0 + example.fade_out_time(10.0)]),
    );
    close(example.exact_peak_time, run.get("I").unwrap().peak.time, 1e-7);
    close(run.get("I").unwrap().values[0] / run.get("I").unwrap().values[1], 10.0, 1e-7);
    close(
        WorstCase::new(9.0, 1.0, Some(1.0)).unwrap().exact_peak_time,
        WorstCase::new(9.0, 1.0, Some(1.0 + 1e-9)).unwrap().exact_peak_time,
        1e-8,
    );
}

#[test]
fn the_renewal_equation_matches_scipy() {
    let expected = values("renewal");
    let list = |key: &str| expected[key].as_array().unwrap().iter().map(|x| x.as_f64().unwrap()).collect::<Vec<_>>();
    for text in [course("profile"), "let A = 2 * t * exp(-t)\nstate total = 0\ntotal' = A".to_owned()] {
        let run = run(&text, Options::default().times(list("times")));
        for (ours, expected) in run.curve("renewal(A, 1e-4)", &[]).unwrap().into_iter().zip(list("susceptible")) {
            close(ours, expected, 1e-5);
        }
        close(run.measure("final(total)", &[]).unwrap(), 2.0, 1e-6);
        close(run.measure("growth_rate(A)", &[]).unwrap(), expected["growth_rate"].as_f64().unwrap(), 1e-5);
    }
}

#[test]
fn an_exponential_profile_is_sir_and_any_profile_has_its_final_size() {
    let times = Options::default().times(vec![5.03, 9.0, 12.77, 60.0]);
    let (ours, sir) = (run(&course("exponential-profile"), times.clone()), run(&course("plain-sir"), times));
    for (formula, exact, tolerance) in
        [("renewal(A, 1e-4)", "S", 2e-4), ("1 + renewal_rate(A, 1e-4)", "1 + 2 * S * I", 2e-4)]
    {
        let pairs = ours.curve(formula, &[]).unwrap().into_iter().zip(sir.curve(exact, &[]).unwrap());
        pairs.for_each(|(ours, exact)| close(ours, exact, tolerance));
    }
    let pulse = run("state x = 0\nlet A = if t > 1.03 and t < 1.04 then 200 else 0", until(60.0));
    close(pulse.measure("final(renewal(A, 1e-4))", &[]).unwrap(), sir.last("S").unwrap(), 1e-5);
}

#[test]
fn the_operator_over_age_matches_its_closed_form() {
    let run = run(&course("age-kernel"), until(1.0));
    let r0 = run.measure("operator_r0(K, a, b)", &[]).unwrap();
    close(r0, values("age_operator_r0").as_f64().unwrap(), 1e-5);
    // The eigenfunction is cos(w (age − 1/2)).
    let w = (30.0 / r0 - 25.0).sqrt();
    let ages = [0.0, 0.3, 0.5, 1.0];
    for (age, ours) in ages.iter().zip(run.graph("operator_mode(K, a, b, age)", &[], "age", &ages).unwrap()) {
        close(ours, (w * (age - 0.5)).cos() * w / 2.0 / (w / 2.0).sin(), 1e-3);
    }
}

#[test]
fn elasticities_match_those_of_closed_forms() {
    let formulas = ["final(dead)", "r0()", "peak(y)"].map(String::from);
    let of = |param| Model::new(RIGID).unwrap().elasticities(param, &formulas, &Options::default()).unwrap();
    let by_a = of("a");
    let by_k = of("k");
    close(by_a[0], -0.95 / 0.05, 1e-6);
    assert!(by_a[1].abs() < 1e-9 && by_a[2].abs() < 1e-5);
    close(by_k[1], 1.0, 1e-9);
    let log = (2.0 * 0.9999_f64).ln();
    close(by_k[2], log / 2.0 / (1.0 - (1.0 + log) / 2.0), 1e-5);
}
