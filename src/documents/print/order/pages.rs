//! Blocks and tables that run on over as many pages as they need.

use crate::documents::print::flow::Flow;
use crate::documents::print::font::{self, BASELINE, LINE_HEIGHT};
use crate::documents::print::page::{Page, Paper, SHEET_BORDER, text_line};
use crate::draw::{Ink, Shape, Style, Tone, placed, product_mark};

pub(super) const TEXT_SIZE: f64 = 3.4;
const FOOTER_SIZE: f64 = 2.8;
const FOOTER_HEIGHT: f64 = 6.0;
const CELL_GAP: f64 = 4.0;
const ROW_PADDING: f64 = 0.8;
const CHIP_WIDTH: f64 = 8.0;

pub(super) struct Pages {
    paper: Paper,
    /// For the contents of one page.
    pub room: [f64; 2],
    full: Vec<Flow>,
    current: Flow,
}

pub(super) struct Table {
    pub headings: Vec<String>,
    /// Each with the line of the product whose colour and mark lead it, if any.
    pub rows: Vec<(Option<usize>, Vec<String>)>,
    /// The column that takes the room which the others leave, and wraps. Those after it are set to the right.
    pub wrapping: usize,
}

impl Pages {
    pub fn new(paper: Paper) -> Self {
        let [width, height] = paper.size().map(|side| side - 2.0 * SHEET_BORDER);
        Self { paper, room: [width, height - FOOTER_HEIGHT], full: Vec::new(), current: Flow::new(width) }
    }

    pub fn height_left(&self) -> f64 {
        self.room[1] - self.current.height
    }

    /// None once there is a second page.
    pub fn room_on_first_page(&self) -> f64 {
        if self.full.is_empty() { self.height_left() } else { 0.0 }
    }

    pub fn start_page(&mut self) {
        if !self.current.shapes.is_empty() {
            self.full.push(std::mem::replace(&mut self.current, Flow::new(self.room[0])));
        }
    }

    /// The block is kept on one page.
    pub fn add(&mut self, block: Flow) {
        if block.height > self.height_left() + 1e-6 {
            self.start_page();
        }
        self.current.append(block);
    }

    /// Sets a block of the page's width, and adds it.
    pub fn write(&mut self, set: impl FnOnce(&mut Flow)) {
        let mut block = Flow::new(self.room[0]);
        set(&mut block);
        self.add(block);
    }

    /// Line by line, since a user's own text may be longer than a page.
    pub fn paragraph(&mut self, text: &str, size: f64, is_bold: bool) {
        for line in font::lines(text, self.room[0] / size, is_bold) {
            self.write(|block| block.set(line, size, is_bold, 0.0));
        }
    }

    pub fn skip(&mut self, space: f64) {
        self.current.skip(space);
    }

    /// Its headings stand again on each further page, and a row is split only if no page could hold it.
    pub fn table(&mut self, table: &Table) {
        let has_chips = table.rows.iter().any(|(line, _)| line.is_some());
        let indent = if has_chips { CHIP_WIDTH + 2.0 } else { 0.0 };
        let widths = table.widths(self.room[0] - indent);
        let heading_height = LINE_HEIGHT * TEXT_SIZE + 2.0 * ROW_PADDING;
        let (width, mut needs_heading) = (self.room[0], true);
        for (product, cells) in &table.rows {
            let mut lines = font::lines(&cells[table.wrapping], widths[table.wrapping] / TEXT_SIZE, false);
            lines.extend(lines.is_empty().then_some(""));
            let height_of = |lines: usize| lines as f64 * LINE_HEIGHT * TEXT_SIZE + 2.0 * ROW_PADDING;
            let is_kept_whole = height_of(lines.len()) + heading_height <= self.room[1];
            for (place, text) in lines.iter().enumerate() {
                let wanted = height_of(if is_kept_whole { lines.len() - place } else { 1 });
                if wanted + if needs_heading { heading_height } else { 0.0 } > self.height_left() + 1e-6 {
                    self.start_page();
                    needs_heading = true;
                }
                if std::mem::take(&mut needs_heading) {
                    self.current.append(table.heading(&widths, indent, width));
                }
                let texts = cells.iter().enumerate().map(|(column, cell)| match column == table.wrapping {
                    true => *text,
                    false if place == 0 => cell.as_str(),
                    false => "",
                });
                let mut line = table.line(texts, &widths, indent, false);
                line.shapes.extend(product.filter(|_| place == 0).into_iter().flat_map(chip));
                self.current.append(line);
            }
            rule(&mut self.current, 0.1);
        }
    }

    /// Each page is signed with `footer` and its number.
    pub fn finish(mut self, footer: &str) -> Vec<Page> {
        self.start_page();
        let (count, [width, height]) = (self.full.len(), self.room);
        let footer =
            font::lines(footer, (width - 25.0) / FOOTER_SIZE, false).first().copied().unwrap_or_default();
        let page = |(number, mut flow): (usize, Flow)| {
            let (number, baseline) = (format!("{number} / {count}"), height + FOOTER_HEIGHT);
            flow.shapes.push(text_line([0.0, baseline], footer, FOOTER_SIZE, false));
            flow.shapes.push(text_line(
                [width - font::width(&number, false) * FOOTER_SIZE, baseline],
                &number,
                FOOTER_SIZE,
                false,
            ));
            Page::new(self.paper.size(), placed(flow.shapes, [SHEET_BORDER; 2], 1.0))
        };
        (1..).zip(self.full).map(page).collect()
    }
}

impl Table {
    fn widths(&self, room: f64) -> Vec<f64> {
        let width_of = |column: usize| {
            let cells = self.rows.iter().map(|(_, cells)| font::width(&cells[column], false));
            cells.fold(font::width(&self.headings[column], true), f64::max) * TEXT_SIZE
        };
        let mut widths: Vec<f64> = (0..self.headings.len()).map(width_of).collect();
        widths[self.wrapping] = 0.0;
        widths[self.wrapping] = room - widths.iter().sum::<f64>() - CELL_GAP * (widths.len() - 1) as f64;
        widths
    }

    fn heading(&self, widths: &[f64], indent: f64, width: f64) -> Flow {
        let mut block = Flow::new(width);
        block.append(self.line(self.headings.iter().map(String::as_str), widths, indent, true));
        rule(&mut block, 0.3);
        block
    }

    fn line<'a>(
        &self,
        texts: impl Iterator<Item = &'a str>,
        widths: &[f64],
        indent: f64,
        is_bold: bool,
    ) -> Flow {
        let (mut shapes, mut left) = (Vec::new(), indent);
        for (column, (text, width)) in texts.zip(widths).enumerate() {
            let shift =
                if column > self.wrapping { width - font::width(text, is_bold) * TEXT_SIZE } else { 0.0 };
            shapes.extend(
                (!text.is_empty())
                    .then(|| text_line([left + shift, BASELINE * TEXT_SIZE], text, TEXT_SIZE, is_bold)),
            );
            left += width + CELL_GAP;
        }
        Flow { width: left, height: LINE_HEIGHT * TEXT_SIZE, shapes }
    }
}

fn rule(flow: &mut Flow, pen: f64) {
    let segments = vec![[[0.0, ROW_PADDING], [flow.width, ROW_PADDING]]];
    flow.drawing(vec![Shape::Lines { segments, style: Style::line(Ink::Text, pen) }], 2.0 * ROW_PADDING);
}

/// A product's colour and mark, at the start of a line.
fn chip(line: usize) -> [Shape; 2] {
    let style = Style::filled(Ink::Product(line, Tone::Lid)).outlined(Ink::Product(line, Tone::Edge), 0.25);
    let height = LINE_HEIGHT * TEXT_SIZE;
    let at = [CHIP_WIDTH / 2.0, height / 2.0];
    [
        crate::draw::rectangle([0.0, 0.1], [CHIP_WIDTH, height - 0.1], style),
        Shape::Label { at, text: product_mark(line), size: TEXT_SIZE, ink: Ink::OnProduct, is_turned: false },
    ]
}
