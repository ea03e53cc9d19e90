//! Tells sums from other calls, and the totals of whole groups from other sums.

use crate::ast::{Call, Expr, ExprKind, Name, Statement};
use crate::program::groups::{Entry, Group, Groups};

/// The group's member in `sum(i, I[i])`, where the sum is over just its indices.
fn summed_member(call: &Call) -> Option<&Name> {
    let (Expr { kind: ExprKind::Member(member), .. }, over) = call.arguments.split_last()? else { return None };
    let is_over_all = over.len() == member.indices.len()
        && over.iter().all(|index| index.as_name().is_some() && member.indices.iter().any(|own| own.is_same(index)))
        && member.indices.iter().all(|own| over.iter().any(|index| own.is_same(index)));
    (call.function.text == "sum" && is_over_all).then_some(member)
}

/// Whether this is like `let I = sum(i, I[i])`.
pub fn names_its_total(statement: &Statement) -> bool {
    let Statement::Let { name, value: Expr { kind: ExprKind::Call(call), .. } } = statement else { return false };
    name.indices.is_empty() && summed_member(call).is_some_and(|member| member.text == name.text)
}

impl Groups {
    /// Whether a call is a sum over indices, and not of a function that the text calls `sum`.
    #[inline(never)]
    pub(super) fn is_sum(&self, call: &Call) -> bool {
        call.function.text == "sum" && !self.sets.is_empty() && !matches!(self.entry("sum"), Some(Entry::Function(_)))
    }

    /// The group whose total a call is, as `sum(j, I[j])` is. A line for each of 1,000 towns may then share that.
    pub(super) fn total_in(&self, call: &Call) -> Option<&Group> {
        let member = summed_member(call).filter(|_| self.is_sum(call))?;
        let group = self.group(&member.text).filter(|group| group.has_total())?;
        let sets = member.indices.iter().map(|index| self.set_of(index.as_name()?));
        // `sum(i, i, C[i, i])` has the same index twice.
        let is_distinct =
            (1..member.indices.len()).all(|i| member.indices[..i].iter().all(|it| !it.is_same(&member.indices[i])));
        (is_distinct && sets.eq(group.sets.iter().copied().map(Some))).then_some(group)
    }
}
