//! Drawing, for Epilab's own page. The underscore marks these as outside the API's promise of stability.

use epilab_plot::{Canvas, Chart, Frame, Layout, Scene, lay_out, to_svg};
use js_sys::{Array, Float64Array};
use wasm_bindgen::JsCast;
use wasm_bindgen::prelude::{JsError, JsValue, wasm_bindgen};
use web_sys::HtmlCanvasElement;

fn failure(error: epilab_plot::Error) -> JsError {
    JsError::new(&format!("{error:?}"))
}

fn scene(canvas: &Canvas, chart: JsValue, columns: &Array, frame: &Frame) -> Result<(Scene, Layout), JsError> {
    let chart: Chart = serde_wasm_bindgen::from_value(chart)?;
    let columns: Vec<Vec<f64>> =
        columns.iter().map(|column| column.unchecked_into::<Float64Array>().to_vec()).collect();
    lay_out(&chart, &columns, frame, &|text| canvas.measure(text)).map_err(failure)
}

/// @internal Draws a chart, and returns its layout. With `has_axes` the canvas already shows the very same axes.
#[wasm_bindgen(js_name = _drawChart)]
pub fn draw_chart(
    element: HtmlCanvasElement,
    chart: JsValue,
    columns: &Array,
    frame: JsValue,
    pixel_ratio: f64,
    has_axes: bool,
) -> Result<JsValue, JsError> {
    let frame: Frame = serde_wasm_bindgen::from_value(frame)?;
    let canvas = Canvas::new(element, &frame, pixel_ratio).map_err(failure)?;
    let (scene, layout) = scene(&canvas, chart, columns, &frame)?;
    if has_axes { canvas.repaint(&scene, layout.area) } else { canvas.paint(&scene) }.map_err(failure)?;
    Ok(serde_wasm_bindgen::to_value(&layout)?)
}

/// @internal One SVG of several `[chart, columns, frame]`. The canvas serves to measure text.
#[wasm_bindgen(js_name = _chartsToSvg)]
pub fn charts_to_svg(element: HtmlCanvasElement, panels: Vec<Array>) -> Result<String, JsError> {
    let lay_out = |panel: Array| {
        let frame: Frame = serde_wasm_bindgen::from_value(panel.get(2))?;
        let canvas = Canvas::new(element.clone(), &frame, 1.0).map_err(failure)?;
        let (scene, _) = scene(&canvas, panel.get(0), panel.get(1).unchecked_ref(), &frame)?;
        Ok((scene, frame))
    };
    to_svg(&panels.into_iter().map(lay_out).collect::<Result<Vec<_>, JsError>>()?).map_err(failure)
}
