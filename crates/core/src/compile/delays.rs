//! Gives each delayed value an input of the graph, which the solver fills from the run's history.

use super::Compiler;
use super::lower::Scope;
use crate::ast::{Expr, NameKind};
use crate::delays::check_lag;
use crate::graph::{Id, PAST, TIME, VARYING};
use crate::program::Delay;
use crate::program::symbols::Symbol;
use crate::{Code, Error, limits};

impl Compiler {
    pub(super) fn read_past(&mut self, quantity: &Expr, lag: &Expr) -> Result<Id, Error> {
        let refusal = |what, span| Err(Error::at(Code::BadDelay, span).text("what", what));
        let present = self.number(quantity)?;
        let lag = self.formula(lag)?;
        if self.graph.needs(lag.id) & VARYING != 0 {
            return refusal("varies", lag.span);
        } else if let Some(value) = self.graph.value(lag.id) {
            check_lag(value, lag.span)?;
        }
        let name = quantity.as_name().unwrap_or_default();
        let is_constant = self.graph.needs(present) & VARYING == 0;
        let output = match self.symbols.get(name) {
            // One member of a group may be constant. A lone constant before a bracket was meant as a factor.
            _ if is_constant && (name.contains('[') || !self.emptied.is_empty()) => return Ok(present),
            Some(Symbol { kind: NameKind::State, index }) => index,
            Some(Symbol { kind: NameKind::Let, index }) if !is_constant => self.inputs.states.len() + index,
            _ => return refusal("constant", quantity.span),
        };
        let delays = &mut self.parts.delays;
        if let Some(known) = delays.iter().find(|known| known.output == output && known.lag.id == lag.id) {
            return Ok(known.value);
        } else if delays.len() == limits::DELAYS {
            return refusal("many", lag.span).map_err(|error: Error| error.number("limit", limits::DELAYS as f64));
        }
        let value = self.graph.inputs(2, TIME | PAST).start;
        delays.push(Delay { output, lag, value, slope: value + 1 });
        Ok(value)
    }
}
