//! The file: the claim on one line, a layout on the next, then the grid, the steps and a checksum.

use crate::{Claim, Grid, Refusal, Search, Step, Term};
use std::{fs::File, io::Read, path::Path};

pub const MOST_BYTES: usize = 1 << 28;
/// About two hours of one core.
pub const MOST_WORK: u64 = 100_000_000_000;
const MOST_LINE_BYTES: usize = 1 << 23;
pub(crate) const NO_PROOF: &str = "its steps do not prove its claim";

/// As [`verify`], and a refusal names the file.
pub fn verify_file(path: &Path) -> Result<String, Refusal> {
    let mut bytes = Vec::new();
    let read = File::open(path).and_then(|file| file.take(MOST_BYTES as u64 + 1).read_to_end(&mut bytes));
    let verdict = read.map_err(|cause| cause.to_string()).and_then(|_| verify(&bytes));
    verdict.map_err(|refusal| format!("“{}” proves nothing: {refusal}", path.display()))
}

/// Says in plain words what is proven. It succeeds only if the claim is true and the layout, if any, fits.
pub fn verify(mut bytes: &[u8]) -> Result<String, Refusal> {
    (bytes.len() <= MOST_BYTES).then_some(()).ok_or("it is larger than 256 MiB")?;
    let is_whole = bytes.split_last_chunk().is_some_and(|(rest, sum)| checksum(rest) == *sum);
    let claim = Claim::read(take_line(&mut bytes, 1000).unwrap_or_default())?;
    let layout = take_line(&mut bytes, MOST_LINE_BYTES).filter(|_| is_whole);
    let (layout, (mut rest, _)) =
        layout.zip(bytes.split_last_chunk::<4>()).ok_or("it is damaged or cut short")?;
    let fits = if layout.is_empty() { Some(String::new()) } else { claim.confirm_layout(layout) };
    let fits = fits.ok_or("its layout does not fit on the pallet of its claim")?;
    if !claim.holds_in_closed_form() {
        let grid = Grid::new(&claim, take(&mut rest)?).ok_or("its grid breaks the cell rule")?;
        let (reach, work) = (take(&mut rest)?, u64::from_le_bytes(take(&mut rest)?));
        (work <= MOST_WORK).then_some(()).ok_or("it asks for too much work")?;
        let mut search = Search::new(&grid, reach, work)?;
        let mut cases = vec![search.all_layouts(&claim)];
        while let Some(node) = cases.pop() {
            search.examine(node, &mut cases, |_| take_step(&mut rest))?;
        }
    }
    rest.is_empty().then_some(()).ok_or("it goes on after the end of its proof")?;
    Ok(format!("{}\n{fits}", claim.words).trim_end().to_owned())
}

/// FNV-1a. It turns a damaged file away at once; no proof rests on it.
pub fn checksum(bytes: &[u8]) -> [u8; 4] {
    let mix = |sum: u32, &byte: &u8| (sum ^ u32::from(byte)).wrapping_mul(0x0100_0193);
    bytes.iter().fold(0x811c_9dc5, mix).to_le_bytes()
}

fn take_line<'a>(rest: &mut &'a [u8], most: usize) -> Option<&'a str> {
    let line = rest.split_off(..=rest.iter().take(most).position(|&byte| byte == b'\n')?)?;
    str::from_utf8(line).ok()?.strip_suffix('\n')
}

fn take<const N: usize>(rest: &mut &[u8]) -> Result<[u8; N], Refusal> {
    Ok(rest.split_off(..N).and_then(|taken| taken.try_into().ok()).ok_or(NO_PROOF)?)
}

fn take_step(rest: &mut &[u8]) -> Result<Step, Refusal> {
    let vector = |[a, b, c, d]: [u8; 4]| [i16::from_le_bytes([a, b]), i16::from_le_bytes([c, d])];
    let term = |[first, second, force @ ..]: [u8; 6]| Term { first, second, force: vector(force) };
    match take(rest)? {
        [0] => take(rest).map(|[cell, across @ ..]: [u8; 5]| Step::Split(cell, vector(across))),
        [terms] => (0..terms).map(|_| take(rest).map(term)).collect::<Result<_, _>>().map(Step::Sum),
    }
}
