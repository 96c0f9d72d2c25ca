//! A question that came with its layout, in a link.

use crate::model::{Layout, TOLERANCE_MM};

/// A diameter that is wider by less than this share is no reason to show another picture.
const NOTICEABLE: f64 = 1e-6;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum LinkState {
    /// Its layout is the answer's best.
    Best,
    /// Its layout fits, but the answer has a better one.
    Bettered(Layout),
    /// It does not hold a layout that fits this question.
    Damaged,
}

pub(super) enum Link {
    Whole(Layout),
    Damaged,
}

impl Link {
    /// `layout` is `None` if the link is damaged. `rows` is the question's best row pattern.
    pub fn new(layout: Option<Layout>, rows: &Layout) -> Self {
        match layout {
            // The pattern itself, so that it comes with its instructions.
            Some(layout) if is_same_picture(&layout, rows) => Self::Whole(rows.clone()),
            Some(layout) => Self::Whole(layout),
            None => Self::Damaged,
        }
    }

    pub fn beats(&self, other: &Layout) -> bool {
        matches!(self, Self::Whole(layout) if is_better(layout, other))
    }

    pub fn state(&self, best: &Layout) -> LinkState {
        match self {
            Self::Whole(layout) if layout == best => LinkState::Best,
            Self::Whole(layout) => LinkState::Bettered(layout.clone()),
            Self::Damaged => LinkState::Damaged,
        }
    }

    /// The link's layout, unless `found` is a better one.
    pub fn or_better<'a>(&'a self, found: &'a Layout) -> &'a Layout {
        match self {
            Self::Whole(layout) if !is_better(found, layout) => layout,
            _ => found,
        }
    }
}

fn is_better(layout: &Layout, other: &Layout) -> bool {
    layout.count() > other.count() || layout.diameter() > other.diameter() * (1.0 + NOTICEABLE)
}

/// Whether two layouts differ by no more than a link's rounding.
pub(crate) fn is_same_picture(first: &Layout, second: &Layout) -> bool {
    let places = first.centres().as_flattened().iter().zip(second.centres().as_flattened());
    let mut pairs = places.map(|(one, other)| one - other).chain([first.diameter() - second.diameter()]);
    first.count() == second.count() && pairs.all(|difference| difference.abs() < TOLERANCE_MM)
}
