//! What Epilab's own page asks about a model's text, so that it never reads the text itself.

use epilab_core::editing;
use epilab_core::syntax::{NameKind, Role};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use crate::error::{argument, thrown};
use crate::{read, write};

/// A token of a model's text. Offsets count UTF-16 code units.
#[derive(Serialize, Tsify)]
#[tsify(type_prefix = "_")]
struct Token {
    kind: TokenKind,
    from: usize,
    /// Just past its end.
    to: usize,
}

/// The part that a token plays in its line.
#[derive(Serialize, Tsify)]
#[tsify(type_prefix = "_")]
#[serde(rename_all = "lowercase")]
enum TokenKind {
    Comment,
    Number,
    Statement,
    Keyword,
    Function,
    Name,
    Symbol,
}

/// A name that a text declares.
#[derive(Serialize, Tsify)]
#[tsify(type_prefix = "_")]
struct Declaration {
    kind: DeclarationKind,
    /// In its plain form: `y0` for `y₀`.
    name: String,
}

/// The statement that declares a name.
#[derive(Serialize, Tsify)]
#[tsify(type_prefix = "_")]
#[serde(rename_all = "lowercase")]
enum DeclarationKind {
    Param,
    State,
    Let,
    Switch,
}

/// The words of the model language.
#[derive(Serialize, Tsify)]
#[tsify(type_prefix = "_")]
struct Vocabulary {
    /// The words that open statements.
    statements: Vec<&'static str>,
    /// Those of them that a new name follows.
    declaring: Vec<&'static str>,
    keywords: Vec<&'static str>,
    functions: Vec<&'static str>,
}

/// A formula that is one call, such as `peak(I)`.
#[derive(Serialize, Tsify)]
#[tsify(type_prefix = "_")]
struct Call {
    name: String,
    /// The text of the first argument.
    #[serde(skip_serializing_if = "Option::is_none")]
    argument: Option<String>,
}

/// @internal The text with these in place of parameters' values and states' starts. All else stays as it is.
#[wasm_bindgen(js_name = _withValues)]
pub fn with_values(
    text: &str,
    #[wasm_bindgen(unchecked_param_type = "Record<string, string>")] values: &JsValue,
) -> Result<String, JsValue> {
    let values: read::Record<String, String> = argument("values", values)?;
    Ok(editing::with_values(text, &values.0))
}

/// @internal The text with these names, joined by commas, among its infected states.
#[wasm_bindgen(js_name = _withInfected)]
pub fn with_infected(text: &str, names: &str) -> String {
    editing::with_infected(text, names)
}

/// @internal The text with flows in place of its equations, if it has any that can be rewritten. It runs the model.
#[wasm_bindgen(js_name = _withFlows)]
pub fn with_flows(text: &str, until: f64) -> Option<String> {
    editing::with_flows(text, until)
}

/// @internal The tokens of a line, which cover all but its spaces. It never throws.
#[wasm_bindgen(js_name = _tokens, unchecked_return_type = "_Token[]")]
pub fn tokens(line: &str) -> JsValue {
    let convert = |editing::Token { kind, from, to }| {
        let kind = match kind {
            editing::TokenKind::Comment => TokenKind::Comment,
            editing::TokenKind::Number => TokenKind::Number,
            editing::TokenKind::Statement => TokenKind::Statement,
            editing::TokenKind::Keyword => TokenKind::Keyword,
            editing::TokenKind::Function => TokenKind::Function,
            editing::TokenKind::Name => TokenKind::Name,
            editing::TokenKind::Symbol => TokenKind::Symbol,
        };
        write::value(&Token { kind, from, to })
    };
    write::list(editing::tokens(line).into_iter().map(convert))
}

/// @internal The names that a text declares, in order, whatever errors it has.
#[wasm_bindgen(js_name = _declarations, unchecked_return_type = "_Declaration[]")]
pub fn declarations(text: &str) -> JsValue {
    let convert = |editing::Declaration { kind, name }| {
        let kind = match kind {
            NameKind::Param => DeclarationKind::Param,
            NameKind::State => DeclarationKind::State,
            NameKind::Let => DeclarationKind::Let,
            NameKind::Switch => DeclarationKind::Switch,
        };
        write::value(&Declaration { kind, name })
    };
    write::list(editing::declarations(text).into_iter().map(convert))
}

/// The words that a text declares for its groups and functions.
#[derive(Serialize, Tsify)]
#[tsify(type_prefix = "_")]
struct GroupWords {
    groups: Vec<String>,
    indices: Vec<String>,
    members: Vec<String>,
    functions: Vec<String>,
}

/// @internal The groups, indices, members and functions that a text declares, whatever errors it has.
#[wasm_bindgen(js_name = _groupWords, unchecked_return_type = "_GroupWords")]
pub fn group_words(text: &str) -> JsValue {
    let words = editing::names_by_role(text);
    let [groups, indices, members, functions] = [Role::Group, Role::Index, Role::Member, Role::Function]
        .map(|role| words.iter().filter(|word| word.1 == role).map(|word| word.0.clone()).collect());
    write::value(&GroupWords { groups, indices, members, functions })
}

/// @internal The words of the model language.
#[wasm_bindgen(js_name = _vocabulary, unchecked_return_type = "_Vocabulary")]
pub fn vocabulary() -> JsValue {
    let editing::Vocabulary { statements, declaring, keywords, functions } = editing::vocabulary();
    write::value(&Vocabulary { statements, declaring, keywords, functions })
}

/// @internal The text's opening comment, or else its states joined by commas; cut to 60 characters.
#[wasm_bindgen(js_name = _modelTitle)]
pub fn model_title(text: &str) -> Option<String> {
    editing::title(text)
}

/// @internal The call that a formula consists of, if it is one call and can be read.
#[wasm_bindgen(js_name = _outerCall, unchecked_return_type = "_Call | undefined")]
pub fn outer_call(formula: &str) -> JsValue {
    write::value(&editing::outer_call(formula).map(|call| Call { name: call.name, argument: call.argument }))
}

/// @internal An expression as MathML.
#[wasm_bindgen(js_name = _typeset)]
pub fn typeset(text: &str) -> Result<String, JsValue> {
    epilab_notation::typeset(text).map_err(thrown)
}

/// @internal MathML for each side of an equation. Every side but the first starts with its `=`.
#[wasm_bindgen(js_name = _typesetSides)]
pub fn typeset_sides(source: &str) -> Result<Vec<String>, JsValue> {
    epilab_notation::typeset_sides(source).map_err(thrown)
}

/// @internal A file's text, in any encoding that a table may have. Bad bytes become U+FFFD.
#[wasm_bindgen(js_name = _decodeText)]
pub fn decode_text(bytes: &[u8]) -> String {
    epilab_table::decode_text(bytes)
}
