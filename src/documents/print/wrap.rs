//! The wrap check on a picture: where the buckets can end up, and where wedges go.

use crate::draw::{Ink, Picture, Scene, Shape, Style, Viewport};
use crate::inspect::{Wedge, WrapResult, WrapVerdict};
use crate::model::{Layout, Point, bounding_box};

/// The layout, drawn small enough for the outline of its `shift` to show too.
pub(crate) fn draw_wrap(picture: &Picture, layout: &Layout, shift: &WrapResult, wedges: &[Wedge]) -> Scene {
    let radius = layout.diameter() / 2.0;
    let shifted = if shift.verdict == WrapVerdict::Holds { layout.centres() } else { &shift.centres };
    let outline = |view: &Viewport| shifted.iter().map(|centre| view.place(*centre)).collect::<Vec<Point>>();
    let inset_by = |share: f64| {
        let inset = picture.size.map(|side| side * share);
        (
            Picture { size: [0, 1].map(|axis| picture.size[axis] - 2.0 * inset[axis]), ..picture.clone() },
            inset,
        )
    };
    let shows_all = |(inner, inset): &(Picture, [f64; 2])| {
        let view = inner.viewport(layout);
        let ((low, high), reach) = (bounding_box(&outline(&view)), radius * view.scale + 2.0);
        (0..2).all(|axis| {
            low[axis] - reach > -inset[axis] && high[axis] + reach < inner.size[axis] + inset[axis]
        })
    };
    let (inner, inset) =
        (0..40).map(|step| inset_by(f64::from(step) / 100.0)).find(shows_all).unwrap_or(inset_by(0.4));

    let view = inner.viewport(layout);
    let mut shapes = inner.draw(layout).shapes;
    if shift.verdict != WrapVerdict::Holds {
        let ink = if shift.verdict == WrapVerdict::Spills { Ink::Danger } else { Ink::Text };
        let pen = (radius * view.scale / 12.0).clamp(0.6, 2.0);
        let style = Style::line(ink, pen).dashed(3.0 * pen);
        shapes.push(Shape::Circles { centres: outline(&view), radius: radius * view.scale, style });
    }
    shapes.extend(wedge_marks(layout, wedges, &view));
    Scene { size: picture.size, shapes: crate::draw::placed(shapes, inset, 1.0) }
}

/// A triangle inside each loose bucket, whose tip touches the rim where the wedge goes.
pub(super) fn wedge_marks(layout: &Layout, wedges: &[Wedge], view: &Viewport) -> Vec<Shape> {
    let mark = |&Wedge { bucket, way: [x, y] }: &Wedge| {
        let (centre, radius) = (layout.centres()[bucket], layout.diameter_of(bucket) / 2.0);
        let depth = (0.35 * radius).min(16.0 / view.scale);
        let at = |out: f64, aside: f64| {
            view.place([centre[0] + out * x - aside * y, centre[1] + out * y + aside * x])
        };
        let points =
            vec![at(radius, 0.0), at(radius - depth, 0.55 * depth), at(radius - depth, -0.55 * depth)];
        Shape::Polygon { points, style: Style::filled(Ink::Text) }
    };
    wedges.iter().map(mark).collect()
}
