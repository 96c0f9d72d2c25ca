//! The `pailfit` command line.

mod ask;
mod atlas;
mod batch;
mod bounds;
mod list_options;
mod load;
mod options;
mod progress;
mod prove;
mod table;
mod template;

use crate::InputError;
use clap::{Parser, Subcommand};
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

/// How many buckets fit on a pallet, and how wide they can be.
#[derive(Parser)]
#[command(name = "pailfit", version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// The most buckets of a diameter
    Count(ask::CountArguments),
    /// The widest bucket for a count
    Diameter(ask::DiameterArguments),
    /// The widest bucket for every count, as in the paper's table
    Table(table::TableArguments),
    /// A row of answers for each bucket in a list
    Batch(batch::BatchArguments),
    /// Prove that one bucket more, or a wider one, cannot fit
    Prove(prove::ProveArguments),
    /// Improve the stored layouts for the standard pallet shapes
    Atlas(atlas::AtlasArguments),
    /// Prove the stored bounds for the standard pallet shapes again, or add to them
    Bounds(bounds::BoundsArguments),
}

/// Why a command gave no answer.
#[derive(Debug, thiserror::Error)]
enum Failure {
    #[error("--{0}")]
    Input(#[from] InputError),
    /// A file that was named cannot be read, understood or written.
    #[error("“{path}”: {cause}")]
    File { path: String, cause: String },
    #[error("the answer could not be written: {0}")]
    Output(#[from] io::Error),
}

impl Failure {
    fn file(path: &Path, cause: impl ToString) -> Self {
        Self::File { path: path.display().to_string(), cause: cause.to_string() }
    }
}

/// Runs the command line. Only the `pailfit` program is meant to call this.
pub fn main() -> ExitCode {
    let outcome = match Arguments::parse().command {
        Command::Count(arguments) => arguments.run(),
        Command::Diameter(arguments) => arguments.run(),
        Command::Table(arguments) => arguments.run(),
        Command::Batch(arguments) => arguments.run(),
        Command::Prove(arguments) => arguments.run(),
        Command::Atlas(arguments) => arguments.run(),
        Command::Bounds(arguments) => arguments.run(),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        // A reader such as `head` has seen enough.
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(failure) => {
            eprintln!("error: {failure}");
            ExitCode::from(if matches!(failure, Failure::Output(_)) { 1 } else { 2 })
        }
    }
}

/// Unlike `println!`, this does not panic on a closed pipe.
fn print(line: &str) -> Result<(), Failure> {
    Ok(writeln!(io::stdout().lock(), "{line}")?)
}

fn print_json(value: &impl serde::Serialize) -> Result<(), Failure> {
    print(&serde_json::to_string(value).map_err(io::Error::from)?)
}

fn write_file(path: &Path, contents: impl AsRef<[u8]>) -> Result<(), Failure> {
    std::fs::write(path, contents).map_err(|cause| Failure::file(path, format!("cannot be written: {cause}")))
}
