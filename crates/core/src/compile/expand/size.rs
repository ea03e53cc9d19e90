//! Counts the terms that an expansion would have, without making it. The time that this takes grows only with the text.

use super::lines::Line;
use crate::ast::{Expr, ExprKind, Name, Statement};
use crate::compile::lower::check_count;
use crate::program::groups::{Entry, Groups};
use crate::{Code, Error, Span, limits};

/// A statement takes about as much room as this many terms.
const TERMS_PER_STATEMENT: f64 = 4.0;
/// The depth of the expanded tree. One pair of brackets may add several levels to it.
const MAX_DEPTH: usize = 2 * limits::NESTING;

/// Of an expression that may use a function's arguments.
#[derive(Clone, Default)]
struct Size {
    terms: f64,
    /// How often it has each argument.
    uses: Vec<f64>,
    depth: usize,
}

pub struct Measurer<'a> {
    groups: &'a Groups,
    /// By the place of each function's statement.
    functions: Vec<Option<Size>>,
    /// The functions that are being measured, the outermost first.
    calling: Vec<&'a Name>,
    /// How deep the measuring itself has gone.
    frames: usize,
}

impl<'a> Measurer<'a> {
    pub fn new(groups: &'a Groups) -> Self {
        Self { groups, functions: vec![None; groups.written.len()], calling: Vec::new(), frames: 0 }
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
                self.add(expr, &[], times, 0, &mut size)?;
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
        self.add(expr, &[], 1.0, 0, &mut size)?;
        check(&size, expr.span).map(|()| size.terms)
    }

    /// Of the function that this statement defines. Any other statement has no size.
    fn function(&mut self, statement: usize) -> Result<Size, Error> {
        let Statement::Function { name, arguments, value } = &self.groups.written[statement] else {
            return Ok(Size::default());
        };
        if let Some(size) = &self.functions[statement] {
            return Ok(size.clone());
        } else if let Some(first) = self.calling.iter().position(|caller| caller.text == name.text) {
            let path: Vec<&str> = self.calling[first..].iter().chain([&name]).map(|it| it.text.as_str()).collect();
            return Err(Error::at(Code::CallsItself, name.span)
                .text("name", &name.text)
                .text("path", &path.join(" → ")));
        }
        let mut size = Size { uses: vec![0.0; arguments.len()], ..Size::default() };
        self.calling.push(name);
        self.add(value, arguments, 1.0, 0, &mut size)?;
        self.calling.pop();
        self.functions[statement] = Some(size.clone());
        Ok(size)
    }

    /// Adds an expression that is written out so many times, at this depth.
    fn add(&mut self, expr: &Expr, arguments: &[Name], times: f64, depth: usize, size: &mut Size) -> Result<(), Error> {
        let groups = self.groups;
        if depth.max(self.frames) > MAX_DEPTH {
            return Err(Error::at(Code::NestedTooDeep, expr.span).number("limit", limits::NESTING as f64));
        }
        self.frames += 1;
        size.terms += times;
        size.depth = size.depth.max(depth + 1);
        // How often each part is written out, and how much deeper.
        let mut parts: Vec<(&Expr, f64, usize)> = expr.parts().into_iter().map(|part| (part, 1.0, 1)).collect();
        match &expr.kind {
            ExprKind::Name(name) => match arguments.iter().position(|argument| argument.text == *name) {
                Some(argument) => size.uses[argument] += times,
                None => {
                    let group = groups.group(name).filter(|group| !group.has_total());
                    size.terms += group.map_or(0.0, |group| times * groups.combinations(&group.sets));
                }
            },
            ExprKind::Member(_) => parts.retain(|part| part.0.as_name().is_none()),
            ExprKind::Call(call) => {
                if let Some(Entry::Function(statement)) = groups.entry(&call.function.text) {
                    let function = self.function(statement)?;
                    check_count(call, function.uses.len())?;
                    size.terms += times * function.terms;
                    for (part, uses) in parts.iter_mut().zip(function.uses) {
                        (part.1, part.2) = (uses.max(1.0), function.depth + 1);
                    }
                } else if groups.total_in(call).is_some() {
                    parts.clear();
                } else if let Some((last, over)) = parts.split_last_mut().filter(|_| groups.is_sum(call)) {
                    let sets: Vec<usize> = over.iter().filter_map(|index| groups.set_of(index.0.as_name()?)).collect();
                    last.1 = groups.combinations(&sets);
                }
            }
            _ => {}
        }
        for (part, often, deeper) in parts {
            self.add(part, arguments, times * often, depth + deeper, size)?;
        }
        self.frames -= 1;
        Ok(())
    }
}

fn check(size: &Size, span: Span) -> Result<(), Error> {
    if size.terms > limits::TERMS as f64 {
        return Err(Error::at(Code::TooManyTerms, span).number("limit", limits::TERMS as f64));
    }
    Ok(())
}
