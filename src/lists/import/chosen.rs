//! The user's choices of columns, as places in each table.

use super::choices::{Choices, NO_COLUMN};
use super::column::{Column, listed};
use super::table::Table;
use crate::lists::role::Role;
use crate::text::Message;

/// For one table. `None` leaves a role without a column.
#[derive(Clone, Default)]
pub(super) struct Chosen(Vec<(Role, Option<usize>)>);

impl Chosen {
    /// One for each table. A heading holds for every table that has it.
    pub fn in_tables(tables: &[Table], choices: &Choices) -> Result<Vec<Self>, Message> {
        let mut all = vec![Self::default(); tables.len()];
        for (role, name) in &choices.columns {
            let (lower, mut is_found) = (name.trim().to_lowercase(), false);
            let is_number =
                tables.iter().flat_map(|table| &table.columns).any(|it| it.number.to_string() == lower);
            for (table, chosen) in tables.iter().zip(&mut all) {
                let is_none = lower
                    .strip_prefix(NO_COLUMN)
                    .is_some_and(|line| line.is_empty() || line == table.rows.header_line.to_string());
                let place = if is_none { None } else { column_named(table, *role, &lower, is_number) };
                if is_none || place.is_some() {
                    chosen.0.retain(|(earlier, at)| earlier != role && (at.is_none() || *at != place));
                    chosen.0.push((*role, place));
                    is_found = true;
                }
            }
            if !is_found {
                let columns =
                    tables.iter().flat_map(|table| &table.columns).filter(|column| !column.is_part());
                return Err(Message::new("list.unknownColumn")
                    .quoting(name)
                    .text("columns", &listed(columns.map(Column::label))));
            }
        }
        Ok(all)
    }

    pub fn column(&self, role: Role) -> Option<usize> {
        self.0.iter().find(|(chosen, _)| *chosen == role)?.1
    }

    pub fn is_declined(&self, role: Role) -> bool {
        self.0.contains(&(role, None))
    }

    pub fn has(&self, place: usize) -> bool {
        self.0.iter().any(|(_, chosen)| *chosen == Some(place))
    }
}

/// By number, or else by heading or address. Of a column with several figures in a cell, the part for the role.
fn column_named(table: &Table, role: Role, name: &str, is_number: bool) -> Option<usize> {
    let find = |text_of: &dyn Fn(&Column) -> String| table.columns.iter().position(|it| text_of(it) == name);
    let place = match is_number {
        true => find(&|column| column.number.to_string()),
        false => find(&|column| column.text.to_lowercase())
            .or_else(|| find(&|column| column.address.to_lowercase())),
    }?;
    let parts = (0..table.columns.len())
        .rev()
        .filter(|part| table.columns[*part].is_part() && table.columns[*part].source == place);
    let fit =
        |part: &usize| table.columns[*part].claim.filter(|claim| claim.role == role).map(|claim| claim.rank);
    Some(parts.filter(|_| role != Role::Name).max_by_key(fit).unwrap_or(place))
}
