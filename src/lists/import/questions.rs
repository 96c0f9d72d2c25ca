//! The questions about a table's columns and units. Each shows the heading and a sample.

use super::choices::{Ambiguity, NO_COLUMN, Topic};
use super::column::{MOST_LISTED, listed};
use super::table::Table;
use super::values::ColumnValues;
use crate::lists::heading::Concern;
use crate::lists::role::Role;
use crate::lists::unit::ColumnUnit;
use crate::lists::vocabulary::Sense;
use crate::model::Kind;
use crate::text::Message;

#[derive(Clone, Copy)]
pub(super) enum Cause<'a> {
    Missing,
    Several,
    Column(Concern),
    /// This row, and maybe others, where most are fine.
    LightRow(usize),
    /// A unit of an order that is not known.
    RowUnit(&'a str),
}

/// The first of `places` is the one that a concern is about. The others are offered too.
pub(super) fn about_columns(
    table: &Table,
    role: Role,
    cause: Cause,
    places: &[usize],
    is_blocking: bool,
) -> Ambiguity {
    let key = match cause {
        Cause::Missing => "list.ask.missing",
        Cause::RowUnit(_) => "list.ask.rowUnit",
        Cause::Several => "list.ask.several",
        Cause::LightRow(_) | Cause::Column(Concern::TooLight) => "list.ask.light",
        Cause::Column(Concern::UnknownWord) => "list.ask.word",
        Cause::Column(Concern::Vague) => "list.ask.vague",
        Cause::Column(Concern::Net) => "list.ask.net",
        Cause::Column(Concern::Unnamed) => "list.ask.unnamed",
        Cause::Column(Concern::Tare) => "list.ask.tare",
        Cause::Column(Concern::NotPieces | Concern::RowsNotPieces) => "list.ask.notPieces",
        Cause::Column(Concern::NotOuter) => "list.ask.inner",
        Cause::Column(Concern::OfSeveral | Concern::MayBeOfSeveral) => "list.ask.total",
    };
    let columns = || places.iter().map(|place| &table.columns[*place]);
    let named =
        || columns().take(if matches!(cause, Cause::Missing | Cause::Several) { usize::MAX } else { 1 });
    let samples = named().map(|column| match cause {
        Cause::LightRow(row) => format!("“{}”", column.text_at(row)),
        _ => format!("“{}”", column.samples().next().unwrap_or_default()),
    });
    let word = match cause {
        Cause::RowUnit(unit) => unit.to_owned(),
        _ => columns().find_map(|column| column.heading.unknown.clone()).unwrap_or_default(),
    };
    let message = Message::new(key)
        .text("columns", &listed(named().map(|it| it.label())))
        .text("samples", &listed(samples));
    let none =
        if table.is_alone { NO_COLUMN.to_owned() } else { format!("{NO_COLUMN}{}", table.rows.header_line) };
    let options = columns().take(MOST_LISTED).map(|column| (column.number.to_string(), column.label()));
    Ambiguity {
        topic: Topic::Column,
        field: Some(role),
        message: message.quoting(&word.replace('_', " ")),
        options: options.chain((!role.is_required()).then(|| (none, String::new()))).collect(),
        is_blocking,
    }
}

/// `None` if every number has its unit.
pub(super) fn about_unit(table: &Table, values: &ColumnValues) -> Option<Ambiguity> {
    let (row, _) = values.middle_bare().filter(|_| values.unit.is_none())?;
    let column = &table.columns[values.place];
    let key = match values.role.kind() {
        _ if column.heading.has(Sense::OddUnit) => "list.ask.unknownUnit",
        Some(Kind::Weight) => "list.ask.weightUnit",
        _ => "list.ask.lengthUnit",
    };
    let sample = column.text_at(row);
    let option = |unit: &ColumnUnit| (unit.symbol().to_owned(), format!("{sample} {}", unit.symbol()));
    Some(Ambiguity {
        topic: Topic::Unit,
        field: Some(values.role),
        message: Message::new(key).quoting(sample).text("column", &column.label()),
        options: ColumnUnit::all_for(values.role).iter().map(option).collect(),
        is_blocking: !values.role.is_limit(),
    })
}
