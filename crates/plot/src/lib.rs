//! A chart described as data, drawn with plotters to a canvas or to SVG. It knows nothing of epidemics.
//!
//! A [`Chart`] is laid out as a [`Scene`]: shapes in CSS pixels, all finite and already clipped. Only then does plotters
//! see it, because plotters moves stray points onto the border, and hangs or panics on a bad range.
//!
//! This crate serves Epilab's page, and makes no promise of stability to other programs.

mod axis;
mod cells;
mod chart;
mod geometry;
mod labels;
mod layout;
mod marks;
mod paint;
mod scene;

pub use chart::{Chart, Frame};
pub use layout::{Layout, lay_out};
pub use paint::{Canvas, to_svg};
pub use scene::{Anchor, Rect, Scene, Shape};

/// Why a chart could not be drawn.
#[derive(Debug, PartialEq)]
pub enum Error {
    /// A mark refers to the column with this index, but there is none.
    MissingColumn(usize),
    /// The browser refused to draw.
    Backend(String),
}
