//! Any file as text, whether or not it is a table.

use epilab_table::decode_text;

#[test]
fn every_encoding_gives_the_same_text_with_its_line_ends() {
    let text = "param\u{a0}Δt = 1 # 🦠\r\nstate S = 1\r\n";
    for marked in [text.to_owned(), format!("\u{feff}{text}")] {
        assert_eq!(decode_text(marked.as_bytes()), text);
        for to_bytes in [u16::to_le_bytes, u16::to_be_bytes] {
            assert_eq!(decode_text(&marked.encode_utf16().flat_map(to_bytes).collect::<Vec<_>>()), text);
        }
    }
    assert_eq!(decode_text(b"# \xca\xee\xf0\xfc"), "# Корь");
}

#[test]
fn nothing_is_refused() {
    assert_eq!(decode_text(b""), "");
    assert_eq!(decode_text(b"\xef\xbb\xbfa\xffb"), "a\u{fffd}b");
    assert_eq!(decode_text(b"\xff\xfea\0b"), "a\u{fffd}");
    assert_eq!(decode_text(b"state x\0= 1"), "state x\0= 1");
}
