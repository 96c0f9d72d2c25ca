//! Which column holds which role.

use super::candidates::{Candidate, candidates, is_mostly_not_pieces};
use super::choices::{Ambiguity, Choices};
use super::chosen::Chosen;
use super::marks::DecimalMark;
use super::questions::{Cause, about_columns, about_unit};
use super::table::{Table, is_about_units};
use super::values::{ColumnValues, ValueReader};
use super::weights::{BucketSizes, net_plus_tare};
use crate::lists::heading::Concern;
use crate::lists::role::Role::{self, *};
use crate::lists::vocabulary::Sense;
use crate::text::Message;
use std::cmp::Reverse;

/// Each is judged by those before it.
const IN_ORDER: [Role; 7] = [Diameter, BaseDiameter, Height, Quantity, Weight, MaxLayers, TopLoad];
/// More columns of counts than this are not tried as the cause of a heavy weight.
const MOST_COUNTS: usize = 6;

/// How one table is read.
#[derive(Default)]
pub(super) struct Assignment {
    pub name: Option<usize>,
    pub values: Vec<ColumnValues>,
    pub mark: Option<DecimalMark>,
    /// Each with the rows that it is about, or none for all.
    pub ambiguities: Vec<(Ambiguity, Vec<usize>)>,
    pub notes: Vec<Message>,
    /// The columns that count although they have no role: a tare that is added, or a second unit.
    pub helping: Vec<usize>,
}

impl Assignment {
    pub fn new(table: &Table, choices: &Choices, chosen: &Chosen, is_turned: bool) -> Self {
        let is_read = |place: &usize| {
            let claim = table.columns[*place]
                .claim
                .filter(|it| it.role != Name && it.concern.is_none_or(Concern::is_mild));
            claim.is_some() || IN_ORDER.iter().any(|role| chosen.column(*role) == Some(*place))
        };
        let read = (0..table.columns.len()).filter(is_read);
        let mark = DecimalMark::shown_by(read.flat_map(|place| table.columns[place].typed()));
        let (mut reader, mut assignment) =
            (ValueReader { table, choices, mark, diameter: None }, Self { mark, ..Self::default() });
        for role in IN_ORDER {
            let values = match chosen.column(role) {
                // Whoever chooses a column whose rows say "kg" means that the unit is not about it.
                Some(place) => Some(reader.read(place, role, true))
                    .filter(|it| !is_mostly_not_pieces(it))
                    .or_else(|| Some(reader.read(place, role, false))),
                None if chosen.is_declined(role) => None,
                None => assignment.guess(&reader, role, chosen),
            };
            let Some(mut values) = values else {
                if role == Diameter && !assignment.is_blocked(role) && table.is_first {
                    assignment.ask_for(table, role, chosen);
                }
                continue;
            };
            // Whoever chooses a column of light weights has said that they are right.
            values.may_have_slips &= role != Weight || chosen.column(role).is_none();
            if let Some((_, unit)) = values.unknown_units.first().filter(|_| chosen.column(role).is_none()) {
                let question = about_columns(table, role, Cause::RowUnit(unit), &[values.place], false);
                assignment.ambiguities.push((question, values.unknown_units.iter().map(|it| it.0).collect()));
            }
            reader.diameter = reader.diameter.or(values.scale().filter(|_| role == Diameter));
            // The other columns are judged by the diameter, so one question at a time is enough.
            let question = about_unit(table, &values).filter(|_| !assignment.is_blocked(Diameter));
            let is_left_out = question.as_ref().is_some_and(|question| !question.is_blocking);
            assignment.ambiguities.extend(question.map(|question| (question, Vec::new())));
            assignment.values.push(if is_left_out { values.blank() } else { values });
        }
        assignment.name = chosen.column(Name).or_else(|| assignment.guess_name(table, chosen, is_turned));
        if assignment.name.is_none() && table.is_first {
            assignment.ask_for(table, Name, chosen);
        }
        assignment
    }

    pub fn of(&self, role: Role) -> Option<&ColumnValues> {
        self.values.iter().find(|values| values.role == role)
    }

    pub fn role_at(&self, place: usize) -> Option<Role> {
        let values = self.values.iter().find(|values| values.place == place);
        values.map(|values| values.role).or((self.name == Some(place)).then_some(Name))
    }

    fn is_blocked(&self, role: Role) -> bool {
        self.ambiguities.iter().any(|(question, _)| question.field == Some(role) && question.is_blocking)
    }

    fn free(&self, table: &Table, chosen: &Chosen) -> Vec<usize> {
        let is_free = |place: &usize| {
            self.role_at(*place).is_none() && !chosen.has(*place) && !self.helping.contains(place)
        };
        (0..table.columns.len()).filter(is_free).collect()
    }

    fn ask(&mut self, table: &Table, role: Role, cause: Cause, places: &[usize], is_blocking: bool) {
        // Without a limit on what a bucket bears there is still an answer, as there was before it was read.
        let question = about_columns(table, role, cause, places, is_blocking && !role.is_limit());
        self.ambiguities.push((question, Vec::new()));
    }

    /// Offers the free columns of the right kind for a role that every product needs.
    fn ask_for(&mut self, table: &Table, role: Role, chosen: &Chosen) {
        let mut places = self.free(table, chosen);
        places.retain(|place| table.columns[*place].is_numeric.is_some());
        let is_fitting = |place: &usize| table.columns[*place].is_numeric == Some(role == Diameter);
        if places.iter().any(is_fitting) {
            places.retain(is_fitting);
        }
        self.ask(table, role, Cause::Missing, &places, true);
    }

    fn guess_name(&self, table: &Table, chosen: &Chosen, is_turned: bool) -> Option<usize> {
        let mut free = self.free(table, chosen);
        free.retain(|place| !table.columns[*place].is_part() && !chosen.is_declined(Name));
        let standing = |place: &usize| {
            let column = &table.columns[*place];
            Some((
                column.is_numeric.is_some(),
                column.claim.filter(|claim| claim.role == Name)?.rank,
                Reverse(*place),
            ))
        };
        let is_text = |place: &&usize| {
            let column = &table.columns[**place];
            // "D20" is a name, though it could be a size.
            let is_code = column.claim.is_none()
                && column
                    .samples()
                    .next()
                    .is_some_and(|it| it.starts_with(|it: char| it.is_ascii_alphabetic()));
            column.is_numeric == Some(false) && (column.text.is_empty() || !is_about_units(column))
                || is_code
                || is_turned && column.is_numeric.is_some()
        };
        free.iter()
            .filter_map(standing)
            .max()
            .map(|(.., place)| place.0)
            .or(free.iter().find(is_text).copied())
    }

    fn guess(&mut self, reader: &ValueReader, role: Role, chosen: &Chosen) -> Option<ColumnValues> {
        let (table, free) = (reader.table, self.free(reader.table, chosen));
        let numeric = || free.iter().copied().filter(|place| table.columns[*place].is_numeric == Some(true));
        let mut found = candidates(reader, role, &free);
        if found.is_empty() {
            // A lone column of numbers under some other heading may well be litres.
            let is_lone = role == Diameter && table.rows.headers.is_empty() && numeric().count() == 1;
            return numeric().next().filter(|_| is_lone).map(|place| reader.read(place, role, true));
        }
        // An export's weights have been confirmed once.
        if role == Weight && table.answers_from.is_none() {
            self.sizes(reader).inspect(|sizes| sizes.judge(&mut found));
        }
        found.sort_by_key(|candidate| Reverse((candidate.standing(), candidate.is_metric())));
        let mut best = found.remove(0);
        if let Some(concern) = best.concern.filter(|concern| !concern.is_mild()) {
            let is_size = concern == Concern::NotOuter;
            let unclaimed = numeric().filter(|place| is_size && table.columns[*place].claim.is_none());
            let places: Vec<usize> =
                [&best].into_iter().chain(&found).map(|it| it.values.place).chain(unclaimed).collect();
            if role != Diameter || concern.is_danger() {
                self.ask(table, role, Cause::Column(concern), &places, concern.is_danger());
            }
            return None;
        }
        for twin in found
            .extract_if(.., |other| other.is_usable() && other.values.agrees_with(&best.values))
            .collect::<Vec<_>>()
        {
            best.values.fill_from(&twin.values);
            best.concern = best.concern.filter(|_| twin.concern.is_some());
            self.helping.push(twin.values.place);
        }
        self.add_tare(table, &mut best, &found);
        // Beside an empty weight alone, a plain "Weight" may be that of the contents.
        let has = |concern| {
            found.iter().any(|other| other.concern == Some(concern) && other.values.scale().is_some())
        };
        if (has(Concern::Tare) || has(Concern::TooLight))
            && !has(Concern::Net)
            && !table.columns[best.values.place].heading.has(Sense::Gross | Sense::With | Sense::Net)
            && self.notes.is_empty()
        {
            best.concern.get_or_insert(Concern::Vague);
        }
        self.weigh_up(table, best, found)
    }

    /// Takes `best` unless another stands as high, and asks if anything speaks against it.
    fn weigh_up(&mut self, table: &Table, best: Candidate, others: Vec<Candidate>) -> Option<ColumnValues> {
        let (role, standing) = (best.values.role, best.standing());
        let mut rivals: Vec<Candidate> =
            others.into_iter().filter(|it| it.standing() == standing || it.is_rival_of(&best)).collect();
        if rivals.is_empty() || table.columns[best.values.place].is_numeric.is_none() {
            let places = [best.values.place];
            if let Some(concern) = best.concern {
                self.ask(table, role, Cause::Column(concern), &places, false);
            } else if let Some(row) = best.light_rows.first() {
                self.ambiguities.push((
                    about_columns(table, role, Cause::LightRow(*row), &places, false),
                    best.light_rows,
                ));
            }
            return Some(best.values);
        }
        rivals.push(best);
        rivals.sort_by_key(|rival| rival.values.place);
        let places: Vec<usize> = rivals.iter().map(|rival| rival.values.place).collect();
        rivals.retain(|rival| rival.standing() == standing);
        // Of several diameters that are each understood, the bucket at its widest is the one.
        let is_widest = |one: &Candidate| {
            let is_above = |other: &Candidate| {
                let [own, others] = [one, other].map(|it| &table.columns[it.values.place]);
                let mut ratios = one.values.ratios(&other.values).peekable();
                own.number == others.number
                    || (own.text != others.text || own.is_part())
                        && ratios.peek().is_some()
                        && ratios.all(|ratio| ratio >= 1.0)
            };
            rivals.len() == 1 || role == Diameter && one.concern.is_none() && rivals.iter().all(is_above)
        };
        let guess = rivals.iter().position(is_widest);
        self.ask(table, role, Cause::Several, &places, guess.is_none());
        guess.map(|place| rivals.swap_remove(place).values)
    }

    fn add_tare(&mut self, table: &Table, net: &mut Candidate, others: &[Candidate]) {
        let is_plain = |it: &Candidate| table.columns[it.values.place].heading.unknown.is_none();
        let tares = others.iter().filter(|other| other.concern == Some(Concern::Tare) && is_plain(other));
        let mut sums =
            tares.filter_map(|tare| Some((tare.values.place, net_plus_tare(&net.values, &tare.values)?)));
        if let Some((tare, sum)) = sums.next().filter(|_| net.concern == Some(Concern::Net) && is_plain(net))
        {
            let [net_label, tare_label] = [sum.place, tare].map(|place| table.columns[place].label());
            self.notes.push(
                Message::new("list.note.netPlusTare").text("net", &net_label).text("tare", &tare_label),
            );
            self.helping.push(tare);
            (net.values, net.concern) = (sum, None);
        }
    }

    fn sizes(&self, reader: &ValueReader) -> Option<BucketSizes<'_>> {
        let is_count = |place: &usize| {
            let column = &reader.table.columns[*place];
            let is_packing = column.heading.has(Sense::Quantity | Sense::Pack)
                && column.heading.units.is_empty()
                && !column.heading.has(Sense::Weight | Sense::Stock);
            column.is_numeric == Some(true) && is_packing && self.role_at(*place).is_none()
        };
        let counts = (0..reader.table.columns.len()).filter(is_count).take(MOST_COUNTS);
        let counts =
            counts.map(|place| reader.read(place, Quantity, false)).chain(self.of(Quantity).cloned());
        Some(BucketSizes { diameter: self.of(Diameter)?, height: self.of(Height), counts: counts.collect() })
    }
}
