//! Files and links, in and out, with their limits and error messages.

mod decode;
pub mod examples;
pub mod json;
pub mod limits;
pub mod link;
pub mod names;
mod problem;
pub mod read;
mod report;
mod syntax;
mod write;

pub use decode::{check_size, decode};
pub use problem::{Problem, printable};
pub use read::{Opened, read};
pub use report::Report;
pub use write::to_json;

use crate::protocol::Refusal;
use crate::run::{Event, Execution, History, Rejection, Setup};

/// The newest version of the file format, and the one that is written.
pub const FORMAT: u64 = 1;

/// What a file says about its run.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Notes {
    pub title: Option<String>,
    pub caption: Option<String>,
    /// The challenge that this run claims to win.
    pub challenge: Option<String>,
    /// The events after this many form a cycle that can repeat for ever.
    pub loop_from: Option<usize>,
}

/// Another line of events, which shares its first `from` with the scenario's own.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Branch {
    pub name: String,
    pub from: usize,
    pub events: Vec<Event>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Scenario {
    pub notes: Notes,
    pub setup: Setup,
    pub events: Vec<Event>,
    /// How many events lie in the past when the page opens it. All of them by default.
    pub cursor: Option<usize>,
    /// The name of the line that `events` is.
    pub branch: Option<String>,
    pub branches: Vec<Branch>,
}

impl Scenario {
    pub fn new(setup: Setup, events: Vec<Event>) -> Self {
        Self { notes: Notes::default(), setup, events, cursor: None, branch: None, branches: Vec::new() }
    }

    /// The events that led to the cursor.
    pub fn past(history: &History) -> Self {
        Self::new(history.setup().clone(), history.line().events().take(history.cursor()).cloned().collect())
    }

    /// Every branch, and the cursor.
    pub fn whole(history: &History, notes: Notes) -> Self {
        let line = history.line();
        let others = history.lines().iter().enumerate().filter(|&(index, _)| index != history.current());
        let branches = others.map(|(_, other)| {
            let from = line.fork(other);
            Branch { name: other.name.clone(), from, events: other.events().skip(from).cloned().collect() }
        });
        Self {
            notes,
            cursor: Some(history.cursor()).filter(|&cursor| cursor < line.length()),
            branch: Some(line.name.clone()).filter(|name| name != "main"),
            branches: branches.collect(),
            ..Self::new(history.setup().clone(), line.events().cloned().collect())
        }
    }

    /// The execution after the last event.
    pub fn end(&self) -> Result<Execution, Refusal> {
        let mut execution = Execution::new(&self.setup)?;
        execution.apply_all(&self.events)?;
        Ok(execution)
    }

    /// Whether `notes.loop_from` marks a weakly fair loop of steps on which something waits for ever.
    pub fn starves(&self) -> bool {
        let Some((stem, cycle)) = self.notes.loop_from.and_then(|from| self.events.split_at_checked(from)) else {
            return false;
        };
        let Ok(mut execution) = Execution::new(&self.setup) else { return false };
        if cycle.is_empty() || execution.apply_all(stem).is_err() {
            return false;
        }
        let first = execution.configuration().clone();
        let mut always_passed_over = execution.enabled_names();
        for event in cycle {
            // A loop that needs sends or faults to keep going is not the protocol's doing.
            let Event::Step(picked) = event else { return false };
            if execution.apply(event).is_err() {
                return false;
            }
            let enabled = execution.enabled_names();
            always_passed_over.retain(|name| enabled.contains(name) && !picked.contains(name));
        }
        *execution.configuration() == first && always_passed_over.is_empty() && execution.is_anything_waiting()
    }

    /// The most processors that the chain has, or is about to have, on any branch.
    pub fn longest_chain(&self) -> usize {
        let along = |events: &mut dyn Iterator<Item = &Event>| {
            let Ok(mut execution) = Execution::new(&self.setup) else { return 0 };
            let lengths = events
                .map_while(|event| execution.apply(event).ok().map(|()| execution.configuration().length_bounds().1));
            lengths.fold(self.setup.processors, usize::max)
        };
        let mut all = self.events.iter().chain(self.branches.iter().flat_map(|branch| &branch.events));
        if !all.any(|event| matches!(event, Event::Shift(_))) {
            return self.setup.processors;
        }
        let branches =
            self.branches.iter().map(|branch| along(&mut self.events.iter().take(branch.from).chain(&branch.events)));
        branches.fold(along(&mut self.events.iter()), usize::max)
    }

    pub fn history(&self) -> Result<History, Rejection> {
        let mut history = History::new(self.setup.clone())?;
        self.events.iter().try_for_each(|event| history.act(event.clone()))?;
        for branch in &self.branches {
            history.switch(0, branch.from);
            history.branch()?;
            history.rename(history.current(), branch.name.clone());
            branch.events.iter().try_for_each(|event| history.act(event.clone()))?;
        }
        if let Some(name) = &self.branch {
            history.rename(0, name.clone());
        }
        history.switch(0, self.cursor.unwrap_or(self.events.len()));
        Ok(history)
    }
}
