//! What is asked of the user, and what the user has settled.

use super::marks::DecimalMark;
use crate::lists::role::Role;
use crate::lists::unit::ColumnUnit;
use crate::text::Message;
use serde::{Deserialize, Serialize};

/// The choice that leaves a role without a column. With a line's number after it, in that table only.
pub(super) const NO_COLUMN: &str = "none";

/// What the user has settled. A later entry for a role replaces an earlier one.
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

/// Something that only the user can settle. The page asks every one.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub(crate) struct Ambiguity {
    pub topic: Topic,
    pub field: Option<Role>,
    pub message: Message,
    /// Each is a value for [`Choices`], and how to show it. "No column" has no label.
    pub options: Vec<(String, String)>,
    /// Whether the list is of no use until then. If not, the products that it bears on have a doubt or a flaw.
    #[serde(skip)]
    pub is_blocking: bool,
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
