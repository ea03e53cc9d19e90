//! Expressions as MathML. A name holds only letters, digits, `_` and a member's indices, so nothing in it can be taken for markup.

use epilab_core::Error;
use epilab_core::syntax::{
    Call, Expr, ExprKind, GREEK, Name, Operator, Side, labels_in, parse_expression, parse_sides, stem_of,
};

use crate::precedence::{self, Level, needs_brackets};

const MAX_LIST_ITEMS: usize = 8;
pub const PRIME: &str = "<mtext class=\"prime\">′</mtext>";

/// The content of a `<math>` element for an expression in the model language.
pub fn typeset(text: &str) -> Result<String, Error> {
    Ok(expression(&parse_expression(text)?))
}

/// MathML for each side of an equation such as `y' = k * x * y - y`. Every side but the first starts with its `=`.
#[doc(hidden)]
pub fn typeset_sides(text: &str) -> Result<Vec<String>, Error> {
    let typeset_side = |(i, side): (usize, &Side)| {
        let equals = if i > 0 { "<mo form=\"infix\">=</mo>" } else { "" };
        let prime = if side.has_prime { PRIME } else { "" };
        format!("{equals}{}{prime}", expression(&side.expr))
    };
    Ok(parse_sides(text)?.iter().enumerate().map(typeset_side).collect())
}

/// `beta_1` is β₁. The `data-name` lets a page give a quantity its colour.
pub fn name(text: &str) -> String {
    if stem_of(text) != text {
        return with_indices(stem_of(text), labels_in(text).into_iter().map(label).collect());
    }
    let greek =
        |word: &str| GREEK.iter().find(|entry| entry.0 == word).map_or(word.to_owned(), |entry| entry.1.to_string());
    let is_capital_and_small =
        text.len() == 2 && text.starts_with(char::is_uppercase) && text.ends_with(char::is_lowercase);
    let cut =
        text.find(|c: char| c == '_' || c.is_ascii_digit()).or((text.is_ascii() && is_capital_and_small).then_some(1));
    let (stem, index) = text.split_at(cut.unwrap_or(text.len()));
    let stem = greek(stem);
    let index = index.strip_prefix('_').unwrap_or(index);
    if stem.chars().count() == 1 && !index.is_empty() {
        let tag =
            if index.chars().count() == 1 && !index.starts_with(|c: char| c.is_ascii_digit()) { "mi" } else { "mn" };
        format!("<msub data-name=\"{text}\"><mi>{stem}</mi><{tag}>{index}</{tag}></msub>")
    } else {
        format!("<mi data-name=\"{text}\">{}</mi>", greek(text))
    }
}

/// A name with its indices, if it has any.
pub fn member(member: &Name) -> String {
    let index = |index: &Expr| index.as_name().map_or_else(|| expression(index), label);
    with_indices(&member.text, member.indices.iter().map(index).collect())
}

/// An index or a member. It is no quantity, so it has no colour, and `a0_4` is not a₀₋₄.
fn label(text: &str) -> String {
    if text.starts_with(char::is_alphabetic) {
        format!("<mi>{text}</mi>")
    } else {
        format!("<mn>{}</mn>", text.replace('-', "−"))
    }
}

fn with_indices(stem: &str, indices: Vec<String>) -> String {
    if indices.is_empty() {
        name(stem)
    } else {
        format!("<msub>{}<mrow>{}</mrow></msub>", name(stem), indices.join("<mo>,</mo>"))
    }
}

fn list(items: &[Expr]) -> String {
    let mut shown: Vec<String> = items.iter().take(MAX_LIST_ITEMS).map(expression).collect();
    shown.extend((items.len() > MAX_LIST_ITEMS).then(|| "<mo>…</mo>".to_owned()));
    let row = fenced('[', &shown.join("<mo>,</mo>"), ']');
    // A page explains Iverson's brackets where it finds this class.
    if matches!(items, [only] if precedence::of(only) < Level::Sum) {
        format!("<mrow class=\"iverson\">{row}</mrow>")
    } else {
        row
    }
}

fn number(value: f64) -> String {
    // Only a superscript, as in `x⁻¹`, has its sign in the number.
    if value < 0.0 {
        return format!("<mrow><mo>−</mo>{}</mrow>", number(-value));
    }
    let text = format!("{value:.5e}");
    let (mantissa, exponent) = text.split_once('e').unwrap_or((&text, "0"));
    let power = format!("<msup><mn>10</mn><mn>{}</mn></msup>", exponent.replace('-', "−"));
    match mantissa.trim_end_matches('0').trim_end_matches('.') {
        _ if value == 0.0 || (1e-3..1e6).contains(&value) => format!("<mn>{}</mn>", text.parse().unwrap_or(value)),
        "1" => power,
        mantissa => format!("<mrow><mn>{mantissa}</mn><mo>·</mo>{power}</mrow>"),
    }
}

fn fenced(open: char, inside: &str, close: char) -> String {
    let is_tall = ["<mfrac", "<mtable"].iter().any(|tag| inside.contains(tag));
    format!("<mrow><mo stretchy=\"{is_tall}\">{open}</mo>{inside}<mo stretchy=\"{is_tall}\">{close}</mo></mrow>")
}

fn operand(expr: &Expr, is_bracketed: bool) -> String {
    if is_bracketed { fenced('(', &expression(expr), ')') } else { expression(expr) }
}

/// Always one element.
pub fn expression(expr: &Expr) -> String {
    match &expr.kind {
        ExprKind::Number(value) => number(*value),
        ExprKind::Name(text) => name(text),
        ExprKind::Negate(inner) => {
            format!("<mrow><mo>−</mo>{}</mrow>", operand(inner, needs_brackets(inner, Level::Sum, false)))
        }
        ExprKind::Not(inner) => {
            format!("<mrow><mo>¬</mo>{}</mrow>", operand(inner, precedence::of(inner) < Level::Atom))
        }
        ExprKind::Call(call) => function(call),
        ExprKind::Member(name) => member(name),
        ExprKind::Delayed(parts) => format!("<mrow>{}{}</mrow>", expression(&parts[0]), operand(&parts[1].ago(), true)),
        ExprKind::List(items) => list(items),
        ExprKind::If(parts) => {
            let [condition, then, otherwise] = [0, 1, 2].map(|i| expression(&parts[i]));
            let rows = format!(
                "<mtr><mtd>{then}</mtd><mtd>{condition}</mtd></mtr><mtr><mtd>{otherwise}</mtd><mtd></mtd></mtr>"
            );
            format!("<mrow><mo>{{</mo><mtable class=\"cases\">{rows}</mtable></mrow>")
        }
        ExprKind::Chain(first, rest) => match precedence::of(expr) {
            Level::Product => quotient(first, rest),
            Level::Power => {
                rest.iter().fold(operand(first, needs_brackets(first, Level::Power, true)), |base, (_, exponent)| {
                    format!("<msup>{base}{}</msup>", expression(exponent))
                })
            }
            _ => format!("<mrow>{}</mrow>", pieces(expr).concat()),
        },
    }
}

/// A sum cut before each sign, so that a page can break a long one into lines. Anything else is one piece.
pub fn pieces(expr: &Expr) -> Vec<String> {
    let (ExprKind::Chain(first, rest), level) = (&expr.kind, precedence::of(expr)) else {
        return vec![expression(expr)];
    };
    if level > Level::Sum {
        return vec![expression(expr)];
    }
    let link = |(operator, next): &(Operator, Expr)| {
        let sign = match operator {
            Operator::Or => "∨",
            Operator::And => "∧",
            Operator::Less => "&lt;",
            Operator::LessOrEqual => "≤",
            Operator::Greater => "&gt;",
            Operator::GreaterOrEqual => "≥",
            Operator::Equal => "=",
            Operator::NotEqual => "≠",
            Operator::Add => "+",
            _ => "−",
        };
        format!("<mo form=\"infix\">{sign}</mo>{}", operand(next, needs_brackets(next, level, false)))
    };
    [operand(first, needs_brackets(first, level, true))].into_iter().chain(rest.iter().map(link)).collect()
}

fn quotient(first: &Expr, rest: &[(Operator, Expr)]) -> String {
    let side = |wanted| rest.iter().filter(move |link| link.0 == wanted).map(|link| &link.1);
    let above: Vec<&Expr> = [first].into_iter().chain(side(Operator::Multiply)).collect();
    match side(Operator::Divide).collect::<Vec<_>>()[..] {
        [] => product(&above),
        ref below => format!("<mfrac>{}{}</mfrac>", product(&above), product(below)),
    }
}

/// Factors stand side by side, with a dot only where that could be misread.
fn product(factors: &[&Expr]) -> String {
    if let [only] = factors {
        return expression(only);
    }
    let mut row = String::new();
    for (i, factor) in factors.iter().enumerate() {
        // A sign of summation would take in the factors after it.
        let is_early_sum =
            matches!(&factor.kind, ExprKind::Call(call) if precedence::is_sum(call)) && i + 1 < factors.len();
        let is_loose = needs_brackets(factor, Level::Product, i == 0) && precedence::of(factor) != Level::Product;
        let next = operand(factor, is_loose || is_early_sum);
        let starts_with_digit = next.trim_start_matches("<mrow>").trim_start_matches("<msup>").starts_with("<mn>");
        let gap = if starts_with_digit || [i.saturating_sub(1), i].iter().any(|&at| is_word(factors[at])) {
            "<mo>·</mo>"
        } else {
            "<mspace width=\"0.15em\"></mspace>"
        };
        row += if i == 0 { "" } else { gap };
        row += &next;
    }
    format!("<mrow>{row}</mrow>")
}

fn is_word(expr: &Expr) -> bool {
    matches!(&expr.kind, ExprKind::Name(text) | ExprKind::Member(Name { text, .. }) if text.chars().count() > 1 && name(text).ends_with(&format!(">{text}</mi>")))
}

fn function(call: &Call) -> String {
    if let Some((term, over)) = call.arguments.split_last().filter(|_| precedence::is_sum(call)) {
        let indices: Vec<String> = over.iter().filter_map(Expr::as_name).map(label).collect();
        let term = operand(term, precedence::of(term) < Level::Product);
        return format!("<mrow><munder><mo>∑</mo><mrow>{}</mrow></munder>{term}</mrow>", indices.join("<mo>,</mo>"));
    }
    if let (Call::EVERY, [time, period, first @ ..]) = (call.function.text.as_str(), &call.arguments[..]) {
        // Without the gap, `30,60` would read as a number with a decimal comma.
        const COMMA: &str = "<mo>,</mo><mspace width=\"0.4em\"></mspace>";
        let second = match (&first.first().unwrap_or(period).kind, &period.kind, first) {
            (ExprKind::Number(start), ExprKind::Number(step), _) => number(start + step),
            (.., [first]) => format!("{}<mo>+</mo>{}", expression(first), expression(period)),
            _ => product(&[&Expr { kind: ExprKind::Number(2.0), span: period.span }, period]),
        };
        let [time, first] = [time, first.first().unwrap_or(period)].map(expression);
        return format!("<mrow>{time}<mo>=</mo>{first}{COMMA}{second}{COMMA}<mo>…</mo></mrow>");
    }
    let inside = call.arguments.iter().map(expression).collect::<Vec<_>>().join("<mo>,</mo>");
    match call.function.text.as_str() {
        "sqrt" => format!("<msqrt>{inside}</msqrt>"),
        "floor" => fenced('⌊', &inside, '⌋'),
        "ceil" => fenced('⌈', &inside, '⌉'),
        "abs" => fenced('|', &inside, '|'),
        "atan" => format!("<mrow><mi>arctan</mi>{}</mrow>", fenced('(', &inside, ')')),
        name if name.contains(|c: char| c == '_' || !c.is_ascii()) || GREEK.iter().any(|entry| entry.0 == name) => {
            format!("<mrow>{}{}</mrow>", self::name(name), fenced('(', &inside, ')'))
        }
        name => format!("<mrow><mi>{name}</mi>{}</mrow>", fenced('(', &inside, ')')),
    }
}
