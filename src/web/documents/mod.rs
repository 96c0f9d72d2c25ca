//! Exports of the module that loads on demand.

mod certificate;
mod definitions;
mod exports;
mod list_batch;
mod list_file;
mod mix_job;
mod order_job;
mod order_plan;
mod order_reply;
mod printing;
mod projection;
mod wrap;
