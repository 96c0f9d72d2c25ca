//! Units that a title or a footnote states for a whole table: "All dimensions in cm, weights in lb".

use crate::lists::role::Role;
use crate::lists::unit::ColumnUnit;
use crate::lists::vocabulary::{Sense::*, Senses};
use crate::lists::words::{Word, words};

const LONGEST_TITLE: usize = 400;

/// Each unit, with the measures that it was stated for.
#[derive(Clone, Default)]
pub(in crate::lists) struct StatedUnits(Vec<(Senses, ColumnUnit)>);

impl StatedUnits {
    pub fn read<'a>(titles: impl Iterator<Item = &'a str>) -> Self {
        let titles = titles.filter(|title| title.len() <= LONGEST_TITLE);
        let mut all = Vec::new();
        for stated in titles.flat_map(|title| stated_in(&words(title))) {
            all.extend((!all.contains(&stated)).then_some(stated));
        }
        Self(all)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// `None` also if the titles disagree.
    pub fn unit_for(&self, role: Role) -> Option<ColumnUnit> {
        let own = match role {
            Role::Height => Height.into(),
            Role::Weight | Role::TopLoad => Weight.into(),
            _ => Diameter | Width,
        };
        let stated_for = |measures: Senses| {
            let mut units =
                self.0.iter().filter(|(of, unit)| of.has(measures) && unit.suits(role)).map(|it| it.1);
            units.next().filter(|first| units.all(|unit| unit == *first))
        };
        stated_for(own).or_else(|| stated_for(Size | Unit))
    }
}

fn stated_in(words: &[Word]) -> Vec<(Senses, ColumnUnit)> {
    let (mut stated, mut subject, mut has_unit) = (Vec::new(), Senses::default(), false);
    let others = Other | Pallet | Pack | Quantity | Capacity | Stock;
    for (place, word) in words.iter().enumerate() {
        let named = word.senses.only(Diameter | Height | Weight | Width | Size | Unit | others);
        if !named.is_empty() && !word.senses.has(Letter) {
            // "Units" are pieces too.
            let named = if named.has(Unit) { Unit.into() } else { named };
            // "Carton sizes" are not the buckets', but those in "Price list, all sizes in cm" are.
            let near = words[place.saturating_sub(2)..place].iter().rev();
            let near = near.take_while(|it| !it.senses.has(Filler));
            let owner = near.fold(Senses::default(), |all, it| all | it.senses.only(Pallet | Pack));
            let earlier = subject.without(others) | owner;
            subject = if std::mem::take(&mut has_unit) { named } else { earlier | named };
        }
        let Some(unit) = word.unit else { continue };
        let before = place.checked_sub(1).map(|place| &words[place]);
        // "Pails of 20 kg" and "price per kg" state nothing about a column.
        if before.is_some_and(|it| it.is_number() || it.senses.has(Per)) || subject.has(others) {
            subject = Senses::default();
        } else if !subject.is_empty() {
            stated.push((subject, unit));
            has_unit = true;
        } else if word.is_bracketed
            || word.text.len() > 1
                && word.text != "in"
                && before.is_none_or(|it| it.senses.has(Filler) || it.unit.is_some())
        {
            stated.push((Unit.into(), unit));
        }
    }
    stated
}
