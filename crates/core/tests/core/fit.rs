use epilab_core::{Code, Counting, Fit, Fitting, Loss, Observed};
use rand::RngExt;
use rand_distr::{Poisson, StandardNormal};

use super::*;

fn school_counts() -> Vec<f64> {
    let rows = include_str!("../../../../tests/reference/school-1978.csv").lines().skip(1);
    rows.map(|row| row.split_once(',').unwrap().1.parse().unwrap()).collect()
}

fn fitting(free: &[&str], series: &[(&str, Vec<f64>, Counting)]) -> Fitting {
    let mut fitting = Fitting::default();
    fitting.free = free.iter().map(|&name| name.to_owned()).collect();
    fitting.t = (1..=series[0].1.len()).map(|day| day as f64).collect();
    fitting.observed =
        series.iter().map(|(formula, values, counting)| Observed::new(formula, values.clone(), *counting)).collect();
    fitting
}

fn of_school(free: &[&str]) -> Fitting {
    fitting(free, &[("I", school_counts(), Counting::Now)])
}

#[track_caller]
fn fit(text: &str, fitting: &Fitting) -> Fit {
    Model::new(text).unwrap().fit(fitting).unwrap_or_else(|error| panic!("{error}"))
}

fn doubts(fit: &Fit) -> Vec<String> {
    fit.doubts.iter().map(|doubt| format!("{} {}", doubt.code, doubt.names.join(" ")).trim().to_owned()).collect()
}

/// A series of the school model at beta = 0.0022 and gamma = 0.45, on days 0 to 14.
fn truth(name: &str, first_cases: f64) -> Vec<f64> {
    let options = Options::default().param("beta", 0.0022).param("gamma", 0.45).param("I0", first_cases).rtol(1e-12);
    run(&course("school"), options.times((0..=14).map(f64::from).collect())).get(name).unwrap().values.clone()
}

#[test]
fn the_school_fit_is_scipys_from_guesses_ten_times_off() {
    let unbounded = course("school").replace(" in 0 .. 0.005", "").replace(" in 0 .. 1.5", "");
    for (loss, key) in [(Loss::Squares, "least_squares"), (Loss::Poisson, "poisson")] {
        let expected = |name: &str| values("school_1978")[key][name].as_f64().unwrap();
        for (text, i) in [course("school"), unbounded.clone()].iter().flat_map(|text| (0..9).map(move |i| (text, i))) {
            let mut fitting = of_school(&["beta", "gamma"]);
            fitting.params = params(&[("beta", 0.000218 * 10_f64.powi(i / 3)), ("gamma", 0.0447 * 10_f64.powi(i % 3))]);
            (fitting.loss, fitting.times) = (loss, vec![6.0]);
            let fit = fit(text, &fitting);
            for (name, found) in &fit.params {
                close(found.value, expected(name), 1e-6);
                close(found.error, expected(&format!("{name}_error")), 1e-5);
            }
            close(fit.sum_of_squares, expected("sum_of_squares"), 1e-5);
            close(fit.r0.unwrap().high, expected("R0_high"), 1e-5);
            close(fit.series[0].high[0], expected("band_high_on_day_6"), 1e-5);
            assert_eq!(doubts(&fit), if loss == Loss::Poisson { vec!["overdispersed"] } else { vec![] });
        }
    }
}

#[test]
fn intervals_cover_the_truth_95_times_in_100() {
    const TRIALS: usize = 400;
    let (model, ill, recovered) = (Model::new(&course("school")).unwrap(), truth("I", 1.0), truth("R", 1.0));
    let mut random = seeded();
    for case in 0..3 {
        let mut covered = [0; 4];
        for _ in 0..TRIALS {
            let mut noisy = |values: &[f64], scatter: f64| -> Vec<f64> {
                let draw = |&mean: &f64| match case {
                    1 => random.sample(Poisson::new(mean).unwrap()),
                    _ => mean + scatter * random.sample::<f64, _>(StandardNormal),
                };
                values[1..].iter().map(draw).collect()
            };
            let series = [("I", noisy(&ill, 8.0), Counting::Now), ("R", noisy(&recovered, 24.0), Counting::Now)];
            let mut fitting = fitting(&["beta", "gamma"], &series[..if case == 2 { 2 } else { 1 }]);
            (fitting.loss, fitting.times) = (if case == 1 { Loss::Poisson } else { Loss::Squares }, vec![8.0]);
            let fit = model.fit(&fitting).unwrap();
            let intervals = [fit.params[0].1, fit.params[1].1, fit.r0.unwrap()].map(|found| found.low..found.high);
            let intervals = intervals.into_iter().chain([fit.series[0].low[0]..fit.series[0].high[0]]);
            for (i, (interval, truth)) in intervals.zip([0.0022, 0.45, 0.0022 * 762.0 / 0.45, ill[8]]).enumerate() {
                covered[i] += usize::from(interval.contains(&truth));
            }
        }
        // Three standard deviations of a binomial count either side of 380.
        println!("case {case}: {covered:?} of {TRIALS}");
        assert!(covered.iter().all(|count| (367..=393).contains(count)), "case {case}: {covered:?}");
    }
}

#[test]
fn new_cases_totals_expressions_and_starts_give_back_the_truth() {
    let left = truth("S", 3.0);
    let new: Vec<f64> = left.windows(2).map(|pair| pair[0] - pair[1]).collect();
    let text = course("school").replace("763 - I0", "763 - I") + "let seen = 0.25 * I";
    for (formula, values, counting) in [
        ("I", new.clone(), Counting::New),
        ("seen * 2", new.iter().map(|new| new / 2.0).collect(), Counting::New),
        ("I", left[1..].iter().map(|left| 763.0 - left).collect(), Counting::Total),
        ("I + R", left[1..].iter().map(|left| 763.0 - left).collect(), Counting::Now),
    ] {
        let fit = fit(&text, &fitting(&["beta", "gamma", "I"], &[(formula, values, counting)]));
        fit.params.iter().zip([0.0022, 0.45, 3.0]).for_each(|((_, found), truth)| close(found.value, truth, 1e-5));
        assert_eq!(doubts(&fit), if counting == Counting::Total { vec!["running-total"] } else { vec![] });
    }
}

#[test]
fn a_total_counts_what_a_move_really_takes() {
    let text = "state S = 5\nstate I = 1\nflow I -> : I\nmove S -> I : 9 when t > 1.5";
    let fit = fit(text, &fitting(&[], &[("I", vec![0.0; 3], Counting::New)]));
    assert_eq!(fit.series[0].fitted, [0.0, 5.0, 0.0]);
}

#[test]
fn the_day_of_a_switch_can_be_fitted() {
    let text =
        course("school").replace("beta * S", "(if t > day then 0.3 else 1) * beta * S") + "param day = 9 in 0 .. 14";
    let data = run(&text, Options::default().param("day", 5.4).times((1..=14).map(f64::from).collect()));
    let mut fitting = fitting(&["day", "beta"], &[("I", data.get("I").unwrap().values.clone(), Counting::Now)]);
    fitting.params = params(&[("beta", 0.004)]);
    close(fit(&text, &fitting).params[0].1.value, 5.4, 1e-6);
}

#[test]
fn a_model_without_events_fits_as_it_does_with_an_idle_one() {
    // The second has a state that sinks to 1e-20 and comes back, and the third is stiff.
    let returning = "param a = 0.9\nstate I = 1\nI' = 2 * a * (t - 7) * I";
    let stiff = course("school").replace("I -> R   : gamma * I", "I -> Q : gamma * I\nflow Q -> R : 1e5 * Q");
    for (text, free) in [
        (course("school"), &["beta", "gamma", "I0"][..]),
        (returning.to_owned(), &["a"]),
        (stiff + "state Q = 0", &["beta", "gamma"]),
    ] {
        let mut fitting = of_school(free);
        if free == ["a"] {
            fitting.t.iter_mut().for_each(|t| *t = 14.0 + *t / 35.0);
        }
        let [plain, full] = ["", "\nswitch idle on t > 99"].map(|more| fit(&(text.clone() + more), &fitting));
        for (plain, full) in plain.params.iter().zip(&full.params) {
            close(plain.1.value, full.1.value, 1e-5);
            close(plain.1.error, full.1.error, 1e-4);
        }
        assert_eq!(doubts(&plain), doubts(&full));
    }
}

#[test]
fn a_missing_count_is_not_a_zero() {
    let (mut gap, mut short) = (of_school(&["beta", "gamma"]), of_school(&["beta", "gamma"]));
    gap.observed[0].values[5] = f64::NAN;
    short.t.remove(5);
    short.observed[0].values.remove(5);
    let [gap, short] = [gap, short].map(|fitting| fit(&course("school"), &fitting));
    close(gap.params[0].1.value, short.params[0].1.value, 1e-7);
    close(gap.params[0].1.error, short.params[0].1.error, 1e-5);
    assert!(gap.series[0].residuals[5].is_nan());
}

#[test]
fn a_parameter_with_no_effect_stays_as_guessed_whatever_the_other_guesses() {
    let text = course("school") + "param idle = 2";
    for tenths in 10..30 {
        let mut fitting = of_school(&["beta", "idle", "gamma"]);
        fitting.params = params(&[("beta", f64::from(tenths) / 10.0)]);
        let idle = fit(&text, &fitting);
        assert_eq!((doubts(&idle), idle.params[1].1.value), (vec!["no-effect idle".to_owned()], 2.0), "{tenths}");
    }
}

#[test]
fn what_the_data_cannot_tell_is_said() {
    let twins = fit(&course("school-contacts"), &of_school(&["contacts", "chance", "gamma"]));
    assert_eq!(doubts(&twins), ["confounded contacts chance"]);
    assert!(twins.params[0].1.error.is_infinite());
    close(twins.r0.unwrap().value, 3.7235, 1e-4);
    assert!(twins.r0.unwrap().error < 0.2 && twins.params[2].1.error < 0.02);

    let capped = fit(&course("school").replace("0 .. 1.5", "0 .. 0.35"), &of_school(&["beta", "gamma"]));
    assert_eq!((doubts(&capped), capped.params[1].1.value), (vec!["at-limit gamma".to_owned()], 0.35));

    let mut early = fitting(&["beta", "gamma"], &[("I", school_counts()[..4].to_vec(), Counting::Now)]);
    assert!(doubts(&fit(&course("school"), &early)).contains(&"confounded beta gamma".to_owned()));
    early.observed[0].values = vec![900.0, 1000.0, 950.0, 980.0];
    assert!(doubts(&fit(&course("school"), &early)).contains(&"poor-fit".to_owned()));

    // The best value lies at infinity.
    let endless = fit("param p = 3\nstate y = 1 / ln(p)", &fitting(&["p"], &[("y", vec![0.0; 3], Counting::Now)]));
    assert!(!endless.converged && doubts(&endless)[0] == "not-converged", "{endless:?}");
}

#[test]
fn the_map_is_lowest_at_the_fit() {
    let mut fitting = of_school(&["beta", "gamma"]);
    fitting.map = Some(["beta".to_owned(), "gamma".to_owned()]);
    let fit = fit(&course("school"), &fitting);
    let map = fit.map.unwrap();
    close(map.values[map.values.len() / 2], fit.misfit, 1e-4);
    assert!(map.values.iter().all(|&misfit| misfit > 0.999 * fit.misfit));
    (fitting.free, fitting.map, fitting.params) =
        (Vec::new(), None, params(&[("beta", map.x[3]), ("gamma", map.y[30])]));
    close(map.values[30 * map.x.len() + 3], self::fit(&course("school"), &fitting).misfit, 1e-3);
}

#[test]
fn a_fit_that_cannot_be_made_says_why() {
    let model = Model::new(&course("school")).unwrap();
    let refusal = |change: fn(&mut Fitting)| {
        let mut fitting = of_school(&["beta", "gamma"]);
        change(&mut fitting);
        model.fit(&fitting).unwrap_err()
    };
    starts_with(&refusal(|f| f.free[0] = "betta".into()), "unknown-parameter name=betta fix=beta");
    starts_with(&refusal(|f| f.free[0] = "gamma".into()), "bad-option name=free");
    starts_with(&refusal(|f| f.t.swap(0, 1)), "bad-option name=t");
    starts_with(&refusal(|f| _ = f.t.pop()), "bad-option name=I needs=columns");
    starts_with(&refusal(|f| f.observed[0].formula = "J".into()), "1:1 unknown-name name=J formula=J");
    starts_with(&refusal(|f| f.observed[0].values[2..].fill(f64::NAN)), "too-few-data count=2 free=2");
    starts_with(&refusal(|f| (f.loss, f.observed[0].values[1]) = (Loss::Poisson, 0.5)), "not-counts name=I value=0.5");
    starts_with(&refusal(|f| f.observed[0] = Observed::new("S", school_counts(), Counting::New)), "no-inflow name=S");
    assert_eq!(refusal(|f| f.params = params(&[("I0", 800.0)])).code, Code::NegativeStart);
    assert_eq!(refusal(|f| f.observed.clear()).code, Code::TooFewData);
    assert_eq!(refusal(|f| f.t = (0..30_000).map(f64::from).collect()).code, Code::TooMany);
}
