//! What can be said about a layout by looking at it.

mod contacts;
mod hull;
mod symmetry;
mod tight;
mod wedges;
mod wrap;

use crate::model::{Layout, bounding_box};
pub(crate) use contacts::Contacts;
use serde::Serialize;
pub(crate) use symmetry::Symmetry;
pub(crate) use tight::{VARIATION_MM, is_tight};
pub(crate) use wedges::{Wedge, wedges};
pub(crate) use wrap::{MOST_WRAPPED, SteadySearch, WrapCheck, WrapResult, WrapRun, WrapVerdict};

/// The figures that the paper gives with each picture.
#[derive(Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
pub(crate) struct Inspection {
    pub radius: f64,
    /// The least distance between centres, over the longer side of their bounding box.
    pub distance: Option<f64>,
    /// The share of the pallet that the buckets cover.
    pub density: f64,
    pub contacts: usize,
    pub loose: usize,
    pub symmetry: Symmetry,
}

impl Inspection {
    pub fn of(layout: &Layout) -> Self {
        let (contacts, radius, sides) = (Contacts::of(layout), layout.diameter() / 2.0, layout.deck().sides);
        let (low, high) = bounding_box(layout.centres());
        Self {
            radius,
            distance: contacts.least_distance.map(|least| least / (high[0] - low[0]).max(high[1] - low[1])),
            density: layout.count() as f64 * std::f64::consts::PI * radius * radius / (sides[0] * sides[1]),
            contacts: contacts.segments.len(),
            loose: contacts.is_loose.iter().filter(|is_loose| **is_loose).count(),
            symmetry: Symmetry::of(layout, &contacts.is_loose),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::{Deck, Point};

    fn inspect(sides: [f64; 2], diameter: f64, centres: &[Point]) -> Inspection {
        Inspection::of(
            &Layout::checked(Deck { sides, gap: 0.0, margin: 0.0 }, diameter, centres.to_vec()).unwrap(),
        )
    }

    #[test]
    fn the_crate_grid_has_seventeen_contacts_and_two_mirrors() {
        let grid: Vec<Point> = (0..6)
            .map(|index| [200.0 + 400.0 * f64::from(index % 3), 200.0 + 400.0 * f64::from(index / 3)])
            .collect();
        let found = inspect([1200.0, 800.0], 400.0, &grid);
        assert_eq!((found.contacts, found.loose, found.symmetry), (17, 0, Symmetry::TwoMirrors));
        assert_eq!(found.distance, Some(0.5));
        assert!((found.density - std::f64::consts::FRAC_PI_4).abs() < 1e-12);
    }

    #[test]
    fn a_bucket_with_room_around_it_is_loose_and_does_not_spoil_the_symmetry() {
        let found = inspect([700.0, 500.0], 100.0, &[[50.0, 50.0], [650.0, 450.0], [352.0, 249.0]]);
        assert_eq!((found.contacts, found.loose, found.symmetry), (4, 3, Symmetry::HalfTurn));
        // Seven in a square: six hold each other, and the one in the corner is free.
        let side = 2.0 + 1.0 / (4.0 - 12.0_f64.sqrt()) - 1.0;
        let far = side - 0.5;
        let seven = [
            [0.5, 0.5],
            [1.5, 0.5],
            [0.5, 1.5],
            [1.5, 1.5],
            [far, 1.0],
            [1.0, far],
            [far - 0.02, far - 0.01],
        ];
        let found = inspect([side; 2], 1.0, &seven);
        assert_eq!((found.contacts, found.loose, found.symmetry), (14, 1, Symmetry::Mirror));
    }
}
