//! The linear observer z' = (A − G C) z + G y, whose error follows e' = (A − G C) e.

use crate::graph::ONE;
use crate::matrix::{Matrix, eigenvalues};
use crate::{Code, Error, Model, Options, work};

const CURVE_POINTS: usize = 201;
/// What is left of a row of the observability matrix, as a share of its length, if it adds nothing new.
const RANK_TOLERANCE: f64 = 1e-10;

/// Options of [`Model::observer`].
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Observer {
    /// Parameter values in place of the text's.
    pub params: Vec<(String, f64)>,
    /// Expressions of the model. Their derivatives are the rows of C.
    pub measured: Vec<String>,
    /// For each measured expression, its column of G by state. What is left out is 0.
    pub gain: Vec<Vec<(String, f64)>>,
    /// The model is linearised where its own run is at this time.
    pub at: f64,
    /// The estimate's error at the start, by state. If the list is empty, it is 1 for each state.
    pub error: Vec<(String, f64)>,
    /// How long to follow the error.
    pub until: f64,
}

/// A linearised model, and how an observer of it behaves. See [`Model::observer`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Observation {
    /// A: the Jacobian of the states' rates of change, as a list of rows, with the states in the model's order.
    pub a: Vec<Vec<f64>>,
    /// C: the Jacobian of the measured expressions, with one row for each.
    pub c: Vec<Vec<f64>>,
    /// The rank of the observability matrix. Every state can be observed if it equals the number of states.
    pub rank: usize,
    /// The states whose value the measurements do not settle.
    pub hidden: Vec<String>,
    /// The eigenvalues of A − G C as real and imaginary parts, with the greatest real part first. The error dies away
    /// if every real part is negative.
    pub eigenvalues: Vec<(f64, f64)>,
    /// Evenly spaced times from 0 to [`Observer::until`].
    pub t: Vec<f64>,
    /// For each state, the estimate's error at those times.
    pub error: Vec<(String, Vec<f64>)>,
}

impl Model {
    /// Linearises the model, and analyses the observer `z' = (A − G C) z + G y` with the gain G.
    ///
    /// The result says which states the measurements `y` determine, and how the error `e' = (A − G C) e` changes.
    pub fn observer(&self, observer: &Observer) -> Result<Observation, Error> {
        let count = self.states().count();
        let measured = observer.measured.len();
        Error::require(observer.gain.len() <= measured, "gain", "columns")?;
        Error::require((0.0..1e12).contains(&observer.until), "until", "time")?;
        Error::require((0.0..1e12).contains(&observer.at), "at", "time")?;
        let (a, c) = self.linearised(observer)?;
        work::reserve(CURVE_POINTS, 150 + 10 * count.pow(2))?;
        let mut gain = Matrix::zeros(count, measured);
        for (k, column) in observer.gain.iter().enumerate() {
            self.by_state(column, vec![0.0; count])?
                .into_iter()
                .enumerate()
                .for_each(|(i, entry)| gain[(i, k)] = entry);
        }
        let closed = &a - gain * &c;

        let usual = vec![f64::from(observer.error.is_empty()); count];
        let mut error = Matrix::from_vec(count, 1, self.by_state(&observer.error, usual)?);
        let step = observer.until / (CURVE_POINTS - 1) as f64;
        let mut columns = vec![Vec::new(); count];
        let onward = exponential(&closed * step);
        for _ in 0..CURVE_POINTS {
            columns.iter_mut().zip(&error).for_each(|(column, &entry)| column.push(entry));
            error = &onward * error;
        }

        let basis = observable(&a, &c);
        let is_hidden = |&i: &usize| basis.iter().map(|row| row[i] * row[i]).sum::<f64>() < 1.0 - 1e-9;
        let rows = |matrix: &Matrix| matrix.row_iter().map(|row| row.iter().copied().collect()).collect();
        Ok(Observation {
            rank: basis.len(),
            hidden: (0..count).filter(is_hidden).map(|i| self.program.state_name(i).to_owned()).collect(),
            eigenvalues: eigenvalues(closed)?,
            t: (0..CURVE_POINTS).map(|i| i as f64 * step).collect(),
            error: self.states().map(str::to_owned).zip(columns).collect(),
            a: rows(&a),
            c: rows(&c),
        })
    }

    fn linearised(&self, observer: &Observer) -> Result<(Matrix, Matrix), Error> {
        let model = self.measuring(&observer.measured.iter().map(String::as_str).collect::<Vec<_>>())?;
        let (program, inputs) = (&*model.program, &model.program.inputs);
        let options = Options { params: observer.params.clone(), ..Options::default() };
        let run = model.simulate(&options.until(observer.at).times(Vec::new()).stop(false));
        let run = run.map_err(|error| Error { run: None, ..error })?;

        let measured = program.parts.lets[self.lets().count()..].iter().map(|formula| formula.id);
        let roots = program.rates.ids.iter().copied().chain(measured).collect::<Vec<_>>();
        let mut graph = program.graph.clone();
        let slopes: Vec<_> =
            inputs.states.clone().flat_map(|state| graph.derivatives(&roots, [(state, ONE)])).collect();
        let mut values = graph.blank_values();
        values[inputs.time] = observer.at;
        values[inputs.params.clone()].copy_from_slice(&run.params);
        program.outputs.ids.iter().zip(&run.series).for_each(|(&id, series)| values[id] = series.last);
        graph.constants_tape().run(&mut values);
        graph.live_tape(&slopes).run(&mut values);
        if slopes.iter().any(|&id| !values[id].is_finite()) {
            return Err(Error::new(Code::NotANumber).number("time", observer.at));
        }
        let count = inputs.states.len();
        let block =
            |first: usize, rows| Matrix::from_fn(rows, count, |i, j| values[slopes[j * roots.len() + first + i]]);
        Ok((block(0, count), block(count, observer.measured.len())))
    }
}

/// An orthonormal basis of the rows of C, C A, C A², and so on.
fn observable(a: &Matrix, c: &Matrix) -> Vec<Matrix> {
    let mut waiting: Vec<(Matrix, f64)> =
        (0..c.nrows()).map(|k| (Matrix::from_fn(1, c.ncols(), |_, j| c[(k, j)]), 0.0)).collect();
    let mut basis: Vec<Matrix> = Vec::new();
    while let Some((mut row, terms)) = waiting.pop() {
        // The row is compared with the terms that were summed into it, since these may have cancelled.
        let length = row.norm().max(terms);
        basis.iter().chain(&basis).for_each(|known| row -= known * known.dot(&row));
        if row.norm() > RANK_TOLERANCE * length {
            row /= row.norm();
            waiting.push((&row * a, (row.abs() * a.abs()).norm()));
            basis.push(row);
        }
    }
    basis
}

/// By scaling, Taylor's series and squaring.
fn exponential(matrix: Matrix) -> Matrix {
    let halvings = libm::log2(2.0 * matrix.norm()).ceil().clamp(0.0, 1000.0) as i32;
    let small = &matrix * 0.5_f64.powi(halvings);
    let identity = Matrix::identity(matrix.nrows(), matrix.nrows());
    let series = (1..=14).rev().fold(identity.clone(), |tail, n| &identity + &small * tail / f64::from(n));
    (0..halvings).fold(series, |power, _| &power * &power)
}
