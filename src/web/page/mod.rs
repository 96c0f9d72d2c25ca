//! Exports of the module on the main thread. Each call is over in a few milliseconds.

mod inquiry;
mod measures;
mod proof;
mod quote;
mod share;
