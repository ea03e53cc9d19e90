//! Tests of a model's other notations.

use epilab_core::Model;
use epilab_notation::{Language, outline, script, typeset, typeset_sides};

/// The MathML as one line of text, with fractions, indices and powers spelled out.
fn read(text: &str) -> String {
    let marked = [("<mfrac>", "frac["), ("</mfrac>", "]"), ("<msup>", "pow["), ("</msup>", "]"), ("</msub>", "_")];
    let math = marked.iter().fold(typeset(text).unwrap(), |math, (tag, mark)| math.replace(tag, mark));
    without_tags(&math)
}

fn without_tags(math: &str) -> String {
    math.split('<').map(|part| part.split_once('>').map_or(part, |(_, text)| text)).collect()
}

#[test]
fn typesetting_keeps_the_brackets_that_matter_and_no_others() {
    for (text, expected) in [
        ("(beta * S) * (I)", "βSI"),
        ("a - (b - c)", "a−(b−c)"),
        ("-(a + b) * c", "−(a+b)c"),
        ("a * -b", "a(−b)"),
        ("(1 - a) * y / (k + mu)", "frac[(1−a)yk+μ]"),
        ("(-2)^2 + (a^b)^c", "pow[(−2)2]+pow[(pow[ab])c]"),
        ("a * 2 * dead", "a·2·dead"),
        ("sigma1 * beta_W + 2.5e-7", "σ1_βW_+2.5·pow[10−7]"),
    ] {
        assert_eq!(read(text), expected);
    }
}

#[test]
fn a_plain_model_makes_a_short_script_in_the_students_own_terms() {
    let model =
        Model::new("param β = 2\nparam lambda = 1\nstate S = 1\nstate I = 0\nflow S -> I : β * S^lambda").unwrap();
    let python = script(&model, Language::Python, &[("β".to_owned(), 3.0)], 10.0, true).unwrap();
    for line in ["beta = 3\n", "lambda_ = 1\n", "        -beta * S**lambda_,  # S'\n"] {
        assert!(python.contains(line), "{line}");
    }
    assert!(python.lines().count() < 60 && !python.contains("comparisons"));
}

#[test]
fn an_equation_is_split_at_its_equals_signs_only() {
    let sides = typeset_sides("𝑦′\u{a0}= if Δt <= 1 then 2 else 3 = k # a = b").unwrap();
    assert_eq!(sides.len(), 3);
    assert!(sides[0].starts_with(&typeset("y").unwrap()) && sides[0].contains('′'));
    assert!(sides[1].ends_with(&format!("=</mo>{}", typeset("if Δt <= 1 then 2 else 3").unwrap())));
    assert!(typeset_sides("a =").is_err() && typeset_sides("min(a = b, 1)").is_err());
}

#[test]
fn textbook_notation_is_set_out_and_exported_like_any_other() {
    let book =
        Model::new("β = 30%; N = S + I\nS(0) = 9, I(0) = 1\ndS/dt = -βSI/N\ndI/dt = β(1 - I/N)I e^(-t)").unwrap();
    let plain = "param β = 0.3\nlet N = S + I\nstate S = 9\nstate I = 1\nS' = -β * S * I / N\nI' = β * (1 - I / N) * I * exp(-t)";
    let plain = Model::new(plain).unwrap();
    assert_eq!(format!("{:?}", outline(&book)), format!("{:?}", outline(&plain)));
    let exported = |model| script(model, Language::Python, &[], 10.0, true).unwrap();
    assert_eq!(exported(&book), exported(&plain));
}

#[test]
fn an_arrows_rate_is_a_formula_for_what_its_flow_moves() {
    let rate = "(if not on_leave and (t < 1 or x > 9) then 2 - (1 - k) else -(-k)^2 + 1) * min(x, 1e-7) / 2^-1^2";
    let model =
        Model::new(&format!("param k = 0.5\nstate x = 1\nswitch on_leave on t > 2\nflow x -> : {rate}")).unwrap();
    let outline = serde_json::to_value(epilab_notation::outline(&model)).unwrap();
    let run = model.simulate(&epilab_core::Options::default().until(3.0)).unwrap();
    assert_eq!(run.curve(outline["arrows"][0]["rate"].as_str().unwrap(), &[]).unwrap(), run.curve(rate, &[]).unwrap());
}

fn plain(markup: &str) -> String {
    markup.split('<').filter_map(|part| Some(part.split_once('>')?.1)).collect()
}

#[test]
fn an_arrow_names_the_members_that_it_picks_and_a_rules_condition() {
    let text = "index i in a, b; state S[i] = 1; state R[i] = 0
        flow S[i] -> R[i] : 1; flow -> S[a] : 2; move S[i] -> R[i] : 3 when t > 4; set R[b] = 5 when t > 6";
    let outline = serde_json::to_value(epilab_notation::outline(&Model::new(text).unwrap())).unwrap();
    let rows =
        |i: usize| ["between", "label", "when"].map(|key| plain(outline["arrows"][i][key].as_str().unwrap_or("")));
    assert_eq!([0, 1, 2, 3].map(rows), [["", "1", ""], ["→Sa", "2", ""], ["", "3", "t&gt;4"], ["", "Rb←5", "t&gt;6"]]);
    assert_eq!(["kind", "from", "to"].map(|key| &outline["arrows"][3][key]), ["set", "R", "R"]);
}

/// The equations without their markup.
fn equations_of(text: &str) -> Vec<String> {
    epilab_notation::typeset_equations(&Model::new(text).unwrap())
        .iter()
        .map(|pieces| plain(&pieces.concat()))
        .collect()
}

#[test]
fn a_group_has_one_equation_with_its_indices() {
    let stages = "index k in 1 .. 1000; r = 1; state S = 1; state I[k] = 0
        infect S -> I[1] : S * sum(k, I[k]); flow I[k] -> I[k + 1] : r * I[k]";
    assert_eq!(equations_of(stages), ["S′=−S∑kIk", "Ik′=S∑k′Ik′[k=1]+rIk−1[k≠1]−rIk[k≠1000]"]);
    let travel = "index i, j in a, b, c; m[i, j] = 1; state S[i] = 1; f(x) = 2 x
        flow S[i] -> S[j] : m[i, j] * S[i]; flow S[i] -> : f(S[i]); flow S[c] -> : 0";
    assert_eq!(equations_of(travel), ["Si′=∑jmj,iSj−∑jmi,jSi−f(Si)[i≠c]−0[i=c]", "f(x)=2x"]);
}

#[test]
fn a_script_gives_each_member_a_name_of_its_own() {
    let model =
        Model::new("index i in -1 .. 1; k[i] = 2; state x[i] = 1; state x_1 = 0; x[i]' = -k[i] x[i + 1]").unwrap();
    let program = script(&model, Language::Python, &[], 1.0, true).unwrap();
    assert!(program.contains("[x_m1, x_0, x_1_, x_1] = u") && program.contains("-k_0 * x_1_,"), "{program}");
}

#[test]
fn a_script_names_a_tables_columns_after_their_let() {
    let model = Model::new("state x = 1; term = steps(t, [0, 6], [0, 1]); x' = term").unwrap();
    let program = script(&model, Language::Python, &[], 1.0, true).unwrap();
    assert!(program.contains("term_points = [0, 6]\nterm_values = [0, 1]\n"), "{program}");
}

#[test]
fn a_script_that_would_repeat_a_nested_argument_without_end_is_refused() {
    for (open, close) in [("mod(", ", 7)"), ("round(", ")"), ("sign(", ")"), ("steps(", ", [0, 1], [1, 2])")] {
        let script_of = |depth| {
            let text = format!("state x = 1; x' = {}x{}", open.repeat(depth), close.repeat(depth));
            script(&Model::new(&text).unwrap(), Language::Python, &[], 1.0, true).map_err(|error| error.code)
        };
        assert!(script_of(3).is_ok(), "{open}");
        assert_eq!(script_of(60), Err(epilab_core::Code::TooManyTerms), "{open}");
    }
}

#[test]
fn a_repeated_rule_lists_its_first_times_with_gaps_between_them() {
    for (occasion, expected) in
        [("30", "t=30, 60, …"), ("365 from 100", "t=100, 465, …"), ("T", "t=T, 2T, …"), ("T from 5", "t=5, 5+T, …")]
    {
        let model = Model::new(&format!("param T = 7; state x = 0; move -> x : 1 every {occasion}")).unwrap();
        let Some(epilab_core::syntax::Statement::Move { when, .. }) = model.statements().last() else { panic!() };
        let math = epilab_notation::typeset_tree(when).replace(",</mo><mspace", ", </mo><mspace");
        assert_eq!(without_tags(&math), expected);
    }
}
