//! The work meter: every slow call gives up soon after the limit, and leaves nothing spoilt.

use epilab_core::{
    Chance, Code, Counting, Error, Filter, Fitting, Measured, Method, Model, Observed, Options, Readings, Search, work,
};

use crate::until;

const SIR: &str = "param b = 2 in 0 .. 5\nstate S = 990\nstate I = 10\ninfected I\nlet profile = 2 * exp(-t)
    infect S -> I : b * S * I / 1000\nflow I -> : I";

/// Stops a job at several points on its way. `job` describes its result in full.
#[track_caller]
fn check_giving_up(job: &dyn Fn() -> Result<String, Error>) {
    work::set_limit(f64::INFINITY);
    let expected = job().unwrap();
    let needed = work::done();
    for share in [0.0, 0.1, 0.3, 0.5, 0.7, 0.9, 0.99] {
        let limit = (share * needed).floor();
        work::set_limit(limit);
        assert_eq!(job().unwrap_err().code, Code::TooManySteps, "at {limit} of {needed}");
        assert!(work::done() > limit && work::done() < 1.1 * limit + 3000.0, "{} at {limit}", work::done());
    }
    work::set_limit(needed);
    assert_eq!(job().unwrap(), expected);
    assert_eq!(work::done(), needed);
    work::set_limit(f64::INFINITY);
}

/// Infected states in a row, of which every second one is left a million times faster.
fn stiff_chain(length: usize) -> Model {
    let mut text = "state S = 1\nstate I0 = 0.001\ninfected I0\ninfect S -> I0 : 2 * S * I0\n".to_owned();
    for i in 1..length {
        let rate = if i % 2 == 0 { 1e6 } else { 1.0 };
        text += &format!("state I{i} = 0\ninfected I{i}\nflow I{0} -> I{i} : {rate} * I{0}\n", i - 1);
    }
    Model::new(&format!("{text}flow I{0} -> : I{0}", length - 1)).unwrap()
}

#[test]
fn runs_and_analyses_give_up() {
    let (model, stiff) = (Model::new(SIR).unwrap(), stiff_chain(4));
    let peak = ["peak(I)".to_owned()];
    check_giving_up(&|| Ok(format!("{:?}", model.simulate(&until(20.0))?.series)));
    check_giving_up(&|| Ok(format!("{:?}", model.simulate(&until(20.0).euler_step(0.01))?.series)));
    check_giving_up(&|| Ok(format!("{:?}", stiff.simulate(&until(20.0))?.series)));
    check_giving_up(&|| Ok(format!("{:?}", stiff.r0(&[])?)));
    check_giving_up(&|| Ok(format!("{:?}", model.threshold("b", &[])?)));
    check_giving_up(&|| Ok(format!("{:?}", model.periodic_r0(1.0, &[])?)));
    check_giving_up(&|| Ok(format!("{:?}", model.elasticities("b", &peak, &until(20.0))?)));
    check_giving_up(&|| Ok(format!("{:?}", model.tabulate(&[], &[("S".to_owned(), vec![1.0; 1000])])?)));
    let search = Search::new("peak(I)", vec!["b".to_owned()], until(0.1).rtol(0.1));
    check_giving_up(&|| Ok(format!("{:?}", model.minimise(&search)?)));
}

#[test]
fn formulas_give_up() {
    let model = Model::new(SIR).unwrap();
    for formula in ["r0()", "r_effective()", "renewal(profile, 0.01)", "forecast_peak_time(2 + t, 0.01)"] {
        check_giving_up(&|| Ok(format!("{:?}", model.simulate(&until(20.0))?.curve(formula, &[])?)));
    }
}

#[test]
fn the_data_tools_give_up() {
    let model = Model::new(SIR).unwrap();
    let mut fitting = Fitting::default();
    fitting.free = vec!["b".to_owned()];
    fitting.t = vec![1.0, 2.0, 3.0];
    fitting.times = vec![0.5, 1.5];
    fitting.observed = vec![Observed::new("I", vec![30.0, 60.0, 120.0], Counting::Now)];
    check_giving_up(&|| Ok(format!("{:?}", model.fit(&fitting)?)));

    for method in [Method::Exact, Method::Leap, Method::Noise] {
        let mut chance = Chance::default();
        chance.runs = 3;
        chance.method = method;
        check_giving_up(&|| Ok(format!("{:?}", model.ensemble(&chance)?)));
    }

    let mut filter = Filter::default();
    filter.t = vec![1.0, 2.0, 3.0];
    filter.noise = 0.1;
    filter.measured = vec![Measured::new("I", 5.0, Readings::Simulated)];
    check_giving_up(&|| Ok(format!("{:?}", model.filter(&filter)?)));
}

#[test]
fn an_analysis_that_was_cut_short_is_not_remembered() {
    let run = Model::new(SIR).unwrap().simulate(&until(1.0)).unwrap();
    work::set_limit(5.0);
    assert!(run.measure("threshold(b)", &[]).is_err());
    work::set_limit(f64::INFINITY);
    crate::close(run.measure("threshold(b)", &[]).unwrap(), 1000.0 / 990.0, 1e-9);
}

#[test]
fn a_large_stiff_model_gives_up_within_twice_the_limit() {
    const LIMIT: f64 = 20_000.0;
    let model = stiff_chain(199);
    work::set_limit(LIMIT);
    assert!(model.simulate(&Options::default()).is_err());
    assert!(work::done() > LIMIT && work::done() < 2.0 * LIMIT, "{}", work::done());
    work::set_limit(LIMIT);
    assert!(model.r0(&[]).is_err());
    assert!(work::done() > LIMIT && work::done() < 2.0 * LIMIT, "{}", work::done());
    work::set_limit(f64::INFINITY);
}
