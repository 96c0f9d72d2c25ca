//! Which files of the atlas a page should download, and taking them in.

use super::arrangement::aspect_of;
use super::atlas::{ATLAS_COUNTS, AspectRatio, Atlas, AtlasError};
use super::cache::{LayoutCache, band_for};
use super::ladder::{Band, BandIndex, LADDER_COUNTS};
use crate::model::Deck;
use std::ops::RangeInclusive;

impl LayoutCache {
    /// Checks a file of the atlas or the ladder, and uses it from now on.
    pub fn add_file(&self, bytes: &[u8]) -> Result<(), AtlasError> {
        match Band::read(bytes) {
            Ok(band) => self.add_band(band),
            Err(AtlasError::Unknown) => self.add(Atlas::read(bytes)?),
            Err(error) => return Err(error),
        }
        Ok(())
    }

    /// The names of the files that searches for these counts would use, and that are not loaded.
    pub fn missing_files(&self, deck: Deck, counts: RangeInclusive<usize>) -> Vec<String> {
        let aspect = aspect_of(deck.packing_area());
        let band = band_for(aspect).filter(|_| *counts.start() <= LADDER_COUNTS);
        let needs_atlas =
            *counts.start() <= ATLAS_COUNTS + 1 && (band.is_none() || *counts.end() > LADDER_COUNTS);
        let ratio = Some(AspectRatio::nearest(aspect)).filter(|ratio| needs_atlas && !self.has(*ratio));
        let band = band.filter(|index| !self.has_band(*index));
        band.map(BandIndex::name).into_iter().chain(ratio.map(AspectRatio::name)).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_question_asks_for_no_more_files_than_it_uses() {
        let cache = LayoutCache::default();
        let missing = |sides, gap, counts| cache.missing_files(Deck { sides, gap, margin: 0.0 }, counts);
        assert_eq!(missing([1200.0, 800.0], 0.0, 9..=9), ["2-3"]);
        assert_eq!(missing([1200.0, 800.0], 5.0, 9..=9), ["ladder-04"]);
        assert_eq!(missing([1200.0, 800.0], 5.0, 60..=64), ["ladder-04", "2-3"]);
        assert_eq!(missing([1200.0, 200.0], 0.0, 9..=9), ["2-3"]);
        assert!(missing([1200.0, 800.0], 5.0, 300..=300).is_empty());

        cache.add_file(include_bytes!("../../atlas/ladder-04.bin")).unwrap();
        cache.add_file(include_bytes!("../../atlas/2-3.bin")).unwrap();
        assert!(missing([1200.0, 800.0], 5.0, 1..=usize::MAX).is_empty());
        assert_eq!(cache.add_file(b"<!doctype html>"), Err(AtlasError::Unknown));
    }
}
