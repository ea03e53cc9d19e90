//! Runs in Node, through the same boundary as JavaScript's calls.

#[path = "../../../tests/reference/cases.rs"]
mod cases;
#[path = "../../../tests/reference/exercises.rs"]
mod samples;

use crate::classroom::Exercise;
use crate::closed_forms::{forecast, worst_case};
use crate::model::Model;
use crate::{chart, editing, runtime};
use js_sys::{Array, Float64Array, Function, JSON, Reflect};
use serde_json::{Value, json};
use wasm_bindgen::JsValue;
use wasm_bindgen_test::wasm_bindgen_test;

fn options(value: Value) -> JsValue {
    JSON::parse(&value.to_string()).unwrap()
}

fn simulate(text: &str, given: Value) -> Result<JsValue, JsValue> {
    runtime::start();
    Model::new(&text.into())?.simulate(options(given))
}

fn as_json(value: &JsValue) -> Value {
    serde_json::from_str(&String::from(JSON::stringify(value).unwrap())).unwrap()
}

fn reference() -> Value {
    serde_json::from_str(include_str!("../../../tests/reference/values.json")).unwrap()
}

#[track_caller]
fn near(value: JsValue, expected: f64) {
    assert!((value.as_f64().unwrap() / expected - 1.0).abs() < 1e-6, "{value:?} against {expected}");
}

fn get(value: &JsValue, path: &str) -> JsValue {
    path.split('.').fold(value.clone(), |value, key| Reflect::get(&value, &key.into()).unwrap())
}

#[wasm_bindgen_test]
fn rigid_soft_and_lockdown_match_scipy() {
    for case in cases::all() {
        let measures = Vec::from_iter(case.text.contains("lockdown").then_some("time_on(lockdown)"));
        let run = simulate(&case.text, json!({"params": {"k": case.k}, "measures": measures})).unwrap();
        let path = |key: &str| match key {
            "peak" => "peaks.y.value".to_owned(),
            "peak_time" => "peaks.y.time".to_owned(),
            "end_time" => "end.time".to_owned(),
            "locked_time" => "measures.time_on(lockdown)".to_owned(),
            state => format!("end.values.{state}"),
        };
        let turns = Some(get(&run, "switches.lockdown")).filter(Array::is_array);
        let times: Vec<f64> =
            turns.iter().flat_map(|turns| Array::from(turns).to_vec()).filter_map(|t| t.as_f64()).collect();
        case.check(|key| get(&run, &path(key)).as_f64().unwrap(), &times);
    }
}

#[wasm_bindgen_test]
fn the_deepest_nesting_fits_the_stack() {
    let limit = epilab_core::limits::NESTING;
    for (open, close) in [("abs(0 + 1 * ", ")^1"), ("if 1 > 2 or 1 < 2 and 0 < 0 + 1 * ", " then 1 else 0")] {
        for other_lines in ["", "index i in 1 .. 2\n"] {
            let text = |depth| format!("{other_lines}state x = {}1{}", open.repeat(depth), close.repeat(depth));
            let run = |depth| simulate(&text(depth), json!({"until": 0}));
            assert_eq!(get(&run(limit).unwrap(), "end.values.x"), 1.0);
            assert_eq!(get(&run(limit + 1).unwrap_err(), "code"), "nested-too-deep");
        }
    }
}

#[wasm_bindgen_test]
fn an_error_carries_its_code_place_and_fix() {
    let error = simulate("param gamma = 1\nstate x = gama", json!({})).unwrap_err();
    let fields = ["code", "line", "column", "fix"].map(|key| get(&error, key));
    assert_eq!(fields, ["unknown-name".into(), JsValue::from(2), JsValue::from(11), "gamma".into()]);
}

#[wasm_bindgen_test]
fn wrong_options_are_refused() {
    for (options, code) in [
        (json!({"untill": 1}), "unknown-option"),
        (json!({"params": {"q": 1}}), "unknown-parameter"),
        (json!({"params": {"k": "2"}}), "bad-option"),
        (json!({"until": null}), "bad-option"),
        (json!({"times": [1, "2"]}), "bad-option"),
        (json!([]), "bad-option"),
    ] {
        assert_eq!(get(&simulate("param k = 1\nstate x = k", options).unwrap_err(), "code"), code);
    }
}

#[wasm_bindgen_test]
fn r0_and_the_closed_forms_cross_the_boundary() {
    let seir = Model::new(&include_str!("../../../www/course/05-next-generation/seir.model").into()).unwrap();
    let found = seir.r0(options(json!({"params": {"beta": 0.03}}))).unwrap();
    near(get(&found, "value"), 0.95);
    near(get(&found, "V.1.0"), -0.083);
    assert_eq!(get(&found, "formula"), "beta * S / gamma");
    near(seir.threshold(options(json!({"param": "beta"}))).unwrap().into(), 0.03 / 0.95);
    near(seir.periodic_r0(options(json!({"period": 7}))).unwrap().into(), 1.9);
    assert_eq!(get(&seir.r0(options(json!({"beta": 1}))).unwrap_err(), "code"), "unknown-option");

    let values = reference();
    let forecast = forecast(options(json!({"beta": 2.0 / 0.999, "gamma": 1, "i0": 0.001}))).unwrap();
    for (ours, theirs) in
        [("neverInfected", "never_infected"), ("peak", "peak"), ("peakTime", "peak_time"), ("endTime", "end_time")]
    {
        near(get(&forecast, ours), values["forecast"][1][theirs].as_f64().unwrap());
    }
    let worst = worst_case(options(json!({"s0": 900, "i0": 100}))).unwrap();
    for (ours, theirs) in
        [("gamma", "gamma_of_minimum"), ("publishedPeakTime", "published_peak_time"), ("beta", "beta")]
    {
        near(get(&worst, ours), values["worst_case"][1][theirs].as_f64().unwrap());
    }
}

#[wasm_bindgen_test]
fn the_data_tools_cross_the_boundary() {
    // x = 2^-t, so new arrivals in y halve each day.
    let model = Model::new(&"param k = 1\nstate x = 1\nstate y = 0\nflow x -> y : k * x".into()).unwrap();
    let data = json!({"free": ["k"], "t": [1, 2, 3], "observed": {"y": [0.5, null, 0.125]}, "counts": {"y": "new"}});
    let fit = model.fit(options(data.clone())).unwrap();
    near(get(&fit, "params.k"), 2_f64.ln());
    near(get(&fit, "series.y.fitted.1"), 0.25);
    assert!(get(&fit, "series.y.residuals.1").as_f64().unwrap().is_nan() && get(&fit, "r0").is_undefined());
    for (key, wrong, code) in [
        ("counts", json!({"x": "new"}), "unknown-option"),
        ("counts", json!({"y": "daily"}), "bad-option"),
        ("observed", json!({"y": [1, "", 2]}), "bad-option"),
        ("map", json!(["k"]), "bad-option"),
    ] {
        let mut data = data.clone();
        data[key] = wrong;
        assert_eq!(get(&model.fit(options(data)).unwrap_err(), "code"), code);
    }

    let runs = model.ensemble(options(json!({"runs": 3, "seed": 1, "population": 50, "times": [0, 99]}))).unwrap();
    assert_eq!([get(&runs, "end.y.2"), get(&runs, "curves.x.mean.0"), get(&runs, "curves.x.paths.2.1")], [1, 1, 0]);
    assert_eq!(get(&model.ensemble(options(json!({"runs": 3, "seed": -1}))).unwrap_err(), "code"), "bad-option");

    // A test as good as the first estimate takes it halfway, and halves its variance.
    let tested = json!({"errors": {"x": 0.1}, "t": [0], "observed": {"x": [0.8]}, "spread": {"x": 0.1}, "times": [1]});
    let filtered = model.filter(options(tested)).unwrap();
    near(get(&filtered, "estimates.x.values.0"), 0.9 / 1_f64.exp());
    near(get(&filtered, "covariance.0.0"), 0.005 / 2_f64.exp());

    let observed = model.observer(options(json!({"gain": {"x": {"x": 2}}}))).unwrap();
    assert_eq!([get(&observed, "rank"), get(&observed, "hidden.0")], [JsValue::from(1), "y".into()]);
    near(get(&observed, "eigenvalues.1.0"), -3.0);
}

#[wasm_bindgen_test]
fn questions_about_a_text_cross_the_boundary() {
    let text = "param\u{a0}Δt = 1 # 🦠\r\nstate 𝑥 = Δt";
    assert_eq!(editing::with_values(text, &options(json!({"Δt": "2"}))).unwrap(), text.replace('1', "2"));
    assert_eq!(as_json(&editing::tokens("𝑥")), json!([{"kind": "name", "from": 0, "to": 2}]));
    assert_eq!(as_json(&editing::declarations(text))[1], json!({"kind": "state", "name": "x"}));
    assert_eq!(as_json(&editing::outer_call("r0()")), json!({"name": "r0"}));
    assert!(editing::outer_call("1").is_undefined());
    let outline = Model::new(&text.into()).unwrap().outline();
    assert_eq!([get(&outline, "hasStop"), get(&outline, "usesTime")], [false, false]);
}

#[wasm_bindgen_test]
fn a_call_past_the_limit_of_work_throws_an_ordinary_error() {
    let model = Model::new(&"state x = 1\nx' = sin(t)".into()).unwrap();
    runtime::limit_work(10.0);
    assert_eq!(get(&model.simulate(JsValue::UNDEFINED).unwrap_err(), "code"), "too-many-steps");
    assert!(runtime::work_done() > 10.0);
    runtime::limit_work(f64::INFINITY);
    assert!(model.simulate(JsValue::UNDEFINED).is_ok());
}

#[wasm_bindgen_test]
fn a_chart_becomes_svg_without_a_canvas() {
    let black = "#000000";
    let chart = json!({"x": {}, "y": {}, "marks": [{"shape": {"line": [0, 0]}, "color": black, "label": "ill"}]});
    let frame = json!({
        "width": 400, "height": 300, "fontSize": 15, "font": "serif", "decimalMark": ".",
        "paper": "#ffffff", "ink": black, "grid": black,
    });
    let panel = Array::of3(&options(chart), &Array::of1(&Float64Array::from(&[0.0, 1.0][..])), &options(frame));
    let export = |body: &str| chart::charts_to_svg(&Function::new_with_args("text", body), vec![panel.clone()]);
    let svg = export("return 8 * text.length").unwrap();
    assert!(svg.starts_with("<svg") && svg.contains("ill"));
    assert_ne!(export("return 30 * text.length").unwrap(), svg);
    assert_eq!(export("throw 'no font'").unwrap_err(), "no font");
}

#[wasm_bindgen_test]
fn variants_are_the_stored_ones() {
    // The tests run in Node, which can read the course's files. A translation has its original's file name.
    let read = "const fs = process.getBuiltinModule('fs'), root = folder + '/../../www/course/';
        const isWanted = (path) => path.endsWith(ending) && !/exercises.(?!en\\W)/.test(path);
        const paths = fs.readdirSync(root, { recursive: true }).filter(isWanted);
        return Object.fromEntries(paths.map((path) => [path.match(/([\\w-]+)\\.\\w+$/)[1], fs.readFileSync(root + path, 'utf8')]));";
    let files = |ending: &str| {
        let function = Function::new_with_args("folder, ending", read);
        js_sys::Object::from(
            function.call2(&JsValue::NULL, &env!("CARGO_MANIFEST_DIR").into(), &ending.into()).unwrap(),
        )
    };
    let (models, stored) = (files(".model"), samples::stored_variants());
    let texts = js_sys::Object::values(&files(".exercise"));
    assert_eq!(texts.length() as usize, stored.len());
    for text in texts {
        let exercise = Exercise::new(&text.as_string().unwrap(), &models).unwrap();
        let info = exercise.info();
        let key = format!("{}@{}", get(&info, "id").as_string().unwrap(), get(&info, "version").as_f64().unwrap());
        // A full-width digit, which only normalising makes the same.
        let sheet = exercise.sheet(samples::ASSIGNMENT, &samples::STUDENT.replace('7', "７")).unwrap();
        stored.iter().find(|sample| sample.exercise == key).unwrap().check(&as_json(&sheet));
    }
}
