//! The description of a chart. Marks refer to columns of numbers by index, so that the numbers travel apart from it.

use serde::Deserialize;

/// A chart's axes and marks, without its numbers. Make one by deserialising it, as in [`lay_out`](crate::lay_out).
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(type_prefix = "_"))]
pub struct Chart {
    #[cfg_attr(feature = "typescript", tsify(type = "_ChartAxis"))]
    pub(crate) x: Axis,
    #[cfg_attr(feature = "typescript", tsify(type = "_ChartAxis"))]
    pub(crate) y: Axis,
    /// Drawn in this order.
    #[cfg_attr(feature = "typescript", tsify(type = "_ChartMark[]"))]
    pub(crate) marks: Vec<Mark>,
}

/// A bound that is left out follows the data, rounded outwards.
#[derive(Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(type_prefix = "_Chart"))]
#[serde(default)]
pub struct Axis {
    pub label: String,
    pub min: Option<f64>,
    pub max: Option<f64>,
    /// Values that such a bound makes room for as well.
    pub include: Vec<f64>,
    pub log: bool,
    /// Values with their texts, such as dates, in place of round numbers. Those outside the range are left out.
    pub ticks: Option<Vec<(f64, String)>>,
}

#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(type_prefix = "_Chart"))]
pub struct Mark {
    pub shape: MarkShape,
    #[cfg_attr(feature = "typescript", tsify(type = "string"))]
    pub color: Color,
    #[serde(default = "one")]
    pub opacity: f64,
    /// A multiple of the usual thickness.
    #[serde(default = "one")]
    pub weight: f64,
    #[serde(default)]
    pub dash: Dash,
    #[cfg_attr(feature = "typescript", tsify(optional))]
    pub label: Option<String>,
    #[serde(default)]
    pub place: Place,
    /// Whether the axes ignore this mark when they follow the data.
    #[serde(default)]
    pub unfitted: bool,
    /// It is not painted, but the axes and the labels are laid out just as if it were.
    #[serde(default)]
    pub invisible: bool,
}

fn one() -> f64 {
    1.0
}

#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(type_prefix = "_Chart"))]
#[serde(rename_all = "camelCase")]
pub enum MarkShape {
    /// Columns x, y.
    Line(usize, usize),
    Dots(usize, usize),
    /// Columns x, one edge, the other edge.
    Area(usize, usize, usize),
    /// Columns x, y, dx, dy. Only the direction is shown.
    Arrows(usize, usize, usize, usize),
    /// Columns x, y, and the values over their grid.
    Cells(usize, usize, usize),
    /// A band from one x to another, over the whole height.
    Band(f64, f64),
    /// A line across the chart at this x.
    AtX(f64),
    AtY(f64),
}

#[derive(Clone, Copy, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(type_prefix = "_Chart"))]
#[serde(rename_all = "camelCase")]
pub enum Dash {
    #[default]
    Solid,
    Dashed,
    Long,
    Dotted,
    Mixed,
}

impl Dash {
    /// Lengths of strokes and gaps, in line widths.
    pub fn pattern(self) -> &'static [f64] {
        match self {
            Dash::Solid => &[],
            Dash::Dashed => &[3.0, 1.6],
            Dash::Long => &[7.0, 1.6],
            Dash::Dotted => &[1.0, 1.1],
            Dash::Mixed => &[5.4, 1.3, 1.0, 1.3],
        }
    }
}

/// Where along its mark a label would like to be.
#[derive(Clone, Copy, Debug, Default, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(type_prefix = "_Chart"))]
#[serde(rename_all = "camelCase")]
pub enum Place {
    Start,
    Middle,
    #[default]
    End,
    Peak,
    /// Where it is furthest from the other lines that have labels, and never where it runs together with them.
    /// Without such lines, at its peak.
    Apart,
}

/// Written `#rrggbb`.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(try_from = "String")]
pub struct Color(pub [u8; 3]);

impl TryFrom<String> for Color {
    type Error = &'static str;

    fn try_from(text: String) -> Result<Self, Self::Error> {
        let digits = text.strip_prefix('#').filter(|digits| digits.len() == 6);
        let value = digits.and_then(|digits| u32::from_str_radix(digits, 16).ok()).ok_or("expected #rrggbb")?;
        let [_, red, green, blue] = value.to_be_bytes();
        Ok(Self([red, green, blue]))
    }
}

/// The size and look of a drawing. Lengths are in CSS pixels.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify), tsify(type_prefix = "_"))]
#[serde(rename_all = "camelCase")]
pub struct Frame {
    /// The width of the whole drawing, with its axes and their labels.
    pub width: f64,
    /// The height of the whole drawing.
    pub height: f64,
    /// Everything else is sized in proportion to this.
    pub font_size: f64,
    /// A CSS font family.
    pub font: String,
    /// The decimal mark in the axes' numbers: `.` or `,`.
    pub decimal_mark: char,
    #[cfg_attr(feature = "typescript", tsify(type = "string"))]
    pub(crate) paper: Color,
    #[cfg_attr(feature = "typescript", tsify(type = "string"))]
    pub(crate) ink: Color,
    #[cfg_attr(feature = "typescript", tsify(type = "string"))]
    pub(crate) grid: Color,
}
