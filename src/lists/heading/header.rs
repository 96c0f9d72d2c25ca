//! How much a row looks like a row of headings.

use super::claim::{Claim, Concern};
use super::senses::Heading;
use crate::lists::amount::is_figure;
use crate::lists::role::Role;
use crate::lists::sheet::Row;
use crate::lists::vocabulary::Sense;

/// The header is among this many filled rows from the top.
pub(in crate::lists) const HEADER_WITHIN: usize = 50;
/// More than there are roles.
pub(in crate::lists) const DIAMETER_SCORE: usize = 10;

/// Grows with the roles that a row names, and is `DIAMETER_SCORE` or more if the diameter is one.
pub(in crate::lists) fn header_score(row: &Row) -> usize {
    let texts: Vec<&str> = row.filled().filter(|text| !is_figure(text)).collect();
    if texts.len() < 2 {
        return 0;
    }
    let named: Vec<Option<Role>> = texts.iter().map(|text| role_named(text)).collect();
    let roles = Role::ALL.into_iter().filter(|role| named.contains(&Some(*role))).count();
    // "Pail Ø 300" and a remark beside a number are a product, not a header.
    let names_a_size =
        texts.iter().zip(&named).any(|(text, role)| role.is_some() && text.contains(char::is_numeric));
    if roles < 3 && names_a_size && has_figure(row) {
        return 0;
    }
    roles + if named.contains(&Some(Role::Diameter)) { DIAMETER_SCORE } else { 0 }
}

fn role_named(text: &str) -> Option<Role> {
    let heading = Heading::read(text);
    match heading.claim(false) {
        None if heading.has(Sense::Diameter) && heading.has(Sense::Height) => Some(Role::Diameter),
        None | Some(Claim { concern: Some(Concern::Unnamed), .. }) => None,
        Some(claim) => Some(claim.role),
    }
}

pub(in crate::lists) fn has_figure(row: &Row) -> bool {
    // The first test settles most rows of a long list, and costs little.
    row.filled().any(|text| text.bytes().all(|byte| byte.is_ascii_digit())) || row.filled().any(is_figure)
}
