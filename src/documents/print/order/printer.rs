//! What the customer's page and the warehouse's sheets share.

use super::pages::{Pages, TEXT_SIZE, Table};
use crate::documents::print::choices::PrintChoices;
use crate::documents::print::flow::Flow;
use crate::documents::print::laying::PIXELS_MM;
use crate::draw::{LoadedPallet, LoadedVehicle, ViewAngle, product_mark};
use crate::plan::{OrderPlan, PalletLoad};
use crate::text::{Message, Rounding, Wording};

pub(super) const PIXEL_MM: f64 = PIXELS_MM[1];

pub(crate) struct OrderPrinter<'a> {
    pub plan: &'a OrderPlan,
    pub choices: &'a PrintChoices,
    pub wording: &'a Wording,
}

impl OrderPrinter<'_> {
    pub fn title(&self) -> String {
        self.wording.plain("print.plan")
    }

    pub(super) fn footer(&self) -> String {
        if self.choices.reference.is_empty() { self.title() } else { self.choices.reference.clone() }
    }

    pub(super) fn said(&self, messages: impl IntoIterator<Item = Message>) -> Vec<String> {
        messages.into_iter().map(|message| self.wording.say(&message)).collect()
    }

    pub(super) fn count(&self, count: u64) -> String {
        self.wording.number(count as f64, None)
    }

    /// Such as `326 × 322 mm`. The order's own figures are repeated, and worked-out ones rounded up.
    pub(super) fn size(&self, lengths: &[f64], rounding: Rounding) -> String {
        let unit = self.wording.unit;
        let figures = lengths.iter().map(|length| self.wording.number(unit.shown(*length, rounding), None));
        format!("{}\u{a0}{}", figures.collect::<Vec<_>>().join("\u{a0}×\u{a0}"), unit.symbol())
    }

    /// Such as `32 A + 8 C`.
    pub(super) fn contents(&self, pallet: &PalletLoad) -> String {
        let amount = |(line, amount)| format!("{}\u{a0}{}", self.count(amount), product_mark(line));
        pallet.amounts().into_iter().map(amount).collect::<Vec<_>>().join(" + ")
    }

    pub(super) fn headings(&self, keys: &[&str]) -> Vec<String> {
        keys.iter().map(|key| self.wording.plain(key)).collect()
    }

    /// Lines of the order, each with a number of buckets.
    pub(super) fn product_table(&self, amounts: impl IntoIterator<Item = (usize, u64)>) -> Table {
        let row = |(place, amount): (usize, u64)| {
            let line = &self.plan.order().lines[place];
            let name = line.name.replace(char::is_control, " ");
            let size = self.size(&[line.diameter, line.height], Rounding::AsGiven);
            (Some(place), vec![name, size, self.wording.weight(line.weight), self.count(amount)])
        };
        let headings = self.headings(&["print.product", "print.bucketSize", "print.each", "print.buckets"]);
        Table { headings, rows: amounts.into_iter().map(row).collect(), wrapping: 0 }
    }

    pub(super) fn bullets(&self, pages: &mut Pages, heading: &str, items: &[String]) {
        let mut block = Flow::new(pages.room[0]);
        block.section(heading, items, TEXT_SIZE);
        if block.height < pages.room[1] / 3.0 {
            return pages.add(block);
        }
        pages.paragraph(heading, 1.1 * TEXT_SIZE, true);
        items.iter().for_each(|item| pages.paragraph(&format!("• {item}"), TEXT_SIZE, false));
        pages.skip(0.7 * TEXT_SIZE);
    }

    pub(super) fn pallet_in_3d(&self, kind: usize, size: [f64; 2]) -> Flow {
        let pixels = size.map(|side| side / PIXEL_MM);
        Flow::of_scene(LoadedPallet::of(self.plan, kind).draw_in_3d(pixels, ViewAngle::default()), PIXEL_MM)
    }

    /// Lying, and as large as `room` allows.
    pub(super) fn vehicle_picture(&self, kind: usize, copy: u64, room: [f64; 2]) -> Option<Flow> {
        let vehicle = LoadedVehicle::of(self.plan, kind, copy)?;
        let height = (room[0] / vehicle.proportion() + 2.0).min(room[1]).min(room[0]);
        Some(Flow::of_scene(vehicle.draw([room[0], height].map(|side| side / PIXEL_MM)), PIXEL_MM))
    }
}

/// Ascending numbers as `1–3, 7`.
pub(super) fn in_runs(numbers: &[u64]) -> String {
    let run = |run: &[u64]| span(run[0], run.len() as u64);
    numbers.chunk_by(|before, after| before + 1 == *after).map(run).collect::<Vec<_>>().join(", ")
}

pub(super) fn span(first: u64, count: u64) -> String {
    if count == 1 { first.to_string() } else { format!("{first}–{}", first + count - 1) }
}
