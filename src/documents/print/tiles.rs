//! A template cut into overlapping tiles for an office printer, after a page with their map.

use super::captions::subject;
use super::flow::Flow;
use super::page::{Page, Paper, Window, cross};
use super::ruler::{RULER_HEIGHT, ruler};
use super::template::Template;
use crate::draw::{Ink, Shape, Style, by_size, label, placed, rectangle};
use crate::model::{InputError, Layout, Point};
use crate::text::{Message, Rounding, Value};

/// The sides that a PDF page may have: 3 to 14,400 points.
const PAGE_SIDES_MM: [f64; 2] = [1.06, 5080.0];
const MOST_TILES: usize = 200;
/// Printers cannot reach the edge of the paper.
const BORDER: f64 = 10.0;
/// Neighbours share a strip this wide, with the seam down its middle.
const OVERLAP: f64 = 10.0;
const FOOTER: f64 = RULER_HEIGHT + 2.0;

/// The seams between tiles, in the pallet's coordinates.
pub(super) struct Tiling {
    page: [f64; 2],
    start: Point,
    step: [f64; 2],
    /// Columns and rows. They are not integers yet, since a huge pallet would overflow them.
    counts: [f64; 2],
}

impl Tiling {
    /// Upright or lying, whichever takes less paper.
    pub fn new(layout: &Layout, paper: Paper) -> Result<Self, Message> {
        let overhang = layout.clearances().map(|clearance| (-clearance).max(0.0));
        let on = |page: [f64; 2]| {
            let step = [page[0], page[1] - FOOTER].map(|side| side - 2.0 * BORDER - OVERLAP);
            let extent = [0, 1].map(|axis| layout.deck().sides[axis] + 2.0 * overhang[axis]);
            // The last tile has no neighbour, so most of its strip is put to use.
            let counts = [0, 1].map(|axis| ((extent[axis] - 0.4 * OVERLAP) / step[axis]).ceil().max(1.0));
            Self { page, start: overhang.map(|overhang| -overhang), step, counts }
        };
        let [width, height] = paper.size();
        let (upright, lying) = (on([width, height]), on([height, width]));
        let tiling = if lying.tiles() < upright.tiles() { lying } else { upright };
        if tiling.tiles() > MOST_TILES as f64 {
            let message = Message::new("floor.tooManyTiles").with("tiles", Value::Number(tiling.tiles()));
            return Err(message.text("paper", paper.name()).count("most", MOST_TILES));
        }
        Ok(tiling)
    }

    pub fn tiles(&self) -> f64 {
        self.counts[0] * self.counts[1]
    }

    /// Column and row, in reading order.
    fn places(&self) -> impl Iterator<Item = [usize; 2]> {
        let [columns, rows] = self.counts.map(|count| count as usize);
        (0..rows).flat_map(move |row| (0..columns).map(move |column| [column, row]))
    }

    fn point(&self, place: [usize; 2], share: [f64; 2]) -> Point {
        [0, 1].map(|axis| self.start[axis] + (place[axis] as f64 + share[axis]) * self.step[axis])
    }

    /// The seams of one tile, with alignment marks that its neighbours have in the same places.
    fn seams(&self, place: [usize; 2]) -> Vec<Shape> {
        let (mut segments, mut centres) = (Vec::new(), Vec::new());
        for (axis, side) in [(0, 0), (0, 1), (1, 0), (1, 1)] {
            if (1..self.counts[axis] as usize).contains(&(place[axis] + side)) {
                let at = |along: f64| {
                    self.point(place, if axis == 0 { [side as f64, along] } else { [along, side as f64] })
                };
                segments.push([at(0.0), at(1.0)]);
                centres.extend([at(0.12), at(0.5), at(0.88)]);
            }
        }
        let pen = Style::line(Ink::Text, 0.2);
        vec![
            Shape::Lines { segments, style: pen.dashed(1.0) },
            Shape::Lines {
                segments: centres.iter().flat_map(|centre| cross(*centre, 4.5)).collect(),
                style: pen,
            },
            Shape::Circles { centres, radius: 3.0, style: pen },
        ]
    }
}

/// A letter for the row and a number for the column. The pallet's longer side lies along the rows.
fn name_of([column, row]: [usize; 2]) -> String {
    format!("{}{}", char::from(b'A' + row as u8), column + 1)
}

/// `None` for a full sheet.
fn tiling(layout: &Layout, paper: Option<Paper>) -> Result<Option<Tiling>, InputError> {
    let [least, most] = PAGE_SIDES_MM;
    let misfit = layout.deck().sides.into_iter().find(|side| !(least..=most).contains(side));
    let tiling = match (paper, misfit) {
        (Some(paper), _) => Tiling::new(layout, paper).map(Some),
        (None, None) => Ok(None),
        (None, Some(side)) => {
            let message = Message::new("floor.noSuchSheet").length("length", side, Rounding::AsGiven);
            Err(message.length("least", least, Rounding::Up).length("most", most, Rounding::Down))
        }
    };
    tiling.map_err(|message| InputError::new("paper", message))
}

impl Template<'_> {
    /// Tiles on `paper`, or without it one sheet of the pallet's size.
    pub fn pages(&self, paper: Option<Paper>) -> Result<Vec<Page>, InputError> {
        Ok(tiling(self.layout, paper)?.map_or_else(|| vec![self.full_sheet()], |tiling| self.tiled(&tiling)))
    }

    /// A full sheet is one.
    pub fn tile_count(layout: &Layout, paper: Option<Paper>) -> Result<usize, InputError> {
        Ok(tiling(layout, paper)?.map_or(1, |tiling| tiling.tiles() as usize))
    }

    fn tiled(&self, tiling: &Tiling) -> Vec<Page> {
        let tiles = tiling.places().enumerate().map(|(index, place)| self.tile(tiling, index, place));
        [self.map_page(tiling)].into_iter().chain(tiles).collect()
    }

    fn tile(&self, tiling: &Tiling, index: usize, place: [usize; 2]) -> Page {
        let low = tiling.point(place, [0.0; 2]).map(|side| side - OVERLAP / 2.0);
        let high = tiling.point(place, [1.0; 2]).map(|side| side + OVERLAP / 2.0);
        let mut shapes = self.marks([low, high]);
        shapes.extend(tiling.seams(place));
        let [right, bottom] = [tiling.page[0] - BORDER, tiling.page[1] - BORDER - FOOTER];
        let shapes = placed(shapes, low.map(|side| BORDER - side), 1.0);

        let mut footer = placed(ruler(self.wording), [BORDER, bottom + 2.0], 1.0);
        let number =
            Message::new("floor.tile").count("number", index + 1).count("tiles", tiling.tiles() as usize);
        footer.push(label([right - 42.0, bottom + 5.5], self.wording.say(&number), 3.2));
        footer.push(label([right - 9.0, bottom + 5.5], name_of(place), 7.0));
        Page {
            window: Some(Window { corners: [[BORDER; 2], [right, bottom]], shapes }),
            ..Page::new(tiling.page, footer)
        }
    }

    /// It lies as the tiles do, since printers may rescale a job of mixed pages.
    fn map_page(&self, tiling: &Tiling) -> Page {
        let mut flow = Flow::new(tiling.page[0] - 2.0 * BORDER);
        flow.heading(&self.wording.plain("floor.template"), 6.5);
        flow.heading(self.reference, 4.0);
        flow.paragraph(&subject(self.layout, self.wording), 4.0);
        flow.skip(2.0);
        let steps = ["floor.printActualSize", "floor.joinTiles", "floor.layOnPallet"]
            .map(|key| self.wording.plain(key));
        for (index, step) in steps.iter().chain([&self.legend()]).enumerate() {
            flow.item(&format!("{}.", index + 1), step, 3.4);
        }
        flow.skip(3.0);
        flow.drawing(ruler(self.wording), RULER_HEIGHT + 5.0);
        let room = [flow.width, tiling.page[1] - 2.0 * BORDER - flow.height];
        flow.drawing(self.map(tiling, room), room[1]);
        Page::new(tiling.page, placed(flow.shapes, [BORDER; 2], 1.0))
    }

    fn map(&self, tiling: &Tiling, room: [f64; 2]) -> Vec<Shape> {
        let [across, down] = [0, 1].map(|axis| room[axis] / (tiling.counts[axis] * tiling.step[axis]));
        let (scale, sides) = (across.min(down).min(0.5), self.layout.deck().sides);
        let pen = |ink, width: f64| Style::line(ink, width / scale);
        let leg = (5.0 / scale).min(sides[1]);
        let mut shapes = vec![rectangle([0.0; 2], sides, Style::filled(Ink::Pallet))];
        shapes.extend(by_size(self.layout).map(|(diameter, buckets)| Shape::Circles {
            centres: buckets.iter().map(|&index| self.layout.centres()[index]).collect(),
            radius: diameter / 2.0,
            style: Style::filled(Ink::Bucket),
        }));
        shapes.extend([
            rectangle([0.0; 2], sides, pen(Ink::PalletEdge, 0.5)),
            Shape::Polygon {
                points: vec![[0.0, 0.0], [leg, 0.0], [0.0, leg]],
                style: Style::filled(Ink::Text),
            },
        ]);
        let size = (0.3 * tiling.step[0].min(tiling.step[1])).min(6.0 / scale);
        for place in tiling.places() {
            let [low, middle, high] = [0.0, 0.5, 1.0].map(|share| tiling.point(place, [share; 2]));
            shapes.extend([rectangle(low, high, pen(Ink::Text, 0.15)), label(middle, name_of(place), size)]);
        }
        placed(shapes, tiling.start.map(|start| -start * scale), scale)
    }
}
