//! Layouts that need no search: the atlas, and what earlier questions found.

use super::arrangement::{Arrangement, Packing};
use super::atlas::{AspectRatio, Atlas};
use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

/// The oldest finds are forgotten past this many, so that memory stays flat.
const REMEMBERED: usize = 300;

/// A handle: its clones share their contents. The default one is empty.
#[derive(Clone, Default)]
pub(crate) struct LayoutCache(Rc<RefCell<Shelves>>);

#[derive(Default)]
struct Shelves {
    atlases: Vec<Atlas>,
    finds: VecDeque<(f64, Known)>,
}

#[derive(Clone)]
pub(super) struct Known {
    pub packing: Packing,
    /// The work that failed to beat it, where 1 is the default amount.
    pub effort: f64,
    /// False if it is straight from the atlas.
    pub is_polished: bool,
}

impl LayoutCache {
    pub fn add(&self, atlas: Atlas) {
        let atlases = &mut self.0.borrow_mut().atlases;
        atlases.retain(|other| other.shape != atlas.shape);
        atlases.push(atlas);
    }

    pub fn has(&self, shape: AspectRatio) -> bool {
        self.0.borrow().atlases.iter().any(|atlas| atlas.shape == shape)
    }

    /// The best that is known for this very shape.
    pub(super) fn recall(&self, aspect: f64, count: usize) -> Option<Known> {
        let shelves = self.0.borrow();
        let atlas = shelves.atlases.iter().find(|atlas| atlas.shape.aspect() == aspect);
        let entry = atlas.and_then(|atlas| atlas.entries.get(count - 1));
        let mut best = entry.map(|entry| Known {
            packing: entry.packing.clone(),
            effort: entry.searches.min(1).into(),
            is_polished: false,
        });
        // A layout with more buckets serves too, which keeps the two questions from contradicting each other.
        for (_, find) in shelves.finds.iter().filter(|find| find.0 == aspect) {
            let Some(points) = find.packing.arrangement.0.get(..count) else { continue };
            let own_effort = if find.packing.arrangement.count() == count { find.effort } else { 0.0 };
            let effort = best.as_ref().map_or(own_effort, |best| best.effort.max(own_effort));
            match &mut best {
                Some(best) if best.packing.pitch > find.packing.pitch => best.effort = effort,
                _ => {
                    let packing =
                        Packing { arrangement: Arrangement(points.to_vec()), pitch: find.packing.pitch };
                    best = Some(Known { packing, effort, is_polished: true });
                }
            }
        }
        best
    }

    pub(super) fn remember(&self, aspect: f64, packing: Packing, effort: f64) {
        let count = packing.arrangement.count();
        let finds = &mut self.0.borrow_mut().finds;
        let mut known = Known { packing, effort, is_polished: true };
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

    /// Warm starts: the nearest shape's layouts of about this count.
    pub(super) fn hints(&self, aspect: f64, count: usize) -> Vec<Arrangement> {
        let shelves = self.0.borrow();
        let Some(atlas) = shelves.atlases.iter().find(|atlas| atlas.shape == AspectRatio::nearest(aspect))
        else {
            return Vec::new();
        };
        let counts = [count, count + 1, count - 1, count + 2];
        let entries = counts.into_iter().filter_map(|count| atlas.entries.get(count.checked_sub(1)?));
        entries.map(|entry| entry.packing.arrangement.clone()).collect()
    }
}

impl LayoutCache {
    /// The atlas that is compiled in. The page downloads the one shape that it needs instead.
    pub fn built_in() -> Self {
        const FILES: [&[u8]; 5] = [
            include_bytes!("../../atlas/2-3.bin"),
            include_bytes!("../../atlas/5-6.bin"),
            include_bytes!("../../atlas/1-1.bin"),
            include_bytes!("../../atlas/3-4.bin"),
            include_bytes!("../../atlas/11-13.bin"),
        ];
        // A damaged file costs only time: its shape is searched for.
        let atlases = FILES.into_iter().filter_map(|bytes| Atlas::read(bytes).ok()).collect();
        Self(Rc::new(RefCell::new(Shelves { atlases, finds: VecDeque::new() })))
    }
}
