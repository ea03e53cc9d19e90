//! Flows recognised in plain equations: R0, the guess at `infected`, and the rewrite.

use epilab_core::Code;
use epilab_core::editing::{with_flows, with_infected};

use super::textbook_properties::three_ways;
use super::*;

const BOOK: &str = "beta = 0.3\ngamma = 0.1\nN = S + I + R\nS(0) = 990\nI(0) = 10\nR(0) = 0
dS/dt = -beta S I / N\ndI/dt = beta S I / N - gamma I\ndR/dt = gamma I\n";

#[test]
fn the_books_equations_get_r0_with_its_derivation() {
    let found = Model::new(&format!("{BOOK}infected I")).unwrap().r0(&[]).unwrap();
    close(found.value, 2.97, 1e-8);
    close(found.wholly_susceptible.unwrap(), 3.0, 1e-12);
    assert_eq!(found.wholly_susceptible_formula.unwrap(), "beta / gamma");
    assert_eq!(found.derivation.unwrap().v.concat(), ["gamma"]);
    let [term] = &found.recognised[..] else { panic!("{:?}", found.recognised) };
    assert_eq!((term.from.as_deref(), &*term.to, &*term.rate), (Some("S"), "I", "beta * S * I / N"));
}

/// Equations, their infected states, and R0 in closed form for b = 0.6, g = 0.2, k = 0.5, m = 0.1 and p = 0.25.
const MODELS: &[(&str, &str, f64)] = &[
    ("S = 1; I = 1e-9; S' = -b I S; I' = (b S - g) I", "I", 3.0),
    ("S = 1; I = 1e-9; C = 0; C' = b S I; S' = -b S I; I' = b S I - g I", "I", 3.0),
    ("S = 1; I = 1e-9; S' = -b S I; net = b S I - g I; I' = net - m I", "I", 2.0),
    ("S = 1; I = 1e-9; S' = -b S I; I' = (if I < 0.1 then b S I - g I else -g I) - m I", "I", 2.0),
    ("S = 1; I = 1e-9; force = b I; S' = -force S; I' = S b I - 0.25 I; R = 0; R' = 0.2 I", "I", 2.4),
    ("I = 0.3; I' = b I (1 - I) - g I", "I", 3.0),
    ("I = 1e-9; R = 0.5; I' = b (1 - I - R) I - g I; R' = g I", "I", 1.5),
    ("S = 1; E = 0; I = 0.1; S' = m (1 - S) - b S I; E' = b S I - (k + m) E; I' = k E - (g + m) I", "E, I", 5.0 / 3.0),
    (
        "S = 1; A = 0; I = 1e-9; S' = -b S (I + A); A' = p b S (A + I) - k A; I' = (1 - p) b S (I + A) - g I",
        "A, I",
        2.55,
    ),
    ("S = 1; I = 1e-9; W = 0; S' = -b S W; I' = b S W - g I; W' = 2 I - k W", "I, W", 12.0),
    ("x = 0.1; y = 0; x' = b y (1 - x) - g x; y' = 0.3 x (1 - y) - m y", "x, y", 3.0),
    ("S = 1; I = 1e-9; J = 1e-9; S' = -b S I - k S J; I' = b S I - g I; J' = k S J - m J", "I, J", 5.0),
];
const PARAMS: &str = "b = 0.6; g = 0.2; k = 0.5; m = 0.1; p = 0.25\n";

#[track_caller]
pub fn assert_same_run(text: &str, rewritten: &str) {
    let [before, after] = [text, rewritten].map(|text| run(text, until(3.0)));
    for series in &before.series {
        let ours = after.last(&series.name).unwrap();
        assert!(
            (ours - series.last).abs() <= 1e-6 * series.last.abs() + 1e-14,
            "{}:\n{text}\n{rewritten}",
            series.name
        );
    }
}

#[test]
fn each_way_of_writing_gives_the_closed_form_before_and_after_the_rewrite() {
    for &(equations, infected, expected) in MODELS {
        let text = format!("{PARAMS}{equations}");
        assert_eq!(Model::new(&text).unwrap().guess_infected().join(", "), infected, "{equations}");
        let rewritten = with_flows(&text, 3.0).unwrap();
        assert!(!rewritten.contains('\''), "{rewritten}");
        assert_same_run(&text, &rewritten);
        for text in [text, rewritten] {
            let found = Model::new(&with_infected(&text, infected)).unwrap().r0(&[]);
            let value = found.unwrap_or_else(|error| panic!("{error} in {text}")).value;
            assert!((value / expected - 1.0).abs() < 1e-7, "{value} in {text}");
        }
    }
}

#[test]
fn equations_without_an_r0_say_why() {
    for (equations, expected) in [
        ("S = 1; E = 0; I = 1; S' = -b S I; E' = b S I - k E; I' = k E - g I; infected I", "unlisted-carrier name=E"),
        ("I = 1; I' = -g I; infected I", Code::NoInfectionTerm.as_str()),
    ] {
        starts_with(&Model::new(&format!("{PARAMS}{equations}")).unwrap().r0(&[]).unwrap_err(), expected);
    }
    assert!(Model::new("x = 1; x' = -x").unwrap().guess_infected().is_empty());
}

#[test]
fn the_rewrite_keeps_comments_and_other_lines() {
    let head = "# A town\nβ = 2 # a day\nS = 1; I = 0.1; R = 0\n";
    let text =
        format!("{head}  dS/dt = -β S I # falls\n  dI/dt = β S I # in\n    - I\n  dR/dt = I\nstop when I < 0.01");
    let flows = "  infect S -> I : β * S * I  # falls\n  # in\n  flow I -> R : I\nstop when I < 0.01";
    assert_eq!(with_flows(&text, 10.0).unwrap(), format!("{head}{flows}"));
    assert_eq!(with_infected("infected I # the ill\nI' = 0", "W"), "infected I, W # the ill\nI' = 0");
}

#[test]
fn a_state_that_goes_negative_keeps_its_equation() {
    assert_eq!(with_flows("x = 1; y = 0; x' = y; y' = -x", 10.0), None);
    let text = format!("{BOOK}mood = -1\nmood' = -mood");
    let rewritten = with_flows(&text, 10.0).unwrap();
    assert!(rewritten.contains("mood' = -mood") && rewritten.contains("flow I -> R : gamma * I"));
    assert_same_run(&text, &rewritten);
}

#[test]
fn a_random_model_gives_the_same_run_after_the_rewrite() {
    let mut random = seeded();
    for _ in 0..100 {
        let [_, equations, book] = three_ways(&mut random);
        for text in [equations, book] {
            let rewritten = with_flows(&text, 3.0).unwrap_or_else(|| panic!("{text}"));
            assert_same_run(&text, &rewritten);
        }
    }
}

#[test]
fn the_rewrite_drops_an_equation_of_0_for_a_state_that_a_move_fills() {
    for start in ["V(0) = 0", "V = 0"] {
        let text = format!("{BOOK}{start}\nV' = 0\nW(0) = 1\nW' = 0\nmove S -> V : 0.2 S every 1");
        let rewritten = with_flows(&text, 3.0).unwrap();
        assert!(!rewritten.contains("V'") && rewritten.contains("W' = 0"), "{rewritten}");
        assert_same_run(&text, &rewritten);
    }
}

#[test]
fn the_rewrite_keeps_calls_of_functions_that_hide_no_flow() {
    for (equations, flow) in [
        ("sat(x) = x / (1 + x); S' = -b S sat(I); I' = b S sat(I) - g I", "infect S -> I : b * S * sat(I)"),
        ("loss(y) = g y\nlet net(x, y) = b x y - loss(y)\nS' = -b S I; I' = net(S, I)", "infect S -> I : b * S * I"),
    ] {
        let text = format!("{PARAMS}S = 1; I = 0.1; {equations}");
        let rewritten = with_flows(&text, 3.0).unwrap();
        assert!(rewritten.contains(flow) && !rewritten.contains("net") && !rewritten.contains("loss"), "{rewritten}");
        assert_same_run(&text, &rewritten);
    }
}

#[test]
fn a_model_with_a_function_a_lockdown_and_a_pulse_is_rewritten_whole() {
    let head = "N = 10000; beta = 0.4; gamma = 0.1; p = 0.2\nsat(x) = x/(1 + 0.001*x)
lock = if 20 <= t and t < 50 then 0.3 else 1\n";
    let equations = "S' = -lock*beta*S*sat(I)/N\nI' = lock*beta*S*sat(I)/N - gamma*I\nR' = gamma*I\nV' = 0\n";
    let tail = "S(0) = 9990; I(0) = 10; R(0) = 0; V(0) = 0\ninfected I\nmove S -> V : p*S every 30";
    let flows = "infect S -> I : lock * beta * S * sat(I) / N\nflow I -> R : gamma * I\n";
    assert_eq!(with_flows(&[head, equations, tail].concat(), 100.0).unwrap(), [head, flows, tail].concat());
}
