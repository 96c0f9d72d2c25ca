//! Checks a certificate that a number of equal circles do not fit in a rectangle.
//!
//! Read it beside docs/proofs.md, in this order:
//!
//! - `claim` reads what is claimed, and scales it to integers. `layout` checks the lower side.
//! - `closed_form` settles some claims at once.
//! - `grid` cuts the rectangle into cells, and `region` encloses the centre in each.
//! - `node` has the rules that narrow one case, and `search` goes through the cases.
//! - `certificate` reads the file, which holds only the steps that are hard to find.
//!
//! All arithmetic is on integers. The comments give the ranges that keep it from overflowing, and the
//! workspace builds this crate with overflow checks all the same.
//!
//! [`verify`] and [`verify_file`] are the checker. The rest is public for programs that make certificates.

mod certificate;
mod claim;
mod closed_form;
mod grid;
mod layout;
mod node;
mod region;
mod search;

pub use certificate::{MOST_BYTES, MOST_WORK, checksum, verify, verify_file};
pub use claim::Claim;
pub use grid::{Grid, members};
pub use node::{Node, Term};
pub use region::{Region, UNIT};
pub use search::{Search, Step};

/// Why a file proves nothing. Its claim may still be true.
pub type Refusal = String;
