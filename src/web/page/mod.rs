//! Exports of the module on the main thread. Each call is over in a few milliseconds.

mod job;
mod measures;
mod proof;
mod quote;
mod reply;
mod share;
mod words;
