//! Declares and finds a model's names, and gives an order in which its definitions can be worked out.

use std::collections::BTreeMap;

use crate::ast::{Expr, Name, NameKind, Statement};
use crate::lang::names;
use crate::program::symbols::{Symbol, Symbols};
use crate::{Code, Error, Span, limits};

impl Symbols {
    pub fn declare(statements: &[Statement]) -> Result<Self, Vec<Error>> {
        let mut symbols = Self::default();
        let mut errors = Vec::new();
        for statement in statements {
            let Some((kind, name)) = statement.declared() else { continue };
            if let Some(earlier) = symbols.get(&name.text) {
                errors.push(names::duplicate(name, symbols.of(earlier.kind)[earlier.index].span));
                continue;
            }
            symbols.insert(kind, name);
        }
        match symbols.of(NameKind::State) {
            [] if errors.is_empty() => errors.push(Error::at(Code::NoStates, Span::START)),
            states => errors.extend(
                states
                    .get(limits::STATES)
                    .map(|extra| Error::at(Code::TooManyStates, extra.span).number("limit", limits::STATES as f64)),
            ),
        }
        if errors.is_empty() { Ok(symbols) } else { Err(errors) }
    }

    pub fn find(&self, name: &str, span: Span) -> Result<Symbol, Error> {
        self.get(name).ok_or_else(|| names::unknown(name, span, self.all_names()))
    }

    pub fn state(&self, name: &Name) -> Result<usize, Error> {
        match self.find(&name.text, name.span)? {
            Symbol { kind: NameKind::State, index } => Ok(index),
            _ => Err(Error::at(Code::NotAState, name.span).text("name", &name.text)),
        }
    }
}

/// Each `state` and `let` with its expression, after all those that the expression uses.
pub fn in_order_of_use(statements: &[Statement]) -> Result<Vec<(&Name, &Expr)>, Error> {
    let definitions: Vec<(&Name, &Expr)> = (statements.iter())
        .filter_map(|statement| match statement {
            Statement::State { name, start: value, .. } | Statement::Let { name, value } => Some((name, value)),
            _ => None,
        })
        .collect();
    let places: BTreeMap<&str, usize> = definitions.iter().map(|(name, _)| name.text.as_str()).zip(0..).collect();
    let uses = |place: usize| {
        let mut used = Vec::new();
        definitions[place].1.each_name(&mut |name, _| used.extend(places.get(name).copied()));
        used
    };

    // Depth first, on a stack of our own: a chain of definitions may be thousands long.
    let mut entered = vec![false; definitions.len()];
    let mut done = vec![false; definitions.len()];
    let mut order = Vec::new();
    let mut stack = vec![(None, (0..definitions.len()).rev().collect::<Vec<_>>())];
    while let Some((place, waiting)) = stack.last_mut() {
        match waiting.pop() {
            Some(next) if done[next] => {}
            Some(next) if entered[next] => {
                let circle = stack.iter().filter_map(|frame| frame.0).skip_while(|&place| place != next);
                let path: Vec<&str> = circle.chain([next]).map(|place| definitions[place].0.text.as_str()).collect();
                return Err(Error::at(Code::Circular, definitions[next].0.span).text("path", &path.join(" → ")));
            }
            Some(next) => {
                entered[next] = true;
                stack.push((Some(next), uses(next)));
            }
            None => {
                if let Some(place) = *place {
                    done[place] = true;
                    order.push(definitions[place]);
                }
                stack.pop();
            }
        }
    }
    Ok(order)
}
