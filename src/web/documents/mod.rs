//! Exports of the module that loads on demand.

mod printing;
mod projection;
mod wrap;
