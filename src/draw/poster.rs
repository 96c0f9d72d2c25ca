//! The picture of a layout as a file, which has to explain itself.

use super::{Ink, Picture, Scene, Shape};
use crate::model::Layout;
use crate::text::Wording;

const WIDTH: f64 = 900.0;
const LINE_HEIGHT: f64 = 26.0;

/// `side_labels` are for the long and the short side, and `caption` stands below, a sentence a line.
pub(crate) fn poster(layout: &Layout, side_labels: [String; 2], caption: &[String]) -> Scene {
    poster_with_notes(layout, side_labels, &[], caption)
}

/// `notes` are as for [`Picture::draw_with_notes`].
pub(crate) fn poster_with_notes(
    layout: &Layout,
    side_labels: [String; 2],
    notes: &[String],
    caption: &[String],
) -> Scene {
    let sides = layout.deck().sides;
    let height = (870.0 * sides[1] / sides[0]).round() + 60.0;
    let picture = Picture { size: [WIDTH, height], side_labels: Some(side_labels), shows_details: false };
    let mut shapes = picture.draw_with_notes(layout, notes).shapes;
    shapes.extend(caption.iter().enumerate().map(|(line, text)| Shape::Label {
        at: [WIDTH / 2.0, height + (line as f64 + 0.5) * LINE_HEIGHT],
        text: text.clone(),
        size: (1.7 * WIDTH / text.chars().count() as f64).min(17.0),
        ink: Ink::Text,
        is_turned: false,
    }));
    Scene { size: [WIDTH, height + caption.len() as f64 * LINE_HEIGHT + 10.0], shapes }
}

/// Each bucket's diameter in words, or nothing where all have one size.
pub(crate) fn size_notes(layout: &Layout, wording: &Wording) -> Vec<String> {
    let buckets = layout.is_mixed().then(|| layout.buckets()).into_iter().flatten();
    buckets.map(|bucket| wording.diameter(bucket.diameter)).collect()
}
