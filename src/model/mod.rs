//! Checked input and checked results. Imports nothing else from the crate.

mod deck;
mod entry;
mod error;
mod layout;
mod length;
mod load;
mod message;
mod near_pairs;
mod number;
mod pallet;
mod question;
mod vehicle;
mod weight;

pub(crate) use deck::{Deck, FIT_SLACK_MM};
pub(crate) use entry::{Entries, Entry, Reading};
pub use error::InputError;
pub(crate) use layout::{Layout, Point, TOLERANCE_MM, bounding_box};
pub(crate) use length::{Least, Rounding, SHORTEST_MM, Unit, read_length, read_measure};
pub(crate) use load::{LOAD_NAMES, Load};
pub(crate) use message::{Message, Value};
pub(crate) use near_pairs::for_each_near_pair;
pub(crate) use number::{Notation, read_number};
pub(crate) use pallet::{PRESETS, Pallet};
pub use question::Question;
pub(crate) use question::{Goal, MOST_BUCKETS, read_count};
pub(crate) use vehicle::{VEHICLES, VehiclePreset};
pub(crate) use weight::{WeightUnit, read_weight};
