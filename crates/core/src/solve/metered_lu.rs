//! diffsol's dense linear solver, charged to the work meter. In a large stiff model it takes nearly all the time.

use diffsol::{LaError, LaLinearOp, NalgebraContext, NalgebraLU, NalgebraMat, NalgebraVec};
use diffsol_la::LinearSolver;
use diffsol_la::error::LinearSolverError;

use crate::work;

/// Past the limit of work it fails at once, so that diffsol's own retries within a step cost nothing.
#[derive(Default)]
pub struct MeteredLu {
    lu: NalgebraLU<f64>,
    order: usize,
}

impl MeteredLu {
    fn pay_for_solving(&self) -> Result<(), LaError> {
        // This covers the rest of an iteration of Newton's method too.
        work::charge(400 + self.order * (40 + self.order));
        work::check().map_err(|_| LinearSolverError::LuSolveFailed.into())
    }
}

impl LinearSolver<NalgebraMat<f64>> for MeteredLu {
    fn set_sparsity<C>(&mut self, operator: &C)
    where
        C: LaLinearOp<T = f64, V = NalgebraVec<f64>, M = NalgebraMat<f64>, C = NalgebraContext>,
    {
        self.order = operator.nrows();
        self.lu.set_sparsity(operator);
    }

    fn set_linearisation<C>(&mut self, operator: &C)
    where
        C: LaLinearOp<T = f64, V = NalgebraVec<f64>, M = NalgebraMat<f64>, C = NalgebraContext>,
    {
        if work::reserve(self.order.pow(2), 10 + self.order / 3).is_ok() {
            self.lu.set_linearisation(operator);
        }
    }

    fn solve_in_place(&self, vector: &mut NalgebraVec<f64>) -> Result<(), LaError> {
        self.pay_for_solving()?;
        self.lu.solve_in_place(vector)
    }

    fn solve_transpose_in_place(&self, vector: &mut NalgebraVec<f64>) -> Result<(), LaError> {
        self.pay_for_solving()?;
        self.lu.solve_transpose_in_place(vector)
    }
}
