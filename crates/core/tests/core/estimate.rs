use epilab_core::{Filter, Filtered, Measured, Observer, Readings};
use nalgebra::DMatrix;
use rand::RngExt;
use rand_distr::StandardNormal;

use super::*;

fn filter(formula: &str, error: f64, readings: Readings, spread: &[(&str, f64)]) -> Filter {
    let mut filter = Filter::default();
    (filter.measured, filter.spread) = (vec![Measured::new(formula, error, readings)], params(spread));
    filter
}

#[track_caller]
fn filtered(text: &str, filter: &Filter) -> Filtered {
    Model::new(text).unwrap().filter(filter).unwrap_or_else(|error| panic!("{error}"))
}

fn numbers(value: &serde_json::Value) -> Vec<f64> {
    value.as_array().unwrap().iter().map(|item| item.as_f64().unwrap_or(f64::NAN)).collect()
}

fn every(step: f64, count: u32) -> Vec<f64> {
    (1..=count).map(|i| step * f64::from(i)).collect()
}

#[test]
fn the_published_benchmark_and_the_pseudo_epidemic_are_matched() {
    let pseudo = values("pseudo_epidemic");
    for (case, signal) in [
        (&values("filter_benchmark"), "t + offset"),
        (&pseudo["observed_t"], "t"),
        (&pseudo["observed_t_plus_0.1"], "t + 0.1"),
    ] {
        let mut filter = filter("i", 1.0, Readings::Signal(signal.to_owned()), &[("i", 10_f64.sqrt())]);
        filter.params = params(&[("beta", case["beta"].as_f64().unwrap())]);
        // Where nothing spreads, the full filter is the published one.
        (filter.times, filter.simplified) = (Some(numbers(&case["times"])), case["beta"] != 0);
        let estimate = &filtered(&course("si"), &filter).estimates[0].1;
        assert_eq!(estimate.values.len(), 4);
        estimate.values.iter().zip(numbers(&case["estimate"])).for_each(|(&ours, theirs)| close(ours, theirs, 1e-7));
        estimate.deviations.iter().zip(numbers(&case["V"])).for_each(|(ours, theirs)| close(ours * ours, theirs, 1e-7));
    }
}

#[test]
fn a_linear_case_agrees_with_filterpy() {
    let case = values("linear_filter");
    let mut filter = filter("x + 0.5 * v", 0.2, Readings::Tests(numbers(&case["tests"])), &[("x", 1.0), ("v", 0.5)]);
    (filter.t, filter.times) = (every(0.5, 8), Some(every(0.5, 8)));
    let found = filtered("state x = 1\nstate v = 0\nx' = v\nv' = -x - 0.3 * v\nnoise v : 0.4", &filter);
    for i in 0..2 {
        (0..8).for_each(|row| close(found.estimates[i].1.values[row], case["means"][row][i].as_f64().unwrap(), 1e-6));
        (0..2).for_each(|j| close(found.covariance[i][j], case["covariance"][i][j].as_f64().unwrap(), 1e-6));
    }
}

#[test]
fn both_forms_settle_at_the_root_of_riccatis_equation() {
    // V' = -2 V + q - V^2 / W, with q = 0.25 and W = 0.04. Tests every 0.002 carry as much as that signal.
    let (text, root) = ("state x = 0\nx' = -x\nnoise x : 0.5", 0.04 * ((1.0 + 0.25 / 0.04_f64).sqrt() - 1.0));
    let mut signal = filter("x", 0.2, Readings::Signal("0".to_owned()), &[]);
    signal.until = Some(6.0);
    close(filtered(text, &signal).covariance[0][0], root, 1e-7);
    for (continuous, tolerance) in [(true, 1e-3), (false, 1e-2)] {
        let mut tests = filter("x", 0.2 / 0.002_f64.sqrt(), Readings::Simulated, &[]);
        (tests.t, tests.continuous) = (every(0.002, 3000), continuous);
        close(filtered(text, &tests).covariance[0][0], root, tolerance * 5.0);
    }
}

#[test]
fn the_errors_are_as_large_as_the_covariance_says() {
    const TRIALS: u64 = 300;
    let (model, mut random) = (Model::new(&course("town")).unwrap(), seeded());
    for continuous in [false, true] {
        let mut squares = [0.0; 3];
        for seed in 0..TRIALS {
            let spread = [("S", 0.05), ("I", 0.001), ("R", 0.02)];
            let mut filter = filter("I", 0.01, Readings::Simulated, &spread);
            let guess = |((name, spread), truth): ((&str, f64), f64)| {
                (name.to_owned(), truth + spread * random.sample::<f64, _>(StandardNormal))
            };
            filter.start = spread.into_iter().zip([0.89, 0.01, 0.1]).map(guess).collect();
            (filter.t, filter.times, filter.seed, filter.continuous) =
                (every(0.5, 60), Some(vec![30.0]), seed, continuous);
            for (sum, (_, estimate)) in squares.iter_mut().zip(model.filter(&filter).unwrap().estimates) {
                *sum += ((estimate.values[0] - estimate.truth[400]) / estimate.deviations[0]).powi(2) / TRIALS as f64;
            }
        }
        // The mean of 300 squared standard normal numbers is 1, with a standard deviation of 0.08.
        println!("continuous {continuous}: {squares:?}");
        squares.into_iter().for_each(|mean| close(mean, 1.0, 0.25));
    }
}

#[test]
fn the_covariance_stays_positive_under_very_exact_tests() {
    for (error, continuous) in [(1e-9, false), (1e-2, false), (1e-4, true)] {
        for end in [1, 7, 60] {
            let mut filter = filter("I", error, Readings::Simulated, &[("S", 0.2), ("I", 0.01)]);
            (filter.t, filter.continuous) = (every(1.0, end), continuous);
            let found = filtered(&course("town"), &filter);
            let eigenvalues = DMatrix::from_fn(3, 3, |i, j| found.covariance[i][j]).symmetric_eigenvalues();
            assert!(
                eigenvalues.min() > -1e-9 * eigenvalues.max() && found.covariance[1][1] > 0.0,
                "{error}: {eigenvalues}"
            );
        }
    }
}

#[test]
fn the_filter_finds_a_state_that_is_never_tested_and_obeys_switches() {
    let text = course("town").replace("beta * S", "(if t > 20 then 0.5 else 1) * beta * S");
    let mut filter = filter("0.5 * I", 0.002, Readings::Simulated, &[("S", 0.2), ("I", 0.01)]);
    (filter.t, filter.start) = (every(1.0, 50), params(&[("S", 0.6)]));
    let found = filtered(&text, &filter);
    let (left, measured) = (&found.estimates[0].1, &found.estimates[3]);
    assert!((left.values.last().unwrap() - left.truth[400]).abs() < 0.05 && left.coverage > 0.7, "{}", left.coverage);
    close(measured.1.deviations[90], 0.5 * found.estimates[1].1.deviations[90], 1e-9);
}

#[test]
fn an_estimate_of_people_is_never_negative() {
    let mut filter = filter("I", 0.001, Readings::Tests(vec![-0.05, 0.02, -0.05]), &[("I", 0.1)]);
    filter.t = every(1.0, 3);
    let found = filtered(&course("town"), &filter);
    assert!(
        found.lifted > 0
            && found.estimates.iter().all(|(_, estimate)| estimate.values.iter().all(|&value| value >= 0.0))
    );
}

fn observer(measured: &str, gain: &[(&str, f64)]) -> Observer {
    let mut observer = Observer::default();
    (observer.measured, observer.gain, observer.until) = (vec![measured.to_owned()], vec![params(gain)], 2.0);
    observer
}

#[test]
fn observability_depends_on_what_is_measured_and_when() {
    let check = |text: &str, measured, rank, hidden: &[&str]| {
        let found = Model::new(text).unwrap().observer(&observer(measured, &[])).unwrap();
        assert_eq!(
            (found.rank, found.hidden),
            (rank, hidden.iter().map(|&name| name.to_owned()).collect()),
            "{measured}"
        );
    };
    let town = course("town");
    check(&town, "I", 2, &["R"]);
    check(&town, "R", 3, &[]);
    check(&town, "S + I + R", 1, &["S", "I", "R"]);
    check(&town.replace("I = 0.01", "I = 0"), "I", 1, &["S", "R"]);
    check(&course("school"), "I", 2, &["R"]);
}

#[test]
fn the_gain_places_the_eigenvalues_and_the_error_follows_them() {
    let model = Model::new("state x = 0\nstate v = 0\nx' = v\nv' = -x").unwrap();
    let free = model.observer(&observer("x", &[])).unwrap();
    free.eigenvalues
        .iter()
        .for_each(|&(real, imaginary)| assert!(real == 0.0 && (imaginary.abs() - 1.0).abs() < 1e-12));
    // The characteristic polynomial is s^2 + 3 s + 2, and the error in x from (1, 1) is e^-2t.
    let found = model.observer(&observer("x", &[("x", 3.0), ("v", 1.0)])).unwrap();
    found.eigenvalues.iter().zip([-1.0, -2.0]).for_each(|(ours, exact)| close(ours.0, exact, 1e-12));
    found.t.iter().zip(&found.error[0].1).for_each(|(t, &error)| close(error, (-2.0 * t).exp(), 1e-10));

    let ring = Model::new("state a = 0\nstate b = 0\nstate c = 0\na' = b\nb' = c\nc' = a").unwrap();
    close(ring.observer(&observer("a", &[])).unwrap().eigenvalues[2].0, -0.5, 1e-9);
}

#[test]
fn an_estimate_that_cannot_be_made_says_why() {
    let model = Model::new(&course("town")).unwrap();
    let refusal = |change: fn(&mut Filter)| {
        let mut filter = filter("I", 0.01, Readings::Tests(vec![0.1; 3]), &[]);
        filter.t = every(1.0, 3);
        change(&mut filter);
        model.filter(&filter).unwrap_err()
    };
    starts_with(&refusal(|f| f.measured[0].formula = "I 2".into()), "1:1 missing-operator");
    starts_with(&refusal(|f| f.measured[0].error = 0.0), "bad-option name=errors");
    starts_with(&refusal(|f| f.t.push(4.0)), "bad-option name=I needs=columns");
    starts_with(&refusal(|f| f.until = Some(2.0)), "bad-option name=until");
    starts_with(&refusal(|f| f.start = params(&[("beta", 1.0)])), "not-a-state name=beta");
    let large: String = (0..17).map(|i| format!("state s{i} = 0\n")).collect();
    starts_with(
        &Model::new(&large).unwrap().observer(&observer("s0", &[])).unwrap_err(),
        "too-many what=states limit=16",
    );
}
