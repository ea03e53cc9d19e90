//! Enums whose variants have fixed names in the JavaScript API.

/// A choice with a fixed name in the JavaScript API.
pub trait Named: Copy + 'static {
    /// Every variant, in the order of its declaration.
    const ALL: &[Self];

    /// The variant's name in JavaScript.
    fn name(self) -> &'static str;
}

/// Declares an enum that is [`Named`].
macro_rules! named {
    ($(#[$about:meta])* $kind:ident { $($(#[$note:meta])* $variant:ident = $name:literal,)* }) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $kind { $($(#[$note])* $variant,)* }

        impl $crate::named::Named for $kind {
            const ALL: &[Self] = &[$(Self::$variant,)*];

            fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }
        }
    };
}
pub(crate) use named;
