use epilab_core::Reason;

use super::*;

fn grid(end: f64, count: usize) -> Vec<f64> {
    (0..=count).map(|i| end * i as f64 / count as f64).collect()
}

#[test]
fn the_error_shrinks_with_the_tolerance() {
    let error = |rtol| {
        let run = run("state y = 0.001\ny' = y * (1 - y)", Options::default().times(grid(15.0, 60)).rtol(rtol));
        let exact = |t: f64| 1.0 / (1.0 + 999.0 * (-t).exp());
        run.t.iter().zip(&run.get("y").unwrap().values).map(|(&t, y)| (y / exact(t) - 1.0).abs()).fold(0.0, f64::max)
    };
    for rtol in [1e-4, 1e-7, 1e-10] {
        assert!(error(rtol) < 30.0 * rtol, "{} at {rtol}", error(rtol));
    }
    assert!(error(1e-4) > 1e3 * error(1e-10));
}

#[test]
fn the_curve_up_to_30_is_the_same_in_a_run_to_3000() {
    let text = with_lockdown("on y > 0.05 off y < 0.01");
    let [short, long] = [30.0, 3000.0].map(|end| run(&text, until(end).times(grid(30.0, 120)).stop(false)));
    for (short, long) in short.series.iter().zip(&long.series) {
        assert_eq!(short.values.len(), 121);
        short.values.iter().zip(&long.values).for_each(|(&a, &b)| close(a, b, 1e-8));
    }
    assert_eq!((long.end_time, long.reason), (3000.0, Reason::Until));
}

#[test]
fn drawn_samples_are_dense_enough_to_join_with_straight_lines() {
    for end in [30.0, 3000.0] {
        let drawn = run(RIGID, until(end).param("k", 5.0).stop(false));
        let middles = drawn.t.windows(2).map(|pair| (pair[0] + pair[1]) / 2.0).collect();
        let exact = run(RIGID, until(end).param("k", 5.0).stop(false).times(middles));
        for (pair, exact) in drawn.get("y").unwrap().values.windows(2).zip(&exact.get("y").unwrap().values) {
            assert!(((pair[0] + pair[1]) / 2.0 - exact).abs() < 3e-4);
        }
    }
}

#[test]
fn times_are_given_exactly_and_end_with_the_run() {
    let run = run(RIGID, Options::default().times(vec![0.0, 0.1, 0.1, 20.0, 40.0]));
    assert_eq!((run.t.as_slice(), run.reason), ([0.0, 0.1, 0.1, 20.0].as_slice(), Reason::Stop));
}

#[test]
fn degenerate_epidemics_give_flat_or_falling_curves() {
    let no_recovery = "param g = 0\nstate s = 0.99\nstate y = 0.01\ninfect s -> y : 0 * s * y\nflow y -> : g * y";
    for (text, options) in [
        (RIGID, until(30.0).param("k", 0.0)),
        (RIGID, until(30.0).param("k", 1.0)),
        (RIGID, until(30.0).param("y0", 0.0)),
        (RIGID, until(0.0)),
        (no_recovery, until(30.0)),
    ] {
        let run = run(text, options.stop(false));
        let y = run.get("y").unwrap();
        assert!(y.values.windows(2).all(|pair| pair[1] <= pair[0]) && y.last >= 0.0);
        assert_eq!((y.peak.time, y.peak.value), (0.0, y.values[0]));
        assert!(run.series.iter().flat_map(|series| &series.values).all(|value| value.is_finite()));
    }
}

#[test]
fn without_an_epidemic_the_stop_fires_at_once() {
    for k in [0.0, 0.5, 1.0] {
        let run = run(RIGID, Options::default().param("k", k));
        assert_eq!((run.reason, run.end_time), (Reason::Stop, 0.0), "k = {k}");
    }
}

#[test]
fn a_second_wave_from_1e_minus_15_comes_on_time() {
    for depth in [1e-15_f64, 1e-80] {
        let text = with_lockdown(&format!(
            "once on y > 0.05 off y < {depth:e}\nswitch back on t > 20 and y > 1e-8 and not lockdown"
        ));
        let run = run(&text, until(600.0).stop(false));
        let (lockdown, back) = (run.switch_times("lockdown").unwrap(), run.switch_times("back").unwrap());
        close(lockdown[1] - lockdown[0], (0.05 / depth).ln(), 1e-7);
        // While y is tiny, x stands still and y grows exactly exponentially.
        let growth = run.measure("when_off(lockdown, k * x - 1)", &[]).unwrap();
        close(back[0] - lockdown[1], (1e-8 / depth).ln() / growth, 1e-7);
        assert!(run.get("y").unwrap().values.iter().all(|&y| y > 0.0));
    }
}

#[test]
fn a_stiff_model_changes_method_by_itself() {
    // Robertson's reactions; the values at t = 40 are SciPy's, by Radau at rtol 1e-12.
    let text = "state a = 1\nstate b = 0\nstate c = 0
        flow a -> b : 0.04 * a\nflow b -> a : 1e4 * b * c\nflow b -> c : 3e7 * b^2";
    let robertson = run(text, until(1e7).times(vec![40.0]));
    for (name, expected) in [("a", 0.7158270687), ("b", 9.185534765e-6), ("c", 0.2841637457)] {
        close(robertson.get(name).unwrap().values[0], expected, 1e-6);
    }
    assert!(robertson.stats.stiff && !robertson.stats.relaxed && robertson.stats.steps < 5000, "{:?}", robertson.stats);

    let gentle = run(RIGID, Options::default()).stats;
    assert!(!gentle.stiff && gentle.steps < 400, "{gentle:?}");
}

#[test]
fn events_and_peaks_are_exact_in_a_stiff_model() {
    // With an incubation of a billionth of an illness this is the rigid model.
    let rule = "on y > 0.05 off y < 0.01";
    let text = with_lockdown(rule).replace("x -> y ", "x -> e ").replace("y < y0", "y + e < y0")
        + "\nstate e = 0\nflow e -> y : 1e9 * e";
    let (stiff, plain) = (run(&text, Options::default()), run(&with_lockdown(rule), Options::default()));
    assert!(stiff.stats.stiff);
    for formula in ["final(dead)", "final(t)", "time_on(lockdown)", "times_on(lockdown)"] {
        close(stiff.measure(formula, &[]).unwrap(), plain.measure(formula, &[]).unwrap(), 1e-6);
    }
    let free = run(&text.replace("y > 0.05", "y > 5"), Options::default());
    close(free.get("y").unwrap().peak.time, 9.071762999, 1e-6);
}

#[test]
fn a_chain_of_empty_stages_fills_as_erlang_says() {
    let stage = |i| format!("state s{i} = 0\nflow s{} -> s{i} : s{}\n", i - 1, i - 1);
    let run = run(&("state s0 = 1\n".to_owned() + &(1..=30).map(stage).collect::<String>()), until(12.0));
    let factorial = |n| (1..=n).map(f64::from).product::<f64>();
    for n in [1, 10, 25] {
        close(run.last(&format!("s{n}")).unwrap(), 12_f64.powi(n) * (-12_f64).exp() / factorial(n), 1e-6);
    }
}

#[test]
fn a_rate_that_is_all_rounding_near_zero_does_not_stall_the_run() {
    let run = run("state y = 1\nstate z = 0\nflow y -> z : 1 - exp(-y)", until(200.0));
    close(run.last("z").unwrap(), 1.0, 1e-9);
}

#[test]
fn the_peak_of_a_let_is_found_even_when_no_state_moves() {
    let run = run("state x = 1\nlet wave = t * sin(t)", until(22.0).times(vec![22.0]));
    // The root of tan t = -t in the fourth period.
    close(run.get("wave").unwrap().peak.time, 20.46916740274095, 1e-9);
}

#[test]
fn a_plain_equation_may_go_negative() {
    let run = run("state x = 1\nstate v = 0\nx' = v\nv' = -x", until(10.0));
    close(run.last("x").unwrap(), 10_f64.cos(), 1e-7);
    close(run.get("v").unwrap().peak.time, 1.5 * std::f64::consts::PI, 1e-7);
}

#[test]
fn a_flow_that_overdraws_its_source_is_reported_with_its_line() {
    let error = fault("state x = 1\nstate v = 0\nflow x -> : 0.001 * x^2 * 0\nflow x -> v : 0.25", until(10.0));
    starts_with(&error, "4:15 negative-state name=x");
    close(error.run.unwrap().end_time, 4.0, 1e-9);
    starts_with(&fault("state x = 1\nstate v = 1\nflow x -> v : -1", until(10.0)), "3:15 negative-state name=v");
    starts_with(&fault(RIGID, until(1.0).param("y0", 2.0)), "5:11 negative-start name=x");
}

#[test]
fn a_flow_that_ends_when_its_source_is_empty_is_no_fault() {
    for rate in ["if x > 0 then 0.25 else 0", "if x > 0 then sqrt(x) else 0"] {
        let run = run(&format!("state x = 1\nstate v = 0\nflow x -> v : {rate}"), until(10.0));
        close(run.last("v").unwrap(), 1.0, 1e-8);
        assert!(run.get("x").unwrap().values.iter().all(|&x| x >= 0.0));
    }
}

#[test]
fn a_blow_up_is_reported_with_its_time() {
    let error = fault("state y = 1\ny' = y^2", until(5.0));
    starts_with(&error, "1:7 blow-up name=y");
    close(error.run.unwrap().end_time, 1.0, 1e-6);
    for (rate, direction) in [("y^2", "up"), ("-1 - y^2", "down"), ("9 * y - 20", "down")] {
        let error = fault(&format!("state y = 1\ny' = {rate}"), until(100.0));
        assert!(error.to_string().contains(&format!("direction={direction}")), "{error}");
    }
    starts_with(&fault("state y = 1\ny' = 9 * y", until(100.0)), "1:7 blow-up name=y");
}

#[test]
fn an_undefined_value_is_traced_to_its_line() {
    starts_with(&fault("state x = 0\nlet r = 1 / x\nlet s = 2 * r\nx' = s", until(1.0)), "2:9 not-a-number time=0");
    starts_with(&fault("param p = 0\nstate x = ln(p)", until(1.0)), "2:11 not-a-number");
    let late = fault("state x = 0\nx' = sqrt(2 - t)", until(5.0));
    starts_with(&late, "2:6 not-a-number");
    close(late.run.unwrap().end_time, 2.0, 1e-6);
}

#[test]
fn eulers_method_is_the_textbook_one() {
    let euler = |step| run("state y = 1\nflow y -> : y", until(3.0).euler_step(step));
    assert_eq!(euler(0.5).last("y"), Some(0.5_f64.powi(6)));
    assert_eq!(euler(1.5).get("y").unwrap().values, [1.0, -0.5, 0.25]);
}

#[test]
fn bad_options_are_refused_by_name() {
    starts_with(&fault(RIGID, Options::default().param("K", 1.0)), "unknown-parameter name=K fix=k");
    starts_with(&fault(RIGID, Options::default().param("x", 1.0)), "unknown-parameter name=x");
    starts_with(&fault(RIGID, Options::default().param("k", f64::NAN)), "bad-option name=k");
    starts_with(&fault(RIGID, until(-1.0)), "bad-option name=until");
    starts_with(&fault(RIGID, until(f64::INFINITY)), "bad-option name=until");
    starts_with(&fault(RIGID, until(1.0).times(vec![2.0])), "bad-option name=times");
    starts_with(&fault(RIGID, Options::default().times(vec![2.0, 1.0])), "bad-option name=times");
    starts_with(&fault(RIGID, Options::default().rtol(0.0)), "bad-option name=rtol");
    starts_with(&fault(RIGID, Options::default().euler_step(0.0)), "bad-option name=eulerStep");
}
