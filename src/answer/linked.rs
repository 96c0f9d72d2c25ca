//! A question that came with its layout, in a link.

use super::{Answer, Inquiry};
use crate::model::Layout;
use crate::share::{is_same_picture, read_link};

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

impl Inquiry {
    /// A layout that beats the rows has been searched for already, so that ends the search unless more is wanted.
    pub fn follow_link(&mut self, link: &str, is_search_wanted: bool) {
        let rows = &self.rows.layout;
        let link = match read_link(link, self.question.goal, rows) {
            // The pattern itself, so that it comes with its instructions.
            Some(layout) if is_same_picture(&layout, rows) => Link::Whole(rows.clone()),
            Some(layout) => {
                if is_better(&layout, rows) && !is_search_wanted {
                    self.conclude();
                }
                Link::Whole(layout)
            }
            None => Link::Damaged,
        };
        self.link = Some(link);
    }

    pub fn has_link(&self) -> bool {
        self.link.is_some()
    }

    pub fn link_state(&self, answer: &Answer) -> Option<LinkState> {
        Some(match self.link.as_ref()? {
            Link::Whole(layout) if *layout == answer.best => LinkState::Best,
            Link::Whole(layout) => LinkState::Bettered(layout.clone()),
            Link::Damaged => LinkState::Damaged,
        })
    }

    pub(super) fn linked_or<'a>(&'a self, found: &'a Layout) -> &'a Layout {
        match &self.link {
            Some(Link::Whole(layout)) if !is_better(found, layout) => layout,
            _ => found,
        }
    }
}

fn is_better(layout: &Layout, other: &Layout) -> bool {
    layout.count() > other.count() || layout.diameter() > other.diameter() * (1.0 + NOTICEABLE)
}
