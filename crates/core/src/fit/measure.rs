//! How far one datum is from the model's value, and the scatter of counts under the negative binomial.

use super::options::Loss;
use crate::solve::root;

/// The least mean that a count is taken to have.
const MIN_MEAN: f64 = 1e-9;
/// The `excess` with which a negative binomial fit looks for the right valley, before it estimates its own.
const FIRST_EXCESS: f64 = 0.1;
const MIN_DISPERSION: f64 = 1e-3;
/// A variance that is less than this share above Poisson's is taken to be Poisson's.
const MIN_EXTRA_VARIANCE: f64 = 1e-4;

#[derive(Clone, Copy, PartialEq)]
pub enum Measure {
    Squares,
    /// Counts whose variance is `mean + excess * mean²`. The excess is 1/k for the negative binomial, and 0 for Poisson.
    Counts {
        excess: f64,
    },
    /// Squares of differences between logarithms, which level off below `floor`. Unlike the others, this measure still
    /// shows the way when the model is a thousand times too low.
    Logarithms {
        floor: f64,
    },
}

impl Measure {
    pub fn of(loss: Loss) -> Self {
        match loss {
            Loss::Squares => Self::Squares,
            Loss::Poisson => Self::Counts { excess: 0.0 },
            Loss::NegativeBinomial => Self::Counts { excess: FIRST_EXCESS },
        }
    }

    /// The squared residual, or the deviance.
    pub fn cost(self, datum: f64, mean: f64) -> f64 {
        let Self::Counts { excess } = self else { return self.residual(datum, mean).powi(2) };
        if datum.is_nan() {
            return 0.0;
        }
        let (own, mean) =
            if datum == 0.0 { (0.0, mean.abs()) } else { (datum * libm::log(datum / mean.max(MIN_MEAN)), mean) };
        if excess == 0.0 {
            return 2.0 * (own - datum + mean).max(0.0);
        }
        let (k, mean) = (1.0 / excess, mean.max(0.0));
        2.0 * (own - (datum + k) * libm::log1p((datum - mean) / (mean + k))).max(0.0)
    }

    /// One over the datum's standard deviation, up to a common factor; 0 if it is missing.
    pub fn weight(self, datum: f64, mean: f64) -> f64 {
        match self {
            _ if datum.is_nan() => 0.0,
            Self::Squares => 1.0,
            Self::Counts { excess } => 1.0 / (mean + excess * mean * mean.abs()).max(MIN_MEAN).sqrt(),
            Self::Logarithms { floor } => 1.0 / (floor + mean.abs()),
        }
    }

    /// In standard deviations, up to the same factor; 0 if the datum is missing.
    pub fn residual(self, datum: f64, mean: f64) -> f64 {
        match self {
            _ if datum.is_nan() => 0.0,
            Self::Logarithms { floor } => {
                let logarithm = |value: f64| libm::log1p(value.abs() / floor).copysign(value);
                logarithm(datum) - logarithm(mean)
            }
            _ => self.weight(datum, mean) * (datum - mean),
        }
    }
}

/// The negative binomial's 1/k that makes these counts most likely, given their means. It is 0 if they scatter no more
/// than Poisson counts.
pub fn likeliest_excess(counts: &[f64], means: &[f64]) -> f64 {
    // The derivative of the log-likelihood by k, arranged so that nothing cancels when k is large.
    let score = |log_k: f64| {
        crate::work::charge(150 * counts.len());
        let k = libm::exp(log_k);
        let at_k = digamma_less_log(k);
        let term = |(&count, &mean): (&f64, &f64)| {
            let gap = (count - mean.max(MIN_MEAN)) / (k + mean.max(MIN_MEAN));
            digamma_less_log(count + k) - at_k + libm::log1p(gap.max(f64::EPSILON - 1.0)) - gap
        };
        k * counts.iter().zip(means).filter(|pair| !pair.0.is_nan()).map(term).sum::<f64>()
    };
    let largest = means.iter().copied().fold(1.0, f64::max);
    let [low, high] = [MIN_DISPERSION, largest / MIN_EXTRA_VARIANCE].map(libm::log).map(|end| (end, score(end)));
    if high.1 >= 0.0 {
        0.0
    } else if low.1 <= 0.0 {
        1.0 / MIN_DISPERSION
    } else {
        libm::exp(-root::within(root::bracket(low, high, 1e-9, |score| score <= 0.0, score)))
    }
}

/// ψ(x) − ln x, by the recurrence and the asymptotic series (Abramowitz and Stegun, 6.3.5 and 6.3.18).
fn digamma_less_log(x: f64) -> f64 {
    let mut shifted = x;
    let mut sum = 0.0;
    while shifted < 12.0 {
        sum += 1.0 / shifted;
        shifted += 1.0;
    }
    let square = 1.0 / (shifted * shifted);
    let series = square * (1.0 / 12.0 - square * (1.0 / 120.0 - square * (1.0 / 252.0 - square / 240.0)));
    libm::log(shifted / x) - sum - 0.5 / shifted - series
}
