//! Text to cells.

use crate::grid::{Builder, Grid, Texts};
use crate::options::Progress;
use crate::problem::Result;
use crate::splitter::{Splitter, byte};
use crate::{Layout, Named, Options, Separator, separator};

pub fn read<'a>(
    text: &str,
    texts: &'a mut Texts,
    options: &Options,
    layout: &mut Layout,
    progress: Progress,
) -> Result<Grid<'a>> {
    // Excel's `sep=;` line is left out, but its line end is kept, so that lines keep their numbers.
    let (first, rest) = text.split_at(text.find('\n').unwrap_or(0));
    let declared = match first.trim_matches('"').as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', mark, ..] => Separator::ALL.iter().find(|s| byte(**s) == *mark),
        _ => None,
    };
    let text = if declared.is_some() { rest } else { text };
    let separator = options.separator.or(declared.copied()).map_or_else(|| separator::detect(text), Ok)?;
    layout.separator = Some(separator);

    let lines = text.bytes().filter(|byte| *byte == b'\n').count() as f64;
    let mut builder = Builder::default();
    Splitter::new(separator).split(text, options.last_row.unwrap_or(u32::MAX), &mut |row, column, field| {
        if column == 1 && row % 256 == 0 {
            progress(f64::from(row) / lines);
        }
        builder.put(row, column, texts.add(field, None))
    })?;
    builder.finish(texts)
}
