//! Soft models, against the rigid run, bounds that hold for any function, and their own texts.

use epilab_core::{Model, Softened, Softener, Softening, Verdict};

use crate::{RIGID, close, course, run, starts_with, until};

const QUOTA: &str = "param a = 1\nstate x = 1\nx' = a * x * (1 - x) - 0.25";
const AGES: &str = "index g, j in young, old
param N[g] = [600, 400]
param C[g, j] = [[3, 1], [1, 2]]
param gamma[g] = 0.2
param gamma[old] = 0.1 in 0 .. 1
param K = 300
let sat(I) = I / (1 + I / K)
state S[g] = N[g] - I[g]
state I[g] = 1
infect S[g] -> I[g] : 0.2 * S[g] * sum(j, C[g, j] * sat(I[j]) / N[j])
flow I[g] -> : gamma[g] * I[g]";

fn softening(param: &str, size: f64, runs: usize, end: f64) -> Softening {
    let mut softening = Softening::default();
    softening.options = until(end);
    softening.param = param.to_owned();
    softening.size = size;
    softening.runs = runs;
    softening.seed = 1;
    softening
}

#[track_caller]
fn soften(text: &str, softening: &Softening) -> Softened {
    Model::new(text).and_then(|model| model.soften(softening)).unwrap_or_else(|error| panic!("{error}"))
}

fn count(softened: &Softened, verdict: Verdict) -> usize {
    softened.verdicts.iter().filter(|&&each| each == verdict).count()
}

/// Each with its parameter, and a formula that the parameter changes.
fn awkward_models() -> Vec<(String, &'static str, &'static str)> {
    let own = |text: &str| text.to_owned();
    vec![
        (own(RIGID), "k", "final(x)"),
        (own(AGES), "K", "peak(I)"),
        (own(AGES), "N[old]", "final(S)"),
        (own(AGES), "C[young, old]", "final(S[young])"),
        (own(AGES), "gamma[young]", "peak(I)"),
        (own(AGES), "gamma[old]", "peak(I)"),
        (own(RIGID), "y0", "peak_time(y)"),
        (course("one-lockdown"), "lock_at", "time_on(lockdown)"),
        (course("vaccination"), "k", "peak(y)"),
        (
            own(
                "N = 1000; b = 0.5\nlet half = N / 2\nS(0) = 2 half - I\nI(0) = 1\nS' = -b S I / N\nI' = bSI / N - 0.2 I",
            ),
            "N",
            "final(S)",
        ),
        (own("k = 0.01; g = 2; k_rigid = 1\nx(0) = 1\nx' = k(t - 5) - g k_rigid x - kt + k (1 - x)"), "k", "final(x)"),
        (own("param β = 1\r\nstate x = 1\r\nstate still = 0\r\nx' = 1 - beta * x # at rest"), "β", "final(x)"),
        (own("param k = -1\nstate x = 0\nx' = -1 - k * exp(-x)"), "k", "final(x)"),
    ]
}

#[test]
fn size_0_gives_the_rigid_run() {
    for (text, param, formula) in awkward_models() {
        let mut options = softening(param, 0.0, 2, 30.0);
        options.measures = vec![formula.to_owned()];
        let rigid = run(&text, until(30.0)).measure(formula, &[]).unwrap();
        soften(&text, &options).measures[0].1.iter().for_each(|&value| close(value, rigid, 1e-8));
    }
}

#[test]
fn a_soft_models_text_makes_its_run() {
    for (text, param, formula) in awkward_models() {
        let mut options = softening(param, 0.3, 3, 30.0);
        let value = Model::new(&text).unwrap().params().iter().find(|each| each.name == param).unwrap().value;
        options.options = options.options.param(param, 1.25 * value);
        options.measures = vec![formula.to_owned()];
        let values = &soften(&text, &options).measures[0].1;
        assert!((values[0] / values[1] - 1.0).abs() > 1e-5, "softening {param} should change {formula} in {text}");
        for (number, &value) in values.iter().enumerate() {
            let soft = Model::soft_text(&text, &options, number).unwrap_or_else(|error| panic!("{error} in {text}"));
            close(run(&soft, until(30.0)).measure(formula, &[]).unwrap(), value, 1e-8);
        }
    }
}

#[test]
fn the_parameter_varies_along_each_run_and_stays_within_its_size() {
    let mut options = softening("k", 0.2, 60, 30.0);
    options.options = options.options.times((0..=60).map(|i| f64::from(i) / 2.0).collect());
    let softened = soften(RIGID, &options);
    let (_, band) = softened.bands.iter().find(|band| band.0 == "k").unwrap();
    assert_eq!(band.paths.len(), 60);
    assert!(band.paths.iter().flatten().all(|k| (1.6..=2.4).contains(k)));
    assert!(band.paths.iter().flatten().any(|&k| k < 1.7) && band.paths.iter().flatten().any(|&k| k > 2.3));
    let varies = |path: &&Vec<f64>| path.iter().any(|k| (k - path[0]).abs() > 0.04);
    assert!(band.paths.iter().filter(varies).count() > 55);
}

#[test]
fn a_run_depends_on_the_seed_and_its_number_alone() {
    let peaks = |runs, seed| {
        let mut options = softening("k", 0.2, runs, 30.0);
        options.seed = seed;
        options.measures = vec!["peak(y)".to_owned()];
        soften(RIGID, &options).measures.remove(0).1
    };
    assert_eq!(peaks(2, 7), peaks(4, 7)[..2]);
    assert_ne!(peaks(2, 7), peaks(2, 8));
}

#[test]
fn six_claims_hold_nearly_always_about_half_the_time_or_nearly_never() {
    let (always, half, never) = (190..=200, 60..=140, 0..=15);
    for (model, param, end, claim, expected) in [
        ("rigid", "k", 100.0, "final(x) > 0.1", always.clone()),
        ("one-lockdown", "k", 300.0, "final(dead) > 0.85 * with(lock_at, 1, final(dead))", always.clone()),
        ("turning-point", "k", 100.0, "abs(peak(x_falling) - 0.5) < 0.02", half.clone()),
        ("prey-waves", "births", 100.0, "abs(peak(late) / peak(early) - 1) < 0.01", never),
        ("fishery-quota", "a", 100.0, "final(x) > 0.1", half),
        ("fishery-feedback", "a", 100.0, "final(x) > 0.1", always),
    ] {
        let mut options = softening(param, 0.2, 200, end);
        options.options = options.options.rtol(1e-6);
        options.claim = Some(claim.to_owned());
        let softened = soften(&course(model), &options);
        let held = count(&softened, Verdict::Held);
        assert!(expected.contains(&held), "{model}: {held}");
        assert_eq!((softened.holds_when_rigid, count(&softened, Verdict::Failed)), (Some(true), 0), "{model}");
    }
}

#[test]
fn a_run_that_fails_is_counted_apart_and_left_out_of_the_bands() {
    let mut options = softening("a", 0.2, 12, 100.0);
    options.options = options.options.times(vec![0.0, 100.0]).rtol(1e-6);
    // Every run that goes down without end meets this claim.
    options.claim = Some("final(x) < 2".to_owned());
    options.measures = vec!["final(x)".to_owned()];
    let softened = soften(QUOTA, &options);
    assert!((2..=10).contains(&count(&softened, Verdict::Failed)));
    for (&verdict, value) in softened.verdicts.iter().zip(&softened.measures[0].1) {
        assert_eq!(verdict, if value.is_nan() { Verdict::Failed } else { Verdict::Held });
    }
    assert!(softened.bands[0].1.quantiles.iter().flatten().all(|x| x.is_finite()));
}

#[test]
fn formulas_compare_with_the_rigid_run_and_with_other_values() {
    let text = "param k = 1\nparam first = 1\nstate clock = 0\nclock' = 1\nstate y = first\ny' = -k * y";
    let mut options = softening("k", 0.5, 3, 1.0);
    let expected = [
        ("rigid(final(y))", (-1.0_f64).exp()),
        ("with(k, 2 * k, rigid(final(y)))", (-2.0_f64).exp()),
        ("rigid(with(first, 3, final(y)))", 3.0 * (-1.0_f64).exp()),
        ("with(k, 0, final(y))", 1.0),
        ("with(first, 1, final(y)) / final(y)", 1.0),
    ];
    options.measures = expected.iter().map(|pair| pair.0.to_owned()).collect();
    options.claim = Some("rigid(final(y) > 0.5)".to_owned());
    let softened = soften(text, &options);
    for ((_, values), (_, value)) in softened.measures.iter().zip(expected) {
        values.iter().for_each(|&ours| close(ours, value, 1e-7));
    }
    assert_eq!((softened.holds_when_rigid, count(&softened, Verdict::Broken)), (Some(false), 3));
}

#[test]
fn bad_options_are_refused() {
    let refusal = |change: fn(&mut Softening)| {
        let mut options = softening("k", 0.2, 2, 30.0);
        change(&mut options);
        Model::new(RIGID).unwrap().soften(&options).unwrap_err()
    };
    starts_with(&refusal(|options| options.param = "x".into()), "unknown-parameter name=x");
    starts_with(&refusal(|options| options.size = 1.5), "bad-option name=size");
    starts_with(&refusal(|options| options.size = f64::NAN), "bad-option name=size");
    starts_with(&refusal(|options| options.runs = 0), "bad-option name=runs");
    starts_with(&refusal(|options| options.runs = usize::MAX), "too-many what=runs");
    starts_with(&refusal(|options| options.curves = Some(vec!["q".into()])), "unknown-name name=q");
    starts_with(&refusal(|options| options.claim = Some("final(x)".into())), "1:1 expected-condition");
    starts_with(&refusal(|options| options.claim = Some("x > 0.1".into())), "1:1 varies-in-time");
    starts_with(&refusal(|options| options.claim = Some("with(x, 1, 1) > 0".into())), "1:6 unknown-parameter");
}

#[test]
fn the_runs_with_the_extremes_of_the_first_measure_are_shown() {
    let mut options = softening("k", 0.2, 200, 5.0);
    options.options = options.options.times(vec![0.0, 5.0]);
    options.measures = vec!["final(y)".to_owned()];
    let mut softener = Softener::new(&Model::new(RIGID).unwrap(), &options).unwrap();
    softener.add(200).unwrap();
    let Softened { measures, shown, .. } = softener.summary(1);
    let ends = |values: Vec<f64>| values.iter().fold((1.0, 0.0), |ends, value| (value.min(ends.0), value.max(ends.1)));
    assert!(shown.len() < 10);
    assert_eq!(ends(shown.iter().map(|&run| measures[0].1[run]).collect()), ends(measures[0].1.clone()));
}
