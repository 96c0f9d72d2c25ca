//! The plan as other programs get it. Every name here is a promise: add, but never change or remove.

use super::checked::OrderPlan;
use super::parts::{Offer, PalletLoad, VehicleLoad};
use crate::model::{Doubt, DoubtRecord, OrderLine};
use serde::{Serialize, Serializer};

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
pub(crate) struct OrderRecord {
    version: u8,
    #[serde(rename = "final")]
    is_final: bool,
    pallet_mm: [f64; 2],
    gap_mm: f64,
    margin_mm: f64,
    lines: Vec<OrderLineRecord>,
    pallet_count: u64,
    pallet_lower_bound: u64,
    /// Whether no plan has fewer pallets.
    proven: bool,
    pallets_unmixed: u64,
    mixed_pallet_count: u64,
    gross_weight_kg: Option<f64>,
    pallets: Vec<PalletRecord>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    vehicle_count: Option<u64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    vehicle_lower_bound: Option<u64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    vehicle_floor_mm: Option<[f64; 2]>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    vehicles: Option<Vec<VehicleRecord>>,
    offers: Vec<Offer>,
    warnings: Vec<WarningRecord>,
    /// The names of the values that would let the plan check one more limit, or do more.
    missing: Vec<&'static str>,
    /// Those of the terms and of every line.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    doubts: Vec<OrderDoubtRecord>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
struct OrderLineRecord {
    name: String,
    diameter_mm: f64,
    base_diameter_mm: Option<f64>,
    height_mm: f64,
    weight_kg: f64,
    quantity: u64,
    max_layers: Option<u64>,
    top_load_kg: Option<f64>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    doubts: Vec<DoubtRecord>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
struct OrderDoubtRecord {
    field: &'static str,
    suggestion: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    line: Option<usize>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
struct PalletRecord {
    copies: u64,
    height_mm: Option<f64>,
    gross_weight_kg: Option<f64>,
    goods_weight_kg: f64,
    /// The least room between a bucket and the edge. Negative is overhang.
    clearance_mm: f64,
    #[cfg_attr(feature = "web", tsify(type = "('height' | 'weight' | 'max-layers' | 'top-load')[]"))]
    limited_by: Vec<&'static str>,
    columns: Vec<ColumnRecord>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
struct ColumnRecord {
    centre_mm: [f64; 2],
    /// From the bottom up.
    lines: Vec<usize>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
struct VehicleRecord {
    copies: u64,
    weight_kg: f64,
    centre_of_gravity_mm: Option<[f64; 2]>,
    places: Vec<PlaceRecord>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify), tsify(missing_as_null))]
struct PlaceRecord {
    pallet: usize,
    corner_mm: Option<[f64; 2]>,
    turned: bool,
    level: u8,
}

#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
struct WarningRecord {
    #[cfg_attr(feature = "web", tsify(type = "'tall-column'"))]
    kind: &'static str,
    pallet: usize,
    line: usize,
}

fn tidy(figure: f64) -> f64 {
    (figure * 1e6).round() / 1e6 + 0.0
}

impl OrderPlan {
    pub(crate) fn record(&self) -> OrderRecord {
        let (order, fleet, deck) = (self.order(), self.fleet(), self.order().terms.deck());
        let warnings = self.pallets().iter().enumerate().flat_map(|(pallet, load)| {
            self.tall_lines(load).into_iter().map(move |line| WarningRecord {
                kind: "tall-column",
                pallet,
                line,
            })
        });
        let doubt = |(line, doubt): (_, &Doubt)| {
            let DoubtRecord { field, suggestion } = doubt.record();
            OrderDoubtRecord { field, suggestion, line }
        };
        OrderRecord {
            version: 1,
            is_final: self.is_final,
            pallet_mm: deck.sides,
            gap_mm: deck.gap,
            margin_mm: deck.margin,
            lines: order.lines.iter().map(line_record).collect(),
            pallet_count: self.pallet_count(),
            pallet_lower_bound: self.pallet_lower_bound(),
            proven: self.is_proven(),
            pallets_unmixed: self.pallets_unmixed(),
            mixed_pallet_count: self.mixed_count(),
            gross_weight_kg: self.facts.terms.pallet_weight.map(|_| tidy(self.gross_weight())),
            pallets: self.pallets().iter().map(|pallet| self.pallet_record(pallet)).collect(),
            vehicle_count: self.vehicle_count(),
            vehicle_lower_bound: self.facts.vehicle_lower_bound,
            vehicle_floor_mm: fleet.and_then(|fleet| fleet.floor),
            vehicles: fleet.map(|fleet| fleet.vehicles.iter().map(vehicle_record).collect()),
            offers: self.offers.clone(),
            warnings: warnings.collect(),
            missing: self.facts.missing.clone(),
            doubts: order.all_doubts().map(doubt).collect(),
        }
    }

    fn pallet_record(&self, pallet: &PalletLoad) -> PalletRecord {
        let mut limited_by: Vec<_> = pallet.limits.iter().map(|limit| limit.name()).collect();
        limited_by.sort_unstable();
        limited_by.dedup();
        let columns = pallet.layout.centres().iter().zip(&pallet.columns);
        PalletRecord {
            copies: pallet.copies,
            height_mm: self.pallet_height().map(|_| tidy(pallet.height)),
            gross_weight_kg: self.facts.terms.pallet_weight.map(|_| tidy(pallet.gross_weight)),
            goods_weight_kg: tidy(pallet.goods_weight),
            clearance_mm: tidy(pallet.layout.clearance()),
            limited_by,
            columns: columns
                .map(|(&centre_mm, lines)| ColumnRecord { centre_mm, lines: lines.clone() })
                .collect(),
        }
    }
}

fn line_record(line: &OrderLine) -> OrderLineRecord {
    OrderLineRecord {
        name: line.name.clone(),
        diameter_mm: line.diameter,
        base_diameter_mm: line.base_diameter,
        height_mm: line.height,
        weight_kg: line.weight,
        quantity: line.quantity,
        max_layers: line.max_layers,
        top_load_kg: line.top_load,
        doubts: line.doubts.iter().map(Doubt::record).collect(),
    }
}

fn vehicle_record(vehicle: &VehicleLoad) -> VehicleRecord {
    let places = vehicle.places.iter().map(|place| PlaceRecord {
        pallet: place.pallet,
        corner_mm: vehicle.centre_of_gravity.and(Some(place.corner)),
        turned: place.is_turned,
        level: place.level,
    });
    VehicleRecord {
        copies: vehicle.copies,
        weight_kg: tidy(vehicle.weight),
        centre_of_gravity_mm: vehicle.centre_of_gravity.map(|centre| centre.map(tidy)),
        places: places.collect(),
    }
}

impl Serialize for OrderPlan {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.record().serialize(serializer)
    }
}
