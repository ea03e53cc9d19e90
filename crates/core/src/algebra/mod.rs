//! Just enough algebra to write a next-generation matrix as a person would: fractions whose denominators stay factored.
//!
//! Each operation gives `None` for a division by zero, for a result too long to be worth reading, and past the limit
//! of work.

mod polynomial;
mod writing;

pub use polynomial::Atom;
use polynomial::{Monomial, Polynomial};

use crate::work;
pub use writing::Atoms;

const MAX_TERMS: usize = 48;
const MAX_FACTORS: usize = 24;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Fraction {
    top: Polynomial,
    /// Factors of two terms or more. A single term is divided into the top.
    bottom: Vec<Polynomial>,
}

impl Fraction {
    pub fn number(value: f64) -> Self {
        Self { top: Polynomial::term(Monomial::default(), value), bottom: Vec::new() }
    }

    pub fn atom(atom: Atom) -> Self {
        Self { top: Polynomial::term(Monomial([(atom, 1)].into()), 1.0), bottom: Vec::new() }
    }

    pub fn is_zero(&self) -> bool {
        self.top.0.is_empty()
    }

    pub fn as_number(&self) -> Option<f64> {
        let is_number = self.bottom.is_empty() && self.top.0.keys().all(|monomial| monomial.0.is_empty());
        is_number.then(|| self.top.0.values().next().copied().unwrap_or(0.0))
    }

    pub fn has_denominator_of(&self, other: &Self) -> bool {
        self.bottom.len() == other.bottom.len() && self.bottom.iter().all(|factor| other.bottom.contains(factor))
    }

    fn reduced(mut top: Polynomial, mut bottom: Vec<Polynomial>) -> Option<Self> {
        work::reserve(1, 100).ok()?;
        if top.0.len() > 4 * MAX_TERMS {
            return None;
        }
        bottom.retain(|factor| top.over(factor).map(|quotient| top = quotient).is_none());
        let is_short = top.0.len() <= MAX_TERMS && bottom.len() <= MAX_FACTORS;
        (is_short && top.0.values().all(|value| value.is_finite())).then_some(Self { top, bottom })
    }

    /// `self + sign * other`.
    pub fn plus(&self, other: &Self, sign: f64) -> Option<Self> {
        let mut only_ours = self.bottom.clone();
        let mut only_theirs = Vec::new();
        for factor in &other.bottom {
            match only_ours.iter().position(|ours| ours == factor) {
                Some(place) => drop(only_ours.remove(place)),
                None => only_theirs.push(factor.clone()),
            }
        }
        let mut top = product(&self.top, &only_theirs)?;
        top.add(&product(&other.top, &only_ours)?, &Monomial::default(), sign);
        Self::reduced(top, [&*self.bottom, &*only_theirs].concat())
    }

    pub fn times(&self, other: &Self) -> Option<Self> {
        Self::reduced(self.top.times(&other.top), [&*self.bottom, &*other.bottom].concat())
    }

    pub fn over(&self, other: &Self) -> Option<Self> {
        let (shared, mut rest) = other.top.split(|least, _| least);
        let (first, is_single) = (*rest.0.values().next()?, rest.0.len() == 1);
        let scale = if rest.0.values().all(|&value| value == first) { first } else { 1.0 };
        rest.0.values_mut().for_each(|value| *value /= scale);
        let inverse = Polynomial::term(Monomial::default().times(&shared, -1), 1.0 / scale);
        let bottom = self.bottom.iter().cloned().chain((!is_single).then_some(rest)).collect();
        Self::reduced(product(&self.top.times(&inverse), &other.bottom)?, bottom)
    }

    pub fn power(&self, exponent: i32) -> Option<Self> {
        let step = |so_far: Self, _| if exponent > 0 { so_far.times(self) } else { so_far.over(self) };
        (0..exponent.abs()).try_fold(Self::number(1.0), step)
    }
}

fn product(first: &Polynomial, factors: &[Polynomial]) -> Option<Polynomial> {
    let step = |so_far: Polynomial, factor| Some(so_far.times(factor)).filter(|next| next.0.len() <= 4 * MAX_TERMS);
    factors.iter().try_fold(first.clone(), step)
}
