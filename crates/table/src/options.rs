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
        /// The Cyrillic code page. It is assumed for bytes that are in none of the others.
        Windows1251 = "windows-1251",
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

/// Whatever is absent is detected.
#[derive(Clone, Debug, Default)]
pub struct Options {
    pub encoding: Option<Encoding>,
    pub separator: Option<Separator>,
    pub decimal: Option<Decimal>,
    pub sheet: Option<String>,
    pub direction: Option<Direction>,
    /// The row of names, counted from 1; or of times, if time runs across. 0 says that there is none.
    pub header: Option<u32>,
    /// Rows after this one are not read.
    pub last_row: Option<u32>,
    pub date_order: Option<DateOrder>,
    /// Of a column's first date, if its dates have none.
    pub year: Option<u32>,
    /// The name of the time column. An empty name says that there is none.
    pub time: Option<String>,
    /// Takes a cell that cannot be read as missing, and notes it.
    pub skip_unreadable: bool,
}

/// How the file was read. Absent is what did not arise, or was not reached.
#[derive(Clone, Debug, Default)]
pub struct Layout {
    pub encoding: Option<Encoding>,
    pub separator: Option<Separator>,
    pub decimal: Option<Decimal>,
    pub sheets: Vec<String>,
    pub sheet: Option<String>,
    pub direction: Option<Direction>,
    pub header: Option<u32>,
    pub date_order: Option<DateOrder>,
    pub time: Option<String>,
}
