//! As much of the zip format as a workbook needs: stored or deflated parts, found through the central directory.

use miniz_oxide::inflate::decompress_to_vec_with_limit;

use crate::limits::{self, MOST_UNPACKED_BYTES};
use crate::problem::{Code, Result};

struct Entry<'a> {
    name: &'a [u8],
    is_deflated: bool,
    checksum: usize,
    size: usize,
    packed_size: usize,
    offset: usize,
}

pub struct Archive<'a> {
    bytes: &'a [u8],
    entries: Vec<Entry<'a>>,
    unpacked: usize,
}

/// Little-endian. A number too large for the machine comes out as its largest.
fn number(bytes: &[u8], at: usize, length: usize) -> Option<usize> {
    let digits = bytes.get(at..)?.get(..length)?.iter().rev();
    Some(digits.fold(0, |sum: usize, byte| sum.saturating_mul(256).saturating_add(usize::from(*byte))))
}

impl<'a> Archive<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self> {
        Ok(Self { bytes, entries: directory(bytes).ok_or(Code::Damaged)?, unpacked: 0 })
    }

    fn find(&self, name: &str) -> Option<usize> {
        self.entries.iter().position(|entry| entry.name.eq_ignore_ascii_case(name.as_bytes()))
    }

    pub fn has(&self, name: &str) -> bool {
        self.find(name).is_some()
    }

    /// Trusts the stated size only to refuse early: nothing is unpacked past it.
    pub fn text(&mut self, name: &str) -> Result<String> {
        let entry = &self.entries[self.find(name).ok_or(Code::Damaged)?];
        self.unpacked = self.unpacked.saturating_add(entry.size.max(entry.packed_size));
        limits::check(self.unpacked, MOST_UNPACKED_BYTES, Code::UnpacksTooLarge)?;
        let unpack = || {
            let local = self.bytes.get(entry.offset..)?;
            let packed = local.get(30 + number(local, 26, 2)? + number(local, 28, 2)?..)?.get(..entry.packed_size)?;
            let bytes = if entry.is_deflated {
                decompress_to_vec_with_limit(packed, entry.size).ok()?
            } else {
                packed.to_vec()
            };
            (crc32(&bytes) as usize == entry.checksum).then(|| String::from_utf8(bytes).ok())?
        };
        Ok(unpack().ok_or(Code::Damaged)?)
    }
}

fn directory(bytes: &[u8]) -> Option<Vec<Entry<'_>>> {
    /// Stands in for a number that is given in the Zip64 form.
    const SEE_ZIP64: usize = u32::MAX as usize;
    let last = |signature: &[u8]| bytes.windows(4).rposition(|window| window == signature);
    let start = match number(bytes, last(b"PK\x05\x06")? + 16, 4)? {
        SEE_ZIP64 => number(bytes, last(b"PK\x06\x06")? + 48, 8)?,
        start => start,
    };
    let mut rest = bytes.get(start..)?;
    let mut entries = Vec::new();
    while rest.starts_with(b"PK\x01\x02") {
        let (name, after) = rest.get(46..)?.split_at_checked(number(rest, 28, 2)?)?;
        let (mut extra, after) = after.split_at_checked(number(rest, 30, 2)?)?;
        while number(extra, 0, 2).is_some_and(|kind| kind != 1) {
            extra = extra.get(4 + number(extra, 2, 2).unwrap_or(0)..).unwrap_or_default();
        }
        let mut long = (4..).step_by(8);
        let mut field = |at: usize| match number(rest, at, 4)? {
            SEE_ZIP64 => number(extra, long.next()?, 8),
            value => Some(value),
        };
        let size = field(24)?;
        let packed_size = field(20)?;
        let offset = field(42)?;
        let is_deflated = number(rest, 10, 2)? == 8;
        let checksum = number(rest, 16, 4)?;
        entries.push(Entry { name, is_deflated, checksum, size, packed_size, offset });
        rest = after.get(number(rest, 32, 2)?..)?;
    }
    Some(entries)
}

fn crc32(bytes: &[u8]) -> u32 {
    let shift = |sum: u32, _| (sum >> 1) ^ ((sum & 1) * 0xedb8_8320);
    let table: [u32; 256] = std::array::from_fn(|byte| (0..8).fold(byte as u32, shift));
    !bytes.iter().fold(!0, |sum, byte| (sum >> 8) ^ table[usize::from(sum as u8 ^ byte)])
}
