//! One file of the ladder.
//!
//! Little-endian: `PFLD`, the version, the band's number and its number of counts as one byte each, and the rounds
//! of search spent (u16). Then for each count from 1 up, its number of entries (u8). Each entry has its first and
//! last rung within the band and its bytes for each centre (u8), its unpolished pitch on the first rung (f32), and
//! its centres. Where no entry covers a rung, the row pattern is the best.

use super::coarse::{CENTRE_SIZES, CoarseLayout};
use super::rungs::{BandIndex, RUNGS_PER_BAND, aspect_at, nearest_rung};
use crate::solve::atlas::{AtlasError, take};
use crate::solve::tuning::ladder::{MOST_RESTORED, NEAR_RUNGS};

const MAGIC: &[u8; 5] = b"PFLD\x01";

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Band {
    pub index: BandIndex,
    /// So that a later run goes on with new seeds.
    pub(super) rounds: u16,
    /// For each count from 1 up. Where ranges overlap, the later entry is the better.
    pub(super) entries: Vec<Vec<BandEntry>>,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) struct BandEntry {
    /// Within the band.
    pub first: u8,
    pub last: u8,
    pub layout: CoarseLayout,
}

impl BandEntry {
    fn measure(&self, index: BandIndex) -> f32 {
        self.layout.arrangement().pitch([aspect_at(index.first_rung() + usize::from(self.first)), 1.0]) as f32
    }
}

impl Band {
    /// Reads a file, and measures every layout in it.
    pub fn read(bytes: &[u8]) -> Result<Self, AtlasError> {
        let mut rest = bytes.strip_prefix(MAGIC).ok_or(AtlasError::Unknown)?;
        let [number, counts] = take(&mut rest)?;
        let index = BandIndex::all().nth(number.into()).ok_or(AtlasError::Unknown)?;
        let rounds = u16::from_le_bytes(take(&mut rest)?);
        let mut entries_for = |count: usize| {
            let [length] = take(&mut rest)?;
            (0..length).map(|_| read_entry(&mut rest, index, count)).collect()
        };
        let entries = (1..=counts.into()).map(&mut entries_for).collect::<Result<_, _>>()?;
        if rest.is_empty() { Ok(Self { index, rounds, entries }) } else { Err(AtlasError::Length) }
    }

    pub fn write(&self) -> Vec<u8> {
        let mut bytes = [MAGIC.as_slice(), &[self.index.number() as u8, self.entries.len() as u8]].concat();
        bytes.extend(self.rounds.to_le_bytes());
        for entries in &self.entries {
            bytes.push(entries.len() as u8);
            for entry in entries {
                bytes.extend([entry.first, entry.last, entry.layout.centre_size]);
                bytes.extend(entry.measure(self.index).to_le_bytes());
                bytes.extend(&entry.layout.bytes);
            }
        }
        bytes
    }

    /// The layouts that are the best on this shape or next to it, the likeliest first. `None` for other counts.
    pub(in crate::solve) fn near(&self, aspect: f64, count: usize) -> Option<Vec<CoarseLayout>> {
        let rung = nearest_rung(aspect).saturating_sub(self.index.first_rung());
        let distance = |entry: &&BandEntry| rung.abs_diff(rung.clamp(entry.first.into(), entry.last.into()));
        let entries = self.entries.get(count.checked_sub(1)?)?;
        let at = |away| entries.iter().rev().filter(move |entry| distance(entry) == away);
        Some((0..=NEAR_RUNGS).flat_map(at).take(MOST_RESTORED).map(|entry| entry.layout.clone()).collect())
    }
}

fn read_entry(rest: &mut &[u8], index: BandIndex, count: usize) -> Result<BandEntry, AtlasError> {
    let [first, last, centre_size] = take(rest)?;
    let claimed = f32::from_le_bytes(take(rest)?);
    if !CENTRE_SIZES.contains(&centre_size) || first > last || usize::from(last) >= RUNGS_PER_BAND {
        return Err(AtlasError::Damaged(count));
    }
    let bytes = rest.split_off(..count * usize::from(centre_size)).ok_or(AtlasError::Length)?.to_vec();
    let entry = BandEntry { first, last, layout: CoarseLayout { centre_size, bytes } };
    if entry.measure(index) == claimed { Ok(entry) } else { Err(AtlasError::Damaged(count)) }
}

#[cfg(test)]
mod tests {
    use super::*;

    const VERSION_1: &[u8] = include_bytes!("../../../tests/fixtures/ladder-1.bin");

    #[test]
    fn version_1_still_opens_and_restores_its_digits() {
        let band = Band::read(VERSION_1).unwrap();
        assert_eq!((band.index.name().as_str(), band.write().as_slice()), ("ladder-04", VERSION_1));
        let restored = band.near(1.5, 7).unwrap()[0].restore(1.5);
        assert!((restored.pitch * 800.0 - 344.246_19).abs() < 1e-5, "{}", restored.pitch * 800.0);
        assert_eq!(band.near(1.5, 9), None);
    }

    #[test]
    fn damage_is_caught_and_never_panics() {
        assert_eq!(Band::read(&VERSION_1[..VERSION_1.len() - 1]), Err(AtlasError::Length));
        let mut moved = VERSION_1.to_vec();
        moved[VERSION_1.len() - 10..].fill(0);
        assert_eq!(Band::read(&moved), Err(AtlasError::Damaged(7)));
        for place in 0..VERSION_1.len() {
            let mut bytes = VERSION_1.to_vec();
            bytes[place] ^= 0xff;
            let Ok(band) = Band::read(&bytes) else { continue };
            assert!(band.near(1.5, 7).unwrap().iter().all(|layout| layout.arrangement().count() == 7));
        }
    }

    #[test]
    fn every_shipped_band_opens_and_all_stay_under_a_megabyte() {
        let file = |index: BandIndex| {
            std::fs::read(format!("{}/atlas/{}.bin", env!("CARGO_MANIFEST_DIR"), index.name())).unwrap()
        };
        assert!(BandIndex::all().all(|index| Band::read(&file(index)).unwrap().index == index));
        assert!(BandIndex::all().map(|index| file(index).len()).sum::<usize>() < 1_000_000);
    }
}
