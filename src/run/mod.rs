//! One execution: events, daemons, rounds, faults, the SP monitor and the history.

mod chance;
mod chunks;
mod daemon;
mod escort;
mod event;
mod execution;
mod history;
mod ledger;
mod mail;
mod monitor;
mod position_set;

pub use chance::{Corruption, random_send, random_shift, seeded};
pub use daemon::Daemon;
pub use escort::{Escort, Passage, escort};
pub use event::{Event, Setup};
pub use execution::{Counts, Execution, Outcome};
pub use history::{Entry, History, Line, MAX_BRANCHES, MAX_EVENTS, Mark, Rejection};
pub use ledger::{Ending, Fate, Moment, Record, Standing};
pub use mail::{Mail, Received};
pub use monitor::{Delivery, Monitor, Tally, Verdict, Violation};
