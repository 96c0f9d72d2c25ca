//! Improving the atlas: which entry to search next, how, and what to keep.

use super::AnswerJob;
use crate::model::{Goal, InputError, Pallet, Question};
use crate::solve::{ATLAS_COUNTS, Arrangement, AspectRatio, Atlas, LayoutCache, Method, Settings};

/// Apart from the seeds that users are likely to try, so that their searches add to the atlas's.
const FIRST_SEED: u64 = 1001;
/// More than the default effort, or the stored layout would be taken as the answer.
const EFFORT: f64 = 1.01;
/// Any size will do, since a layout is stored without one.
const MM_PER_UNIT: f64 = 1000.0;

/// Atlases that have an entry for every count.
pub(crate) struct AtlasBuilder(Vec<Atlas>);

/// One entry of one atlas.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct AtlasSlot {
    atlas: usize,
    pub ratio: AspectRatio,
    pub count: usize,
}

impl AtlasBuilder {
    /// Missing entries start as the row pattern.
    pub fn new(mut atlases: Vec<Atlas>) -> Result<Self, InputError> {
        let settings = Settings { method: Method::Rows, ..Settings::default() };
        for atlas in &mut atlases {
            for count in atlas.entries.len() + 1..=ATLAS_COUNTS {
                let rows = AnswerJob::new(&question(atlas.ratio, count), settings, &LayoutCache::default())?;
                atlas.improve(&Arrangement::of(rows.answer(1).centres_mm()));
            }
        }
        Ok(Self(atlases))
    }

    pub fn atlases(&self) -> &[Atlas] {
        &self.0
    }

    pub fn atlas_of(&self, slot: AtlasSlot) -> &Atlas {
        &self.0[slot.atlas]
    }

    /// The entry that has had least work, and of those the one with the fewest buckets.
    pub fn next_slot(&self) -> Option<AtlasSlot> {
        let slots = self.0.iter().enumerate().flat_map(|(atlas, Atlas { ratio, .. })| {
            (1..=ATLAS_COUNTS).map(move |count| AtlasSlot { atlas, ratio: *ratio, count })
        });
        slots.min_by_key(|slot| (self.atlas_of(*slot).entries[slot.count - 1].searches, slot.count))
    }

    /// Searches with a seed that the entry has not had, and says whether that found a better layout.
    ///
    /// A search that `keep_going` cuts short is not counted, so the next run repeats it.
    pub fn search(
        &mut self,
        slot: AtlasSlot,
        threads: usize,
        mut keep_going: impl FnMut() -> bool,
    ) -> Result<bool, InputError> {
        let atlas = &mut self.0[slot.atlas];
        let seed = FIRST_SEED + u64::from(atlas.entries[slot.count - 1].searches);
        let cache = LayoutCache::default();
        cache.add(atlas.clone());
        let settings = Settings { seed, effort: EFFORT, ..Settings::default() };
        let answer = AnswerJob::new(&question(slot.ratio, slot.count), settings, &cache)?
            .run(threads, |_| keep_going());
        let is_better = atlas.improve(&Arrangement::of(answer.centres_mm()));
        let entry = &mut atlas.entries[slot.count - 1];
        entry.searches = entry.searches.saturating_add(keep_going().into());
        Ok(is_better)
    }
}

fn question(ratio: AspectRatio, count: usize) -> Question {
    let pallet = Pallet::with_sides(ratio.sides().map(|side| side * MM_PER_UNIT));
    Question::of(pallet, Goal::WidestBucket { count })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solve::ATLAS_RATIOS;

    #[test]
    fn only_a_whole_search_moves_on_to_the_next_entry() {
        let mut builder =
            AtlasBuilder::new(vec![Atlas { ratio: ATLAS_RATIOS[0], entries: Vec::new() }]).unwrap();
        let first = builder.next_slot().unwrap();
        builder.search(first, 1, || false).unwrap();
        assert_eq!((first.count, builder.next_slot()), (1, Some(first)));
        builder.search(first, 1, || true).unwrap();
        assert_eq!(builder.next_slot().unwrap().count, 2);
    }
}
