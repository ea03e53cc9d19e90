//! Conditions that hold the states at a level.

use epilab_core::{Chance, Counting, Filter, Fitting, Measured, Method, Observed, Readings, Search};
use rand::RngExt;

use super::*;

const CEILING: &str = "param k = 2 in 1 .. 4
    param cap = 0.05 in 0.01 .. 0.1
    state x = 0.9999
    state y = 1e-4
    state z = 0
    let contagion = if y > cap then 0 else k
    infect x -> y : contagion * x * y
    flow y -> z : y\n";
/// Makes a model stiff, and changes nothing else.
const FAST_REACTION: &str = "\nstate fast = 1\nfast' = 1e7 * (2 + sin(t) - fast)";
const STOCK: &str = "state x = 1\nx' = x * (1 - x) - (if x > 0 then 0.3 else 0)";

fn scipy(model: &str, key: &str) -> f64 {
    values("sliding")[model][key].as_f64().unwrap()
}

/// While the ill are at the ceiling, x falls at that rate until it is 1 / 2.
fn x_on_ceiling(t: f64) -> f64 {
    0.5 + 0.05 * (scipy("ceiling", "leaves") - t)
}

fn event_times(run: &Run) -> Vec<f64> {
    run.t.windows(2).filter(|pair| pair[0] == pair[1]).map(|pair| pair[0]).collect()
}

fn between(run: &Run, formula: &str, from: f64, to: f64) -> Vec<f64> {
    let rows = run.t.iter().zip(run.curve(formula, &[]).unwrap());
    let found: Vec<f64> = rows.filter(|(t, _)| from < **t && **t < to).map(|(_, value)| value).collect();
    assert!(!found.is_empty());
    found
}

/// The run by the explicit method, and by the stiff one.
fn by_both_methods(text: &str, end: f64) -> [Run; 2] {
    let runs = ["", FAST_REACTION].map(|more| run(&format!("{text}{more}"), until(end)));
    assert!(!runs[0].stats.stiff && runs[1].stats.stiff && !runs[1].stats.relaxed);
    runs
}

#[test]
fn the_ill_are_held_at_a_ceiling_however_it_is_written() {
    for rule in [
        "if y > cap then 0 else k",
        "if y < cap then k else 0",
        "if y >= cap and t > -1 or x > 2 then 0 else k",
        "(if y > cap then 0 else k / 2) + (if 20 * y <= 1 then k / 2 else 0)",
        "if y / (x + y + z) > cap then 0 else k",
        "if (if y > cap then 1 else 0) > 0.5 then 0 else k",
    ] {
        for run in by_both_methods(&CEILING.replace("if y > cap then 0 else k", rule), 40.0) {
            let times = event_times(&run);
            let (enters, leaves) = (times[0], times[times.len() - 1]);
            close(enters, scipy("ceiling", "enters"), 1e-8);
            close(leaves, scipy("ceiling", "leaves"), 1e-8);
            close(run.last("x").unwrap(), scipy("ceiling", "x_40"), 1e-7);
            close(run.last("y").unwrap(), scipy("ceiling", "y_40"), 1e-6);
            close(run.get("y").unwrap().peak.time, enters, 1e-12);
            close(run.get("y").unwrap().peak.value, 0.05, 1e-12);
            between(&run, "y", enters, leaves).into_iter().for_each(|y| close(y, 0.05, 1e-13));
            between(&run, "contagion * x", enters, leaves).into_iter().for_each(|r| close(r, 1.0, 1e-10));
            between(&run, "x + y + z", 0.0, 40.0).into_iter().for_each(|all| close(all, 1.0, 1e-11));
        }
    }
}

#[test]
fn the_rigid_model_takes_the_rule_in_its_flow() {
    let run = run(&RIGID.replace("k * x * y", "(if y > 0.05 then 0 else 2) * x * y"), Options::default());
    close(event_times(&run)[0], scipy("ceiling", "enters"), 1e-8);
    close(event_times(&run)[1], scipy("ceiling", "leaves"), 1e-8);
}

#[test]
fn a_let_is_the_mean_of_its_two_sides_and_a_rule_sees_that_mean() {
    let text = format!("{CEILING}let squared = contagion^2\nstop when t > 7 and contagion > 1.5");
    let run = run(&text, until(40.0).times(vec![10.0]));
    close(run.get("squared").unwrap().values[0], 2.0 / x_on_ceiling(10.0), 1e-8);
    close(x_on_ceiling(run.end_time), 1.0 / 1.5, 1e-8);
}

#[test]
fn a_curved_level_is_kept_without_drift() {
    let text = CEILING.replace("y > cap", "meetings > 0.03") + "let meetings = x * y";
    for run in by_both_methods(&text, 40.0) {
        let [enters, leaves] = event_times(&run)[..] else { panic!("{:?}", event_times(&run)) };
        close(enters, scipy("curved_ceiling", "enters"), 1e-8);
        close(leaves, scipy("curved_ceiling", "leaves"), 1e-7);
        close(run.last("x").unwrap(), scipy("curved_ceiling", "x_40"), 1e-7);
        close(run.get("meetings").unwrap().peak.time, enters, 1e-12);
        between(&run, "meetings", enters, leaves).into_iter().for_each(|value| close(value, 0.03, 1e-14));
        between(&run, "x + y + z", 0.0, 40.0).into_iter().for_each(|all| close(all, 1.0, 1e-11));
    }
}

#[test]
fn a_moving_level_is_followed_until_it_is_too_fast() {
    // The level t² rises at the speed 2 t, which passes the state's greatest speed at t = 1.
    for run in by_both_methods("state x = 0.75\nx' = if x > t^2 then -1 else 2", 3.0) {
        close(event_times(&run)[0], 0.5, 1e-9);
        close(event_times(&run)[1], 1.0, 1e-9);
        close(run.last("x").unwrap(), 5.0, 1e-8);
    }
}

#[test]
fn a_stock_that_runs_out_stays_at_zero() {
    for text in [STOCK.to_owned(), STOCK.replace('>', ">=")] {
        for run in by_both_methods(&text, 60.0) {
            let ends = event_times(&run)[0];
            close(ends, values("sliding")["stock_runs_out"].as_f64().unwrap(), 1e-8);
            assert!(between(&run, "x", ends, 61.0).iter().all(|&x| x == 0.0));
        }
    }
}

#[test]
fn treatment_at_a_fixed_rate_ends_the_epidemic() {
    let text = "state S = 990\nstate I = 10\ninfect S -> I : 0.0004 * S * I
        flow I -> : 0.2 * I + (if I > 0 then 3 else 0)";
    for run in by_both_methods(text, 60.0) {
        close(event_times(&run)[0], scipy("treatment", "ends"), 1e-8);
        close(run.last("S").unwrap(), scipy("treatment", "S"), 1e-9);
        assert_eq!(run.last("I"), Some(0.0));
    }
}

#[test]
fn the_newborn_are_vaccinated_once_nobody_else_is_left() {
    for start in [0.0, 0.06] {
        let text =
            format!("state S = {start}\nstate V = 0\nflow -> S : 0.004\nflow S -> V : if S > 0 then 0.01 else 0");
        for run in by_both_methods(&text, 30.0) {
            assert!(between(&run, "S", start / 0.006 + 1e-9, 31.0).iter().all(|&left| left == 0.0));
            close(run.last("V").unwrap(), start + 0.12, 1e-10);
        }
    }
}

#[test]
fn a_short_spell_off_the_level_is_not_stepped_over() {
    // Births outrun vaccination while sin t > 40 / 41. Nothing moves in between, so the steps are long.
    let text = "state S = 0\nflow -> S : 0.006 + 0.0041 * sin(t)\nflow S -> : if S > 0 then 0.01 else 0";
    let half_spell = (40.0_f64 / 41.0).acos();
    for run in by_both_methods(text, 30.0) {
        close(run.get("S").unwrap().peak.value, 0.0082 * half_spell.sin() - 0.008 * half_spell, 1e-6);
        assert_eq!(event_times(&run).iter().filter(|&&t| t > 0.0).count(), 10);
    }
}

#[test]
fn many_levels_hold_at_once() {
    let group = |i| format!("state S{i} = {i}\nflow -> S{i} : 0.5\nflow S{i} -> V : if S{i} > 0 then 2 else 0\n");
    let run = run(&("state V = 0\n".to_owned() + &(1..=20).map(group).collect::<String>()), until(20.0));
    close(run.last("V").unwrap(), 210.0 + 20.0 * 0.5 * 20.0, 1e-10);
    assert_eq!(run.last("S20"), Some(0.0));
}

#[test]
fn a_move_or_a_switch_takes_the_states_off_a_level() {
    let text = "state x = 0\nstate arrivals = 0\nswitch raised on t > 6
        x' = if x > 1 + raised then -1 else 1\nmove -> x : 1 when t > 2\nmove x -> : 1 when t > 4
        move -> arrivals : 1 when x > 1 and t < 6";
    let run = run(text, Options::default().times(vec![1.5, 2.5, 3.5, 4.5, 5.5, 6.5, 8.0]));
    for (&x, expected) in run.series[0].values.iter().zip([1.0, 1.5, 1.0, 0.5, 1.0, 1.5, 2.0]) {
        close(x, expected, 1e-9);
    }
    assert_eq!(run.last("arrivals"), Some(2.0));
}

#[test]
fn a_level_that_pushes_away_holds_nothing() {
    let text = "state x = 1\nx' = if x > 0 then x else -1\nmove x -> : 5 when t > 1";
    close(run(text, until(3.0)).last("x").unwrap(), -2.0, 1e-9);
    assert_eq!(run(&text.replace("x else -1", "1 else 0"), until(3.0)).last("x"), Some(0.0));
}

#[test]
fn sliding_is_the_limit_of_a_steep_smooth_switch() {
    let mut random = seeded();
    let mut held = 0;
    for case in 0..16 {
        let mut draw = |low: f64, high: f64| random.random_range(low..high);
        let first = format!("y + {} * x * y - {} - {} * t", draw(0.0, 1.0), draw(0.02, 0.06), draw(0.0, 0.002));
        let second = format!("v + {} * y - {} * (1 + {} * sin(t))", draw(0.0, 0.2), draw(0.03, 0.06), draw(0.0, 0.5));
        let (k, m, coupling, cut) = (draw(1.8, 3.0), draw(1.8, 3.0), draw(0.0, 0.2), draw(0.6, 1.0));
        let model = |step: &dyn Fn(&str) -> String| {
            let (a, b) = (step(&first), step(&second));
            // One town each, or both towns by `or`.
            let closed = if case % 4 == 3 { ["a + b - a * b"; 2] } else { ["a", "b"] };
            format!(
                "state x = 0.999\nstate y = 0.001\nstate u = 0.998\nstate v = 0.002\nstate cost = 0
                let a = {a}\nlet b = {b}\ncost' = a + 2 * b
                infect x -> y : {k} * (1 - {cut} * ({})) * x * (y + {coupling} * v)\nflow y -> : y
                infect u -> v : {m} * (1 - {cut} * ({})) * u * (v + {coupling} * y)\nflow v -> : v",
                closed[0], closed[1]
            )
        };
        let sharp = run(&model(&|margin| format!("if {margin} > 0 then 1 else 0")), until(20.0));
        let smooth = model(&|margin| format!("(1 + tanh(({margin}) / 1e-7)) / 2"));
        let smooth = run(&smooth, until(20.0).rtol(1e-7).times(Vec::new()));
        ["x", "y", "u", "v", "cost"]
            .iter()
            .for_each(|name| close(sharp.last(name).unwrap(), smooth.last(name).unwrap(), 2e-4));
        held += usize::from(sharp.curve("a * (1 - a) * b * (1 - b)", &[]).unwrap().iter().any(|&both| both > 0.0));
    }
    assert!(held >= 8, "only {held} cases held both levels at once");
}

#[test]
fn a_fit_counts_the_cases_of_the_mix() {
    // On the ceiling as many fall ill each day as recover.
    let mut fitting = Fitting::default();
    fitting.free = vec!["cap".into()];
    fitting.t = vec![9.0, 10.0, 11.0, 12.0];
    fitting.observed = vec![Observed::new("y", vec![f64::NAN, 0.04, 0.04, 0.04], Counting::New)];
    close(Model::new(CEILING).unwrap().fit(&fitting).unwrap().params[0].1.value, 0.04, 1e-6);
}

#[test]
fn searches_and_sensitivity_see_the_level() {
    let model = Model::new(CEILING).unwrap();
    let search = Search::new("-cap", vec!["cap".into()], until(10.0).rtol(1e-5)).subject_to("peak(y) <= 0.07");
    close(model.minimise(&search).unwrap().params[0].1, 0.07, 1e-4);
    close(model.elasticities("cap", &["peak(y)".into()], &until(30.0)).unwrap()[0], 1.0, 1e-6);
}

#[test]
fn r0_is_taken_at_the_level_where_vaccination_stops() {
    let text = "state S = 1\nstate I = 0\ninfected I\ninfect S -> I : 5 * S * I\nflow I -> : I
        flow -> S : 0.01\nflow S -> : 0.01 * S + (if S > 0.3 then 0.05 else 0)";
    close(Model::new(text).unwrap().r0(&[]).unwrap().value, 1.5, 1e-9);
}

#[test]
fn the_filters_estimate_is_held_between_tests() {
    let mut filter = Filter::default();
    filter.spread = vec![("z".into(), 0.1)];
    filter.t = vec![8.0, 9.0];
    filter.measured = vec![Measured::new("z", 0.01, Readings::Tests(vec![0.1, 0.2]))];
    filter.times = Some(vec![12.0]);
    let estimates = Model::new(CEILING).unwrap().filter(&filter).unwrap().estimates;
    close(estimates[0].1.values[0], x_on_ceiling(12.0), 1e-6);
    close(estimates[1].1.values[0], 0.05, 1e-12);
}

#[test]
fn random_runs_keep_to_a_level_or_say_why_not() {
    let mean = |text: &str, method, population, formula: &str| {
        let mut chance = Chance::default();
        (chance.options, chance.runs, chance.method) = (until(12.0), 3, method);
        (chance.population, chance.measures) = (population, vec![formula.into()]);
        Model::new(text).unwrap().ensemble(&chance).map(|ensemble| ensemble.measures[0].1.mean)
    };
    let started = CEILING.replace("0.9999", "0.99").replace("1e-4", "0.01");
    close(mean(&started, Method::Exact, Some(1e4), "peak(y)").unwrap(), 0.0501, 1e-12);
    close(mean(&started, Method::Leap, Some(1e6), "peak(y)").unwrap(), 0.05, 0.04);
    close(mean(&started, Method::Noise, None, "peak(y)").unwrap(), 0.05, 0.01);

    let with_people = format!("{STOCK}\nstate y = 5\nflow y -> : y");
    for method in [Method::Exact, Method::Noise] {
        assert_eq!(mean(&with_people, method, None, "final(x)").unwrap(), 0.0);
    }
    let restocked = with_people.replace("x * (1 - x)", "0.1");
    starts_with(&mean(&restocked, Method::Exact, None, "final(x)").unwrap_err(), "2:16 held-in-random-run");
}
