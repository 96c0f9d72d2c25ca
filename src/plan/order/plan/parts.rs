//! What a plan is made of. Lengths are in mm, and weights in kg.

use crate::model::{Layout, Point};
use crate::plan::limit::StackLimit;
use serde::Serialize;

/// Equal pallets.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct PalletLoad {
    pub copies: u64,
    pub layout: Layout,
    /// For each bucket of the layout, the lines of its column from the bottom up.
    pub columns: Vec<Vec<usize>>,
    /// With the pallet, if its own height is known.
    pub height: f64,
    pub goods_weight: f64,
    /// With the pallet, if its own weight is known.
    pub gross_weight: f64,
    /// Those that bind.
    pub limits: Vec<StackLimit>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Fleet {
    /// `None` if only the number of places was given. Corners then mean nothing.
    pub floor: Option<[f64; 2]>,
    pub vehicles: Vec<VehicleLoad>,
}

/// Equal vehicles. On the floor, x runs from the front wall and y from the left one.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct VehicleLoad {
    pub copies: u64,
    pub weight: f64,
    /// Of the load.
    pub centre_of_gravity: Option<Point>,
    /// In the order of loading.
    pub places: Vec<Place>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Place {
    /// An index into the plan's pallets.
    pub pallet: usize,
    /// Counts the floor places from the front. A pallet on another has the same one.
    pub spot: usize,
    /// Of the pallet itself, without any overhang.
    pub corner: Point,
    /// Whether its long side lies across the floor.
    pub is_turned: bool,
    /// 1 on top of another.
    pub level: u8,
}

/// Another quantity for one line, which has been planned and does what its kind says.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub(crate) struct Offer {
    pub kind: OfferKind,
    pub line: usize,
    /// In buckets: above 0 for more.
    pub change: i64,
    /// With the change.
    pub quantity: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub(crate) enum OfferKind {
    SavesVehicle,
    SavesPallet,
    /// On no more pallets and vehicles.
    TravelsFree,
}

impl PalletLoad {
    /// The lines on it in their order, each with its buckets.
    pub fn amounts(&self) -> Vec<(usize, u64)> {
        let mut lines = self.columns.concat();
        lines.sort_unstable();
        lines.chunk_by(|one, other| one == other).map(|run| (run[0], run.len() as u64)).collect()
    }

    /// Whether it holds more than one product.
    pub fn is_mixed(&self) -> bool {
        self.columns.iter().flatten().any(|line| *line != self.columns[0][0])
    }
}
