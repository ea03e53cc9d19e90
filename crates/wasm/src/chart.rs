//! Drawing, for Epilab's own page. The underscore marks these as outside the API's promise of stability.

use std::cell::{OnceCell, RefCell};

use epilab_plot::{Canvas, Chart, Frame, Layout, Scene, lay_out, to_svg};
use js_sys::{Array, Float64Array, Function};
use wasm_bindgen::JsCast;
use wasm_bindgen::prelude::{JsError, JsValue, wasm_bindgen};
use web_sys::HtmlCanvasElement;

use crate::write;

/// More than the texts of the charts that follow one slider.
const MAX_KEPT_WIDTHS: usize = 96;

thread_local! {
    /// The widths of recent texts, each with its font size. While a slider moves, every frame has the same ones.
    static WIDTHS: RefCell<Vec<(String, f64, f64)>> = const { RefCell::new(Vec::new()) };
}

fn remembered_width(canvas: &Canvas, font_size: f64, text: &str) -> f64 {
    let find = |widths: &Vec<(String, f64, f64)>| {
        widths.iter().find(|(known, size, _)| known == text && *size == font_size).map(|&(_, _, width)| width)
    };
    WIDTHS.with_borrow(find).unwrap_or_else(|| {
        let width = canvas.measure(text);
        WIDTHS.with_borrow_mut(|widths| {
            if widths.len() == MAX_KEPT_WIDTHS {
                widths.clear();
            }
            widths.push((text.to_owned(), font_size, width));
        });
        width
    })
}

fn failure(error: epilab_plot::Error) -> JsError {
    JsError::new(&format!("{error:?}"))
}

fn scene(
    chart: JsValue,
    columns: &Array,
    frame: &Frame,
    measure: &dyn Fn(&str) -> f64,
) -> Result<(Scene, Layout), JsError> {
    let chart: Chart = serde_wasm_bindgen::from_value(chart)?;
    let columns: Vec<Vec<f64>> =
        columns.iter().map(|column| column.unchecked_into::<Float64Array>().to_vec()).collect();
    lay_out(&chart, &columns, frame, measure).map_err(failure)
}

/// @internal Draws a chart, and returns its layout. With `has_axes` the canvas already shows the very same axes.
#[wasm_bindgen(js_name = _drawChart, unchecked_return_type = "_Layout")]
pub fn draw_chart(
    element: HtmlCanvasElement,
    #[wasm_bindgen(unchecked_param_type = "_Chart")] chart: JsValue,
    #[wasm_bindgen(unchecked_param_type = "readonly Float64Array[]")] columns: &Array,
    #[wasm_bindgen(unchecked_param_type = "_Frame")] frame: JsValue,
    pixel_ratio: f64,
    has_axes: bool,
) -> Result<JsValue, JsError> {
    let frame: Frame = serde_wasm_bindgen::from_value(frame)?;
    let canvas = Canvas::new(element, &frame, pixel_ratio).map_err(failure)?;
    let (scene, layout) = scene(chart, columns, &frame, &|text| remembered_width(&canvas, frame.font_size, text))?;
    if has_axes { canvas.repaint(&scene, layout.area) } else { canvas.paint(&scene) }.map_err(failure)?;
    Ok(write::value(&layout))
}

/// @internal One SVG of several charts. `measure` gives a text's width in CSS pixels, in bold at the frame's font size.
#[wasm_bindgen(js_name = _chartsToSvg)]
pub fn charts_to_svg(
    #[wasm_bindgen(unchecked_param_type = "(text: string) => number")] measure: &Function,
    #[wasm_bindgen(unchecked_param_type = "readonly (readonly [_Chart, readonly Float64Array[], _Frame])[]")]
    panels: Vec<Array>,
) -> Result<String, JsValue> {
    // Laying out cannot be interrupted, so what the callback throws is passed on afterwards.
    let thrown = OnceCell::new();
    let width_of = |text: &str| match measure.call1(&JsValue::UNDEFINED, &text.into()) {
        Ok(width) => width.as_f64().filter(|width| width.is_finite()).unwrap_or(0.0),
        Err(error) => {
            thrown.get_or_init(|| error);
            0.0
        }
    };
    let mut scenes = Vec::new();
    for panel in panels {
        let frame: Frame = serde_wasm_bindgen::from_value(panel.get(2))?;
        let (scene, _) = scene(panel.get(0), panel.get(1).unchecked_ref(), &frame, &width_of)?;
        scenes.push((scene, frame));
    }
    match thrown.into_inner() {
        Some(error) => Err(error),
        None => Ok(to_svg(&scenes).map_err(failure)?),
    }
}
