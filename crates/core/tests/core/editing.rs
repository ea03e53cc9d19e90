//! What an editor asks of a text must agree with how the text is compiled.

use epilab_core::Model;
use epilab_core::editing::{TokenKind, declarations, outer_call, title, tokens, vocabulary, with_values};
use epilab_core::syntax::NameKind;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn rewritten(text: &str, values: &[(&str, &str)]) -> String {
    with_values(text, &values.iter().map(|&(name, value)| (name.to_owned(), value.to_owned())).collect::<Vec<_>>())
}

/// Each token's kind, and its text as JavaScript's `slice` would cut it.
fn pieces(text: &str) -> Vec<(TokenKind, String)> {
    let units: Vec<u16> = text.encode_utf16().collect();
    tokens(text).iter().map(|token| (token.kind, String::from_utf16(&units[token.from..token.to]).unwrap())).collect()
}

#[test]
fn writing_a_value_changes_nothing_else() {
    for (text, name, expected) in [
        ("param k = 2 in 0 .. 9  # per day, k = 2", "k", "param k = 5 in 0 .. 9  # per day, k = 2"),
        ("param\u{a0}k\u{a0}=\u{a0}2\u{a0}in 0..9", "k", "param\u{a0}k\u{a0}=\u{a0}5\u{a0}in 0..9"),
        ("param Δt = (1 + 1)\nparam t2 = 1", "Δt", "param Δt = 5\nparam t2 = 1"),
        ("\u{feff}# 🦠\r\nparam 𝑘 = 10⁻³\r\n\r\n", "k", "\u{feff}# 🦠\r\nparam 𝑘 = 5\r\n\r\n"),
        ("# param k = 2\rparam k=−2#", "k", "# param k = 2\rparam k=5#"),
        ("state y₀ = 1 - 2 * (k)", "y0", "state y₀ = 5"),
        ("param k = = 2\nlet k = 2", "k", "param k = = 2\nlet k = 2"),
    ] {
        assert_eq!(rewritten(text, &[(name, "5"), ("absent", "7")]), expected);
    }
}

#[test]
fn tokens_have_their_kinds_at_utf16_offsets() {
    use TokenKind::*;
    let cases: [(&str, &[(TokenKind, &str)]); 5] = [
        (
            "let\u{a0}𝑥 = Δt² # 🦠 if",
            &[(Statement, "let"), (Name, "𝑥"), (Symbol, "="), (Name, "Δt"), (Number, "²"), (Comment, "# 🦠 if")],
        ),
        (
            "infected' = min(min",
            &[(Name, "infected"), (Symbol, "'"), (Symbol, "="), (Function, "min"), (Symbol, "("), (Name, "min")],
        ),
        ("stop when 🦠 1e999", &[(Statement, "stop"), (Keyword, "when"), (Symbol, "🦠"), (Symbol, "1e999")]),
        ("0..6", &[(Number, "0"), (Symbol, ".."), (Number, "6")]),
        ("#🦠\r\nflow", &[(Comment, "#🦠"), (Statement, "flow")]),
    ];
    for (text, expected) in cases {
        assert_eq!(pieces(text), expected.iter().map(|&(kind, text)| (kind, text.to_owned())).collect::<Vec<_>>());
    }
}

#[test]
fn declarations_are_found_among_errors() {
    let text =
        "param\u{a0}Δt = \r\n# state no = 1\r\nstate 𝑦₀ = 1 $\r\n???\r\nlet t = 1\r\nlet a\r\nswitch on\r\nswitch s on";
    let found: Vec<_> = declarations(text).into_iter().map(|declared| (declared.kind, declared.name)).collect();
    let expected = [(NameKind::Param, "Δt"), (NameKind::State, "y0"), (NameKind::Let, "a"), (NameKind::Switch, "s")];
    assert_eq!(found, expected.map(|(kind, name)| (kind, name.to_owned())));
}

#[test]
fn the_vocabulary_is_what_the_compiler_accepts() {
    let words = vocabulary();
    assert_eq!(words.declaring, ["param", "state", "let", "switch", "index"]);
    for keyword in words.keywords.into_iter().filter(|&word| word != "every") {
        assert!(Model::new(&format!("state {keyword} = 1")).is_err(), "{keyword}");
    }
    for statement in words.statements {
        assert_ne!(Model::check(statement)[0].code.as_str(), "unknown-statement");
    }
    for function in words.functions {
        let compiles = |arguments| {
            Model::new(&format!("index i in a, b; state y = 1; switch s on t > 1; let x = {function}({arguments})"))
                .is_ok()
        };
        assert!(["1", "1, 2", "i, 1", "s", "t, [0], [1]"].into_iter().any(compiles), "{function}");
    }
}

#[test]
fn a_title_is_the_opening_comment_or_the_states() {
    assert_eq!(title("\u{feff}\r\n#\r\n##\u{a0}Measles 🦠\r\nstate S = ").as_deref(), Some("Measles 🦠"));
    assert_eq!(title("state\u{a0}S = 1 # not this\nstate I =").as_deref(), Some("S, I"));
    assert_eq!(title(&format!("# {}", "🦠".repeat(99))), Some("🦠".repeat(60)));
    assert_eq!(title("param k = 1"), None);
}

#[test]
fn only_a_formula_that_is_one_call_has_an_outer_call() {
    for (formula, expected) in [
        ("peak(\u{a0}𝑦₀ ) # highest", Some(("peak", Some("y0")))),
        ("final(𝑥 + Δt)", Some(("final", Some("𝑥 + Δt")))),
        ("when_on(lockdown, t)", Some(("when_on", Some("lockdown")))),
        ("r0()", Some(("r0", None))),
        ("peak(x) + peak(y)", None),
        ("peak(x", None),
    ] {
        let call = outer_call(formula);
        assert_eq!(call.as_ref().map(|call| (call.name.as_str(), call.argument.as_deref())), expected, "{formula}");
    }
}

#[test]
fn time_counts_only_where_it_steers_the_run() {
    for (lines, uses_time, has_stop) in [
        ("param Δt = 1\nx' = Δt # not t", false, false),
        ("let unused = t\r\nstop\u{a0}when t > 1", false, true),
        ("state stop = 1\nstop' = 1", false, false),
        ("let season = sin(𝑡)\nflow x -> : season", true, false),
        ("switch s on x > 2 off t > 1", true, false),
        ("move x -> : 1 when t > 1", true, false),
        ("move x -> : t when x > 1", true, false),
    ] {
        let model = Model::new(&format!("state x = 1\n{lines}")).unwrap();
        assert_eq!((model.uses_time(), model.has_stop()), (uses_time, has_stop), "{lines}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), ..Default::default() })]

    #[test]
    fn any_text_can_be_asked_about(text in "(param |state |peak|[k=(),#1.e²⁻𝑥🦠!&\u{a0}\u{feff}\u{2028}\r\n ]){0,30}") {
        let visible = |text: &str| text.replace(|c: char| c.is_whitespace() || c == '\u{feff}', "");
        let covered: String = pieces(&text).into_iter().map(|(_, piece)| piece).collect();
        prop_assert_eq!(visible(&covered), visible(&text));
        prop_assert_eq!(declarations(&rewritten(&text, &[("k", "5")])), declarations(&text));
        let _ = (title(&text), outer_call(&text));
    }
}
