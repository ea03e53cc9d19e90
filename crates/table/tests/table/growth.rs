//! The limits, and growth below them, measured in what is allocated.

#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use super::{Options, check, limits, outcome, workbooks};

thread_local!(static ALLOCATED: Cell<[usize; 2]> = const { Cell::new([0; 2]) });

struct Counting;

// SAFETY: every call goes unchanged to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let [times, bytes] = ALLOCATED.get();
        ALLOCATED.set([times + 1, bytes + layout.size()]);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// How often, and how many bytes in all. Each reading of a text or a date allocates, so the first counts work too.
fn cost(bytes: &[u8], is_read: bool) -> [usize; 2] {
    ALLOCATED.set([0; 2]);
    assert_eq!(epilab_table::read(bytes, &Options::default()).table.is_ok(), is_read);
    ALLOCATED.get()
}

fn repeated(count: usize, piece: impl Fn(usize) -> String) -> String {
    (1..=count).map(piece).collect()
}

#[test]
fn eight_times_the_table_costs_about_eight_times_as_much() {
    let shapes: [fn(usize) -> Vec<u8>; 7] = [
        |n| format!("id,year,week,onset\n{}", repeated(n, |i| format!("case {i}x,2021,{},\n", 1 + i % 52))).into(),
        |n| format!("date;place;n\n{}", repeated(n, |i| format!("13/01/{};place {i}x;{i},5\n", 1000 + i))).into(),
        |n| format!("place{}\nNorth{}", repeated(n, |i| format!(",Day {i}")), ",7".repeat(n)).into(),
        |n| format!("place,1,2,3\n{}", "same,4,5,6\n".repeat(n)).into(),
        |n| format!("{}day,n\n1,3\n2,6\n{}", "title\n".repeat(n), "remark, more\n".repeat(n)).into(),
        |n| format!("day,n,note\n1,3,\"{}\"\n2,6,b", "long\n".repeat(20 * n)).into(),
        |n| workbooks::workbook(&r#"<row><c s="1"><v>9</v></c><c t="s"><v>0</v></c></row>"#.repeat(n), &"a".repeat(n)),
    ];
    for (i, shape) in shapes.iter().enumerate() {
        let (small, large) = (cost(&shape(500), true), cost(&shape(4000), true));
        assert!(large[0] < 9 * small[0] && large[1] < 9 * small[1], "shape {i}: {small:?} and {large:?}");
    }
}

#[test]
fn what_is_too_large_is_refused_before_it_is_held() {
    let long = vec![b'1'; limits::MOST_BYTES + 1];
    let diagonal = repeated(3000, |i| format!("<row><c r=\"{}\"><v>1</v></c></row>", letters(i)));
    let mut inflated = workbooks::workbook("", "");
    let entry = inflated.windows(4).rposition(|window| window == b"PK\x01\x02").unwrap();
    inflated[entry + 24..][..4].copy_from_slice(&200_000_000_u32.to_le_bytes());
    let sheets = workbooks::zip(&[("xl/workbook.xml", &format!("<a>{}</a>", "<sheet/>".repeat(300)))]);
    for (bytes, refusal) in [
        (long, "table-too-large most=20000000"),
        (workbooks::workbook(&diagonal, ""), "table-too-many-cells most=6000000"),
        (inflated, "table-unpacks-too-large most=120000000"),
        (sheets, "table-too-many-sheets most=256"),
        ("1;".repeat(17_000).into(), "table-too-many-columns most=16384"),
    ] {
        check(&bytes, refusal);
        assert!(cost(&bytes, false)[1] < 2_000_000, "{refusal}");
    }
    let regions = format!("place,1,2,3\n{}", "a,4,5,6\n".repeat(limits::MOST_COLUMNS));
    assert_eq!(outcome(regions, &Options::default()), "table-too-many-columns most=16384");
}

fn letters(column: usize) -> String {
    [column / 676, column / 26 % 26, column % 26].map(|digit| char::from(b'A' + digit as u8)).iter().collect()
}
