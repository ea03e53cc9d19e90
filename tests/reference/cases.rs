//! The runs behind `rigid`, `soft` and `lockdown` in values.json. The native and the WebAssembly tests share them.

use serde_json::Value;

pub struct Case {
    pub name: String,
    pub text: String,
    pub k: f64,
    pub expected: Value,
}

impl Case {
    /// Checks what a run gave, by the names that values.json uses.
    pub fn check(&self, value: impl Fn(&str) -> f64, switch_times: &[f64]) {
        let close = |key: &str, ours: f64, expected: &Value| {
            let expected = expected.as_f64().unwrap();
            assert!((ours / expected - 1.0).abs() < 1e-6, "{} {key}: {ours}, expected {expected}", self.name);
        };
        for (key, expected) in self.expected.as_object().unwrap() {
            match expected.as_array() {
                Some(times) => {
                    assert_eq!(switch_times.len(), times.len(), "{} {key}", self.name);
                    switch_times.iter().zip(times).for_each(|(&ours, expected)| close(key, ours, expected));
                }
                None if key == "k" => {}
                None => close(key, value(key), expected),
            }
        }
    }
}

pub fn all() -> Vec<Case> {
    let values: Value = serde_json::from_str(include_str!("values.json")).unwrap();
    let rigid = include_str!("../../www/course/01-rigid/rigid.model");
    let soft = rigid.replace("param a = 0.95 in 0 .. 1", "let a = 0.9 - 0.1 / 3 * atan(500 * (y - 0.025))");
    let case = |name: String, text: String, expected: &Value| Case {
        name,
        text,
        k: expected["k"].as_f64().unwrap(),
        expected: expected.clone(),
    };

    let mut cases = Vec::new();
    for (key, text) in [("rigid", rigid), ("soft", &soft)] {
        for expected in values[key].as_array().unwrap() {
            cases.push(case(format!("{key} k={}", expected["k"]), text.to_owned(), expected));
        }
    }
    for (name, expected) in values["lockdown"].as_object().unwrap() {
        let (k, rule) = match name.trim_end_matches("_soft") {
            "once_on_0.05_off_0.01" => (0.0, "once on y > 0.05 off y < 0.01"),
            "repeated_on_0.05_off_0.01" => (0.0, "on y > 0.05 off y < 0.01"),
            "repeated_on_0.02_off_0.01" => (0.0, "on y > 0.02 off y < 0.01"),
            "total_from_x_below_half" => (0.0, "on x < 1 / k"),
            "once_k_1.2_on_y_0.05_off_x_0.6" => (1.2, "once on y > 0.05 off x < 0.6"),
            "once_k_1.2_on_y_0.05_off_x_0.55_never_lifted" => (1.2, "once on y > 0.05 off x < 0.55"),
            other => panic!("no model for {other}"),
        };
        let base = if name.ends_with("_soft") { &soft } else { rigid };
        let text = base.replace("k * x * y", &format!("(if lockdown then {k} else k) * x * y"));
        cases.push(case(name.clone(), format!("{text}switch lockdown {rule}"), expected));
    }
    assert_eq!(cases.len(), 15);
    cases
}
