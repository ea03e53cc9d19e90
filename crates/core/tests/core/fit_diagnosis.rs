//! Each table here is made with one known fault. The diagnosis must name it, and its remedy must cure it.

use epilab_core::{Counting, Diagnosis, Fitting, Loss, Remedy, Trust};

use super::fit_counts::{PEOPLE, fit, new_cases, of_table, outbreak, scattered};
use super::*;

fn counts(values: &[f64], counting: Counting) -> Fitting {
    let mut fitting = of_table(values.iter().map(|value| value.round()).collect(), counting);
    (fitting.loss, fitting.diagnose) = (Loss::NegativeBinomial, true);
    fitting
}

fn ill() -> Fitting {
    counts(&outbreak(40)[1][1..], Counting::Now)
}

fn totals(earlier: f64) -> Vec<f64> {
    outbreak(40)[0][1..].iter().map(|left| earlier + PEOPLE - left).collect()
}

#[track_caller]
fn diagnose(fitting: &Fitting, trust: Trust, codes: &[&str]) -> Diagnosis {
    let diagnosis = fit(fitting).diagnosis.unwrap();
    let found: Vec<&str> = diagnosis.causes.iter().map(|cause| cause.code).collect();
    assert_eq!((diagnosis.trust, &found[..]), (trust, codes));
    diagnosis
}

fn apply(fitting: &mut Fitting, remedy: &Remedy) {
    let value = |i: usize| remedy.values[i].1;
    match remedy.action {
        "free" => fitting.free.extend(remedy.names.clone()),
        "hold" => fitting.free.retain(|name| !remedy.names.contains(name)),
        "count-new" => fitting.observed[0].counting = Counting::New,
        "count-now" => fitting.observed[0].counting = Counting::Now,
        "count-total" => fitting.observed[0].counting = Counting::Total,
        "set-time-scale" => fitting.time_scale = Some(value(0)),
        "set-population" => fitting.population = Some(value(0)),
        "set-period" => {
            fitting.observed[0].values = fitting.observed[0].values[value(0) as usize - 1..value(1) as usize].to_vec();
            fitting.t.truncate(fitting.observed[0].values.len());
        }
        other => panic!("{other}"),
    }
}

/// The fault is the only cause, and the remedy with this action leads to the true R0.
#[track_caller]
fn is_cured(mut fitting: Fitting, code: &str, action: &str) {
    let diagnosis = diagnose(&fitting, Trust::None, &[code]);
    apply(&mut fitting, diagnosis.causes[0].remedies.iter().find(|remedy| remedy.action == action).unwrap());
    let cured = fit(&fitting);
    close(cured.r0.unwrap().value, 2.994, 0.03);
    assert!(cured.diagnosis.as_ref().unwrap().trust > Trust::None, "{:?}", cured.diagnosis);
}

fn changed(mut fitting: Fitting, change: impl Fn(&mut Fitting)) -> Fitting {
    change(&mut fitting);
    fitting
}

#[test]
fn sound_fits_are_left_in_peace() {
    diagnose(&ill(), Trust::Good, &[]);
    let few = fit(&counts(&[1.0, 0.0, 2.0, 3.0, 4.0, 2.0, 0.0, 1.0], Counting::New)).diagnosis.unwrap();
    assert!(few.causes.iter().all(|cause| cause.code != "several-waves"));
    let mut random = seeded();
    for _ in 0..6 {
        let diagnosis = fit(&counts(&scattered(&new_cases(40), 8.0, &mut random), Counting::New)).diagnosis.unwrap();
        assert!(
            diagnosis.causes.iter().all(|cause| ["wide-interval", "confounded"].contains(&cause.code)),
            "{diagnosis:?}"
        );
    }
}

#[test]
fn a_mismatch_of_scale_is_named() {
    is_cured(changed(ill(), |f| f.population = None), "model-in-shares", "free");
    is_cured(changed(ill(), |f| f.population = Some(500.0)), "too-few-people", "free");
    is_cured(changed(ill(), |f| f.observed[0].counting = Counting::New), "too-few-people", "count-now");
    let in_shares = |fitting: &mut Fitting| {
        fitting.loss = Loss::Squares;
        fitting.observed[0].values.iter_mut().for_each(|value| *value /= PEOPLE);
    };
    is_cured(changed(ill(), in_shares), "table-in-shares", "set-population");
    let both = [Fitting::POPULATION, Fitting::REPORTED].map(String::from);
    is_cured(changed(ill(), |f| f.free.extend(both.clone())), "population-or-share", "hold");
}

#[test]
fn a_wrong_reading_of_the_column_is_named() {
    is_cured(counts(&totals(0.0), Counting::New), "looks-like-total", "count-total");
    is_cured(counts(&totals(0.0), Counting::Now), "looks-like-total", "count-total");
    is_cured(counts(&new_cases(40), Counting::Total), "not-a-total", "count-new");
    is_cured(counts(&totals(3000.0), Counting::Total), "earlier-cases", "free");
}

#[test]
fn a_wrong_unit_of_time_or_start_is_named() {
    is_cured(changed(ill(), |f| f.t.iter_mut().for_each(|t| *t /= 7.0)), "model-too-slow", "set-time-scale");
    is_cured(changed(ill(), |f| f.t.iter_mut().for_each(|t| *t *= 7.0)), "model-too-fast", "set-time-scale");
    is_cured(changed(ill(), |f| _ = f.free.pop()), "wrong-start", "free");
}

#[test]
fn a_period_that_is_not_one_wave_is_named() {
    is_cured(counts(&[new_cases(45), new_cases(45)].concat(), Counting::New), "several-waves", "set-period");
    let rise = changed(counts(&new_cases(8), Counting::New), |f| f.population = Some(1e7));
    let diagnosis = diagnose(&rise, Trust::None, &["only-rise"]);
    assert_eq!(diagnosis.causes[0].remedies[0].names, ["gamma"]);
    close(diagnosis.causes[0].values[0].1, 2_f64.ln() / 0.4, 0.1);
    diagnose(&changed(rise, |f| _ = f.free.remove(1)), Trust::Assumed, &["rests-on-recovery"]);
    diagnose(&counts(&new_cases(50)[22..], Counting::New), Trust::None, &["no-rise"]);
    diagnose(&counts(&[0.0; 9], Counting::New), Trust::None, &["no-cases"]);
}

#[test]
fn a_lockdown_gives_no_r0_until_only_the_rise_is_kept() {
    let text =
        "state C = 0\nstate I = 20\nlet new = (0.15 + 0.45 / (1 + exp(t - 19))) * I\nC' = new\nI' = new - 0.2 * I";
    let total = run(text, Options::default().times((0..=90).map(f64::from).collect())).get("C").unwrap().values.clone();
    let new: Vec<f64> = total.windows(2).map(|pair| pair[1] - pair[0]).collect();
    let mut fitting = changed(counts(&new, Counting::New), |f| f.population = Some(6e7));
    diagnose(&changed(fitting.clone(), |f| f.loss = Loss::Squares), Trust::None, &["stopped-early"]);
    for scale in [Fitting::POPULATION, Fitting::REPORTED] {
        diagnose(&changed(fitting.clone(), |f| f.free.push(scale.into())), Trust::None, &["turned-otherwise"]);
    }
    for code in ["stopped-early", "only-rise"] {
        let diagnosis = diagnose(&fitting, Trust::None, &[code]);
        apply(&mut fitting, &diagnosis.causes[0].remedies[0]);
    }
    close(fit(&fitting).r0.unwrap().value, 3.0, 0.03);
}

#[test]
fn a_fitted_scale_is_an_assumption() {
    diagnose(&changed(ill(), |f| f.free.push(Fitting::POPULATION.into())), Trust::Assumed, &["fitted-population"]);
    let share = changed(ill(), |f| f.free.push(Fitting::REPORTED.into()));
    diagnose(&share, Trust::Good, &[]);
    diagnose(&changed(share, |f| f.population = Some(1e6)), Trust::Assumed, &["fitted-share"]);
}

#[test]
fn faults_of_the_scatter_are_named() {
    let has = |fitting: &Fitting, code: &str| {
        let diagnosis = fit(fitting).diagnosis.unwrap();
        assert!(
            diagnosis.trust <= Trust::Rough && diagnosis.causes.iter().any(|cause| cause.code == code),
            "{diagnosis:?}"
        );
    };
    let times = |factor: fn(usize) -> f64| {
        counts(&new_cases(40).iter().enumerate().map(|(day, new)| new * factor(day)).collect::<Vec<_>>(), Counting::New)
    };
    has(&times(|day| if day % 7 < 5 { 1.2 } else { 0.5 }), "weekly-rhythm");
    has(&times(|day| 1.0 + 0.2 * (day as f64 / 2.0).sin()), "long-runs");
    let noisy = counts(&scattered(&new_cases(40), 10.0, &mut seeded()), Counting::New);
    has(&changed(noisy, |f| f.loss = Loss::Poisson), "overdispersed");
    has(&counts(&totals(0.0), Counting::Total), "running-total");
    let weeks: Vec<f64> = new_cases(35).chunks(7).map(|week| week.iter().sum()).collect();
    has(&changed(counts(&weeks, Counting::New), |f| f.time_scale = Some(7.0)), "few-rows");
}

fn holding(mut fitting: Fitting, gamma: f64) -> Fitting {
    fitting.free.retain(|name| name != "gamma");
    fitting.params = params(&[("gamma", gamma)]);
    fitting
}

#[test]
fn r0_of_a_rise_moves_with_the_held_rate_as_the_closed_form_says() {
    // Growth at the rate r gives R0 = 1 + r / gamma. The second rate is below the parameter's range.
    for gamma in [0.2, 1.0 / 30.0] {
        let rise: Vec<f64> = (0..20).map(|day| 50.0 * (0.2 * f64::from(day)).exp()).collect();
        let fitting = changed(holding(counts(&rise, Counting::New), gamma), |f| f.population = Some(1e9));
        let diagnosis = fit(&changed(fitting, |f| f.observed[0].values[0] = f64::NAN)).diagnosis.unwrap();
        assert_eq!(diagnosis.exits, [("gamma".to_owned(), "I".to_owned())]);
        close(diagnosis.held[0].r0s[0], 1.0 + 0.2 / (gamma / 1.5), 0.01);
        close(diagnosis.held[0].r0s[1], 1.0 + 0.2 / (gamma * 1.5), 0.01);
    }
}

#[test]
fn a_held_rate_is_contradicted_only_if_it_is_wrong() {
    let contradiction = |gamma: f64| {
        let causes = fit(&holding(counts(&new_cases(40), Counting::New), gamma)).diagnosis.unwrap().causes;
        causes.into_iter().find(|cause| cause.code == "held-contradicted")
    };
    assert!(contradiction(0.2).is_none());
    let found = contradiction(0.14).unwrap().values;
    close(found[1].1, 0.2, 0.03);
    close(found[2].1, 2.994, 0.03);
}

#[test]
fn a_rise_loses_its_stray_first_cases_and_is_then_fitted_or_given_up() {
    let rise = |values: Vec<f64>| changed(holding(counts(&values, Counting::New), 0.2), |f| f.population = Some(1e9));
    let stray = (0..60).map(|day| f64::from(u8::from((5..15).contains(&day))) * 3.0);
    let steady = (0..20).map(|day| 2.0 * (0.4 * f64::from(day)).exp());
    is_cured(rise(stray.chain(steady).collect()), "wrong-shape", "set-period");
}
