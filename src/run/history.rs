//! Time travel: every line of events that the user has tried, and a cursor on one of them.

use std::ops::Range;
use std::sync::Arc;

use super::chunks::Chunks;
use super::event::{Event, Setup};
use super::execution::Execution;
use super::monitor::{Tally, Verdict};
use crate::protocol::Refusal;

pub const MAX_EVENTS: usize = 1_000_000;
pub const MAX_BRANCHES: usize = 100;

/// A seek replays at most about this many events, more when snapshots are heavy.
const SNAPSHOT_SPACING: usize = 200;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Rejection {
    #[error(transparent)]
    Refused(#[from] Refusal),
    #[error("a run holds at most {MAX_EVENTS} events")]
    TooManyEvents,
    #[error("a run holds at most {MAX_BRANCHES} branches; delete one first")]
    TooManyBranches,
}

/// An event, and enough of its result to draw a timeline and a chart without replaying.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub event: Event,
    pub steps: u32,
    pub tally: Tally,
    pub mark: Option<Mark>,
}

/// What is notable about an event, from least to most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Mark {
    Delivery,
    Wave,
    Send,
    Shift,
    Fault,
    Violation,
}

impl Mark {
    const ALL: [Self; 6] = [Self::Delivery, Self::Wave, Self::Send, Self::Shift, Self::Fault, Self::Violation];
}

/// One branch, whole from the start. Branches share the memory of their common past.
#[derive(Clone, Debug)]
pub struct Line {
    pub name: String,
    entries: Chunks<Entry>,
    /// For each kind of mark, the indices of the entries that bear it, in order.
    marked: [Chunks<u32>; Mark::ALL.len()],
    /// In order, and never empty.
    snapshots: Vec<Arc<Execution>>,
}

impl Line {
    pub fn length(&self) -> usize {
        self.entries.len()
    }

    pub fn entry(&self, index: usize) -> Option<&Entry> {
        self.entries.get(index)
    }

    pub fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.entries.iter()
    }

    pub fn events(&self) -> impl Iterator<Item = &Event> {
        self.entries().map(|entry| &entry.event)
    }

    /// The events after the first `skipped`.
    pub fn events_after(&self, skipped: usize) -> impl Iterator<Item = &Event> {
        self.entries.iter_from(skipped).map(|entry| &entry.event)
    }

    /// The strongest mark on each of the places `0..=places`, where entry `index` falls on place
    /// `(index + 1) * places / length`. It costs a binary search for each place and kind of mark.
    pub fn marks(&self, places: usize) -> Vec<Option<Mark>> {
        let length = self.length().max(1) as u64;
        let place_of = |index: u32| ((u64::from(index) + 1) * places as u64 / length) as usize;
        let mut strongest = vec![None; places + 1];
        // Stronger marks come later, and overwrite.
        for mark in Mark::ALL {
            let indices = &self.marked[mark as usize];
            let mut next = 0;
            while let Some(&index) = indices.get(next) {
                let place = place_of(index);
                strongest[place] = Some(mark);
                next = indices.partition_point(|&other| place_of(other) <= place);
            }
        }
        strongest
    }

    /// How many events the two lines share before they part.
    pub fn fork(&self, other: &Self) -> usize {
        self.entries.common_len(&other.entries)
    }

    /// The execution after `events` events.
    pub fn at(&self, events: usize) -> Execution {
        let mut execution = Execution::clone(&self.snapshots[self.snapshots_until(events) - 1]);
        self.replay(&mut execution, events, |_, _| {});
        execution
    }

    /// Shows `visit` each event of a range, with the execution after it.
    pub fn walk(&self, range: Range<usize>, visit: impl FnMut(&Event, &Execution)) {
        self.replay(&mut self.at(range.start), range.end, visit);
    }

    /// A line of the first `events` events of this one.
    fn prefix(&self, name: String, events: usize) -> Self {
        let before =
            |indices: &Chunks<u32>| indices.prefix(indices.partition_point(|&index| (index as usize) < events));
        Self {
            name,
            entries: self.entries.prefix(events),
            marked: self.marked.each_ref().map(before),
            snapshots: self.snapshots[..self.snapshots_until(events)].to_vec(),
        }
    }

    /// Applies an event to `end`, the execution after this line's last event, and records it.
    fn record(&mut self, end: &mut Execution, event: Event) -> Result<(), Rejection> {
        let index = self.length();
        if index == MAX_EVENTS {
            return Err(Rejection::TooManyEvents);
        }
        let before = (end.monitor().tally, breaches(end));
        end.apply(&event)?;
        let mark = mark(&event, before, end);
        if let Some(mark) = mark {
            self.marked[mark as usize].push(index as u32);
        }
        self.entries.push(Entry { event, steps: end.counts().steps, tally: end.monitor().tally, mark });
        // Spacing that grows with a snapshot's weight keeps time and memory per event constant.
        let spacing = SNAPSHOT_SPACING.max(16 * end.configuration().chain.len() + end.monitor().weight());
        if self.snapshots.last().is_some_and(|last| self.length() >= last.counts().events as usize + spacing) {
            self.snapshots.push(Arc::new(end.clone()));
        }
        Ok(())
    }

    fn snapshots_until(&self, events: usize) -> usize {
        self.snapshots.partition_point(|snapshot| snapshot.counts().events as usize <= events)
    }

    fn replay(&self, execution: &mut Execution, until: usize, mut visit: impl FnMut(&Event, &Execution)) {
        for index in execution.counts().events as usize..until.min(self.length()) {
            let event = &self.entries[index].event;
            execution.apply(event).expect("a recorded event was accepted once, and replays alike");
            visit(event, execution);
        }
    }
}

#[derive(Clone, Debug)]
pub struct History {
    setup: Setup,
    lines: Vec<Line>,
    current: usize,
    now: Execution,
}

impl History {
    pub fn new(setup: Setup) -> Result<Self, Refusal> {
        let now = Execution::new(&setup)?;
        let main = Line {
            name: "main".into(),
            entries: Chunks::default(),
            marked: Default::default(),
            snapshots: vec![Arc::new(now.clone())],
        };
        Ok(Self { setup, lines: vec![main], current: 0, now })
    }

    pub fn setup(&self) -> &Setup {
        &self.setup
    }

    /// The execution at the cursor.
    pub fn now(&self) -> &Execution {
        &self.now
    }

    /// How many events of the current line lie in the past.
    pub fn cursor(&self) -> usize {
        self.now.counts().events as usize
    }

    pub fn line(&self) -> &Line {
        &self.lines[self.current]
    }

    pub fn lines(&self) -> &[Line] {
        &self.lines
    }

    pub fn current(&self) -> usize {
        self.current
    }

    pub fn last_event(&self) -> Option<&Event> {
        self.line().entry(self.cursor().checked_sub(1)?).map(|entry| &entry.event)
    }

    pub fn next_event(&self) -> Option<&Event> {
        self.line().entry(self.cursor()).map(|entry| &entry.event)
    }

    pub fn seek(&mut self, events: usize) {
        let line = &self.lines[self.current];
        if (self.cursor()..self.cursor() + SNAPSHOT_SPACING).contains(&events) {
            line.replay(&mut self.now, events, |_, _| {});
        } else {
            self.now = line.at(events);
        }
    }

    /// Applies an event at the cursor. In the past, one that differs from the record opens a branch.
    pub fn act(&mut self, event: Event) -> Result<(), Rejection> {
        if self.next_event() == Some(&event) {
            self.seek(self.cursor() + 1);
            return Ok(());
        }
        if self.next_event().is_some() {
            self.now.clone().apply(&event)?;
            self.branch()?;
        }
        self.lines[self.current].record(&mut self.now, event)
    }

    /// Moves to a new line that ends at the cursor.
    pub fn branch(&mut self) -> Result<(), Rejection> {
        if self.lines.len() == MAX_BRANCHES {
            return Err(Rejection::TooManyBranches);
        }
        let mut names = (1..).map(|number: usize| format!("branch {number}"));
        let name = names.find(|name| self.lines.iter().all(|line| line.name != *name)).unwrap_or_default();
        self.lines.push(self.line().prefix(name, self.cursor()));
        self.current = self.lines.len() - 1;
        Ok(())
    }

    /// A line that leaves the current one at the cursor and goes on with `events`. Nothing is replayed.
    pub fn offshoot(&self, name: String, events: &[Event]) -> Result<Line, Rejection> {
        let mut line = self.line().prefix(name, self.cursor());
        let mut end = self.now.clone();
        for event in events {
            line.record(&mut end, event.clone())?;
        }
        Ok(line)
    }

    /// Keeps an [offshoot](Self::offshoot) of this history as its last line, and stays where it is.
    pub fn keep(&mut self, line: Line) -> Result<(), Rejection> {
        if self.lines.len() == MAX_BRANCHES {
            return Err(Rejection::TooManyBranches);
        }
        self.lines.push(line);
        Ok(())
    }

    /// Moves to a line, after `events` of its events or at its end.
    pub fn switch(&mut self, line: usize, events: usize) {
        if line < self.lines.len() {
            self.current = line;
            self.now = self.line().at(events);
        }
    }

    pub fn rename(&mut self, line: usize, name: String) {
        if let Some(line) = self.lines.get_mut(line) {
            line.name = name;
        }
    }

    /// Deletes a line, unless it is the only one.
    pub fn delete(&mut self, line: usize) {
        if self.lines.len() == 1 || line >= self.lines.len() {
            return;
        }
        let deleted = self.lines.remove(line);
        if line == self.current {
            self.switch(0, self.cursor().min(deleted.fork(&self.lines[0])));
        } else if line < self.current {
            self.current -= 1;
        }
    }
}

fn breaches(execution: &Execution) -> usize {
    execution.monitor().lost.len() + execution.monitor().duplicated.len()
}

fn mark(event: &Event, (before, breaches_before): (Tally, usize), now: &Execution) -> Option<Mark> {
    let after = now.monitor().tally;
    let deliveries = |tally: Tally| tally.valid_deliveries + tally.invalid_deliveries;
    match event {
        Event::Step(_) if breaches(now) > breaches_before || now.verdict() == Verdict::Deadlock => {
            Some(Mark::Violation)
        }
        Event::Corrupt(_) | Event::Routing { .. } => Some(Mark::Fault),
        Event::Send { .. } => Some(Mark::Send),
        Event::Shift(_) => Some(Mark::Shift),
        Event::Step(_) if !now.outcome().reshapings.is_empty() => Some(Mark::Shift),
        Event::Step(_) if after.waves > before.waves => Some(Mark::Wave),
        Event::Step(_) => (deliveries(after) > deliveries(before)).then_some(Mark::Delivery),
    }
}
