//! Tables from files and pasted text.
