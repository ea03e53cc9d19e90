//! What the caller may decide, and what was decided.

use crate::named::named;

/// Declares the values of an option. TypeScript gets their names as a type.
macro_rules! choice {
    ($(#[$about:meta])* $kind:ident { $($(#[$note:meta])* $variant:ident = $name:literal,)* }) => {
        named! {
            $(#[$about])*
            #[cfg_attr(feature = "typescript", derive(serde::Serialize, tsify::Tsify), tsify(type_prefix = "_Table"))]
            $kind { $($(#[$note])* #[cfg_attr(feature = "typescript", serde(rename = $name))] $variant = $name,)* }
        }
    };
}

choice! {
    /// How a text file's bytes encode its characters.
    Encoding {
        /// With or without a byte-order mark.
        Utf8 = "utf-8",
        /// What Excel saves as "Unicode text".
        Utf16Le = "utf-16le",
        /// UTF-16 with the high byte first.
        Utf16Be = "utf-16be",
        /// The Cyrillic code page.
        Windows1251 = "windows-1251",
        /// The Western European code page, which also reads Latin-1.
        Windows1252 = "windows-1252",
    }
}

choice! {
    /// What stands between the cells of a line. They are in order of preference, where several fit a text equally well.
    Separator {
        /// Each line is one cell.
        None = "none",
        /// A tab, as in text pasted from a spreadsheet.
        Tab = "tab",
        /// `;`, as is usual beside decimal commas.
        Semicolon = "semicolon",
        /// `|`, as in a Markdown table.
        Bar = "bar",
        /// `,`, as in plain CSV.
        Comma = "comma",
        /// Any run of spaces.
        Space = "space",
    }
}

choice! {
    /// The decimal mark.
    Decimal {
        /// As in `0.5`.
        Point = "point",
        /// As in `0,5`.
        Comma = "comma",
    }
}

choice! {
    /// The way that time runs.
    Direction {
        /// Each row of the file is one time.
        Down = "down",
        /// Each column of the file is one time, so each row becomes a column.
        Across = "across",
    }
}

choice! {
    /// The order of the numbers in a date.
    DateOrder {
        /// As in `22.01.1978`.
        Dmy = "dmy",
        /// As in `1/22/1978`.
        Mdy = "mdy",
        /// As in `1978-01-22`.
        Ymd = "ymd",
    }
}

choice! {
    /// What the number after a year counts, as in `2021-01`.
    Weeks {
        /// The weeks of ISO 8601, which start on Monday.
        Iso = "iso",
        /// The CDC's epidemiological (MMWR) weeks, which start on Sunday.
        Cdc = "cdc",
        /// Months, unless the cell itself says that it is a week.
        None = "none",
    }
}

/// Options of [`read`](crate::read). Whatever is `None` is detected.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// The encoding of a text file.
    pub encoding: Option<Encoding>,
    /// What separates the cells of a text file.
    pub separator: Option<Separator>,
    /// The decimal mark.
    pub decimal: Option<Decimal>,
    /// The name of the workbook's sheet to read. By default, the first visible sheet that has a table.
    pub sheet: Option<String>,
    /// Whether time runs down the rows or across the columns.
    pub direction: Option<Direction>,
    /// The row of names, counted from 1; or of times, if time runs across. 0 says that there is none.
    pub header: Option<u32>,
    /// Rows after this one are not read.
    pub last_row: Option<u32>,
    /// The order of day, month and year in dates.
    pub date_order: Option<DateOrder>,
    /// The calendar of weeks.
    pub weeks: Option<Weeks>,
    /// For dates written without a year: the year of a column's first date.
    pub year: Option<u32>,
    /// The name of the time column. An empty name says that there is none.
    pub time: Option<String>,
    /// Takes a cell that cannot be read as missing, and notes it.
    pub skip_unreadable: bool,
}

/// How the file was read. A field is `None` if it does not apply, or if reading failed before it was known.
#[derive(Clone, Debug, Default)]
pub struct Layout {
    /// The encoding of a text file.
    pub encoding: Option<Encoding>,
    /// What separates the cells of a text file.
    pub separator: Option<Separator>,
    /// The decimal mark.
    pub decimal: Option<Decimal>,
    /// The names of a workbook's sheets. Empty for a text file.
    pub sheets: Vec<String>,
    /// The name of the sheet that was read.
    pub sheet: Option<String>,
    /// Whether time runs down the rows or across the columns.
    pub direction: Option<Direction>,
    /// The header row, counted from 1, or 0 if there is none.
    pub header: Option<u32>,
    /// The order of day, month and year in dates.
    pub date_order: Option<DateOrder>,
    /// The calendar of weeks, if a column holds weeks.
    pub weeks: Option<Weeks>,
    /// The name of the time column.
    pub time: Option<String>,
}

/// Is told what share of some work is done, from 0 to 1.
pub type Progress<'a> = &'a dyn Fn(f64);
