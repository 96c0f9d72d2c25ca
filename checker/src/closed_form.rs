//! Claims that need no search.

use crate::claim::Claim;

const UNIT: i128 = crate::region::UNIT as i128;
/// 2/√3 units, rounded up.
const HONEYCOMB_DENSITY: i128 = 1_154_700_539;

impl Claim {
    /// Whether a bucket is wider than the pallet, or Oler's inequality or strips rule the count out.
    pub fn holds_in_closed_form(&self) -> bool {
        let count = i128::from(self.count);
        self.extent().map_or(count > 0, |[length, width]| {
            // Longer sides could overflow, and hold more than any count in a single row.
            length.max(width) < 1 << 62
                && count > oler(length, width).min(in_strips(length, width)).min(in_strips(width, length))
        })
    }
}

/// Oler (1961): a convex set of area A and perimeter P holds at most 2A/√3 + P/2 + 1 points a unit apart.
fn oler(length: i128, width: i128) -> i128 {
    let area = length * width / UNIT + 1;
    (area * HONEYCOMB_DENSITY / UNIT + 1 + length + width) / UNIT + 1
}

/// In a strip of height h below one unit, centres are √(1 - h²) apart along it.
fn in_strips(along: i128, across: i128) -> i128 {
    let with_strips = |extra: i128| {
        let strips = across / UNIT + extra;
        let height = (across - 1) / strips + 1;
        let least_step = (UNIT * UNIT - height * height).isqrt();
        (least_step > 0).then(|| strips * (along / least_step + 1))
    };
    (1..=4).filter_map(with_strips).min().unwrap_or(i128::MAX)
}
