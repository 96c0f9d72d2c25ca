//! From sheets of cells to a list: the sheet, its header, the columns, and their numbers and units.
//!
//! Each step takes the user's choice if there is one, guesses where a guess is safe, and otherwise asks.

mod columns;
mod figures;
mod heading;
mod import;
mod marks;
mod table;
mod units;

use super::Role;
use crate::text::Message;
pub(crate) use import::Import;
pub(crate) use marks::DecimalMark;
use serde::{Deserialize, Serialize};
pub(super) use table::{HEADER_WITHIN, header_score};
pub(crate) use units::ColumnUnit;

/// What the user has settled. A later entry for a field replaces an earlier one.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
pub(crate) struct Choices {
    /// A name, or a number from 1.
    pub sheet: Option<String>,
    /// 0 means that there is no header.
    pub header_line: Option<u32>,
    /// A number from 1, a heading, a letter, or `none`.
    pub columns: Vec<(Role, String)>,
    pub units: Vec<(Role, ColumnUnit)>,
    pub decimal: Option<DecimalMark>,
}

/// Something that only the user can settle.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub(crate) struct Ambiguity {
    pub topic: Topic,
    pub field: Option<Role>,
    pub message: Message,
    /// Each is a value for [`Choices`], and how to show it. "No column" has no label.
    pub options: Vec<(String, String)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Topic {
    Sheet,
    Column,
    Unit,
    Decimal,
}

fn is_unit(name: &str) -> bool {
    ColumnUnit::named(name).is_some()
}
