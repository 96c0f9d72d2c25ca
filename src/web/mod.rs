//! The only code that knows JavaScript. Features choose the exports of each WebAssembly module.

#[cfg(any(feature = "web-page", feature = "web-documents"))]
mod canvas;
#[cfg(feature = "web-documents")]
mod documents;
#[cfg(any(feature = "web-page", feature = "web-documents"))]
mod headline;
mod layouts;
#[cfg(feature = "web-page")]
mod page;
mod tasks;
mod values;
#[cfg(any(feature = "web-page", feature = "web-documents"))]
mod wording;
#[cfg(feature = "web-solver")]
mod worker;

/// Without the hook, a panic reaches the console as a bare "unreachable".
#[wasm_bindgen::prelude::wasm_bindgen(start)]
fn report_panics() {
    console_error_panic_hook::set_once();
}
