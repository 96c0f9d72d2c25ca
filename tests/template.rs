//! Renders `--template` with Poppler, and measures it as a loader would.

use std::f64::consts::TAU;
use std::path::PathBuf;
use std::process::{Command, Output};

const PIXELS_PER_MM: f64 = 5.0;
/// The tiles' design, as docs/floor.md gives it.
const BORDER: f64 = 10.0;
const OVERLAP: f64 = 10.0;
const FOOTER: f64 = 9.0;

struct Sheet {
    size: [usize; 2],
    pixels: Vec<u8>,
}

impl Sheet {
    fn darkness(&self, point: [f64; 2]) -> f64 {
        let [x, y] = point.map(|place| (place * PIXELS_PER_MM) as usize);
        f64::from(255 - self.pixels[y * self.size[0] + x]) / 255.0
    }

    fn millimetres(&self) -> [f64; 2] {
        self.size.map(|side| side as f64 / PIXELS_PER_MM)
    }

    /// The length of the longest level line between two heights.
    fn longest_line(&self, [top, bottom]: [f64; 2]) -> f64 {
        let rows = self.pixels.chunks(self.size[0]).take((bottom * PIXELS_PER_MM) as usize);
        let runs = rows.skip((top * PIXELS_PER_MM) as usize).flat_map(|row| row.split(|pixel| *pixel > 160));
        runs.map(<[u8]>::len).max().unwrap() as f64 / PIXELS_PER_MM
    }
}

fn pailfit(name: &str, arguments: &str) -> (PathBuf, Output) {
    let path = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(format!("{name}.pdf"));
    std::fs::remove_file(&path).ok();
    let mut command = Command::new(env!("CARGO_BIN_EXE_pailfit"));
    let output = command.args(arguments.split(' ')).arg("--json").arg("--template").arg(&path).output();
    (path, output.unwrap())
}

fn poppler(command: &mut Command) -> Vec<u8> {
    let output = command.output().expect("Poppler is needed: run scripts/setup.sh browsers");
    assert!(
        output.status.success() && output.stderr.is_empty(),
        "{}",
        String::from_utf8_lossy(&output.stderr)
    );
    output.stdout
}

/// The centres of the answer, and the template's pages and text.
fn template(name: &str, arguments: &str) -> (Vec<[f64; 2]>, Vec<Sheet>, String) {
    let (path, output) = pailfit(name, arguments);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let answer: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    let rendered = poppler(Command::new("pdftoppm").args(["-gray", "-r", "127"]).arg(&path));
    let (mut rest, mut sheets) = (rendered.as_slice(), Vec::new());
    while let [_, sides, _, body] = rest.splitn(4, |byte| *byte == b'\n').collect::<Vec<_>>()[..] {
        let (width, height) = str::from_utf8(sides).unwrap().split_once(' ').unwrap();
        let size: [usize; 2] = [width, height].map(|side| side.parse().unwrap());
        sheets.push(Sheet { size, pixels: body[..size[0] * size[1]].to_vec() });
        rest = &body[size[0] * size[1]..];
    }
    let text = String::from_utf8(poppler(Command::new("pdftotext").arg(&path).arg("-"))).unwrap();
    (serde_json::from_value(answer["centres_mm"].clone()).unwrap(), sheets, text)
}

/// The share of 360 rays that find a line within 0.25 mm of the circle, so 0.5 mm of its diameter.
fn share_on_circle(darkness: impl Fn([f64; 2]) -> f64, [x, y]: [f64; 2], diameter: f64) -> f64 {
    let is_true = |ray: &u32| {
        let (sine, cosine) = (TAU * f64::from(*ray) / 360.0).sin_cos();
        let (ink, moment) = (-30..=30).map(|step| f64::from(step) / 20.0).fold((0.0, 0.0), |sum, off| {
            let dark = darkness([x + (diameter / 2.0 + off) * cosine, y + (diameter / 2.0 + off) * sine]);
            (sum.0 + dark, sum.1 + dark * off)
        });
        ink > 2.0 && (moment / ink).abs() < 0.25
    };
    (0..360).filter(is_true).count() as f64 / 360.0
}

#[test]
fn a_full_sheet_is_the_pallets_size_and_its_circles_are_true() {
    let (centres, sheets, text) = template("full", "count --diameter 280 --gap 4 --margin 3 --paper full");
    let [sheet] = &sheets[..] else { panic!("{} pages", sheets.len()) };
    let [length, width] = sheet.millimetres();
    assert!((length - 1200.0).abs() < 0.21 && (width - 800.0).abs() < 0.21, "{length} x {width}");
    assert_eq!(centres.len(), 11);
    for centre in &centres {
        assert_eq!(share_on_circle(|point| sheet.darkness(point), *centre, 280.0), 1.0, "{centre:?}");
        assert!(share_on_circle(|point| sheet.darkness(point), *centre, 279.0) < 0.1, "the gauge is blind");
    }
    assert!((sheet.longest_line([2.0, 798.0]) - 100.0).abs() < 0.5);
    assert!(sheet.darkness([8.0, 8.0]) > 0.9 && sheet.darkness([8.0, 792.0]) < 0.1, "the marked corner");
    assert!(text.contains("11 buckets of 280 mm on 1200 × 800 mm"), "{text}");
}

#[test]
fn a_base_diameter_adds_its_circle_and_dashes_the_rim() {
    let (centres, sheets, _) = template("base", "count --diameter 380 --gap 5 --base-diameter 31cm");
    for centre in centres {
        assert_eq!(share_on_circle(|point| sheets[0].darkness(point), centre, 310.0), 1.0);
        assert!((0.3..0.7).contains(&share_on_circle(|point| sheets[0].darkness(point), centre, 380.0)));
    }
}

#[test]
fn tiles_joined_at_their_marks_give_the_same_circles() {
    for (paper, sides) in [("a4", [210.0, 297.0]), ("LETTER", [215.9, 279.4])] {
        let arguments = format!("count --pallet 600x400 --diameter 150 --gap 4 --margin 3 --paper {paper}");
        let (centres, sheets, text) = template(paper, &arguments);
        let page = sheets[1].millimetres();
        assert!(
            (page[0].min(page[1]) - sides[0]).abs() < 0.21 && (page[0].max(page[1]) - sides[1]).abs() < 0.21
        );
        let page = if page[0] < page[1] { sides } else { [sides[1], sides[0]] };
        let step = [page[0], page[1] - FOOTER].map(|side| side - 2.0 * BORDER - OVERLAP);
        let [columns, rows] = [600.0 / step[0], 400.0 / step[1]].map(|count: f64| count.ceil() as usize);
        assert_eq!(sheets.len(), 1 + columns * rows);
        assert!(text.contains(&format!("Tile {0} of {0}", columns * rows)) && text.contains("B2"), "{text}");

        let seam = BORDER + OVERLAP / 2.0;
        let joined = |[x, y]: [f64; 2]| {
            let tile = &sheets[1 + (y / step[1]) as usize * columns + (x / step[0]) as usize];
            tile.darkness([seam + x % step[0], seam + y % step[1]])
        };
        assert!(centres.len() >= 8);
        for centre in centres {
            // Seams and their marks cross a few of the rays.
            assert!(share_on_circle(joined, centre, 150.0) > 0.93, "{centre:?} on {paper}");
        }
        for (tile, x) in [(&sheets[1], seam + step[0]), (&sheets[2], seam)] {
            let mark = [x, seam + step[1] / 2.0];
            assert!(share_on_circle(|point| tile.darkness(point), mark, 6.0) > 0.5, "the mark on {paper}");
        }
        for tile in &sheets[1..] {
            let footer = [page[1] - BORDER - FOOTER + 1.0, page[1] - BORDER];
            assert!((tile.longest_line(footer) - 100.0).abs() < 0.5);
        }
    }
}

#[test]
fn a_template_that_cannot_be_made_is_refused_with_the_reason() {
    for (arguments, reason) in [
        ("--pallet 4x3m --paper a4", "would take 270 tiles, and the most is 200"),
        ("--pallet 6x1m --paper full", "cannot have a side of 6000 mm"),
        ("--base-diameter 1001", "--base-diameter: “1001” is more than the bucket at its widest, 1000 mm"),
        ("--base-diameter -3", "“-3” is negative"),
        ("--paper a3", "a3"),
    ] {
        let (path, output) = pailfit("refused", &format!("count --diameter 1000 --method rows {arguments}"));
        let message = String::from_utf8_lossy(&output.stderr);
        assert!(message.contains(reason), "{message}");
        assert_eq!((output.status.code(), output.stdout.len(), path.exists()), (Some(2), 0, false));
    }
}
