//! Paints a scene with plotters.
//!
//! plotters counts in whole pixels, which makes a gentle curve wobble. So it is given coordinates `SUBPIXELS` times larger,
//! and the canvas's transform, or the SVG's view box, shrinks them again.

use plotters::prelude::{DrawingBackend, FontStyle, IntoFont, RGBAColor, SVGBackend, ShapeStyle};
use plotters::style::Color as _;
use plotters::style::text_anchor::{HPos, Pos, VPos};
use plotters_canvas::CanvasBackend;
use web_sys::js_sys::Array;
use web_sys::wasm_bindgen::{JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement};

use crate::scene::{Anchor, Item, Point, Rect, Scene, Shape};
use crate::{Error, Frame};

const SUBPIXELS: f64 = 16.0;
/// plotters' SVG backend divides font sizes by this; its canvas backend does not.
const SVG_FONT_SHRINK: f64 = 1.24;
/// How far a dot on the edge of the plotting area sticks out, as a share of the font size.
const OVERHANG: f64 = 0.43;

fn failure(error: impl std::fmt::Debug) -> Error {
    Error::Backend(format!("{error:?}"))
}

fn paint(backend: &mut impl DrawingBackend, item: &Item, font: &str, font_size: f64) -> Result<(), Error> {
    let fine = |&(x, y): &Point| ((x * SUBPIXELS).round() as i32, (y * SUBPIXELS).round() as i32);
    let [red, green, blue] = item.color.0;
    let color = RGBAColor(red, green, blue, item.opacity);
    match &item.shape {
        Shape::Path { points, width, .. } => {
            let style = ShapeStyle::from(color).stroke_width((width * SUBPIXELS).round() as u32);
            backend.draw_path(points.iter().map(fine), &style)
        }
        Shape::Polygon(points) => backend.fill_polygon(points.iter().map(fine), &color.filled()),
        Shape::Disc { centre, radius } => {
            backend.draw_circle(fine(centre), (radius * SUBPIXELS) as u32, &color.filled(), true)
        }
        Shape::Text { text, at, anchor, bold } => {
            let across = match anchor {
                Anchor::Left => HPos::Left,
                Anchor::Middle => HPos::Center,
                Anchor::Right => HPos::Right,
            };
            let font =
                (font, font_size * SUBPIXELS, if *bold { FontStyle::Bold } else { FontStyle::Normal }).into_font();
            backend.draw_text(text, &font.color(&color).pos(Pos::new(across, VPos::Center)), fine(at))
        }
    }
    .map_err(failure)
}

/// plotters dashes a line by drawing each dash apart. Both outputs can dash a whole line themselves, given this.
fn dashes(item: &Item) -> Vec<f64> {
    match &item.shape {
        Shape::Path { dash, width, .. } => dash.iter().map(|length| (length * width * SUBPIXELS).round()).collect(),
        _ => Vec::new(),
    }
}

/// A canvas, sized for a frame on a screen of the given pixel ratio.
pub struct Canvas<'a> {
    backend: CanvasBackend,
    context: CanvasRenderingContext2d,
    frame: &'a Frame,
    /// The canvas's own pixels in one of the frame's, across and down.
    scale: [f64; 2],
}

impl<'a> Canvas<'a> {
    /// Resizes the element to the frame. `pixel_ratio` is the number of screen pixels in one CSS pixel.
    pub fn new(element: HtmlCanvasElement, frame: &'a Frame, pixel_ratio: f64) -> Result<Self, Error> {
        let [width, height] = [frame.width, frame.height].map(|side| (side * pixel_ratio).round().max(1.0));
        // Setting a size, even the same one, makes the browser allocate the canvas anew.
        if (element.width(), element.height()) != (width as u32, height as u32) {
            element.set_width(width as u32);
            element.set_height(height as u32);
        }
        let context = element.get_context("2d").map_err(failure)?.ok_or_else(|| failure("no 2d context"))?;
        let context: CanvasRenderingContext2d = context.unchecked_into();
        let scale = [width / frame.width, height / frame.height];
        context.set_transform(scale[0] / SUBPIXELS, 0.0, 0.0, scale[1] / SUBPIXELS, 0.0, 0.0).map_err(failure)?;
        // Rounding the joins and the ends of dashes adds much to the browser's work, and hardly shows on lines so thin.
        context.set_line_join("bevel");
        context.set_font(&format!("bold {}px {}", frame.font_size * SUBPIXELS, frame.font));
        let backend = CanvasBackend::with_canvas_object(element).ok_or_else(|| failure("no 2d context"))?;
        Ok(Self { backend, context, frame, scale })
    }

    /// The width of a text in bold.
    pub fn measure(&self, text: &str) -> f64 {
        self.context.measure_text(text).map_or(0.0, |metrics| metrics.width() / SUBPIXELS)
    }

    /// Paints the plotting area alone, over an earlier scene with the same axes. Their text is most of a scene's cost.
    pub fn repaint(self, scene: &Scene, area: Rect) -> Result<(), Error> {
        let context = self.context.clone();
        let margin = OVERHANG * self.frame.font_size;
        // A clip that cuts through pixels needs a mask, which slows all that is painted in it.
        let whole = |ends: [f64; 2], scale: f64| ends.map(|at| (at * scale).round() / scale * SUBPIXELS);
        let [left, right] = whole([area.left - margin, area.right + margin], self.scale[0]);
        let [top, bottom] = whole([area.top - margin, area.bottom + margin], self.scale[1]);
        context.save();
        context.begin_path();
        context.rect(left, top, right - left, bottom - top);
        context.clip();
        let is_outside = |item: &&Item| matches!(item.shape, Shape::Text { at, .. } if !area.contains(at));
        let outcome = self.paint_items(scene.items.iter().filter(|item| !is_outside(item)));
        context.restore();
        outcome
    }

    /// Paints the whole scene, over whatever the canvas showed.
    pub fn paint(self, scene: &Scene) -> Result<(), Error> {
        self.paint_items(scene.items.iter())
    }

    fn paint_items<'i>(mut self, items: impl Iterator<Item = &'i Item>) -> Result<(), Error> {
        let mut current = None;
        for item in items {
            let wanted = dashes(item);
            if current.as_ref() != Some(&wanted) {
                self.context
                    .set_line_dash(&wanted.iter().copied().map(JsValue::from).collect::<Array>())
                    .map_err(failure)?;
                current = Some(wanted);
            }
            paint(&mut self.backend, item, &self.frame.font, self.frame.font_size)?;
        }
        Ok(())
    }
}

/// One SVG document with the scenes one above another.
pub fn to_svg(panels: &[(Scene, Frame)]) -> Result<String, Error> {
    let mut body = String::new();
    let mut width = 0.0_f64;
    let mut height = 0.0;
    for (scene, frame) in panels {
        body += &format!("<g transform=\"translate(0 {height}) scale({})\">\n", 1.0 / SUBPIXELS);
        for item in &scene.items {
            let mut document = String::new();
            paint(
                &mut SVGBackend::with_string(&mut document, (1, 1)),
                item,
                &frame.font,
                frame.font_size * SVG_FONT_SHRINK,
            )?;
            let element = document.split_once('>').map_or("", |(_, rest)| rest.trim().trim_end_matches("</svg>"));
            // XML has no way at all to write most control characters.
            let element = element.replace(|c: char| c.is_control() && c != '\n', " ");
            let pattern: Vec<String> = dashes(item).iter().map(f64::to_string).collect();
            body += &if pattern.is_empty() {
                element
            } else {
                format!("<g stroke-dasharray=\"{}\">{element}</g>\n", pattern.join(" "))
            };
        }
        body += "</g>\n";
        (width, height) = (width.max(frame.width), height + frame.height);
    }
    Ok(format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         stroke-linejoin=\"round\">\n{body}</svg>\n"
    ))
}
