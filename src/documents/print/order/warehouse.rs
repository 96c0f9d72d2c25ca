//! The warehouse's sheets: one for each kind of pallet, and one for each vehicle.

use super::pages::{Pages, TEXT_SIZE, Table};
use super::printer::{OrderPrinter, in_runs};
use crate::documents::print::flow::Flow;
use crate::documents::print::laying::Laying;
use crate::documents::print::page::Page;
use crate::documents::print::sheet::layers_headline;
use crate::draw::{LoadedPallet, column_contents, pallet_numbers};
use crate::plan::VehicleLoad;
use crate::text::Message;
use std::collections::BTreeMap;

/// Past this many vehicles, equal ones share a sheet.
const MOST_SINGLE_VEHICLES: u64 = 30;
/// The least and the most that the picture from above gets, in mm.
const DRAWING_HEIGHTS: [f64; 2] = [62.0, 135.0];
const SOLID_SIZE: [f64; 2] = [44.0, 40.0];

impl OrderPrinter<'_> {
    pub fn for_warehouse(&self) -> Vec<Page> {
        let mut pages = Pages::new(self.choices.paper);
        (0..self.plan.pallets().len()).for_each(|kind| self.pallet_sheet(kind, &mut pages));
        let are_single = self.plan.vehicle_count().is_some_and(|count| count <= MOST_SINGLE_VEHICLES);
        let mut first = 1;
        for (kind, vehicle) in self.plan.fleet().iter().flat_map(|fleet| &fleet.vehicles).enumerate() {
            if are_single {
                for copy in 0..vehicle.copies {
                    let title = Message::new("order.vehicleTitle").count("count", 1).count("last", 0);
                    self.vehicle_sheet(
                        vehicle,
                        [kind, copy as usize],
                        title.count("first", (first + copy) as usize),
                        &mut pages,
                    );
                }
            } else {
                self.vehicle_sheet(vehicle, [kind, 0], self.plan.vehicle_title(kind), &mut pages);
            }
            first += vehicle.copies;
        }
        pages.finish(&self.footer())
    }

    fn pallet_sheet(&self, kind: usize, pages: &mut Pages) {
        let laying = Laying::new(&self.plan.pallets()[kind].layout, self.wording);
        let header = self.pallet_header(kind, pages.room[0]);
        // What follows the picture is set on trial first, so that the picture can take the rest of the page.
        let mut trial = Pages::new(self.choices.paper);
        self.directions(kind, &laying, &mut trial);
        let height =
            (trial.room_on_first_page() - header.height).clamp(DRAWING_HEIGHTS[0], DRAWING_HEIGHTS[1]);
        let room = [pages.room[0], height.min(laying.natural_height(pages.room[0]))];

        pages.start_page();
        pages.add(header);
        pages.add(laying.drawing(room, |picture| LoadedPallet::of(self.plan, kind).draw_numbered(picture)));
        self.directions(kind, &laying, pages);
    }

    fn pallet_header(&self, kind: usize, width: f64) -> Flow {
        let columns = &self.plan.pallets()[kind].columns;
        let headline = match columns[0].len() {
            layers if columns.iter().all(|column| column.len() == layers) => {
                layers_headline(layers, columns.len())
            }
            _ => Message::new("floor.buckets").count("count", columns.iter().map(Vec::len).sum()),
        };
        let mut text = Flow::new(width - SOLID_SIZE[0] - 2.0);
        text.heading(&self.wording.say(&self.plan.pallet_title(kind)), 5.5);
        text.heading(&self.wording.say(&headline), 13.0);
        text.paragraph(&self.said(self.plan.pallet_sentences(kind)).join(" "), 3.8);
        let mut block = Flow::new(width);
        block.side_by_side(text, self.pallet_in_3d(kind, SOLID_SIZE));
        block
    }

    fn directions(&self, kind: usize, laying: &Laying, pages: &mut Pages) {
        pages.skip(2.0);
        pages.table(&self.product_table(self.plan.pallets()[kind].amounts()));
        pages.skip(2.0);
        self.bullets(pages, &self.wording.plain("print.columns"), &self.column_lines(kind));
        let [steps, (securing, mut measures)] = laying.sections();
        measures.extend(self.said(self.plan.warnings(Some(kind))));
        for (heading, items) in [steps, (securing, measures)] {
            self.bullets(pages, &heading, &items);
        }
        pages.add(laying.table(pages.room, 1.1 * TEXT_SIZE));
    }

    /// Equal columns are named together.
    fn column_lines(&self, kind: usize) -> Vec<String> {
        let mut groups: Vec<(&Vec<usize>, Vec<u64>)> = Vec::new();
        for (number, column) in (1..).zip(&self.plan.pallets()[kind].columns) {
            match groups.iter_mut().find(|(known, _)| *known == column) {
                Some((_, numbers)) => numbers.push(number),
                None => groups.push((column, vec![number])),
            }
        }
        let line = |(column, numbers): (&Vec<usize>, Vec<u64>)| {
            Message::new("print.column")
                .text("numbers", &in_runs(&numbers))
                .text("contents", &column_contents(column))
        };
        self.said(groups.into_iter().map(line))
    }

    fn vehicle_sheet(
        &self,
        vehicle: &VehicleLoad,
        [kind, copy]: [usize; 2],
        title: Message,
        pages: &mut Pages,
    ) {
        pages.start_page();
        pages.paragraph(&self.wording.say(&title), 13.0, true);
        pages.paragraph(&self.said(self.plan.vehicle_sentences(kind)).join(" "), 3.8, false);
        pages.skip(4.0);
        let mut notes = Vec::new();
        if let Some(picture) = self.vehicle_picture(kind, copy as u64, [pages.room[0], 80.0]) {
            pages.add(picture);
            notes.push(Message::new("print.loadFromFront"));
        }
        notes.extend(
            vehicle.places.iter().any(|place| place.level > 0).then(|| Message::new("print.upperNumber")),
        );
        let is_shared = vehicle.copies > 1 && self.plan.vehicle_count() > Some(MOST_SINGLE_VEHICLES);
        notes.extend(is_shared.then(|| Message::new("print.sameForOthers")));
        notes.push(Message::new("order.axles"));
        pages.skip(2.0);
        pages.paragraph(&self.said(notes).join(" "), TEXT_SIZE, false);
        pages.skip(4.0);

        let numbers = pallet_numbers(self.plan, kind, copy as u64);
        let rows = self.plan.pallets().iter().enumerate().filter_map(|(kind, pallet)| {
            let own = vehicle.places.iter().zip(&numbers).filter(|(place, _)| place.pallet == kind);
            let own: Vec<u64> = own.map(|(_, number)| *number).collect();
            let cells = vec![in_runs(&own), self.contents(pallet), self.wording.weight(pallet.gross_weight)];
            (!own.is_empty()).then_some((None, cells))
        });
        let headings = self.headings(&["print.pallets", "print.holds", "print.each"]);
        pages.table(&Table { headings, rows: rows.collect(), wrapping: 1 });

        // What the letters stand for, and how many of each to count on loading.
        let mut amounts = BTreeMap::new();
        for (line, count) in
            vehicle.places.iter().flat_map(|place| self.plan.pallets()[place.pallet].amounts())
        {
            *amounts.entry(line).or_default() += count;
        }
        pages.skip(6.0);
        pages.table(&self.product_table(amounts));
    }
}
