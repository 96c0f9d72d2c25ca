//! A question about one layer of mixed sizes, whose values have all been read and checked.

use super::bucket_list::{BucketGroup, read_groups};
use super::kind::{Reader, Switch};
use super::{Doubt, Entries, Field, Group, InputError, Question};
use crate::text::Message;

const BUCKETS: &str = "buckets";
const WIDEST: &str = "widest";

/// "Do these buckets fit in one layer?" or "By what common factor can they all grow?"
#[derive(Clone, Debug, PartialEq)]
pub struct MixQuestion {
    /// The pallet, as a question about the widest bucket. Its doubts are those of the whole mix.
    pub(crate) terms: Question,
    /// One for each bucket, the widest first.
    pub(crate) diameters: Vec<f64>,
    pub(crate) wants_widest: bool,
}

impl MixQuestion {
    /// Reads named values, written as on the command line: `buckets`, and any of `widest`, `pallet`, `gap` and
    /// `margin`.
    ///
    /// # Errors
    /// The first value that is missing, unknown, unreadable or out of range. The most is 300 buckets.
    pub fn parse<'a>(values: impl IntoIterator<Item = (&'a str, &'a str)>) -> Result<Self, InputError> {
        let (own, shared): (Vec<_>, Vec<_>) =
            values.into_iter().partition(|(name, _)| [BUCKETS, WIDEST].contains(name));
        let group_of = |name: &str| Field::named(name).map(|field| field.group);
        if let Some((name, _)) =
            shared.iter().find(|(name, _)| !matches!(group_of(name), Some(Group::Deck | Group::Floor)))
        {
            return Err(InputError::new(name, Message::new("input.unknownName").quoting(name)));
        }
        let own = Entries::plain(own);
        let wants_widest = own.read(WIDEST, |text, reading| Switch.read(text, reading))?.unwrap_or(false);
        let groups = own.read(BUCKETS, read_groups)?.unwrap_or_default();
        let Some(widest) = groups.iter().max_by(|one, other| one.diameter.total_cmp(&other.diameter)) else {
            return Err(InputError::new(BUCKETS, Message::new("mix.empty")));
        };
        if let Some((name, _)) = shared.iter().find(|(name, _)| group_of(name) == Some(Group::Floor))
            && groups.iter().any(|group| group.diameter != widest.diameter)
        {
            return Err(InputError::new(name, Message::new("mix.oneBase")));
        }

        let about = |group: &BucketGroup| {
            Question::parse(shared.iter().copied().chain([("diameter", group.text.as_str())]))
        };
        let mut terms = about(widest)?;
        let doubt_of = |group| Ok(about(group)?.doubts.into_iter().find(|doubt| doubt.field == "diameter"));
        let doubts: Vec<Option<Doubt>> = groups.iter().map(doubt_of).collect::<Result<_, InputError>>()?;
        terms.doubts.retain(|doubt| doubt.field != "diameter");
        terms.doubts.extend(joined(&groups, &doubts));

        let mut diameters: Vec<f64> = groups.iter().flat_map(|it| vec![it.diameter; it.count]).collect();
        diameters.sort_by(|one, other| other.total_cmp(one));
        Ok(Self { terms, diameters, wants_widest })
    }
}

/// One doubt for the whole value, so that its suggestion can take the value's place.
fn joined(groups: &[BucketGroup], doubts: &[Option<Doubt>]) -> Option<Doubt> {
    let written = |text_of: fn(&Doubt) -> &String| {
        let write = |(group, doubt): (&BucketGroup, &Option<Doubt>)| {
            format!("{}x{}", group.count, doubt.as_ref().map_or(&group.text, text_of))
        };
        groups.iter().zip(doubts).map(write).collect::<Vec<_>>().join(", ")
    };
    doubts.iter().any(Option::is_some).then(|| {
        let suggestion = written(|doubt| doubt.suggestion.as_ref().unwrap_or(&doubt.as_read));
        let message = Message::new("doubt.unit").text("suggestion", &suggestion);
        Doubt {
            field: BUCKETS,
            suggestion: Some(suggestion),
            as_read: written(|doubt| &doubt.as_read),
            message,
        }
    })
}
