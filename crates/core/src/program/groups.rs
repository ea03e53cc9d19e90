//! A model's indices, groups and functions. Formulas about a run and the views need them after the expansion too.

use std::collections::BTreeMap;

use crate::ast::{Expr, Name, NameKind, Statement};

/// What an index runs over.
#[derive(Clone, Debug)]
pub enum Members {
    /// Names, in order.
    Names(Vec<String>),
    /// Whole numbers.
    Numbers {
        /// The least of them.
        first: f64,
        /// How many there are.
        count: usize,
    },
}

impl Members {
    /// How many there are.
    pub fn count(&self) -> usize {
        match self {
            Self::Names(names) => names.len(),
            Self::Numbers { count, .. } => *count,
        }
    }

    /// The member at this place, as it is written in square brackets.
    pub fn label(&self, place: usize) -> String {
        match self {
            Self::Names(names) => names[place].clone(),
            Self::Numbers { first, .. } => (*first as i64 + place as i64).to_string(),
        }
    }

    /// Those of all the members.
    pub fn labels(&self) -> Vec<String> {
        (0..self.count()).map(|place| self.label(place)).collect()
    }

    /// The place of the member that is written so.
    pub fn place_of(&self, label: &str) -> Option<usize> {
        match self {
            Self::Names(names) => names.iter().position(|name| name == label),
            Self::Numbers { .. } => self.place_of_number(label.parse().ok()?),
        }
    }

    /// Names count from 1.
    pub(crate) fn place_of_number(&self, number: f64) -> Option<usize> {
        let place = number - if let Self::Numbers { first, .. } = self { *first } else { 1.0 };
        (place >= 0.0 && place < self.count() as f64).then_some(place as usize)
    }

    /// As an `index` line has them.
    pub(crate) fn text(&self) -> String {
        match self {
            Self::Names(names) => names.join(", "),
            Self::Numbers { count, .. } => format!("{} .. {}", self.label(0), self.label(count - 1)),
        }
    }
}

/// A name that is defined with indices.
#[derive(Clone, Debug)]
pub struct Group {
    /// Its name, as in its first line.
    pub name: Name,
    /// What its members are. A group of `let`s may have parameters among them.
    pub kind: NameKind,
    /// For each of its indices, a place in [`Groups::sets`].
    pub sets: Vec<usize>,
    /// For each of its indices, the name that the text uses for it.
    pub indices: Vec<String>,
    /// Whether the text itself says `let I = sum(i, I[i])`, so that the bare name is no forgotten index.
    pub(crate) has_named_total: bool,
}

/// What a word of the text stands for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Entry {
    /// With its set.
    Index(usize),
    /// With the first set that has it.
    Member(usize),
    Group(usize),
    /// With its statement.
    Function(usize),
    /// With its statement.
    Plain(usize),
    /// A parameter that the expansion depends on, and its value. The expanded statements have that in its place.
    Fixed(f64),
}

/// All that the expansion of a text found.
#[derive(Debug, Default)]
pub struct Groups {
    /// The statements before the expansion.
    pub written: Vec<Statement>,
    /// For each of those, the indices that it is repeated for.
    pub repeats: Vec<Vec<String>>,
    /// For each expanded statement, the place of the one that it comes from. The totals, which come last, have none.
    pub origins: Vec<usize>,
    /// One for each `index` line.
    pub sets: Vec<Members>,
    /// The groups, in the order of the text.
    pub all: Vec<Group>,
    pub(crate) entries: BTreeMap<String, Entry>,
}

/// The `S` of `S[adult]`. Any other name is its own stem.
pub fn stem_of(name: &str) -> &str {
    name.split_once('[').filter(|(_, rest)| rest.ends_with(']')).map_or(name, |(stem, _)| stem)
}

/// The `child` and `old` of `C[child, old]`.
pub fn labels_in(name: &str) -> Vec<&str> {
    let inside = name.strip_suffix(']').and_then(|name| name.split_once('['));
    inside.map_or(Vec::new(), |(_, labels)| labels.split(", ").collect())
}

impl Groups {
    pub(crate) fn entry(&self, name: &str) -> Option<Entry> {
        self.entries.get(name).copied()
    }

    /// The group of this name.
    pub fn group(&self, name: &str) -> Option<&Group> {
        if let Entry::Group(group) = self.entry(name)? { self.all.get(group) } else { None }
    }

    /// The arguments and the value of the text's own function of this name.
    #[inline(never)]
    pub(crate) fn function(&self, name: &str) -> Option<(&[Name], &Expr)> {
        let Entry::Function(statement) = self.entry(name)? else { return None };
        let Statement::Function { arguments, value, .. } = &self.written[statement] else { return None };
        Some((arguments, value))
    }

    /// The place in `sets` of what an index runs over.
    pub fn set_of(&self, index: &str) -> Option<usize> {
        if let Entry::Index(set) = self.entry(index)? { Some(set) } else { None }
    }

    /// The value of a parameter that sets the size of a group, or picks a member.
    pub fn fixed_value(&self, name: &str) -> Option<f64> {
        if let Entry::Fixed(value) = self.entry(name)? { Some(value) } else { None }
    }

    /// The number of ways to take one member from each of these sets. It may be far beyond any integer.
    pub fn combinations(&self, sets: &[usize]) -> f64 {
        sets.iter().map(|&set| self.sets[set].count() as f64).product()
    }

    /// The places in each set of the combination with this number. The last set changes fastest.
    pub(crate) fn places(&self, sets: &[usize], mut number: usize) -> Vec<usize> {
        let mut places = vec![0; sets.len()];
        for (place, &set) in places.iter_mut().zip(sets).rev() {
            let count = self.sets[set].count();
            (*place, number) = (number % count, number / count);
        }
        places
    }

    /// The name of a group's member with this number.
    pub(crate) fn member(&self, group: &Group, number: usize) -> String {
        let places = self.places(&group.sets, number).into_iter().zip(&group.sets);
        group.name.with_indices(&places.map(|(place, &set)| self.sets[set].label(place)).collect::<Vec<_>>())
    }

    /// The names of a group's members, in order.
    pub fn members(&self, group: &Group) -> Vec<String> {
        (0..self.combinations(&group.sets) as usize).map(|number| self.member(group, number)).collect()
    }

    /// These different names, with a group's own in place of all of its members.
    pub(crate) fn shortened<'a>(&self, names: &[&'a str]) -> Vec<&'a str> {
        let is_whole = |stem: &&str| {
            let count = names.iter().filter(|name| stem_of(name) == *stem).count();
            self.group(stem).is_some_and(|group| self.combinations(&group.sets) == count as f64)
        };
        let mut short: Vec<&str> =
            names.iter().map(|name| Some(stem_of(name)).filter(is_whole).unwrap_or(name)).collect();
        short.dedup();
        short
    }
}
