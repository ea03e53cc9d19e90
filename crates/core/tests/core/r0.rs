use epilab_core::{Code, Model, Options};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::{RIGID, close, course, params, run, until, values, with_lockdown};

fn r0(text: &str, changes: &[(&str, f64)]) -> epilab_core::R0 {
    Model::new(text).unwrap().r0(&params(changes)).unwrap_or_else(|error| panic!("{error}"))
}

/// The formula, evaluated by the model language itself at the rest point.
fn formula_value(text: &str, changes: &[(&str, f64)]) -> Option<f64> {
    let found = r0(text, changes);
    let options = changes.iter().fold(until(0.0), |options, (name, value)| options.param(name, *value));
    Some(run(text, options).measure(&found.derivation?.formula?, &found.rest).unwrap())
}

#[test]
fn every_published_r0_of_lesson_5_comes_out_to_its_printed_digits() {
    for (model, name, settings, published) in [
        ("seir", "beta", [0.02, 0.04, 0.06, 0.08], ["0.633", "1.267", "1.9", "2.53"]),
        ("two-strains", "m", [3.0, 7.0, 10.0, 15.0], ["0.598", "1.396", "1.995", "2.993"]),
        ("covid", "m", [7.0, 10.0, 15.0, 20.0], ["1.8891", "2.6987", "4.048", "5.3973"]),
        ("covid-strains", "m", [7.0, 10.0, 15.0, 20.0], ["2.7391", "3.913", "5.8696", "7.8261"]),
    ] {
        for (value, printed) in settings.into_iter().zip(published) {
            let ours = r0(&course(model), &[(name, value)]);
            assert_printed(ours.value, printed);
            close(ours.at_start, ours.value, 1e-12);
        }
    }
}

/// Within half a unit of the last digit, ties included: 0.5985 is printed as 0.598, and 2.9925 as 2.993.
#[track_caller]
fn assert_printed(ours: f64, printed: &str) {
    let unit = 0.1_f64.powi(printed.split('.').nth(1).unwrap().len() as i32);
    assert!((ours - printed.parse::<f64>().unwrap()).abs() <= 0.500001 * unit, "{ours} is not {printed}");
}

#[test]
fn swirs_matches_scipy_and_the_published_form_matches_the_print() {
    let printed = ["0.6589", "1.0981", "1.5374", "2.1962", "3.2943", "0.6599", "0.658", "0.6539", "0.6475"];
    let (text, cases) = (course("swirs-contacts"), values("swirs_r0"));
    assert_eq!(cases.as_array().unwrap().len(), printed.len());
    for (case, printed) in cases.as_array().unwrap().iter().zip(printed) {
        let number = |key: &str| case[key].as_f64().unwrap();
        let [m, epsilon] = ["m", "epsilon"].map(|name| (name, number(name)));
        close(r0(&text, &[m, epsilon]).value, number("next_generation_at_S_0.8_W_0"), 1e-6);
        close(r0(&text, &[m, epsilon, ("W0", 0.15)]).at_start, number("next_generation_at_S_0.8_W_0.15"), 1e-6);
        let published = run(&text, until(0.0).param("m", m.1).param("epsilon", epsilon.1)).last("published").unwrap();
        close(published, number("published_form"), 1e-6);
        assert_printed(published, printed);
    }
}

#[test]
fn formulas_read_as_in_a_textbook() {
    let sir = "param beta = 2\nparam gamma = 1\nstate S = 990\nstate I = 10\nstate R = 0\ninfected I\nflow I -> R : gamma * I\n";
    let relapse = "param beta = 1\nparam gamma = 1\nparam delta = 1\nparam mu = 1\nstate S = 1\nstate I = 0\nstate L = 0\n\
        infected I, L\ninfect S -> I : beta * S * I\nflow I -> L : gamma * I\nflow L -> I : delta * L\nflow L -> : mu * L";
    let asymptomatic = "param beta = 1\nparam p = 0.3\nparam g = 1\nparam h = 2\nstate S = 1\nstate I = 0\nstate A = 0\n\
        infected I, A\nlet force = beta * (I + A)\ninfect S -> I : p * force * S\ninfect S -> A : (1 - p) * force * S\n\
        flow I -> : g * I\nflow A -> : h * A";
    for (text, expected) in [
        (RIGID.to_owned(), "k * x"),
        (course("soft"), "k * x"),
        (with_lockdown("on y > 0.05 off y < 0.01"), "k * x"),
        (format!("{sir}infect S -> I : beta * S * I / (S + I + R)"), "beta * S / (gamma * (S + R))"),
        (format!("{sir}infect S -> I : beta * S * (1 - exp(-max(I, 0)))"), "beta * S / gamma"),
        (format!("{sir}infect S -> I : if I > 0 then beta * sqrt(S) * I else 0"), "beta * sqrt(S) / gamma"),
        (course("seir"), "beta * S / gamma"),
        (course("seir-births"), "beta * k * S / ((k + mu) * (gamma + mu))"),
        (course("two-strains"), "max(alpha1 * m * T1 * S, alpha2 * m * T2 * S)"),
        (course("host-vector"), "sqrt(a^2 * b * c * m * Sh * Sv / (gamma * mu))"),
        (relapse.to_owned(), "beta * S * (1 + delta / mu) / gamma"),
        (asymptomatic.to_owned(), "beta * S * (p / g + 1 / h - p / h)"),
    ] {
        assert_eq!(r0(&text, &[]).derivation.unwrap().formula.unwrap(), expected);
        close(formula_value(&text, &[]).unwrap(), r0(&text, &[]).value, 1e-10);
    }
}

#[test]
fn the_matrices_are_given_in_symbols_and_in_numbers() {
    let seir = r0(&course("seir"), &[]);
    let symbols = seir.derivation.unwrap();
    assert_eq!(seir.infected, ["E", "I"]);
    assert_eq!(
        (symbols.f.concat(), seir.f.concat()),
        (["0", "beta * S", "0", "0"].map(String::from).to_vec(), vec![0.0, 0.06 * 0.95, 0.0, 0.0])
    );
    assert_eq!(symbols.v.concat(), ["k", "0", "-k", "gamma"]);
    assert_eq!(seir.v.concat(), [0.083, 0.0, -0.083, 0.03]);
    assert_eq!(symbols.v_inverse.concat(), ["1 / k", "0", "1 / gamma", "1 / gamma"]);
    close(seir.herd_immunity, 1.0 - 1.0 / 1.9, 1e-12);
}

#[test]
fn the_rest_point_is_where_the_uninfected_settle() {
    let births = r0(&course("seir-births"), &[]);
    close(births.value, 0.06 * 0.083 / (0.088 * 0.035), 1e-7);
    close(births.at_start, 0.4 * births.value, 1e-7);
    // A lifetime in days, and a count of deaths that never settles.
    let slow = course("seir-births").replace("flow S -> :", "state dead = 0\nflow S -> dead :");
    close(r0(&slow, &[("mu", 4e-5)]).rest[0].1, 1.0, 1e-7);
    let vaccinated = r0(&course("vaccination"), &[]);
    close(vaccinated.value, 2.0 * (0.9999 - 0.2), 1e-9);
    close(vaccinated.at_start, 2.0 * 0.9999, 1e-9);
}

#[test]
fn where_the_method_does_not_apply_it_says_why() {
    let seir = course("seir");
    for (text, code) in [
        (seir.replace("infected E, I", ""), Code::NoInfectedStates),
        (seir.replace("infect S", "flow S"), Code::NoInfection),
        (seir.replace("infected E, I", "infected I"), Code::InfectsUnlisted),
        (seir.replace("gamma * I", "0"), Code::NoRecovery),
        (seir.replace("I -> R", "I -> E"), Code::NoRecovery),
        (format!("{seir}flow -> I : 0.1 * I"), Code::NoRecovery),
        (format!("{seir}flow -> I : 1e-9"), Code::OutsideInfection),
        (format!("{seir}move S -> E : 0.1 when t > 500"), Code::OutsideInfection),
        (format!("{seir}flow -> S : 0.01"), Code::NoRestPoint),
        (format!("{seir}flow -> S : 0.01 * S"), Code::NoRestPoint),
        (format!("{seir}flow -> S : 1 + sin(t)\nflow S -> : S"), Code::NoRestPoint),
        (course("seasons"), Code::RatesVaryInTime),
        (with_lockdown("on t > 5 off t > 9"), Code::RatesVaryInTime),
        (seir.replace("S * I", "S * sqrt(I)"), Code::NotLinear),
        (seir.replace("S * I", "S * -I"), Code::NegativeInfection),
    ] {
        assert_eq!(Model::new(&text).unwrap().r0(&[]).map(|r0| r0.value).unwrap_err().code, code, "{text}");
    }
}

#[test]
fn the_threshold_makes_r0_one() {
    let threshold = |text: &str, name| Model::new(text).unwrap().threshold(name, &[]);
    close(threshold(&course("seir"), "beta").unwrap(), 0.03 / 0.95, 1e-10);
    close(threshold(&course("seir"), "gamma").unwrap(), 0.06 * 0.95, 1e-10);
    close(threshold(&course("two-strains"), "m").unwrap(), 1.0 / (0.015 * 14.0 * 0.95), 1e-10);
    close(threshold(&course("swirs-contacts"), "alpha2").unwrap(), 0.1 / (3.0 * 0.8), 1e-10);
    close(threshold(&course("vaccination"), "drive").unwrap(), 0.4999, 1e-10);
    assert_eq!(threshold(&course("seir"), "k").unwrap_err().code, Code::NoThreshold);
}

#[test]
fn the_effective_number_is_one_at_the_peak_whatever_the_mixing() {
    for text in [course("proportional"), course("proportional").replace("I / N", "I / (S + I + R)")] {
        let peak = run(&text, until(100.0)).get("I").unwrap().peak.time;
        let effective = run(&text, Options::default().times(vec![0.0, peak])).curve("r_effective()", &[]).unwrap();
        close(effective[0], 10.0 * 0.997, 1e-12);
        close(effective[1], 1.0, 1e-7);
    }
    let locked = run(&with_lockdown("on y > 0.05"), Options::default());
    assert_eq!(locked.measure("final(r_effective())", &[]).unwrap(), 0.0);
}

#[test]
fn seasonal_r0_matches_scipy() {
    let model = Model::new(&course("seasons")).unwrap();
    for case in values("seasonal_r0").as_array().unwrap() {
        let changes = params(&[("amplitude", case["amplitude"].as_f64().unwrap())]);
        close(model.periodic_r0(1.0, &changes).unwrap(), case["R0"].as_f64().unwrap(), 1e-6);
    }
    assert_eq!(model.periodic_r0(0.6, &[]).unwrap_err().code, Code::NotPeriodic);
}

#[test]
fn with_one_infected_state_the_seasonal_r0_is_a_ratio_of_means() {
    let sir = |rate: &str| format!("state S = 1\nstate I = 0\ninfected I\nflow I -> : I / 2\ninfect S -> I : {rate}\n");
    let periodic = |text: &str| Model::new(text).unwrap().periodic_r0(1.0, &[]);
    close(periodic(&sir("if sin(2 * pi * t) > 0.5 then 6 * S * I else 0")).unwrap(), 4.0, 1e-6);
    close(periodic(&(sir("S * I") + "flow -> S : 3 + cos(2 * pi * t)\nflow S -> : S")).unwrap(), 6.0, 1e-6);
    assert_eq!(periodic(&sir("1 - exp(-I)")).unwrap_err().code, Code::NotLinear);
}

/// Infected stages with random infections and transfers, among susceptibles who are born and die.
fn random_model() -> impl Strategy<Value = (String, usize)> {
    let rate = || prop_oneof![2 => Just(0.0), 1 => 0.05..1.5];
    (1_usize..5).prop_flat_map(move |n| (Just(n), vec![(rate(), rate()); n * n], vec![0.2..1.0; n])).prop_map(
        |(n, pairs, exits)| {
            let mut text =
                "state S = 1\nflow -> S : 0.3\nflow S -> : 0.3 * S\ninfect S -> I0 : 0.1 * S * I0\n".to_owned();
            for (i, exit) in exits.iter().enumerate() {
                text +=
                    &format!("state I{i} = 1e-90\ninfected I{i}\nparam g{i} = {exit}\nflow I{i} -> : g{i} * I{i}\n");
                for (j, (infection, transfer)) in pairs[i * n..][..n].iter().enumerate() {
                    if *infection > 0.0 {
                        text += &format!(
                            "param b{i}{j} = {infection}\ninfect S -> I{j} : b{i}{j} * S * I{i} / (1 + I{j})\n"
                        );
                    }
                    if *transfer > 0.0 && i != j {
                        text += &format!("param m{i}{j} = {transfer}\nflow I{i} -> I{j} : m{i}{j} * I{i}\n");
                    }
                }
            }
            (text, n)
        },
    )
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 150, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn r0_is_above_one_exactly_when_a_small_infection_grows((text, n) in random_model()) {
        let value = r0(&text, &[]).value;
        prop_assume!((value - 1.0).abs() > 0.03);
        let total = (0..n).map(|i| format!("I{i}")).collect::<Vec<_>>().join(" + ");
        let late = run(&format!("{text}stop when {total} > 1e-30"), Options::default().times(vec![150.0, 160.0]));
        let sizes = late.curve(&total, &[]).unwrap();
        prop_assert_eq!(sizes.len() < 2 || sizes[1] > sizes[0], value > 1.0, "R0 = {}", value);
    }

    #[test]
    fn a_formula_gives_the_same_number((text, n) in random_model()) {
        let formula = formula_value(&text, &[]);
        prop_assert!(formula.is_some() || n > 2);
        formula.into_iter().for_each(|formula| close(formula, r0(&text, &[]).value, 1e-8));
    }
}

#[test]
fn the_share_to_immunise_is_solved_for_where_r0_is_not_in_proportion_to_the_susceptibles() {
    let share = |rate: &str, recovery: &str| {
        let start = "state S = 1; state I = 0; state R = 0; state D = 0; infected I";
        r0(&format!("{start}\ninfect S -> I : {rate}\n{recovery}"), &[]).herd_immunity
    };
    let (immune, not_immune) = ("flow I -> R : 0.2 * I", "flow I -> S : 0.2 * I");
    // S (1.5 - S) = 0.2
    let expected = 1.0 - (1.5 - 1.45_f64.sqrt()) / 2.0;
    let plain = "beta = 0.5 * (1 + 2 * (1 - S)); gamma = 0.2; S' = -beta S I; I' = beta S I - gamma I
                 S(0) = 0.999; I(0) = 0.001; infected I";
    close(r0(plain, &[]).herd_immunity, 1.0 - (1.0 - expected) / 0.999, 1e-5);
    close(share("0.5 * (1 + 2 * R) * S * I", immune), expected, 1e-9);
    close(share("S * I / (1 + S)", not_immune), 0.75, 1e-9);
    close(share("(if S > 0.3 then 0.3 else 1) * S * I", immune), 0.8, 1e-9);

    let deadly = "flow I -> R : 0.1 * I; flow I -> D : 0.1 * I";
    for recovery in [immune, not_immune, deadly] {
        for rate in ["0.5 * S * I", "0.5 * S * I / (S + I + R)", "0.5 * S * I / (1 + I)", "0.5 * exp(-D) * S * I"] {
            close(share(rate, recovery), 0.6, 1e-12);
        }
    }
    assert!(share("0.5 * (1 + R - D) * S * I", deadly).is_nan());
}

#[test]
fn a_period_is_taken_from_the_text_only_if_nothing_else_reads_the_clock() {
    let period = |beta: &str, rule: &str| {
        let text = format!(
            "param T = 30; state S = 1; state I = 0; state R = 0; infected I
             infect S -> I : ({beta}) * S * I; flow I -> R : 0.2 * I; flow R -> S : 0.01 * R\n{rule}"
        );
        Model::new(&text).unwrap().stated_period(&params(&[("T", 40.0)]))
    };
    let (pulse, weekly) = ("move S -> R : 0.5 * S every 60", "if mod(t, 7) < 5 then 0.5 else 0.2");
    assert_eq!(period("0.5", pulse), Some(60.0));
    assert_eq!(period("0.5", "move S -> R : 0.5 * S every 2 * T"), Some(80.0));
    assert_eq!(period(weekly, ""), Some(7.0));
    for (beta, rule) in [(weekly, pulse), ("1 + sin(t)", pulse), ("floor(t / 7)", ""), ("0.5", "")] {
        assert_eq!(period(beta, rule), None, "{beta}");
    }
}
