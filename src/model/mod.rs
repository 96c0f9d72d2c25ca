//! Checked input and checked results.

<<<<<<< HEAD
mod address;
=======
mod bucket_list;
>>>>>>> fee7ffb (Answer a layer of mixed sizes, from Rust and as pailfit mix)
mod deck;
mod doubt;
mod entry;
mod error;
mod fields;
mod goal;
mod kind;
mod layout;
mod length;
mod mix_question;
mod near_pairs;
mod order;
mod pallet;
mod question;
pub(crate) mod vector;
mod vehicle;
mod weight;

pub(crate) use address::names_needing_unit;
pub(crate) use deck::{Deck, FIT_SLACK_MM};
pub(crate) use doubt::{Doubt, DoubtRecord};
pub(crate) use entry::{Entries, Entry, Reading};
pub use error::InputError;
pub(crate) use fields::{FIELDS, Field, Group, Load, MOST_BUCKETS, MOST_ORDERED, help};
pub(crate) use goal::Goal;
pub(crate) use kind::{Kind, Reader, Switch, read_count};
pub(crate) use layout::{Layout, PlacedBucket, TOLERANCE_MM};
pub(crate) use length::{Least, SHORTEST_MM, read_length, read_measure};
pub use mix_question::MixQuestion;
pub(crate) use near_pairs::for_each_near_pair;
pub(crate) use order::OrderLine;
pub use order::{Order, OrderError};
pub(crate) use pallet::{PRESETS, Pallet, Preset};
pub use question::Question;
pub(crate) use vector::{Point, bounding_box};
pub(crate) use vehicle::{HANDLING_CLEARANCE_MM, VEHICLES, VehiclePreset, listed_places};
pub(crate) use weight::read_weight;
