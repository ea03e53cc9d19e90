use epilab_core::Code;

use super::*;

/// The lines follow `state x = 1` and `param gamma = 2`, but are numbered from 1.
#[track_caller]
fn check(lines: &str, expected: &str) {
    let errors = Model::check(&format!("{lines}\nstate x = 1\nparam gamma = 2"));
    assert_eq!(errors.iter().map(Error::to_string).collect::<Vec<_>>().join("; "), expected);
}

#[track_caller]
fn value(expression: &str) -> f64 {
    run(&format!("state x = 3\nlet v = {expression}"), until(0.0)).last("v").unwrap()
}

#[test]
fn operators_bind_as_in_a_textbook() {
    for (expression, expected) in [
        ("-2^2", -4.0),
        ("2^3^2", 512.0),
        ("2^-1", 0.5),
        ("2^-x * 16", 2.0),
        ("8 / 4 / 2", 1.0),
        ("8 - 4 - 2", 2.0),
        ("1 + 2 * x^2", 19.0),
        ("-x * -2 + +1", 7.0),
        ("if x > 2 and not x > 4 then 1 else 2", 1.0),
        ("if x < 2 and x > 4 or x >= 3 then 1 else 2", 1.0),
        ("if x < 3 then 1 else if x <= 3 then 2 else 3 + 4", 2.0),
        ("10 * (if x > 5 then 1 else 2)", 20.0),
        ("max(0,5) + min(x, 1)", 6.0),
        (".5 + 5. + 1e1 + 2E-1", 15.7),
    ] {
        close(value(expression), expected, 1e-15);
    }
}

#[test]
fn functions_have_their_usual_values() {
    for (expression, expected) in [
        ("exp(ln(x))", 3.0),
        ("log10(1000)", 3.0),
        ("36 / log2(4 + 4)^2", 4.0),
        ("6 / log2(8)", 2.0),
        ("sqrt(x + 1)", 2.0),
        ("sin(pi / 6) + cos(pi / x)", 1.0),
        ("4 * atan(1) / pi", 1.0),
        ("tanh(ln(2))", 0.6),
        ("abs(-x) + t", 3.0),
    ] {
        close(value(expression), expected, 1e-15);
    }
}

#[test]
fn what_is_pasted_from_a_paper_is_accepted() {
    close(value("2·x\u{a0}− 1×x² + 4⋅arctg(1)/π"), -2.0, 1e-15);
    close(value("5·10⁻¹ + 𝑥"), 3.5, 1e-15);
    let text = "\u{feff}param β = 2 in 0…3\r\nparam y₀ = 1\rstate больные = y0 # ≠\r\n\tflow больные → : β × больные";
    close(run(text, until(1.0)).last("больные").unwrap(), (-2.0_f64).exp(), 1e-8);
}

#[test]
fn statements_may_come_in_any_order() {
    let backwards: Vec<&str> = RIGID.lines().rev().collect();
    let dead = |text: &str| run(text, Options::default()).last("dead").unwrap();
    close(dead(&backwards.join("\n")), dead(RIGID), 1e-9);
}

#[test]
fn a_start_may_use_other_starts_and_lets() {
    let run = run("state S = N - I\nlet N = 2 * half\nparam half = 50\nstate I = 1 + t", until(0.0).param("half", 5.0));
    assert_eq!(run.last("S"), Some(9.0));
}

#[test]
fn words_of_statements_and_functions_are_free_as_names() {
    let text = "state infected = 1\nstate flow = 0\nparam max = 1\ninfected infected\nflow' = max\ninfected' = 0";
    close(run(text, until(2.0)).last("flow").unwrap(), 2.0, 1e-12);
}

#[test]
fn a_param_keeps_its_range() {
    let model = Model::new("param g = 1 / 4 in -1..pi\nparam h = 2\nstate x = 0").unwrap();
    let params: Vec<_> = model.params().iter().map(|param| (param.name.as_str(), param.value, param.range)).collect();
    assert_eq!(params, [("g", 0.25, Some((-1.0, std::f64::consts::PI))), ("h", 2.0, None)]);
}

#[test]
fn ambiguous_notation_is_explained() {
    check("param a = 0,95", "1:11 decimal-comma fix=0.95");
    check("let a = exp(0,5)", "1:13 decimal-comma fix=0.5");
    check("let a = max(x, 0,5)", "1:16 decimal-comma choice=0.5");
    check("let a = (1 - 0,5)", "1:14 decimal-comma fix=0.5");
    check("param a = 1 in 0,5 .. 2", "1:16 decimal-comma fix=0.5");
    check("let a = 5,000", "1:9 digit-groups choice=5000 choice=5");
    check("let a = 1 000", "1:9 digit-groups fix=1000");
    check("let a = 1 00", "1:9 digit-groups");
    check("let a = 1/2x", "1:9 two-readings choice=1/(2x) choice=(1/2) x");
    check("let a = e^2x", "1:9 two-readings choice=e^(2x) choice=e^(2) x");
    check("let a = xxx\nlet xx = 1", "1:9 two-readings choice=x xx choice=xx x");
    check("let a = x 2", "1:9 missing-operator left=x right=2 choice=x * 2 choice=x^2");
    check("let a = log(x)", "1:9 ambiguous-log choice=ln choice=log10");
    check("let a = х", "1:9 lookalike-name letter=х typed=cyrillic meant=latin fix=x");
}

#[test]
fn a_slip_gets_its_likely_fix() {
    check("let a = gama", "1:9 unknown-name name=gama fix=gamma");
    check("let a = X", "1:9 unknown-name name=X choice=x");
    check("let a = q", "1:9 unknown-name name=q");
    check("let a = sqr(x)", "1:9 unknown-function name=sqr choice=sqrt");
    check("parma a = 1", "1:1 unknown-statement text=parma fix=param");
    check("x -> : 1", "1:1 missing-keyword fix=flow x");
    check("infect x -> : 1", "1:1 infects-nobody choice=flow");
    check("stop when x>1&&x<2", "1:14 other-notation what=sign fix= and ");
}

#[test]
fn a_name_that_may_be_another_quantity_is_only_a_choice() {
    check("let a = gamma2", "1:9 unknown-name name=gamma2 choice=gamma");
    check("let a = gammaH", "1:9 unknown-name name=gammaH choice=gamma");
    check("let a = zeta\nbeta = 1", "1:9 unknown-name name=zeta choice=beta");
    check("let a = xy", "1:9 unknown-name name=xy");
    check("let a = xt", "1:9 unknown-name name=xt");
    check("let a = rote\nrate = 1\nrite = 2", "1:9 unknown-name name=rote choice=rate choice=rite");
}

#[test]
fn broken_syntax_is_located() {
    check("let a = 5 @", "1:11 unexpected-character text=@");
    check("let a = 1e999", "1:9 number-too-large");
    check("let 2 = 1", "1:5 expected-name example=let N = S + I + R");
    check("let a = 1 +   # more", "1:12 expected-value");
    check("flow x : 1", "1:8 expected-symbol symbol=-> example=flow I -> R : gamma * I");
    check("let a = if x > 1 then 2", "1:24 expected-symbol symbol=else");
    check("let a = 1)", "1:10 unexpected-text text=)");
    check("let a = (1 + (2)", "1:9 unclosed-bracket");
    check("stop when x = 1", "1:13 equality choice=>= choice=<=");
    check("stop when 0 < x < 1", "1:17 chained-comparison fix=and x <");
    check("param t = 1", "1:7 reserved-name name=t");
    check("flow -> : 1", "1:6 no-ends");
    check("flow x -> x : 1", "1:11 same-ends");
}

#[test]
fn the_rules_of_meaning_hold() {
    check("let x = 2", "2:7 duplicate-name name=x first=1");
    check("let a = min(x)", "1:9 argument-count name=min count=2");
    check("stop when x", "1:11 expected-condition");
    check("let a = 2 * (x > 1)", "1:14 condition-as-number");
    check("param a = 2 * gamma", "1:1 not-constant name=gamma fix=let");
    check("param a = gamma in 0 .. 3", "1:11 not-constant name=gamma");
    check("param a = 1 / 0", "1:11 not-a-number");
    check("param a = 1 in 2 .. 0", "1:16 empty-range");
    check("param a = 7 in 0 .. 6", "1:11 outside-range name=a low=0 high=6");
    check("let a = b\nlet b = a + 1", "1:5 circular path=a → b → a");
    check("state y = y", "1:7 circular path=y → y");
    check("state y = s\nswitch s on t > 1", "1:11 switch-in-start name=y");
    check("flow gamma -> x : 1", "1:6 not-a-state name=gamma");
    check("infected x, gamma", "1:13 not-a-state name=gamma");
    check("x' = 1\nflow x -> : 1", "1:1 equation-and-flow name=x");
    check("x' = 1\nx' = 2", "2:1 duplicate-equation name=x");
    assert_eq!(Model::new("# nothing").unwrap_err().code, Code::NoStates);
}

#[test]
fn every_faulty_line_is_reported_at_once() {
    check("let a = 2 *\nb = 1\nlet c = (", "1:12 expected-value; 3:10 expected-value");
    check("flow x -> : q\nlet a = w", "1:13 unknown-name name=q; 2:9 unknown-name name=w");
}

#[test]
fn every_error_code_has_a_message() {
    let messages = include_str!("../../../../www/locales/en/errors.ftl");
    for code in Code::ALL {
        assert!(messages.contains(&format!("\nerror-{} =", code.as_str())), "{code:?}");
    }
}
