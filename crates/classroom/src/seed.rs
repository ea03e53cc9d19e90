//! Where a student's numbers come from. Any change here changes every variant ever set.

/// A name with case, spacing, apostrophes and ё evened out. The caller has put it in Unicode's form NFKC.
pub fn student_key(name: &str) -> String {
    let even = |c: char| match c {
        '’' | 'ʼ' | '`' | '‘' => Some('\''),
        'ё' => Some('е'),
        '\u{200b}'..='\u{200f}' | '\u{feff}' | '\u{ad}' => None,
        _ => Some(c),
    };
    name.to_lowercase().chars().filter_map(even).collect::<String>().split_whitespace().collect::<Vec<_>>().join(" ")
}

/// FNV-1a over the parts, then SplitMix64's finaliser, so that like names get unlike numbers.
pub fn hash(parts: &[&str]) -> u64 {
    let bytes = parts.iter().flat_map(|part| part.bytes().chain([0xff]));
    let hash =
        bytes.fold(0xcbf2_9ce4_8422_2325, |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3));
    let hash = (hash ^ (hash >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let hash = (hash ^ (hash >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    hash ^ (hash >> 31)
}

/// A number from 0 up to 1, for one draw of one variable.
pub fn share(seed: u64, name: &str, draw: usize) -> f64 {
    (hash(&[&seed.to_string(), name, &draw.to_string()]) >> 11) as f64 / (1_u64 << 53) as f64
}
