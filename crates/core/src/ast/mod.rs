//! The syntax tree.

mod expression;
mod statement;
pub(crate) mod walk;
pub(crate) mod writing;

pub use expression::{Call, Expr, ExprKind, Name, Operator, Side};
pub use statement::{NameKind, Over, Route, Statement};
