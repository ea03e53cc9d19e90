use epilab_core::{Chance, Ensemble, Method};

use super::*;

fn chance(runs: usize, method: Method, options: Options, measures: &[&str]) -> Chance {
    let mut chance = Chance::default();
    (chance.runs, chance.seed, chance.method, chance.options) = (runs, 1, method, options);
    chance.measures = measures.iter().map(|&formula| formula.to_owned()).collect();
    chance
}

#[track_caller]
fn ensemble(text: &str, chance: &Chance) -> Ensemble {
    Model::new(text).unwrap().ensemble(chance).unwrap_or_else(|error| panic!("{error}"))
}

/// The mean to four standard errors, and the variance to 10 %.
#[track_caller]
fn has_moments(ensemble: &Ensemble, measure: usize, mean: f64, variance: f64) {
    let tally = &ensemble.measures[measure].1;
    assert!(
        (tally.mean - mean).abs() < 4.0 * (variance / ensemble.runs as f64).sqrt(),
        "{} against {mean}",
        tally.mean
    );
    close(tally.deviation.powi(2), variance, 0.1);
}

fn chi_squared(sizes: impl Iterator<Item = f64>) -> f64 {
    let mut counts = [0.0; 51];
    sizes.for_each(|size| counts[size.round() as usize] += 1.0);
    let (runs, chances) = (counts.iter().sum::<f64>(), values("markov_sir")["probability_of_size"].take());
    assert_eq!(counts[0], 0.0);
    (1..=50)
        .map(|size| {
            (counts[size] - runs * chances[size].as_f64().unwrap()).powi(2) / (runs * chances[size].as_f64().unwrap())
        })
        .sum()
}

#[test]
fn final_sizes_follow_the_markov_chain() {
    // The 1 % point of chi-squared with 49 degrees of freedom.
    const CRITICAL: f64 = 74.92;
    let sizes = |text: &str, r0: f64, population: Option<f64>| {
        let mut chance = chance(20_000, Method::Exact, until(1e3).param("R0", r0), &[]);
        chance.population = population;
        chi_squared(ensemble(text, &chance).end[2].1.iter().map(|size| size * population.unwrap_or(1.0)))
    };
    let counts = course("head-counts").replace("N = 200", "N = 50");
    // A common factor changes the clock alone, but takes the run through the method for rates that vary.
    let seasonal = counts.replace(": R0", ": pace * R0").replace(": I", ": pace * I") + "let pace = 1 + 0.9 * sin(t)";
    for found in [sizes(&counts, 2.0, None), sizes(&course("shares"), 2.0, Some(50.0)), sizes(&seasonal, 2.0, None)] {
        println!("chi-squared {found}");
        assert!(found < CRITICAL, "{found}");
    }
    assert!(sizes(&counts, 2.1, None) > CRITICAL, "the test should notice an R0 that is 5 % off");
}

#[test]
fn rates_may_follow_the_clock_or_an_equation() {
    // Arrivals are Poisson, with the integral of their rate as mean.
    for (lines, end, mean) in [
        ("flow -> n : 3 * t^2", 2.0, 8.0),
        ("flow -> n : if t > 500 and t < 500.01 then 600 else 0", 3000.0, 6.0),
        ("switch open on t > 1 off t > 3\nflow -> n : open * t", 9.0, 4.0),
        ("state u = 1\nu' = u\nflow -> n : if u < 5 then u else 0", 9.0, 4.0),
    ] {
        has_moments(
            &ensemble(&format!("state n = 0\n{lines}"), &chance(4000, Method::Exact, until(end), &["final(n)"])),
            0,
            mean,
            mean,
        );
    }
}

#[test]
fn switches_moves_and_stops_act_on_whole_people() {
    let text = "state a = 1\nstate b = 0\nstate v = 0\nflow a -> b : if shut then 0 else a
        switch shut once on b >= 0.3 off t > 50\nmove a -> v : 0.254 when t > 40\nstop when t > 45";
    let mut chance = chance(4000, Method::Exact, until(100.0).times(vec![39.0, 41.0, 99.0]), &["when_on(shut, t)"]);
    chance.population = Some(100.0);
    let runs = ensemble(text, &chance);
    assert!(runs.curves[0].1.paths.iter().all(|path| *path == [0.7, 0.45, 0.45]));
    assert!(runs.end_time.iter().all(|end| (end - 45.0).abs() < 1e-9));
    // The 30th of 100 exponential lives to end.
    let waits = || (71..=100).map(|alive| 1.0 / f64::from(alive));
    has_moments(&runs, 0, waits().sum(), waits().map(|wait| wait * wait).sum());
}

#[test]
fn a_start_is_rounded_to_whole_people_and_keeps_its_first_case() {
    let mut chance = chance(50, Method::Exact, until(30.0).stop(false), &[]);
    starts_with(&Model::new(RIGID).unwrap().ensemble(&chance).unwrap_err(), "5:11 not-head-counts name=x");
    chance.population = Some(500.0);
    let runs = ensemble(RIGID, &chance);
    assert_eq!(runs.start[..2], params(&[("x", 0.998), ("y", 0.002)]));
    (0..50).for_each(|run| close(runs.end.iter().map(|column| column.1[run]).sum(), 1.0, 1e-12));
}

#[test]
fn a_run_depends_on_the_seed_and_its_number_alone() {
    for method in [Method::Exact, Method::Leap, Method::Noise] {
        let ends = |runs, seed, times: Vec<f64>| {
            let mut chance = chance(runs, method, until(8.0).times(times), &[]);
            (chance.seed, chance.population) = (seed, (method != Method::Noise).then_some(1e4));
            ensemble(&course("weather"), &chance).end.remove(2).1
        };
        assert_eq!(ends(3, 7, vec![]), ends(9, 7, vec![0.5, 3.3])[..3]);
        assert_ne!(ends(3, 7, vec![]), ends(3, 8, vec![]));
    }
}

#[test]
fn leaps_give_the_moments_of_a_large_population() {
    // Each of a million lives ends independently, also under a rate that changes.
    for (rate, survival) in [("a", (-2.0_f64).exp()), ("(if t > 1.5 then 0 else t) * a", (-1.125_f64).exp())] {
        let runs = ensemble(
            &format!("state a = 1e6\nflow a -> : {rate}"),
            &chance(1500, Method::Leap, until(2.0), &["final(a)"]),
        );
        close(runs.measures[0].1.mean, 1e6 * survival, 1e-3);
        close(runs.measures[0].1.deviation.powi(2), 1e6 * survival * (1.0 - survival), 0.15);
    }
    let mut chance = chance(20, Method::Leap, until(60.0), &["final(r)", "peak(i)", "final(i)"]);
    chance.population = Some(1e9);
    let (runs, smooth) = (ensemble(&course("shares"), &chance), run(&course("shares"), until(60.0)));
    runs.measures[..2]
        .iter()
        .for_each(|(formula, tally)| close(tally.mean, smooth.measure(formula, &[]).unwrap(), 2e-3));
    assert_eq!(runs.measures[2].1.mean, 0.0);
}

#[test]
fn noise_gives_the_moments_of_known_processes() {
    let noisy = |text: &str, relative: f64| {
        let mut chance = chance(4000, Method::Noise, until(1.0), &["final(x)"]);
        (chance.step, chance.noise) = (Some(0.005), relative);
        ensemble(text, &chance)
    };
    let e = std::f64::consts::E;
    // Ornstein and Uhlenbeck's process, and geometric Brownian motion in Itô's sense.
    has_moments(&noisy("state x = 2\nx' = -x\nnoise x : 0.5", 0.0), 0, 2.0 / e, 0.125 * (1.0 - e.powi(-2)));
    has_moments(
        &noisy("state x = 1\nflow -> x : 0.5 * x\nnoise -> x : 0.3 * x", 0.0),
        0,
        e.sqrt(),
        e * (e.powf(0.09) - 1.0),
    );
    has_moments(&noisy("state x = 1\nx' = 0.5 * x", 0.6), 0, e.sqrt(), e * (e.powf(0.09) - 1.0));
}

#[test]
fn noise_takes_no_more_than_a_state_has_and_says_when_it_tried() {
    let noisy = |jitter| {
        ensemble(
            &course("weather"),
            &chance(20, Method::Noise, until(30.0).param("jitter", jitter), &["final(s + i + r)"]),
        )
    };
    assert_eq!((noisy(0.0).emptied, noisy(0.01).emptied), (0, 20));
    let runs = noisy(0.01);
    assert!(runs.end[1].1.iter().all(|&ill| ill >= 0.0));
    runs.measures[0].1.values.iter().for_each(|&total| close(total, 1.0, 1e-12));
}

#[test]
fn bands_and_histograms_describe_the_runs() {
    let runs = ensemble(
        "state n = 0\nflow -> n : 100",
        &chance(2001, Method::Exact, until(1.0).times(vec![1.0]), &["final(n)"]),
    );
    // SciPy's quantiles of a Poisson number with the mean 100.
    runs.curves[0]
        .1
        .quantiles
        .iter()
        .zip([84.0, 93.0, 100.0, 107.0, 117.0])
        .for_each(|(ours, exact)| close(ours[0], exact, 0.02));
    let tally = &runs.measures[0].1;
    for (edges, share) in tally.edges.windows(2).zip(&tally.shares) {
        assert_eq!(edges[0].fract(), 0.5);
        close(
            tally.values.iter().filter(|&value| (edges[0]..edges[1]).contains(value)).count() as f64 / 2001.0,
            *share,
            1e-9,
        );
    }
    close(tally.shares.iter().sum(), 1.0, 1e-9);
}

#[test]
fn runs_that_cannot_be_made_say_why() {
    let refusal = |text: &str, runs| {
        Model::new(text).unwrap().ensemble(&chance(runs, Method::Exact, until(10.0), &[])).unwrap_err()
    };
    starts_with(&refusal("state a = 3\nflow a -> : 5", 1), "2:13 negative-state name=a");
    starts_with(&refusal("state a = 3\nflow a -> : 9 * tanh(a) / a", 1), "2:13 not-a-number");
    starts_with(&refusal("state a = 3\na' = -a", 1), "no-flows");
    starts_with(&refusal("state a = 1e9\nflow a -> : a", 1), "too-many-events limit=5000000");
    starts_with(&refusal("state a = 1e6\nflow a -> : a", 9000), "too-many-events limit=1000000000");
    starts_with(&refusal("state a = 3\nflow a -> : a", 0), "bad-option name=runs");
    starts_with(&refusal("state a = 3\nflow a -> : a", 2_000_000), "too-many what=runs");
}
