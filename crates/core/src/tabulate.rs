//! A model's expressions at states of the caller's choosing: for a direction field, or the graph of a `let`.

use crate::ast::NameKind;
use crate::program::symbols::Symbol;
use crate::{Code, Error, Model, limits, work};

/// Named columns, with one row for each point asked for.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Tabulated {
    /// Each state, `let` and switch.
    pub values: Vec<(String, Vec<f64>)>,
    /// Each state's rate of change.
    pub rates: Vec<(String, Vec<f64>)>,
}

impl Model {
    /// Evaluates the model at t = 0 with every switch off, at each row of `states`. A state that has no column there
    /// keeps its starting value.
    pub fn tabulate(&self, params: &[(String, f64)], states: &[(String, Vec<f64>)]) -> Result<Tabulated, Error> {
        let program = &*self.program;
        let mut values = program.start(params)?;
        let rows = states.first().map_or(1, |column| column.1.len());
        if rows.saturating_mul(program.outputs.ids.len()) > limits::VALUES {
            return Err(Error::new(Code::TooManyValues).number("limit", limits::VALUES as f64));
        }
        let place = |(name, column): &(String, Vec<f64>)| match program.symbols.get(name) {
            _ if column.len() != rows => Err(Error::bad_option(name, "columns")),
            Some(Symbol { kind: NameKind::State, index }) => Ok(program.inputs.states.start + index),
            _ => Err(Error::new(Code::NotAState).text("name", name)),
        };
        let places = states.iter().map(place).collect::<Result<Vec<_>, _>>()?;

        work::reserve(rows + 20, 10 + 10 * program.outputs.ids.len())?;
        let empty = |name: &str| (name.to_owned(), Vec::with_capacity(rows));
        let mut table = Tabulated {
            values: program.output_names().map(empty).collect(),
            rates: self.states().map(empty).collect(),
        };
        for row in 0..rows {
            places.iter().zip(states).for_each(|(&id, (_, column))| values[id] = column[row]);
            program.everything.run(&mut values);
            work::check()?;
            let ids = program.outputs.ids.iter().chain(&program.rates.ids);
            table
                .values
                .iter_mut()
                .chain(&mut table.rates)
                .zip(ids)
                .for_each(|(column, &id)| column.1.push(values[id]));
        }
        Ok(table)
    }
}
