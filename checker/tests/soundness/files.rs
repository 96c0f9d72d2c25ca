//! Only a whole, true certificate is accepted, and no file makes the checker panic.

use crate::{Random, claim_line};
use pailfit_checker::{MOST_BYTES, checksum, verify};

/// Released with version 1 of the format. Never edit it.
const FIXTURE: &[u8] = include_bytes!("../proof-1.bin");
/// The grid, the reach of two rules, and the work.
const HEAD_BYTES: usize = 14;

/// A file with a right checksum, so that what is in it gets checked.
fn file(claim: &str, layout: &str, proof: &[u8]) -> Vec<u8> {
    let body = [format!("{}\n{layout}\n", claim_line(claim)).as_bytes(), proof].concat();
    [&body[..], &checksum(&body)].concat()
}

/// The fixture's proof, allowed more work than it needs.
fn proof() -> Vec<u8> {
    let mut proof = FIXTURE[..FIXTURE.len() - 4].splitn(3, |&byte| byte == b'\n').last().unwrap().to_vec();
    proof[6..HEAD_BYTES].copy_from_slice(&200_000_u64.to_le_bytes());
    proof
}

const TRUE_CLAIM: &str = "1200 800 3 5 13 261.415";
const FALSE_CLAIM: &str = "1200 800 3 5 13 261.405";

fn assert_refused(bytes: &[u8], cause: &str) {
    let verdict = verify(bytes);
    assert!(verdict.as_ref().is_err_and(|refusal| refusal.contains(cause)), "{verdict:?} is not: {cause}");
}

#[test]
fn the_first_version_of_the_format_is_read() {
    let proven = "Proven, for a pallet of 1200 × 800 mm, a gap of 3 mm and a margin of 5 mm:\n\
        13 buckets of 261.415 mm cannot fit, nor can more or wider ones.\n\
        13 buckets of 261.405 mm can fit.";
    assert_eq!(verify(FIXTURE).as_deref(), Ok(proven));
    assert!(verify(&file(TRUE_CLAIM, "", &proof())).is_ok());
}

#[test]
fn a_claim_changed_to_buckets_that_fit_is_refused() {
    let others = ["1200 800 3 5 12 261.415", "1200 800 2.9 5 13 261.415", "1200 800 3 4.9 13 261.415"];
    for claim in [FALSE_CLAIM, "1201 801 3 5 13 261.415", "1200 800 3 5 0 261.415"].into_iter().chain(others)
    {
        assert_refused(&file(claim, "", &proof()), "do not prove");
        assert_refused(&file(claim, "", &[]), "do not prove");
    }
}

#[test]
fn every_damaged_or_shortened_file_is_refused() {
    for place in 0..FIXTURE.len() {
        let mut damaged = FIXTURE.to_vec();
        damaged[place] ^= 1 << (place % 8);
        assert!(verify(&damaged).is_err() && verify(&FIXTURE[..place]).is_err(), "byte {place}");
    }
    let proof = proof();
    assert_refused(&FIXTURE[..FIXTURE.len() - 1], "damaged or cut short");
    assert_refused(&file(TRUE_CLAIM, "", &proof[..proof.len() - 1]), "do not prove");
    assert_refused(&file(TRUE_CLAIM, "", &[&proof[..], &[0]].concat()), "goes on after");
}

#[test]
fn no_random_proof_proves_a_false_claim() {
    let (mut random, whole) = (Random(2), proof());
    for _ in 0..300 {
        let mut proof = whole.clone();
        for _ in 0..1 << random.below(8) {
            // Not the work, which would only make the test slow.
            let place = Some(random.below(proof.len())).filter(|place| !(6..HEAD_BYTES).contains(place));
            proof[place.unwrap_or(random.below(6))] = (random.below(256) >> random.below(8)) as u8;
        }
        assert!(verify(&file(FALSE_CLAIM, "", &proof)).is_err());
        assert!(verify(&proof).is_err());
    }
}

#[test]
fn a_step_may_name_only_taken_cells() {
    // Two buckets fit in opposite corners, which are the cells 0 and 3.
    let with_step = |step: &[u8]| {
        let head = [&[2, 2, 0, 0, 0, 4][..], &1000_u64.to_le_bytes()].concat();
        // A step that is let through comes again and again, until the work is used up.
        file("180 180 0 0 2 100", "", &[head, step.repeat(2000)].concat())
    };
    assert_refused(&with_step(&[1, 0, 3, 0, 0, 0, 0]), "more work than it states");
    for step in
        [&[1, 0, 1, 0, 0, 0, 0][..], &[1, 0, 0, 0, 0, 0, 0], &[1, 0, 200, 1, 0, 0, 0], &[0, 64, 1, 0, 0, 0]]
    {
        assert_refused(&with_step(step), "do not prove");
    }
}

#[test]
fn a_file_that_asks_for_too_much_is_refused_at_once() {
    let changed = |place: usize, byte: u8| {
        let mut proof = proof();
        proof[place] = byte;
        file(TRUE_CLAIM, "", &proof)
    };
    assert_refused(&changed(HEAD_BYTES - 1, 1), "too much work");
    for columns in [0, 1, 255] {
        assert_refused(&changed(0, columns), "cell rule");
    }
    assert_refused(&vec![0; MOST_BYTES + 1], "larger than 256 MiB");
}

#[test]
fn a_claim_out_of_form_or_range_is_refused() {
    let whole = String::from_utf8_lossy(FIXTURE);
    for (part, other) in
        [("\"version\":1", "\"version\":2"), ("gap_mm", "gap"), ("}", ",\"count\":14}"), ("13,", "\"13\",")]
    {
        assert_refused(whole.replacen(part, other, 1).as_bytes(), "version 1");
    }
    let huge = "9".repeat(60);
    for bad in ["0", "-300", "3e2", "NaN", ".5", "1.-5", "2000001", "1.0000000000001", &huge] {
        assert_refused(&file(&format!("1200 800 0 0 9 {bad}"), "", &[]), &format!("{bad:?}"));
    }
    assert_refused(&file("1200 800 -1 0 9 300", "", &[]), "-1");
    assert_refused(&file("1200 800 0 0 4294967296 300", "", &[]), "4294967296");
}

#[test]
fn the_largest_and_smallest_numbers_do_not_overflow() {
    let lengths = ["0.000000000001", "0.001", "2000000"];
    for (side, diameter) in lengths.iter().flat_map(|side| lengths.map(|diameter| (side, diameter))) {
        for spaces in ["0 0", "2000000 -2000000", "0 -2000000"] {
            let claim = format!("{side} 2000000 {spaces} 1 {diameter}");
            let is_too_wide = spaces == "0 0"
                && lengths.iter().position(|it| it == side) < lengths.iter().position(|it| *it == diameter);
            assert_eq!(verify(&file(&claim, "", &[])).is_ok(), is_too_wide, "{claim}");
            assert!(verify(&file(&claim, "2000000 -2000000 2000000 2000000 -2000000", &proof())).is_err());
        }
    }
}

#[test]
fn a_layout_must_fit_exactly() {
    // A zigzag of 3, 4, 5 that touches on all sides, with a gap of 10 and a margin of 5.
    let with_layout = |layout: &str| file("1100 900 10 5 4 490", layout, &[]);
    assert!(
        verify(&with_layout("490 250 250 550 650 850 250"))
            .unwrap()
            .ends_with("3 buckets of 490 mm can fit.")
    );
    for layout in [
        "490 250 250 549.999999999999 650 850 250",
        "490 249.999999999999 250 550 650 850 250",
        "490 250 250 550 650.000000000001 850 250",
        "490 250 250 550 650 850",
        "490 250 250 250 250",
        "0 250 250",
    ] {
        assert_refused(&with_layout(layout), "layout does not fit");
    }
}
