//! A vehicle's floor from above, with its pallets numbered.

use super::{Ink, Scene, Shape, Style, Tone, rectangle};
use crate::model::Point;
use crate::plan::{OrderPlan, Place, VehicleLoad};

/// The cab marks the front. Its length is a share of the floor's width.
const CAB: f64 = 0.42;
const BORDER: f64 = 3.0;
/// Of the triangle that stands beside the floor, at the centre of gravity.
const MARK_HEIGHT: f64 = 9.0;
const SMALLEST_NUMBER: f64 = 6.0;

pub(crate) struct LoadedVehicle<'a> {
    plan: &'a OrderPlan,
    load: &'a VehicleLoad,
    floor: [f64; 2],
    /// For each place, the pallet's number in the whole order.
    pub numbers: Vec<u64>,
}

/// Pallets are numbered kind by kind, and taken in that order. `copy` counts the equal vehicles of a kind from 0.
pub(crate) fn pallet_numbers(plan: &OrderPlan, kind: usize, copy: u64) -> Vec<u64> {
    let vehicles = plan.fleet().map_or(&[][..], |fleet| &fleet.vehicles);
    let mut taken = vec![0];
    taken.extend(plan.pallets().iter().scan(0, |sum, pallet| {
        *sum += pallet.copies;
        Some(*sum)
    }));
    for (place, vehicle) in vehicles.iter().enumerate().take(kind + 1) {
        let before = if place == kind { copy } else { vehicle.copies };
        vehicle.places.iter().for_each(|it| taken[it.pallet] += before);
    }
    let number = |place: &Place| {
        taken[place.pallet] += 1;
        taken[place.pallet]
    };
    vehicles.get(kind).map(|vehicle| vehicle.places.iter().map(number).collect()).unwrap_or_default()
}

impl<'a> LoadedVehicle<'a> {
    /// `None` if the floor's size is not known.
    pub fn of(plan: &'a OrderPlan, kind: usize, copy: u64) -> Option<Self> {
        let fleet = plan.fleet()?;
        let (load, floor) = (fleet.vehicles.get(kind)?, fleet.floor?);
        Some(Self { plan, load, floor, numbers: pallet_numbers(plan, kind, copy) })
    }

    /// Of the picture, with the cab: its length over its width.
    pub fn proportion(&self) -> f64 {
        self.floor[0] / self.floor[1] + CAB
    }

    /// The front is at the left, or at the top of an upright picture.
    pub fn draw(&self, size: [f64; 2]) -> Scene {
        let [length, width] = self.floor;
        let (cab, is_upright) = (CAB * width, size[1] > size[0]);
        let room = [size[0].max(size[1]), size[0].min(size[1])].map(|side| (side - 2.0 * BORDER).max(1.0));
        let scale = (room[0] / (length + cab)).min((room[1] - MARK_HEIGHT).max(1.0) / width);
        let place = |[x, y]: Point| {
            let [back, right] =
                [(x - (length - cab) / 2.0) * scale, (y - width / 2.0) * scale + MARK_HEIGHT / 2.0];
            let way = if is_upright { [right, back] } else { [back, -right] };
            [size[0] / 2.0 + way[0], size[1] / 2.0 + way[1]]
        };
        let outline = Style::filled(Ink::Paper).outlined(Ink::Text, 1.5);
        let nose = [(-0.1, 0.03), (-0.8, 0.03), (-1.0, 0.16), (-1.0, 0.84), (-0.8, 0.97), (-0.1, 0.97)];
        let screen = [(-0.6, 0.12), (-0.78, 0.2), (-0.78, 0.8), (-0.6, 0.88)];
        let part = |corners: &[(f64, f64)], style| Shape::Polygon {
            points: corners.iter().map(|(x, y)| place([x * cab, y * width])).collect(),
            style,
        };
        let mut shapes = vec![
            part(&nose, outline),
            part(&screen, Style::filled(Ink::Text)),
            rectangle(place([0.0; 2]), place(self.floor), outline),
        ];
        for (index, pallet) in self.load.places.iter().enumerate().filter(|(_, place)| place.level == 0) {
            shapes.extend(self.pallet(index, pallet, &place));
        }
        shapes.extend(self.load.centre_of_gravity.map(|[x, _]| {
            let [height, spread] = [MARK_HEIGHT, 0.7 * MARK_HEIGHT].map(|pixels| pixels / scale);
            let points = [[x, 0.0], [x - spread, -height], [x + spread, -height]];
            Shape::Polygon { points: points.map(place).to_vec(), style: Style::filled(Ink::Danger) }
        }));
        Scene { size, shapes }
    }

    /// In the colour of its product, or plain if it is mixed. The number of a pallet on top stands above its own.
    fn pallet(&self, index: usize, pallet: &Place, place: &impl Fn(Point) -> Point) -> Vec<Shape> {
        let load = &self.plan.pallets()[pallet.pallet];
        let [long, short] = load.layout.deck().sides;
        let [along, across] = if pallet.is_turned { [short, long] } else { [long, short] };
        let [from, to] = [pallet.corner, [pallet.corner[0] + along, pallet.corner[1] + across]].map(place);
        let (low, high) =
            ([0, 1].map(|it| from[it].min(to[it]) + 0.8), [0, 1].map(|it| from[it].max(to[it]) - 0.8));
        let (style, ink) = match load.columns[0][0] {
            _ if load.is_mixed() => (Style::filled(Ink::Pallet).outlined(Ink::PalletEdge, 1.0), Ink::Text),
            line => (
                Style::filled(Ink::Product(line, Tone::Lid)).outlined(Ink::Product(line, Tone::Edge), 1.0),
                Ink::OnProduct,
            ),
        };
        let on_top = self.load.places.iter().position(|other| other.spot == pallet.spot && other.level > 0);
        let numbers: Vec<String> =
            on_top.into_iter().chain([index]).map(|it| self.numbers[it].to_string()).collect();
        let line_height = (high[1] - low[1]) / numbers.len() as f64;
        let digits = self.plan.pallet_count().max(10).ilog10() + 1;
        let size = (1.5 * (high[0] - low[0]) / f64::from(digits)).min(0.8 * line_height).min(20.0).floor();
        let labels =
            numbers.into_iter().enumerate().filter(|_| size >= SMALLEST_NUMBER).map(|(row, text)| {
                let at = [(low[0] + high[0]) / 2.0, low[1] + (row as f64 + 0.5) * line_height];
                Shape::Label { at, text, size, ink, is_turned: false }
            });
        [rectangle(low, high, style)].into_iter().chain(labels).collect()
    }
}
