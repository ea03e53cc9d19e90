use super::delays::{FIXED_LENGTH, MALARIA};
use super::*;

const START: &str =
    "b = 0.5; g = 0.2; mu = 0.03; tau = 4; lat = 6; state S = 1; state E = 0; state I = 0; state R = 0\n";

#[track_caller]
fn r0(lines: &str, changes: &[(&str, f64)]) -> Result<f64, Error> {
    Model::new(&format!("{START}{lines}")).unwrap().r0(&params(changes)).map(|found| found.value)
}

#[test]
fn an_illness_of_fixed_length_infects_for_just_that_long() {
    let model = Model::new(FIXED_LENGTH).unwrap();
    let found = model.r0(&[]).unwrap();
    close(found.wholly_susceptible.unwrap(), 2.0, 1e-9);
    close(found.value, 1.98, 1e-7);
    let run = model.simulate(&until(14.0)).unwrap();
    close(run.measure(&found.wholly_susceptible_formula.unwrap().replace('S', "1"), &[]).unwrap(), 2.0, 1e-9);
    close(run.measure("final(r_effective() / S)", &[]).unwrap(), 2.0, 1e-9);
    close(model.threshold("tau", &[]).unwrap(), 1.0 / 0.495, 1e-7);
}

#[test]
fn malaria_has_the_round_trip_or_its_root_as_the_text_marks_it() {
    close(Model::new(MALARIA).unwrap().r0(&[]).unwrap().value.powi(2), 16.554574853, 1e-8);
    let (start, _) = MALARIA.split_once("x' =").unwrap();
    let flows = "infect -> x : m a b z (1 - x); flow x -> : r x; s' = mu - a c x s - mu s
        flow -> z : a c x(t - tau) s(t - tau) exp(-mu tau); flow z -> : mu z";
    close(Model::new(&format!("{start}{flows}")).unwrap().r0(&[]).unwrap().value, 16.554574853, 1e-8);
}

#[test]
fn stays_of_fixed_length_have_their_closed_forms() {
    let survives = |time: f64| (-0.03 * time).exp();
    let with_deaths =
        "infected I; infect S -> I : b S I; flow I -> : mu I; flow I -> R : b S(t - tau) I(t - tau) e^(-mu tau)";
    close(r0(with_deaths, &[("mu", 0.0)]).unwrap(), 2.0, 1e-9);
    for (lines, expected) in [
        (with_deaths, 0.5 * (1.0 - survives(4.0)) / 0.03),
        ("infected I; S' = -b S I; I' = b S I - (if t < tau then 0 else b S(t - tau) I(t - tau))", 2.0),
        ("infected I; N = S + I + R; infect S -> I : b S I / N; flow I -> R : b S(t - 3) I(t - 3) / N", 1.5),
        ("infected I; c = b S I; infect S -> I : c; flow I -> R : 0.25 c(t - 2); flow I -> : 0.75 c(t - 10)", 4.0),
        ("infected E, I; c = b S I; infect S -> E : c; flow E -> I : c(t - lat); flow I -> R : c(t - lat - tau)", 2.0),
        (
            "infected E, I; S' = mu - b S I - mu S; E' = b S I - b exp(-mu lat) S(t - lat) I(t - lat) - mu E
             I' = b exp(-mu lat) S(t - lat) I(t - lat) - (g + mu) I",
            0.5 * survives(6.0) / 0.23,
        ),
        ("infected I; infect S -> I : b S I(t - tau); flow I -> R : g I; flow R -> S : g I(t - 100)", 2.5),
        ("infected I; infect S -> I : b S I / (1 + I(t - tau)); flow I -> R : g I / (1 + I(t - tau))", 2.5),
        (
            "index i, j in 1 .. 2; param d[i] = [2, 6]; state X[i] = 0.5; state Y[i] = 0; infected Y
             let c[i] = b X[i] sum(j, Y[j]); infect X[i] -> Y[i] : c[i]; flow Y[i] -> : c[i](t - d[i])",
            2.0,
        ),
    ] {
        close(r0(lines, &[]).unwrap_or_else(|error| panic!("{lines}: {error}")), expected, 1e-7);
    }
}

#[test]
fn what_the_method_cannot_know_is_refused() {
    // Hutchinson's population rests at 2 for a delay under π / 2, and cycles for a longer one.
    let cycling = "infected I; flow -> S : S; flow S -> : S * S(t - tau) / 2; infect S -> I : b S I; flow I -> : g I";
    close(r0(cycling, &[("tau", 1.0)]).unwrap(), 5.0, 1e-6);
    for (lines, what) in [
        (cycling, "rest"),
        ("infected I; infect S -> I : b S I; flow I -> R : g I(t - tau)", "loss"),
        ("infected I; c = b S I; infect S -> I : c - c(t - tau); flow I -> : g I", "loss"),
        ("infected I; infect S -> I : b S I; flow I -> R : b S I(t - tau)", "loss"),
        ("infected I; c = b S I; infect S -> I : c; flow I -> R : if I > 0 then c(t - tau) else 0", "loss"),
        ("infected I; c = b S I; infect S -> I : c; flow I -> R : min(I, c(t - tau))", "loss"),
        ("infected I; c = b S I; infect S -> I : c; flow I -> R : c(t - tau); flow I -> : mu I", "share"),
        ("infected I; c = b S I; infect S -> I : c; flow I -> R : 0.5 c(t - tau)", "share"),
    ] {
        let error = r0(lines, &[("tau", 1.8)]).expect_err(lines);
        assert!(error.to_string().contains(&format!("cannot-delay what={what}")), "{lines}: {error}");
    }
}
