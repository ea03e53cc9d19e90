//! Fractions as text in the model language.

use super::Fraction;
use super::polynomial::{Atom, Monomial, Polynomial};

/// The text of each atom: a name, or a call that the algebra does not look into.
#[derive(Default)]
pub struct Atoms(Vec<String>);

impl Atoms {
    pub fn get(&mut self, text: &str) -> Atom {
        self.0.iter().position(|known| known == text).unwrap_or_else(|| {
            self.0.push(text.to_owned());
            self.0.len() - 1
        })
    }

    pub fn write(&self, fraction: &Fraction) -> String {
        let (shared, mut rest) = fraction.top.split(|least, greatest| least.max(0) + greatest.min(0));
        let Some(&first) = rest.0.values().next() else { return "0".to_owned() };
        let is_uniform = rest.0.values().all(|&value| value == first);
        let coefficient = if is_uniform { first } else { 1.0 };
        rest.0.values_mut().for_each(|value| *value /= coefficient);
        if shared.0.is_empty() && coefficient == 1.0 && fraction.bottom.is_empty() {
            return self.sum(&rest);
        }
        let bracketed = |polynomial| format!("({})", self.sum(polynomial));
        let above = Vec::from_iter((rest.0.len() > 1).then(|| bracketed(&rest)));
        let mut below = Vec::new();
        for (i, factor) in fraction.bottom.iter().enumerate() {
            if !fraction.bottom[..i].contains(factor) {
                let count = fraction.bottom.iter().filter(|other| *other == factor).count();
                below.push(raised(&bracketed(factor), count as i32));
            }
        }
        self.product(coefficient, &shared, above, below)
    }

    /// Terms that are added come first, so that it is `1 - p` rather than `-p + 1`.
    fn sum(&self, polynomial: &Polynomial) -> String {
        let mut terms: Vec<_> = polynomial.0.iter().rev().collect();
        crate::order::sort_by(&mut terms, |(monomial, value)| {
            2.0 * f64::from(**value < 0.0) + f64::from(!monomial.0.is_empty())
        });
        let terms = terms.into_iter().map(|(monomial, &value)| self.product(value, monomial, Vec::new(), Vec::new()));
        Self::added(terms)
    }

    pub fn added(terms: impl Iterator<Item = String>) -> String {
        let join = |sum: String, term: String| match term.strip_prefix('-') {
            Some(term) => format!("{sum} - {term}"),
            None => format!("{sum} + {term}"),
        };
        terms.reduce(join).unwrap_or_else(|| "0".to_owned())
    }

    fn product(&self, coefficient: f64, monomial: &Monomial, above: Vec<String>, below: Vec<String>) -> String {
        let powers = |sign: i32| {
            let chosen = monomial.0.iter().filter(move |(_, exponent)| exponent.signum() == sign);
            chosen.map(|(&atom, exponent)| raised(&self.0[atom], exponent.abs()))
        };
        let mut above: Vec<String> = powers(1).chain(above).collect();
        let size = number(coefficient.abs());
        if above.is_empty() || size != "1" {
            above.insert(0, size);
        }
        let top = format!("{}{}", if coefficient < 0.0 { "-" } else { "" }, above.join(" * "));
        match &powers(-1).chain(below).collect::<Vec<_>>()[..] {
            [] => top,
            [only] => format!("{top} / {only}"),
            several => format!("{top} / ({})", several.join(" * ")),
        }
    }
}

fn raised(base: &str, exponent: i32) -> String {
    if exponent == 1 { base.to_owned() } else { format!("{base}^{exponent}") }
}

/// To 12 digits, which hides rounding errors.
fn number(value: f64) -> String {
    let rounded: f64 = format!("{value:.11e}").parse().unwrap_or(value);
    if (1e-5..1e9).contains(&rounded) { format!("{rounded}") } else { format!("{rounded:e}") }
}
