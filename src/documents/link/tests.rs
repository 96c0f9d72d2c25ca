use super::*;
use crate::answer::{AnswerJob, LinkState, is_same_picture};
use crate::documents::{write_csv, write_dxf};
use crate::model::{Layout, Question};
use crate::solve::{LayoutCache, Method, Settings};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// Links as released, one a line: the question, the layout, and the count, diameter and last centre.
const VERSION_1: &str = include_str!("../../../tests/fixtures/links-1.txt");

fn question(values: &str) -> Question {
    Question::parse(values.split('&').filter_map(|pair| pair.split_once('='))).unwrap()
}

fn job(values: &str, method: Method) -> AnswerJob {
    let cache = if method == Method::Rows { LayoutCache::default() } else { LayoutCache::built_in() };
    AnswerJob::new(&question(values), Settings { method, ..Settings::default() }, &cache).unwrap()
}

fn layout(values: &str, method: Method) -> Layout {
    job(values, method).run(1, |_| true).best
}

fn read(link: &str, values: &str) -> Option<Layout> {
    read_link(link, question(values).goal, &layout(values, Method::Rows))
}

#[test]
fn links_of_version_1_still_open() {
    assert!(VERSION_1.lines().count() >= 4);
    for line in VERSION_1.lines() {
        let parts: Vec<&str> = line.split(' ').collect();
        let opened = read(parts[1], parts[0]).expect(line);
        let [x, y] = opened.centres()[opened.count() - 1];
        assert_eq!(
            format!("{} {:.6} {x:.6} {y:.6}", opened.count(), opened.diameter()),
            parts[2..].join(" ")
        );
    }
}

#[test]
fn free_layouts_and_huge_ones_come_back_the_same() {
    let counts = (1..=20).map(|count| format!("count={count}"));
    for values in
        counts.chain(["diameter=294.4", "diameter=3.4", "pallet=900x700m&diameter=3m"].map(String::from))
    {
        let sent = layout(&values, Method::Pds);
        let link = write_link(&sent).unwrap();
        assert!(is_same_picture(&read(&link, &values).unwrap(), &sent), "{values}");
        assert!(link.len() < 12_000 && link.len() <= 20 + 12 * sent.count());
    }
}

#[test]
fn any_changed_or_missing_character_is_noticed() {
    let (values, link) = ("count=11", write_link(&layout("count=11", Method::Pds)).unwrap());
    for index in 0..link.len() {
        let other = if &link[index..=index] == "7" { "8" } else { "7" };
        assert_eq!(read(&[&link[..index], other, &link[index + 1..]].concat(), values), None);
        assert_eq!(read(&link[..index], values), None);
    }
    for edited in ["count=12", "diameter=290", "count=11&pallet=eur2", "count=11&margin=-1"] {
        assert_eq!(read(&link, edited), None, "{edited}");
    }
}

#[test]
fn a_forged_check_does_not_get_a_misfit_through() {
    let values = "diameter=400";
    let grid = layout(values, Method::Rows);
    let link = write_link(&grid).unwrap();
    let text = link.rsplit_once('.').unwrap().0;
    assert!(read(&sealed(text, grid.deck()), values).is_some());
    let forgeries = [
        text.replacen("-001", "-002", 1),
        text.replacen("-001", "-zzz", 1),
        text.replacen("1.", "2.", 1),
        format!("{text}000000000000"),
        format!("{text}é"),
        "1..".to_owned(),
        "1.zzzzzzzzzzzzzzzzzzzzzzzz.-001000000000000".to_owned(),
    ];
    for forged in forgeries {
        assert_eq!(read(&sealed(&forged, grid.deck()), values), None, "{forged}");
    }
}

#[test]
fn a_linked_layout_is_the_answer_unless_a_better_one_is_known() {
    let open = |values: &str, link: &str, cache: &LayoutCache| {
        let mut job = AnswerJob::new(&question(values), Settings::default(), cache).unwrap();
        job.follow_link(|goal, rows| read_link(link, goal, rows), false);
        crate::job::run(&mut job, 1, |_| true);
        let answer = job.answer(1);
        (job.link_state(&answer), answer)
    };
    let (values, atlas) = ("count=7", LayoutCache::built_in());
    let (best, rows) = (layout(values, Method::Pds), layout(values, Method::Rows));
    let (state, answer) = open(values, &write_link(&best).unwrap(), &LayoutCache::default());
    assert!(state == Some(LinkState::Best) && is_same_picture(&answer.best, &best));
    let (state, answer) = open(values, &write_link(&rows).unwrap(), &atlas);
    assert_eq!((state, answer.diameter_mm()), (Some(LinkState::Bettered(rows)), best.diameter()));
    let (state, answer) = open(values, "1.broken", &atlas);
    assert_eq!((state, answer.diameter_mm()), (Some(LinkState::Damaged), best.diameter()));
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(2014), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn row_patterns_come_back_the_same(long in 300.0..3000.0, short in 300.0..1500.0, count in 1..400, gap in 0..3, margin in -20..20) {
        let values = format!("pallet={long}x{short}&count={count}&gap={gap}&margin={margin}");
        let sent = layout(&values, Method::Rows);
        prop_assert!(is_same_picture(&read(&write_link(&sent).unwrap(), &values).unwrap(), &sent));
    }

    /// With the check forged, so that the reader behind it gets the damage. `PROPTEST_CASES` makes it a fuzzer.
    #[test]
    fn damage_never_panics_or_yields_a_misfit(line in 0..4_usize, edits in prop::collection::vec((any::<prop::sample::Index>(), 0..14_usize, "[-.0-9A-Za-zé ]{0,13}"), 1..4)) {
        let parts: Vec<&str> = VERSION_1.lines().nth(line).unwrap().split(' ').collect();
        let mut text: Vec<char> = parts[1].rsplit_once('.').unwrap().0.chars().collect();
        for (place, cut, inserted) in edits {
            let start = place.index(text.len() + 1);
            text.splice(start..(start + cut).min(text.len()), inserted.chars());
        }
        let deck = question(parts[0]).deck();
        if let Some(opened) = read(&sealed(&String::from_iter(text), deck), parts[0]) {
            prop_assert!(opened.clearance() >= deck.margin - 1e-6);
            for (index, [x, y]) in opened.centres().iter().enumerate() {
                let least = deck.pitch(opened.diameter()) - 1e-6;
                prop_assert!(opened.centres()[..index].iter().all(|other| (other[0] - x).hypot(other[1] - y) >= least));
            }
        }
    }
}

#[cfg(feature = "documents")]
#[test]
fn files_hold_the_centres_in_millimetres() {
    let two = layout("pallet=1000x500&diameter=500", Method::Rows);
    assert_eq!(write_csv(&two), "bucket,x_mm,y_mm,diameter_mm\r\n1,250,250,500\r\n2,750,250,500\r\n");
    let dxf = write_dxf(&two).split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(
        dxf.contains("AcDbCircle 10 750 20 250 40 250") && dxf.contains("AcDbPoint 10 750 20 250"),
        "{dxf}"
    );
    assert!(dxf.contains("AcDbLine 10 1000 20 500 11 1000 21 0") && dxf.ends_with("0 ENDSEC 0 EOF"));
}
