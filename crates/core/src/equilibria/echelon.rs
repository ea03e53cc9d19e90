//! Linear equations of any shape and rank, by Gaussian elimination with full pivoting.

use crate::work;

/// Rows and columns are first scaled to size 1. A smaller pivot than this is then rounding error.
const LEAST_PIVOT: f64 = 1e-13;

pub type Rows = Vec<Vec<f64>>;

pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

pub fn largest(values: impl Iterator<Item = f64>) -> f64 {
    values.fold(0.0, |largest, value| largest.max(value.abs()))
}

pub struct Echelon {
    /// Each ends with its right-hand side.
    rows: Rows,
    /// The column of each leading row's pivot, and then the free columns.
    columns: Vec<usize>,
    scales: Vec<f64>,
    rank: usize,
}

impl Echelon {
    /// `scales` are the unknowns' sizes. Only `max_rank` of the equations are kept, the most independent ones.
    pub fn new(mut rows: Rows, right: &[f64], scales: &[f64], max_rank: usize) -> Self {
        let width = scales.len();
        work::charge(300 + rows.len() * width * (10 + width));
        for (row, &right) in rows.iter_mut().zip(right) {
            row.iter_mut().zip(scales).for_each(|(entry, scale)| *entry *= scale);
            let size = largest(row.iter().copied()).max(f64::MIN_POSITIVE);
            row.push(right);
            row.iter_mut().for_each(|entry| *entry /= size);
        }
        let mut scales = scales.to_vec();
        for (column, scale) in scales.iter_mut().enumerate() {
            let size = largest(rows.iter().map(|row| row[column]));
            if size > 0.0 {
                rows.iter_mut().for_each(|row| row[column] /= size);
                *scale /= size;
            }
        }
        let mut echelon = Self { rows, columns: (0..width).collect(), scales, rank: 0 };
        while echelon.rank < max_rank && echelon.eliminate() {}
        echelon
    }

    /// Returns false if no pivot is left.
    fn eliminate(&mut self) -> bool {
        let (mut size, mut place) = (LEAST_PIVOT, None);
        for (i, row) in self.rows.iter().enumerate().skip(self.rank) {
            for (j, &column) in self.columns.iter().enumerate().skip(self.rank) {
                if row[column].abs() > size {
                    (size, place) = (row[column].abs(), Some((i, j)));
                }
            }
        }
        let Some((i, j)) = place else { return false };
        self.rows.swap(self.rank, i);
        self.columns.swap(self.rank, j);
        let (done, rest) = self.rows.split_at_mut(self.rank + 1);
        let (pivot_row, column) = (&done[self.rank], self.columns[self.rank]);
        for row in rest.iter_mut().filter(|row| row[column] != 0.0) {
            let factor = row[column] / pivot_row[column];
            row.iter_mut().zip(pivot_row).for_each(|(entry, above)| *entry -= factor * above);
        }
        self.rank += 1;
        true
    }

    pub fn free_count(&self) -> usize {
        self.columns.len() - self.rank
    }

    /// The solution whose free unknowns are 0.
    pub fn solution(&self) -> Vec<f64> {
        self.substitute(vec![0.0; self.columns.len()])
    }

    /// A direction that the equations leave free, if their right-hand sides are 0.
    pub fn free_direction(&self) -> Option<Vec<f64>> {
        let mut unknowns = vec![0.0; self.columns.len()];
        unknowns[*self.columns.get(self.rank)?] = 1.0;
        Some(self.substitute(unknowns))
    }

    fn substitute(&self, mut unknowns: Vec<f64>) -> Vec<f64> {
        for (row, &column) in self.rows[..self.rank].iter().zip(&self.columns).rev() {
            unknowns[column] = (row[unknowns.len()] - dot(row, &unknowns)) / row[column];
        }
        unknowns.iter().zip(&self.scales).map(|(unknown, scale)| unknown * scale).collect()
    }
}
