//! An order as the planner sees it: for each product, what a column and a pallet of its own can hold.

use crate::model::{Deck, InputError, Layout, Order, OrderError, OrderLine};
use crate::plan::limit::{StackLimit, request};
use crate::plan::terms::{Terms, footprint};
use crate::plan::within::times_within;
use crate::solve::row_count;
use crate::text::{Message, Rounding};
use std::rc::Rc;

/// A plan lists every bucket of each kind of pallet. This keeps that list within some 100 MB.
const MOST_LISTED_BUCKETS: u64 = 3_000_000;
/// The same for the places in one vehicle.
const MOST_LISTED_PLACES: u64 = 2000;

/// What is known of one layer of one diameter.
#[derive(Clone, Debug)]
pub(crate) struct Layer {
    pub best: Layout,
    /// No more than this many fit.
    pub most: usize,
}

pub(super) struct Product {
    /// With this product's bucket.
    pub terms: Terms,
    pub diameter: f64,
    pub height: f64,
    pub weight: f64,
    /// Products that may share a column have the same one.
    pub size: usize,
    pub layer: Layer,
    pub footprint: [f64; 2],
    /// The buckets in the best row pattern that keeps to the pallet.
    pub in_rows: u64,
    /// The most buckets in a column that holds this product. With the heavier below, that also keeps its top load.
    pub per_column: u64,
    /// What sets `per_column`.
    pub limits: Vec<StackLimit>,
    pub per_pallet: u64,
}

#[derive(Clone)]
pub(super) struct Goods {
    pub terms: Terms,
    pub deck: Deck,
    /// For the goods on one pallet. It may be infinite.
    pub weight_limit: f64,
    /// In the order of the lines.
    pub products: Rc<[Product]>,
    pub quantities: Vec<u64>,
}

impl Goods {
    /// `layers` has one for each diameter of the order.
    pub fn new(order: &Order, layers: &[Layer]) -> Result<Self, OrderError> {
        let (terms, deck) = (Terms::of(&order.terms), order.terms.deck());
        if terms.payload().is_some() && terms.pallet_weight.is_none() {
            return Err(asking("pallet-weight").into());
        }
        let weight_limit = terms.weight_limits().map(|(_, limit)| limit).fold(f64::INFINITY, f64::min);
        let (mut products, mut listed) = (Vec::new(), 0);
        for (place, (line, size)) in order.lines.iter().zip(sizes(&order.lines)).enumerate() {
            let terms = Terms {
                bucket_height: Some(line.height),
                bucket_weight: Some(line.weight),
                max_layers: line.max_layers,
                top_load: line.top_load,
                ..terms
            };
            let limits = terms.column_limits().ok_or_else(|| asking("pallet-height"))?;
            if limits.is_empty() && terms.max_weight.is_none() {
                return Err(asking("max-height").into());
            }
            let layer = layer_for(line.diameter, layers).ok_or_else(|| too_wide(deck, line));
            let product =
                layer.and_then(|layer| Product::new(line, terms, size, layer, limits, weight_limit));
            let product = product.map_err(|error| order.error_in(place, error))?;
            listed += product.per_pallet.min(line.quantity);
            if listed > MOST_LISTED_BUCKETS {
                let message =
                    Message::new("order.tooManyBuckets").count("most", MOST_LISTED_BUCKETS as usize);
                return Err(order.error_in(place, InputError::new("quantity", message)));
            }
            products.push(product);
        }
        let quantities = order.lines.iter().map(|line| line.quantity).collect();
        let goods = Self { terms, deck, weight_limit, products: products.into(), quantities };
        let pallets = goods.lines().map(|(_, product, quantity)| quantity.div_ceil(product.per_pallet));
        if terms.places(deck.sides).is_some_and(|it| it.count.min(pallets.sum()) > MOST_LISTED_PLACES) {
            let message = Message::new("order.tooManyPlaces").count("most", MOST_LISTED_PLACES as usize);
            return Err(InputError::new("vehicle-places", message).into());
        }
        Ok(goods)
    }

    pub fn lines(&self) -> impl Iterator<Item = (usize, &Product, u64)> {
        self.products.iter().enumerate().map(|(line, product)| (line, product, self.quantities[line]))
    }

    pub fn weight(&self) -> f64 {
        self.lines().map(|(_, product, quantity)| product.weight * quantity as f64).sum()
    }

    /// The empty pallet's. It is known wherever a limit needs it.
    pub fn tare(&self) -> f64 {
        self.terms.pallet_weight.unwrap_or(0.0)
    }

    pub fn payload(&self) -> f64 {
        self.terms.payload().unwrap_or(f64::INFINITY)
    }

    pub fn lacks_bearing_limit(&self) -> bool {
        self.products.iter().any(|it| it.terms.top_load.is_none() && it.terms.max_layers.is_none())
    }

    /// The names of the values that would let the plan check one more limit, or do more.
    pub fn missing(&self) -> Vec<&'static str> {
        let terms = &self.terms;
        let would_stack = terms.stacks_pallets && terms.vehicle.is_some();
        let is_missing = [
            ("max-height", terms.max_height.or(terms.door_height()).is_none()),
            ("max-weight", terms.max_weight.is_none()),
            ("pallet-height", terms.pallet_height.is_none()),
            ("pallet-weight", terms.pallet_weight.is_none()),
            ("vehicle-places", terms.vehicle.is_some() && terms.places(terms.pallet_sides).is_none()),
            ("vehicle-height", would_stack && terms.door_height().is_none()),
            ("top-load", would_stack && self.lacks_bearing_limit()),
        ];
        is_missing.into_iter().filter_map(|(name, is_missing)| is_missing.then_some(name)).collect()
    }
}

impl Product {
    fn new(
        line: &OrderLine,
        terms: Terms,
        size: usize,
        layer: Layer,
        limits: Vec<(StackLimit, u64)>,
        weight_limit: f64,
    ) -> Result<Self, InputError> {
        let (deck, per_layer) = (layer.best.deck(), layer.best.count() as u64);
        let by_weight = times_within(weight_limit, line.weight);
        if by_weight == 0 {
            let message = Message::new("order.tooHeavy").weight("weight", line.weight);
            return Err(InputError::new("weight", message.weight("limit", weight_limit.max(0.0))));
        }
        if let Some((StackLimit::MaxHeight(limit) | StackLimit::Door(limit), _)) =
            limits.iter().find(|(_, allowed)| *allowed == 0)
        {
            let message = Message::new("order.tooHigh").length("height", line.height, Rounding::AsGiven);
            return Err(InputError::new("height", message.length("limit", *limit, Rounding::AsGiven)));
        }
        // With only a weight limit, columns are no higher than on a pallet of this product alone.
        let allowed =
            limits.iter().map(|(_, allowed)| *allowed).min().unwrap_or(by_weight.div_ceil(per_layer));
        let per_column = allowed.min(by_weight);
        Ok(Self {
            terms,
            diameter: line.diameter,
            height: line.height,
            weight: line.weight,
            size,
            footprint: footprint(&layer.best),
            in_rows: row_count(without_overhang(deck), line.diameter) as u64,
            layer,
            per_column,
            limits: limits.iter().filter(|(_, it)| *it == per_column).map(|(limit, _)| *limit).collect(),
            per_pallet: per_column.saturating_mul(per_layer).min(by_weight),
        })
    }

    pub fn per_layer(&self) -> u64 {
        self.layer.best.count() as u64
    }
}

pub(super) fn without_overhang(deck: Deck) -> Deck {
    Deck { margin: deck.margin.max(0.0), ..deck }
}

fn asking(name: &'static str) -> InputError {
    InputError::new(name, request(name).1)
}

fn too_wide(deck: Deck, line: &OrderLine) -> InputError {
    let message = Message::new("order.tooWide").length("diameter", line.diameter, Rounding::AsGiven);
    InputError::new("diameter", message.length("usable", deck.usable_width().max(0.0), Rounding::AsGiven))
}

/// Its own layer, or that of a wider bucket if a luckier search put more in it. `None` if not one fits.
fn layer_for(diameter: f64, layers: &[Layer]) -> Option<Layer> {
    let own = layers.iter().find(|layer| layer.best.diameter() == diameter)?;
    let wider = layers.iter().filter(|layer| layer.best.diameter() > diameter);
    let fuller = wider.filter(|it| it.best.count() > own.best.count()).max_by_key(|it| it.best.count());
    let borrowed =
        fuller.and_then(|it| Layout::checked(it.best.deck(), diameter, it.best.centres().to_vec()).ok());
    Some(Layer { best: borrowed.unwrap_or_else(|| own.best.clone()), most: own.most })
        .filter(|layer| layer.best.count() > 0)
}

/// For each line, a number that it shares with those of the same bucket.
fn sizes(lines: &[OrderLine]) -> Vec<usize> {
    let mut members: Vec<Vec<&OrderLine>> = Vec::new();
    let size_of = |line| {
        let known = members.iter().position(|size| size.iter().all(|other| other.is_same_size(line)));
        let size = known.unwrap_or(members.len());
        members.resize(members.len().max(size + 1), Vec::new());
        members[size].push(line);
        size
    };
    lines.iter().map(size_of).collect()
}
