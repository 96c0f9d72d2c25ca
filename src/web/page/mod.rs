//! Exports of the module on the main thread. Each call is over in a few milliseconds.

mod advice;
mod doubts;
mod job;
mod load;
mod measures;
mod proof;
mod reply;
mod share;
mod words;
