//! The plan in words.

use super::checked::{OrderPlan, STEADY_DIAMETERS};
use super::parts::{Offer, OfferKind};
use crate::plan::limit::{StackLimit, counting, request};
use crate::plan::terms::overhang;
use crate::text::{Message, Rounding, Value};
use std::mem::discriminant;

fn phrase(key: &'static str, count: u64) -> Value {
    Value::Phrase(key.to_owned(), count as f64)
}

fn number(count: u64) -> Value {
    Value::Number(count as f64)
}

/// "Pallets 3 to 7", for a kind that comes after `before` others.
fn numbered(key: &'static str, before: u64, copies: u64) -> Message {
    counting(key, copies).with("first", number(before + 1)).with("last", number(before + copies))
}

/// Each kind of limit once. Products that differ in one share a sentence that has no figure.
fn limit_sentences<'a>(limits: impl Iterator<Item = &'a StackLimit>) -> Vec<Message> {
    let mut kinds: Vec<(StackLimit, bool)> = Vec::new();
    for limit in limits {
        match kinds.iter_mut().find(|(known, _)| discriminant(known) == discriminant(limit)) {
            Some((known, varies)) => *varies |= known != limit,
            None => kinds.push((*limit, false)),
        }
    }
    let sentence = |(limit, varies): (StackLimit, bool)| match limit {
        StackLimit::MaxLayers(_) if varies => Message::new("order.limit.maxLayers"),
        StackLimit::TopLoad(_) if varies => Message::new("order.limit.topLoad"),
        _ => limit.sentence(),
    };
    kinds.into_iter().map(sentence).collect()
}

impl OrderPlan {
    /// Pallets, vehicles and weight, and any overhang.
    pub(crate) fn headline(&self) -> Message {
        let key = match (self.vehicle_count(), self.overhang()) {
            (None, None) => "order.headline",
            (None, Some(_)) => "order.headlineOverhang",
            (Some(_), None) => "order.headlineVehicles",
            (Some(_), Some(_)) => "order.headlineVehiclesOverhang",
        };
        Message::new(key)
            .with("pallets", phrase("order.pallets", self.pallet_count()))
            .with("vehicles", phrase("order.vehicles", self.vehicle_count().unwrap_or(0)))
            .weight("weight", self.gross_weight())
            .length("overhang", self.overhang().unwrap_or(0.0), Rounding::Up)
    }

    /// How good the plan is, and what mixing saves.
    pub(crate) fn sentences(&self) -> Vec<Message> {
        let mut sentences = vec![match self.is_proven() {
            true => Message::new("order.proven"),
            false => counting("order.bound", self.pallet_lower_bound()),
        }];
        let saved = self.pallets_unmixed().saturating_sub(self.pallet_count());
        let vehicles_saved = self.facts.vehicles_unmixed.saturating_sub(self.vehicle_count().unwrap_or(0));
        if saved > 0 {
            sentences
                .push(counting("order.savesPallets", saved).with("unmixed", number(self.pallets_unmixed())));
        } else if vehicles_saved == 0 && self.order().lines.len() > 1 && !self.order().keeps_apart {
            sentences.push(Message::new("order.savesNothing"));
        }
        sentences.extend((vehicles_saved > 0).then(|| counting("order.savesVehicles", vehicles_saved)));
        sentences.extend(self.facts.terms.pallet_weight.is_none().then(|| Message::new("order.goodsOnly")));
        sentences
    }

    /// "Pallets 3 to 7", for one kind.
    pub(crate) fn pallet_title(&self, kind: usize) -> Message {
        let before = self.pallets()[..kind].iter().map(|pallet| pallet.copies).sum();
        numbered("order.palletTitle", before, self.pallets()[kind].copies)
    }

    /// What one pallet of a kind holds: a sentence for each product.
    pub(crate) fn pallet_contents(&self, kind: usize) -> Vec<Message> {
        let pallet = &self.pallets()[kind];
        let sentence = |(line, amount): (usize, u64)| {
            let columns = pallet.columns.iter().filter(|column| column.contains(&line));
            let layers = columns.clone().map(Vec::len).max().unwrap_or(0);
            counting(if layers > 1 { "order.contents" } else { "order.contentsFlat" }, columns.count() as u64)
                .with("amount", number(amount))
                .text("name", &self.order().lines[line].name)
                .count("layers", layers)
        };
        pallet.amounts().into_iter().map(sentence).collect()
    }

    /// Its height and weight with any overhang, and then what binds.
    pub(crate) fn pallet_sentences(&self, kind: usize) -> Vec<Message> {
        let (pallet, terms) = (&self.pallets()[kind], &self.facts.terms);
        let beyond = overhang(&pallet.layout);
        let figures = Message::new(if beyond.is_some() { "order.figuresOverhang" } else { "order.figures" })
            .length("height", pallet.height, Rounding::Up)
            .weight("weight", pallet.gross_weight)
            .length("overhang", beyond.unwrap_or(0.0), Rounding::Up);
        let without_pallet = terms.pallet_height.is_none().then(|| Message::new("order.goodsHeightOnly"));
        [figures].into_iter().chain(without_pallet).chain(limit_sentences(pallet.limits.iter())).collect()
    }

    /// What binds on any pallet.
    pub(crate) fn binding_sentences(&self) -> Vec<Message> {
        limit_sentences(self.pallets().iter().flat_map(|pallet| &pallet.limits))
    }

    /// "Vehicles 1 to 2", for one kind.
    pub(crate) fn vehicle_title(&self, kind: usize) -> Message {
        let vehicles = self.fleet().map_or(&[][..], |fleet| &fleet.vehicles);
        let before = vehicles.iter().take(kind).map(|vehicle| vehicle.copies).sum();
        numbered("order.vehicleTitle", before, vehicles.get(kind).map_or(0, |vehicle| vehicle.copies))
    }

    /// What one vehicle of a kind carries, and where its weight lies.
    pub(crate) fn vehicle_sentences(&self, kind: usize) -> Vec<Message> {
        let Some(vehicle) = self.fleet().and_then(|fleet| fleet.vehicles.get(kind)) else {
            return Vec::new();
        };
        let stacked = vehicle.places.iter().filter(|place| place.level > 0).count() as u64;
        let load =
            counting("order.vehicleLoad", vehicle.places.len() as u64).weight("weight", vehicle.weight);
        let gravity = vehicle.centre_of_gravity.map(|centre| {
            let [along, across] = centre.map(f64::round);
            Message::new("order.gravity").length("along", along, Rounding::Nearest).length(
                "across",
                across,
                Rounding::Nearest,
            )
        });
        [load]
            .into_iter()
            .chain((stacked > 0).then(|| counting("order.stacked", stacked)))
            .chain(gravity)
            .collect()
    }

    /// What holds for all vehicles: their places and payload, which of them binds, and what is not checked.
    pub(crate) fn fleet_sentences(&self) -> Vec<Message> {
        let (Some(fleet), Some(places), terms) = (self.fleet(), self.facts.places, &self.facts.terms) else {
            return Vec::new();
        };
        let mut sentences = vec![match terms.payload() {
            Some(payload) => counting("order.capacity", places.count).weight("payload", payload),
            None => counting("order.capacityPlaces", places.count),
        }];
        let levels =
            || fleet.vehicles.iter().flat_map(|it| it.places.iter().map(|place| (place.level, it.copies)));
        let on_floor: u64 = levels().filter(|(level, _)| *level == 0).map(|(_, copies)| copies).sum();
        let count = self.vehicle_count().unwrap_or(0);
        let is_floor_full = on_floor.div_ceil(places.count) == count;
        let is_heavy = terms.payload().is_some_and(|it| self.gross_weight() > it * (count - 1) as f64);
        if count > 1 {
            sentences.push(Message::new(if is_heavy || !is_floor_full {
                "order.byPayload"
            } else {
                "order.byPlaces"
            }));
        }
        sentences.extend(terms.clearance_sentence(places));
        let is_unstacked =
            terms.stacks_pallets && count > 1 && is_floor_full && on_floor == self.pallet_count();
        sentences.extend(is_unstacked.then(|| Message::new("load.notStacked")));
        sentences.push(Message::new("order.axles"));
        sentences
    }

    /// For one kind of pallet, or for all.
    pub(crate) fn warnings(&self, kind: Option<usize>) -> Vec<Message> {
        let pallets = kind.map_or(self.pallets(), |kind| &self.pallets()[kind..=kind]);
        let mut lines: Vec<usize> = pallets.iter().flat_map(|pallet| self.tall_lines(pallet)).collect();
        lines.sort_unstable();
        lines.dedup();
        let warning = |line: usize| {
            let message = Message::new("order.tallColumn").text("name", &self.order().lines[line].name);
            message.with("diameters", Value::Number(STEADY_DIAMETERS))
        };
        lines.into_iter().map(warning).collect()
    }

    /// For each missing value, its name and the request for it.
    pub(crate) fn requests(&self) -> Vec<(&'static str, Message)> {
        self.facts.missing.iter().copied().map(request).collect()
    }

    pub(crate) fn offer_sentence(&self, offer: &Offer) -> Message {
        let key = match offer.kind {
            OfferKind::TravelsFree => "order.offer.free",
            OfferKind::SavesPallet => "order.offer.pallet",
            OfferKind::SavesVehicle => "order.offer.vehicle",
        };
        counting(key, offer.change.unsigned_abs()).text("name", &self.order().lines[offer.line].name)
    }
}
