//! XML as a stream of events, with no regard for namespaces.

use xmlparser::{ElementEnd, Token, Tokenizer};

use crate::problem::{Code, Result};

pub enum Event<'a> {
    Open(&'a str, Attributes<'a>),
    /// An element's name, and the text that stands right before its end.
    Close(&'a str, &'a str),
}

#[derive(Clone, Copy)]
pub struct Attributes<'a>(&'a [(&'a str, &'a str)]);

impl<'a> Attributes<'a> {
    /// Empty if absent, and still escaped.
    pub fn get(self, name: &str) -> &'a str {
        self.0.iter().find(|attribute| attribute.0 == name).map_or("", |attribute| attribute.1)
    }

    pub fn number(self, name: &str) -> Option<u32> {
        self.get(name).parse().ok()
    }
}

pub fn walk(xml: &str, take: &mut dyn FnMut(Event) -> Result<()>) -> Result<()> {
    let mut name = "";
    let mut attributes = Vec::new();
    let mut content = String::new();
    for token in Tokenizer::from(xml) {
        match token.map_err(|_| Code::Damaged)? {
            Token::ElementStart { local, .. } => {
                name = local.as_str();
                attributes.clear();
                content.clear();
            }
            Token::Attribute { local, value, .. } => attributes.push((local.as_str(), value.as_str())),
            Token::Text { text } => unescape(&text, &mut content),
            Token::Cdata { text, .. } => content.push_str(&text),
            Token::ElementEnd { end: ElementEnd::Close(_, local), .. } => {
                take(Event::Close(&local, &content))?;
                content.clear();
            }
            Token::ElementEnd { end, .. } => {
                take(Event::Open(name, Attributes(&attributes)))?;
                if end == ElementEnd::Empty {
                    take(Event::Close(name, ""))?;
                }
            }
            _ => {}
        }
    }
    Ok(())
}

pub fn unescaped(text: &str) -> String {
    let mut plain = String::new();
    unescape(text, &mut plain);
    plain
}

fn unescape(text: &str, plain: &mut String) {
    let mut parts = text.split('&');
    plain.push_str(parts.next().unwrap_or_default());
    for part in parts {
        let (entity, rest) = part.split_once(';').unwrap_or(("amp", part));
        let code = |digits: &str, radix: u32| char::from_u32(u32::from_str_radix(digits, radix).ok()?);
        plain.extend(match entity {
            "amp" => Some('&'),
            "lt" => Some('<'),
            "gt" => Some('>'),
            "quot" => Some('"'),
            "apos" => Some('\''),
            _ => entity.strip_prefix("#x").map_or_else(|| code(entity.get(1..)?, 10), |digits| code(digits, 16)),
        });
        plain.push_str(rest);
    }
}
