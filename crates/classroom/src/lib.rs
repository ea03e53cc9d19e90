//! Exercises that mark themselves. `docs/exercises.md` describes their form. Nothing here touches the web.
//!
//! This crate serves Epilab's own page, and its functions may change. The formats that it reads, and the variant that each
//! student gets, may not.

mod check;
mod design;
mod exercise;
mod hand_in;
mod marking;
mod number;
mod one_line;
mod reading;
mod repair;
mod seed;
mod sheet;
mod tolerance;
mod unit;
mod variant;
mod whole_model;

pub use exercise::{Exercise, Kind};
pub use hand_in::HandIn;
pub use marking::{Mark, Status};
pub use number::read_number;
pub use reading::{Legibility, ReadLine, Reading};
pub use seed::student_key;
pub use sheet::Sheet;
pub use variant::Variant;
