//! Exports of the module that loads on demand.

mod exports;
mod printing;
mod projection;
mod wrap;
