//! A list of products, as the page stores it and as a portal gives it.

use super::ColumnUnit;
use crate::model::{Entries, Entry, InputError, Question, Reading, read_measure};
use crate::text::{Message, Notation, read_number};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Field {
    Name,
    Diameter,
    BaseDiameter,
    Height,
    Weight,
    Quantity,
}

impl Field {
    pub const ALL: [Self; 6] =
        [Self::Name, Self::Diameter, Self::BaseDiameter, Self::Height, Self::Weight, Self::Quantity];

    pub fn name(self) -> &'static str {
        ["name", "diameter", "base-diameter", "height", "weight", "quantity"][self as usize]
    }

    pub fn label_key(self) -> &'static str {
        match self {
            Self::Name => "list.field.name",
            Self::Diameter => "list.field.diameter",
            Self::BaseDiameter => "list.field.base-diameter",
            Self::Height => "list.field.height",
            Self::Weight => "list.field.weight",
            Self::Quantity => "list.field.quantity",
        }
    }

    pub fn is_required(self) -> bool {
        matches!(self, Self::Name | Self::Diameter)
    }

    pub fn has_unit(self) -> bool {
        !ColumnUnit::all_for(self).is_empty()
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub(crate) struct List {
    /// The headings of the columns that are only kept.
    pub columns: Vec<String>,
    pub products: Vec<Product>,
}

/// Its values are text as flags take it, such as `28.6 cm`, and blank if not given. A bad value stays as it
/// was written, so that the user can see it and mend it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(default, rename_all = "kebab-case")]
pub(crate) struct Product {
    pub name: String,
    pub diameter: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub base_diameter: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub height: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub weight: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub quantity: String,
    /// In the order of the list's `columns`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub other: Vec<String>,
    /// In the file that it came from.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub line: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub flaw: Option<Flaw>,
}

/// Why a row's values cannot be trusted, even if each looks fine.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Flaw {
    ExtraCells,
    Ambiguous { field: Field, text: String },
}

impl Product {
    pub fn text(&self, field: Field) -> &str {
        [&self.name, &self.diameter, &self.base_diameter, &self.height, &self.weight, &self.quantity]
            [field as usize]
    }

    pub fn text_mut(&mut self, field: Field) -> &mut String {
        match field {
            Field::Name => &mut self.name,
            Field::Diameter => &mut self.diameter,
            Field::BaseDiameter => &mut self.base_diameter,
            Field::Height => &mut self.height,
            Field::Weight => &mut self.weight,
            Field::Quantity => &mut self.quantity,
        }
    }

    /// The question for this product under `terms`: the pallet and the limits. Gives at least one error.
    pub fn question(&self, terms: &Entries) -> Result<Question, Vec<InputError>> {
        let fault = |field: Field, message| InputError::new(field.name(), message);
        if let Some(flaw) = &self.flaw {
            return Err(vec![match flaw {
                Flaw::ExtraCells => fault(Field::Diameter, Message::new("list.extraCells")),
                Flaw::Ambiguous { field, text } => {
                    fault(*field, Message::new("list.ambiguous").quoting(text))
                }
            }]);
        }
        let given = [Field::Diameter, Field::BaseDiameter, Field::Height, Field::Weight, Field::Quantity]
            .into_iter()
            .filter(|field| field.is_required() || !self.text(*field).is_empty());
        let entry = |field: Field| Entry {
            name: field.name().to_owned(),
            text: self.text(field).to_owned(),
            reading: Reading::default(),
        };
        let question = Question::read(&Entries(terms.0.iter().cloned().chain(given.map(entry)).collect()));
        let no_name = self.name.trim().is_empty().then(|| fault(Field::Name, Message::new("list.noName")));
        let bad_base = question.as_ref().ok().and_then(|it| it.base_diameter(it.goal.diameter()?).err());
        match question {
            Ok(question) if no_name.is_none() && bad_base.is_none() => Ok(question),
            question => {
                Err(no_name.into_iter().chain(question.err().into_iter().flatten()).chain(bad_base).collect())
            }
        }
    }
}

/// Restates a typed value so that it means the same in every language: `28,6` in cm becomes `28.6 cm`.
pub(crate) fn tidy_figure(field: Field, typed: &str, notation: Notation, unit: Option<ColumnUnit>) -> String {
    const PIECES: [&str; 11] =
        ["pc", "pcs", "pieces", "pièces", "st", "stk", "stuks", "stück", "db", "darab", "x"];
    let Ok((value, rest)) = read_number(typed, notation) else { return typed.trim().to_owned() };
    let measure = || read_measure(typed, Reading { notation, ..Reading::default() });
    let (value, unit) = match (field, ColumnUnit::named(&rest)) {
        _ if rest.is_empty() => (value, unit.filter(|_| field.has_unit()).map_or("", ColumnUnit::symbol)),
        (Field::Quantity, _) if PIECES.contains(&rest.trim_end_matches('.')) => (value, ""),
        (_, Some(own)) => (value, own.symbol()),
        (Field::Weight, None) if rest == "t" => (value, "t"),
        _ => match measure() {
            Ok((inches, Some(unit))) => (inches, unit.symbol()),
            _ => return typed.trim().to_owned(),
        },
    };
    // Written out, a wild exponent would be hundreds of digits long.
    let figure = if value == 0.0 || (1e-6..1e15).contains(&value.abs()) {
        value.to_string()
    } else {
        format!("{value:e}")
    };
    format!("{figure} {unit}").trim_end().to_owned()
}
