//! A name of its own for each column.

use std::collections::HashMap;

use crate::cell_text::{letters, shortened};
use crate::grid::Grid;
use crate::words;

/// A column with no name gets its letter in the file; or its row's number, if the grid is turned.
pub fn all(grid: &Grid, header: &[usize], starts_with_time: bool) -> Vec<String> {
    let given = |column: usize| {
        let mut name = String::new();
        for part in header.iter().map(|&row| grid.text(row, column)) {
            if name.len() < 200 && !name.split(", ").any(|earlier| earlier == part) && !part.is_empty() {
                name = if part.contains(&name) { part.into() } else { format!("{name}, {part}") };
            }
        }
        // The corner of a table with time across often names the regions, and not the times beside it.
        if column == 0 && starts_with_time && !words::names_time(&name) { "t" } else { shortened(&name) }.to_owned()
    };
    let given: Vec<String> = (0..grid.width()).map(given).collect();
    let mut counts: HashMap<&str, u32> = HashMap::new();
    for name in &given {
        *counts.entry(name).or_insert(0) += 1;
    }

    let name = |(column, given): (usize, &String)| {
        let (row, letter) = grid.place(0, column);
        let place = if grid.is_turned { row.to_string() } else { letters(letter) };
        let stem: String = given.chars().take(80).collect();
        let mut name = match counts[given.as_str()] {
            _ if given.is_empty() => place,
            1 => return given.clone(),
            _ => format!("{stem} ({place})"),
        };
        while counts.contains_key(name.as_str()) {
            name.push('′');
        }
        name
    };
    given.iter().enumerate().map(name).collect()
}
