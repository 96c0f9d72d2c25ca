//! Which role a heading claims for its column, and what speaks against it.

use super::senses::{Heading, measures};
use crate::lists::role::Role;
use crate::lists::vocabulary::{Sense::*, Senses};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::lists) struct Claim {
    pub role: Role,
    /// Of two columns for one role, the higher is the better: gross before net, with the lid before without.
    pub rank: u8,
    pub concern: Option<Concern>,
}

/// Why a column is not taken without a word. The last three come from its values, not its heading.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::lists) enum Concern {
    UnknownWord,
    /// "Width" or "Top": probably the role, but the heading does not say so.
    Vague,
    /// Without the bucket's own weight, or without its lid.
    Net,
    /// Only the unit fits.
    Unnamed,
    Tare,
    /// An order in kilograms, cartons or pallets.
    NotPieces,
    /// An inner, opening or fill size.
    NotOuter,
    /// The weight of a carton or of a whole line.
    OfSeveral,
    MayBeOfSeveral,
    TooLight,
    /// Its rows name another unit than pieces.
    RowsNotPieces,
}

impl Concern {
    /// Whether the command line takes the column all the same, with a doubt.
    pub fn is_mild(self) -> bool {
        matches!(self, Self::UnknownWord | Self::Vague | Self::Net | Self::MayBeOfSeveral)
    }

    /// Whether there is no answer until it is settled. For the rest, the answer does without the column.
    pub fn is_danger(self) -> bool {
        matches!(self, Self::NotOuter | Self::OfSeveral | Self::TooLight | Self::RowsNotPieces)
    }
}

/// A role's rank and concern, or `None` if the heading is about something else.
type Standing = Option<(u8, Option<Concern>)>;

impl Heading {
    /// `is_numeric` settles words such as "Nombre", a name in Spanish and a count in French.
    pub fn claim(&self, is_numeric: bool) -> Option<Claim> {
        let [in_length, in_weight] =
            [true, false].map(|kind| self.units.iter().any(|it| it.is_length() == kind));
        let is_order = self.has(Quantity | Order) && !self.has(Each | Weight);
        let (role, standing) = match () {
            _ if self.has(Answer) => return None,
            _ if self.has(Name) && !is_numeric && !self.has(Diameter | Height | Weight) => {
                (Role::Name, self.as_name())
            }
            _ if self.has(Bearing) => (Role::TopLoad, self.unless(Pallet | Other, 1)),
            _ if self.has(Diameter) && !self.has(Weight) && (!self.has(Height) || self.has(Top)) => (
                if self.has(Base) && !self.has(Top) { Role::BaseDiameter } else { Role::Diameter },
                self.as_diameter(),
            ),
            _ if self.has(Height) && !self.has(Weight) => (Role::Height, self.as_height()),
            // "Masse (mm)" are sizes.
            _ if self.has(Weight) && in_length && !in_weight => return None,
            _ if self.has(Weight) || in_weight && !is_order => (Role::Weight, self.as_weight()),
            _ if self.has(Layers) && self.has(Max) && self.units.is_empty() => {
                (Role::MaxLayers, self.unless(Each | Other, 1))
            }
            _ if self.has(Quantity)
                || self.has(Order) && !self.has(Code | Name) && self.unknown.is_none() =>
            {
                (Role::Quantity, self.as_quantity(in_length, in_weight))
            }
            _ if !in_length && self.has(Name | Code | Product) => (Role::Name, self.as_name()),
            _ => self.as_some_size(in_length).filter(|_| is_numeric)?,
        };
        let (rank, concern) = standing?;
        let concern = match (concern, &self.unknown) {
            _ if role == Role::Name => None,
            (Some(concern), _) if !concern.is_mild() => Some(concern),
            // A letter is too little to go by beside an unknown word: "H value".
            (_, Some(word)) if self.has(Letter) && !word.starts_with(char::is_numeric) => {
                Some(Concern::Unnamed)
            }
            (None, Some(_)) => Some(Concern::UnknownWord),
            (None, None) if self.is_guess => Some(Concern::Vague),
            _ => concern,
        };
        Some(Claim { role, rank: if self.is_guess { 0 } else { rank }, concern })
    }

    fn unless(&self, others: Senses, rank: u8) -> Standing {
        (!self.has(others)).then_some((rank, None))
    }

    /// "Lid height", but not "height with lid".
    fn is_of(&self, accessories: impl Into<Senses>) -> bool {
        self.has(accessories) && !self.has(With | Without | Outer)
    }

    fn as_name(&self) -> Standing {
        let rank = match () {
            _ if self.has(Name) && (self.word_count == 1 || self.has(Product)) => 5,
            _ if self.has(Name) => 3,
            _ if self.has(Code) => 1,
            _ if self.word_count == 1 => 4,
            _ => 2,
        };
        Some((rank, None))
    }

    fn as_diameter(&self) -> Standing {
        Some(match () {
            _ if self.has(Pallet | Pack | Other) || self.is_of(Handle) => return None,
            _ if self.has(Inner | Part | Contents | Min) => {
                (!self.has(Base)).then_some((0, Some(Concern::NotOuter)))?
            }
            _ if self.has(Without) => (1, Some(Concern::Net)),
            _ => (if self.has(Letter) { 1 } else { 2 }, None),
        })
    }

    fn as_height(&self) -> Standing {
        Some(match () {
            _ if self.has(Diameter | Pallet | Pack | Layers | Other) || self.is_of(Lid | Handle) => {
                return None;
            }
            _ if self.has(Inner | Part | Net | Min | Base) => (0, Some(Concern::NotOuter)),
            _ if self.has(Without) => (1, Some(Concern::Net)),
            _ if self.has(With | Outer | Total | Gross) => (3, None),
            // It may be the limit for the whole stack.
            _ if self.has(Max) => (1, Some(Concern::Vague)),
            _ => (2, None),
        })
    }

    fn as_weight(&self) -> Standing {
        let is_named = self.has(Weight);
        let is_of_several = self.has(Pack) || self.has(Total | Order) && !self.has(Each | Per);
        Some(match () {
            _ if self.has(Pallet | Layers | Stock | Other) || self.is_of(Lid | Handle) => return None,
            _ if self.has(Empty) && !self.has(With | Without) => (0, Some(Concern::Tare)),
            _ if !is_named && (is_of_several || self.unknown.is_some() || self.has(Max | Min | Litre)) => {
                (0, Some(Concern::Unnamed))
            }
            _ if is_of_several => (0, Some(Concern::OfSeveral)),
            _ if self.has(Gross | With) => (5 + u8::from(self.has(Each | Per)), None),
            _ if self.has(Net | Without)
                || !is_named && self.has(Size | Capacity | Bucket | Holder) && !self.has(Per) =>
            {
                (1 + u8::from(self.has(Each | Per)), Some(Concern::Net))
            }
            _ if self.has(Max | Min | Litre | Capacity | Code | Diameter | Height)
                || self.has(Holder) && !self.has(Bucket) =>
            {
                (2, Some(Concern::Vague))
            }
            _ if self.has(Each | Per) => (4, None),
            _ => (if is_named { 3 } else { 2 }, None),
        })
    }

    fn as_quantity(&self, in_length: bool, in_weight: bool) -> Standing {
        let is_packed = self.has(Pallet | Pack) || self.has(Holder) && !(self.has(Bucket) && self.has(Order));
        let is_in_thousands = matches!(self.unknown.as_deref(), Some("1000" | "000"));
        let is_rate = self.has(Per) && !self.has(Order);
        Some(match () {
            _ if in_length
                || self.has(Stock | Min | Max | Other | Layers | Contents | Capacity | Inner | Outer) =>
            {
                return None;
            }
            _ if is_packed && self.has(Each) || is_rate && (is_packed || self.unknown.is_none()) => {
                return None;
            }
            _ if is_packed || is_rate || in_weight || is_in_thousands || self.has(Litre | OddUnit) => {
                (0, Some(Concern::NotPieces))
            }
            // It may be the order's number.
            _ if !self.has(Quantity) => (1, Some(Concern::Vague)),
            _ => (2 + u8::from(self.has(Order)), None),
        })
    }

    /// "Gross" or "With lid" alone may say more about the column beside it, or be a price.
    fn as_qualifier(&self) -> Option<(Role, Standing)> {
        let role = match () {
            _ if self.has(Gross) => Role::Weight,
            _ if self.has(With) || self.has(Outer) && self.has(Total) => Role::Height,
            _ if self.has(Outer | Lid | Max) => Role::Diameter,
            _ => return None,
        };
        Some((role, Some((1, Some(Concern::Unnamed)))))
    }

    /// A heading with no word for the diameter or the height.
    fn as_some_size(&self, in_length: bool) -> Option<(Role, Standing)> {
        let (vague, unnamed) = (Some((0, Some(Concern::Vague))), Some((0, Some(Concern::Unnamed))));
        let is_else = self.is_of(Handle)
            || self.has(Pallet | Pack | Other | Inner | Part | Contents | Min | Layers | Capacity);
        Some(match () {
            _ if is_else => return None,
            _ if self.has(Width) && !self.has(Base) => (Role::Diameter, vague),
            _ if self.has(Length) || self.unknown.is_some() => (Role::Height, unnamed.filter(|_| in_length)),
            _ if self.has(measures()) => return None,
            _ if self.has(Base) && !self.has(Top) => {
                (Role::BaseDiameter, (self.word_count == 1 || in_length).then_some((1, None)))
            }
            _ if self.has(Top) => (Role::Diameter, vague),
            _ if !in_length => return self.as_qualifier(),
            _ if self.has(Total | With) => (Role::Height, vague),
            _ if self.has(Outer | Size | Lid) => (Role::Diameter, vague),
            _ => return None,
        })
    }
}
