//! Equations with indices, rewritten as flows that keep them.

use epilab_core::editing::with_flows;
use rand::RngExt;

use super::plain_equations::assert_same_run;
use super::*;

const HEAD: &str = "index i, j in child, adult, old
N[i] = [2, 5, 3]; C[i, j] = [12 5 1; 2 8 1.5; 1 3 3]; q = 0.04; g = 0.2; m[i] = [0.1, 0.02, 0.3]
S[i](0) = N[i]; I[i](0) = 0.01; R[i](0) = 0; D(0) = 0
force[i] = q sum(j, C[i, j] I[j] / N[j]); sat(x) = x / (1 + x); net[i] = force[i] S[i] - g I[i]
infected I
";

#[test]
fn the_flows_keep_their_indices_and_r0() {
    let text = format!("{HEAD}dS[i]/dt = -force[i] S[i]\nI[i]' = S[i] force[i] - (g + m[i]) I[i]\nR'[i] = g I[i]");
    let flows = "infect S[i] -> I[i] : S[i] * force[i]\nflow I[i] -> R[i] : g * I[i]\nflow I[i] -> : m[i] * I[i]\n";
    let rewritten = with_flows(&text, 50.0).unwrap();
    assert_eq!(rewritten, format!("{HEAD}{flows}"));
    let [before, after] = [text, rewritten].map(|text| Model::new(&text).unwrap().r0(&[]).unwrap().value);
    close(after, before, 1e-9);
}

#[test]
fn equations_that_flows_would_misstate_are_left_alone() {
    for equations in [
        "S[i]' = g S[i - 1] - g S[i]",
        "S[i]' = -g S[i]; R[j]' = g S[j]",
        "S[i]' = -g S[i]; S[old]' = 0; R[i]' = g S[i]",
        "S[i]' = -q; D' = q",
        "S[i]' = -force[i] S[i]; I[i]' = net[i]",
    ] {
        let text = format!("{HEAD}{equations}");
        assert!(Model::new(&text).is_ok(), "{equations}");
        assert_eq!(with_flows(&text, 3.0), None, "{equations}");
    }
}

#[test]
fn a_group_with_a_negative_member_keeps_its_equation() {
    let text = format!("{HEAD}mood[i] = [1, -1, 1]\nmood[i]' = -mood[i]\nI[i]' = -g I[i]");
    assert!(with_flows(&text, 3.0).unwrap().ends_with("mood[i]' = -mood[i]\nflow I[i] -> : g * I[i]"));
}

#[test]
fn random_equations_give_the_same_run_after_the_rewrite() {
    const FACTORS: [&str; 9] = [
        "g",
        "m[i]",
        "(g + m[i])",
        "force[i]",
        "sat(I[i])",
        "(I[i - 1] / N[i - 1] + I[i + 1])",
        "q sum(j, C[i, j] I[j])",
        "(if i == old then g else q)",
        "I[adult]",
    ];
    let mut random = seeded();
    let mut rewritten_count = 0;
    for _ in 0..40 {
        let mut rates = ["S[i]' = g N[i]", "I[i]' = q", "R[i]' = 0.1 m[i]", "# nobody"].map(str::to_owned);
        for _ in 0..random.random_range(1..5) {
            let from = random.random_range(0..3);
            let term = format!("{} * {}[i]", FACTORS[random.random_range(0..FACTORS.len())], ["S", "I", "R"][from]);
            rates[from] += &format!(" - {term}");
            rates[(from + random.random_range(1..4)) % 4] += &format!(" + {term}");
        }
        let text = format!("{HEAD}{}", rates.join("\n"));
        if let Some(rewritten) = with_flows(&text, 3.0) {
            assert!(!rewritten.contains('\''), "{rewritten}");
            assert_same_run(&text, &rewritten);
            rewritten_count += 1;
        }
    }
    assert!(rewritten_count >= 35, "{rewritten_count}");
}
