//! Notation never changes a model, and no text makes the parser or its fixes panic.

use epilab_core::editing::{declarations, outer_call, tokens, with_values};
use rand::seq::{IndexedRandom, SliceRandom};
use rand::{Rng, RngExt};

use super::textbook::{TYPED, fixed, in_sir};
use super::*;

fn pick<'a>(random: &mut impl Rng, options: &[&'a str]) -> &'a str {
    options.choose(random).unwrap()
}

/// One random compartment model: as flows, as equations, and as a book might write it.
pub fn three_ways(random: &mut impl Rng) -> [String; 3] {
    const STATES: [&str; 4] = ["S", "E", "I", "R"];
    const PARAMS: [(&str, &str); 3] = [("beta", "β"), ("gamma", "γ"), ("k", "k")];
    let (mut declared, mut flows, mut book) = (String::new(), String::new(), Vec::new());
    for (name, _) in PARAMS {
        let percent = random.random_range(1..100);
        declared += &format!("param {name} = {}\n", f64::from(percent) / 100.0);
        book.push(format!("{name} {} {percent}%{}", pick(random, &["=", "<-"]), pick(random, &["", ";", ","])));
    }
    let mut terms = STATES.map(|_| ("0".to_owned(), "0".to_owned()));
    for _ in 0..random.random_range(1..7) {
        let from = random.random_range(0..4);
        let to = (from + random.random_range(1..4)) % 4;
        let (name, letter) = *PARAMS.choose(random).unwrap();
        let (state, other) = (STATES[from], pick(random, &STATES));
        let (plain, written) = match random.random_range(0..5) {
            0 => (format!("{name} * {state} * {other}^2"), format!("{letter}{state}{other}²")),
            1 => (format!("2 * {name} * {state} * {other} / N"), format!("2{letter} {state}(t) {other}(t) / N")),
            2 => (format!("{name} * (1 + {other}) * {state}"), format!("{name}(1 + {other}){state}")),
            3 => (format!("{state} * exp(-{name} * t)"), format!("{state} e^(-{letter}t)")),
            _ => (
                format!("(if t > 1 then {name} else 1) * {state}"),
                format!("(IF time > 1 THEN {name} ELSE 1) {state}"),
            ),
        };
        flows += &format!("flow {state} -> {} : {plain}\n", STATES[to]);
        for (end, sign) in [(from, '-'), (to, '+')] {
            terms[end].0 += &format!(" {sign} {plain}");
            terms[end].1 += &format!("{}{sign}{}{written}", pick(random, &[" ", "\n"]), pick(random, &[" ", "\n"]));
        }
    }
    let mut equations = String::new();
    for (state, (plain, written)) in STATES.iter().zip(terms) {
        let start = f64::from(random.random_range(1..10)) / 10.0;
        declared += &format!("state {state} = {start}\n");
        equations += &format!("{state}' = {plain}\n");
        book.push(format!("{} = {start}", pick(random, &["@(0)", "@", "INIT @", "initial(@)"]).replace('@', state)));
        let left = pick(random, &["d@/dt", "d/dt(@)", "@'(t)", "deriv(@)", "d@(t)/dt", "@\u{307}"]);
        book.push(format!("{} = {written}", left.replace('@', state)));
    }
    declared += "let N = S + E + I + R\n";
    book.push("N = S + E + I + R".to_owned());
    book.shuffle(random);
    [declared.clone() + &flows, declared + &equations, book.join("\n")]
}

#[test]
fn flows_equations_and_textbook_notation_give_one_run() {
    let mut random = seeded();
    for _ in 0..60 {
        let texts = three_ways(&mut random);
        let [flows, equations, book] = [0, 1, 2].map(|i| run(&texts[i], until(3.0).times(vec![])));
        for state in ["S", "E", "I", "R"] {
            close(equations.last(state).unwrap(), flows.last(state).unwrap(), 1e-6);
            close(book.last(state).unwrap(), flows.last(state).unwrap(), 1e-6);
        }
    }
}

/// Each has a meaning of its own in a model that does not declare it.
const LOADED_NAMES: &str = "e E time TIME IF Then OR In PI SI S I dS dSdt dt d beta β βS per day at every to from mod set sign floor steps since sum \
    tan log Exp sin c np init deriv Param flow infected Ṡ STOPTIME function и Ｓ ю3";

/// An expression with every sign written out, and its value.
fn explicit(random: &mut impl Rng, names: &[(&str, f64)], depth: u32) -> (String, f64) {
    if depth == 0 {
        let (name, value) =
            *[("2E-1", 0.2), ("3.", 3.0), ("(2)", 2.0)].iter().chain(names).collect::<Vec<_>>().choose(random).unwrap();
        return ((*name).to_owned(), *value);
    }
    let ((a, x), (b, y)) = (explicit(random, names, depth - 1), explicit(random, names, 0));
    match random.random_range(0..8) {
        0 => (format!("{a}+{b}"), x + y),
        1 => (format!("{a}--{b}"), x + y),
        2 => (format!("({a})/{b}*{b}"), x / y * y),
        3 => (format!("{b}^-{b}*({a})"), y.powf(-y) * x),
        4 => (format!("sin ({a})"), x.sin()),
        5 => (format!("max({a},{b})"), x.max(y)),
        6 => (format!("(if {b}<-1 then 0 else {a})"), x),
        _ => (format!("{b}²*({a})"), y * y * x),
    }
}

#[test]
fn a_text_with_every_keyword_and_sign_means_what_it_always_did() {
    let mut random = seeded();
    let mut pool: Vec<&str> = LOADED_NAMES.split(' ').collect();
    for _ in 0..400 {
        pool.shuffle(&mut random);
        let names: Vec<(&str, f64)> = pool[..6].iter().map(|&name| (name, random.random_range(0.5..2.0))).collect();
        let declare = |(i, (name, value)): (usize, &(&str, f64))| {
            format!("{} {name} = {value}\n", ["state", "param", "let"][i % 3])
        };
        let (rate, value) = explicit(&mut random, &names[1..], 3);
        let (state, start) = names[0];
        let text = format!(
            "{}{state}' = {rate}\nlet last = {rate}",
            names.iter().enumerate().map(declare).collect::<String>()
        );
        let run = run(&text, until(1.0).times(vec![]));
        assert!((run.last(state).unwrap() - start - value).abs() < 1e-8 * (1.0 + value.abs()), "{text}");
        assert!(
            (run.measure(&format!("final({rate})"), &[]).unwrap() - value).abs() < 1e-12 * (1.0 + value.abs()),
            "{text}"
        );
    }
}

/// Set `EPILAB_FUZZ_ROUNDS` for a longer search.
#[test]
fn no_mangled_line_or_fix_of_it_panics() {
    let rounds = std::env::var("EPILAB_FUZZ_ROUNDS").map_or(1500, |rounds| rounds.parse().unwrap());
    let mut random = seeded();
    let lines: Vec<Vec<char>> =
        TYPED.lines().flat_map(|case| case.split(" ⟹ ")).map(|line| line.chars().collect()).collect();
    let run = run(&in_sir("", false), until(1.0));
    let values = ["S", "a", "b", "X"].map(|name| (name.to_owned(), "5".to_owned()));
    for _ in 0..rounds {
        let mut line = lines.choose(&mut random).unwrap().clone();
        for _ in 0..random.random_range(1..4) {
            let other = lines.choose(&mut random).unwrap();
            let (from, at) = (random.random_range(0..other.len()), random.random_range(0..=line.len()));
            let piece = other[from..].iter().take(random.random_range(0..9)).copied();
            line.splice(at..(at + random.random_range(0..6)).min(line.len()), piece);
        }
        let line = String::from_iter(line);
        let formula = line.split_once('=').map_or(&*line, |(_, formula)| formula).replace('⏎', "\n");
        let mut text = in_sir(&line, false);
        let outcome = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
            let _ = (run.measure(&formula, &[]), outer_call(&formula), tokens(&text), declarations(&text));
            for _ in 0..3 {
                with_values(&text, &values);
                let problems: Vec<Error> = Model::check(&text).into_iter().chain(Model::warnings(&text)).collect();
                let fixes = |error: &Error| {
                    error
                        .fix
                        .iter()
                        .chain(&error.choices)
                        .map(|fix| fixed(&text, error.span.unwrap(), fix))
                        .collect::<Vec<_>>()
                };
                let edited: Vec<String> = problems.iter().flat_map(fixes).collect();
                assert!(!edited.contains(&text), "a fix changes nothing");
                let Some(next) = edited.choose(&mut random) else { break };
                text.clone_from(next);
            }
        }));
        assert!(outcome.is_ok(), "{line}\n{text}");
    }
}
