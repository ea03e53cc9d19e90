//! Counts the terms that an expansion would have, without making it. The time that this takes grows only with the text.

use super::lines::Line;
use crate::ast::{Expr, ExprKind, Name, Statement};
use crate::compile::lower::check_count;
use crate::program::groups::{Entry, Groups};
use crate::{Code, Error, Span, lang, limits};

/// A statement takes about as much room as this many terms.
const TERMS_PER_STATEMENT: f64 = 4.0;

/// Of an expression that may use a function's arguments.
#[derive(Clone, Default)]
struct Size {
    terms: f64,
    /// How often it has each argument.
    uses: Vec<f64>,
    /// As [`limits::NESTING`] counts it, with the functions that it calls written out.
    depth: usize,
}

pub struct Measurer<'a> {
    groups: &'a Groups,
    /// By the place of each function's statement.
    functions: Vec<Option<Size>>,
    /// The functions that are being measured, the outermost first.
    calling: Vec<&'a Name>,
}

/// An expression, how often it is written out, and at what depth.
type Use<'e> = (&'e Expr, f64, usize);

impl<'a> Measurer<'a> {
    pub fn new(groups: &'a Groups) -> Self {
        Self { groups, functions: vec![None; groups.written.len()], calling: Vec::new() }
    }

    /// Also refuses a function that calls itself, even if nothing uses it.
    pub fn lines(&mut self, lines: &[Line]) -> Result<f64, Error> {
        (0..self.functions.len()).try_for_each(|statement| self.function(statement).map(drop))?;
        let mut size = Size::default();
        for group in &self.groups.all {
            size.terms += self.groups.combinations(&group.sets);
            check(&size, group.name.span)?;
        }
        for line in lines {
            let count = self.groups.combinations(&line.sets);
            size.terms += count * TERMS_PER_STATEMENT;
            for expr in line.names.iter().flat_map(|name| &name.indices).chain(&line.exprs) {
                // Each item of a list is used once.
                let times = if matches!(expr.kind, ExprKind::List(_)) { 1.0 } else { count };
                self.add(expr, &[], times, &mut size)?;
                check(&size, expr.span)?;
            }
            for name in line.names.iter().filter(|name| name.indices.is_empty()) {
                size.terms += self.groups.group(&name.text).map_or(0.0, |group| self.groups.combinations(&group.sets));
                check(&size, name.span)?;
            }
        }
        Ok(size.terms)
    }

    pub fn formula(&mut self, expr: &Expr) -> Result<f64, Error> {
        let mut size = Size::default();
        self.add(expr, &[], 1.0, &mut size)?;
        check(&size, expr.span).map(|()| size.terms)
    }

    /// Of the function that this statement defines. Any other statement has no size.
    #[inline(never)]
    fn function(&mut self, statement: usize) -> Result<Size, Error> {
        let Statement::Function { name, arguments, value } = &self.groups.written[statement] else {
            return Ok(Size::default());
        };
        if let Some(size) = &self.functions[statement] {
            return Ok(size.clone());
        }
        self.enter(name)?;
        let mut size = Size { uses: vec![0.0; arguments.len()], ..Size::default() };
        self.add(value, arguments, 1.0, &mut size)?;
        self.calling.pop();
        self.functions[statement] = Some(size.clone());
        Ok(size)
    }

    #[inline(never)]
    fn enter(&mut self, function: &'a Name) -> Result<(), Error> {
        if let Some(first) = self.calling.iter().position(|caller| caller.text == function.text) {
            let path: Vec<&str> = self.calling[first..].iter().chain([&function]).map(|it| it.text.as_str()).collect();
            let error = Error::at(Code::CallsItself, function.span).text("name", &function.text);
            return Err(error.text("path", &path.join(" → ")));
        }
        self.calling.push(function);
        check_depth(self.calling.len(), function.span)
    }

    /// Adds an expression that is written out so many times.
    fn add(&mut self, expr: &Expr, arguments: &[Name], times: f64, size: &mut Size) -> Result<(), Error> {
        let mut waiting = vec![(expr, times, 0)];
        while let Some(next) = waiting.pop() {
            let called = match &next.0.kind {
                ExprKind::Call(call) => self.groups.entry(&call.function.text),
                _ => None,
            };
            let function = if let Some(Entry::Function(line)) = called { Some(self.function(line)?) } else { None };
            self.add_one(next, function, arguments, size, &mut waiting)?;
        }
        Ok(())
    }

    /// Adds an expression without its parts, which are left waiting. It may be a call of a function of this size.
    #[inline(never)]
    fn add_one<'e>(
        &self,
        (expr, times, depth): Use<'e>,
        function: Option<Size>,
        arguments: &[Name],
        size: &mut Size,
        waiting: &mut Vec<Use<'e>>,
    ) -> Result<(), Error> {
        let groups = self.groups;
        check_depth(depth, expr.span)?;
        size.terms += times;
        size.depth = size.depth.max(depth);
        let mut parts: Vec<Use> = expr.parts().into_iter().map(|part| (part, times, depth + 1)).collect();
        match &expr.kind {
            ExprKind::Name(name) => match arguments.iter().position(|argument| argument.text == *name) {
                Some(argument) => size.uses[argument] += times,
                None => {
                    let group = groups.group(name).filter(|group| !group.has_total());
                    size.terms += group.map_or(0.0, |group| times * groups.combinations(&group.sets));
                }
            },
            ExprKind::Chain(..) => {
                parts.iter_mut().for_each(|part| part.2 -= usize::from(tightness(part.0) > tightness(expr)));
            }
            ExprKind::List(_) => parts.iter_mut().for_each(|part| part.2 = depth),
            ExprKind::Member(_) => parts.retain(|part| part.0.as_name().is_none()),
            ExprKind::Call(call) => {
                if let Some(function) = function {
                    check_count(call, function.uses.len())?;
                    size.terms += times * function.terms;
                    for (part, uses) in parts.iter_mut().zip(function.uses) {
                        (part.1, part.2) = (times * uses.max(1.0), part.2 + function.depth);
                    }
                } else if groups.total_in(call).is_some() {
                    parts.clear();
                } else if let Some((last, over)) = parts.split_last_mut().filter(|_| groups.is_sum(call)) {
                    let sets: Vec<usize> = over.iter().filter_map(|index| groups.set_of(index.0.as_name()?)).collect();
                    last.1 *= groups.combinations(&sets);
                }
            }
            _ => {}
        }
        waiting.extend(parts.into_iter().rev());
        Ok(())
    }
}

/// An operand needs no brackets in a chain that is less tight than itself.
fn tightness(expr: &Expr) -> u8 {
    match &expr.kind {
        ExprKind::Chain(_, rest) if !rest.is_empty() => rest[0].0.level(),
        _ => u8::MAX,
    }
}

fn check_depth(depth: usize, span: Span) -> Result<(), Error> {
    if depth > limits::NESTING { Err(lang::nested_too_deep(span)) } else { Ok(()) }
}

fn check(size: &Size, span: Span) -> Result<(), Error> {
    if size.terms > limits::TERMS as f64 {
        return Err(Error::at(Code::TooManyTerms, span).number("limit", limits::TERMS as f64));
    }
    Ok(())
}
