use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;

use super::*;

pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(7), failure_persistence: None, ..Default::default() }
}

/// Reads the text, and solves it if it is a model. Any error must point into the text.
pub fn survives(text: &str) {
    for error in Model::check(text) {
        let span = error.span.unwrap();
        assert!(span.line >= 1 && span.column >= 1 && (span.column + span.length) as usize <= text.chars().count() + 1);
    }
    if let Ok(run) = Model::new(text).and_then(|model| model.simulate(&until(3.0).rtol(1e-5))) {
        assert!(run.t.is_sorted() && run.series.iter().all(|series| series.last.is_finite()), "{text}");
    }
}

fn expression() -> impl Strategy<Value = String> {
    let leaf = select(&["x", "y", "t", "s", "0", "1", "2", "0.5", "1e-30", "1e30"][..]).prop_map(str::to_owned);
    leaf.prop_recursive(3, 12, 4, |inner| {
        let functions = select(&["exp", "ln", "sqrt", "sin", "atan", "abs", "-"][..]);
        prop_oneof![
            (inner.clone(), select(&["+", "-", "*", "/", "^"][..]), inner.clone())
                .prop_map(|(a, op, b)| format!("({a} {op} {b})")),
            (functions, inner.clone()).prop_map(|(f, a)| format!("{f}({a})")),
            (inner.clone(), inner.clone(), inner).prop_map(|(a, b, c)| format!("(if {a} > {b} then {c} else 1)")),
        ]
    })
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn no_text_makes_the_parser_panic(text in any::<String>()) {
        survives(&text);
    }

    #[test]
    fn no_jumble_of_the_languages_own_words_does(words in prop::collection::vec(select(&[
        "param", "state", "let", "flow", "infect", "infected", "switch", "move", "stop", "when", "on", "off", "once", "in",
        "if", "then", "else", "and", "not", "x", "х", "t", "1", "0,5", "1e", ".", "..", "=", "->", ":", "(", ")", ",", "'",
        "-", "^", "²", "⁻", "<", "max", "\n", "\r", " ", " ", " ", "#", "\nstate x = 1\n",
    ][..]), 0..20)) {
        survives(&words.concat());
    }

    #[test]
    fn no_slip_in_a_real_model_does(at in 0..RIGID.len(), cut in 0..4_usize, typed in "[ -~]{0,2}") {
        survives(&format!("{}{typed}{}", &RIGID[..at], &RIGID[(at + cut).min(RIGID.len())..]));
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn any_model_ends_with_a_run_or_an_error(parts in [expression(), expression(), expression(), expression()]) {
        let [a, b, c, d] = parts;
        survives(&format!("state x = 1\nstate y = 0\nflow x -> : {a}\ny' = {b}\nswitch s on {c} > 1 off {d} > 1"));
    }

    #[test]
    fn flows_and_moves_conserve_the_total(
        starts in prop::collection::vec(0.0..1.0_f64, 5),
        flows in prop::collection::vec((0..5_usize, 1..5_usize, 0..5_usize, 0.01..50.0_f64, 0..4_usize), 1..10),
    ) {
        let mut text: String = starts.iter().enumerate().map(|(i, start)| format!("state s{i} = {start}\n")).collect();
        text += "switch weekend on sin(t) > 0.5 off sin(t) < 0\n";
        for (from, offset, other, rate, kind) in flows {
            let route = format!("s{from} -> s{}", (from + offset) % 5);
            text += &match kind {
                0 => format!("flow {route} : {rate} * s{from}\n"),
                1 => format!("infect {route} : {rate} * s{from} * s{other}\n"),
                2 => format!("flow {route} : weekend * {rate} * s{from}\n"),
                _ => format!("move {route} : {rate} / 50 when weekend\n"),
            };
        }
        let run = run(&text, until(15.0));
        for total in run.curve("s0 + s1 + s2 + s3 + s4", &[]).unwrap() {
            close(total, starts.iter().sum(), 1e-9);
        }
        prop_assert!(run.series.iter().flat_map(|series| &series.values).all(|&value| value >= 0.0));
    }

    #[test]
    fn the_rigid_model_keeps_its_first_integral(k in 1.05..6.0_f64) {
        let run = run(RIGID, Options::default().param("k", k));
        for value in run.curve("x + y - ln(x / (1 - y0)) / k", &[]).unwrap() {
            close(value, 1.0, 1e-7);
        }
    }
}
