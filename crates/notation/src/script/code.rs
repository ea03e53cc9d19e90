//! Names and expressions in a script's language.

use std::collections::{BTreeMap, BTreeSet};

use epilab_core::Model;
use epilab_core::syntax::{Expr, ExprKind, Name, Operator, Statement};

use super::calendar;
use crate::letters::in_ascii;
use crate::precedence::{self, Level, needs_brackets};

/// The keywords of Python, Octave and MATLAB, and every name that a script uses for itself.
const RESERVED_NAMES: &str = "False None True as assert async await break case catch class classdef continue def del do elif \
    elseif end end_try_catch end_unwind_protect endarguments endclassdef endenumeration endevents endfor endfunction \
    endif endmethods endparfor endproperties endspmd endswitch endwhile except finally for from function global import \
    is lambda nonlocal otherwise parfor pass persistent raise return spmd switch try until unwind_protect \
    unwind_protect_cleanup while with yield arguments \
    abs atan cos exp log log10 max min sin sqrt tanh true false NaN any array linspace nan errstate float64 \
    solve_ivp plt print range len zip next enumerate RuntimeError ode15s odeset lsode lsode_options exist error numel \
    isempty isequal find plot legend xlabel fprintf nargout nargin ans double \
    u t_end names start rates comparisons apply_rules integrate locate run choose epilab_model times values \
    was_true has_fired stopped amount fires attempt column result clear name_and_value \
    t pi holds since grid row rows middle later u_later ahead all_t all_u moments condition value other \
    lets let_names let_values keep_lets kept shown series dict dashes hold set gca ylim strcmp mod";
/// The further names of a script in which an `if` may hold a level.
const RESERVED_FOR_LEVELS: &str = "levels expected margins sees look frozen crossed arrival integrate_some gradients both_sides mixed mixed_rates speeds status place \
    update_levels slopes steps entry low high change rise fall below above others held signs side term excess tests \
    reach is_near old_levels cosines goes_above has_changed is_keeping zeros size sum round ValueError";
/// The further names of a script with delays.
const RESERVED_FOR_DELAYS: &str = "delayed delays before remembered sample past remember look_back history starts breaks \
    window stretch quantity lag piece place share shares nodes terms samples pieces began u_began first last instant \
    is_sampling is_event echoes chebyshev bisect unique strcmp acos size zeros ones mixed echo";
/// MATLAB's limit is 63.
const MAX_NAME_CHARS: usize = 48;

/// The programming language of a script.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Language {
    /// Python, with NumPy, SciPy and Matplotlib.
    Python,
    /// Octave or MATLAB. The file must be called `epilab_model.m`.
    Octave,
}

#[derive(Clone)]
pub struct Code {
    pub language: Language,
    names: BTreeMap<String, String>,
    switches: Vec<String>,
    /// The states, and the `let`s that use them.
    moving: BTreeSet<String>,
    /// The tables' lists that never change, each with the name under which the script sets it out once.
    pub columns: Vec<(Expr, String)>,
    /// Comparisons, as written, that are to be read from a list instead, and that list's name.
    pub frozen: Vec<String>,
    pub frozen_list: &'static str,
    /// Whether the time is 0, so that a delayed value is the present one.
    pub is_at_start: bool,
}

impl Code {
    pub fn new(model: &Model, language: Language, may_slide: bool, definitions: &[(&Name, &Expr)]) -> Self {
        let params = model.params().iter().map(|param| param.name.as_str());
        let mut all: Vec<&str> = params.chain(model.states()).chain(model.lets()).chain(model.switches()).collect();
        let mut taken: BTreeSet<String> = RESERVED_NAMES.split_whitespace().map(str::to_owned).collect();
        taken.extend(RESERVED_FOR_LEVELS.split_whitespace().filter(|_| may_slide).map(str::to_owned));
        taken.extend(calendar::RESERVED_NAMES.split_whitespace().map(str::to_owned));
        taken.extend(RESERVED_FOR_DELAYS.split_whitespace().filter(|_| model.has_delays()).map(str::to_owned));
        // Names that can stay as they are choose first.
        all.sort_by_key(|name| !name.is_ascii() || name.contains('[') || taken.contains(*name));
        let mut rename = |name: &str| {
            // `C[child, old]` becomes `C_child_old`.
            let joined = name.replace(['[', ','], "_").replace([']', ' '], "").replace('-', "m");
            let mut stem: String = in_ascii(&joined).chars().take(MAX_NAME_CHARS).collect();
            if !stem.starts_with(|c: char| c.is_ascii_alphabetic()) {
                stem.insert(0, 'v');
            }
            let numbered = (2..).map(|n| format!("{stem}_{n}"));
            [stem.clone(), format!("{stem}_")]
                .into_iter()
                .chain(numbered)
                .find(|new| taken.insert(new.clone()))
                .unwrap_or(stem)
        };
        let names = all.into_iter().map(|name| (name.to_owned(), rename(name))).collect();
        let mut moving: BTreeSet<String> = model.states().map(str::to_owned).collect();
        for (name, value) in definitions {
            if uses_any(value, &|used| moving.contains(used)) {
                moving.insert(name.text.clone());
            }
        }
        let mut columns: Vec<(Expr, String)> = Vec::new();
        let is_variable = |name: &str| name != "pi" && model.params().iter().all(|param| param.name != name);
        for statement in model.statements() {
            let holder = if let Statement::Let { name, .. } = statement { &name.text } else { "table" };
            let mut take_columns = |table: &Expr| {
                for (place, part) in table.parts().into_iter().enumerate() {
                    let is_fixed = matches!(part.kind, ExprKind::List(_)) && !uses_any(part, &is_variable);
                    if is_fixed && columns.iter().all(|known| !known.0.is_same(part)) {
                        let role = if place == 1 { "points" } else { "values" };
                        columns.push((part.clone(), rename(&format!("{holder}_{role}"))));
                    }
                }
            };
            statement.expressions().into_iter().for_each(|expr| expr.each_part(&mut take_columns));
        }
        Self {
            language,
            names,
            moving,
            columns,
            frozen: Vec::new(),
            frozen_list: "holds",
            is_at_start: false,
            switches: model.switches().map(str::to_owned).collect(),
        }
    }

    pub fn pick<T>(&self, python: T, octave: T) -> T {
        if self.language == Language::Python { python } else { octave }
    }

    pub fn name<'a>(&'a self, name: &'a str) -> &'a str {
        self.names.get(name).map_or(name, String::as_str)
    }

    /// See [`calendar::in_place_of`].
    pub fn in_place_of(&self, expr: &Expr) -> Option<Expr> {
        calendar::in_place_of(expr, &|part| self.follows_states(part), &|switch| self.turned_on(switch))
    }

    pub fn follows_states(&self, expr: &Expr) -> bool {
        uses_any(expr, &|name| self.moving.contains(name))
    }

    /// Where the script keeps the time at which this switch last turned.
    pub fn turned_on(&self, switch: &str) -> String {
        self.item("turned_on", self.switches.iter().position(|name| name == switch).unwrap_or(0))
    }

    pub fn listed(&self, exprs: Vec<&Expr>) -> String {
        exprs.into_iter().map(|expr| self.expression(expr)).collect::<Vec<_>>().join(", ")
    }

    fn operand(&self, expr: &Expr, is_bracketed: bool) -> String {
        let is_call = matches!(expr.kind, ExprKind::If(_)) && self.language == Language::Octave;
        if is_bracketed && !is_call { format!("({})", self.expression(expr)) } else { self.expression(expr) }
    }

    /// An expression that is to stand after `and`.
    pub fn conjunct(&self, expr: &Expr) -> String {
        self.operand(expr, precedence::of(expr) < Level::And)
    }

    pub fn item(&self, list: &str, index: usize) -> String {
        self.pick(format!("{list}[{index}]"), format!("{list}({})", index + 1))
    }

    pub fn expression(&self, expr: &Expr) -> String {
        if let Some(plain) = self.in_place_of(expr) {
            return self.operand(&plain, precedence::of(&plain) < Level::Atom);
        } else if !self.frozen.is_empty() && is_frozen(expr) {
            let written = Self { frozen: Vec::new(), ..self.clone() }.expression(expr);
            return self
                .frozen
                .iter()
                .position(|test| *test == written)
                .map_or(written, |i| self.item(self.frozen_list, i));
        }
        match &expr.kind {
            ExprKind::Number(value) => number(*value),
            ExprKind::Name(name) => self.name(name).to_owned(),
            ExprKind::Delayed(parts) if self.is_at_start => self.expression(&parts[0]),
            ExprKind::Delayed(parts) => {
                format!("past('{}', t, {})", self.expression(&parts[0]), self.expression(&parts[1]))
            }
            ExprKind::List(_) => match self.columns.iter().find(|column| column.0.is_same(expr)) {
                Some((_, name)) => name.clone(),
                None => format!("[{}]", self.listed(expr.parts())),
            },
            ExprKind::Member(_) => unreachable!("a model's statements have their groups written out"),
            ExprKind::Negate(inner) => format!("-{}", self.operand(inner, needs_brackets(inner, Level::Sum, false))),
            ExprKind::Not(inner) => {
                let is_switch = matches!(&inner.kind, ExprKind::Name(name) if self.switches.contains(name));
                format!("{}{}", self.pick("not ", "~"), self.operand(inner, !is_switch))
            }
            ExprKind::If(parts) => {
                let [condition, then, otherwise] =
                    [0, 1, 2].map(|i| self.operand(&parts[i], precedence::of(&parts[i]) == Level::Choice));
                self.pick(
                    format!("{then} if {condition} else {otherwise}"),
                    format!("choose({condition}, {then}, {otherwise})"),
                )
            }
            ExprKind::Call(call) => {
                let name = &call.function.text;
                let name =
                    calendar::stair_function(name).map_or(function(name), |[python, octave]| self.pick(python, octave));
                format!("{name}({})", self.listed(expr.parts()))
            }
            ExprKind::Chain(first, rest) => {
                let level = precedence::of(expr);
                let link = |(operator, next): &(Operator, Expr)| {
                    self.sign(*operator).to_owned() + &self.operand(next, needs_brackets(next, level, false))
                };
                self.operand(first, needs_brackets(first, level, true)) + &rest.iter().map(link).collect::<String>()
            }
        }
    }

    /// How far a comparison is on its true side.
    pub fn margin(&self, comparison: &Expr) -> String {
        let ExprKind::Chain(first, rest) = &comparison.kind else { return number(0.0) };
        let [(operator, second)] = &rest[..] else { return number(0.0) };
        let is_greater = matches!(operator, Operator::Greater | Operator::GreaterOrEqual);
        let (larger, smaller) = if is_greater { (&**first, second) } else { (second, &**first) };
        let difference = ExprKind::Chain(Box::new(larger.clone()), vec![(Operator::Subtract, smaller.clone())]);
        self.expression(&Expr { kind: difference, span: comparison.span })
    }

    fn sign(&self, operator: Operator) -> &'static str {
        match operator {
            Operator::Or => self.pick(" or ", " || "),
            Operator::And => self.pick(" and ", " && "),
            Operator::Less => " < ",
            Operator::LessOrEqual => " <= ",
            Operator::Greater => " > ",
            Operator::GreaterOrEqual => " >= ",
            Operator::Equal => " == ",
            Operator::NotEqual => self.pick(" != ", " ~= "),
            Operator::Add => " + ",
            Operator::Subtract => " - ",
            Operator::Multiply => " * ",
            Operator::Divide => " / ",
            Operator::Power => self.pick("**", "^"),
        }
    }
}

/// Whether a script keeps its value between events.
pub fn is_frozen(expr: &Expr) -> bool {
    precedence::of(expr) == Level::Comparison || calendar::is_stair(expr)
}

fn uses_any(expr: &Expr, is_wanted: &dyn Fn(&str) -> bool) -> bool {
    let mut is_found = false;
    expr.each_name(&mut |name, _| is_found |= is_wanted(name));
    is_found
}

fn function(name: &str) -> &str {
    match name {
        "ln" => "log",
        "lg" => "log10",
        "arctan" | "arctg" => "atan",
        other => other,
    }
}

pub fn number(value: f64) -> String {
    if value == 0.0 || (1e-4..1e7).contains(&value.abs()) { format!("{value}") } else { format!("{value:e}") }
}
