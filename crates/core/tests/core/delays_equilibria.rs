//! Equilibria of models with delays, against closed forms and SciPy's roots of their characteristic equations.

use std::f64::consts::{FRAC_PI_2, TAU};

use epilab_core::EquilibriumKind::*;
use epilab_core::{BifurcationKind, Equilibrium, Stability};
use rand::RngExt;

use crate::equilibria::{equilibria, is_at, model};
use crate::{close, params, run, seeded, starts_with, until};

const HUTCHINSON: &str = "r = 1; tau = 1; state x = 0.5; x' = r * x * (1 - x(t - tau))";
const SIR: &str = "b = 0.5; tau = 10; state S = 990; state I = 10; state R = 0
    infect S -> I : b * S * I / 1000; flow I -> R : 0.2 * I";
const WANING: &str = "flow R -> S : if t > tau then 0.2 * I(t - tau) else 0";

#[track_caller]
fn has_roots(found: &Equilibrium, expected: &[(f64, f64)]) {
    let upper: Vec<_> = found.eigenvalues.iter().filter(|root| root.1 >= 0.0).collect();
    assert!(upper.len() >= expected.len(), "{found:?}");
    for (ours, root) in upper.into_iter().zip(expected) {
        assert!((ours.0 - root.0).hypot(ours.1 - root.1) < 1e-7 * root.0.hypot(root.1), "{ours:?} for {root:?}");
    }
}

#[test]
fn a_delayed_decay_has_the_branches_of_lamberts_function() {
    // W_k(−a τ) / τ, from scipy.special.lambertw.
    for rate in ["-x(t - 1)", "-early(t - 0.6); let early = x(t - 0.4)", "if t < 1 then 3 else -x(t - 1)"] {
        let [rest] = equilibria(&format!("state x = 1; x' = {rate}"));
        has_roots(&rest, &[(-0.3181315052, 1.3372357014), (-2.0622777296, 7.5886311785)]);
        assert_eq!((rest.stable, rest.kind), (true, Spiral));
    }
    let [slow] = equilibria("state x = 1; x' = -0.1 * x(t - 2)");
    has_roots(&slow, &[(-0.1295855509, 0.0), (-1.2713206789, 0.0), (-1.8611602425, 3.6936151053)]);
    assert_eq!((slow.stable, slow.kind, slow.period), (true, Node, None));
    let [wild] = equilibria("state x = 1; x' = -3 * x(t - 10)");
    has_roots(&wild, &[(0.2229538449, 0.2333430008), (0.1306696086, 0.8015579668), (0.0747290404, 1.4189782314)]);
    // A pair crosses the axis at each a τ = π / 2 + 2 π k.
    assert_eq!(wild.eigenvalues.iter().filter(|root| root.0 > 0.0).count(), 10);
}

#[test]
fn hutchinsons_equation_loses_its_stability_at_half_pi() {
    let hutchinson = model(HUTCHINSON);
    let (below, above) = (FRAC_PI_2 - 1e-4, FRAC_PI_2 + 1e-4);
    for (r, product) in [(1.0, 1e-4), (1.0, below), (1.0, above), (1e-4, below), (1e4, above), (2.0, 100.0)] {
        let found = hutchinson.equilibria(&params(&[("r", r), ("tau", product / r)])).unwrap();
        is_at(&found[0], &[0.0], false);
        is_at(&found[1], &[1.0], product < FRAC_PI_2);
    }
    for (param, period) in [("tau", TAU), ("r", 4.0)] {
        let diagram = hutchinson.branches(param, [0.0, 5.0], &[]).unwrap();
        let [onset] = &diagram.bifurcations[..] else { panic!("{diagram:?}") };
        assert_eq!(onset.kind, BifurcationKind::Hopf);
        close(onset.value, FRAC_PI_2, 1e-7);
        close(onset.period.unwrap(), period, 1e-7);
        let stable = diagram.branches.iter().filter(|branch| branch.stability == Stability::Stable);
        close(stable.flat_map(|branch| branch.values.clone()).fold(0.0, f64::max), FRAC_PI_2, 1e-7);
    }
}

#[test]
fn stability_agrees_with_hayes_for_any_present_and_delayed_rates() {
    let linear = model("a = 1; b = 1; tau = 1; state x = 1; x' = a * x + b * x(t - tau)");
    let mut random = seeded();
    for _ in 0..20 {
        let [a, b, tau]: [f64; 3] = [-5.0..2.0, -6.0..3.0, 0.01..4.0].map(|range| random.random_range(range));
        let stable = a + b < 0.0 && (b >= a || tau < (-a / b).acos() / (b * b - a * a).sqrt());
        let found = linear.equilibria(&params(&[("a", a), ("b", b), ("tau", tau)])).unwrap();
        assert_eq!((found.len(), found[0].stable), (1, stable), "{a} {b} {tau}");
    }
}

#[test]
fn a_fixed_time_of_immunity_keeps_the_people_who_are_in_it() {
    // R = γ τ I, and λ² + β I λ + β γ I (1 − e^(−λτ)) = 0, with the roots from scipy.optimize.fsolve.
    let text = format!("{SIR}; {WANING}");
    let [endemic, healthy] = equilibria(&text);
    is_at(&endemic, &[400.0, 200.0, 400.0], true);
    has_roots(&endemic, &[(-0.10274336075, 0.26234585555)]);
    is_at(&healthy, &[1000.0, 0.0, 0.0], false);
    let [waves, _] = equilibria(&text.replace("tau = 10", "tau = 60"));
    is_at(&waves, &[400.0, 600.0 / 13.0, 7200.0 / 13.0], false);
    has_roots(&waves, &[(0.00756294079, 0.07450175582)]);
    close(model(&text).branches("tau", [0.0, 100.0], &[]).unwrap().bifurcations[0].value, 31.1286942, 1e-7);
}

#[test]
fn the_time_before_the_start_decides_which_rest_point_is_reached() {
    // With no `if`, the γ τ I(0) = 20 who recovered before the start come back too.
    let text = format!("{SIR}; flow R -> S : 0.2 * I(t - tau)");
    let [endemic] = equilibria(&text);
    is_at(&endemic, &[400.0, 620.0 / 3.0, 1180.0 / 3.0], true);
    close(run(&text, until(400.0)).last("I").unwrap(), 620.0 / 3.0, 1e-6);
    let hidden = model(&format!("{SIR}; let back = 0.2 * I(t - tau); flow R -> S : if t > tau then back else 0"));
    assert!(hidden.equilibria(&[]).unwrap_err().to_string().ends_with("cannot-delay what=family"));
}

#[test]
fn a_line_of_rest_points_has_the_point_where_the_delayed_run_ends() {
    let [after, before] = equilibria(&SIR.replace("S * I /", "S * I(t - tau) /"));
    assert_eq!([(after.kind, after.stable), (before.kind, before.stable)], [(Line, true), (Line, false)]);
    // ln(S₀ / S) = β ∫ I(t − τ) dt, which takes in τ I(0) from before the start.
    let left = after.state[0].1;
    close((990.0 / left).ln(), 0.0005 * (100.0 + (1000.0 - left) / 0.2), 1e-5);
}

#[test]
fn a_line_without_end_is_not_refused_for_its_far_points() {
    let [after, before] = equilibria(
        "S(0) = 0.99; I(0) = 0.01; R(0) = 0; let ill = if t > 5 then 0.5 S(t - 5) I(t - 5) else 0
         S' = -0.5 S I; I' = ill - 0.2 I; R' = 0.2 I",
    );
    assert!(after.stable && !before.stable);
    let left = after.state[0].1;
    close((0.99 / left).ln(), 2.5 * (1.0 - left), 1e-5);
}

#[test]
fn a_delay_that_no_rate_reads_changes_nothing() {
    let [endemic, _] = equilibria(
        "state S = 0.9; state I = 0.1; state C = 0; infect S -> I : 2 * S * I; flow I -> S : I
         flow -> C : 2 * S * I; let daily = C - C(t - 1)",
    );
    is_at(&endemic, &[0.5, 0.5], true);
    assert_eq!(endemic.eigenvalues.len(), 1);
}

#[test]
fn what_cannot_be_judged_is_never_called_stable() {
    let refusal = |text: &str| model(text).equilibria(&[]).unwrap_err();
    assert!(refusal(&HUTCHINSON.replace("tau = 1", "tau = 1000")).to_string().ends_with("cannot-delay what=long"));
    starts_with(&refusal("index i in 1 .. 31; state x[i] = 1; x[i]' = -x[i](t - 1)"), "too-many what=delays limit=30");
    starts_with(&refusal("state x = 1; x' = sin(t) - x(t - 1)"), "not-autonomous what=time");
    let [flat] = equilibria("state x = 1; x' = -x(t - 1)^3");
    let held = "c = 2; state x = 1; x' = (if x > 0 then -c else c) - 0.1 * x(t - 1)";
    let found = model(held).equilibria(&[]).unwrap();
    assert_eq!([flat.kind, found.iter().find(|one| one.state[0].1 == 0.0).unwrap().kind], [Undecided; 2]);
    assert!(model(held).branches("c", [1.0, 3.0], &[]).unwrap_err().to_string().ends_with("what=level"));
}
