//! An address holds bare millimetres and kilograms. A value that would then be doubted keeps its unit.

use super::{Entries, Field, Kind, Question};

fn doubted(entries: &Entries) -> Vec<&'static str> {
    let doubts = Question::read(entries).map(|question| question.doubts).unwrap_or_default();
    doubts.iter().map(|doubt| doubt.field).collect()
}

/// `plain` is `typed` without its units. Gives the names of the values that only `plain` puts in doubt.
pub(crate) fn names_needing_unit(typed: &Entries, mut plain: Entries) -> Vec<String> {
    let (open, mut names) = (doubted(typed), Vec::new());
    // Settling one value can shift the doubt to another.
    while let Some(name) = doubted(&plain).into_iter().find(|it| !open.contains(it) && !names.contains(it)) {
        let is_weight = Field::named(name).is_some_and(|field| field.kind == Kind::Weight);
        for entry in plain.0.iter_mut().filter(|entry| entry.name == name) {
            entry.text += if is_weight { "kg" } else { "mm" };
        }
        names.push(name);
    }
    names.into_iter().map(str::to_owned).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_an_answered_doubt_keeps_its_unit() {
        let entries = |values: &str| Entries::plain(values.split('&').filter_map(|it| it.split_once('=')));
        for (typed, plain, expected) in [
            ("diameter=29.5 cm&height=38 cm", "diameter=295&height=380", ""),
            ("diameter=29.5 mm", "diameter=29.5", "diameter"),
            ("diameter=29.5", "diameter=29.5", ""),
            ("diameter=295&height=3.8 cm&max-height=180", "diameter=295&height=38&max-height=180", "height"),
            ("diameter=295&height=380&weight=900 g", "diameter=295&height=380&weight=0.9", "weight"),
        ] {
            assert_eq!(names_needing_unit(&entries(typed), entries(plain)).join(" "), expected, "{typed}");
        }
    }
}
