//! The `freeslot` command.

mod arguments;
mod files;
mod replay;
mod search;
mod teaching;

use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use clap::Parser;

use crate::run::Verdict;
use crate::scenario::printable;
use arguments::{Arguments, Command};

/// What a command prints on standard output, and its exit status.
struct Output {
    text: String,
    status: u8,
}

/// An `Err` is bad input, with its reason.
type Outcome = Result<Output, String>;

const BAD_INPUT: u8 = 2;

impl Output {
    fn plain(text: String) -> Self {
        Self { text, status: 0 }
    }

    fn judged(text: String, verdict: Verdict) -> Self {
        let status = match verdict {
            Verdict::Ok => 0,
            Verdict::Incomplete => 3,
            _ => 1,
        };
        Self { text, status }
    }
}

/// Unlike `eprintln!`, this does not panic when nobody listens.
fn tell(kind: &str, text: &str) {
    let _ = writeln!(std::io::stderr(), "{kind}: {}", printable(text));
}

pub fn main() -> ExitCode {
    let outcome = match Arguments::parse().command {
        Command::Run(options) => replay::run(&options),
        Command::Figure(options) => replay::figure(&options),
        Command::Link(options) => replay::link(&options),
        Command::Explore(options) => search::explore(options),
        Command::Prove(options) => search::prove(&options),
        Command::Hunt(options) => search::hunt(&options),
        Command::Experiment(options) => teaching::experiment(options),
        Command::Verify(options) => teaching::verify(&options),
    };
    let printed = outcome.and_then(|output| match std::io::stdout().write_all(output.text.as_bytes()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(format!("cannot write the output: {error}")),
        _ => Ok(output.status),
    });
    ExitCode::from(printed.unwrap_or_else(|reason| {
        tell("error", &reason);
        BAD_INPUT
    }))
}
