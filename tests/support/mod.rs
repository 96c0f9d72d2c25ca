//! Runs the `pailfit` program in a folder for scratch files.

use serde_json::Value;
use std::path::PathBuf;
use std::process::{Command, Output};

pub fn run(arguments: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_pailfit"));
    command.args(arguments.split(' ')).current_dir(scratch("")).output().unwrap()
}

pub fn text(arguments: &str) -> String {
    let output = run(arguments);
    assert!(output.status.success(), "{arguments}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

pub fn answer(arguments: &str) -> Value {
    serde_json::from_str(&text(&format!("{arguments} --json"))).unwrap()
}

/// Where the program finds a file that it is given by this name.
pub fn scratch(name: &str) -> PathBuf {
    PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(name)
}
