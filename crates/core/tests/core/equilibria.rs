//! Equilibria and phase planes, against closed forms.

use std::f64::consts::TAU;

use epilab_core::EquilibriumKind::*;
use epilab_core::{Equilibrium, Model, OtherStates};
use rand::RngExt;

use crate::{close, course, params, seeded, starts_with};

const SIR: &str = "state S = 990; state I = 10; state R = 0; flow I -> R : 0.1 * I; infect S -> I : ";

pub fn model(text: &str) -> Model {
    Model::new(&text.replace("; ", "\n")).unwrap_or_else(|error| panic!("{error}"))
}

#[track_caller]
pub fn equilibria<const COUNT: usize>(text: &str) -> [Equilibrium; COUNT] {
    model(text).equilibria(&[]).unwrap().try_into().unwrap_or_else(|all| panic!("{text} has {all:#?}"))
}

fn value(found: &Equilibrium, name: &str) -> f64 {
    found.state.iter().find(|state| state.0 == name).unwrap().1
}

#[track_caller]
pub fn is_at(found: &Equilibrium, states: &[f64], stable: bool) {
    assert_eq!((found.state.len(), found.stable), (states.len(), stable), "{found:?}");
    found.state.iter().zip(states).for_each(|(ours, &expected)| close(ours.1, expected, 1e-7));
}

#[test]
fn measles_rings_with_scipys_period_in_shares_and_in_millions() {
    for size in [1.0, 6e7] {
        let [endemic, healthy] = equilibria(&format!(
            "param N = {size}; param mu = 1/70; state S = 0.5 * N; state I = 1e-6 * N
             S' = mu * N - 520 * S * I / N - mu * S; I' = 520 * S * I / N - (52 + mu) * I"
        ));
        is_at(&endemic, &[0.10002747253 * size, 0.00024717729401 * size], true);
        close(endemic.eigenvalues[0].0, -0.071408953584, 1e-9);
        close(endemic.eigenvalues[0].1, 2.5846490991, 1e-9);
        close(endemic.period.unwrap(), 2.4309626051, 1e-9);
        is_at(&healthy, &[size, 0.0], false);
        assert_eq!((endemic.kind, healthy.kind), (Spiral, Saddle));
    }
}

#[test]
fn a_fishery_has_two_equilibria_then_one_then_none() {
    let fishery = |quota: f64| format!("state x = 1; x' = x * (1 - x) - {quota}");
    let [low, high] = equilibria(&fishery(0.21));
    is_at(&low, &[0.3], false);
    is_at(&high, &[0.7], true);
    close(low.eigenvalues[0].0, 0.4, 1e-12);
    let [fold] = equilibria(&fishery(0.25));
    is_at(&fold, &[0.5], false);
    assert_eq!((fold.kind, fold.eigenvalues), (Degenerate, vec![(0.0, 0.0)]));
    let [_, _] = equilibria(&fishery(0.249_999));
    let [] = equilibria(&fishery(0.250_001));
}

#[test]
fn a_conserved_total_is_the_models_own_and_has_no_eigenvalue() {
    for form in
        ["infect S -> I : b * S * I; flow I -> S : 0.2 * I", "S' = 0.2 * I - b * S * I; I' = b * S * I - 0.2 * I"]
    {
        let [endemic, healthy] = equilibria(&format!("param b = 0.005; state S = 90; state I = 10; {form}"));
        is_at(&endemic, &[40.0, 60.0], true);
        is_at(&healthy, &[100.0, 0.0], false);
        assert_eq!(endemic.eigenvalues.len(), 1);
        close(endemic.eigenvalues[0].0, -0.3, 1e-9);
    }
}

#[test]
fn at_the_threshold_itself_the_disease_dies_out() {
    let [healthy] = equilibria("state S = 90; state I = 10; infect S -> I : 0.002 * S * I; flow I -> S : 0.2 * I");
    is_at(&healthy, &[100.0, 0.0], true);
    let [flat] = equilibria("state x = 1; x' = -x^3");
    is_at(&flat, &[0.0], true);
}

#[test]
fn negative_people_are_left_out_but_negative_roots_are_not() {
    let [_] = equilibria("state S = 0.9; state I = 0.1; infect S -> I : 0.5 * S * I; flow I -> S : I");
    let [low, middle, high] = equilibria("state x = 0.1; x' = x * (x + 300) * (2 - x)");
    is_at(&low, &[-300.0], true);
    is_at(&middle, &[0.0], false);
    is_at(&high, &[2.0], true);
}

#[test]
fn a_count_of_cases_may_grow_at_an_equilibrium() {
    let [endemic, _] = equilibria(
        "state S = 0.9; state I = 0.1; state C = 0; infect S -> I : 2 * S * I; flow I -> S : I; flow -> C : 2 * S * I",
    );
    is_at(&endemic, &[0.5, 0.5], true);
    let [] = equilibria("state x = 0; x' = 1");
    let [] = equilibria("state x = 0; state v = 1; x' = v; v' = 0");
    let [] = equilibria("state x = 0; x' = exp(-x)");
}

#[test]
fn a_line_of_rest_points_is_stable_below_the_threshold() {
    for incidence in ["0.0002 * S * I", "0.2 * S * I / (S + I + R)"] {
        let [after, before] = equilibria(&format!("{SIR}{incidence}"));
        is_at(&before, &[1000.0, 0.0, 0.0], false);
        assert_eq!((after.kind, after.dimension, after.stable), (Line, 1, true));
        // The stable one is where the epidemic ends: S = S₀ exp(−R0 R / N).
        close(value(&after, "S"), 990.0 * (-0.002 * value(&after, "R")).exp(), 1e-6);
        for (found, ends) in [(after, [0.0, 500.0]), (before, [500.0, 1000.0])] {
            let along = &found.line.unwrap()[0].1;
            let ours = [along.iter().copied().fold(f64::MAX, f64::min), along.iter().copied().fold(0.0, f64::max)];
            assert!((ours[0] - ends[0]).abs() + (ours[1] - ends[1]).abs() < 1e-4, "{ours:?}");
        }
    }
}

#[test]
fn predators_and_prey_circle_a_centre() {
    let [origin, centre] = equilibria("state x = 3; state y = 1; x' = 2 * x - 0.5 * x * y; y' = 0.1 * x * y - 0.7 * y");
    is_at(&origin, &[0.0, 0.0], false);
    is_at(&centre, &[7.0, 4.0], false);
    assert_eq!((origin.kind, centre.kind, centre.eigenvalues[0].0), (Saddle, Centre, 0.0));
    close(centre.period.unwrap(), TAU / 1.4_f64.sqrt(), 1e-9);
}

#[test]
fn scarce_treatment_keeps_a_disease_below_the_threshold() {
    // Endemic states solve 2.4 (1 − I)(1 + 20 I) = 3 + 20 I, which is 48 I² − 25.6 I + 0.6 = 0.
    let [high, low, healthy] = equilibria(
        "state S = 1 - 1e-6; state I = 1e-6; infect S -> I : 2.4 * S * I; flow I -> S : I + 2 * I / (1 + 20 * I)",
    );
    let root = |sign: f64| (25.6 + sign * (25.6_f64.powi(2) - 4.0 * 48.0 * 0.6).sqrt()) / 96.0;
    is_at(&high, &[1.0 - root(1.0), root(1.0)], true);
    is_at(&low, &[1.0 - root(-1.0), root(-1.0)], false);
    is_at(&healthy, &[1.0, 0.0], true);
}

#[test]
fn a_level_that_holds_the_states_is_an_equilibrium() {
    let [empty, _, _] = equilibria("state x = 1; x' = x * (1 - x) - (if x > 0 then 0.21 else 0)");
    is_at(&empty, &[0.0], true);
    let [held, _] = equilibria(
        "state S = 0.99; state I = 0.01; infect S -> I : (if I > 0.05 then 0.5 else 2) * S * I; flow I -> S : I",
    );
    is_at(&held, &[0.95, 0.05], true);
    assert_eq!((empty.kind, held.kind), (Level, Level));
}

#[test]
fn an_empty_world_is_judged_by_runs() {
    for (births, stable) in [(0.003, false), (0.0005, true)] {
        let [empty] = equilibria(&format!(
            "{SIR}0.5 * S * I / N; let N = S + I + R; flow -> S : {births} * N
             flow S -> : 0.001 * S; flow I -> : 0.001 * I; flow R -> : 0.001 * R"
        ));
        is_at(&empty, &[0.0; 3], stable);
    }
}

#[test]
fn a_long_chain_of_stages_has_its_endemic_state_and_no_false_ringing() {
    let chain = |force: f64| {
        let stages = (1..=30).map(|i| format!("state R{i} = 0; flow R{i} -> R{} : 0.3 * R{i}; ", i + 1));
        let stages = stages.collect::<String>().replace("R31", "S");
        format!("state S = 999; state I = 1; {stages}infect S -> I : {force} * S * I; flow I -> R1 : 0.2 * I")
    };
    let [healthy] = equilibria(&chain(1e-4));
    assert!(healthy.stable && healthy.period.is_none());
    let [endemic, _] = equilibria(&chain(1e-3));
    close(value(&endemic, "I"), 800.0 / 21.0, 1e-9);
}

#[test]
fn random_seirs_models_with_births_have_the_textbooks_equilibria() {
    let seirs = model(
        "param b = 1; param s = 1; param g = 1; param w = 1; param m = 1; param size = 1; param first = 0
         state S = size * (1 - first); state E = 0; state I = size * first; state R = 0; state dead = 0
         let N = S + E + I + R; infected E, I; infect S -> E : b * S * I / N; flow E -> I : s * E; flow I -> R : g * I
         flow R -> S : w * R; flow -> S : m * N; flow S -> dead : m * S; flow E -> dead : m * E
         flow I -> dead : m * I; flow R -> dead : m * R",
    );
    let mut random = seeded();
    for _ in 0..40 {
        let [r0, s, g, w, m, size, first] =
            [-0.5..1.3, -1.0..1.0, -1.0..1.0, -6.0..-1.0, -5.0..-2.0, 0.0..9.0, -9.0..-1.0]
                .map(|powers| 10_f64.powf(random.random_range(powers)));
        let b = r0 * (g + m) * (s + m) / s;
        let values = params(&[("b", b), ("s", s), ("g", g), ("w", w), ("m", m), ("size", size), ("first", first)]);
        let found = seirs.equilibria(&values).unwrap();
        assert_eq!(found.len(), if r0 > 1.0 { 2 } else { 1 }, "{values:?}: {found:?}");
        let healthy = found.last().unwrap();
        is_at(healthy, &[size, 0.0, 0.0, 0.0], r0 < 1.0);
        let growth = ((s - g).powi(2) + 4.0 * s * b).sqrt() / 2.0 - (s + g) / 2.0 - m;
        close(healthy.eigenvalues[0].0, growth.max(-w - m), 1e-7);
        if r0 > 1.0 {
            let ill = size * (1.0 - 1.0 / r0) / (1.0 + (g + m) / s + g / (w + m));
            is_at(&found[0], &[size / r0, ill * (g + m) / s, ill, ill * g / (w + m)], true);
        }
    }
}

#[test]
fn every_root_of_a_random_polynomial_is_found() {
    let mut random = seeded();
    for _ in 0..40 {
        let size = 10_f64.powf(random.random_range(-6.0..9.0));
        let mut roots = [(); 5].map(|()| size * random.random_range(-3.0..3.0));
        roots.sort_by(f64::total_cmp);
        let factors = roots.map(|root| format!("({} - x / {size:e})", root / size)).join(" * ");
        let found: [_; 5] = equilibria(&format!("state x = {size:e}; x' = {size:e} * {factors}"));
        found.iter().zip(roots).enumerate().for_each(|(i, (ours, root))| is_at(ours, &[root], i % 2 == 0));
    }
}

#[test]
fn the_courses_models_rest_at_their_equilibria() {
    for name in
        ["rigid", "soft", "hospitals", "crowded-prey", "two-strains", "swirs", "covid", "host-vector", "sirs-births"]
    {
        let model = Model::new(&course(name)).unwrap();
        let found = model.equilibria(&[]).unwrap();
        assert!(
            (1..=6).contains(&found.len()) && found.iter().any(|one| one.stable || one.kind == Centre),
            "{name}: {found:?}"
        );
        for one in found {
            let states: Vec<_> = one.state.iter().map(|(name, value)| (name.clone(), vec![*value])).collect();
            let size: f64 = one.state.iter().map(|state| state.1.abs()).sum();
            let rates = model.tabulate(&[], &states).unwrap().rates;
            assert!(rates.iter().all(|rate| rate.1[0].abs() <= 1e-10 * size), "{name}: {one:?}");
        }
    }
}

#[test]
fn what_has_no_equilibria_of_its_own_is_refused() {
    let refusal = |more: &str| model(&format!("{SIR}{more}")).equilibria(&[]).unwrap_err();
    starts_with(&refusal("(2 + sin(t)) * S * I"), "not-autonomous what=time");
    starts_with(&refusal("(if shut then 0 else 1) * S * I; switch shut on I > 20"), "not-autonomous what=switch");
    starts_with(&refusal("S * I; move S -> R : S / 2 when I > 20"), "not-autonomous what=move");
    let many: String = (0..100).map(|i| format!("; state x{i} = 0")).collect();
    starts_with(&refusal(&format!("S * I{many}")), "too-many what=states limit=100");
}

#[test]
fn a_plane_takes_the_third_state_from_the_total() {
    let sirs = model(&format!("{SIR}0.0002 * S * I; flow R -> S : 0.01 * R"));
    let plane = sirs.plane(["S", "I"], &[]).unwrap();
    assert_eq!(plane.others(), OtherStates::FromTotals);
    let lines = plane.nullclines([[0.0, 1100.0], [0.0, 300.0]]).unwrap().unwrap();
    let [still_s, still_i] = lines.map(|[s, i]| s.into_iter().zip(i).filter(|p| !p.0.is_nan()).collect::<Vec<_>>());
    assert!(still_s.len() > 60 && still_s.iter().all(|(s, i)| (i - (1000.0 - s) / (1.0 + 0.02 * s)).abs() < 1e-4));
    let (upright, level): (Vec<_>, Vec<_>) = still_i.into_iter().partition(|&(_, i): &(f64, f64)| i.abs() > 1e-4);
    assert!(level.len() > 50 && upright.len() > 50 && upright.iter().all(|(s, _)| (s - 500.0).abs() < 1e-4));

    close(plane.path([200.0, 100.0], 5000.0).unwrap().last("I").unwrap(), 500.0 / 11.0, 1e-5);
    starts_with(&plane.path([900.0, 200.0], 1.0).unwrap_err(), "beyond-total name=R");
    let seir = Model::new(&course("seir")).unwrap();
    assert_eq!(seir.plane(["S", "I"], &[]).unwrap().others(), OtherStates::Free);
}
