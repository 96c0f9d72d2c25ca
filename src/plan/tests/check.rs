//! The check refuses a plan that breaks any one rule.

use super::read;
use crate::model::{Layout, Order, Point};
use crate::plan::order::{Fleet, PalletLoad, Place, VehicleLoad, check};

struct Case {
    order: Order,
    pallets: Vec<PalletLoad>,
    fleet: Option<Fleet>,
}

impl Case {
    /// Two pallets of pails, one on the other, and a mixed one behind them. Every limit is exactly met.
    fn valid() -> Self {
        let terms = "max-height=744&max-weight=240&vehicle=trailer&stack-pallets=yes\
                     &vehicle-height=1488&vehicle-payload=590";
        let lines = ["400 300 20 25 max-layers=4", "400 300 10 1 top-load=0", "300 250 5 1"];
        let order = read(terms, &lines).unwrap();
        let grid = (0..6)
            .map(|it| ([200.0 + 400.0 * f64::from(it / 2), 200.0 + 400.0 * f64::from(it % 2)], vec![0, 0]));
        let pallets = vec![
            pallet(&order, 2, grid.collect()),
            pallet(&order, 1, vec![([200.0, 200.0], vec![0, 1]), ([700.0, 200.0], vec![2])]),
        ];
        let place = |pallet, level| Place {
            pallet,
            spot: pallet,
            corner: [1200.0 * pallet as f64, 20.0],
            is_turned: false,
            level,
        };
        let places = vec![place(0, 0), place(0, 1), place(1, 0)];
        let vehicles = vec![VehicleLoad { copies: 1, weight: 590.0, centre_of_gravity: None, places }];
        Self { order, pallets, fleet: Some(Fleet { floor: Some([13600.0, 2480.0]), vehicles }) }
    }

    fn vehicle(&mut self) -> &mut VehicleLoad {
        &mut self.fleet.as_mut().unwrap().vehicles[0]
    }

    /// Changes the columns of the pallets that are stacked, and everything that follows from that.
    fn restack(&mut self, change: fn(&mut Vec<(Point, Vec<usize>)>)) {
        let old = self.pallets[0].clone();
        let mut columns = old.layout.centres().iter().copied().zip(old.columns).collect();
        change(&mut columns);
        self.pallets[0] = pallet(&self.order, 2, columns);
        self.order.lines[0].quantity = 1 + 2 * self.pallets[0].amounts()[0].1;
        self.vehicle().weight += 2.0 * (self.pallets[0].gross_weight - old.gross_weight);
    }

    fn verdict(&self) -> Result<(), &'static str> {
        check(&self.order, &self.pallets, self.fleet.as_ref())
    }
}

fn pallet(order: &Order, copies: u64, columns: Vec<(Point, Vec<usize>)>) -> PalletLoad {
    let (centres, columns): (Vec<_>, Vec<_>) = columns.into_iter().unzip();
    let diameters = columns.iter().map(|column| order.lines[column[0]].diameter).collect();
    let goods_weight = columns.iter().flatten().map(|line| order.lines[*line].weight).sum();
    let layout = Layout::checked_mixed(order.terms.deck(), diameters, centres).unwrap();
    let (height, gross_weight) = (744.0, goods_weight + 25.0);
    PalletLoad { copies, layout, columns, height, goods_weight, gross_weight, limits: Vec::new() }
}

type Breach = (&'static str, fn(&mut Case));

fn assert_refused(breaches: &[Breach]) {
    assert_eq!(Case::valid().verdict(), Ok(()));
    for (fault, spoil) in breaches {
        let mut case = Case::valid();
        spoil(&mut case);
        assert_eq!(case.verdict(), Err(*fault));
    }
}

#[test]
fn refuses_other_goods_than_those_ordered() {
    assert_refused(&[
        ("the quantities are not those ordered", |it| it.order.lines[2].quantity += 1),
        ("the quantities are not those ordered", |it| it.order.lines[0].quantity -= 1),
        ("the quantities are not those ordered", |it| it.order.lines.push(it.order.lines[2].clone())),
        ("a bucket is of no line", |it| it.pallets[1].columns[1][0] = 3),
        ("products share a pallet", |it| it.order.keeps_apart = true),
    ]);
}

#[test]
fn refuses_a_column_that_would_not_stand() {
    let other_size = "a bucket stands on another size, or in another's place";
    assert_refused(&[
        (other_size, |it| it.pallets[1].columns[0][1] = 2),
        (other_size, |it| it.order.lines[1].height = 299.0),
        (other_size, |it| it.order.lines[2].diameter = 301.0),
        (other_size, |it| {
            (it.order.lines[0].base_diameter, it.order.lines[1].base_diameter) = (Some(350.0), Some(300.0));
        }),
        ("a heavier bucket is above", |it| it.pallets[1].columns[0].reverse()),
        ("a column is empty", |it| it.pallets[1].columns[1].clear()),
        ("a column has too many layers", |it| it.order.lines[1].max_layers = Some(1)),
        ("a bucket bears too much", |it| it.order.lines[0].top_load = Some(19.9)),
    ]);
}

#[test]
fn refuses_a_pallet_that_breaks_a_limit() {
    assert_refused(&[
        ("a pallet is empty", |it| it.pallets[1].copies = 0),
        ("a layout is not this pallet's", |it| it.order.terms.pallet.sides[0] = 1190.0),
        ("a layout is not this pallet's", |it| it.pallets[1].columns.push(vec![2])),
        ("a pallet's figures are wrong", |it| it.pallets[1].height -= 1.0),
        ("a pallet's figures are wrong", |it| it.pallets[1].gross_weight = f64::NAN),
        ("a pallet is too high", |it| it.order.terms.load.max_height = Some(743.9)),
        ("a pallet is too high", |it| it.order.terms.load.vehicle_height = Some(743.9)),
        ("a pallet is too heavy", |it| it.order.terms.load.max_weight = Some(239.9)),
        ("the pallet's height is unknown", |it| it.order.terms.pallet.height = None),
        ("the pallet's weight is unknown", |it| it.order.terms.pallet.preset = None),
    ]);
}

#[test]
fn refuses_a_vehicle_that_breaks_a_limit() {
    assert_refused(&[
        ("the vehicles are not those asked for", |it| it.fleet = None),
        ("the floor is not the vehicle's", |it| it.order.terms.load.vehicle_length = Some(7200.0)),
        ("the vehicles do not hold each pallet once", |it| it.vehicle().copies = 2),
        ("a place holds no known pallet", |it| it.vehicle().places[2].pallet = 2),
        ("a vehicle is empty", |it| it.vehicle().places.clear()),
        ("a vehicle's weight is wrong", |it| it.vehicle().weight = 589.0),
        ("a vehicle is too heavy", |it| it.order.terms.load.vehicle_payload = Some(589.9)),
        ("a vehicle has too few places", |it| it.order.terms.load.vehicle_places = Some(1)),
        ("two pallets have one place", |it| it.vehicle().places[1].level = 0),
        ("two pallets overlap", |it| it.vehicle().places[2].corner[0] = 1199.9),
        ("a pallet passes a wall", |it| it.vehicle().places[2].corner[0] = 12400.1),
        ("a pallet passes a wall", |it| it.order.terms.load.vehicle_clearance = Some(41.0)),
        ("a pallet passes a wall", |it| {
            it.vehicle().places[2] =
                Place { corner: [1200.0, 1300.0], is_turned: true, ..it.vehicle().places[2] };
        }),
    ]);
}

#[test]
fn refuses_a_pallet_on_one_that_cannot_bear_it() {
    assert_refused(&[
        ("pallets are stacked without leave", |it| it.order.terms.load.stack_pallets = None),
        ("a pallet stands on nothing", |it| it.vehicle().places[1].corner[0] = 1.0),
        ("a pallet stands on nothing", |it| it.vehicle().places[1].level = 2),
        ("a stack is too high", |it| it.order.terms.load.vehicle_height = Some(1487.9)),
        ("a top that bears a pallet is not level", |it| it.restack(|columns| columns[5].1.truncate(1))),
        ("a top that bears a pallet is not full", |it| it.restack(|columns| columns.truncate(5))),
        ("a column has too many layers", |it| it.order.lines[0].max_layers = Some(3)),
        ("a bucket bears too much", |it| it.order.lines[0].top_load = Some(64.0)),
        ("a bucket with no known limit bears a pallet", |it| it.order.lines[0].max_layers = None),
    ]);
}
