//! Says what is wrong with a text that cannot be read, and how Epilab writes what was meant.
//!
//! A fix must never make a different model that runs. So `correct` and `reword` are only for text whose meaning is
//! certain. Anything else gets choices from `offer` or `suggest`, or just a message.

mod calls;
mod conditions;
mod flows;
mod groups;
mod latex;
mod lines;
mod numbers;
mod products;
mod signs;

pub use groups::is_sign_of_sum;
pub use numbers::UNITS;
