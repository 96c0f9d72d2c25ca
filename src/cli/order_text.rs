//! An order's plan in words: first what a quote needs, and then what the warehouse does.

use crate::plan::{OrderPlan, VehicleLoad};
use crate::text::{Message, Unit};

pub(super) fn say(message: &Message) -> String {
    message.english(Unit::Millimetre)
}

fn indented(message: &Message) -> String {
    format!("  {}", say(message))
}

pub(super) fn order_lines(plan: &OrderPlan) -> Vec<String> {
    let parts = [summary(plan), remarks(plan), offers(plan), pallets(plan), vehicles(plan)];
    parts.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(&String::new())
}

fn summary(plan: &OrderPlan) -> Vec<String> {
    [plan.headline()].iter().chain(&plan.sentences()).map(say).collect()
}

fn remarks(plan: &OrderPlan) -> Vec<String> {
    let warnings = plan.warnings(None).into_iter().map(|warning| format!("Warning: {}", say(&warning)));
    let requests = plan.requests().into_iter().map(|(name, request)| format!("--{name}: {}", say(&request)));
    warnings.chain(requests).collect()
}

fn offers(plan: &OrderPlan) -> Vec<String> {
    let title = plan.offers.first().map(|_| "You can offer any one of these:".to_owned());
    title.into_iter().chain(plan.offers.iter().map(|offer| indented(&plan.offer_sentence(offer)))).collect()
}

fn titled(title: &Message, copies: u64, figures: &Message) -> String {
    format!("{}{}: {}", say(title), if copies > 1 { ", each" } else { "" }, say(figures))
}

fn pallets(plan: &OrderPlan) -> Vec<String> {
    let mut lines = Vec::new();
    for (kind, pallet) in plan.pallets().iter().enumerate() {
        lines.push(titled(&plan.pallet_title(kind), pallet.copies, &plan.pallet_sentences(kind)[0]));
        lines.extend(plan.pallet_contents(kind).iter().map(indented));
    }
    let [length, width] = plan.order().terms.pallet.sides.map(|side| (side * 1e3).round() / 1e3);
    let heights = if plan.pallet_height().is_some() { "include" } else { "leave out" };
    lines.push(format!("Heights {heights} the {length} × {width} mm pallet."));
    lines.extend(plan.binding_sentences().iter().map(say));
    lines
}

fn vehicles(plan: &OrderPlan) -> Vec<String> {
    let mut lines = Vec::new();
    for (kind, vehicle) in plan.fleet().iter().flat_map(|fleet| &fleet.vehicles).enumerate() {
        let sentences = plan.vehicle_sentences(kind);
        lines.push(titled(&plan.vehicle_title(kind), vehicle.copies, &sentences[0]));
        lines.push(format!("  It carries {}.", carried(plan, vehicle)));
        lines.extend(sentences[1..].iter().map(indented));
    }
    lines.extend(plan.fleet_sentences().iter().map(say));
    lines
}

/// "pallet 1; 3 of pallets 2 to 6". Pallets of one kind are alike, so any three will do.
fn carried(plan: &OrderPlan, vehicle: &VehicleLoad) -> String {
    let mut kinds: Vec<usize> = vehicle.places.iter().map(|place| place.pallet).collect();
    kinds.sort_unstable();
    let part = |run: &[usize]| {
        let title = say(&plan.pallet_title(run[0])).to_lowercase();
        let is_all = run.len() as u64 == plan.pallets()[run[0]].copies;
        if is_all { title } else { format!("{} of {title}", run.len()) }
    };
    kinds.chunk_by(|one, other| one == other).map(part).collect::<Vec<_>>().join("; ")
}
