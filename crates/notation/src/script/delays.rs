//! The parts of a script that say what is delayed, and by how much.

use std::collections::BTreeSet;

use epilab_core::syntax::{Expr, ExprKind, Statement};
use epilab_core::{Code, Error, Run};

use super::Writer;

/// A script goes one delay at a time, and would take minutes over more.
const MAX_DELAYS_IN_RUN: f64 = 5000.0;

impl Writer<'_> {
    /// The sections of the templates' `?delays` lines. `smooth` has its comparisons frozen, and `start` is a run of no length.
    pub(super) fn delays(
        &self,
        smooth: &Self,
        start: &Run,
        until: f64,
    ) -> Result<Vec<(&'static str, Vec<String>)>, Error> {
        let (mut quantities, mut lags): (Vec<Expr>, Vec<Expr>) = (Vec::new(), Vec::new());
        let mut delayed = Vec::new();
        for expr in self.model.statements().iter().flat_map(Statement::expressions) {
            expr.each_part(&mut |part| {
                if let ExprKind::Delayed(parts) = &part.kind {
                    delayed.push((**parts).clone());
                }
            });
        }
        for [quantity, lag] in delayed {
            let length = start.measure(&format!("final({})", crate::text::expression(&lag)), &[])?;
            if until > MAX_DELAYS_IN_RUN * length {
                return Err(Error::at(Code::CannotDelay, lag.span)
                    .text("what", "script")
                    .number("limit", MAX_DELAYS_IN_RUN));
            }
            if !lags.iter().any(|other| self.code.expression(other) == self.code.expression(&lag)) {
                lags.push(lag);
            }
            if !quantities.iter().any(|other| other.as_name() == quantity.as_name()) {
                quantities.push(quantity);
            }
        }
        let names: Vec<&str> = quantities.iter().filter_map(Expr::as_name).collect();
        let items = || names.iter().map(|name| (self.code.name(name).to_owned(), (*name).to_owned()));
        let quoted: Vec<String> = items().map(|(name, _)| format!("'{name}'")).collect();
        let mut in_lags = BTreeSet::new();
        lags.iter().for_each(|lag| lag.each_name(&mut |name, _| _ = in_lags.insert(name)));
        let lag_item = |lag: &Expr| (self.code.expression(lag), format!("line {}", lag.span.line));
        Ok(vec![
            ("delayed", vec![quoted.join(", ")]),
            ("lags", [self.needed(in_lags, true), self.result(lags.iter().map(lag_item))].concat()),
            ("before", [self.at_start().needed(names.iter().copied().collect(), true), self.result(items())].concat()),
            ("remembered", [smooth.unpack(quantities.iter()), self.result(items())].concat()),
        ])
    }

    /// A writer for whom a delayed value is the present one.
    pub(super) fn at_start(&self) -> Self {
        let mut writer = self.clone();
        writer.code.is_at_start = true;
        writer
    }
}
