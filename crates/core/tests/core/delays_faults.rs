//! What is said when a delay takes a state below zero, or makes a run fail.

use epilab_core::editing::with_flows;

use crate::equilibria::model;
use crate::{fault, until};

const START: &str = "b = 0.5; tau = 5; S(0) = 0.99; E(0) = 0; I(0) = 0.01; let cases = b * S * I";

fn latent(ending: &str) -> String {
    format!("{START}; S' = -cases; E' = cases - ({ending}); I' = ({ending}) - 0.2 * I")
}

#[test]
fn an_overdrawn_flow_says_whether_it_lacks_its_wait() {
    for (ending, what) in [
        ("b * S(t - tau) * I(t - tau)", "start"),
        ("cases(t - tau)", "start"),
        ("if t > tau then 1.1 * cases(t - tau) else 0", "delay"),
        ("0.01", "flow"),
    ] {
        let text = format!("{START}; infect S -> E : cases; flow E -> I : {ending}; flow I -> : 0.2 * I");
        let error = fault(&text, until(200.0)).to_string();
        assert!(error.contains(&format!("negative-state name=E what={what}")), "{error}");
    }
}

#[test]
fn plain_equations_get_a_warning_only_if_they_count_people() {
    let warning = |text: &str| model(text).delay_warning(&until(200.0)).map(|warning| warning.to_string());
    assert_eq!(warning(&latent("cases(t - tau)")).unwrap(), "8:6 below-zero name=E what=start");
    assert!(warning(&latent("if t > tau then 1.1 * cases(t - tau) else 0")).unwrap().ends_with("E what=delay"));
    assert!(warning("J(0) = 0; A(0) = 1; J' = A - A(t - 2); A' = A(t - 2) - 2 * A").unwrap().ends_with("J what=start"));
    for text in [
        &latent("if t > tau then cases(t - tau) else 0"),
        "x(0) = 1; x' = -x(t - 1)",
        "x(0) = 1; v(0) = 0; x' = v; v' = -x(t - 0.1) - v",
    ] {
        assert_eq!(warning(text), None, "{text}");
    }
}

#[test]
fn a_blow_up_blames_the_delay_only_if_the_model_runs_without_it() {
    for (text, blame) in [
        ("x(0) = 1; x' = -3 * x(t - 1)", Some("overshoot")),
        ("S(0) = 0.99; I(0) = 0.01; S' = -S * I / 2; I' = S * I / 2 - S(t - 4) * I(t - 4) / 2", Some("start")),
        ("x(0) = 1; x' = x(t - 1)", None),
        ("x(0) = 1; x' = x^2 - 0.1 * x(t - 1)", None),
    ] {
        let error = model(text).blame_delays(fault(text, until(2000.0)), &until(2000.0)).to_string();
        assert_eq!(error.split(" delay=").nth(1), blame, "{error}");
    }
}

#[test]
fn delayed_equations_are_rewritten_as_flows_wholly_or_not_at_all() {
    assert_eq!(with_flows(&latent("cases(t - tau)"), 200.0), None);
    let rewritten = with_flows(&latent("if t > tau then cases(t - tau) else 0"), 200.0).unwrap();
    assert!(rewritten.contains("S -> E") && rewritten.contains("E -> I"), "{rewritten}");
}
