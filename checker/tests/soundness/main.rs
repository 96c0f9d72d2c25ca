//! The checker must accept no false claim. `tests/mutants.rs` shows that these tests notice when it would.

mod files;
mod rules;

/// The same numbers on every run (SplitMix64).
struct Random(u64);

impl Random {
    fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        ((mixed ^ mixed >> 27).wrapping_mul(0x94d0_49bb_1331_11eb) >> 32) as usize % limit
    }
}

/// The first line of a certificate, from its six numbers with spaces between.
fn claim_line(numbers: &str) -> String {
    let [length, width, gap, margin, count, diameter] = Vec::from_iter(numbers.split(' '))[..] else {
        panic!("{numbers} is not six numbers")
    };
    format!(
        r#"{{"format":"pailfit-proof","version":1,"pallet_mm":[{length},{width}],"gap_mm":{gap},"margin_mm":{margin},"count":{count},"diameter_mm":{diameter}}}"#
    )
}
