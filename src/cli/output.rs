//! What a command prints and writes, and how it fails.

use crate::model::InputError;
use std::io::{self, Write};
use std::path::Path;

/// Why a command gave no answer.
#[derive(Debug, thiserror::Error)]
pub(super) enum Failure {
    #[error("--{0}")]
    Input(#[from] InputError),
    /// A file that was named cannot be read, understood or written.
    #[error("“{path}”: {cause}")]
    File { path: String, cause: String },
    /// The checker's refusal, which names the file.
    #[error("{0}")]
    Unproven(String),
    #[error("the answer could not be written: {0}")]
    Output(#[from] io::Error),
}

impl Failure {
    pub(super) fn file(path: &Path, cause: impl ToString) -> Self {
        Self::File { path: path.display().to_string(), cause: cause.to_string() }
    }
}

/// Unlike `println!`, this does not panic on a closed pipe.
pub(super) fn print(line: &str) -> Result<(), Failure> {
    Ok(writeln!(io::stdout().lock(), "{line}")?)
}

pub(super) fn print_json(value: &impl serde::Serialize) -> Result<(), Failure> {
    print(&serde_json::to_string(value).map_err(io::Error::from)?)
}

pub(super) fn write_file(path: &Path, contents: impl AsRef<[u8]>) -> Result<(), Failure> {
    std::fs::write(path, contents).map_err(|cause| Failure::file(path, format!("cannot be written: {cause}")))
}
