//! The advice beside an answer. It rests on side questions, which the host answers one after another.

use super::near::{NearMiss, Setting, Surroundings};
use crate::model::{Deck, Goal, Layout, PRESETS, Preset};
use crate::solve::row_count;
use crate::text::{Message, Unit};
use serde::Serialize;

/// Another pallet is suggested if it holds this many times the buckets per square metre.
const WORTH_ANOTHER_PALLET: f64 = 1.25;
/// A narrower deck is a tray or a carton, for which a pallet is no substitute.
const NARROWEST_PALLET_MM: f64 = 500.0;

/// The values to ask with, beside the pallet, gap and margin that they leave as they are.
pub(crate) type SideQuestion = Vec<(&'static str, Setting)>;

#[derive(Debug, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct Advice {
    /// The most useful first.
    pub suggestions: Vec<NearMiss>,
    /// Present if real buckets, which vary, may not fit.
    pub tightness: Option<Message>,
    /// A side question has placed one bucket more, so asking again gives a better answer.
    pub is_bettered: bool,
}

enum Stage {
    Wider,
    OneMore,
    /// A smaller margin that should gain a bucket, as its value and the count.
    Margin(Setting, usize),
    Pallet(&'static Preset),
    Done,
}

pub(crate) struct Adviser {
    goal: Goal,
    layout: Layout,
    /// Whoever has chosen rows over a denser layout is advised about rows.
    keeps_to_rows: bool,
    unit: Unit,
    stage: Stage,
    wider: Option<Layout>,
    more: Option<Layout>,
    is_margin_confirmed: bool,
    other_pallet: Option<NearMiss>,
}

impl Adviser {
    pub fn new(goal: Goal, layout: Layout, keeps_to_rows: bool, unit: Unit) -> Self {
        Self {
            goal,
            layout,
            keeps_to_rows,
            unit,
            stage: Stage::Wider,
            wider: None,
            more: None,
            is_margin_confirmed: false,
            other_pallet: None,
        }
    }

    pub fn next_question(&self) -> Option<SideQuestion> {
        let count = |count: usize| vec![("count", Setting::Figure(count as f64))];
        let diameter = ("diameter", Setting::Figure(self.layout.diameter()));
        Some(match self.stage {
            Stage::Wider => count(self.layout.count() - usize::from(self.goal.diameter().is_none())),
            Stage::OneMore => count(self.layout.count() + 1),
            Stage::Margin(margin, _) => vec![diameter, ("margin", margin)],
            Stage::Pallet(preset) => vec![diameter, ("pallet", Setting::Preset(preset.id))],
            Stage::Done => return None,
        })
    }

    /// Takes the best layout for `next_question`, if it has an answer, and its rows, if those are poorer.
    pub fn accept(&mut self, best: Option<Layout>, rows: Option<Layout>) {
        let found = rows.filter(|_| self.keeps_to_rows).or(best);
        let count = found.as_ref().map_or(0, Layout::count);
        self.stage = match self.stage {
            Stage::Wider => {
                self.wider = found;
                Stage::OneMore
            }
            Stage::OneMore => {
                self.more = found;
                let misses = self.surroundings().near_misses();
                let unsure = misses.iter().find_map(|it| Some(Stage::Margin(it.value, it.count_to_confirm?)));
                unsure.unwrap_or_else(|| self.pallet_stage())
            }
            Stage::Margin(_, wanted) => {
                self.is_margin_confirmed = count >= wanted;
                self.pallet_stage()
            }
            Stage::Pallet(preset) => {
                self.other_pallet = (count > self.layout.count()).then(|| NearMiss {
                    message: Message::new("near.pallet").count("count", count).sides(preset.sides),
                    name: "pallet",
                    value: Setting::Preset(preset.id),
                    count_to_confirm: None,
                });
                Stage::Done
            }
            Stage::Done => Stage::Done,
        };
    }

    /// Suggestions come only at the end, so that the first does not change under a finger.
    pub fn advice(&self) -> Advice {
        let surroundings = self.surroundings();
        let is_sure = |miss: &NearMiss| miss.count_to_confirm.is_none() || self.is_margin_confirmed;
        // A seller can change the pallet sooner than the bucket, and overhang is the last resort.
        let suggestions = matches!(self.stage, Stage::Done).then(|| {
            self.other_pallet.clone().into_iter().chain(surroundings.near_misses()).filter(is_sure).collect()
        });
        let widest_for_more = self.more.as_ref().filter(|_| !self.keeps_to_rows).map(Layout::diameter);
        Advice {
            suggestions: suggestions.unwrap_or_default(),
            tightness: surroundings.warning(),
            is_bettered: self.goal.diameter().is_some_and(|diameter| widest_for_more >= Some(diameter)),
        }
    }

    fn surroundings(&self) -> Surroundings<'_> {
        let (wider, more) = (self.wider.as_ref(), self.more.as_ref());
        Surroundings { goal: self.goal, layout: &self.layout, wider, more, unit: self.unit }
    }

    fn pallet_stage(&self) -> Stage {
        self.better_pallet().map_or(Stage::Done, Stage::Pallet)
    }

    /// Judged by row patterns, which cost no search.
    fn better_pallet(&self) -> Option<&'static Preset> {
        let (deck, diameter) = (self.layout.deck(), self.goal.diameter()?);
        if deck.sides[1] < NARROWEST_PALLET_MM || self.layout.count() > crate::solve::MOST_SEARCHED {
            return None;
        }
        let density = |count: usize, sides: [f64; 2]| count as f64 / (sides[0] * sides[1]);
        let (mut best, mut to_beat) = (None, WORTH_ANOTHER_PALLET * density(self.layout.count(), deck.sides));
        for preset in &PRESETS {
            let count = row_count(Deck { sides: preset.sides, ..deck }, diameter);
            if count > self.layout.count() && density(count, preset.sides) > to_beat {
                (best, to_beat) = (Some(preset), density(count, preset.sides));
            }
        }
        best
    }
}
