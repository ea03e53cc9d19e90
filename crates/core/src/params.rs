//! Sets a program's parameters by name.

use crate::ast::NameKind;
use crate::lang::names;
use crate::program::symbols::Symbol;
use crate::program::{Need, Program, Requirement};
use crate::{Code, Error, work};

impl Program {
    /// The array of values at t = 0, for the parameters' defaults with these changes. Every switch is off.
    pub fn start(&self, changes: &[(String, f64)]) -> Result<Vec<f64>, Error> {
        work::charge(50 + self.blank.len() + 50 * changes.len());
        let mut values = self.blank.clone();
        for (id, param) in self.inputs.params.clone().zip(&self.parts.params) {
            values[id] = param.value;
        }
        for (name, value) in changes.iter().filter(|(name, value)| self.groups.fixed_value(name) != Some(*value)) {
            values[self.inputs.params.start + self.param_index(name)?] =
                value.is_finite().then_some(*value).ok_or_else(|| Error::bad_option(name, "number"))?;
        }
        self.follow_params(&mut values);
        self.parts.requirements.iter().try_for_each(|it| it.check(values[it.positive]))?;
        self.start_delays(&mut values)?;
        Ok(values)
    }

    /// Brings an array from `start` into line with the parameters that it now holds.
    pub fn follow_params(&self, values: &mut [f64]) {
        self.constants.run(values);
        for (id, start) in self.inputs.states.clone().zip(&self.parts.starts) {
            values[id] = values[start.id];
        }
    }

    /// The parameters' defaults with these changes.
    pub fn param_values(&self, changes: &[(String, f64)]) -> Result<Vec<f64>, Error> {
        Ok(self.start(changes)?[self.inputs.params.clone()].to_vec())
    }

    pub fn param_index(&self, name: &str) -> Result<usize, Error> {
        match self.symbols.get(name) {
            Some(Symbol { kind: NameKind::Param, index }) => Ok(index),
            _ if self.groups.fixed_value(name).is_some() => Err(Error::new(Code::FixedParameter).text("name", name)),
            _ => Err(Error::new(Code::UnknownParameter).text("name", name).fix(
                names::nearest(name, self.names(NameKind::Param))
                    .or_else(|| Some(self.groups.member(self.groups.group(name)?, 0))),
            )),
        }
    }
}

impl Requirement {
    pub fn check(&self, value: f64) -> Result<(), Error> {
        let (code, what) = match self.need {
            _ if value > 0.0 && value.is_finite() => return Ok(()),
            Need::Period => (Code::BadPeriod, "every"),
            Need::FirstTime if value == 0.0 => return Ok(()),
            Need::FirstTime => (Code::BadPeriod, "from"),
            Need::Divisor => (Code::BadPeriod, "mod"),
            Need::Order => (Code::BadTable, "order"),
        };
        Err(Error::at(code, self.span).text("what", what))
    }
}
