//! Every value of a question, defined once.
//!
//! Flags, URL parameters, attributes, form fields and the npm package's types all come from this table. To add a
//! value, add its line here and its label `field.NAME` to the locales. Its comment is its help text.

use super::kind::{Buckets, Kind, Length, PalletOrSides, Pallets, Reader, Switch, VehicleName, Weight};
use super::{Entries, InputError, Least::*};
use serde::Serialize;

/// The most buckets in one layer that Pailfit answers for.
pub(crate) const MOST_BUCKETS: usize = 100_000;
/// The most buckets of one product.
pub(crate) const MOST_ORDERED: usize = 1_000_000_000;

/// Each line is `member "name" Group: Reader(limits)`, then any `default` and any `usual` range in mm or kg.
macro_rules! fields {
    ($($(#[$about:meta])* $set:ident {$(
        #[doc = $help:literal]
        $member:ident $name:literal $group:ident: $reader:ident $(($limit:expr))?
        $(, default $default:literal)? $(, usual $low:literal to $high:literal)?;
    )*})*) => {
        pub(crate) static FIELDS: &[Field] = &[$($(Field {
            name: $name,
            kind: <$reader>::KIND,
            group: Group::$group,
            default: fields!(@optional $($default)?),
            usual: fields!(@optional $([$low, $high])?),
        },)*)*];

        /// Apart from the table, so that the page need not download it.
        pub(crate) fn help(field: &Field) -> &'static str {
            match field.name {
                $($($name => $help.trim_ascii(),)*)*
                _ => "",
            }
        }

        $(
            $(#[$about])*
            #[derive(Clone, Copy, Debug, Default, PartialEq)]
            pub(crate) struct $set {
                $(#[doc = $help] pub $member: Option<<$reader as Reader>::Value>,)*
            }

            impl $set {
                /// Adds an error for each value at fault, so that a form can mark them all at once.
                pub fn read(entries: &Entries, errors: &mut Vec<InputError>) -> Self {
                    Self { $($member: read_value(entries, $name, &$reader $(($limit))?, errors),)* }
                }
            }
        )*
    };
    (@optional) => { None };
    (@optional $value:expr) => { Some($value) };
}

fields! {
    /// What to ask of one layer: one of the two.
    GoalValues {
        /// The bucket at its widest, lid and handle included, in mm (the default), cm, m, in or ft
        diameter "diameter" Goal: Length(AboveZero);
        /// The buckets in one layer
        count "count" Goal: Buckets(MOST_BUCKETS);
    }

    /// The surface to fill.
    DeckValues {
        /// A preset (eur, gma, cp3, ...) or two sides, such as 120x80cm or 48x40in
        pallet "pallet" Deck: PalletOrSides, default "eur";
        /// The least space between buckets
        gap "gap" Deck: Length(Zero), default "0";
        /// The least space to the pallet's edge; negative allows overhang
        margin "margin" Deck: Length(Any), default "0";
    }

    /// What only a template or a projection shows.
    FloorValues {
        /// The bucket at its foot; a template then also has the circle that a loader can see
        base_diameter "base-diameter" Floor: Length(AboveZero);
    }

    /// What is said about stacking and shipping. The load plan fills in the figures of the presets.
    Load {
        /// The height of one bucket
        height "height" Goods: Length(AboveZero);
        /// The weight of one filled bucket, in kg (the default) or lb
        weight "weight" Goods: Weight(AboveZero);
        /// The most buckets in one column
        max_layers "max-layers" Bearing: Buckets(MOST_BUCKETS);
        /// The most weight that one bucket may bear
        top_load "top-load" Bearing: Weight(Zero), usual 0.2 to 5000.0;
        /// The highest stack allowed, with its pallet
        max_height "max-height" Limit: Length(AboveZero), usual 400.0 to 6000.0;
        /// The heaviest goods allowed on one pallet [default: the preset's safe load]
        max_weight "max-weight" Limit: Weight(AboveZero), usual 20.0 to 5000.0;
        /// The buckets ordered
        quantity "quantity" Goods: Buckets(MOST_ORDERED);
        /// trailer, 20ft, 40ft, 40ft-hc or 53ft
        vehicle "vehicle" Transport: VehicleName;
        /// Let one pallet stand on another in the vehicle, if max-layers or top-load allows it
        stack_pallets "stack-pallets" Transport: Switch;
        /// The empty pallet's height; 0 is a slip sheet [default: the preset's]
        pallet_height "pallet-height" PalletFigure: Length(Zero), usual 80.0 to 300.0;
        /// The empty pallet's weight [default: the preset's]
        pallet_weight "pallet-weight" PalletFigure: Weight(Zero);
        /// The length of the vehicle's floor [default: the preset's]
        vehicle_length "vehicle-length" VehicleFigure: Length(AboveZero), usual 1700.0 to 30_000.0;
        /// The width of the vehicle's floor [default: the preset's]
        vehicle_width "vehicle-width" VehicleFigure: Length(AboveZero), usual 800.0 to 4000.0;
        /// The height of the vehicle's door [default: the preset's]
        vehicle_height "vehicle-height" VehicleFigure: Length(AboveZero), usual 800.0 to 5000.0;
        /// What the vehicle may carry, pallets included [default: the preset's]
        vehicle_payload "vehicle-payload" VehicleFigure: Weight(AboveZero), usual 200.0 to 100_000.0;
        /// The pallets on the vehicle's floor [default: as listed, or worked out]
        vehicle_places "vehicle-places" VehicleFigure: Pallets(100_000);
        /// The width of the vehicle's floor that is left free for handling [default: 40 mm]
        vehicle_clearance "vehicle-clearance" VehicleFigure: Length(Zero);
    }

    /// What only an order of several products takes.
    OrderValues {
        /// Give each product its own pallets
        keep_apart "keep-apart" Order: Switch;
    }
}

#[derive(Debug, Serialize)]
pub(crate) struct Field {
    pub name: &'static str,
    pub kind: Kind,
    pub group: Group,
    /// Read in place of a value that is not given.
    pub default: Option<&'static str>,
    /// Outside this range, a bare number may have been meant in another unit.
    #[serde(skip)]
    pub usual: Option<[f64; 2]>,
}

/// Where a value belongs in a form, and which commands take it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Group {
    Goal,
    Deck,
    Floor,
    /// Of one product.
    Goods,
    /// What one product can bear.
    Bearing,
    Limit,
    Transport,
    PalletFigure,
    VehicleFigure,
    Order,
}

impl Group {
    pub fn is_of_load(self) -> bool {
        !matches!(self, Self::Goal | Self::Deck | Self::Floor | Self::Order)
    }

    /// Whether a blank value is one that was not given.
    fn may_be_blank(self) -> bool {
        matches!(self, Self::Bearing | Self::Limit | Self::VehicleFigure)
    }
}

impl Field {
    pub fn named(name: &str) -> Option<&'static Self> {
        FIELDS.iter().find(|field| field.name == name)
    }
}

fn read_value<R: Reader>(
    entries: &Entries,
    name: &str,
    reader: &R,
    errors: &mut Vec<InputError>,
) -> Option<R::Value> {
    let field = Field::named(name)?;
    let given = entries.get(name).filter(|it| !(field.group.may_be_blank() && it.text.trim().is_empty()));
    let (text, reading) = match given {
        Some(entry) => (entry.text.as_str(), entry.reading),
        None => (field.default?, Default::default()),
    };
    reader.read(text, reading).map_err(|message| errors.push(InputError::new(name, message))).ok()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::{Unit, Wording};

    #[test]
    fn every_field_has_a_label_and_a_help_text() {
        for field in FIELDS {
            let key = format!("field.{}", field.name);
            assert_ne!(Wording::english(Unit::Millimetre).plain(&key), key);
            assert!(!help(field).is_empty());
        }
    }
}
