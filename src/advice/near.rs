//! Near misses: the small changes to a question that would gain a bucket, and how much room the fit has.

use crate::inspect::VARIATION_MM;
use crate::model::{Deck, Goal, Layout, MOST_BUCKETS, SHORTEST_MM, bounding_box, for_each_near_pair};
use crate::solve::{MOST_SEARCHED, row_count};
use crate::text::{Message, Rounding, Unit};
use serde::Serialize;

/// An overhang is suggested up to this, and up to a tenth of the diameter: the base must still stand on wood.
const MOST_OVERHANG_MM: f64 = 40.0;

#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(untagged)]
pub(crate) enum Setting {
    /// A count or millimetres.
    Figure(f64),
    Preset(&'static str),
}

/// A sentence, and the one value that makes it come true.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct NearMiss {
    pub message: Message,
    pub name: &'static str,
    /// A length is a round figure in the reader's unit.
    pub value: Setting,
    /// If set, say it only once the changed question has been seen to give this count.
    #[serde(skip)]
    pub count_to_confirm: Option<usize>,
}

/// An answer, and the widest layouts found for counts next to its own.
pub(crate) struct Surroundings<'a> {
    pub goal: Goal,
    /// The layout on screen.
    pub layout: &'a Layout,
    /// For its count, or for one fewer if the count was given.
    pub wider: Option<&'a Layout>,
    /// For one bucket more.
    pub more: Option<&'a Layout>,
    pub unit: Unit,
}

impl Surroundings<'_> {
    pub fn near_misses(&self) -> Vec<NearMiss> {
        self.narrower().into_iter().chain(self.wider()).chain(self.over_the_edge()).collect()
    }

    /// A warning if the buckets could not be 2 mm wider. What gap and margin keep free counts as spare.
    pub fn warning(&self) -> Option<Message> {
        let (deck, diameter) = (self.layout.deck(), self.layout.diameter());
        let widest = match self.goal {
            Goal::MostBuckets { .. } => self.wider?.diameter().max(diameter),
            Goal::WidestBucket { .. } => diameter,
        };
        let spare = widest - diameter + deck.gap.min(2.0 * deck.margin.max(0.0));
        let widest = self.rounded_down(widest);
        (spare < VARIATION_MM - 1e-6).then(|| match widest {
            _ if widest <= diameter => Message::new("near.noRoom"),
            _ => Message::new("near.tight").length("diameter", widest, Rounding::AsGiven),
        })
    }

    fn rounded_down(&self, millimetres: f64) -> f64 {
        self.unit.to_millimetres(self.unit.shown(millimetres, Rounding::Down))
    }

    /// Rounds a margin down to 0.1 mm or 0.01 in: finer than that, nobody places a bucket.
    fn on_a_tape(&self, margin: f64) -> f64 {
        let step = if matches!(self.unit, Unit::Inch | Unit::Foot) { 0.254 } else { 0.1 };
        Unit::Millimetre.to_millimetres(((margin + 1e-7) / step).floor() * step) + 0.0
    }

    fn change_of_size(&self, key: &'static str, count: usize, diameter: f64) -> NearMiss {
        let (name, value) = match self.goal {
            Goal::MostBuckets { .. } => ("diameter", diameter),
            Goal::WidestBucket { .. } => ("count", count as f64),
        };
        let message = Message::new(key).count("count", count).length("diameter", diameter, Rounding::AsGiven);
        NearMiss { message, name, value: Setting::Figure(value), count_to_confirm: None }
    }

    fn narrower(&self) -> Option<NearMiss> {
        let more = self.more?;
        let diameter = self.rounded_down(more.diameter());
        let count = (diameter >= SHORTEST_MM).then(|| row_count(more.deck(), diameter).max(more.count()))?;
        (count <= MOST_BUCKETS).then(|| self.change_of_size("near.narrower", count, diameter))
    }

    fn wider(&self) -> Option<NearMiss> {
        let wider = self.wider?;
        let diameter = self.rounded_down(wider.diameter());
        let key = if wider.count() == self.layout.count() { "near.stillFit" } else { "near.fewer" };
        (diameter > self.layout.diameter()).then(|| self.change_of_size(key, wider.count(), diameter))
    }

    /// The least overhang that gains a bucket, and the least at which simple rows gain more than that.
    fn over_the_edge(&self) -> Vec<NearMiss> {
        let (deck, diameter) = (self.layout.deck(), self.layout.diameter());
        let furthest = MOST_OVERHANG_MM.min(diameter / 10.0);
        let lowest = (deck.margin - furthest).max(-furthest);
        if lowest >= deck.margin || matches!(self.goal, Goal::WidestBucket { .. }) {
            return Vec::new();
        }
        let in_rows = |margin| row_count(Deck { margin, ..deck }, diameter);
        let margin_for = |fits: &dyn Fn(f64) -> bool| {
            let margin = fits(lowest).then(|| largest(lowest, deck.margin, fits))?;
            Some(self.on_a_tape(margin)).filter(|margin| *margin < deck.margin)
        };
        let one_more = self.layout.count() + 1;
        let searched = self.more.filter(|more| more.count() <= MOST_SEARCHED);
        let fits_stretched =
            |margin| searched.is_some_and(|more| fits(more, Deck { margin, ..deck }, diameter));
        let Some(first) = margin_for(&|margin| in_rows(margin) >= one_more || fits_stretched(margin)) else {
            return Vec::new();
        };
        let first_count = in_rows(first).max(one_more);
        let second =
            margin_for(&|margin| in_rows(margin) > first_count).map(|margin| (margin, in_rows(margin)));
        let near_miss = |(margin, count): (f64, usize)| NearMiss {
            message: Message::new(if margin < 0.0 { "near.overhang" } else { "near.margin" })
                .count("count", count)
                .length("length", margin.abs(), Rounding::AsGiven),
            name: "margin",
            value: Setting::Figure(margin),
            count_to_confirm: (in_rows(margin) < count).then_some(count),
        };
        let offers = [(first, first_count)].into_iter().chain(second);
        offers.filter(|(_, count)| *count <= MOST_BUCKETS).map(near_miss).collect()
    }
}

/// Whether `layout`, stretched to fill `deck`, holds buckets of this diameter.
fn fits(layout: &Layout, deck: Deck, diameter: f64) -> bool {
    let (pitch, (low, high)) = (deck.pitch(diameter), bounding_box(layout.centres()));
    let room = deck.packing_area().map(|side| side - pitch);
    let stretch = [0, 1].map(|axis| room[axis] / (high[axis] - low[axis]).max(1e-9));
    let stretched = |centre: &[f64; 2]| [0, 1].map(|axis| (centre[axis] - low[axis]) * stretch[axis]);
    let mut is_clear = room[1] >= 0.0;
    if is_clear {
        let centres: Vec<_> = layout.centres().iter().map(stretched).collect();
        for_each_near_pair(&centres, pitch, |_, _, _| is_clear = false);
    }
    is_clear
}

/// The last value from `good` towards `bad` that `is_good`.
fn largest(mut good: f64, mut bad: f64, is_good: &dyn Fn(f64) -> bool) -> f64 {
    for _ in 0..32 {
        let middle = (good + bad) / 2.0;
        *(if is_good(middle) { &mut good } else { &mut bad }) = middle;
    }
    good
}
