//! Which column holds which field.

use super::heading::{Heading, UNSURE};
use super::table::Table;
use super::{Ambiguity, Choices, Topic};
use crate::lists::{Role, column_letters};
use crate::text::Message;

/// The choice that leaves a field without a column.
const NO_COLUMN: &str = "none";

/// The column of each field that has one.
pub(super) fn assign(
    table: &Table,
    choices: &Choices,
    ambiguities: &mut Vec<Ambiguity>,
) -> Result<Vec<(Role, usize)>, Message> {
    let headings: Vec<Heading> = table.headings.iter().map(|text| Heading::read(text)).collect();
    let mut assigned = chosen(table, choices)?;
    // The name comes last, since any column of text can serve as one.
    for field in Role::ALL.into_iter().cycle().skip(1).take(Role::ALL.len()) {
        let choice = choices.columns.iter().rfind(|(chosen, _)| *chosen == field);
        let is_declined = choice.is_some_and(|(_, name)| name.eq_ignore_ascii_case(NO_COLUMN));
        if assigned.iter().any(|(taken, _)| *taken == field) || (is_declined && !field.is_required()) {
            continue;
        }
        let is_free = |column: &usize| assigned.iter().all(|(_, taken)| taken != column);
        let free: Vec<usize> = (0..headings.len()).filter(is_free).collect();
        let filled = |column: &usize| table.is_numeric(*column).is_some();
        let claimed = if is_declined { Vec::new() } else { claimants(field, &free, &headings, filled) };
        let of_kind =
            |is_numeric| free.iter().copied().filter(move |it| table.is_numeric(*it) == Some(is_numeric));
        let (key, candidates) = match (field, &claimed[..]) {
            (Role::Diameter, &[column]) if headings[column].is_inner => ("list.ask.inner", claimed),
            (_, &[column]) if headings[column].claim == Some((field, UNSURE)) => ("list.ask.total", claimed),
            (Role::Name, &[column, ..]) | (_, &[column]) => {
                assigned.push((field, column));
                continue;
            }
            (_, [_, _, ..]) => ("list.ask.several", claimed),
            (Role::Name | Role::Diameter, []) => {
                let fitting: Vec<usize> = of_kind(field == Role::Diameter).collect();
                // A lone column of numbers under some other heading may well be litres.
                let is_plain = field == Role::Name || (table.header.is_none() && fitting.len() == 1);
                if let Some(column) = fitting.first().filter(|_| is_plain && !is_declined) {
                    assigned.push((field, *column));
                    continue;
                }
                let all = || (0..headings.len()).filter(filled).collect();
                ("list.ask.missing", if fitting.is_empty() { all() } else { fitting })
            }
            _ => continue,
        };
        ambiguities.push(doubt(key, field, &candidates, table));
    }
    Ok(assigned)
}

fn chosen(table: &Table, choices: &Choices) -> Result<Vec<(Role, usize)>, Message> {
    let mut assigned = Vec::new();
    for (field, name) in &choices.columns {
        assigned.retain(|(earlier, _)| earlier != field);
        if !name.eq_ignore_ascii_case(NO_COLUMN) {
            let column = column_named(table, name.trim()).ok_or_else(|| {
                let all: Vec<usize> = (0..table.headings.len()).collect();
                Message::new("list.unknownColumn").quoting(name).text("columns", &listed(table, &all))
            })?;
            assigned.retain(|(_, earlier)| *earlier != column);
            assigned.push((*field, column));
        }
    }
    Ok(assigned)
}

/// By number, heading or letter.
fn column_named(table: &Table, name: &str) -> Option<usize> {
    let (columns, lower) = (0..table.headings.len(), name.to_lowercase());
    (columns.clone().find(|column| (column + 1).to_string() == name))
        .or_else(|| table.headings.iter().position(|heading| heading.to_lowercase() == lower))
        .or_else(|| columns.clone().find(|column| column_letters(*column).eq_ignore_ascii_case(name)))
}

/// The columns with the surest claim to a field. An empty column yields to a filled one.
fn claimants(
    field: Role,
    free: &[usize],
    headings: &[Heading],
    filled: impl Fn(&usize) -> bool,
) -> Vec<usize> {
    let rank = |column: &usize| {
        headings[*column]
            .claim
            .filter(|claim| claim.0 == field)
            .map(|(_, sureness)| (filled(column), sureness))
    };
    let best = free.iter().filter_map(rank).max();
    free.iter().copied().filter(|column| best.is_some() && rank(column) == best).collect()
}

fn doubt(key: &'static str, field: Role, candidates: &[usize], table: &Table) -> Ambiguity {
    let option = |column: &usize| ((column + 1).to_string(), label(table, *column));
    let none = (!field.is_required()).then(|| (NO_COLUMN.to_owned(), String::new()));
    Ambiguity {
        topic: Topic::Column,
        field: Some(field),
        message: Message::new(key).text("columns", &listed(table, candidates)),
        options: candidates.iter().take(MOST_LISTED).map(option).chain(none).collect(),
    }
}

const MOST_LISTED: usize = 12;

fn listed(table: &Table, columns: &[usize]) -> String {
    let labels = columns.iter().take(MOST_LISTED).map(|column| label(table, *column));
    labels.chain((columns.len() > MOST_LISTED).then(|| "…".to_owned())).collect::<Vec<_>>().join(", ")
}

/// The letter, and the heading or else the first value.
pub(super) fn label(table: &Table, column: usize) -> String {
    let heading = Some(table.headings[column].as_str()).filter(|heading| !heading.is_empty());
    let shown: String = heading.or(table.texts(column).next()).unwrap_or_default().chars().take(40).collect();
    format!("{} “{shown}”", column_letters(column))
}
