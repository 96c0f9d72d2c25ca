//! The customer's page: products, pallets and vehicles, and then as many pictures as the page has room for.

use super::pages::{Pages, TEXT_SIZE, Table};
use super::printer::{OrderPrinter, span};
use crate::documents::print::choices::PrintChoices;
use crate::documents::print::flow::Flow;
use crate::documents::print::font::CSS_FAMILY;
use crate::documents::print::page::Page;
use crate::draw::{Palette, Scene, label, placed};
use crate::plan::OrderPlan;
use crate::text::{Rounding, Wording};

const SECTION_GAP: f64 = 4.0;
const CAPTION_HEIGHT: f64 = 6.0;
/// Of a pallet's picture, in mm.
const PICTURE_HEIGHTS: [f64; 2] = [24.0, 85.0];
const VEHICLE_HEIGHT: f64 = 32.0;
const MOST_IN_A_ROW: usize = 6;

const POSTER_PIXELS_PER_MM: f64 = 5.0;
/// A browser's canvas cannot be much higher.
const MOST_POSTER_PAGES: usize = 5;

/// The customer's page as one picture, in pixels. Further pages follow below it.
pub(crate) fn order_poster(plan: &OrderPlan, wording: &Wording) -> Scene {
    let mut flow = Flow::new(0.0);
    let printer = OrderPrinter { plan, choices: &PrintChoices::default(), wording };
    for Page { scene, .. } in printer.for_customer().into_iter().take(MOST_POSTER_PAGES) {
        flow.width = scene.size[0] * POSTER_PIXELS_PER_MM;
        flow.append(Flow::of_scene(scene, POSTER_PIXELS_PER_MM));
    }
    Scene { size: [flow.width, flow.height], shapes: flow.shapes }
}

impl OrderPrinter<'_> {
    /// One page, unless the tables alone need more.
    pub fn for_customer(&self) -> Vec<Page> {
        let (plan, mut pages) = (self.plan, Pages::new(self.choices.paper));
        pages.add(self.letterhead(pages.room[0]));
        let ordered = self.product_table(plan.order().lines.iter().map(|line| line.quantity).enumerate());
        for table in [ordered, self.pallet_table(), self.vehicle_table()] {
            if !table.rows.is_empty() {
                pages.skip(SECTION_GAP);
                pages.table(&table);
            }
        }
        pages.skip(SECTION_GAP / 2.0);
        let notes =
            self.said(plan.sentences().into_iter().chain(plan.warnings(None)).chain(plan.fleet_sentences()));
        pages.paragraph(&notes.join(" "), 0.85 * TEXT_SIZE, false);
        self.pictures(&mut pages);
        let palette = Palette { font: CSS_FAMILY.into(), ..Palette::default() };
        pages
            .finish(&self.footer())
            .into_iter()
            .map(|page| Page { palette: palette.clone(), ..page })
            .collect()
    }

    fn letterhead(&self, width: f64) -> Flow {
        let code = self.choices.code(["print.scan"; 2], TEXT_SIZE, self.wording);
        // A long link makes a large code, which would push the figures down the page.
        let code = if code.width < width / 4.5 { code } else { Flow::new(0.0) };
        let mut text = Flow::new(width - code.width - 6.0);
        text.paragraph(&self.title(), 4.4);
        text.heading(&self.choices.reference, 4.4);
        text.skip(2.0);
        text.heading(&self.wording.say(&self.plan.headline()), 7.0);
        let pallet = self.plan.order().terms.pallet;
        let sides = self.size(&pallet.sides, Rounding::AsGiven);
        let name = pallet.preset.map_or(sides.clone(), |preset| format!("{}, {sides}", preset.name));
        text.paragraph(&format!("{}: {name}", self.wording.plain("field.pallet")), TEXT_SIZE);
        let mut block = Flow::new(width);
        block.side_by_side(text, code);
        block
    }

    fn pallet_table(&self) -> Table {
        let mut first = 1;
        let rows = self.plan.pallets().iter().map(|pallet| {
            let numbers = span(first, pallet.copies);
            first += pallet.copies;
            let (sides, clearances) = (pallet.layout.deck().sides, pallet.layout.clearances());
            let [length, width] = [0, 1].map(|axis| sides[axis] - 2.0 * clearances[axis].min(0.0));
            let size = self.size(&[length, width, pallet.height].map(|it| it - 1e-5), Rounding::Up);
            (None, vec![numbers, self.contents(pallet), size, self.wording.weight(pallet.gross_weight)])
        });
        let rows = rows.collect();
        Table {
            headings: self.headings(&["print.pallets", "print.holds", "print.outerSize", "print.each"]),
            rows,
            wrapping: 1,
        }
    }

    fn vehicle_table(&self) -> Table {
        let preset = self.plan.order().terms.load.vehicle;
        let name = preset
            .map(|preset| self.wording.plain(&format!("load.vehicle.{}", preset.id)))
            .unwrap_or_default();
        let mut first = 1;
        let rows = self.plan.fleet().into_iter().flat_map(|fleet| &fleet.vehicles).map(|vehicle| {
            let numbers = span(first, vehicle.copies);
            first += vehicle.copies;
            (
                None,
                vec![
                    numbers,
                    name.clone(),
                    self.count(vehicle.places.len() as u64),
                    self.wording.weight(vehicle.weight),
                ],
            )
        });
        let rows = rows.collect();
        let mut headings = self.headings(&["print.vehicles", "print.pallets", "print.each"]);
        headings.insert(1, String::new());
        Table { headings, rows, wrapping: 1 }
    }

    /// The pallets come first. The tables have every figure, so a picture that would cost a page is left out.
    fn pictures(&self, pages: &mut Pages) {
        let (width, kinds) = (pages.room[0], self.plan.pallets().len());
        let [lowest, highest] = PICTURE_HEIGHTS.map(|height| height + CAPTION_HEIGHT);
        pages.skip(SECTION_GAP);
        let vehicle_kinds = self.plan.fleet().map_or(0, |fleet| fleet.vehicles.len());
        let each_vehicle = VEHICLE_HEIGHT + CAPTION_HEIGHT;
        let wanted = kinds.div_ceil(MOST_IN_A_ROW).min(2) as f64 * 1.4 * lowest;
        let vehicles = (((pages.height_left() - wanted) / each_vehicle) as usize).min(vehicle_kinds).min(2);
        let room = pages.height_left() - vehicles as f64 * each_vehicle;

        // The number in a row that makes the pictures largest.
        let height_with = |across: usize| {
            (room / kinds.div_ceil(across) as f64).min(1.4 * width / across as f64).min(highest)
        };
        let across = (1..=MOST_IN_A_ROW.min(kinds))
            .max_by(|one, other| height_with(*one).total_cmp(&height_with(*other)));
        let across =
            across.filter(|across| height_with(*across) >= lowest).unwrap_or(MOST_IN_A_ROW.min(kinds));
        let cell = [width / across as f64, height_with(across).max(lowest)];
        for row in Vec::from_iter(0..kinds).chunks(across).take((room / cell[1] + 1e-9) as usize) {
            let mut block = Flow { height: cell[1], ..Flow::new(width) };
            for (place, kind) in row.iter().enumerate() {
                let mut shapes = self.pallet_in_3d(*kind, [cell[0], cell[1] - CAPTION_HEIGHT]).shapes;
                let caption = self.wording.say(&self.plan.pallet_title(*kind));
                let size = (1.8 * cell[0] / caption.chars().count() as f64).min(0.9 * TEXT_SIZE);
                shapes.push(label([cell[0] / 2.0, cell[1] - 0.65 * CAPTION_HEIGHT], caption, size));
                block.shapes.extend(placed(shapes, [place as f64 * cell[0], 0.0], 1.0));
            }
            pages.add(block);
        }
        for kind in 0..vehicles {
            let Some(mut picture) = self.vehicle_picture(kind, 0, [width, VEHICLE_HEIGHT]) else { continue };
            let caption = self.wording.say(&self.plan.vehicle_title(kind));
            picture.drawing(
                vec![label([width / 2.0, 0.35 * CAPTION_HEIGHT], caption, 0.9 * TEXT_SIZE)],
                CAPTION_HEIGHT,
            );
            pages.add(picture);
        }
    }
}
