//! What a column of a list can hold.

use crate::model::{Field, Kind};
use crate::text::Message;
use serde::{Deserialize, Serialize};

/// The product's name, or one of the values in `model/fields.rs`, under the same name.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Role {
    Name,
    Diameter,
    BaseDiameter,
    Height,
    Weight,
    Quantity,
    MaxLayers,
    TopLoad,
}

use Role::*;

/// Each role's name, and the key of its heading, which is shorter than its label in a form.
const ROLES: [(&str, &str); Role::ALL.len()] = [
    ("name", "list.field.name"),
    ("diameter", "list.field.diameter"),
    ("base-diameter", "list.field.base-diameter"),
    ("height", "list.field.height"),
    ("weight", "list.field.weight"),
    ("quantity", "list.field.quantity"),
    ("max-layers", "list.field.max-layers"),
    ("top-load", "list.field.top-load"),
];

impl Role {
    pub const ALL: [Self; 8] = [Name, Diameter, BaseDiameter, Height, Weight, Quantity, MaxLayers, TopLoad];

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|role| role.name() == name)
    }

    pub fn name(self) -> &'static str {
        ROLES[self as usize].0
    }

    pub fn heading(self) -> Message {
        Message::new(ROLES[self as usize].1)
    }

    /// `None` for the name.
    pub fn kind(self) -> Option<Kind> {
        Field::named(self.name()).map(|field| field.kind)
    }

    pub fn is_required(self) -> bool {
        matches!(self, Name | Diameter)
    }

    pub fn has_unit(self) -> bool {
        matches!(self.kind(), Some(Kind::Length | Kind::Weight))
    }

    /// What a bucket may bear. Of two such figures the smaller is safe, and of two others the larger.
    pub fn is_limit(self) -> bool {
        matches!(self, MaxLayers | TopLoad)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_role_but_the_name_is_a_field_and_is_stored_under_its_name() {
        for role in Role::ALL {
            assert_eq!(role.kind().is_none(), role == Name, "{role:?}");
            assert_eq!(serde_json::to_value(role).unwrap(), role.name());
        }
    }
}
