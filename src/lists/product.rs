//! A list of products, as the page stores it and as a portal gives it.

use super::role::Role;
use super::unit::ColumnUnit;
use crate::model::{Doubt, Entries, Entry, InputError, Kind, Question, Reading, read_measure};
use crate::text::{Message, Notation, Unit, WeightUnit, read_number};
use serde::{Deserialize, Serialize};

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
    #[serde(skip_serializing_if = "String::is_empty")]
    pub max_layers: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub top_load: String,
    /// The values that were typed without a unit. Theirs is the column's or a guess, so they can be doubted.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub bare: Vec<Role>,
    /// In the order of the list's `columns`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub other: Vec<String>,
    /// In the file that it came from.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub line: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub flaw: Option<Flaw>,
    /// About the columns that it was read from. The page has these settled before it stores a list.
    #[serde(skip)]
    pub doubts: Vec<Doubt>,
}

/// Why a row's values cannot be trusted, even if each looks fine.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Flaw {
    ExtraCells,
    Ambiguous {
        field: Role,
        text: String,
    },
    /// Too far apart to be a range, or a top and a base.
    TwoFigures {
        field: Role,
    },
    /// A formula with no saved value.
    Formula {
        field: Role,
    },
}

impl Product {
    pub fn text(&self, role: Role) -> &str {
        match role {
            Role::Name => &self.name,
            Role::Diameter => &self.diameter,
            Role::BaseDiameter => &self.base_diameter,
            Role::Height => &self.height,
            Role::Weight => &self.weight,
            Role::Quantity => &self.quantity,
            Role::MaxLayers => &self.max_layers,
            Role::TopLoad => &self.top_load,
        }
    }

    pub fn text_mut(&mut self, role: Role) -> &mut String {
        match role {
            Role::Name => &mut self.name,
            Role::Diameter => &mut self.diameter,
            Role::BaseDiameter => &mut self.base_diameter,
            Role::Height => &mut self.height,
            Role::Weight => &mut self.weight,
            Role::Quantity => &mut self.quantity,
            Role::MaxLayers => &mut self.max_layers,
            Role::TopLoad => &mut self.top_load,
        }
    }

    /// The question for this product under `terms`: the pallet and the limits. Its `doubts` are those about
    /// the product's columns and its values. Gives at least one error.
    pub fn question(&self, terms: &Entries) -> Result<Question, Vec<InputError>> {
        if let Some(flaw) = &self.flaw {
            let (role, message) = match flaw {
                Flaw::ExtraCells => (Role::Diameter, Message::new("list.extraCells")),
                Flaw::Ambiguous { field, text } => (*field, Message::new("list.ambiguous").quoting(text)),
                Flaw::TwoFigures { field } => {
                    (*field, Message::new("list.twoFigures").quoting(self.text(*field)))
                }
                Flaw::Formula { field } => (*field, Message::new("list.formula").quoting(self.text(*field))),
            };
            return Err(vec![InputError::new(role.name(), message)]);
        }
        let question = Question::read(&Entries([terms.0.clone(), self.entries().0].concat()));
        let no_name = self.name.trim().is_empty();
        let no_name = no_name.then(|| InputError::new(Role::Name.name(), Message::new("list.noName")));
        let bad_base = question.as_ref().ok().and_then(|it| it.base_diameter(it.goal.diameter()?).err());
        match question {
            Ok(mut question) if no_name.is_none() && bad_base.is_none() => {
                self.add_doubts(&mut question.doubts);
                Ok(question)
            }
            question => {
                let errors = question.err().into_iter().flatten().map(|error| self.explained(error));
                Err(no_name.into_iter().chain(errors).chain(bad_base).collect())
            }
        }
    }

    /// Adds those about its columns to those about its values. They say more than that a value is odd.
    pub(super) fn add_doubts(&self, doubts: &mut Vec<Doubt>) {
        doubts.retain(|it| it.suggestion.is_some() || self.doubts.iter().all(|own| own.field != it.field));
        doubts.extend(self.doubts.iter().cloned());
    }

    /// The name and the given values, as a question or a line of an order reads them.
    pub fn entries(&self) -> Entries {
        let given = Role::ALL.into_iter().filter(|role| role.is_required() || !self.text(*role).is_empty());
        Entries(given.map(|role| self.entry(role)).collect())
    }

    /// Restates what was typed into a form as a list holds it.
    pub fn tidy(&mut self, Reading { unit, notation }: Reading) {
        self.name = self.name.trim().to_owned();
        self.bare.clear();
        for role in Role::ALL.into_iter().filter(|role| *role != Role::Name) {
            let is_weight = role.kind() == Some(Kind::Weight);
            let symbol = if is_weight { WeightUnit::beside(unit).symbol() } else { unit.symbol() };
            let is_bare = read_number(self.text(role), notation).is_ok_and(|(_, rest)| rest.is_empty());
            self.bare.extend((is_bare && role.has_unit()).then_some(role));
            *self.text_mut(role) = tidy_figure(role, self.text(role), notation, ColumnUnit::named(symbol));
        }
    }

    /// A value that came bare goes to the question bare, with its guessed unit as the one to read it in.
    fn entry(&self, role: Role) -> Entry {
        let text = self.text(role);
        let bare = text.split_once(' ').filter(|_| self.bare.contains(&role)).and_then(|(number, symbol)| {
            let weighs_in = |unit: &Unit| WeightUnit::beside(*unit).symbol() == symbol;
            Some((
                number,
                Unit::from_name(symbol).or([Unit::Millimetre, Unit::Inch].into_iter().find(weighs_in))?,
            ))
        });
        let (text, unit) = bare.unwrap_or((text, Unit::default()));
        Entry {
            name: role.name().to_owned(),
            text: text.to_owned(),
            reading: Reading { unit, ..Reading::default() },
        }
    }

    /// "2000 kg" is a fine number, but no number of buckets.
    fn explained(&self, error: InputError) -> InputError {
        let has_unit =
            || read_number(&self.quantity, Notation::Unknown).is_ok_and(|(_, rest)| !rest.is_empty());
        if error.field == Role::Quantity.name() && has_unit() {
            return InputError::new(&error.field, Message::new("list.notPieces").quoting(&self.quantity));
        }
        error
    }
}

/// Restates a typed value so that it means the same in every language: `28,6` in cm becomes `28.6 cm`.
pub(super) fn tidy_figure(role: Role, typed: &str, notation: Notation, unit: Option<ColumnUnit>) -> String {
    const PIECES: [&str; 11] =
        ["pc", "pcs", "pieces", "pièces", "st", "stk", "stuks", "stück", "db", "darab", "x"];
    let Ok((value, rest)) = read_number(typed, notation) else { return typed.trim().to_owned() };
    let measure = || read_measure(typed, Reading { notation, ..Reading::default() });
    let (value, unit) = match (role.kind(), ColumnUnit::named(&rest)) {
        _ if rest.is_empty() => (value, unit.filter(|_| role.has_unit()).map_or("", ColumnUnit::symbol)),
        (Some(Kind::Count), _) if PIECES.contains(&rest.trim_end_matches('.')) => (value, ""),
        (_, Some(own)) => (value, own.symbol()),
        (Some(Kind::Weight), None) if rest == "t" => (value, "t"),
        _ => match measure() {
            Ok((inches, Some(unit))) => (inches, unit.symbol()),
            _ => return typed.trim().to_owned(),
        },
    };
    figure_text(value, unit)
}

pub(super) fn figure_text(value: f64, unit: &str) -> String {
    // Written out, a wild exponent would be hundreds of digits long.
    let figure = if value == 0.0 || (1e-6..1e15).contains(&value.abs()) {
        value.to_string()
    } else {
        format!("{value:e}")
    };
    format!("{figure} {unit}").trim_end().to_owned()
}
