//! Groups and functions of one's own. The expected values of the first two tests are SciPy's.

use epilab_core::editing::with_values;
use epilab_core::{Chance, Code, Counting, Fitting, Gathering, Observed, limits, work};

use super::*;

pub const AGES: &str = "index i, j in child, adult, old
param N[i] = [2000, 5500, 2500]
param C[i, j] = [[12, 5, 1], [2, 8, 1.5], [1, 3, 3]]
param q = 0.04 in 0 .. 0.1
state S[i] = N[i] - I[i]
state E[i] = 0
state I[i] = 0
state I[adult] = 1
state R[i] = 0
infected E, I
let force[i] = q * sum(j, C[i, j] * I[j] / N[j])
infect S[i] -> E[i] : force[i] * S[i]
flow E[i] -> I[i] : 0.25 * E[i]
flow I[i] -> R[i] : 0.2 * I[i]
";

const STAGES: &str = "param b = 0.6; param latent = 8; param ill = 5; param m = 8; param n = 5
index j in 1 .. m
index k in 1 .. n
state S = 0.999; state E[j] = 0; state I[k] = 0; state I[1] = 0.001; state R = 0
infected E, I
infect S -> E[1] : b * S * sum(k, I[k])
flow E[j] -> E[j + 1] : m / latent * E[j]
flow E[m] -> I[1] : m / latent * E[m]
flow I[k] -> I[k + 1] : n / ill * I[k]
flow I[n] -> R : n / ill * I[n]
";

fn towns(count: usize) -> String {
    format!(
        "index i in 1 .. {count}
         state S[i] = 1 - I[i]; state I[i] = 0; state I[1] = 0.001; state R[i] = 0
         infected I
         infect S[i] -> I[i] : 0.5 * S[i] * (I[i] + 0.01 * (I[i - 1] + I[i + 1]) + 1e-9 * sum(i, I[i]))
         flow I[i] -> R[i] : 0.2 * I[i]"
    )
}

/// The values at t = 0 of a text's states.
pub fn starts(text: &str) -> Vec<f64> {
    let model = Model::new(text).unwrap_or_else(|error| panic!("{text}: {error}"));
    let run = model.simulate(&until(0.0)).unwrap();
    model.states().map(|name| run.last(name).unwrap()).collect()
}

#[test]
fn three_ages_with_a_contact_matrix() {
    let model = Model::new(AGES).unwrap();
    let run = model.simulate(&until(150.0)).unwrap();
    for (age, expected) in [("child", 1926.5109889), ("adult", 4725.0820331), ("old", 1675.4439203)] {
        close(run.last(&format!("R[{age}]")).unwrap(), expected, 1e-6);
    }
    close(model.r0(&[]).unwrap().wholly_susceptible.unwrap(), 2.8151263533, 1e-6);
    assert_eq!(model.states().take(4).collect::<Vec<_>>(), ["S[child]", "S[adult]", "S[old]", "E[child]"]);
    assert!(Model::warnings(AGES).is_empty());
}

#[test]
fn stages_with_their_number_as_a_parameter() {
    let model = Model::new(STAGES).unwrap();
    let run = model.simulate(&until(70.0).param("n", 5.0)).unwrap();
    close(run.last("S").unwrap(), 0.18229865583, 1e-6);
    close(run.last("I").unwrap(), 0.13590066173, 1e-6);
    close(model.r0(&params(&[("m", 8.0)])).unwrap().wholly_susceptible.unwrap(), 3.0, 1e-6);
    starts_with(&fault(STAGES, until(1.0).param("n", 6.0)), "fixed-parameter name=n");
    assert_eq!(model.params().len(), 3);
    assert!(Model::warnings(STAGES).is_empty());

    let named = STAGES.replace("n = 5", "n = 1").replace("sum(k, I[k])", "I") + "let I = sum(k, I[k])";
    close(Model::new(&named).unwrap().r0(&[]).unwrap().wholly_susceptible.unwrap(), 3.0, 1e-6);
}

#[test]
fn a_book_s_notation_gives_the_same_run_and_r0() {
    let book = "index i, j in child, adult, old
        N[i] = [2000,5500,2500]
        C[i][j] = [[12, 5, 1],
                   [2, 8, 1.5],
                   [1, 3, 3],]
        q = 4%; γ = 0.2
        S[i](0) = N[i] - I[i](0), E[i](0) = 0, I[i] = 0, I[adult](0) = 1
        init R[i] = 0
        λ[i] = q sum(j, C[i, j] I[j](t) / N[j])
        dS[i]/dt = -λ[i]S[i]
        d/dt(E[i]) = λ[i] S[i] - 0.25E[i]
        I[i]' = 0.25 E[i] - γI[i]
        R'[i] = gamma I[i]
        infected E[i], I";
    close(run(book, until(150.0)).last("R[old]").unwrap(), 1675.4439203, 1e-6);
    close(Model::new(book).unwrap().r0(&[]).unwrap().wholly_susceptible.unwrap(), 2.8151263533, 1e-6);
    assert_eq!(Model::new(&book.replace("infected", "#")).unwrap().guess_infected(), ["E", "I"]);
}

#[test]
fn indices_are_worked_out_before_the_run() {
    for (text, expected) in [
        ("index i in -1 .. 1; state x[i] = i^2 + i", &[0.0, 0.0, 2.0][..]),
        ("index i in 0 .. 2; x[i] = 1; x[0] = 5; x[i]' = 0", &[5.0, 1.0, 1.0]),
        ("index i in 1 .. 2; x[0] = 5; x' = 0", &[5.0]),
        ("index i in 1 .. 3; a[i] = [1, 2, 4]; state x[i] = a[i - 1] / a[i - 1] - a[i + 1]", &[-2.0, -3.0, 1.0]),
        (
            "index i in 1 .. 3; a[i] = [1, 2, 4]; state x[i] = if i > 1 then 1 / a[i - 1] else a[4 - i]",
            &[4.0, 1.0, 0.5],
        ),
        ("index i, j in a, b; state x[i, j] = if i == j then 1 else if i = a then 2 else 3", &[1.0, 2.0, 3.0, 1.0]),
        ("index i, j in a, b; state x[i, j] = 0; state x[i, i] = 1; state x[b, b] = 2", &[1.0, 0.0, 0.0, 2.0]),
        ("index i in a, b, c; index v in c, a; state x[v] = 2; state x[i] = 1", &[2.0, 1.0, 2.0]),
        ("index i in a, b, c; a = 7; p[i] = [1, 2, 3]; state x[i] = a * p[i + 1] + p[a]", &[15.0, 22.0, 1.0]),
        ("index i, j in 1 .. 3; state x = sum(i, sum(j, if i != j then i * j else 0)) + sum(i, j, 1)", &[31.0]),
        ("index i in a, b; index k in 1 .. 2; state x[i, k] = [[1, 2], [3, 4 k]]", &[1.0, 2.0, 3.0, 8.0]),
        ("index i in IN, time, e; p[IN] = 1; p[time] = 2; p[e] = e^0; state x[i] = p[i]", &[1.0, 2.0, 1.0]),
        ("first = 2; state y = first; index i in 1 .. 2; p[i] = 3 i; p[1] = 0; state x = p[first]", &[2.0, 6.0]),
        ("n = 1; m = 2 n; index i in 1 .. m; param p[i] = i / n; state x[i] = p[i]", &[1.0, 2.0]),
        ("index i in a, b; param p[i] = 1; let p[b] = 2 p[a]; state x[i] = p[i]", &[1.0, 2.0]),
        ("index = 2; sum = 3; state x = 2 *\n index sum", &[12.0]),
    ] {
        assert_eq!(starts(text), expected, "{text}");
    }
}

#[test]
fn a_function_sees_its_arguments_and_the_model_but_not_its_caller() {
    for (text, expected) in [
        ("let sat(x, K) = x / (1 + x / K); K = 100; state x = sat(2, 2)", 1.0),
        ("f(x) = 2x + y; g(y) = f(y + 1) y; y = 10; state x = g(3)", 54.0),
        ("let over(x, t) = x > t; state x = if over(2, 1) then 3 else 4", 3.0),
        ("min(a, b) = a + b; k = min(1, 2); state x = k", 3.0),
        (
            "index i in a, b, c; p[i] = [1, 2, 4]; near(k) = p[k - 1] + p[k + 1]; state x = near(a) + sum(i, near(i))",
            11.0,
        ),
    ] {
        assert_eq!(starts(text), [expected], "{text}");
    }
    let run = run("let twice(x) = 2 x; state y = 3", until(1.0));
    assert_eq!(run.measure("twice(final(y))", &[]).unwrap(), 6.0);
}

#[test]
fn each_slip_is_named() {
    let doubling: String = (0..60).map(|i| format!("let f{}(x) = f{i}(f{i}(x))\n", i + 1)).collect();
    let widening: String = (0..60).map(|i| format!("let f{}(x) = f{i}(x) + f{i}(2 x)\n", i + 1)).collect();
    let chain: String = (0..3000).map(|i| format!("let f{i}(x) = f{}(x)\n", i + 1)).collect();
    for (lines, expected) in [
        ("index k in 1 .. 1e9", "index-range limit=5000"),
        ("index k in 3 .. 1", "index-range"),
        ("index k in 1 .. 2.5", "index-not-constant"),
        ("index k in 1 .. n", "unknown-name name=n"),
        ("n = 2 n2; n2 = n; index k in 1 .. n", "index-not-constant"),
        ("index k in 1:20", "other-notation what=members fix=.."),
        ("index k in [a, b]", "other-notation what=members fix=a, b"),
        ("index k in 20", "other-notation what=members choice=1 .. 20"),
        ("index k in 0-4, 5-14", "other-notation what=members"),
        ("index k in a, a", "duplicate-name name=a"),
        ("index q in a, b", "duplicate-name name=q"),
        ("index k, l in 1 .. 100; state X[k, l] = 0", "too-many-states limit=5000"),
        ("index k, l in 1 .. 5000; param p[k, l] = 0", "too-many-terms"),
        ("index k, l in 1 .. 5000; let x = sum(k, sum(l, k l))", "too-many-terms"),
        ("param D[i, j] = [[1, 2, 3], [1, 2], [1, 2, 3]]", "list-shape what=length name=D index=j count=3 found=2"),
        ("param D[i, j] = [[1, 2, 3]]", "list-shape what=length name=D index=i count=3 found=1"),
        ("param D[i, j] = [1, 2, 3]", "list-shape what=flat name=D index=j count=3"),
        ("param D[i] = [[1], [2], [3]]", "list-shape what=deep"),
        ("param D[i, j] = [1 -2 3; 4 5 6; 7 8 9]", "other-notation what=matrix"),
        ("param D = [1, 2, 3]", "other-notation what=unindexed choice=D[i]"),
        ("let f(x) = 1 + f(x - 1)", "calls-itself name=f path=f → f"),
        ("f(x) = g(x); g(x) = f(x); state X[f(1)] = 0", "calls-itself name=f path=f → g → f"),
        (&format!("let f0(x) = x + x\n{doubling}"), "nested-too-deep"),
        (&format!("let f0(x) = x\n{widening}let y = f60(1)"), "too-many-terms"),
        (&format!("let f3000(x) = x\n{chain}"), "nested-too-deep"),
        ("let f(x) = x; let y = f(1, 2)", "argument-count name=f count=1"),
        ("let f(x, x) = x", "duplicate-name name=x"),
        ("let x = I[adlut]", "unknown-member name=I member=adlut members=child, adult, old fix=adult"),
        ("let x = I[2]", "unknown-member name=I member=2"),
        ("index k in 1 .. 3; p[k] = 1; let x = p[4]", "unknown-member name=p member=4 members=1 .. 3"),
        ("index k in 1 .. 3; let x[k] = I[k]", "unknown-member name=I member=1"),
        ("index k in 1 .. 3; p[k] = 1; let x = p[t]", "index-not-constant"),
        ("flow R[j] -> : 0.1 * R", "missing-index name=R choice=R[j] choice=sum(i, R[i])"),
        ("flow R -> : 0.1", "missing-index name=R choice=R[i]"),
        ("let x[i] = I(i)", "missing-index name=I choice=I[i]"),
        ("let x[i] = C[i, j]", "free-index name=j"),
        ("let f(x) = x N[i]; let y[i] = f(1)", "free-index name=i"),
        ("let x[i] = C[i]", "index-count name=C count=2"),
        ("let x[i] = q[i]", "index-count name=q count=0"),
        ("let x[i] = forse[i]", "unknown-name name=forse fix=force"),
        ("let x[i] = 2 * i", "index-not-number name=i"),
        ("let x = sum(I[j])", "sum-index"),
        ("p[child] = 1; p[old] = 2", "missing-member name=p[adult]"),
        ("state I[adult] = 2", "duplicate-name name=I[adult]"),
        ("state I = 2", "duplicate-name name=I"),
        ("flow I[i] -> D[i] : I[i]", "no-start name=D[i] choice=D[i](0) = 0\nflow I[i] -> D"),
        ("flow I[i] -> I[i] : 1", "same-ends"),
        ("let x[i] = if I[i] == 5 then 1 else 0", "equality"),
        ("dR[i] = I[i]", "derivative-notation choice=dR[i]/dt"),
    ] {
        let errors = Model::check(&format!("{AGES}{lines}"));
        let found = errors.first().map(Error::to_string).unwrap_or_default();
        assert!(found.split_once(' ').is_some_and(|(_, rest)| rest.starts_with(expected)), "{found}, not {expected}");
    }
    assert_eq!(Model::check(&towns(50).replace("0.2", "gamma")).len(), 1);
    for text in ["state S[i] = 1", "S = 1; flow S[i] -> : 1", "N = [1, 2]", "state x = sum(i, 1)"] {
        assert_eq!(Model::check(text)[0].code, Code::NoIndex, "{text}");
    }
}

#[test]
fn a_flow_for_one_member_replaces_the_general_one_and_says_so() {
    let text = "index i in a, b\nstate x[i] = 1\nflow x[i] -> : x[i]\nflow x[b] -> : 3 x[b]\nflow -> x[a] : 0 x[i]";
    close(run(text, until(1.0)).last("x").unwrap(), (-1.0_f64).exp() + (-3.0_f64).exp(), 1e-7);
    let warnings: Vec<String> = Model::warnings(text).iter().map(Error::to_string).collect();
    assert_eq!(warnings, ["4:6 replaces-flow name=x[b] first=3", "5:20 summed-flow name=i"]);
}

#[test]
fn formulas_name_members_and_totals() {
    let run = run(AGES, until(150.0).param("C[old,old]", 3.0));
    let measure = |formula| run.measure(formula, &[]).unwrap();
    close(measure("final(sum(i, R[i]))"), 1926.5109889 + 4725.0820331 + 1675.4439203, 1e-6);
    close(measure("final(S + E + I + R) / N"), 1.0, 1e-9);
    close(measure("final(R[old] / N[old])"), 1675.4439203 / 2500.0, 1e-6);
    assert!(measure("peak(I[adult])") < measure("peak(I)") && measure("peak(I)") < measure("sum(i, peak(I[i]))"));
    let row = super::run(&towns(5), until(200.0));
    assert_eq!(row.measure("peak(I[i])", &params(&[("i", 4.0)])).unwrap(), row.get("I[4]").unwrap().peak.value);
}

#[test]
fn a_value_is_written_into_its_list_or_gets_a_line_of_its_own() {
    let text = "index i, j in a, b\nparam C[i, j] = [[1, (1/7)],\n [3, -4]]\nk[i] = 1 in 0 .. 9 # all\nx[i](0) = 0; x[b](0) = 1";
    let values = [("C[b, b]", "8"), ("k[b]", "2"), ("C[a, b]", "0.5"), ("x[b]", "6"), ("x[a]", "5")];
    let written = with_values(text, &values.map(|(name, value)| (name.to_owned(), value.to_owned())));
    assert_eq!(
        written,
        "index i, j in a, b\nparam C[i, j] = [[1, (0.5)],\n [3, 8]]\nk[i] = 1 in 0 .. 9 # all\nparam k[b] = 2\n\
         x[i](0) = 0; x[b](0) = 6\nstate x[a] = 5"
    );
    assert_eq!(Model::new(&written).unwrap().params()[5].range, Some((0.0, 9.0)));
}

#[test]
fn new_cases_of_a_group_leave_out_those_who_pass_between_its_stages() {
    let times: Vec<f64> = (1..=12).map(|week| f64::from(week) * 7.0).collect();
    let truth = run(STAGES, Options::default().times(times.clone()));
    let mut fitting = Fitting::default();
    fitting.observed = vec![Observed::new("I", truth.curve("I + R", &[]).unwrap(), Counting::Total)];
    (fitting.t, fitting.free) = (times, vec!["b".to_owned()]);
    let fit = Model::new(&STAGES.replace("0.6", "0.5")).unwrap().fit(&fitting).unwrap();
    close(fit.params[0].1.value, 0.6, 1e-4);
}

#[test]
fn a_thousand_towns_run_and_the_dense_tools_refuse_them() {
    let model = Model::new(&towns(1000)).unwrap();
    let run = model.simulate(&until(5.0).times(vec![5.0]).rtol(1e-5)).unwrap();
    close(run.measure("final(S + I + R)", &[]).unwrap(), 1000.0, 1e-9);
    starts_with(&model.r0(&[]).unwrap_err(), &format!("too-many what=infected limit={}", limits::INFECTED_STATES));
    starts_with(&model.crowd(&Gathering { until: 1.0, span: 1.0, ..Gathering::default() }).unwrap_err(), "too-many");

    let work_for = |count| {
        work::set_limit(f64::INFINITY);
        Model::new(&towns(count)).unwrap();
        work::done()
    };
    close(work_for(1000) / work_for(100), 10.0, 0.01);
}

#[test]
fn random_runs_keep_each_age_s_people() {
    let mut chance = Chance::default();
    (chance.options, chance.runs) = (until(30.0), 3);
    chance.measures = vec!["final(S[old] + E[old] + I[old] + R[old])".into()];
    let ensemble = Model::new(AGES).unwrap().ensemble(&chance).unwrap();
    assert_eq!(ensemble.measures[0].1.values, [2500.0; 3]);
}
