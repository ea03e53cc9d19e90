//! Models as books and other programs write them.

use epilab_core::editing::{declarations, with_values};
use epilab_core::syntax::NameKind;
use epilab_core::{Code, Span};

use super::*;

/// Lines that people type. After `⟹` comes what was meant, or `!` and the error that says why it cannot be done.
pub const TYPED: &str = include_str!("typed.txt");

const BOOK: &str = "beta = 0.3
gamma = 0.1
N = S + I + R
S(0) = 990
I(0) = 10
R(0) = 0
dS/dt = -beta S I / N
dI/dt = beta S I / N - gamma I
dR/dt = gamma I";

/// The text with `fix` in place of the span.
pub fn fixed(text: &str, span: Span, fix: &str) -> String {
    let mut lines: Vec<Vec<char>> = text.split('\n').map(|line| line.chars().collect()).collect();
    let start = span.column as usize - 1;
    lines[span.line as usize - 1].splice(start..start + span.length as usize, fix.chars());
    lines.iter().map(String::from_iter).collect::<Vec<_>>().join("\n")
}

/// Takes each fix, or else the first choice, until the text is a model or its error offers nothing.
fn followed(mut text: String) -> Result<Model, Error> {
    for _ in 0..4 {
        let Err(error) = Model::new(&text) else { break };
        let Some(fix) = error.fix.as_ref().or(error.choices.first()) else { break };
        text = fixed(&text, error.span.unwrap(), fix);
    }
    Model::new(&text)
}

pub fn in_sir(lines: &str, has_own_start: bool) -> String {
    let start = if has_own_start { "" } else { "state S = 0.9" };
    let rest = "param beta = 0.3\nparam gamma = 0.01\nstate I = 0.1\nstate R = 0\nflow I -> R : gamma * I";
    format!("{}\n{start}\n{rest}", lines.replace('⏎', "\n"))
}

#[test]
fn what_people_type_is_read_as_meant_or_explained() {
    let options = Options::default().times(vec![0.0, 0.5, 4.0, 7.0, 20.0, 40.0, 99.0, 400.0, 700.0]);
    for case in TYPED.lines() {
        let (typed, meant) = case.split_once(" ⟹ ").unwrap();
        let has_own_start = meant.starts_with("state S");
        let outcome = followed(in_sir(typed, has_own_start));
        if let Some(expected) = meant.strip_prefix("! ") {
            let error = outcome.expect_err(case).to_string();
            assert!(error.split_once(' ').unwrap().1.starts_with(expected), "{case}: {error}");
            continue;
        }
        let ours = outcome.unwrap_or_else(|error| panic!("{case}: {error}"));
        let plain = Model::new(&in_sir(meant, has_own_start)).unwrap();
        assert_eq!(ours.params(), plain.params(), "{case}");
        assert!(ours.states().eq(plain.states()) && ours.lets().eq(plain.lets()), "{case}");
        assert!(ours.switches().eq(plain.switches()), "{case}");
        let [ours, plain] = [ours, plain].map(|model| model.simulate(&options).unwrap());
        assert_eq!(ours.end_time, plain.end_time, "{case}");
        for (ours, plain) in ours.series.iter().zip(&plain.series) {
            let is_close = |(a, b): (&f64, &f64)| a == b || (a - b).abs() <= 1e-6 * b.abs() + 1e-12;
            assert!(ours.values.iter().zip(&plain.values).all(is_close), "{case}: {ours:?}");
        }
    }
}

#[test]
fn the_model_of_the_book_runs_as_typed() {
    let model = Model::new(BOOK).unwrap();
    let sliders: Vec<_> = model.params().iter().map(|param| (param.name.as_str(), param.slider())).collect();
    assert_eq!(sliders, [("beta", (0.0, 1.0)), ("gamma", (0.0, 0.5))]);
    let run = model.simulate(&until(60.0)).unwrap();
    // S = S₀ exp(−R₀ R / N) all along an SIR epidemic.
    close(run.last("S").unwrap(), 990.0 * (-3.0 * run.last("R").unwrap() / 1000.0).exp(), 1e-7);
    assert!(run.last("R").unwrap() > 800.0);
}

#[test]
fn a_slider_holds_its_value_and_is_no_range() {
    for value in [0.0, 1e-320, 4e-5, 0.4, 2.0, 1000.0, -3.0, 1.7e308] {
        let model = Model::new(&format!("k = {value:e}\nx(0) = 1")).unwrap();
        let (low, high) = model.params()[0].slider();
        assert!(low <= value && value <= high && low < high && high.is_finite(), "{value}");
        assert_eq!(model.params()[0].range, None);
    }
}

#[test]
fn a_formula_about_a_run_is_the_same_language() {
    let run = run(&format!("{BOOK}\nthreshold = 2\npeak = 3"), until(60.0));
    let value = |formula: &str| run.measure(formula, &params(&[("c", 5.0)])).unwrap();
    assert_eq!(value("final(βSI/N)"), value("final(beta * S * I / N)"));
    assert_eq!(value("2 peak(I(t))"), 2.0 * run.get("I").unwrap().peak.value);
    close(value("c(1 - 20%) e^(2) peak"), 12.0 * 2.0_f64.exp(), 1e-15);
    assert_eq!(run.measure("final(I(t + 5))", &[]).unwrap_err().code, Code::BadDelay);
}

#[test]
fn a_doubtful_reading_gets_a_warning() {
    let warnings = |text: &str| Model::warnings(text).iter().map(Error::to_string).collect::<Vec<_>>();
    assert_eq!(warnings("E(0) = 1\nx = 2E-1"), ["2:5 name-in-number text=2E-1 name=E choice=0.2 choice=2 * E - 1"]);
    assert_eq!(run("E(0) = 1\nlet x = 2E-1", until(0.0)).last("x"), Some(0.2));
    assert_eq!(warnings("y(0) = 1\ny' = -yy"), ["2:7 doubled-name text=yy name=y"]);
    assert_eq!(warnings("S(0) = 1 - e"), ["1:12 eulers-number choice=exp(1)"]);
    assert_eq!(warnings("E(0) = 2e-1 e^2 + 1E3"), [""; 0]);
}

#[test]
fn a_switch_that_does_nothing_gets_a_warning() {
    let warnings = |lines: &str| {
        let all = Model::warnings(&format!("{lines}\ny(0) = 1\ny' = -rate * y"));
        all.iter().map(Error::to_string).collect::<Vec<_>>()
    };
    assert_eq!(warnings("switch shut on y < 0.5\nrate = if y < 0.5 then 0 else 1"), ["1:8 unused name=shut"]);
    assert_eq!(warnings("switch shut on y < 0.5\nfew = if shut then 0 else 1\nrate = 1"), ["2:1 unused name=few"]);
    assert_eq!(warnings("switch a on b\nswitch b on a\nrate = 1").len(), 2);
    for used in ["rate = 2 few", "rate = 1; stop when few < 1", "rate = 1; move y -> : few when t > 1"] {
        assert_eq!(warnings(&format!("switch shut on y < 0.5\nfew = if shut then 0 else 1\n{used}")), [""; 0]);
    }
    assert_eq!(warnings("plotted = 2 y\nrate = 1"), [""; 0]);
    assert!(Model::warnings("switch shut on y < 0.5\nrate = if shut then 0 else 1").is_empty());

    let with_off =
        |off: &str| warnings(&format!("switch shut once on y < 0.5 off {off}\nrate = if shut then -1 else 1"));
    assert_eq!(with_off("y >= 0.5"), ["1:8 same-levels name=shut"]);
    assert_eq!(with_off("0.5 < y"), ["1:8 same-levels name=shut"]);
    assert_eq!(with_off("y > 0.6"), [""; 0]);
}

#[test]
fn the_reproduction_number_is_not_offered_as_the_start_of_r() {
    let offered = |lines: &str| {
        let text =
            format!("g = 0.1; N = 1000; S0 = 999; I0 = 1; S(0) = S0; I(0) = I0\n{lines}\nS' = -b S I; I' = -g I");
        let choices = Model::new(&format!("{text}\nR' = g I")).unwrap_err().choices;
        choices.iter().map(|choice| choice.lines().next().unwrap().to_owned()).collect::<Vec<_>>()
    };
    assert_eq!(offered("b = 0.3; R0 = b/g"), ["R(0) = 0"]);
    assert_eq!(offered("b = 0.3; R0 = 5"), ["R(0) = R0", "R(0) = 0"]);
    assert_eq!(offered("b = 0.3; R_0 = N - S0 - I0"), ["R(0) = R_0", "R(0) = 0"]);
    assert_eq!(offered("R0 = 3; b = R0 * g"), ["R(0) = 0", "R(0) = R0"]);
}

#[test]
fn a_list_of_times_is_told_how_long_a_run_is() {
    let lists = ["tspan = [0 50];", "times <- seq(0, 160, by = 1)", "t = np.linspace(0, 9, 10)", "t_span = (0, 50)"];
    for line in lists.into_iter().chain(["t = 0:0.1:50", "times = c(0, 50)"]) {
        let error = Model::new(&format!("{line}\n{BOOK}")).unwrap_err().to_string();
        assert!(error.starts_with("1:1 other-notation what=times"), "{error}");
    }
    Model::new(&format!("time = min(t, 50)\n{BOOK}")).unwrap();
}

#[test]
fn the_editor_knows_the_new_forms() {
    let kinds: Vec<_> = declarations(&format!("{BOOK}\nV = 0; flow S -> V :")).iter().map(|name| name.kind).collect();
    use NameKind::*;
    assert_eq!(kinds, [Param, Param, Let, State, State, State, State]);

    let values = [("k", "5"), ("x", "6"), ("y", "7"), ("z", "8")].map(|(name, value)| (name.into(), value.into()));
    let text = "k <- 2% in 0 .. 9; x(0) = 2k, y = (1 +\n 2) # ill\ny' = 1\nz = k";
    assert_eq!(with_values(text, &values), "k <- 5 in 0 .. 9; x(0) = 6, y = 7 # ill\ny' = 1\nz = k");
}

#[test]
fn a_name_with_countless_splits_is_refused_with_two_of_them() {
    let names: String = (1..=20).map(|length| format!("{} = 1\n", "a".repeat(length))).collect();
    let error = Model::new(&format!("{names}x(0) = {}", "a".repeat(48))).unwrap_err();
    assert_eq!((error.code, error.choices.len()), (Code::TwoReadings, 2));
    assert_eq!(Model::new(&format!("{names}x(0) = {}", "a".repeat(100_000))).unwrap_err().code, Code::UnknownName);
}
