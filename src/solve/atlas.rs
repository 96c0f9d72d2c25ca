//! The stored best layouts for one pallet shape, and their file format.
//!
//! Little-endian: `PFAT`, the version, the two sides and the number of entries as one byte each; then for
//! each count from 1 up the pitch (f64), the searches spent (u16) and each centre as two u32 fractions.

use super::arrangement::{Arrangement, Packing, aspect_of};

const MAGIC: &[u8; 5] = b"PFAT\x01";
const FRACTION_STEPS: f64 = u32::MAX as f64;
/// Storing a layout costs it less than this share of its pitch.
pub(super) const STORAGE_LOSS: f64 = 2e-8;

pub(crate) const ATLAS_COUNTS: usize = 100;

/// The width and the length of a pallet, in lowest terms.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct AspectRatio(u8, u8);

/// The shapes of the standard pallets.
pub(crate) const ATLAS_RATIOS: [AspectRatio; 5] =
    [AspectRatio(2, 3), AspectRatio(5, 6), AspectRatio(1, 1), AspectRatio(3, 4), AspectRatio(11, 13)];

impl AspectRatio {
    pub fn sides(self) -> [f64; 2] {
        [self.1.into(), self.0.into()]
    }

    pub fn aspect(self) -> f64 {
        aspect_of(self.sides())
    }

    pub fn name(self) -> String {
        format!("{}-{}", self.0, self.1)
    }

    /// The shape whose layouts are the best starts for this one.
    pub fn nearest(aspect: f64) -> Self {
        let distance = |ratio: Self| (ratio.aspect() - aspect).abs();
        ATLAS_RATIOS
            .into_iter()
            .fold(ATLAS_RATIOS[0], |best, ratio| if distance(ratio) < distance(best) { ratio } else { best })
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Atlas {
    pub ratio: AspectRatio,
    /// The entry for each count from 1 up.
    pub entries: Vec<AtlasEntry>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct AtlasEntry {
    pub packing: Packing,
    /// How often it was searched for, so that a later run goes on with new seeds.
    pub searches: u16,
}

#[derive(Debug, PartialEq, thiserror::Error)]
pub(crate) enum AtlasError {
    #[error("it is not an atlas of a known version and shape")]
    Unknown,
    #[error("it has the wrong length")]
    Length,
    #[error("its layout for {0} buckets does not have the diameter that it claims")]
    Damaged(usize),
}

impl Atlas {
    /// Reads a file, and measures every layout in it.
    pub fn read(bytes: &[u8]) -> Result<Self, AtlasError> {
        let mut rest = bytes.strip_prefix(MAGIC).ok_or(AtlasError::Unknown)?;
        let [width, length, counts] = take(&mut rest)?;
        let ratio = ATLAS_RATIOS
            .into_iter()
            .find(|ratio| *ratio == AspectRatio(width, length))
            .ok_or(AtlasError::Unknown)?;
        let mut entries = Vec::new();
        for count in 1..=usize::from(counts) {
            let claimed = f64::from_le_bytes(take(&mut rest)?);
            let searches = u16::from_le_bytes(take(&mut rest)?);
            let mut fraction =
                || take(&mut rest).map(|bytes| f64::from(u32::from_le_bytes(bytes)) / FRACTION_STEPS);
            let points =
                (0..count).map(|_| Ok([fraction()?, fraction()?])).collect::<Result<_, AtlasError>>()?;
            let packing = Arrangement(points).packed(ratio.aspect());
            let is_as_claimed = (packing.pitch / claimed - 1.0).abs() < 1e-12;
            if !is_as_claimed {
                return Err(AtlasError::Damaged(count));
            }
            entries.push(AtlasEntry { packing, searches });
        }
        if rest.is_empty() { Ok(Self { ratio, entries }) } else { Err(AtlasError::Length) }
    }

    pub fn write(&self) -> Vec<u8> {
        let mut bytes = [MAGIC.as_slice(), &[self.ratio.0, self.ratio.1, self.entries.len() as u8]].concat();
        for entry in &self.entries {
            bytes.extend(entry.packing.pitch.to_le_bytes());
            bytes.extend(entry.searches.to_le_bytes());
            let fractions = entry.packing.arrangement.0.as_flattened().iter();
            bytes.extend(
                fractions.flat_map(|fraction| ((fraction * FRACTION_STEPS).round() as u32).to_le_bytes()),
            );
        }
        bytes
    }

    /// Stores a layout wherever it beats an entry: at its own count, and less some buckets below that.
    ///
    /// A layout with one bucket more than the last entry becomes a new entry.
    pub fn improve(&mut self, arrangement: &Arrangement) -> bool {
        let rounded = |fraction: f64| (fraction * FRACTION_STEPS).round() / FRACTION_STEPS;
        let mut improved = false;
        for count in (1..=arrangement.count().min(self.entries.len() + 1)).rev() {
            let points = arrangement.0[..count].iter().map(|point| point.map(rounded)).collect();
            let packing = Arrangement(points).packed(self.ratio.aspect());
            match self.entries.get_mut(count - 1) {
                None => self.entries.push(AtlasEntry { packing, searches: 0 }),
                Some(entry) if packing.pitch > entry.packing.pitch * (1.0 + 1e-9) => entry.packing = packing,
                Some(_) => break,
            }
            improved = true;
        }
        improved
    }
}

pub(super) fn take<const LENGTH: usize>(rest: &mut &[u8]) -> Result<[u8; LENGTH], AtlasError> {
    let (taken, after) = rest.split_first_chunk().ok_or(AtlasError::Length)?;
    *rest = after;
    Ok(*taken)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn small_atlas() -> Atlas {
        let mut atlas = Atlas { ratio: ATLAS_RATIOS[0], entries: Vec::new() };
        assert!(atlas.improve(&Arrangement(vec![[0.5, 0.5]])));
        assert!(atlas.improve(&Arrangement(vec![[0.0, 0.3], [1.0, 0.7]])));
        atlas
    }

    #[test]
    fn it_only_ever_improves() {
        let mut atlas = small_atlas();
        assert!(!atlas.improve(&Arrangement(vec![[0.0, 0.5], [1.0, 0.5]])));
        assert_eq!(atlas, small_atlas());
        assert!(atlas.improve(&Arrangement(vec![[0.0, 0.0], [1.0, 1.0]])));
        assert!((atlas.entries[1].packing.pitch * 800.0 - 614.359_353_9).abs() < 1e-6);
    }

    #[test]
    fn version_1_still_opens() {
        let atlas = Atlas::read(include_bytes!("../../tests/fixtures/atlas-1.bin")).unwrap();
        assert_eq!((atlas.ratio, atlas.entries.len()), (AspectRatio(2, 3), 7));
        assert!((atlas.entries[6].packing.pitch * 800.0 - 344.246_19).abs() < 1e-5);
    }

    #[test]
    fn a_file_reads_back_and_damage_is_caught() {
        let bytes = small_atlas().write();
        assert_eq!(Atlas::read(&bytes), Ok(small_atlas()));
        assert_eq!(Atlas::read(&bytes[..bytes.len() - 1]), Err(AtlasError::Length));
        assert_eq!(Atlas::read(b"<!doctype html>"), Err(AtlasError::Unknown));
        let mut damaged = bytes.clone();
        damaged[bytes.len() - 1] ^= 0x10;
        assert_eq!(Atlas::read(&damaged), Err(AtlasError::Damaged(2)));
    }
}
