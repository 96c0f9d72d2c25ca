//! The columns that could hold a role, and which of them is the best.

use super::table::is_about_units;
use super::values::{CellValue, ColumnValues, IN_PROPORTION, ValueReader};
use crate::lists::heading::{Concern, measures};
use crate::lists::role::Role;
use crate::lists::vocabulary::Sense;
use crate::lists::words::names_other_than_pieces;
use std::cmp::Reverse;

/// Each is read in full, and more than this many are no longer told apart by a person either.
const MOST_CANDIDATES: usize = 12;
/// Up to here, a "Quantity (l)" is what one bucket holds.
const MOST_LITRES: f64 = 250.0;
/// A size that a lid or a handle adds to grows by less than this factor.
const MOST_ADDED: f64 = 1.5;
/// The gross weight of one bucket is less than this many times its net weight.
const MOST_GROSS_OVER_NET: f64 = 1.8;

pub(super) struct Candidate {
    pub values: ColumnValues,
    pub rank: u8,
    pub concern: Option<Concern>,
    /// The rows that are too light, where most are not.
    pub light_rows: Vec<usize>,
    is_filled: bool,
    has_unknown_word: bool,
    /// "Height" rather than "Body height".
    is_plain: bool,
    is_inner: bool,
}

/// Among the `free` columns.
pub(super) fn candidates(reader: &ValueReader, role: Role, free: &[usize]) -> Vec<Candidate> {
    let table = reader.table;
    let claims = free.iter().filter_map(|place| Some((*place, table.columns[*place].claim?)));
    let mut claims: Vec<_> = claims.filter(|(_, claim)| claim.role == role).collect();
    claims.retain(|(place, claim)| {
        let column = &table.columns[*place];
        // Words under a plain heading are bad values. Under any other, they show that it is something else.
        let is_plain = claim.concern.is_none() && column.heading.has(measures()) && !role.is_limit();
        let is_required = role.is_required() && column.heading.has(Sense::Diameter);
        column.is_numeric == Some(true) || (is_plain || is_required) && !is_about_units(column)
    });
    // What an export kept has been passed over once, and its own columns stand before its answers.
    if let Some(answers) = table.answers_from {
        let has_own = claims.iter().any(|(place, _)| *place < answers);
        claims.retain(|(place, claim)| *place < answers || !has_own && claim.concern.is_none());
    }
    claims.sort_by_key(|(place, claim)| Reverse((table.columns[*place].is_numeric.is_some(), claim.rank)));
    let candidate = |(place, claim): (usize, crate::lists::heading::Claim)| {
        let (column, values) = (&table.columns[place], reader.read(place, role, true));
        let is_in_litres = claim.concern == Some(Concern::NotPieces)
            && column.heading.has(Sense::Litre)
            && !column.heading.has(Sense::Order);
        if is_in_litres
            && values.rows().filter_map(|row| values.figure(row)).all(|litres| litres <= MOST_LITRES)
        {
            return None;
        }
        if claim.concern == Some(Concern::Unnamed) && role == Role::Height {
            IN_PROPORTION.contains(&(values.scale()?.middle / reader.diameter?.middle)).then_some(())?;
        }
        Some(Candidate {
            rank: claim.rank,
            concern: if is_mostly_not_pieces(&values) && claim.concern.is_none_or(Concern::is_mild) {
                Some(Concern::RowsNotPieces)
            } else {
                claim.concern
            },
            light_rows: Vec::new(),
            is_filled: column.is_numeric.is_some(),
            has_unknown_word: column.heading.unknown.is_some(),
            is_plain: column.heading.word_count == 1 && role != Role::Diameter,
            is_inner: column.heading.has(Sense::Inner) && role == Role::Diameter,
            values,
        })
    };
    claims.into_iter().take(MOST_CANDIDATES).filter_map(candidate).collect()
}

/// Whether most rows of an order are in kilograms, litres, cartons or pallets.
pub(super) fn is_mostly_not_pieces(values: &ColumnValues) -> bool {
    let is_other_unit =
        |cell: &&CellValue| matches!(cell, CellValue::Other(text) if names_other_than_pieces(text));
    let filled = || values.cells.iter().filter(|cell| !matches!(cell, CellValue::Blank));
    values.role == Role::Quantity && 2 * filled().filter(is_other_unit).count() > filled().count()
}

impl Candidate {
    pub fn is_usable(&self) -> bool {
        self.concern.is_none_or(Concern::is_mild)
    }

    /// The greater is the better. An empty column yields to a filled one, and an unusable one to a danger.
    pub fn standing(&self) -> impl Ord + use<> {
        let is_danger = self.concern.is_some_and(Concern::is_danger);
        (self.is_filled, self.is_usable(), is_danger, self.rank, !self.has_unknown_word, self.is_plain)
    }

    pub fn is_metric(&self) -> bool {
        self.values.scale().is_some_and(|scale| !scale.unit.is_imperial())
    }

    /// Whether this column could be the better one, although `best` stands higher.
    pub fn is_rival_of(&self, best: &Self) -> bool {
        let mut ratios = self.values.ratios(&best.values).peekable();
        let is_loosely_named = self.rank == 0 || self.concern == Some(Concern::Vague);
        match self.values.role {
            _ if !self.is_filled => false,
            // The headings may have been swapped.
            _ if self.is_inner => ratios.any(|ratio| ratio > 1.0),
            _ if self.concern == Some(Concern::Unnamed) && self.rank > 0 => {
                ratios.peek().is_some() && ratios.all(|ratio| ratio > 1.0 && ratio < MOST_ADDED)
            }
            _ if !(self.is_usable() || self.concern == Some(Concern::Unnamed) && self.has_unknown_word) => {
                false
            }
            Role::Quantity => self.rank > 1,
            Role::MaxLayers | Role::TopLoad => ratios.any(|ratio| ratio < 1.0),
            // It fills rows that the best leaves blank, or has no unit to compare it by.
            _ if ratios.peek().is_none() => self.is_usable() && !is_loosely_named,
            Role::Weight => {
                ratios.any(|ratio| ratio > 1.0 || self.is_usable() && ratio < 1.0 / MOST_GROSS_OVER_NET)
            }
            _ if is_loosely_named => ratios.any(|ratio| ratio > 1.0 && ratio < MOST_ADDED),
            // A "total height" that is far above the plain one is a stack's.
            Role::Height => ratios.any(|ratio| !(1.0 / MOST_ADDED..=1.0).contains(&ratio)),
            _ => ratios.any(|ratio| ratio > 1.0),
        }
    }
}
