//! The operations of the graph. A condition is a number, 0 or 1.

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Negate,
    Exp,
    Ln,
    Log10,
    Sqrt,
    Sin,
    Cos,
    Atan,
    Tanh,
    Abs,
    Min,
    Max,
    /// 1 if `a > 0`.
    Positive,
    /// 1 if `a >= 0`.
    NonNegative,
    /// `b` if `a` holds, otherwise `c`.
    Select,
    /// The chain rule's product: 0 where either factor is 0, even if the other is infinite, as for `sqrt` at 0.
    Chain,
    /// -1, 0 or 1. Unlike a comparison it is never an event; derivatives of `abs`, `min` and `max` use it.
    Sign,
    /// A quotient of head counts, which is 0 if nobody is left. Only tapes have it: in the graph it is `Divide`.
    Share,
    /// The whole number k with `k b <= a < (k + 1) b`, as those products are rounded. `b` must be positive.
    Quotient,
    /// How many numbers are at most `a`, in the column from node `b` to node `c`.
    Row,
    /// The number in row `a` of the column from node `b` to node `c`.
    Entry,
}

impl Op {
    /// A smaller product has lost its last digits, and the solver would try to follow their noise.
    pub const LEAST_SHARE: f64 = 1e-300;

    /// Uses libm, which gives the same bits natively and in WebAssembly.
    #[inline(always)]
    pub fn evaluate(self, a: f64, b: f64, c: f64) -> f64 {
        match self {
            Op::Add => a + b,
            Op::Subtract => a - b,
            Op::Multiply => a * b,
            Op::Share if a.abs() < Self::LEAST_SHARE => 0.0,
            Op::Divide | Op::Share => a / b,
            Op::Power if b == 2.0 => a * a,
            Op::Power => libm::pow(a, b),
            Op::Negate => -a,
            Op::Exp => libm::exp(a),
            Op::Ln => libm::log(a),
            Op::Log10 => libm::log10(a),
            Op::Sqrt => a.sqrt(),
            Op::Sin => libm::sin(a),
            Op::Cos => libm::cos(a),
            Op::Atan => libm::atan(a),
            Op::Tanh => libm::tanh(a),
            Op::Abs => a.abs(),
            // `f64::min` would hide an undefined operand.
            Op::Min | Op::Max if a.is_nan() || b.is_nan() => f64::NAN,
            Op::Min => a.min(b),
            Op::Max => a.max(b),
            Op::Positive => f64::from(a > 0.0),
            Op::NonNegative => f64::from(a >= 0.0),
            Op::Select if a != 0.0 => b,
            Op::Select => c,
            Op::Chain if a == 0.0 || b == 0.0 => 0.0,
            // Adding zero turns -0 into 0, as in the line above.
            Op::Chain => a * b + 0.0,
            Op::Sign => f64::from(a > 0.0) - f64::from(a < 0.0),
            Op::Quotient if b > 0.0 => {
                let count = (a / b).floor();
                count + f64::from((count + 1.0) * b <= a) - f64::from(count * b > a)
            }
            // A column is read by `look_up`.
            Op::Quotient | Op::Row | Op::Entry => f64::NAN,
        }
    }

    /// What one evaluation costs on the work meter.
    pub fn nanos(self) -> usize {
        match self {
            Op::Add | Op::Subtract | Op::Multiply | Op::Negate => 2,
            Op::Power | Op::Exp | Op::Ln | Op::Log10 | Op::Sin | Op::Cos | Op::Atan | Op::Tanh => 20,
            _ => 5,
        }
    }

    pub fn picks_a_side(self) -> bool {
        self.is_comparison() || self == Op::Sign
    }

    /// Whether it stays as it is between events. Finding a stair or a row counts as comparing with their edges.
    pub fn is_comparison(self) -> bool {
        matches!(self, Op::Positive | Op::NonNegative | Op::Quotient | Op::Row | Op::Entry)
    }
}
