//! The next-generation operator over age: `φ ↦ ∫ K(a, b) φ(b) db`, for ages from 0 to 1.

use crate::matrix::{Matrix, leading};
use crate::{Code, Error, Model};

/// Age groups of the finer of two grids. Richardson's extrapolation between them removes the error of second order.
const AGE_GROUPS: usize = 64;

#[derive(Debug)]
pub struct Operator {
    pub r0: f64,
    /// The leading eigenfunction at even ages from 0 to 1, scaled to a mean of 1.
    pub mode: Vec<f64>,
}

impl Operator {
    /// The names are of the kernel, a `let`, and of the two states that stand for the ages of the infected and the infector.
    pub fn new(model: &Model, [kernel, a, b]: [&str; 3], params: &[(String, f64)]) -> Result<Self, Error> {
        let middles = |count: usize| (0..count).map(|i| (i as f64 + 0.5) / count as f64).collect::<Vec<f64>>();
        // Nyström's method, with the midpoint rule.
        let sample = |rows: &[f64], columns: &[f64]| {
            let (down, across) = rows.iter().flat_map(|&row| columns.iter().map(move |&column| (row, column))).unzip();
            let table = model.tabulate(params, &[(a.to_owned(), down), (b.to_owned(), across)])?;
            let values = table.values.iter().find(|column| column.0 == kernel).map_or(&[][..], |column| &column.1);
            if values.is_empty() || !values.iter().all(|value| (0.0..f64::INFINITY).contains(value)) {
                return Err(Error::new(Code::NegativeInfection));
            }
            Ok(Matrix::from_row_slice(rows.len(), columns.len(), values) / columns.len() as f64)
        };
        let [fine, coarse] = [AGE_GROUPS, AGE_GROUPS / 2].map(middles);
        let (fine_r0, power) = leading(&sample(&fine, &fine)?);
        let (coarse_r0, _) = leading(&sample(&coarse, &coarse)?);

        let vector = power.column_sum();
        let edges: Vec<f64> = (0..=AGE_GROUPS).map(|i| i as f64 / AGE_GROUPS as f64).collect();
        let mode = sample(&edges, &fine)? * &vector;
        let mean = (mode.sum() - (mode[0] + mode[AGE_GROUPS]) / 2.0) / AGE_GROUPS as f64;
        Ok(Self { r0: (4.0 * fine_r0 - coarse_r0) / 3.0, mode: mode.iter().map(|value| value / mean).collect() })
    }
}
