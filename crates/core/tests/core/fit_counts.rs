//! Fits to counts as agencies give them: in people, in part, with gaps, and with more scatter than Poisson's.

use epilab_core::{Counting, Fit, Fitting, Loss, Observed};
use rand::RngExt;
use rand_distr::{Gamma, Poisson};

use super::*;

pub const PEOPLE: f64 = 5000.0;

/// The susceptible and infected people of an SIR outbreak with R0 = 2.994, on each day from day 0.
pub fn outbreak(days: u32) -> [Vec<f64>; 2] {
    let text = "state S = 4990\nstate I = 10\nflow S -> I : 0.6 * S * I / 5000\nflow I -> : 0.2 * I";
    let run = run(text, Options::default().times((0..=days).map(f64::from).collect()).rtol(1e-11));
    ["S", "I"].map(|name| run.get(name).unwrap().values.clone())
}

pub fn new_cases(days: u32) -> Vec<f64> {
    outbreak(days)[0].windows(2).map(|pair| pair[0] - pair[1]).collect()
}

/// The rates and the first cases, from rows one unit of time apart.
pub fn of_table(values: Vec<f64>, counting: Counting) -> Fitting {
    let mut fitting = Fitting::default();
    fitting.free = ["beta", "gamma", "I"].map(String::from).to_vec();
    fitting.t = (1..=values.len()).map(|row| row as f64).collect();
    fitting.observed = vec![Observed::new("I", values, counting)];
    fitting.population = Some(PEOPLE);
    fitting.keep_total = true;
    fitting
}

/// With the laboratory's first model, which is in shares.
#[track_caller]
pub fn fit(fitting: &Fitting) -> Fit {
    Model::new(&course("starter")).unwrap().fit(fitting).unwrap_or_else(|error| panic!("{error}"))
}

pub fn scattered(means: &[f64], dispersion: f64, random: &mut impl rand::Rng) -> Vec<f64> {
    let draw = |&mean: &f64| {
        let mean: f64 = random.sample(Gamma::new(dispersion, mean / dispersion).unwrap());
        random.sample(Poisson::new(mean.max(1e-12)).unwrap())
    };
    means.iter().map(draw).collect()
}

#[track_caller]
fn gives_the_truth(fitting: &Fitting) -> Fit {
    let fit = fit(fitting);
    close(fit.r0.unwrap().value, 2.994, 1e-4);
    close(fit.starts[0].1, 0.998, 1e-5);
    fit
}

#[test]
fn a_model_in_shares_fits_people_whatever_their_number() {
    gives_the_truth(&of_table(new_cases(40), Counting::New));
    for scale in [0.02, 1.0, 2e5] {
        let mut fitting = of_table(outbreak(40)[1][1..].iter().map(|ill| ill * scale).collect(), Counting::Now);
        fitting.population = None;
        fitting.free.push(Fitting::POPULATION.into());
        close(gives_the_truth(&fitting).params[3].1.value, PEOPLE * scale, 1e-4);
    }
}

#[test]
fn a_reported_share_is_given_or_fitted() {
    let mut fitting = of_table(new_cases(40).iter().map(|new| 0.03 * new).collect(), Counting::New);
    fitting.reported = Some(0.03);
    gives_the_truth(&fitting);
    fitting.reported = None;
    fitting.free.push(Fitting::REPORTED.into());
    close(gives_the_truth(&fitting).params[3].1.value, 0.03, 1e-4);
}

#[test]
fn the_lower_of_two_good_minima_is_found() {
    // Weekly cases among 50,000 at beta = 0.4 and gamma = 0.2. Gamma = 0.05 with a share of 0.82 fits them nearly as well.
    let cases = [61, 246, 959, 3383, 8689, 11826, 8069, 3780, 1614, 685, 295, 128, 56, 24];
    let mut fitting = of_table(cases.map(f64::from).to_vec(), Counting::New);
    fitting.free.push(Fitting::REPORTED.into());
    (fitting.population, fitting.time_scale, fitting.loss) = (Some(5e4), Some(7.0), Loss::NegativeBinomial);
    close(fit(&fitting).r0.unwrap().value, 2.0, 0.01);
}

#[test]
fn absent_days_earlier_cases_and_weeks_are_allowed_for() {
    let mut weekdays = of_table(new_cases(40), Counting::New);
    weekdays.t.retain(|t| t % 7.0 < 5.0);
    weekdays.observed[0].values = weekdays.t.iter().map(|&t| new_cases(40)[t as usize - 1]).collect();
    weekdays.periods = vec![1.0; weekdays.t.len()];
    gives_the_truth(&weekdays);

    let mut totals = of_table(outbreak(40)[0][1..].iter().map(|left| 8000.0 - left).collect(), Counting::Total);
    totals.offset = Some(3000.0);
    gives_the_truth(&totals);
    totals.offset = None;
    totals.free.push(Fitting::OFFSET.into());
    close(gives_the_truth(&totals).params[3].1.value, 3000.0, 1e-5);

    let mut weeks = of_table(new_cases(49).chunks(7).map(|week| week.iter().sum()).collect(), Counting::New);
    (weeks.time_scale, weeks.times) = (Some(7.0), vec![3.0]);
    let fit = gives_the_truth(&weeks);
    close(fit.params[1].1.value, 0.2, 1e-4);
    close(fit.series[0].curve[0], weeks.observed[0].values[2], 1e-4);
}

#[test]
fn the_first_cases_come_from_the_susceptibles_however_the_model_is_written() {
    let starter = course("starter");
    let latent =
        starter.replace("S -> I", "S -> E").replace("infected I", "infected E, I") + "state E = 0\nflow E -> I : E";
    let plain = "param beta = 1\nparam gamma = 1\nstate S = 0.999\nstate I = 0.001\ninfected I
        S' = -beta * S * I\nI' = beta * S * I - gamma * I";
    for text in [starter.replace("0.999", "1 - I"), starter.replace("0.001", "1 - S"), latent, plain.to_owned()] {
        let fitting = of_table(outbreak(30)[1][1..].to_vec(), Counting::Now);
        let fit = Model::new(&text).unwrap().fit(&fitting).unwrap();
        close(fit.starts.iter().map(|start| start.1).sum(), 1.0, 1e-12);
        assert!((fit.starts[1].1 - 0.001).abs() > 1e-4, "{text}");
    }
}

#[test]
fn the_likelihoods_are_scipys_on_yap() {
    let rows = include_str!("../../../../www/course/09-outbreak/yap-2007.csv").lines().skip(1);
    let mut fitting =
        of_table(rows.map(|row| row.split_once(',').unwrap().1.parse().unwrap()).collect(), Counting::New);
    fitting.free = ["beta", "I", Fitting::REPORTED].map(String::from).to_vec();
    (fitting.population, fitting.time_scale) = (Some(7391.0), Some(7.0));
    fitting.params = params(&[("gamma", 1.0 / 14.0)]);
    for (loss, key) in [(Loss::Poisson, "poisson"), (Loss::NegativeBinomial, "negative_binomial")] {
        fitting.loss = loss;
        let (fit, expected) = (fit(&fitting), values("yap_2007")[key].take());
        let r0 = fit.r0.unwrap();
        let found = [("R0", r0.value), ("R0_error", r0.error), ("R0_high", r0.high)];
        let more = [("first", 7391.0 * fit.params[1].1.value), ("share", fit.params[2].1.value)];
        for (name, value) in found.into_iter().chain(more).chain(fit.dispersion.map(|k| ("dispersion", k))) {
            close(value, expected[name].as_f64().unwrap(), if name == "R0_high" { 2e-3 } else { 1e-4 });
        }
        assert_eq!(fit.dispersion.is_some(), loss == Loss::NegativeBinomial);
    }
}

#[test]
fn negative_binomial_intervals_cover_the_truth() {
    const TRIALS: usize = 40;
    let (means, mut random) = (new_cases(40), seeded());
    let mut covered = 0;
    for _ in 0..TRIALS {
        let mut fitting = of_table(scattered(&means, 5.0, &mut random), Counting::New);
        fitting.loss = Loss::NegativeBinomial;
        let fit = fit(&fitting);
        let found = [fit.params[0].1, fit.params[1].1, fit.params[2].1, fit.r0.unwrap()];
        let covers = |(found, truth): &(&epilab_core::Fitted, f64)| (found.low..found.high).contains(truth);
        covered += found.iter().zip([0.6, 0.2, 0.002, 2.994]).filter(covers).count();
    }
    // Poisson's intervals cover about a quarter of these.
    assert!((142..=4 * TRIALS).contains(&covered), "{covered}");
}

#[test]
fn counts_without_extra_scatter_get_poissons_fit() {
    let mut fitting = of_table(new_cases(40).iter().map(|new| new.round()).collect(), Counting::New);
    let [plain, wide] = [Loss::Poisson, Loss::NegativeBinomial].map(|loss| {
        fitting.loss = loss;
        fit(&fitting)
    });
    assert_eq!(wide.dispersion, Some(f64::INFINITY));
    close(wide.r0.unwrap().value, plain.r0.unwrap().value, 1e-5);
    close(wide.r0.unwrap().error, plain.r0.unwrap().error, 1e-4);
}

#[test]
fn bad_counts_and_options_are_refused_by_name() {
    let refusal = |change: fn(&mut Fitting)| {
        let mut fitting = of_table(vec![3.0, 9.0, 22.0, 41.0, 30.0, 14.0], Counting::New);
        fitting.loss = Loss::NegativeBinomial;
        change(&mut fitting);
        Model::new(&course("starter")).unwrap().fit(&fitting).unwrap_err()
    };
    starts_with(&refusal(|f| f.observed[0].values[4] = -6.0), "not-counts name=I value=-6 row=4 t=5");
    starts_with(&refusal(|f| f.population = Some(f64::NAN)), "bad-option name=population");
    starts_with(&refusal(|f| f.reported = Some(1.5)), "bad-option name=reported");
    starts_with(&refusal(|f| f.offset = Some(-1.0)), "bad-option name=offset");
    starts_with(&refusal(|f| f.time_scale = Some(0.0)), "bad-option name=timeScale");
    starts_with(&refusal(|f| f.periods = vec![1.0]), "bad-option name=periods");
    starts_with(&refusal(|f| f.periods = vec![0.0; 6]), "bad-option name=periods");
}

#[test]
fn values_are_found_many_orders_of_magnitude_from_the_guess() {
    for [beta, gamma, first] in
        [[1e3, 0.2, 10.0], [1e-13, 0.2, 10.0], [1e-4, 0.2, 1e-9], [1e-10, 2e-7, 1.0], [0.1, 1e3, 1e-3]]
    {
        let text = format!(
            "param beta = {beta}\nparam gamma = {gamma}\nstate S = 5000 - I\nstate I = {first}
            flow S -> I : beta * S * I\nflow I -> : gamma * I"
        );
        let mut fitting = of_table(outbreak(24)[1][1..].to_vec(), Counting::Now);
        (fitting.population, fitting.keep_total) = (None, false);
        let fit = Model::new(&text).unwrap().fit(&fitting).unwrap();
        assert!(fit.doubts.is_empty(), "{text}\n{:?} {:?}", fit.params, fit.doubts);
        fit.params.iter().zip([1.2e-4, 0.2, 10.0]).for_each(|((_, found), truth)| close(found.value, truth, 1e-4));
    }
}
