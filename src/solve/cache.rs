//! Layouts that need no search: the atlas, and what earlier questions found.

use super::arrangement::{Arrangement, Packing};
use super::atlas::{AspectRatio, Atlas};
use super::tuning::search::REMEMBERED;
use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

/// A handle: its clones share their contents. The default one is empty.
#[derive(Clone, Default)]
pub(crate) struct LayoutCache(Rc<RefCell<CacheContents>>);

#[derive(Default)]
struct CacheContents {
    atlases: Vec<Atlas>,
    finds: VecDeque<(f64, CachedPacking)>,
}

#[derive(Clone)]
pub(super) struct CachedPacking {
    pub packing: Packing,
    /// The work that failed to beat it, where 1 is the default amount.
    pub effort: f64,
    pub precision: Precision,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Precision {
    /// Straight from the atlas, which drops the last digits.
    Stored,
    Polished,
}

impl LayoutCache {
    pub fn add(&self, atlas: Atlas) {
        let atlases = &mut self.0.borrow_mut().atlases;
        atlases.retain(|other| other.ratio != atlas.ratio);
        atlases.push(atlas);
    }

    pub fn has(&self, ratio: AspectRatio) -> bool {
        self.0.borrow().atlases.iter().any(|atlas| atlas.ratio == ratio)
    }

    /// The best that is known for this very aspect ratio.
    pub(super) fn recall(&self, aspect: f64, count: usize) -> Option<CachedPacking> {
        let contents = self.0.borrow();
        let atlas = contents.atlases.iter().find(|atlas| atlas.ratio.aspect() == aspect);
        let entry = atlas.and_then(|atlas| atlas.entries.get(count - 1));
        let mut best = entry.map(|entry| CachedPacking {
            packing: entry.packing.clone(),
            effort: entry.searches.min(1).into(),
            precision: Precision::Stored,
        });
        // A layout with more buckets serves too, which keeps the two questions from contradicting each other.
        for (_, find) in contents.finds.iter().filter(|find| find.0 == aspect) {
            let Some(points) = find.packing.arrangement.0.get(..count) else { continue };
            let own_effort = if find.packing.arrangement.count() == count { find.effort } else { 0.0 };
            let effort = best.as_ref().map_or(own_effort, |best| best.effort.max(own_effort));
            match &mut best {
                Some(best) if best.packing.pitch > find.packing.pitch => best.effort = effort,
                _ => {
                    let packing =
                        Packing { arrangement: Arrangement(points.to_vec()), pitch: find.packing.pitch };
                    best = Some(CachedPacking { packing, effort, precision: Precision::Polished });
                }
            }
        }
        best
    }

    pub(super) fn remember(&self, aspect: f64, packing: Packing, effort: f64) {
        let count = packing.arrangement.count();
        let finds = &mut self.0.borrow_mut().finds;
        let mut known = CachedPacking { packing, effort, precision: Precision::Polished };
        let place =
            finds.iter().position(|find| find.0 == aspect && find.1.packing.arrangement.count() == count);
        if let Some((_, earlier)) = place.and_then(|place| finds.remove(place)) {
            known.effort = effort.max(earlier.effort);
            if earlier.packing.pitch > known.packing.pitch {
                known.packing = earlier.packing;
            }
        }
        finds.push_front((aspect, known));
        finds.truncate(REMEMBERED);
    }

    /// Warm starts: the nearest aspect ratio's layouts of about this count.
    pub(super) fn hints(&self, aspect: f64, count: usize) -> Vec<Arrangement> {
        let contents = self.0.borrow();
        let Some(atlas) = contents.atlases.iter().find(|atlas| atlas.ratio == AspectRatio::nearest(aspect))
        else {
            return Vec::new();
        };
        let counts = [count, count + 1, count - 1, count + 2];
        let entries = counts.into_iter().filter_map(|count| atlas.entries.get(count.checked_sub(1)?));
        entries.map(|entry| entry.packing.arrangement.clone()).collect()
    }
}

impl LayoutCache {
    /// The atlas that is compiled in. The page downloads the one ratio that it needs instead.
    pub fn built_in() -> Self {
        const FILES: [&[u8]; 5] = [
            include_bytes!("../../atlas/2-3.bin"),
            include_bytes!("../../atlas/5-6.bin"),
            include_bytes!("../../atlas/1-1.bin"),
            include_bytes!("../../atlas/3-4.bin"),
            include_bytes!("../../atlas/11-13.bin"),
        ];
        // A damaged file costs only time: its ratio is searched for.
        let atlases = FILES.into_iter().filter_map(|bytes| Atlas::read(bytes).ok()).collect();
        Self(Rc::new(RefCell::new(CacheContents { atlases, finds: VecDeque::new() })))
    }
}
