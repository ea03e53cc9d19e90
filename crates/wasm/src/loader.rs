//! Instantiates the modules that the core writes while it runs.

use epilab_core::assembly::Routine;
use js_sys::Uint8Array;
use wasm_bindgen::JsCast;
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

use crate::write::{self, Record};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = WebAssembly)]
    type Module;
    #[wasm_bindgen(catch, constructor, js_namespace = WebAssembly)]
    fn new(bytes: &Uint8Array) -> Result<Module, JsValue>;

    #[wasm_bindgen(js_namespace = WebAssembly)]
    type Instance;
    #[wasm_bindgen(catch, constructor, js_namespace = WebAssembly)]
    fn new(module: &Module, imports: &JsValue) -> Result<Instance, JsValue>;
    #[wasm_bindgen(method, getter)]
    fn exports(this: &Instance) -> Exports;

    type Exports;
    #[wasm_bindgen(method)]
    fn run(this: &Exports, first: usize, second: usize) -> u32;

    type Table;
    #[wasm_bindgen(method)]
    fn get(this: &Table, index: usize) -> JsValue;
}

/// Gives nothing if the engine refuses: before version 115, Chrome compiles at most 4 KB at once on a page's own thread.
/// The engine frees the code once the routine is dropped.
pub fn load(bytes: &[u8], function: usize) -> Option<Routine> {
    let function = wasm_bindgen::function_table().unchecked_into::<Table>().get(function);
    let core = Record::of([("memory", write::as_is(wasm_bindgen::memory())), ("call", write::as_is(function))]);
    let imports = write::value(&Record::of([("core", core)]));
    let exports = Instance::new(&Module::new(&bytes.into()).ok()?, &imports).ok()?.exports();
    Some(Box::new(move |first, second| exports.run(first, second) != 0))
}
