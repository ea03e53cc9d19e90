//! One test program, so that diffsol is linked once.

mod allocation;
mod analyses;
mod branches;
mod calendar;
mod chance;
mod crowd;
mod delays;
mod delays_equilibria;
mod delays_faults;
mod delays_r0;
mod editing;
mod equilibria;
mod equilibria_textbook;
mod estimate;
mod events;
mod extremes;
mod fit;
mod fit_counts;
mod fit_diagnosis;
mod formulas;
mod groups;
mod groups_as_flows;
mod groups_as_typed;
mod groups_written_out;
mod language;
mod large;
mod limits;
mod modules;
mod plain_equations;
mod properties;
mod r0;
mod r0_populations;
mod reference;
mod sliding;
mod soften;
mod solver;
mod textbook;
mod textbook_properties;
mod work;

use epilab_core::{Error, Model, Options, Run};

const RIGID: &str = include_str!("../../../../www/course/01-rigid/rigid.model");

/// The text of one of the course's models.
fn course(name: &str) -> String {
    let folders = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../www/course")).unwrap();
    folders
        .flatten()
        .find_map(|folder| std::fs::read_to_string(folder.path().join(format!("{name}.model"))).ok())
        .unwrap()
}

fn values(key: &str) -> serde_json::Value {
    serde_json::from_str::<serde_json::Value>(include_str!("../../../../tests/reference/values.json")).unwrap()[key]
        .take()
}

fn params(changes: &[(&str, f64)]) -> Vec<(String, f64)> {
    changes.iter().map(|&(name, value)| (name.to_owned(), value)).collect()
}

/// The rigid model with k dropping to 0 while this switch is on.
fn with_lockdown(switch: &str) -> String {
    RIGID.replace("k * x * y", "(if lockdown then 0 else k) * x * y") + "switch lockdown " + switch
}

#[track_caller]
fn run(text: &str, options: Options) -> Run {
    Model::new(text).and_then(|model| model.simulate(&options)).unwrap_or_else(|error| panic!("{error}"))
}

#[track_caller]
fn fault(text: &str, options: Options) -> Error {
    let outcome = Model::new(text).unwrap().simulate(&options);
    outcome.map(|run| run.end_time).expect_err("the run should fail")
}

fn seeded() -> impl rand::Rng {
    <rand::rngs::Xoshiro256PlusPlus as rand::SeedableRng>::seed_from_u64(1)
}

fn until(time: f64) -> Options {
    Options::default().until(time)
}

#[track_caller]
fn close(ours: f64, expected: f64, tolerance: f64) {
    assert!((ours - expected).abs() <= tolerance * expected.abs(), "{ours} is not within {tolerance} of {expected}");
}

#[track_caller]
fn starts_with(error: &Error, expected: &str) {
    assert!(error.to_string().starts_with(expected), "{error} should start with {expected}");
}
