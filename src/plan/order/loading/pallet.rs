//! Stands a pallet's buckets in columns, and the columns on its deck.

use super::balance::{balance, centre_of_gravity};
use super::levelling::{SizeRuns, lowest};
use crate::model::vector::distance;
use crate::model::{Deck, Layout, PlacedBucket, Point};
use crate::plan::limit::StackLimit;
use crate::plan::order::draft::{DraftPallet, SizeLoad};
use crate::plan::order::goods::{Goods, without_overhang};
use crate::plan::order::plan::PalletLoad;
use crate::plan::within::times_within;
use crate::solve::RowLayout;

/// `None` if the draft's layout does not hold it, which would be a fault of the planner's.
pub(in crate::plan::order) fn load_pallet(goods: &Goods, draft: &DraftPallet) -> Option<PalletLoad> {
    let (deck, products, sizes) = (goods.deck, &goods.products, draft.sizes(goods));
    let (counts, places) = places_for(goods, draft, &sizes)?;
    let mut stacked: Vec<_> =
        sizes.iter().zip(&counts).flat_map(|(size, it)| stack(goods, size, it.1)).collect();
    let diameter_of = |column: &Vec<usize>| products[column[0]].diameter;
    let weight_of = |column: &Vec<usize>| column.iter().map(|line| products[*line].weight).sum::<f64>();

    // Both are the widest first. The layout's own order is one in which it can be laid.
    let taken = take_places(&places, deck, stacked.iter().map(diameter_of))?;
    let mut placed: Vec<_> = taken.into_iter().zip(stacked.drain(..)).collect();
    placed.sort_by_key(|(place, _)| *place);
    let (centres, mut columns): (Vec<Point>, Vec<_>) =
        placed.into_iter().map(|it| (places[it.0].centre, it.1)).unzip();
    balance(&centres, deck.sides.map(|side| side / 2.0), &mut columns, |it| (diameter_of(it), weight_of(it)));
    let diameters: Vec<f64> = columns.iter().map(diameter_of).collect();
    let gravity = centre_of_gravity(centres.iter().copied().zip(columns.iter().map(weight_of)));
    let centres = if draft.is_mixed() { centred(deck, centres, &diameters, gravity) } else { centres };

    let height_of = |column: &Vec<usize>| column.len() as f64 * products[column[0]].height;
    let goods_weight = draft.goods_weight(goods);
    Some(PalletLoad {
        copies: draft.copies,
        layout: Layout::checked_mixed(deck, diameters, centres).ok()?,
        height: columns.iter().map(height_of).fold(0.0, f64::max) + goods.terms.pallet_height.unwrap_or(0.0),
        goods_weight,
        gross_weight: goods_weight + goods.tare(),
        limits: binding_limits(goods, draft, &columns),
        columns,
    })
}

type Counts = Vec<(f64, usize)>;

/// The columns for each size, and places that hold them. One diameter goes in rows if rows hold it.
fn places_for(goods: &Goods, draft: &DraftPallet, sizes: &[SizeLoad]) -> Option<(Counts, Vec<PlacedBucket>)> {
    let (widest, runs) = (sizes[0].bucket, SizeRuns::of(goods, draft));
    let total = |counts: &[(f64, usize)]| counts.iter().map(|(_, count)| count).sum::<usize>();
    let is_one_diameter = widest.diameter == sizes[sizes.len() - 1].bucket.diameter;
    let own = draft.layout.as_ref().filter(|_| !is_one_diameter);
    let layout = own.unwrap_or(&widest.layer.best);
    let places: Vec<PlacedBucket> = layout.buckets().collect();
    let in_layout = lowest(&runs, |counts| {
        let at_least = |diameter: f64| places.iter().filter(|place| place.diameter >= diameter).count();
        (0..counts.len())
            .all(|last| total(&counts[..=last]) <= at_least(counts[last].0))
            .then(|| counts.to_vec())
    })?;
    // Stacking counts on the lowest top.
    let in_rows = match goods.terms.stacks_pallets {
        true => Some(in_layout.clone()).filter(|counts| total(counts) as u64 <= widest.in_rows),
        false => lowest(&runs, |counts| (total(counts) as u64 <= widest.in_rows).then(|| counts.to_vec())),
    };
    let rows = in_rows.filter(|_| own.is_none()).and_then(|counts| {
        let rows = RowLayout::new(without_overhang(goods.deck), widest.diameter, total(&counts))?;
        Some((counts, rows.layout.buckets().collect()))
    });
    Some(rows.unwrap_or((in_layout, places)))
}

/// `count` columns, as even as their buckets allow, each with the heavier below.
fn stack(goods: &Goods, size: &SizeLoad, count: usize) -> Vec<Vec<usize>> {
    let mut buckets =
        size.amounts.iter().flat_map(|&(line, amount)| (0..amount).map(move |_| line)).peekable();
    let mut left = size.buckets();
    let column = |columns_left: usize| {
        let layers = goods.products[*buckets.peek()?].per_column.min(left.div_ceil(columns_left as u64));
        let mut column: Vec<usize> = buckets.by_ref().take(layers as usize).collect();
        column.sort_by(|one, other| goods.products[*other].weight.total_cmp(&goods.products[*one].weight));
        left -= layers;
        Some(column)
    };
    (1..=count).rev().map_while(column).collect()
}

/// For each diameter, the widest first: the tightest free place, and of those the nearest to the middle.
fn take_places(
    places: &[PlacedBucket],
    deck: Deck,
    diameters: impl Iterator<Item = f64>,
) -> Option<Vec<usize>> {
    let away = |place: usize| distance(places[place].centre, deck.sides.map(|side| side / 2.0));
    let mut waiting: Vec<usize> = (0..places.len()).collect();
    waiting.sort_by(|&a, &b| {
        places[b].diameter.total_cmp(&places[a].diameter).then(away(b).total_cmp(&away(a)))
    });
    let (mut waiting, mut wide_enough) = (waiting.into_iter().peekable(), Vec::new());
    let take = |diameter: f64| {
        wide_enough.extend(std::iter::from_fn(|| waiting.next_if(|it| places[*it].diameter >= diameter)));
        wide_enough.pop()
    };
    diameters.map(take).collect()
}

/// Slides the whole load towards balance, by at most half the room at the edge that it nears.
fn centred(deck: Deck, mut centres: Vec<Point>, diameters: &[f64], gravity: Point) -> Vec<Point> {
    for axis in 0..2 {
        let rims = |side: f64| {
            centres.iter().zip(diameters).map(move |(it, diameter)| it[axis] + side * diameter / 2.0)
        };
        let before = rims(-1.0).fold(f64::INFINITY, f64::min) - deck.margin.max(0.0);
        let behind = deck.sides[axis] - deck.margin.max(0.0) - rims(1.0).fold(0.0, f64::max);
        if before.min(behind) > -1e-9 {
            // First to the middle, which shares the room out, and from there towards balance.
            let (to_middle, room) = ((behind - before) / 2.0, ((before + behind) / 4.0).max(0.0));
            let shift = (deck.sides[axis] / 2.0 - gravity[axis]).clamp(to_middle - room, to_middle + room);
            centres.iter_mut().for_each(|centre| centre[axis] = ((centre[axis] + shift) * 1e9).round() / 1e9);
        }
    }
    centres
}

/// What keeps a column from growing, and the pallet from taking one more bucket.
fn binding_limits(goods: &Goods, draft: &DraftPallet, columns: &[Vec<usize>]) -> Vec<StackLimit> {
    let products = &goods.products;
    let mut limits = Vec::new();
    for &(line, _) in &draft.amounts {
        let is_at_limit =
            |column: &Vec<usize>| column.len() as u64 == products[line].per_column && column.contains(&line);
        limits.extend(products[line].limits.iter().filter(|_| columns.iter().any(is_at_limit)));
    }
    let lightest = draft.amounts.iter().map(|(line, _)| products[*line].weight).fold(f64::INFINITY, f64::min);
    let product = &products[draft.amounts[0].0];
    let is_whole_layers = !draft.is_mixed() && draft.amounts[0].1.is_multiple_of(product.per_layer());
    let next =
        if is_whole_layers && limits.is_empty() { lightest * product.per_layer() as f64 } else { lightest };
    let is_reached =
        |(_, limit): &(StackLimit, f64)| times_within(limit - draft.goods_weight(goods), next) == 0;
    limits.extend(goods.terms.weight_limits().filter(is_reached).map(|(limit, _)| limit));
    let mut distinct = Vec::new();
    for limit in limits {
        distinct.extend((!distinct.contains(&limit)).then_some(limit));
    }
    distinct
}
