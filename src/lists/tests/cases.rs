//! Made-up lists of the kinds that people send, each with its right values. They are in `cases/`.
//!
//! A case is `== title`, the file, and then a line for each thing that is expected of it:
//! `-> values` for a product, `?? field key` for a doubt, and `!! field key` for a question that blocks.

use super::{read, values};
use crate::lists::Import;
use crate::model::Entries;

/// The products are left out while a question blocks.
pub(super) fn outcome(import: &Import) -> Vec<String> {
    let questions = import.ambiguities.iter().map(|question| {
        let (mark, field) =
            (if question.is_blocking { "!!" } else { "??" }, question.field.map_or("", |it| it.name()));
        format!("{mark} {field} {}", question.message.key.trim_start_matches("list.ask."))
    });
    let is_blocked = import.ambiguities.iter().any(|question| question.is_blocking);
    let products = import.list.products.iter().filter(|_| !is_blocked).map(|product| {
        match product.question(&Entries::default()) {
            Ok(_) => format!("-> {}", values(product)),
            Err(errors) => format!("-> {} refused for {}", product.name, errors[0].field),
        }
    });
    products.chain(questions).collect()
}

fn check(cases: &str) {
    let mut faults = Vec::new();
    for case in cases.split("== ").skip(1) {
        let (title, rest) = case.split_once('\n').unwrap();
        let is_expected = |line: &&str| ["-> ", "?? ", "!! "].iter().any(|mark| line.starts_with(mark));
        let (expected, file): (Vec<&str>, Vec<&str>) = rest.lines().partition(is_expected);
        let found = outcome(&read(file.join("\n")));
        if found != expected || expected.is_empty() {
            faults.push(format!("{title}\n  expected {expected:?}\n  found    {found:?}"));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn only_the_outer_size_is_taken() {
    check(include_str!("cases/sizes.txt"));
}

#[test]
fn only_the_weight_of_one_filled_bucket_is_taken() {
    check(include_str!("cases/weights.txt"));
}

#[test]
fn only_an_order_in_pieces_is_taken() {
    check(include_str!("cases/quantities.txt"));
}

#[test]
fn a_unit_is_used_wherever_it_stands() {
    check(include_str!("cases/units.txt"));
}

#[test]
fn tables_are_found_in_any_layout() {
    check(include_str!("cases/layouts.txt"));
}

#[test]
fn cells_are_read_as_datasheets_write_them() {
    check(include_str!("cases/cells.txt"));
}

#[test]
fn headings_are_known_in_ten_languages() {
    check(include_str!("cases/languages.txt"));
}
