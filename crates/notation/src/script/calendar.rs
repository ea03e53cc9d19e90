//! Calendars and tables in a script's terms. They follow `compile/stairs.rs` in the core.
//!
//! Each call is rewritten round the number of the stair that its argument is on, such as `floor(t / 365)`. The script
//! lists that number among its comparisons, and so stops where it changes and keeps it in between.

use epilab_core::Span;
use epilab_core::syntax::{Call, Expr, ExprKind, Name, Operator};

/// The functions that give a stair's number. No model can call them. Each has its names in Python and in Octave.
const STAIRS: [(&str, [&str; 2]); 4] = [
    ("#floor", ["floor", "floor"]),
    ("#ceil", ["ceil", "ceil"]),
    ("#round", ["nearest", "round"]),
    ("#row", ["table_row", "table_row"]),
];

/// Up to this many rows, `steps` over the states is written as choices, which can hold a level.
const MAX_CHOICES: usize = 40;

/// Keeps the places where the nearest edge changes clear of round numbers, at which the states may be held.
const LEAD: f64 = 0.0363;

/// The names that a script with a calendar uses for itself.
pub const RESERVED_NAMES: &str =
    "floor ceil round nearest tan copysign nnz bisect table_row table_step table_line turned_on";

/// A stair's function in Python and in Octave, if this is the name of one.
pub fn stair_function(name: &str) -> Option<[&'static str; 2]> {
    STAIRS.iter().find(|entry| entry.0 == name).map(|entry| entry.1)
}

pub fn is_stair(expr: &Expr) -> bool {
    matches!(&expr.kind, ExprKind::Call(call) if stair_function(&call.function.text).is_some())
}

struct Builder(Span);

impl Builder {
    fn of(&self, kind: ExprKind) -> Expr {
        Expr { kind, span: self.0 }
    }

    fn number(&self, value: f64) -> Expr {
        self.of(ExprKind::Number(value))
    }

    fn negated(&self, inner: Expr) -> Expr {
        self.of(ExprKind::Negate(Box::new(inner)))
    }

    fn binary(&self, left: &Expr, operator: Operator, right: &Expr) -> Expr {
        self.of(ExprKind::Chain(Box::new(left.clone()), vec![(operator, right.clone())]))
    }

    fn choice(&self, condition: Expr, then: Expr, otherwise: Expr) -> Expr {
        self.of(ExprKind::If(Box::new([condition, then, otherwise])))
    }

    fn call(&self, function: &str, arguments: &[&Expr]) -> Expr {
        let function = Name { text: function.to_owned(), span: self.0, indices: Vec::new() };
        self.of(ExprKind::Call(Call {
            function,
            arguments: arguments.iter().copied().cloned().collect(),
            tight_comma: None,
        }))
    }

    /// The floor as a comparison with the nearest whole number.
    fn floor_by_choice(&self, x: &Expr) -> Expr {
        let nearest = self.call("#floor", &[&self.binary(x, Operator::Add, &self.number(0.5 + LEAD))]);
        let below = self.binary(&nearest, Operator::Subtract, &self.number(1.0));
        self.choice(self.binary(x, Operator::GreaterOrEqual, &nearest), nearest, below)
    }
}

/// At most how many terms a script writes for this expression. Each of these functions repeats its arguments, so the
/// number grows as a power of their depth.
pub fn written_terms(expr: &Expr) -> f64 {
    let copies = match &expr.kind {
        ExprKind::List(_) => return 1.0,
        ExprKind::Call(call) => match call.function.text.as_str() {
            "steps" => MAX_CHOICES as f64,
            "round" => 8.0,
            "floor" | "ceil" | "mod" => 5.0,
            "sign" | "linear" => 2.0,
            _ => 1.0,
        },
        _ => 1.0,
    };
    1.0 + copies * expr.parts().into_iter().map(written_terms).sum::<f64>()
}

/// What a script writes in place of this expression, if it is a call of a calendar's function.
pub fn in_place_of(
    expr: &Expr,
    follows_states: &dyn Fn(&Expr) -> bool,
    turned_on: &dyn Fn(&str) -> String,
) -> Option<Expr> {
    let ExprKind::Call(call) = &expr.kind else { return None };
    let make = Builder(expr.span);
    let [zero, one] = [0.0, 1.0].map(|value| make.number(value));
    let floor = |x: &Expr| if follows_states(x) { make.floor_by_choice(x) } else { make.call("#floor", &[x]) };
    Some(match (call.function.text.as_str(), &call.arguments[..]) {
        ("floor", [x]) => floor(x),
        ("ceil", [x]) if follows_states(x) => make.negated(floor(&make.negated(x.clone()))),
        ("ceil", [x]) => make.call("#ceil", &[x]),
        ("round", [x]) if follows_states(x) => {
            let below = make.call("#floor", &[&make.binary(x, Operator::Add, &make.number(LEAD))]);
            let middle = make.binary(&below, Operator::Add, &make.number(0.5));
            let [is_past, is_at] =
                [Operator::Greater, Operator::GreaterOrEqual].map(|sign| make.binary(x, sign, &middle));
            let is_at = make.binary(&is_at, Operator::And, &make.binary(&middle, Operator::Greater, &zero));
            make.choice(make.binary(&is_past, Operator::Or, &is_at), make.binary(&below, Operator::Add, &one), below)
        }
        ("round", [x]) => make.call("#round", &[x]),
        ("sign", [x]) => {
            let [is_above, is_below] = [Operator::Greater, Operator::Less].map(|sign| make.binary(x, sign, &zero));
            make.choice(is_above, one.clone(), make.choice(is_below, make.negated(one), zero))
        }
        (Call::EVERY, [time, period]) => floor(&make.binary(time, Operator::Divide, period)),
        (Call::EVERY, [time, period, first]) => {
            let periods = floor(&make.binary(&make.binary(time, Operator::Subtract, first), Operator::Divide, period));
            make.call("max", &[&make.binary(&periods, Operator::Add, &one), &zero])
        }
        ("mod", [a, b]) => {
            let count = floor(&make.binary(a, Operator::Divide, b));
            make.binary(a, Operator::Subtract, &make.binary(b, Operator::Multiply, &count))
        }
        ("since", [switch]) => {
            let [now, start] = ["t".to_owned(), turned_on(switch.as_name()?)].map(|it| make.of(ExprKind::Name(it)));
            make.choice(switch.clone(), make.binary(&now, Operator::Subtract, &start), zero)
        }
        ("steps", [x, points, values]) if follows_states(x) && points.parts().len() <= MAX_CHOICES => {
            let mut rows = points.parts().into_iter().zip(values.parts());
            let first = rows.next()?.1.clone();
            rows.fold(first, |earlier, (point, value)| {
                make.choice(make.binary(x, Operator::GreaterOrEqual, point), value.clone(), earlier)
            })
        }
        ("steps", [x, points, values]) => make.call("table_step", &[values, &make.call("#row", &[x, points])]),
        ("linear", [x, points, values]) => {
            make.call("table_line", &[x, points, values, &make.call("#row", &[x, points])])
        }
        _ => return None,
    })
}
