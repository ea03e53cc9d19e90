#[path = "../../../../tests/reference/cases.rs"]
mod cases;

use super::*;

#[test]
fn rigid_soft_and_lockdown_match_scipy() {
    for case in cases::all() {
        for options in [Options::default(), until(500.0).times(vec![1.0, 2.0])] {
            let run = run(&case.text, options.param("k", case.k));
            let formula = |key: &str| match key {
                "peak" | "peak_time" => format!("{key}(y)"),
                "end_time" => "final(t)".to_owned(),
                "locked_time" => "time_on(lockdown)".to_owned(),
                state => format!("final({state})"),
            };
            case.check(
                |key| run.measure(&formula(key), &[]).unwrap(),
                &run.switch_times("lockdown").unwrap_or_default(),
            );
        }
    }
}
