//! The only code that knows JavaScript. Features choose the exports of each WebAssembly module.

mod tasks;
