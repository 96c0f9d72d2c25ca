//! The load sheet stays on its page. tests/template.rs measures rendered templates.

use super::font;
use super::*;
use crate::draw::Shape;
use crate::model::{Deck, Layout, Point};
use crate::solve::{RowLayout, row_count};
use crate::text::{Unit, Wording};
use crate::{Options, Question, answer};

fn rows(sides: [f64; 2], margin: f64, diameter: f64) -> RowLayout {
    let deck = Deck { sides, gap: 0.0, margin };
    RowLayout::new(deck, diameter, row_count(deck, diameter)).unwrap()
}

pub(super) fn texts(page: &Page) -> Vec<&str> {
    let lines = page.scene.shapes.iter().filter_map(|shape| match shape {
        Shape::Text { text, .. } => Some(text.as_str()),
        _ => None,
    });
    lines.collect()
}

pub(super) fn extremes(shape: &Shape) -> Vec<Point> {
    match shape {
        Shape::Polygon { points, .. } => points.clone(),
        Shape::Lines { segments, .. } => segments.concat(),
        Shape::Circles { centres, radius, .. } => {
            centres.iter().flat_map(|[x, y]| [[x - radius, y - radius], [x + radius, y + radius]]).collect()
        }
        Shape::Label { at, .. } => vec![*at],
        Shape::Text { at: [x, y], text, size, is_bold, .. } => {
            assert!(*size > 1.6, "“{text}” is too small to read at {size} mm");
            vec![[*x, y - size], [x + font::width(text, *is_bold) * size, *y]]
        }
    }
}

fn crowded() -> LoadSheet {
    let sentence =
        "A sentence about as long as the longest that a load plan has, with a figure or two.".to_owned();
    LoadSheet {
        headline: "12 layers × 100".into(),
        summary: vec![sentence.clone(); 2],
        load_plan: vec![sentence; 8],
    }
}

fn crowded_on(paper: Paper) -> PrintChoices {
    let link = format!("https://example.com/?layout={}", "a".repeat(1500));
    PrintChoices { reference: "W".repeat(200), paper, link, ..PrintChoices::default() }
}

#[test]
fn the_most_crowded_sheets_stay_within_the_printable_part_of_one_page() {
    let cases = [
        ([1200.0, 800.0], 0.0, 46.5),
        ([1140.0; 2], -15.0, 585.0),
        ([9000.0, 100.0], 0.0, 99.0),
        ([1200.0, 800.0], 0.0, 10.0),
    ];
    for (sides, margin, diameter) in cases {
        for paper in [Paper::A4, Paper::Letter] {
            let page = crowded().page(
                &rows(sides, margin, diameter).layout,
                &crowded_on(paper),
                &Wording::english(Unit::Millimetre),
            );
            for point in page.scene.shapes.iter().flat_map(extremes) {
                let is_inside = (0..2).all(|axis| (8.0..paper.size()[axis] - 8.0).contains(&point[axis]));
                assert!(is_inside, "{point:?} on {paper:?} for {diameter} mm");
            }
        }
    }
}

#[test]
fn the_table_gives_each_rim_in_the_readers_unit_and_notation() {
    let deck = Deck { sides: [1219.2, 1016.0], gap: 0.0, margin: 0.0 };
    let layout = Layout::checked(deck, 254.0, vec![[158.75, 254.0], [1016.0, 800.1]]).unwrap();
    let wording = Wording::of("nl", Unit::Inch);
    let page = LoadSheet::default().page(&layout, &PrintChoices::default(), &wording);
    assert!(texts(&page).ends_with(&["Nr.", "x →", "y ↓", "1", "1,25", "5,00", "2", "35,00", "26,50"]));
}

#[test]
fn a_link_too_long_for_a_code_gives_way_to_the_question_and_says_so() {
    let choices = PrintChoices {
        link: "a".repeat(2500),
        question_link: "https://example.com/".into(),
        ..crowded_on(Paper::A4)
    };
    let page = crowded().page(
        &rows([1200.0, 800.0], 0.0, 400.0).layout,
        &choices,
        &Wording::english(Unit::Millimetre),
    );
    assert!(texts(&page).join(" ").contains("The layout may differ"));
}

#[test]
fn a_reference_is_kept_on_one_line_and_never_cut_short() {
    assert_eq!(read_reference(" Order\t7\n(Győr)\0 ").unwrap(), "Order 7 (Győr)");
    assert!(read_reference(&"ű".repeat(200)).is_ok());
    assert!(read_reference(&"ű".repeat(201)).unwrap_err().to_string().contains("The most is 200 characters"));
}

/// In order, each bucket must have a straight way in that passes those already standing.
#[test]
fn buckets_are_numbered_so_that_each_can_slide_into_place() {
    for diameter in ["300", "286", "250", "212", "170", "140"] {
        let found = answer(&Question::parse([("diameter", diameter)]).unwrap(), &Options::default()).unwrap();
        for layout in [&found.best, &found.rows.layout] {
            let centres = layout.centres();
            for (index, [x, y]) in centres.iter().enumerate() {
                let is_clear = |degrees: u32| {
                    let (sine, cosine) = f64::from(degrees).to_radians().sin_cos();
                    centres[..index].iter().all(|other| {
                        let [along, aside] = [other[0] - x, other[1] - y];
                        along * cosine + aside * sine < 1e-6
                            || (along * sine - aside * cosine).abs() > layout.diameter() - 1e-6
                    })
                };
                assert!((0..=90).any(is_clear), "bucket {} of {diameter} mm is walled in", index + 1);
            }
        }
    }
}

#[test]
fn a_sheet_leads_with_its_layers_and_says_how_to_secure_them() {
    let said = |values: &str| {
        let (found, wording) = (crate::answer::answer_to(values), Wording::english(Unit::Millimetre));
        let sheet = LoadSheet::new(&found.question, &found.best, &wording);
        texts(&sheet.page(&found.best, &PrintChoices::default(), &wording)).join(" ")
    };
    let stacked = said("diameter=295&height=380&weight=22&max-height=1800");
    for words in ["4 layers × 10", "corner board", "Tight fit"] {
        assert!(stacked.contains(words), "{words}: {stacked}");
    }
    let drums = said("pallet=cp3&diameter=585&margin=-15");
    assert!(
        drums.contains("4 per layer")
            && drums.to_lowercase().contains("overhang")
            && drums.contains("Lay 2 rows"),
        "{drums}"
    );
    assert!(!said("diameter=380").contains("Tight fit"));
}
