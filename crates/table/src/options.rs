//! What the caller may decide, and what was decided.

/// A choice with a fixed name in the JavaScript API.
pub trait Named: Copy + 'static {
    const ALL: &[Self];
    fn name(self) -> &'static str;
}

macro_rules! named {
    ($(#[$about:meta])* $kind:ident { $($variant:ident = $name:literal,)* }) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $kind { $($variant,)* }

        impl $crate::Named for $kind {
            const ALL: &[Self] = &[$(Self::$variant,)*];

            fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }
        }
    };
}
pub(crate) use named;

named!(Encoding {
    Utf8 = "utf-8",
    Utf16Le = "utf-16le",
    Utf16Be = "utf-16be",
    Windows1251 = "windows-1251",
});

named!(
    /// In order of preference, where several fit a text equally well.
    Separator {
        None = "none",
        Tab = "tab",
        Semicolon = "semicolon",
        Bar = "bar",
        Comma = "comma",
        Space = "space",
    }
);

named!(Decimal {
    Point = "point",
    Comma = "comma",
});

named!(
    /// The way that time runs.
    Direction {
        Down = "down",
        Across = "across",
    }
);

named!(DateOrder {
    Dmy = "dmy",
    Mdy = "mdy",
    Ymd = "ymd",
});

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
