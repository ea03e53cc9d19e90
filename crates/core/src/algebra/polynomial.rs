//! Sums of products of atoms, in which exponents may be negative.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use crate::work;

/// An atom's number. Atoms are written in the order of their numbers.
pub type Atom = usize;

/// Atoms with their exponents, none of which is 0.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Monomial(pub BTreeMap<Atom, i32>);

impl Monomial {
    /// `self * other^sign`.
    pub fn times(&self, other: &Self, sign: i32) -> Self {
        let mut product = self.0.clone();
        other.0.iter().for_each(|(&atom, exponent)| *product.entry(atom).or_default() += sign * exponent);
        product.retain(|_, exponent| *exponent != 0);
        Self(product)
    }

    fn exponent(&self, atom: Atom) -> i32 {
        self.0.get(&atom).copied().unwrap_or(0)
    }
}

/// The lexicographic order, which multiplication keeps. Long division relies on that.
impl Ord for Monomial {
    fn cmp(&self, other: &Self) -> Ordering {
        let differing =
            self.0.keys().chain(other.0.keys()).filter(|&&atom| self.exponent(atom) != other.exponent(atom));
        differing.min().map_or(Ordering::Equal, |&atom| self.exponent(atom).cmp(&other.exponent(atom)))
    }
}

impl PartialOrd for Monomial {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Polynomial(pub BTreeMap<Monomial, f64>);

impl Polynomial {
    pub fn term(monomial: Monomial, coefficient: f64) -> Self {
        Self((coefficient != 0.0).then_some((monomial, coefficient)).into_iter().collect())
    }

    /// Adds `other * monomial * coefficient`. What cancels but for rounding is gone.
    pub fn add(&mut self, other: &Self, monomial: &Monomial, coefficient: f64) {
        work::charge(other.0.len() * (300 + 20 * self.0.len().min(50)));
        for (key, value) in &other.0 {
            let (key, added) = (key.times(monomial, 1), value * coefficient);
            let sum = self.0.remove(&key).unwrap_or(0.0) + added;
            if sum.abs() > 1e-13 * added.abs() {
                self.0.insert(key, sum);
            }
        }
    }

    pub fn times(&self, other: &Self) -> Self {
        let mut product = Self::default();
        other.0.iter().for_each(|(monomial, &coefficient)| product.add(self, monomial, coefficient));
        product
    }

    /// The quotient, if there is no remainder.
    pub fn over(&self, divisor: &Self) -> Option<Self> {
        let (lead, lead_coefficient) = divisor.0.last_key_value()?;
        let mut rest = self.clone();
        let mut quotient = Self::default();
        for _ in 0..=self.0.len() {
            let Some((top, top_coefficient)) = rest.0.last_key_value() else { return Some(quotient) };
            let monomial = top.times(lead, -1);
            let coefficient = top_coefficient / lead_coefficient;
            rest.add(divisor, &monomial, -coefficient);
            quotient.0.insert(monomial, coefficient);
        }
        None
    }

    /// A factor that every term has, and what is left. `choose` picks an atom's exponent from its least and greatest.
    pub fn split(&self, choose: fn(i32, i32) -> i32) -> (Monomial, Self) {
        let shared = |&atom: &Atom| {
            let exponents = || self.0.keys().map(|monomial| monomial.exponent(atom));
            Some((atom, choose(exponents().min()?, exponents().max()?))).filter(|entry| entry.1 != 0)
        };
        let factor = Monomial(self.0.keys().flat_map(|monomial| monomial.0.keys()).filter_map(shared).collect());
        let rest = Self(self.0.iter().map(|(monomial, &value)| (monomial.times(&factor, -1), value)).collect());
        (factor, rest)
    }
}
