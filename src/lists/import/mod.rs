//! From sheets of cells to a list: the sheet, its tables, their columns, and the numbers and units in those.
//!
//! Each step takes the user's choice if there is one. Otherwise a column is taken without asking only when
//! every word of its heading is understood and no other column could be the better one.

mod assign;
mod candidates;
mod choices;
mod chosen;
mod column;
mod find;
mod marks;
mod products;
mod questions;
mod report;
mod split;
mod table;
mod turned;
mod values;
mod weights;

pub(crate) use choices::{Ambiguity, Choices, Topic};
pub(crate) use marks::DecimalMark;
pub(crate) use report::Import;
