//! An order's plan as the page says it.

use crate::draw::{Ink, Palette, Tone, product_mark};
use crate::model::Doubt;
use crate::plan::{Offer, OrderPlan};
use crate::text::{Message, Value};
use crate::web::headline::{overhang_figure, shipment_figures};
use serde::Serialize;
use tsify::Tsify;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(super) struct OrderReply<'a> {
    is_final: bool,
    is_proven: bool,
    /// Pallets, vehicles, weight and any overhang.
    figures: Vec<Message>,
    /// The same in one line.
    summary: Message,
    standing: Message,
    warnings: Vec<Message>,
    /// The name of each missing value, and the request for it.
    requests: Vec<(&'static str, Message)>,
    /// Each with the line that it is about.
    doubts: Vec<(Option<usize>, &'a Doubt)>,
    pallet_kinds: usize,
    /// Those that can be drawn.
    vehicles: u64,
    /// The best of each kind.
    offers: Vec<OfferReply>,
    other_offers: Vec<OfferReply>,
    details: Vec<Message>,
}

#[derive(Serialize, Tsify)]
struct OfferReply {
    line: usize,
    quantity: u64,
    message: Message,
}

/// What stands under a picture.
#[derive(Serialize, Tsify)]
pub(super) struct Caption<'a> {
    title: Message,
    figures: Message,
    contents: Vec<Amount<'a>>,
    /// What binds, and where the weight lies.
    notes: Vec<Message>,
}

#[derive(Serialize, Tsify)]
struct Amount<'a> {
    mark: Mark,
    name: &'a str,
    count: u64,
}

/// How the pictures tell a product from the others.
#[derive(Serialize, Tsify)]
pub(super) struct Mark {
    letters: String,
    colour: String,
}

impl<'a> OrderReply<'a> {
    pub fn of(plan: &'a OrderPlan) -> Self {
        let mut figures = shipment_figures(plan.pallet_count(), plan.vehicle_count());
        figures.push(Message::new("order.weight").weight("weight", plan.gross_weight()));
        figures.extend(overhang_figure(plan.overhang()));
        let kinds = || plan.offers.chunk_by(|one, other| one.kind == other.kind);
        let said = |offer: &Offer| OfferReply {
            line: offer.line,
            quantity: offer.quantity,
            message: plan.offer_sentence(offer),
        };
        let has_floor = plan.fleet().is_some_and(|fleet| fleet.floor.is_some());
        Self {
            is_final: plan.is_final,
            is_proven: plan.is_proven(),
            figures,
            summary: plan.headline(),
            standing: Message::new(if plan.is_proven() { "order.fewest" } else { "answer.bestFound" }),
            warnings: plan.warnings(None),
            requests: plan.requests(),
            doubts: plan.order().all_doubts().collect(),
            pallet_kinds: plan.pallets().len(),
            vehicles: plan.vehicle_count().filter(|_| has_floor).unwrap_or(0),
            offers: kinds().map(|kind| said(&kind[0])).collect(),
            other_offers: kinds().flat_map(|kind| &kind[1..]).map(said).collect(),
            details: [plan.sentences(), plan.fleet_sentences()].concat(),
        }
    }
}

impl<'a> Caption<'a> {
    pub fn of_pallet(plan: &'a OrderPlan, kind: usize) -> Self {
        let amount =
            |(line, count)| Amount { mark: Mark::of(line), name: &plan.order().lines[line].name, count };
        let contents = plan.pallets()[kind].amounts().into_iter().map(amount).collect();
        Self::new(plan.pallet_title(kind), plan.pallet_sentences(kind), contents)
    }

    /// `place` counts all vehicles from 0.
    pub fn of_vehicle(plan: &OrderPlan, kind: usize, place: u64) -> Self {
        let title = Message::new("order.vehicleOf")
            .with("number", Value::Number(place as f64 + 1.0))
            .with("total", Value::Number(plan.vehicle_count().unwrap_or(0) as f64));
        Self::new(title, plan.vehicle_sentences(kind), Vec::new())
    }

    /// The first of the sentences has the figures.
    fn new(title: Message, mut sentences: Vec<Message>, contents: Vec<Amount<'a>>) -> Self {
        Self { title, figures: sentences.remove(0), contents, notes: sentences }
    }
}

impl Mark {
    pub fn of(line: usize) -> Self {
        let colour = Palette::default().colour(Ink::Product(line, Tone::Lid)).to_owned();
        Self { letters: product_mark(line), colour }
    }
}
