//! Layouts that need little or no search: the atlas with its ladder, and what earlier questions found.

use super::arrangement::{Arrangement, Packing};
use super::atlas::{AspectRatio, Atlas};
use super::ladder::{Band, BandIndex, CoarseLayout, LADDER_COUNTS};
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
    bands: Vec<Band>,
    /// The files of all bands, if they are compiled in. Each is read when it is first needed.
    band_files: &'static [&'static [u8]],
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

    /// Whether any part of the atlas is in use.
    pub fn has_stored(&self) -> bool {
        let contents = self.0.borrow();
        !contents.atlases.is_empty() || !contents.bands.is_empty()
    }

    #[cfg(any(feature = "web", test))]
    pub fn has(&self, ratio: AspectRatio) -> bool {
        self.0.borrow().atlases.iter().any(|atlas| atlas.ratio == ratio)
    }

    pub(super) fn add_band(&self, band: Band) {
        if !self.has_band(band.index) {
            self.0.borrow_mut().bands.push(band);
        }
    }

    pub(super) fn has_band(&self, index: BandIndex) -> bool {
        self.0.borrow().bands.iter().any(|band| band.index == index)
    }

    /// What the ladder has for this shape and count. `None` if it has not been searched there.
    pub(super) fn on_ladder(&self, aspect: f64, count: usize) -> Option<Vec<CoarseLayout>> {
        let index = band_for(aspect).filter(|_| count <= LADDER_COUNTS)?;
        if !self.has_band(index) {
            let file = *self.0.borrow().band_files.get(index.number())?;
            self.add_band(Band::read(file).ok()?);
        }
        self.0.borrow().bands.iter().find(|band| band.index == index)?.near(aspect, count)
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

    /// Warm starts: layouts of about this count and shape.
    pub(super) fn hints(&self, aspect: f64, count: usize) -> Vec<Arrangement> {
        let counts = [count, count + 1, count - 1, count + 2];
        if self.on_ladder(aspect, count).is_some() {
            let likeliest = |count| Some(self.on_ladder(aspect, count)?.first()?.arrangement());
            return counts.into_iter().filter_map(likeliest).collect();
        }
        let contents = self.0.borrow();
        let Some(atlas) = contents.atlases.iter().find(|atlas| atlas.ratio == AspectRatio::nearest(aspect))
        else {
            return Vec::new();
        };
        let entries = counts.into_iter().filter_map(|count| atlas.entries.get(count.checked_sub(1)?));
        entries.map(|entry| entry.packing.arrangement.clone()).collect()
    }

    /// The atlas that is compiled in. The page downloads the files that it needs instead.
    pub fn built_in() -> Self {
        const FILES: [&[u8]; 5] = [
            include_bytes!("../../atlas/2-3.bin"),
            include_bytes!("../../atlas/5-6.bin"),
            include_bytes!("../../atlas/1-1.bin"),
            include_bytes!("../../atlas/3-4.bin"),
            include_bytes!("../../atlas/11-13.bin"),
        ];
        const BAND_FILES: [&[u8]; 15] = [
            include_bytes!("../../atlas/ladder-00.bin"),
            include_bytes!("../../atlas/ladder-01.bin"),
            include_bytes!("../../atlas/ladder-02.bin"),
            include_bytes!("../../atlas/ladder-03.bin"),
            include_bytes!("../../atlas/ladder-04.bin"),
            include_bytes!("../../atlas/ladder-05.bin"),
            include_bytes!("../../atlas/ladder-06.bin"),
            include_bytes!("../../atlas/ladder-07.bin"),
            include_bytes!("../../atlas/ladder-08.bin"),
            include_bytes!("../../atlas/ladder-09.bin"),
            include_bytes!("../../atlas/ladder-10.bin"),
            include_bytes!("../../atlas/ladder-11.bin"),
            include_bytes!("../../atlas/ladder-12.bin"),
            include_bytes!("../../atlas/ladder-13.bin"),
            include_bytes!("../../atlas/ladder-14.bin"),
        ];
        // A damaged file costs only time: its ratio is searched for.
        let atlases = FILES.into_iter().filter_map(|bytes| Atlas::read(bytes).ok()).collect();
        Self(Rc::new(RefCell::new(CacheContents {
            atlases,
            band_files: &BAND_FILES,
            ..CacheContents::default()
        })))
    }
}

/// A standard shape has its own atlas, which needs no search at all.
pub(super) fn band_for(aspect: f64) -> Option<BandIndex> {
    BandIndex::of(aspect).filter(|_| AspectRatio::nearest(aspect).aspect() != aspect)
}
