//! The `pailfit` command line.

mod ask;
mod atlas;
mod batch;
mod bounds;
mod list_options;
mod load;
mod mix;
mod options;
mod order;
mod order_pdf;
mod order_text;
mod output;
mod progress;
mod prove;
mod table;
mod template;
mod values;

use clap::{Parser, Subcommand};
use output::Failure;
use std::io;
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
    /// One layer of buckets of several sizes
    Mix(mix::MixArguments),
    /// The widest bucket for every count, as in the paper's table
    Table(table::TableArguments),
    /// A row of answers for each bucket in a list
    Batch(batch::BatchArguments),
    /// Pallets and vehicles for a list with quantities
    Order(order::OrderArguments),
    /// Prove that one bucket more, or a wider one, cannot fit
    Prove(prove::ProveArguments),
    /// Check a certificate in exact arithmetic, and say what it proves
    Verify(prove::VerifyArguments),
    /// Improve the stored layouts for the standard pallet shapes
    Atlas(atlas::AtlasArguments),
    /// Make and check the certificates of the stored bounds, or add bounds
    Bounds(bounds::BoundsArguments),
}

/// Runs the command line. Only the `pailfit` program is meant to call this.
pub fn main() -> ExitCode {
    let outcome = match Arguments::parse().command {
        Command::Count(arguments) => arguments.run(),
        Command::Diameter(arguments) => arguments.run(),
        Command::Mix(arguments) => arguments.run(),
        Command::Table(arguments) => arguments.run(),
        Command::Batch(arguments) => arguments.run(),
        Command::Order(arguments) => arguments.run(),
        Command::Prove(arguments) => arguments.run(),
        Command::Verify(arguments) => arguments.run(),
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
