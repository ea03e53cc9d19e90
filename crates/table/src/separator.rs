//! Finds the separator: the one that leaves the most digits inside numbers and dates, on the most lines.

use crate::grid::{Shape, Texts};
use crate::problem::{Code, Problem, Result};
use crate::splitter::Splitter;
use crate::{Named, Separator};

const SAMPLED_LINES: usize = 200;
/// Enough of a line to judge it by, in characters.
const SAMPLED_LENGTH: usize = 1000;

/// A line under one separator.
#[derive(Clone, Copy, Default)]
struct Split {
    is_parted: bool,
    cells: usize,
    values: usize,
    digits_in_values: usize,
    first: Option<u32>,
}

pub fn detect(text: &str) -> Result<Separator> {
    let lines = || (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty()).take(SAMPLED_LINES);
    let under = |separator: &Separator| -> Vec<Split> {
        let mut splitter = Splitter::new(*separator);
        lines().map(|(_, line)| split(&mut splitter, line)).collect()
    };
    let splits: Vec<Vec<Split>> = Separator::ALL.iter().map(under).collect();
    let whole = &splits[Separator::None as usize];
    let most: Vec<usize> =
        (0..whole.len()).map(|i| splits.iter().map(|lines| lines[i].digits_in_values).max().unwrap_or(0)).collect();
    let votes = |separator: Separator| {
        let fits = |(line, most): &(&Split, &usize)| {
            **most > 0 && line.digits_in_values == **most && (line.is_parted || separator == Separator::None)
        };
        splits[separator as usize].iter().zip(&most).filter(fits).count()
    };

    let mut best = Separator::None;
    for &separator in Separator::ALL {
        // Spaces also set free the numbers in a title, so they must win by more than a few lines.
        let margin = if separator == Separator::Space { votes(best) / 3 } else { 0 };
        if votes(separator) > votes(best) + margin {
            best = separator;
        }
    }
    if best == Separator::Space {
        // Spaces would make one number of the year and the count in `Spring 2023,4`.
        let marks = [Separator::Tab, Separator::Semicolon, Separator::Comma];
        best = marks.into_iter().find(|mark| is_headed_grid(&splits[*mark as usize])).unwrap_or(best);
    }
    if best != Separator::None {
        return Ok(best);
    }

    // Most lines are one value. But `1,3`, `5 222` and `Jan,3` may also be two, and rows may end at their last value.
    for separator in [Separator::Comma, Separator::Tab, Separator::Semicolon, Separator::Space] {
        let parts = &splits[separator as usize];
        let Some(i) = (0..whole.len()).find(|&i| {
            let Split { cells, values, .. } = parts[i];
            let is_one = whole[i].values == 1;
            let are_values = values == cells.max(2);
            if separator == Separator::Space {
                are_values && is_one
            } else {
                are_values || (is_one && cells > 1 && values > 0)
            }
        }) else {
            continue;
        };
        let has_header = separator != Separator::Space && parts[..i].iter().any(|l| l.cells > 1 && l.values == 0);
        if has_header || whole[i].values == 0 || counts_up(&parts[i..]) {
            return Ok(separator);
        }
        let (row, line) = lines().nth(i).unwrap_or_default();
        return Err(Problem::new(Code::AmbiguousSeparator).at((row, 1), line).ask("separator", &[separator, best]));
    }
    Ok(best)
}

/// Whether a header of several names has as many cells as nearly every line below it.
fn is_headed_grid(lines: &[Split]) -> bool {
    let Some(first @ 1..) = lines.iter().position(|line| line.values > 0) else { return false };
    let (header, body) = (lines[first - 1], &lines[first..]);
    header.cells > 1 && 4 * body.iter().filter(|line| line.cells == header.cells).count() >= 3 * body.len()
}

fn split(splitter: &mut Splitter, line: &str) -> Split {
    let mut line: String = line.chars().take(SAMPLED_LENGTH).collect();
    line.push('\n');
    let mut split = Split::default();
    let mut texts = Texts::default();
    // A quote that this line leaves open only ends the count early.
    let _ = splitter.split(&line, 1, &mut |_, column, field| {
        let shape = texts.add(field, None).shape;
        split.is_parted = column > 1;
        split.cells += usize::from(shape != Shape::Empty);
        if shape.is_value() {
            split.values += 1;
            split.digits_in_values += field.bytes().filter(u8::is_ascii_digit).count();
        }
        if column == 1 {
            split.first = field.parse().ok();
        }
        Ok(())
    });
    split
}

/// Whether five lines or more start with successive numbers, as days do.
fn counts_up(lines: &[Split]) -> bool {
    let firsts: Vec<u32> = lines.iter().filter_map(|line| line.first).collect();
    firsts.len() >= 5 && firsts.windows(2).all(|pair| pair[0].abs_diff(pair[1]) == 1)
}
