//! Formulas that compare a soft model's run with others: `rigid(EXPR)` and `with(PARAM, VALUE, EXPR)`.

use super::{MoreFunctions, RunScope};
use crate::ast::{Call, Expr, NameKind};
use crate::compile::lower::{Scope, Value, check_count};
use crate::{Code, Error, Run};

/// The value of a formula about a run.
#[derive(Clone, Copy)]
pub struct Finding {
    /// 0 or 1 for a condition.
    pub value: f64,
    pub is_condition: bool,
}

/// Evaluates an expression on another run than the one at hand.
pub trait OtherRuns {
    fn in_rigid_run(&self, expr: &Expr) -> Result<Finding, Error>;

    fn with_param(&self, name: &str, value: f64, expr: &Expr) -> Result<Finding, Error>;
}

/// A run, with all else that a formula about it may use.
pub struct Compared<'a> {
    pub run: &'a Run,
    pub constants: &'a [(String, f64)],
    pub others: &'a dyn OtherRuns,
}

impl Compared<'_> {
    fn scope(&self) -> RunScope<'_> {
        RunScope { more: Some(self), ..RunScope::new(self.run, self.constants, "t") }
    }

    pub fn parse(&self, formula: &str) -> Result<Expr, Error> {
        self.scope().parse(formula)
    }

    pub fn evaluate(&self, expr: &Expr) -> Result<Finding, Error> {
        let mut scope = self.scope();
        let lowered = scope.lower(expr)?;
        let value = scope.graph.value(lowered.id()).ok_or_else(|| Error::at(Code::VariesInTime, expr.span))?;
        Ok(Finding { value, is_condition: !matches!(lowered, Value::Number(_)) })
    }
}

impl MoreFunctions for Compared<'_> {
    fn has(&self, name: &str) -> bool {
        matches!(name, "rigid" | "with")
    }

    fn call(&self, scope: &mut RunScope, call: &Call) -> Result<Value, Error> {
        let is_rigid = call.function.text == "rigid";
        check_count(call, if is_rigid { 1 } else { 3 })?;
        let arguments = &call.arguments;
        let finding = if is_rigid {
            self.others.in_rigid_run(&arguments[0])?
        } else {
            // The softened parameter is a `let` by now, so it is left to the other run to refuse a name.
            let may_be_param = |kind| matches!(kind, NameKind::Param | NameKind::Let);
            let name = scope.named(&arguments[0], Code::UnknownParameter, |symbol, name| {
                may_be_param(symbol.kind).then_some(name)
            })?;
            self.others.with_param(name, scope.constant(&arguments[1])?, &arguments[2])?
        };
        let id = scope.graph.constant(finding.value);
        Ok(if finding.is_condition { Value::Condition(id) } else { Value::Number(id) })
    }
}
