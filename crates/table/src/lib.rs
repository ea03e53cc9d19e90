//! Reads tables of numbers from CSV, TSV and xlsx files as people save them.
