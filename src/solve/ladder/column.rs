//! The best layout on every rung, for one count.

use super::band::BandEntry;
use super::coarse::{CENTRE_SIZES, CoarseLayout};
use super::rungs::{BandIndex, RUNGS, RUNGS_PER_BAND, aspect_at};
use crate::solve::arrangement::Packing;
use crate::solve::rows::row_arrangement;
use crate::solve::tuning::ladder::{KINK, LEAST_GAIN, LONGEST_STRIDE};
use std::sync::{Arc, OnceLock};

/// `None` is the row pattern.
pub(super) type Holder = Option<Arc<CoarseLayout>>;

#[derive(Clone)]
pub(super) struct Column {
    pub count: usize,
    pub holders: Vec<Holder>,
    /// What each holder reaches there, as far as that has been needed.
    pitches: Vec<Option<f64>>,
    /// The rungs where one row pattern gives way to another.
    row_borders: OnceLock<Vec<usize>>,
}

impl Column {
    pub fn new(count: usize) -> Self {
        Self { count, holders: vec![None; RUNGS], pitches: vec![None; RUNGS], row_borders: OnceLock::new() }
    }

    pub fn load(&mut self, index: BandIndex, entries: &[BandEntry]) {
        for entry in entries {
            let rungs = usize::from(entry.first)..=usize::from(entry.last);
            self.holders[index.first_rung()..][rungs].fill(Some(Arc::new(entry.layout.clone())));
        }
    }

    /// A layout that holds rungs on both sides of another is listed once, before that other.
    pub fn entries(&self, index: BandIndex) -> Vec<BandEntry> {
        let mut entries: Vec<BandEntry> = Vec::new();
        for (rung, holder) in self.holders[index.first_rung()..][..RUNGS_PER_BAND].iter().enumerate() {
            let (rung, Some(layout)) = (rung as u8, holder) else { continue };
            let covers = |entry: &&mut BandEntry| entry.layout == **layout;
            match entries.iter_mut().find(covers) {
                Some(entry) => entry.last = rung,
                None => entries.push(BandEntry { first: rung, last: rung, layout: (**layout).clone() }),
            }
        }
        entries.sort_by_key(|entry| std::cmp::Reverse(entry.last - entry.first));
        entries
    }

    /// The rungs where one layout's range ends and another's begins.
    pub fn borders(&self) -> Vec<usize> {
        let row_borders = self.row_borders.get_or_init(|| {
            let pitches: Vec<f64> = (0..RUNGS).map(|rung| self.row_pitch(rung)).collect();
            (1..RUNGS - 1)
                .filter(|&rung| (pitches[rung - 1] + pitches[rung + 1]) / pitches[rung] > 2.0 + KINK)
                .collect()
        });
        let held_by_rows = row_borders.iter().copied().filter(|rung| self.holders[*rung].is_none());
        (1..RUNGS).filter(|rung| self.holders[*rung] != self.holders[rung - 1]).chain(held_by_rows).collect()
    }

    pub fn rows(&self, rung: usize) -> Option<Packing> {
        Some(row_arrangement(aspect_at(rung), self.count)?.packed(aspect_at(rung)))
    }

    fn row_pitch(&self, rung: usize) -> f64 {
        self.rows(rung).map_or(0.0, |rows| rows.pitch)
    }

    pub fn pitch(&mut self, rung: usize) -> f64 {
        let known = self.pitches[rung].unwrap_or_else(|| {
            let held =
                self.holders[rung].as_ref().map_or(0.0, |layout| layout.restore(aspect_at(rung)).pitch);
            held.max(self.row_pitch(rung))
        });
        *self.pitches[rung].insert(known)
    }

    /// Stores a layout on this rung and on those next to it, as far as it is the best. Says whether it is.
    pub fn offer(&mut self, found: &Packing, rung: usize) -> bool {
        let to_beat = self.pitch(rung) * (1.0 + LEAST_GAIN);
        if found.pitch <= to_beat {
            return false;
        }
        let mut best = (None, to_beat);
        for size in CENTRE_SIZES {
            let layout = CoarseLayout::new(&found.arrangement, size);
            let pitch = layout.restore(aspect_at(rung)).pitch;
            if pitch > best.1 * (1.0 + LEAST_GAIN) {
                best = (Some(Arc::new(layout)), pitch);
            }
            if pitch > found.pitch * (1.0 - LEAST_GAIN) {
                break;
            }
        }
        let (Some(layout), pitch) = best else { return false };
        (self.holders[rung], self.pitches[rung]) = (Some(layout.clone()), Some(pitch));
        self.spread(&layout, &(0..rung).rev().collect::<Vec<_>>());
        self.spread(&layout, &(rung + 1..RUNGS).collect::<Vec<_>>());
        true
    }

    /// Takes over `rungs` in strides until it loses. No stride passes the end of another layout's range.
    fn spread(&mut self, layout: &Arc<CoarseLayout>, mut rungs: &[usize]) {
        let mut longest = LONGEST_STRIDE;
        while let Some(&next) = rungs.first() {
            let is_alike = |rung: &&usize| self.holders[**rung] == self.holders[next];
            let (passed, beyond) = rungs.split_at(rungs.iter().take(longest).take_while(is_alike).count());
            let end = passed[passed.len() - 1];
            let pitch = layout.restore(aspect_at(end)).pitch;
            // A tie goes to the newcomer, so that one layout can replace several of its kind.
            if pitch > self.pitch(end) * (1.0 - LEAST_GAIN / 4.0)
                && pitch > self.row_pitch(end) * (1.0 + LEAST_GAIN)
            {
                for &rung in passed {
                    (self.holders[rung], self.pitches[rung]) = (Some(layout.clone()), None);
                }
                (self.pitches[end], rungs) = (Some(pitch), beyond);
            } else if passed.len() > 1 {
                longest = passed.len() / 2;
            } else {
                return;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::arrangement::Arrangement;
    use crate::solve::polish::polish_from;

    #[test]
    fn a_find_spreads_as_far_as_it_beats_the_rows_and_is_loaded_again() {
        // Three in a square: one in a corner, and two against the far sides.
        let rough = Arrangement::of(&[[0.0, 0.0], [1.0, 0.27], [0.27, 1.0]]).packed(1.0);
        let (mut column, found) = (Column::new(3), polish_from(rough, 1.0, 1e-3));
        assert!(column.offer(&found, 0) && !column.offer(&found, 0));
        let held = column.holders.iter().take_while(|holder| holder.is_some()).count();
        assert!(held > 100 && column.holders[held..].iter().all(Option::is_none), "{held}");
        assert!(column.pitch(held - 1) > column.row_pitch(held - 1));

        let mut loaded = Column::new(3);
        BandIndex::all().for_each(|index| loaded.load(index, &column.entries(index)));
        assert_eq!(loaded.holders, column.holders);
    }
}
