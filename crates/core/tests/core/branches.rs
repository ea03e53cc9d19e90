//! Bifurcation diagrams, against closed forms.

use std::f64::consts::TAU;

use epilab_core::BifurcationKind::{self, *};
use epilab_core::Branches;
use epilab_core::Stability::*;

use crate::close;
use crate::equilibria::model;

/// The diagram over `p`, which must have just these bifurcations.
#[track_caller]
fn diagram(text: &str, range: [f64; 2], expected: &[(BifurcationKind, f64)]) -> Branches {
    let found = model(&format!("param p = 0.1; {text}")).branches("p", range, &[]).unwrap();
    let ours: Vec<_> = found.bifurcations.iter().map(|point| (point.kind, point.value)).collect();
    let agree = ours.iter().zip(expected).all(|(a, b)| a.0 == b.0 && (a.1 - b.1).abs() < 1e-7 * (range[1] - range[0]));
    assert!(agree && ours.len() == expected.len(), "{ours:?}");
    found
}

#[test]
fn the_fisherys_branch_turns_at_the_best_quota() {
    for (quota, count) in [("p", 2), ("(if x > 0 then p else 0)", 3)] {
        let found = diagram(&format!("state x = 1; x' = x * (1 - x) - {quota}"), [0.0, 0.35], &[(Fold, 0.25)]);
        assert_eq!(found.branches.len(), count);
        for branch in found.branches {
            let stock = &branch.states[0].1;
            let middle = stock[stock.len() / 2];
            assert_eq!(branch.stability, if middle > 0.5 || middle == 0.0 { Stable } else { Unstable });
            assert!(middle == 0.0 || stock.iter().zip(&branch.values).all(|(x, p)| (x * (1.0 - x) - p).abs() < 1e-9));
        }
    }
}

#[test]
fn scarce_treatment_bends_the_endemic_branch_backward() {
    // With u = 1 + 20 I, R0 = 20 (u + 2) / (3 u (21 − u)), which is least where u² + 4 u = 42.
    let u = 46_f64.sqrt() - 2.0;
    let expected = [(Fold, 20.0 * (u + 2.0) / (3.0 * u * (21.0 - u))), (Exchange, 1.0)];
    diagram("state y = 0.01; y' = 3 * p * y * (1 - y) - y - 2 * y / (1 + 20 * y)", [0.3, 1.5], &expected);
    let flows =
        "state S = 999000; state I = 1000; infect S -> I : 3e-6 * p * S * I; flow I -> S : I + 2 * I / (1 + 2e-5 * I)";
    assert_eq!(diagram(flows, [0.0, 1.5], &expected).branches.len(), 4);
}

#[test]
fn a_hard_limit_on_treatment_is_followed_round_its_corner() {
    // Above the limit, p I (1 − I) = I + 0.1, whose two roots meet where (p − 1)² = 0.4 p.
    let text = "state S = 0.99; state I = 0.01; infect S -> I : p * S * I; flow I -> S : I + min(2 * I, 0.1)";
    diagram(text, [0.0, 4.0], &[(Fold, 1.2 + 0.44_f64.sqrt()), (Exchange, 3.0), (Fold, 3.0 / 0.95)]);
}

#[test]
fn measles_becomes_endemic_where_r0_passes_one() {
    let text = "state S = 0.5; state I = 1e-6; infect S -> I : p * S * I; flow I -> : 52 * I
                flow -> S : 1 / 70; flow S -> : S / 70";
    let found = diagram(text, [0.0, 1000.0], &[(Exchange, 52.0)]);
    assert_eq!(found.branches.len(), 3);
    close(found.extents[1].1[1], (1.0 - 0.052) / 70.0 / 52.0, 1e-6);
}

#[test]
fn enriching_the_prey_sets_off_oscillations() {
    // The predators rest at x = 1, and oscillations begin when that is the top of the prey's nullcline, (p − 1) / 2.
    let text =
        "state x = 1; state y = 0.5; flow -> x : x * (1 - x / p); flow x -> y : x * y / (1 + x); flow y -> : y / 2";
    let found = diagram(text, [0.2, 5.0], &[(Exchange, 1.0), (Hopf, 3.0)]);
    close(found.bifurcations[1].period.unwrap(), TAU * 6_f64.sqrt(), 1e-6);
}

#[test]
fn loops_centres_and_lines_are_told_apart() {
    let ring = diagram("state x = 1; x' = 1 - x^2 - p^2", [-2.0, 2.0], &[(Fold, -1.0), (Fold, 1.0)]);
    assert!(ring.branches.len() <= 3);
    let predators = diagram("state x = 3; state y = 1; x' = p * x - x * y; y' = x * y - y", [0.0, 2.0], &[]);
    assert!(predators.branches.iter().any(|branch| branch.stability == Neutral));
    let sir = diagram("state S = 0.9; state I = 0.1; infect S -> I : p * S * I; flow I -> : I", [0.0, 3.0], &[]);
    assert!(sir.has_lines && sir.branches.is_empty());
}

#[test]
fn a_pitchfork_is_told_from_an_exchange() {
    for range in [[-1.0, 2.0], [-1.0, 1.0], [-5.0, 0.5]] {
        for (term, kind) in [("- x^3", Pitchfork), ("+ x^3", Pitchfork), ("- x^2", Exchange)] {
            diagram(&format!("state x = 1; x' = p * x {term}"), range, &[(kind, 0.0)]);
        }
    }
    // The toggle switch rests at u = v = 1 for p = 2, where each gene's slope in the other is −1.
    let toggle = "state u = 1; state v = 1.2; u' = p / (1 + v^2) - u; v' = p / (1 + u^2) - v";
    for high in [3.0, 6.0, 10.0] {
        diagram(toggle, [0.0, high], &[(Pitchfork, 2.0)]);
    }
}
