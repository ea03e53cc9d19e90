//! Tables from files and pasted text.

use epilab_core::Error;
use epilab_table::{Argument, Layout, Named, Options, Problem, Reading, Table, limits};
use js_sys::{ArrayBuffer, JsString, Object, Uint8Array, Uint32Array};
use wasm_bindgen::JsCast;
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use crate::{read, write};

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("table.d.ts");

/// Reads a CSV, TSV or xlsx file, or pasted text. Throws a `TableError` if it cannot, or if the file is ambiguous.
#[wasm_bindgen(js_name = readTable, unchecked_return_type = "Table")]
pub fn read_table(
    #[wasm_bindgen(unchecked_param_type = "Uint8Array | ArrayBuffer | string")] bytes: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "TableOptions")] options: JsValue,
) -> Result<JsValue, JsValue> {
    let options = read::options(&options, |fields| {
        Ok(Options {
            encoding: fields.take("encoding", named)?,
            separator: fields.take("separator", named)?,
            decimal: fields.take("decimal", named)?,
            sheet: fields.take("sheet", read::text)?,
            direction: fields.take("direction", named)?,
            header: fields.take("header", whole)?,
            last_row: fields.take("lastRow", whole)?,
            date_order: fields.take("dateOrder", named)?,
            year: fields.take("year", whole)?,
            time: fields.take("time", read::text)?,
            skip_unreadable: fields.take("skipUnreadable", read::flag)?.unwrap_or(false),
        })
    })?;
    let Reading { layout, table: found } = epilab_table::read(&content(bytes)?, &options);
    found.map(|found| table(&found, &layout)).map_err(|problem| error(&problem, &layout))
}

/// Checks the size first, since the module's memory never shrinks again.
fn content(value: &JsValue) -> Result<Vec<u8>, JsValue> {
    let check = |size: u32| limits::check_size(size as usize).map_err(|problem| error(&problem, &Layout::default()));
    if let Some(text) = value.dyn_ref::<JsString>() {
        return check(text.length()).map(|()| String::from(text).into_bytes());
    }
    let viewed = value.is_instance_of::<ArrayBuffer>().then(|| Uint8Array::new(value));
    let bytes = viewed.as_ref().or(value.dyn_ref()).ok_or_else(|| write::error(Error::bad_option("bytes", "bytes")))?;
    check(bytes.length()).map(|()| bytes.to_vec())
}

fn named<T: Named>(name: &str, value: &JsValue) -> Result<T, Error> {
    let names: Vec<&str> = T::ALL.iter().map(|choice| choice.name()).collect();
    place_among(&names, name, value).map(|place| T::ALL[place])
}

fn place_among(names: &[&str], name: &str, value: &JsValue) -> Result<usize, Error> {
    let given = value.as_string();
    let place = names.iter().position(|name| Some(*name) == given.as_deref());
    place.ok_or_else(|| Error::bad_option(name, &names.join(", ")))
}

fn whole(name: &str, value: &JsValue) -> Result<u32, Error> {
    let number = read::number(name, value)?;
    Some(number as u32).filter(|n| f64::from(*n) == number).ok_or_else(|| Error::bad_option(name, "0, 1, 2, …"))
}

/// Leaves out what is undefined.
fn present(entries: &[(&str, JsValue)]) -> JsValue {
    write::object(entries.iter().filter(|entry| !entry.1.is_undefined()).cloned())
}

fn table(table: &Table, found: &Layout) -> JsValue {
    let columns = table.columns.iter().map(|column| {
        let (name, first_date) = ((&column.name).into(), column.first_date.as_deref().into());
        present(&[("name", name), ("values", write::column(&column.values)), ("firstDate", first_date)])
    });
    let labels = table.labels.iter().map(|labels| {
        let indices = Uint32Array::from(&labels.indices[..]).into();
        present(&[("name", (&labels.name).into()), ("texts", write::list(&labels.texts)), ("indices", indices)])
    });
    present(&[
        ("columns", write::list(columns)),
        ("labels", write::list(labels)),
        ("places", Uint32Array::from(&table.places[..]).into()),
        ("layout", layout(found)),
        ("notes", write::list(table.notes.iter().map(|note| problem(note, JsValue::UNDEFINED)))),
    ])
}

fn layout(layout: &Layout) -> JsValue {
    present(&[
        ("encoding", layout.encoding.map(Named::name).into()),
        ("separator", layout.separator.map(Named::name).into()),
        ("decimal", layout.decimal.map(Named::name).into()),
        ("sheets", write::list(&layout.sheets)),
        ("sheet", layout.sheet.as_deref().into()),
        ("direction", layout.direction.map(Named::name).into()),
        ("header", layout.header.into()),
        ("dateOrder", layout.date_order.map(Named::name).into()),
        ("time", layout.time.as_deref().into()),
    ])
}

fn problem<C: Named>(problem: &Problem<C>, layout: JsValue) -> JsValue {
    let argument = |(key, value): &(&'static str, Argument)| match value {
        Argument::Text(text) => (*key, text.into()),
        Argument::Number(number) => (*key, (*number).into()),
    };
    let choices = problem.question.as_ref();
    let choices = choices.map(|(option, values)| write::list(values.iter().map(|v| present(&[(option, (*v).into())]))));
    present(&[
        ("code", problem.code.name().into()),
        ("arguments", present(&problem.arguments.iter().map(argument).collect::<Vec<_>>())),
        ("line", problem.place.map(|place| place.0).into()),
        ("column", problem.place.map(|place| place.1).into()),
        ("choices", choices.into()),
        ("layout", layout),
    ])
}

fn error(refusal: &Problem, found: &Layout) -> JsValue {
    let thrown = js_sys::Error::new(&refusal.to_string());
    Object::assign(thrown.unchecked_ref::<Object>(), problem(refusal, layout(found)).unchecked_ref::<Object>()).into()
}
