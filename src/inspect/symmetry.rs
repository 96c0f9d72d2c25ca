use crate::model::{Layout, Point, for_each_near_pair};
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) enum Symmetry {
    None,
    Mirror,
    HalfTurn,
    TwoMirrors,
    QuarterTurn,
    FourMirrors,
}

impl Symmetry {
    /// A loose bucket need only be near its image, since it could be moved there.
    pub fn of(layout: &Layout, is_loose: &[bool]) -> Self {
        let ([length, width], centres) = (layout.deck().sides, layout.centres());
        let count = centres.len();
        let maps_to_itself = |image: &dyn Fn(&Point) -> Point| {
            let both: Vec<Point> = centres.iter().copied().chain(centres.iter().map(image)).collect();
            let mut matched = 0;
            for_each_near_pair(&both, 0.3 * layout.diameter(), |first, second, distance| {
                let are_loose = is_loose[first % count] && is_loose[second % count];
                matched += usize::from(are_loose || distance < 1e-5 * layout.diameter());
            });
            matched == count
        };
        let is_square = length == width;
        let mirrors = [
            maps_to_itself(&|[x, y]| [length - x, *y]),
            maps_to_itself(&|[x, y]| [*x, width - y]),
            is_square && maps_to_itself(&|[x, y]| [*y, *x]),
            is_square && maps_to_itself(&|[x, y]| [length - y, length - x]),
        ];
        match mirrors.into_iter().filter(|is_mirror| *is_mirror).count() {
            0 if is_square && maps_to_itself(&|[x, y]| [length - y, *x]) => Self::QuarterTurn,
            0 if maps_to_itself(&|[x, y]| [length - x, width - y]) => Self::HalfTurn,
            0 => Self::None,
            1 => Self::Mirror,
            4 => Self::FourMirrors,
            _ => Self::TwoMirrors,
        }
    }

    pub fn english(self) -> &'static str {
        ["none", "mirror", "half turn", "two mirrors", "quarter turn", "four mirrors"][self as usize]
    }
}
