//! Models of hundreds of states: which method takes them, and that the work grows no faster than they do.

use epilab_core::{Code, limits, work};

use super::*;

/// Each pair passes people back and forth at this rate, and loses them at the rate 1.
fn pairs(count: usize, rate: f64) -> String {
    format!(
        "index i in 1 .. {count}\nstate A[i] = 1\nstate B[i] = 0
        flow A[i] -> B[i] : {rate} * A[i]\nflow B[i] -> A[i] : {rate} * B[i]\nflow A[i] -> : A[i]\nflow B[i] -> : B[i]"
    )
}

#[test]
fn a_large_model_that_is_a_little_stiff_keeps_to_the_explicit_method() {
    let run = run(&pairs(100, 500.0), until(5.0).times(vec![5.0]));
    assert!(!run.stats.stiff && run.stats.steps > 1000, "{:?}", run.stats);
    close(run.last("B[7]").unwrap(), (-5.0_f64).exp() / 2.0, 1e-6);
}

#[test]
fn a_stiff_model_too_large_for_the_stiff_method_is_refused_with_that_cause() {
    let error = fault(&pairs(limits::STIFF_STATES / 2 + 1, 1e7), until(5.0).times(vec![5.0]));
    assert_eq!(error.code, Code::TooStiff);
}

#[test]
fn the_work_grows_as_the_towns_do_although_each_has_its_peaks() {
    let work_for = |towns: usize| {
        let text = format!(
            "index i in 1 .. {towns}\nstate S[i] = 1\nstate I[i] = 0.001 * (2 + sin(i))
            let cases[i] = S[i] * (2 * I[i] + 0.01 * (I[i - 1] + I[i + 1]))
            flow S[i] -> I[i] : cases[i]\nflow I[i] -> : I[i]"
        );
        work::set_limit(f64::INFINITY);
        run(&text, until(15.0).times(vec![15.0]).rtol(1e-6));
        work::done()
    };
    let growth = work_for(1000) / work_for(100);
    assert!((8.0..12.0).contains(&growth), "{growth}");
}
