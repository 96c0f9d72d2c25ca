//! The flags for the values of a question, made from their one table.

use crate::model::{Doubt, FIELDS, Field, Group, Kind, help};
use crate::text::Unit;
use clap::{Arg, ArgMatches, Args, Command, FromArgMatches};
use std::marker::PhantomData;

/// Which of the values a command takes.
pub(super) trait Selection {
    fn includes(field: &Field) -> bool;
    /// Places the flag in the help, or ties it to others.
    fn arrange(flag: Arg) -> Arg;
}

/// Declares a [`ValueFlags`] type for the fields that pass a test.
macro_rules! value_flags {
    ($name:ident, $selection:ident, $includes:expr, $arrange:expr) => {
        pub(super) struct $selection;
        pub(super) type $name = ValueFlags<$selection>;

        impl Selection for $selection {
            fn includes(field: &Field) -> bool {
                ($includes as fn(&Field) -> bool)(field)
            }

            fn arrange(flag: Arg) -> Arg {
                ($arrange as fn(Arg) -> Arg)(flag)
            }
        }
    };
}

value_flags!(DiameterFlag, OfDiameter, |field| field.name == "diameter", |flag| flag.required(true));
value_flags!(CountFlag, OfCount, |field| field.name == "count", |flag| flag.required(true));
value_flags!(GoalFlags, OfGoal, |field| field.group == Group::Goal, |flag| flag.group("goal"));
value_flags!(DeckFlags, OfDeck, |field| field.group == Group::Deck, |flag| flag.help_heading("Pallet"));
value_flags!(LoadFlags, OfLoad, |field| field.group.is_of_load(), |flag| flag.help_heading("Load plan"));
value_flags!(OrderFlags, OfOrder, |field| field.group == Group::Order, |flag| flag.help_heading("Load plan"));
value_flags!(FloorFlags, OfFloor, |field| field.group == Group::Floor, |flag| flag.requires("template"));

/// The flags that were given, by name. They stay text, so that the model's messages name any fault.
pub(super) struct ValueFlags<S>(Vec<(&'static str, String)>, PhantomData<S>);

impl<S> ValueFlags<S> {
    pub fn values(&self) -> impl Iterator<Item = (&str, &str)> {
        self.0.iter().map(|(name, text)| (*name, text.as_str()))
    }
}

impl<S: Selection> Args for ValueFlags<S> {
    fn augment_args(command: Command) -> Command {
        command.args(FIELDS.iter().filter(|field| S::includes(field)).map(flag).map(S::arrange))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl<S: Selection> FromArgMatches for ValueFlags<S> {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let given = |field: &Field| Some((field.name, matches.get_one::<String>(field.name)?.clone()));
        Ok(Self(FIELDS.iter().filter(|field| S::includes(field)).filter_map(given).collect(), PhantomData))
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|flags| *self = flags)
    }
}

fn flag(field: &'static Field) -> Arg {
    let value_name = match field.kind {
        Kind::Length => "LENGTH",
        Kind::Weight => "WEIGHT",
        Kind::Count => "N",
        Kind::Pallet => "PALLET",
        Kind::Vehicle => "NAME",
        Kind::Switch => "yes|no",
    };
    let flag = Arg::new(field.name).long(field.name).help(help(field)).value_name(value_name);
    match field.kind {
        // Only with "=", so that a file name after the bare flag is not taken for its value.
        Kind::Switch => flag.num_args(0..=1).require_equals(true).default_missing_value("yes"),
        _ => flag.default_value(field.default).allow_hyphen_values(true),
    }
}

pub(super) fn warn_of(doubts: &[Doubt]) {
    for Doubt { field, as_read, message, .. } in doubts {
        eprintln!("doubt: --{field} is read as {as_read}. {}", message.english(Unit::Millimetre));
    }
}
