//! Confirms that a plan holds exactly the order and breaks no limit.
//!
//! It reads the limits from the order itself, and shares no code with the planner, so that a planner's bug can
//! cost a pallet but never spill ink. Each `Layout` has passed its own check for overlap and overhang.

use super::parts::{Fleet, PalletLoad, Place, VehicleLoad};
use crate::model::{HANDLING_CLEARANCE_MM, Order, OrderLine, listed_places};

/// In mm or kg, and as a share for large figures: what rounding may add.
const TOLERANCE: f64 = 1e-5;
const SHARE: f64 = 2e-9;

type Checked = Result<(), &'static str>;

fn require(holds: bool, fault: &'static str) -> Checked {
    if holds { Ok(()) } else { Err(fault) }
}

/// A limit that is not given holds. A NaN fails.
fn is_within(figure: f64, limit: Option<f64>) -> bool {
    limit.is_none_or(|limit| figure <= limit + TOLERANCE + SHARE * limit.abs())
}

fn is_equal(one: f64, other: f64) -> bool {
    is_within(one, Some(other)) && is_within(other, Some(one))
}

struct Rules<'a> {
    order: &'a Order,
    pallets: &'a [PalletLoad],
    door: Option<f64>,
    payload: Option<f64>,
    floor: Option<[f64; 2]>,
}

pub(in crate::plan) fn check(order: &Order, pallets: &[PalletLoad], fleet: Option<&Fleet>) -> Checked {
    let (load, preset) = (&order.terms.load, order.terms.load.vehicle);
    let length = load.vehicle_length.or(preset.map(|preset| preset.floor[0]));
    let rules = Rules {
        order,
        pallets,
        door: load.vehicle_height.or(preset.map(|preset| preset.height)),
        payload: load.vehicle_payload.or(preset.map(|preset| preset.payload)),
        floor: length.zip(load.vehicle_width.or(preset.map(|preset| preset.floor[1]))).map(<[f64; 2]>::from),
    };
    let mut loaded = vec![0_u128; order.lines.len()];
    for pallet in pallets {
        for line in pallet.columns.iter().flatten() {
            *loaded.get_mut(*line).ok_or("a bucket is of no line")? += u128::from(pallet.copies);
        }
        rules.pallet(pallet)?;
    }
    let ordered = order.lines.iter().map(|line| u128::from(line.quantity));
    require(ordered.eq(loaded), "the quantities are not those ordered")?;
    let has_vehicle = rules.floor.is_some() || load.vehicle_places.is_some();
    require(fleet.is_some() == has_vehicle, "the vehicles are not those asked for")?;
    let Some(fleet) = fleet else { return Ok(()) };
    require(fleet.floor == rules.floor, "the floor is not the vehicle's")?;
    let mut carried = vec![0_u128; pallets.len()];
    for vehicle in &fleet.vehicles {
        for place in &vehicle.places {
            *carried.get_mut(place.pallet).ok_or("a place holds no known pallet")? +=
                u128::from(vehicle.copies);
        }
        rules.vehicle(vehicle)?;
    }
    require(
        pallets.iter().map(|it| u128::from(it.copies)).eq(carried),
        "the vehicles do not hold each pallet once",
    )
}

impl Rules<'_> {
    fn buckets(&self, column: &[usize]) -> Vec<&OrderLine> {
        column.iter().map(|line| &self.order.lines[*line]).collect()
    }

    fn pallet(&self, pallet: &PalletLoad) -> Checked {
        let (terms, layout) = (&self.order.terms, &pallet.layout);
        let (load, preset) = (&terms.load, terms.pallet.preset);
        require(pallet.copies > 0 && layout.count() > 0, "a pallet is empty")?;
        require(
            layout.deck() == terms.deck() && layout.count() == pallet.columns.len(),
            "a layout is not this pallet's",
        )?;
        let (mut top, mut goods) = (0.0_f64, 0.0);
        for (place, column) in layout.buckets().zip(&pallet.columns) {
            let buckets = self.buckets(column);
            let lowest = buckets.first().ok_or("a column is empty")?;
            let base = buckets.iter().find_map(|bucket| bucket.base_diameter);
            let is_alike = |it: &&OrderLine| {
                (it.diameter, it.height, it.base_diameter.or(base)) == (place.diameter, lowest.height, base)
            };
            require(buckets.iter().all(is_alike), "a bucket stands on another size, or in another's place")?;
            require(
                buckets.is_sorted_by(|below, above| below.weight >= above.weight),
                "a heavier bucket is above",
            )?;
            bears(&buckets, None)?;
            top = top.max(lowest.height * buckets.len() as f64);
            goods += buckets.iter().map(|bucket| bucket.weight).sum::<f64>();
        }
        let first = pallet.columns[0][0];
        let is_one_product = pallet.columns.iter().flatten().all(|line| *line == first);
        require(is_one_product || !self.order.keeps_apart, "products share a pallet")?;

        let own_height = load.pallet_height.or(terms.pallet.height);
        let own_weight = load.pallet_weight.or(preset.and_then(|preset| preset.own_kilograms));
        let has_height_limit = load.max_height.or(self.door).is_some();
        require(own_height.is_some() || !has_height_limit, "the pallet's height is unknown")?;
        require(own_weight.is_some() || self.payload.is_none(), "the pallet's weight is unknown")?;
        let (height, gross) = (top + own_height.unwrap_or(0.0), goods + own_weight.unwrap_or(0.0));
        let stated = [(pallet.height, height), (pallet.goods_weight, goods), (pallet.gross_weight, gross)];
        require(
            stated.into_iter().all(|(stated, figure)| is_equal(stated, figure)),
            "a pallet's figures are wrong",
        )?;
        require(is_within(height, load.max_height) && is_within(height, self.door), "a pallet is too high")?;
        let safe_load = load.max_weight.or(preset.and_then(|preset| preset.safe_load_kilograms));
        require(is_within(goods, safe_load) && is_within(gross, self.payload), "a pallet is too heavy")
    }

    fn vehicle(&self, vehicle: &VehicleLoad) -> Checked {
        let load = &self.order.terms.load;
        let weight: f64 = vehicle.places.iter().map(|place| self.pallets[place.pallet].gross_weight).sum();
        require(vehicle.copies > 0 && !vehicle.places.is_empty(), "a vehicle is empty")?;
        require(is_equal(vehicle.weight, weight), "a vehicle's weight is wrong")?;
        require(is_within(weight, self.payload), "a vehicle is too heavy")?;
        let mut taken: Vec<_> = vehicle.places.iter().map(|place| (place.spot, place.level)).collect();
        taken.sort_unstable();
        require(taken.is_sorted_by(|one, other| one < other), "two pallets have one place")?;
        let on_floor: Vec<&Place> = vehicle.places.iter().filter(|place| place.level == 0).collect();
        for upper in vehicle.places.iter().filter(|place| place.level > 0) {
            let is_under = |it: &&&Place| {
                (it.spot, it.corner, it.is_turned) == (upper.spot, upper.corner, upper.is_turned)
            };
            let lower = on_floor
                .iter()
                .find(is_under)
                .filter(|_| upper.level == 1)
                .ok_or("a pallet stands on nothing")?;
            require(load.stack_pallets == Some(true), "pallets are stacked without leave")?;
            self.stack(&self.pallets[lower.pallet], &self.pallets[upper.pallet])?;
        }
        let listed = self.floor.and_then(|floor| listed_places(floor, self.order.terms.pallet.sides));
        let most = load.vehicle_places.map(|places| places as u64).or(listed);
        require(most.is_none_or(|most| on_floor.len() as u64 <= most), "a vehicle has too few places")?;
        self.floor.map_or(Ok(()), |floor| self.floor_plan(vehicle, floor))
    }

    fn floor_plan(&self, vehicle: &VehicleLoad, [length, width]: [f64; 2]) -> Checked {
        let load = &self.order.terms.load;
        let outlines: Vec<_> = vehicle.places.iter().map(|place| (place.spot, self.outline(place))).collect();
        let clearance = load.vehicle_clearance.unwrap_or(HANDLING_CLEARANCE_MM);
        let inset = if load.vehicle_places.is_some() { 0.0 } else { clearance / 2.0 };
        for (index, (spot, [along, across])) in outlines.iter().enumerate() {
            let ends = [(0.0, along[0]), (along[1], length), (inset, across[0]), (across[1], width - inset)];
            require(
                ends.into_iter().all(|(low, high)| is_within(low, Some(high))),
                "a pallet passes a wall",
            )?;
            let is_apart = |one: &[f64; 2], other: &[f64; 2]| {
                is_within(one[1].min(other[1]), Some(one[0].max(other[0])))
            };
            let is_clear = |(other, [x, y]): &(usize, [[f64; 2]; 2])| {
                other == spot || is_apart(along, x) || is_apart(across, y)
            };
            require(outlines[..index].iter().all(is_clear), "two pallets overlap")?;
        }
        Ok(())
    }

    /// From where to where a pallet reaches along and across the floor, whichever way round it is set down.
    fn outline(&self, place: &Place) -> [[f64; 2]; 2] {
        let layout = &self.pallets[place.pallet].layout;
        [0, 1].map(|floor_axis| {
            let axis = if place.is_turned { 1 - floor_axis } else { floor_axis };
            let (side, beyond) = (layout.deck().sides[axis], (-layout.clearances()[axis]).max(0.0));
            [place.corner[floor_axis] - beyond, place.corner[floor_axis] + side + beyond]
        })
    }

    fn stack(&self, lower: &PalletLoad, upper: &PalletLoad) -> Checked {
        require(
            self.door.is_some() && is_within(lower.height + upper.height, self.door),
            "a stack is too high",
        )?;
        let outer = |column: &Vec<usize>| {
            (self.order.lines[column[0]].diameter, self.order.lines[column[0]].height, column.len())
        };
        let first = outer(&lower.columns[0]);
        require(
            lower.columns.iter().all(|column| outer(column) == first),
            "a top that bears a pallet is not level",
        )?;
        let deck = lower.layout.deck();
        let in_line =
            deck.sides.map(|side| ((side - 2.0 * deck.margin + deck.gap) / (first.0 + deck.gap)).floor());
        let columns = lower.columns.len() as f64;
        require(columns >= in_line[0] * in_line[1], "a top that bears a pallet is not full")?;
        let layers = upper.columns.iter().map(Vec::len).max().unwrap_or(0);
        let share =
            Share { layers, goods: upper.goods_weight / columns, gross: upper.gross_weight / columns };
        lower.columns.iter().try_for_each(|column| bears(&self.buckets(column), Some(share)))
    }
}

/// What one column takes of a pallet that stands on it.
#[derive(Clone, Copy, Default)]
struct Share {
    layers: usize,
    goods: f64,
    gross: f64,
}

fn bears(column: &[&OrderLine], pallet_above: Option<Share>) -> Checked {
    let (share, mut above) = (pallet_above.unwrap_or_default(), 0.0);
    for bucket in column.iter().rev() {
        let layers = (column.len() + share.layers) as u64;
        require(bucket.max_layers.is_none_or(|most| layers <= most), "a column has too many layers")?;
        require(is_within(above + share.gross, bucket.top_load), "a bucket bears too much")?;
        if pallet_above.is_some() && bucket.top_load.is_none() {
            let most = bucket.max_layers.ok_or("a bucket with no known limit bears a pallet")?;
            require(
                is_within(above + share.goods, Some((most - 1) as f64 * bucket.weight)),
                "a bucket bears too much",
            )?;
        }
        above += bucket.weight;
    }
    Ok(())
}
