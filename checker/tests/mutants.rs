//! Breaks each rule of the checker in turn, and requires the tests in `soundness/` to fail.
//!
//! It edits a copy of the source, so the checker holds no hooks. All edits are compiled at once, each behind
//! a switch that the variable `MUTANT` sets.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

/// A file, an expression in it, and what replaces that. 10,000 units are 0.003 mm on a bucket of 300 mm.
type Mutant = (&'static str, &'static str, &'static str);

/// By the test that must catch them. The fixture's replay would fail after any change, and show nothing.
const MUTANTS: [(&str, &[Mutant]); 6] = [
    (
        "no_layout_is_ruled_out_by_any_steps",
        &[
            ("grid", "(to - 1) / share(parts) + 1", "to / share(parts) - 10_000"),
            ("grid", "sum < count", "true"),
            ("grid", "cells - (end - cut)", "(cells - (end - cut) + 2).min(cells)"),
            ("grid", "(open >> cell | open >> image) & 1 == 0", "open >> image & 1 == 0"),
            ("node", "earlier + later", "(earlier + later).saturating_sub(1)"),
            ("node", "least.max(height)", "least.max(height + 10_000 * dot(force, force).isqrt())"),
            ("node", "least > -height", "true"),
            (
                "node",
                "furthest - spare",
                "furthest - spare + 10_000 * dot(forces[cell], forces[cell]).isqrt()",
            ),
            ("node", "side * ((least + most) / 2)", "side * ((least + most) / 2) + 10_000"),
            ("region", "reach * reach", "reach * (reach + 20_000)"),
            (
                "region",
                "turn(kept[length - 2], kept[length - 1], corner)",
                "turn(kept[length - 2], kept[length - 1], corner) - self.area / 20",
            ),
            (
                "search",
                "search.may_fit(1 << first, first + 1, count)",
                "search.may_fit(1 << first, first + 1, count + 1)",
            ),
            ("search", "node.count.saturating_sub(dropped)", "node.count.saturating_sub(dropped) + 1"),
        ],
    ),
    (
        "no_layout_is_ruled_out_in_closed_form",
        &[
            ("claim", "2 * self.margin", "2 * self.margin.abs()"),
            ("claim", "side * i128::from(UNIT)", "side * i128::from(UNIT - 10_000)"),
            ("closed_form", "area * HONEYCOMB_DENSITY", "area * 1_150_000_000"),
            ("closed_form", "along / least_step", "along / (least_step + 10_000)"),
        ],
    ),
    (
        "a_cell_that_could_hold_two",
        &[("grid", "dot(way, way) < UNIT * UNIT", "dot(way, way) < UNIT * (UNIT + 100)")],
    ),
    (
        "a_layout_must_fit_exactly",
        &[
            ("layout", "pitch * pitch", "(pitch - 1) * (pitch - 1)"),
            ("layout", "diameter + 2 * self.margin", "diameter + 2 * self.margin - 2"),
        ],
    ),
    (
        "a_step_may_name_only_taken_cells",
        &[
            ("search", "terms.iter().all(is_pair)", "terms.iter().all(|term| term.second < 4)"),
            ("search", "self.work <= self.most_work", "true"),
        ],
    ),
    ("every_damaged_or_shortened_file", &[("certificate", "checksum(rest) == *sum", "true")]),
];

/// Each with its number, from 1, and its test.
fn mutants() -> impl Iterator<Item = (usize, (&'static str, Mutant))> {
    (1..).zip(
        MUTANTS.into_iter().flat_map(|(test, mutants)| mutants.iter().map(move |&mutant| (test, mutant))),
    )
}

fn with_switch(source: &str, number: usize, original: &str, broken: &str) -> String {
    assert_eq!(source.matches(original).count(), 1, "{original}");
    source.replace(original, &format!("(if *crate::MUTANT == {number} {{ {broken} }} else {{ {original} }})"))
}

fn rustc(folder: &Path, arguments: &str, root: PathBuf) {
    let mut command = Command::new(env::var_os("RUSTC").unwrap_or("rustc".into()));
    command.args("--edition=2024 -Awarnings -Copt-level=1 -Coverflow-checks".split(' '));
    let output = command.args(arguments.split(' ')).arg(root).current_dir(folder).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
}

#[test]
fn each_rule_when_broken_is_caught() {
    let (checker, copy) =
        (Path::new(env!("CARGO_MANIFEST_DIR")), Path::new(env!("CARGO_TARGET_TMPDIR")).join("mutants"));
    fs::create_dir_all(&copy).unwrap();
    for path in fs::read_dir(checker.join("src")).unwrap().map(|entry| entry.unwrap().path()) {
        let mut source = fs::read_to_string(&path).unwrap();
        for (number, (_, (_, original, broken))) in
            mutants().filter(|(_, (_, mutant))| path.file_stem().unwrap() == mutant.0)
        {
            source = with_switch(&source, number, original, broken);
        }
        if path.ends_with("lib.rs") {
            source += "static MUTANT: std::sync::LazyLock<usize> =
                std::sync::LazyLock::new(|| std::env::var(\"MUTANT\").unwrap().parse().unwrap());";
        }
        fs::write(copy.join(path.file_name().unwrap()), source).unwrap();
    }
    rustc(&copy, "--crate-type=rlib --crate-name=pailfit_checker", copy.join("lib.rs"));
    rustc(&copy, "--test -L. --extern=pailfit_checker -osoundness", checker.join("tests/soundness/main.rs"));
    let passes = |number: usize, test: &str| {
        let mut tests = Command::new(copy.join("soundness"));
        tests.arg(test).env("MUTANT", number.to_string()).output().unwrap().status.success()
    };
    assert!(passes(0, ""), "the tests fail with no rule broken");
    let unnoticed: Vec<_> = mutants().filter(|&(number, (test, _))| passes(number, test)).collect();
    assert!(unnoticed.is_empty(), "{unnoticed:#?}");
}
