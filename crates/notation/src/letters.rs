//! Greek and Cyrillic letters, and their Latin spellings.

use epilab_core::syntax::GREEK;

const CYRILLIC: &str = "абвгґдеёєжзиіїйклмнопрстуфхцчшщъыьэюя";
const CYRILLIC_IN_LATIN: &str = "a b v g g d e yo ye zh z i i yi y k l m n o p r s t u f kh ts ch sh shch  y  e yu ya";

/// A name in ASCII letters, digits and `_`. Letters of other alphabets become `u`.
pub fn in_ascii(name: &str) -> String {
    let spell = |c: char| {
        let small = c.to_lowercase().next().unwrap_or(c);
        let greek = GREEK.iter().find(|entry| entry.1 == small).map(|entry| entry.0);
        let cyrillic = || CYRILLIC.chars().zip(CYRILLIC_IN_LATIN.split(' ')).find(|entry| entry.0 == small);
        let mut latin = greek.or_else(|| Some(cyrillic()?.1)).unwrap_or("u").to_owned();
        if let Some(first) = latin.get_mut(..1).filter(|_| c != small) {
            first.make_ascii_uppercase();
        }
        latin
    };
    name.chars().map(|c| if c.is_ascii() { c.to_string() } else { spell(c) }).collect()
}
