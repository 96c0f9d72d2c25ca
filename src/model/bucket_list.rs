//! Reads buckets of several sizes from one line of text, such as `6x326 4x286 3x7in`.

use super::{Least, Reading, read_count, read_length};
use crate::text::Message;

/// The most buckets in a layer of mixed sizes.
const MOST_MIXED: usize = 300;
const TIMES: [char; 4] = ['x', 'X', '×', '*'];

/// So many buckets of one diameter.
#[derive(Clone, Debug, PartialEq)]
pub(super) struct BucketGroup {
    pub count: usize,
    pub diameter: f64,
    /// The diameter as it was typed.
    pub text: String,
}

/// At least one group. A diameter without a count is one bucket.
pub(super) fn read_groups(text: &str, reading: Reading) -> Result<Vec<BucketGroup>, Message> {
    let read = |item: &String| {
        let (count, diameter) = item.split_once(TIMES).unwrap_or(("1", item));
        if count.trim().is_empty() || diameter.trim().is_empty() || diameter.contains(TIMES) {
            return Err(Message::new("mix.notGroup").quoting(item));
        }
        let count = read_count(count, reading, MOST_MIXED)?;
        let text = diameter.trim().to_owned();
        Ok(BucketGroup { count, diameter: read_length(&text, reading, Least::AboveZero)?, text })
    };
    let groups: Vec<BucketGroup> = items(text).iter().map(read).collect::<Result<_, _>>()?;
    match groups.iter().map(|group| group.count).sum() {
        0 => Err(Message::new("mix.empty")),
        1..=MOST_MIXED => Ok(groups),
        count => Err(Message::new("mix.tooMany").count("count", count).count("most", MOST_MIXED)),
    }
}

/// Spaces part the groups, but may also stand inside one: `3 x 11 7/8 in`.
fn items(text: &str) -> Vec<String> {
    let mut items: Vec<String> = Vec::new();
    for part in text.split([';', '\n']).flat_map(|part| part.split(", ")) {
        let first = items.len();
        for word in part.trim().trim_end_matches(',').split_whitespace() {
            match items[first..].last_mut() {
                Some(item) if continues(item, word) => item.extend([" ", word]),
                _ => items.push(word.to_owned()),
            }
        }
    }
    items.iter().flat_map(|item| split_at_commas(item)).collect()
}

fn continues(item: &str, word: &str) -> bool {
    let first_value = word.split(TIMES).next().unwrap_or(word);
    let is_number = word.starts_with(|first: char| first.is_ascii_digit() || "+-.".contains(first));
    let is_count = first_value != word && !first_value.contains(',');
    let is_after_feet = ["ft", "feet", "foot", "'"].iter().any(|feet| item.ends_with(feet));
    let is_inches = ["in", "\"", "″"].iter().any(|inches| word.contains(inches));
    item.ends_with(TIMES)
        || !is_number
        || !is_count && (first_value.contains('/') || is_after_feet && is_inches)
}

/// In `6x28,5,4x30`, the last comma before each further count parts two groups.
fn split_at_commas(mut item: &str) -> Vec<String> {
    let mut groups = Vec::new();
    while let Some(comma) = item.rfind(TIMES).and_then(|times| item[..times].rfind(','))
        && item[..comma].contains(TIMES)
    {
        groups.push(item[comma + 1..].to_owned());
        item = &item[..comma];
    }
    groups.push(item.to_owned());
    groups.reverse();
    groups
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> Result<Vec<(usize, f64)>, &'static str> {
        let groups = read_groups(text, Reading::default()).map_err(|message| message.key)?;
        Ok(groups.into_iter().map(|group| (group.count, group.diameter)).collect())
    }

    #[test]
    fn groups_are_read_however_they_are_parted() {
        for text in
            ["6x285 3x7in", "6 × 28,5 cm, 3 X 7\"", "6*285;3x 7 in;", "6x28,5cm,3x7in", " 6 x285\n3x177.8,"]
        {
            assert_eq!(read(text), Ok(vec![(6, 285.0), (3, 177.8)]), "{text}");
        }
        assert_eq!(read("2x11 7/8 in 1x1 ft 2in 4x9"), Ok(vec![(2, 301.625), (1, 355.6), (4, 9.0)]));
        assert_eq!(read("2x326 286 1ft 200"), Ok(vec![(2, 326.0), (1, 286.0), (1, 304.8), (1, 200.0)]));
    }

    #[test]
    fn each_fault_has_its_own_cause() {
        assert_eq!(read(" ; "), Err("mix.empty"));
        for text in ["6x", "x326", "2x3x300"] {
            assert_eq!(read(text), Err("mix.notGroup"), "{text}");
        }
        assert_eq!(read("1,5x300"), Err("input.fraction"));
        assert_eq!(read("0x300"), Err("input.zero"));
        assert_eq!(read("2x300 -2x200"), Err("input.negative"));
        assert_eq!(read("2x30 yards"), Err("input.unknownUnit"));
        assert_eq!(read("200x50 101x40"), Err("mix.tooMany"));
        assert_eq!(read("1e30x50 1e30x40"), Err("input.tooMany"));
    }
}
