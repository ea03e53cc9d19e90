//! The names that a model declares.

use std::collections::BTreeMap;

use crate::ast::{Name, NameKind};

#[derive(Clone, Copy, Debug)]
pub struct Symbol {
    pub kind: NameKind,
    /// Its place among the names of its kind, in the order of the text.
    pub index: usize,
}

#[derive(Clone, Debug, Default)]
pub struct Symbols {
    by_name: BTreeMap<String, Symbol>,
    by_kind: [Vec<Name>; 4],
}

impl Symbols {
    /// The name must be new.
    pub fn insert(&mut self, kind: NameKind, name: &Name) {
        self.by_name.insert(name.text.clone(), Symbol { kind, index: self.of(kind).len() });
        self.by_kind[kind as usize].push(name.clone());
    }

    pub fn of(&self, kind: NameKind) -> &[Name] {
        &self.by_kind[kind as usize]
    }

    pub fn get(&self, name: &str) -> Option<Symbol> {
        // `C[1,2]` is `C[1, 2]`.
        let respaced = || name.contains('[').then(|| name.replace(' ', "").replace(',', ", "));
        self.by_name.get(name).or_else(|| self.by_name.get(&respaced()?)).copied()
    }

    pub fn all_names(&self) -> impl Iterator<Item = &str> + Clone {
        self.by_name.keys().map(String::as_str)
    }
}
