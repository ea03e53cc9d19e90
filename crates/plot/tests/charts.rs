//! Tests of how charts are laid out and written as SVG.

use epilab_plot::{Anchor, Error, Frame, Layout, Rect, Scene, Shape, lay_out, to_svg};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use serde_json::{Value, from_value, json};

fn frame() -> Frame {
    let look = json!({"width": 600, "height": 400, "fontSize": 14, "font": "sans-serif", "decimalMark": ",",
        "paper": "#ffffff", "ink": "#000000", "grid": "#eeeeee"});
    from_value(look).unwrap()
}

fn width(text: &str) -> f64 {
    8.0 * text.chars().count() as f64
}

fn draw(y: Value, marks: Value, columns: &[Vec<f64>]) -> Result<(Scene, Layout), Error> {
    lay_out(&from_value(json!({"x": {}, "y": y, "marks": marks})).unwrap(), columns, &frame(), &width)
}

fn line() -> Value {
    json!([{"shape": {"line": [0, 1]}, "color": "#ff0000"}])
}

fn curves(scene: &Scene) -> Vec<Vec<(f64, f64)>> {
    let curve = |shape: &Shape| match shape {
        Shape::Path { points, width, .. } if *width > 1.0 => Some(points.clone()),
        _ => None,
    };
    scene.shapes().filter_map(curve).collect()
}

fn y_ticks(y: Value, data: Vec<f64>) -> Vec<String> {
    let (scene, _) = draw(y, line(), &[vec![1.0; data.len()], data]).unwrap();
    let tick = |shape: &Shape| match shape {
        Shape::Text { text, anchor: Anchor::Right, .. } => Some(text.clone()),
        _ => None,
    };
    scene.shapes().filter_map(tick).collect()
}

#[test]
fn ticks_are_round_and_in_the_readers_form() {
    assert_eq!(y_ticks(json!({}), vec![0.27]), ["0", "0,05", "0,1", "0,15", "0,2", "0,25", "0,3"]);
    assert_eq!(y_ticks(json!({}), vec![-900.0, 1700.0])[..3], ["−1000", "−500", "0"]);
    assert_eq!(y_ticks(json!({}), vec![2.9e-20])[..4], ["0", "5·10⁻²¹", "1·10⁻²⁰", "1,5·10⁻²⁰"]);
    assert_eq!(y_ticks(json!({"log": true}), vec![0.002, 0.5]), ["1", "10⁻¹", "10⁻²", "10⁻³"]);
}

#[test]
fn given_ticks_replace_the_round_ones_within_the_range() {
    let axis = json!({"min": 0, "max": 40, "ticks": [[-21, "Feb"], [7, "Mar"], [38, "Apr"], [68, "May"]]});
    assert_eq!(y_ticks(axis, vec![3.0]), ["Mar", "Apr"]);
}

#[test]
fn a_zero_on_a_log_axis_leaves_the_rest_of_the_curve() {
    let columns = [vec![0.0, 1.0, 2.0, 3.0, 4.0, 5.0], vec![0.0, 0.1, 0.01, 0.0, 0.1, 0.5]];
    let (scene, layout) = draw(json!({"log": true}), line(), &columns).unwrap();
    let curves = curves(&scene);
    assert_eq!(curves.iter().map(Vec::len).collect::<Vec<_>>(), [2, 2]);
    assert!(curves.concat().iter().all(|point| point.1 < layout.area.bottom - 1.0));
}

#[test]
fn a_line_that_leaves_the_chart_is_cut_where_it_leaves() {
    let (scene, layout) = draw(json!({"max": 1}), line(), &[vec![0.0, 1.0, 2.0], vec![0.0, 2.0, 0.0]]).unwrap();
    let (curves, Rect { left, right, top, .. }) = (curves(&scene), layout.area);
    assert_eq!(curves.len(), 2);
    assert!((curves[0][1].0 - (left + (right - left) / 4.0)).abs() < 0.1 && (curves[0][1].1 - top).abs() < 0.1);
}

#[test]
fn a_long_series_is_thinned_but_keeps_its_spike() {
    let x: Vec<f64> = (0..20_000).map(f64::from).collect();
    let y = x.iter().map(|&x| if x == 777.0 { 1.0 } else { 0.3 + 0.2 * (x / 3000.0).sin() }).collect();
    let (scene, layout) = draw(json!({}), line(), &[x, y]).unwrap();
    let curve = &curves(&scene)[0];
    assert!(curve.len() < 300 && curve.iter().any(|point| (point.1 - layout.area.top).abs() < 0.01));
}

#[test]
fn an_axis_from_zero_has_room_whatever_the_data() {
    for values in [vec![], vec![0.0, 0.0], vec![-1.0, -2.0], vec![f64::NAN; 2]] {
        let (_, layout) = draw(json!({"min": 0}), line(), &[vec![0.0, 1.0], values]).unwrap();
        assert_eq!(layout.y, [0.0, 1.0]);
    }
}

#[test]
fn a_range_that_cannot_be_drawn_gives_way_to_one_that_can() {
    for (y, range) in [
        (json!({"min": 10, "max": 10}), [9.0, 11.0]),
        (json!({"min": 10, "max": 1}), [9.0, 11.0]),
        (json!({"min": 0, "max": 1e-300}), [0.0, 1.0]),
        (json!({"min": 0, "log": true}), [0.1, 10.0]),
        (json!({"min": -1e300, "max": 1e300}), [0.0, 2.0]),
    ] {
        assert_eq!(draw(y, line(), &[vec![0.0, 1.0], vec![0.5, 2.0]]).unwrap().1.y, range);
    }
}

#[test]
fn a_missing_column_is_refused() {
    assert_eq!(draw(json!({}), line(), &[vec![]]).unwrap_err(), Error::MissingColumn(1));
}

#[test]
fn curves_that_coincide_all_get_their_names_apart() {
    let marks: Vec<Value> =
        (0..6).map(|i| json!({"shape": {"line": [0, 1]}, "color": "#ff0000", "label": format!("curve {i}")})).collect();
    let (scene, _) = draw(json!({"max": 1}), marks.into(), &[vec![0.0, 1.0], vec![0.0, 0.0]]).unwrap();
    let label = |shape: &Shape| match shape {
        Shape::Text { text, at: (x, y), bold: true, .. } => {
            Some(Rect { left: x - width(text) / 2.0, right: x + width(text) / 2.0, top: y - 7.0, bottom: y + 7.0 })
        }
        _ => None,
    };
    let labels: Vec<Rect> = scene.shapes().filter_map(label).collect();
    assert_eq!(labels.len(), 6);
    assert!((0..6).all(|i| (0..i).all(|j| !labels[i].overlaps(&labels[j]))));
}

#[test]
fn svg_keeps_dashes_and_treats_labels_as_text() {
    let marks = json!([{"shape": {"atY": 0.5}, "color": "#ff0000", "dash": "dashed", "label": "<b>&\u{1}"}]);
    let panel = || (draw(json!({}), marks.clone(), &[]).unwrap().0, frame());
    let svg = to_svg(&[panel(), panel()]).unwrap();
    assert!(svg.contains("height=\"800\"") && svg.contains("&lt;b&gt;&amp; ") && svg.contains("font-size=\"224"));
    assert_eq!(
        [svg.matches("<svg").count(), svg.matches("</svg>").count(), svg.matches("dasharray").count()],
        [1, 1, 2]
    );
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Default::default() })]

    #[test]
    fn whatever_the_numbers_every_shape_is_inside_the_frame(
        columns in prop::collection::vec(prop::collection::vec(prop_oneof![prop::num::f64::ANY, -2.0..2.0], 0..12), 4),
        log: bool,
        bounds in prop::array::uniform2(prop::option::of(prop_oneof![prop::num::f64::ANY, -2.0..2.0])),
    ) {
        let shapes = [json!({"line": [0, 1]}), json!({"dots": [0, 1]}), json!({"area": [0, 1, 2]}),
            json!({"arrows": [0, 1, 2, 3]}), json!({"band": [-1, 1e300]}), json!({"atY": 0}), json!({"atX": 1})];
        let marks: Vec<Value> = shapes.iter().map(|shape| json!({"shape": shape, "color": "#000000", "label": "name"})).collect();
        let (scene, _) = draw(json!({"log": log, "min": bounds[0], "max": bounds[1]}), marks.into(), &columns).unwrap();
        for shape in scene.shapes() {
            let points = match shape {
                Shape::Path { points, .. } | Shape::Polygon(points) => points.clone(),
                Shape::Disc { centre: at, .. } | Shape::Text { at, .. } => vec![*at],
            };
            let whole = Rect { left: 0.0, top: 0.0, right: 600.0, bottom: 400.0 };
            prop_assert!(points.iter().all(|&point| whole.contains(point)), "{shape:?}");
        }
    }
}

#[test]
fn a_map_is_shaded_between_round_levels_and_leaves_missing_cells_blank() {
    let marks = json!([{"shape": {"cells": [0, 0, 1]}, "color": "#ff0000"}]);
    let values = vec![0.2, 0.3, 2.9, f64::NAN, 1.2, 1.3, 2.9];
    let (scene, layout) = draw(json!({}), marks, &[vec![0.0, 0.5, 1.0], values]).unwrap();
    let inside =
        |shape: &&Shape| matches!(shape, Shape::Polygon(corners) if corners.iter().all(|&at| layout.area.contains(at)));
    assert_eq!(scene.shapes().filter(inside).count(), 4);
    let key = scene.shapes().filter_map(|shape| match shape {
        Shape::Text { text, at, .. } if at.1 < layout.area.top - 5.0 && !text.is_empty() => Some(text.as_str()),
        _ => None,
    });
    assert_eq!(key.collect::<Vec<_>>(), ["2,5", "2", "1,5", "1", "0,5"]);
}

#[test]
fn a_name_with_no_room_by_its_line_stands_clear_at_the_end_of_a_leader() {
    let mark = |y: usize, label| json!({"shape": {"line": [0, y]}, "color": "#ff0000", "label": label});
    let marks = json!([mark(1, None), mark(2, None), mark(3, Some("lowest"))]);
    let columns = [vec![0.0, 1.0], vec![0.08; 2], vec![0.04; 2], vec![0.0; 2]];
    let (scene, layout) = draw(json!({"max": 1}), marks, &columns).unwrap();
    let shapes: Vec<&Shape> = scene.shapes().collect();
    let [.., Shape::Path { points: leader, .. }, _, Shape::Text { at, .. }] = shapes[..] else { panic!("{shapes:?}") };
    assert!(at.1 + 7.0 < curves(&scene)[0][0].1, "the name is above the highest line");
    assert_eq!((leader[0], leader[1].0), ((at.0, layout.area.bottom), at.0));
    assert!((leader[1].1 - at.1).abs() < 9.0);
}

fn label_named(scene: &Scene, name: &str) -> Rect {
    let label = |shape: &Shape| match shape {
        Shape::Text { text, at: (x, y), .. } if text == name => {
            Some(Rect { left: x - width(text) / 2.0, right: x + width(text) / 2.0, top: y - 7.0, bottom: y + 7.0 })
        }
        _ => None,
    };
    scene.shapes().find_map(label).unwrap()
}

fn distance(label: &Rect, curve: &[(f64, f64)]) -> f64 {
    let along = |pair: &[(f64, f64)], share: f64| {
        let (x, y) = (pair[0].0 + share * (pair[1].0 - pair[0].0), pair[0].1 + share * (pair[1].1 - pair[0].1));
        (x - x.clamp(label.left, label.right)).hypot(y - y.clamp(label.top, label.bottom))
    };
    let distances = curve.windows(2).flat_map(|pair| (0..=500).map(move |i| along(pair, f64::from(i) / 500.0)));
    distances.fold(f64::INFINITY, f64::min)
}

#[test]
fn a_name_is_clearly_nearer_to_its_own_line_than_to_another() {
    let mark = |y: usize, label| json!({"shape": {"line": [0, y]}, "color": "#ff0000", "label": label});
    // The lines start far apart, and the upper one ends anywhere from on the lower one to well above it.
    for gap in 0..15 {
        let end = 0.5 + 0.01 * f64::from(gap);
        let columns = [vec![0.0, 0.5, 1.0], vec![0.9, end, end], vec![0.1, 0.5, 0.5]];
        let (scene, _) = draw(json!({"max": 1}), json!([mark(1, "upper"), mark(2, "lower")]), &columns).unwrap();
        let curves = curves(&scene);
        for (name, own, other) in [("upper", &curves[0], &curves[1]), ("lower", &curves[1], &curves[0])] {
            let label = label_named(&scene, name);
            assert!(distance(&label, own) + 4.0 < distance(&label, other), "{name} with a gap of {gap}");
        }
    }
}

#[test]
fn no_curve_crosses_a_bands_name() {
    let band = json!({"shape": {"band": [0.3, 0.7]}, "color": "#888888", "label": "lockdown"});
    // One curve runs through the middle of the band at every height, and the other through its upper four fifths.
    for y in [vec![1.0, 1.0, 0.0, 0.0], vec![1.0, 1.0, 0.2, 0.2]] {
        let (scene, layout) =
            draw(json!({"max": 1}), json!([band, line()[0]]), &[vec![0.0, 0.5, 0.5, 1.0], y]).unwrap();
        let label = label_named(&scene, "lockdown");
        let share = |x: f64| (x - layout.area.left) / (layout.area.right - layout.area.left);
        assert!(distance(&label, &curves(&scene)[0]) > 0.0);
        assert!(share(label.left) > 0.3 && share(label.right) < 0.7);
    }
}

#[test]
fn an_invisible_line_is_not_painted_and_moves_no_name() {
    let scene_with = |invisible: bool| {
        let named = json!({"shape": {"atY": 0.5}, "color": "#0000ff", "label": "level"});
        let rival = json!({"shape": {"line": [0, 1]}, "color": "#ff0000", "invisible": invisible});
        let columns = [vec![0.0, 0.5, 1.0], vec![0.0, 0.58, 0.58]];
        draw(json!({"max": 1}), json!([named, rival]), &columns).unwrap().0
    };
    let (painted, unpainted) = (scene_with(false), scene_with(true));
    assert_eq!((curves(&painted).len(), curves(&unpainted).len()), (2, 1));
    let place = |scene: &Scene| {
        let label = label_named(scene, "level");
        (label.left, label.top)
    };
    assert_eq!(place(&painted), place(&unpainted));
}

#[test]
fn a_name_that_keeps_apart_stands_where_its_line_leaves_the_others() {
    let times: Vec<f64> = (0..=200).map(f64::from).collect();
    let wave = |middle: f64| times.iter().map(|t| (-((t - middle) / 12.0).powi(2)).exp()).collect();
    // The last two coincide, and the first stops early.
    let columns = [times.clone(), wave(30.0), wave(100.0), wave(100.0), times[..120].to_vec()];
    let mark = |x: usize, y: usize, label| json!({"shape": {"line": [x, y]}, "color": "#ff0000", "label": label, "place": "apart"});
    let marks = json!([mark(4, 1, "early"), mark(0, 2, "late"), mark(0, 3, "twin")]);
    let (scene, layout) = draw(json!({"max": 1.2}), marks, &columns).unwrap();
    for (name, middle) in [("early", 30.0), ("late", 100.0), ("twin", 100.0)] {
        let Rect { left, right, bottom, .. } = label_named(&scene, name);
        let time = 200.0 * ((left + right) / 2.0 - layout.area.left) / (layout.area.right - layout.area.left);
        assert!((time - middle).abs() < 30.0 && bottom < layout.area.bottom - 60.0, "{name} is at {time}, {bottom}");
    }
}
