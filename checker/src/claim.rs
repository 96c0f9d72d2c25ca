//! What a certificate claims, in exact decimal numbers.

use crate::{Refusal, UNIT};

/// The first line is exactly this, with a number for each `#`.
const FORM: &str = r##"{"format":"pailfit-proof","version":1,"pallet_mm":[#,#],"gap_mm":#,"margin_mm":#,"count":#,"diameter_mm":#}"##;

/// Reads millimetres as a whole number of 10⁻¹² mm. They are 2 km at most, so that squares fit in 128 bits.
pub(crate) fn read_length(text: &str) -> Option<i128> {
    let (whole, decimals) = text.split_once('.').unwrap_or((text, ""));
    let length: i128 = format!("{whole}{decimals:0<12}").parse().ok()?;
    let is_plain = whole.parse::<i32>().is_ok() && decimals.len() <= 12;
    (is_plain && length.abs() <= 2 * 10_i128.pow(18)).then_some(length)
}

/// `count` circles of `diameter` do not fit in `pallet`, if they keep `gap` from each other and `margin`
/// from the edges. They may touch those limits.
pub struct Claim {
    pub(crate) pallet: [i128; 2],
    pub(crate) gap: i128,
    pub(crate) margin: i128,
    pub(crate) count: u32,
    pub(crate) diameter: i128,
    /// The claim in plain words.
    pub(crate) words: String,
}

impl Claim {
    pub fn read(line: &str) -> Result<Self, Refusal> {
        // Pick out what follows the version and is not in quotes. Put into the form, it must give the line again.
        let numbers = line.split([':', ',', '[', ']', '}']).filter(|word| !word.contains('"'));
        let numbers: Vec<&str> = numbers.filter(|word| !word.is_empty()).skip(1).take(7).collect();
        let in_form = numbers.iter().fold(FORM.to_owned(), |form, number| form.replacen('#', number, 1));
        let (&[length, width, gap, margin, count, diameter], true) = (&numbers[..], in_form == line) else {
            return Err("it does not start with a claim in the format pailfit-proof, version 1".into());
        };
        let bad = |text: &str| format!("{text:?} in its claim is out of range, or no plain decimal number");
        let read = |text, least| read_length(text).filter(|&length| length >= least).ok_or_else(|| bad(text));
        Ok(Self {
            pallet: [read(length, 1)?, read(width, 1)?],
            gap: read(gap, 0)?,
            margin: read(margin, i128::MIN)?,
            count: count.parse().map_err(|_| bad(count))?,
            diameter: read(diameter, 1)?,
            words: format!(
                "Proven, for a pallet of {length} × {width} mm, a gap of {gap} mm and a margin of {margin} mm:\n\
                 {} of {diameter} mm cannot fit, nor can more or wider ones.",
                buckets(count)
            ),
        })
    }

    /// The sides of the rectangle that holds the centres, or `None` if not even one bucket fits.
    ///
    /// They are scaled so that centres are [`UNIT`] apart, and then made strictly longer. So a layout can
    /// be spread to **more** than one unit apart, and nudged off every line that the proof draws.
    pub(crate) fn extent(&self) -> Option<[i128; 2]> {
        let [length, width] = self.pallet.map(|side| side - 2 * self.margin - self.diameter);
        let scaled = |side| side * i128::from(UNIT) / (self.diameter + self.gap) + 1;
        (length >= 0 && width >= 0).then(|| [length, width].map(scaled))
    }
}

pub(crate) fn buckets(count: &str) -> String {
    format!("{count} bucket{}", if count == "1" { "" } else { "s" })
}
