//! Groups, sums and matrices as books, spreadsheets and other programs write them.

use super::groups::{AGES, starts};
use super::*;

#[test]
fn other_forms_of_matrices_and_sums_are_read_as_meant() {
    for matrix in [
        "[1 2; 3 4]",
        "[1, 2; 3, 4;]",
        "[1\t2\r\n3\t4]",
        "[\n1, 2 # young\n3, 4\n]",
        "[1, 2;\n 3, 4]",
        "[[1 2], [3 4]]",
        "[\n[1, 2,],\n[3, 4],\n]",
    ] {
        assert_eq!(starts(&format!("index i, j in a, b\nstate x[i][j] = {matrix}")), [1.0, 2.0, 3.0, 4.0], "{matrix}");
    }
    for value in ["[1 2]", "[1; 2]", "[1\n2]", "SUM(j, j) i / 3", "Σ(j, j) i / 3", "∑(j, j) i / 3"] {
        assert_eq!(starts(&format!("index i, j in 1..2\nstate x[i] = {value}")), [1.0, 2.0], "{value}");
    }
    assert_eq!(starts("index i in a, b\nstate x[i] = if i == 1 then 5 else 0"), [5.0, 0.0]);
    assert_eq!(starts("state x = f(1, 2, 3)\nf(a, b, c) = a + b c"), [7.0]);
}

#[test]
fn any_other_form_is_shown_our_way() {
    for (line, expected) in [
        ("index a in 0-4, 5–14, 65+", "members choice=a0_4, a5_14, a65_plus"),
        ("index a in <5, 5..64, >=65", "members choice=under_5, a5_64, from_65"),
        ("index a in \"young\", \"aged\"", "members choice=young, aged"),
        ("index a in New York, Boston", "members choice=New_York, Boston"),
        ("index a in 1, 2, 3", "members choice=1 .. 3"),
        ("index a in 1, 2, ..., 20", "members choice=1 .. 20"),
        ("index a in 0, 5, 15", "members choice=a0, a5, a15"),
        ("index a in 0:n-1", "members fix=.."),
        ("index a in 0 .. 80 by 5", "members"),
        ("index a from 1 to 3", "members"),
        ("index a in 1..2, b in 1..3", "members"),
        ("k in 1..3", "members choice=index k in 1..3"),
        ("for i in 1..3:", "loop"),
        ("x[i] = 1 for i in 1..3", "loop"),
        ("x[i] = q S_i", "subscript choice=S[i]"),
        ("x[i] = sum(j, C_ij I[j])", "subscript choice=C[i, j]"),
        ("x[i] = Cᵢⱼ", "subscript choice=C[i, j]"),
        ("flow S_i -> I_i : 1", "subscript choice=S[i]"),
        ("dR_i/dt = 1", "subscript choice=dR[i]"),
        ("flow S[i] -> I(i) : 1", "subscript fix=I[i]"),
        ("dR(i)/dt = 1", "subscript fix=dR[i]"),
        ("state X(i) = 1", "subscript fix=X[i]"),
        ("x[i] = sum_j(C[i, j] I[j])", "sum choice=sum(j, "),
        ("x[i] = ∑_j C[i, j] I[j]", "sum"),
        ("x[i] = sum[j](I[j])", "sum"),
        ("x[i] = sum(j = 1..3, I[j])", "sum"),
        ("x[i] = sum(j != i, I[j])", "sum"),
        ("x[i] = C %*% I", "sum"),
        ("x[i] = sum_{j} C[i,j]", "latex fix=x[i] = sum_j C[i,j]"),
        ("x = sum(I[])", "slice"),
        ("x[i] = sum(C[i, :])", "slice"),
        ("x[2..3] = 0", "slice"),
        ("x[i] = 1, 2, 3", "matrix"),
        ("x[i] = (1, 2, 3)", "matrix"),
        ("x[i] = []", "matrix"),
        ("x[i] = [child: 1, adult: 2]", "matrix"),
        ("x[i] = [1 2,, 3]", "matrix"),
        ("x = [[1, 2], [3, 4]]", "unindexed choice=x[i, j]"),
        ("x[i] = ifelse(i == old, 1, 0)", "function name=ifelse fix=if i == old then 1 else 0"),
        ("function f(a) = a", "own-function choice=let"),
    ] {
        let found = Model::check(&format!("{AGES}{line}")).first().map(Error::to_string).unwrap_or_default();
        assert!(found.ends_with(&format!("other-notation what={expected}")), "{line}: {found}");
    }
}

#[test]
fn what_would_be_misread_is_refused() {
    for (line, expected) in [
        ("x[i] = [1 000 2 000 3 000]", "list-shape"),
        ("x[i] = [0,5; 0,3; 0,2]", "list-shape"),
        ("x[i, j] = [1 2 3; 4 5; 7 8 9]", "list-shape"),
        ("x[i] = if i == 0 then 1 else 0", "unknown-member"),
        ("x[i] = sum(C[i, j] I[j], j)", "sum-index"),
        ("x[i] = (i == old) * 2", "condition-as-number"),
    ] {
        assert_eq!(Model::new(&format!("{AGES}{line}")).unwrap_err().code.as_str(), expected, "{line}");
    }
}

#[test]
fn a_missing_index_line_is_offered_once() {
    let lists = "N = [1, 2]\nC = [[1, 2], [3, 4]]\nstate S[i] = 1";
    assert_eq!(Model::check(lists).len(), 1);
    let errors = Model::check(&format!("ages = [baby, child]\n{lists}"));
    let errors: Vec<String> = errors.iter().map(Error::to_string).collect();
    assert_eq!(errors, ["1:1 other-notation what=members choice=index i, j in baby, child"]);
}

fn warnings(text: &str) -> Vec<String> {
    assert!(Model::new(text).is_ok(), "{text}");
    Model::warnings(text).iter().map(Error::to_string).collect()
}

#[test]
fn a_state_that_looks_indexed_gets_a_warning() {
    let text = "index i in 1 .. 3\nS_i(0) = 1\ndS_i/dt = -g_i S_i\ng_i = 1";
    assert_eq!(warnings(text), ["2:1 other-notation what=subscript choice=S[i]"]);
}

#[test]
fn ageing_with_no_way_out_gets_a_warning_and_travel_does_not() {
    let ageing = "index a in young, old\nage[a] = [0.1, 0.02]\nS[a] = 1\nflow S[a] -> S[a + 1] : age[a] S[a]\n";
    assert_eq!(warnings(ageing), ["4:14 left-out-flow name=S[old] rate=age[old] * S[old]"]);
    for text in [
        ageing.replace("0.02", "0"),
        ageing.replace("[0.1, 0.02]", "0.1"),
        format!("{ageing}flow S[old] -> : age[old] * S[old]"),
        format!("{ageing}flow S[a] -> S[a - 1] : age[a] S[a]"),
    ] {
        assert_eq!(warnings(&text), [""; 0], "{text}");
    }
    let growing = "S[a] = 1; I = 0; infected I; infect S[a] -> I : S[a] I; flow I -> : I; flow -> S[young] : 1";
    starts_with(
        &Model::new(&ageing.replace("S[a] = 1", growing)).unwrap().r0(&[]).unwrap_err(),
        "no-rest-point name=S[old]",
    );
}

#[test]
fn a_list_of_starting_values_is_offered_its_index() {
    let text = "index i, j in 1..3\nS(0) = [1995, 5000, 2000]\ndS[i]/dt = -S[i]";
    let error = Model::new(text).unwrap_err();
    starts_with(&error, "2:1 other-notation what=unindexed-start name=S[i]");
    assert_eq!(starts(&textbook::fixed(text, error.span.unwrap(), &error.choices[0])), [1995.0, 5000.0, 2000.0]);
}
