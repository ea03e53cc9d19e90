//! The equilibria of textbook models, against closed forms and SciPy.

use epilab_core::EquilibriumKind::*;

use crate::close;
use crate::equilibria::{equilibria, is_at};

#[test]
fn an_seir_of_ten_million_people_has_its_few_ill() {
    let [endemic, healthy] = equilibria(
        "N = 1e7; m = 1/27375; S(0) = N - 1; E(0) = 0; I(0) = 1; R(0) = 0; S' = m N - 1.2 S I / N - m S
         E' = 1.2 S I / N - (0.125 + m) E; I' = 0.125 E - (0.2 + m) I; R' = 0.2 I - m R",
    );
    let m = 1.0 / 27375.0;
    let r0 = 1.2 * 0.125 / ((0.125 + m) * (0.2 + m));
    let ill = 1e7 * m * (r0 - 1.0) / 1.2;
    is_at(&endemic, &[1e7 / r0, ill * (0.2 + m) / 0.125, ill, 0.2 * ill / m], true);
    is_at(&healthy, &[1e7, 0.0, 0.0, 0.0], false);
}

#[test]
fn a_leaky_vaccine_gives_a_backward_bifurcation() {
    let [healthy, low, high] = equilibria(
        "state S = 0.99; state I = 0.01; state V = 0; infect S -> I : 1.2 S I; infect V -> I : 0.24 V I
         flow I -> S : 0.301 I; flow S -> V : 0.05 S; flow V -> S : 0.002 V",
    );
    is_at(&healthy, &[1.0 / 26.0, 0.0, 25.0 / 26.0], true);
    // 1.2 S + 0.24 V = 0.301 and 0.05 S = (0.24 I + 0.002) V leave 0.288 I² − 0.20136 I + 0.001252 = 0.
    for (found, sign) in [(low, -1.0), (high, 1.0)] {
        let ill = (0.20136 + sign * (0.20136_f64.powi(2) - 4.0 * 0.288 * 0.001252).sqrt()) / 0.576;
        let vaccinated = (0.899 - 1.2 * ill) / 0.96;
        is_at(&found, &[1.0 - ill - vaccinated, ill, vaccinated], sign > 0.0);
    }
}

#[test]
fn an_allee_threshold_is_found_far_below_the_capacity() {
    let found: [_; 3] = equilibria("x(0) = 1e6; x' = 0.1 x (x / 2 - 1) (1 - x / 1e9)");
    found.iter().zip([0.0, 2.0, 1e9]).for_each(|(one, x)| is_at(one, &[x], x != 2.0));
    let [_, fold, _] = equilibria("x(0) = 1e6; x' = x (x - 20)^2 (1 - x / 1e6)");
    close(fold.state[0].1, 20.0, 1e-4);
}

#[test]
fn the_spruce_budworm_has_a_refuge_and_an_outbreak() {
    let found: [_; 4] = equilibria("x(0) = 0.1; x' = 0.5 x (1 - x / 10) - x^2 / (1 + x^2)");
    let roots = [0.0, 4.0 - 11_f64.sqrt(), 2.0, 4.0 + 11_f64.sqrt()];
    (0..4).for_each(|i| is_at(&found[i], &[roots[i]], i % 2 == 1));
}

#[test]
fn the_strain_with_the_greater_r0_excludes_the_other() {
    let [second, first, healthy] = equilibria(
        "S(0) = 0.98; A(0) = 0.01; B(0) = 0.01; infected A, B
         S' = 0.02 - 0.5 S A - 0.9 S B - 0.02 S; A' = 0.5 S A - 0.2 A; B' = 0.9 S B - 0.3 B",
    );
    is_at(&second, &[1.0 / 3.0, 0.0, 0.4 / 9.0], true);
    is_at(&first, &[0.4, 0.06, 0.0], false);
    is_at(&healthy, &[1.0, 0.0, 0.0], false);
}

#[test]
fn lorenzs_equations_have_one_equilibrium_at_their_pitchfork_and_three_beyond_it() {
    let lorenz =
        |r: f64| format!("x(0) = 1; y(0) = 1; z(0) = 1; x' = 10 (y - x); y' = x ({r} - z) - y; z' = x y - 8 z / 3");
    let [origin] = equilibria(&lorenz(1.0));
    is_at(&origin, &[0.0; 3], true);
    assert_eq!(origin.kind, Degenerate);
    for r in [24.7, 24.8] {
        let [left, origin, right] = equilibria(&lorenz(r));
        let x = (8.0 / 3.0 * (r - 1.0)).sqrt();
        is_at(&left, &[-x, -x, r - 1.0], r < 470.0 / 19.0);
        is_at(&origin, &[0.0; 3], false);
        is_at(&right, &[x, x, r - 1.0], r < 470.0 / 19.0);
    }
}

#[test]
fn three_ages_that_lose_their_immunity_have_scipys_endemic_state() {
    let [endemic, healthy] = equilibria(
        "index i, j in child, adult, old; param N[i] = [2000, 5500, 2500]
         param C[i, j] = [[12, 5, 1], [2, 8, 1.5], [1, 3, 3]]
         state S[i] = N[i] - I[i]; state I[i] = 0; state I[adult] = 1; state R[i] = 0
         infect S[i] -> I[i] : 0.04 * S[i] * sum(j, C[i, j] * I[j] / N[j])
         flow I[i] -> R[i] : 0.2 * I[i]; flow R[i] -> S[i] : 0.01 * R[i]",
    );
    assert!(endemic.stable && !healthy.stable);
    let ill = [66.66329241769, 148.83697007094, 50.43936637762];
    endemic.state[3..6].iter().zip(ill).for_each(|(ours, expected)| close(ours.1, expected, 1e-9));
}

#[test]
fn treatment_that_runs_out_gives_two_endemic_states() {
    let [high, low, healthy] = equilibria(
        "state S = 900; state I = 1; flow -> S : 10; flow S -> : 0.01 S; infect S -> I : 0.0005 S I
         flow I -> : 0.1 I + (if I < 2 then 0.5 I else 1)",
    );
    // Past the capacity, I² − 70 I + 200 = 0.
    for (found, sign) in [(low, -1.0), (high, 1.0)] {
        let ill = 35.0 + sign * 1025_f64.sqrt();
        is_at(&found, &[10.0 / (0.01 + 0.0005 * ill), ill], sign > 0.0);
    }
    is_at(&healthy, &[1000.0, 0.0], true);
}
