//! One run on screen, and what the user has picked and is looking at.

use std::cell::{Cell, RefCell};

use super::log::Log;
use crate::lesson::Allowance;
use crate::protocol::{Buffer, MessageId, Name, Rule, Shift, Site};
use crate::run::{Corruption, Daemon, Event, Execution, History, Setup, random_send, seeded};
use crate::scenario::limits::MAX_PAGE_PROCESSORS;
use crate::scenario::{Notes, Scenario, to_json};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Focus {
    Processor(Name),
    Message(MessageId),
}

/// What the pointer or the keyboard rests on.
#[derive(Clone, PartialEq)]
pub enum Pointed {
    Buffers(Vec<Buffer>),
    Rule(Name, Rule, Site),
}

pub struct Session {
    pub history: History,
    pub notes: Notes,
    pub picked: Vec<Name>,
    pub focus: Option<Focus>,
    pub pointed: Option<Pointed>,
    /// None is "by hand".
    pub daemon: Option<Daemon>,
    pub seed: u64,
    /// Whether the next step is the daemon's even though a future is recorded.
    daemon_is_new: bool,
    /// In a lesson: the events that belong to the page, and what the learner may add.
    pub lesson: Option<(usize, Allowance)>,
    /// Whether choosing is the point of the exercise, so that no daemon does it.
    pub must_pick: bool,
    /// Whether it holds work of the user's.
    pub edited: bool,
    /// Differs whenever the run or the cursor does, even between sessions.
    pub revision: u32,
    /// Whether the cursor came here by a single event, which is then worth animating.
    pub stepped: bool,
    /// The cursor that it opened with, at which its caption shows.
    pub opened_at: usize,
    pub log: RefCell<Log>,
}

fn next_revision() -> u32 {
    thread_local!(static LAST: Cell<u32> = const { Cell::new(0) });
    LAST.replace(LAST.get().wrapping_add(1)).wrapping_add(1)
}

impl Session {
    pub fn new(history: History, notes: Notes) -> Self {
        Self {
            opened_at: history.cursor(),
            history,
            notes,
            picked: Vec::new(),
            focus: None,
            pointed: None,
            daemon: None,
            seed: 1,
            daemon_is_new: false,
            lesson: None,
            must_pick: false,
            edited: false,
            revision: next_revision(),
            stepped: false,
            log: RefCell::default(),
        }
    }

    pub fn clean(processors: usize) -> Self {
        Self::new(
            History::new(Setup::clean(processors, false)).expect("a clean start has nothing to refuse"),
            Notes::default(),
        )
    }

    pub fn now(&self) -> &Execution {
        self.history.now()
    }

    pub fn file(&self) -> String {
        to_json(&Scenario::whole(&self.history, self.notes.clone()))
    }

    /// The earliest cursor.
    pub fn floor(&self) -> usize {
        self.lesson.map_or(0, |(floor, _)| floor)
    }

    /// What a learner may still do. The sandbox has no such limit.
    pub fn allowance(&self) -> Option<Allowance> {
        let (floor, allowance) = self.lesson?;
        let mut moves = self.history.line().events().take(self.history.cursor()).skip(floor);
        Some(
            moves.try_fold(allowance, Allowance::after).unwrap_or(Allowance { steps: Some(0), ..Allowance::default() }),
        )
    }

    fn moved(&mut self, stepped: bool) {
        (self.revision, self.stepped, self.pointed) = (next_revision(), stepped, None);
        self.picked.clear();
        self.focus = self.focus.filter(|_| self.lesson.is_none());
    }

    /// After the lines of the history have been switched, renamed or deleted.
    pub fn rearranged(&mut self) {
        self.log.take();
        (self.edited, self.notes.loop_from) = (true, None);
        self.moved(false);
    }

    pub fn seek(&mut self, events: usize) {
        let events = events.clamp(self.floor(), self.history.line().length());
        let stepped = events == self.history.cursor() + 1;
        self.history.seek(events);
        self.daemon_is_new = false;
        self.moved(stepped);
    }

    pub fn act(&mut self, event: Event) -> Result<(), String> {
        let is_new = self.history.next_event() != Some(&event);
        if let Some(Err(kind)) = self.allowance().filter(|_| is_new).map(|left| left.after(&event)) {
            return Err(format!("No more {kind} are allowed here. Back takes a move back."));
        }
        if matches!(event, Event::Shift(Shift::Join { .. }))
            && self.now().configuration().length_bounds().1 >= MAX_PAGE_PROCESSORS
        {
            return Err(format!("The page draws at most {MAX_PAGE_PROCESSORS} processors."));
        }
        let line = self.history.current();
        self.history.act(event).map_err(|rejection| format!("That cannot be done: {rejection}."))?;
        if self.history.current() != line {
            self.log.take();
            // A learner's abandoned attempts would only use up the branches.
            if self.lesson.is_some() {
                self.history.delete(line);
            }
        }
        if is_new {
            (self.edited, self.notes.loop_from) = (true, None);
        }
        self.daemon_is_new &= !is_new;
        self.moved(true);
        Ok(())
    }

    /// The picked processors move. With none picked, the recorded future goes on, or the daemon chooses.
    pub fn step(&mut self) -> Result<(), String> {
        let picked: Vec<Name> = self.now().configuration().names().filter(|name| self.picked.contains(name)).collect();
        if self.must_pick && picked.is_empty() && self.now().enabled().len() > 1 {
            return Err(
                "Several processors can move, and the choice is yours. Tap one or more, then press Step.".into()
            );
        }
        let recorded = self.history.next_event().filter(|event| !(self.daemon_is_new && event.is_step())).cloned();
        let chosen = || self.daemon.unwrap_or(Daemon::Central).choose(self.now(), self.seed);
        match (!picked.is_empty()).then_some(Event::Step(picked)).or(recorded).or_else(chosen) {
            Some(event) => self.act(event),
            None if self.now().is_deadlocked() => Err("Nothing is enabled: this is a deadlock.".into()),
            None if self.lesson.is_some() => Err("Nothing is enabled any more. Back takes a move back.".into()),
            None => Err("Nothing is enabled. Send a message, or corrupt something.".into()),
        }
    }

    /// Whoever chooses a daemon wants to see it at work, so it may branch off the record.
    pub fn set_daemon(&mut self, daemon: Option<Daemon>) {
        (self.daemon, self.daemon_is_new) = (daemon, daemon.is_some() && self.history.next_event().is_some());
    }

    pub fn can_step(&self) -> bool {
        self.history.next_event().is_some() || !self.now().is_silent()
    }

    pub fn round(&mut self) -> Result<(), String> {
        let (round, cursor) = (self.now().counts().rounds, self.history.cursor());
        self.step()?;
        while self.now().counts().rounds == round && self.can_step() {
            self.step()?;
        }
        self.stepped = self.history.cursor() == cursor + 1;
        Ok(())
    }

    /// Looks at a processor and, if it is enabled, picks or unpicks it.
    pub fn choose(&mut self, name: Name) {
        let Some(position) = self.now().configuration().position(name) else { return };
        (self.focus, self.stepped) = (Some(Focus::Processor(name)), false);
        if self.picked.contains(&name) {
            self.picked.retain(|&other| other != name);
        } else if self.now().plan(position).is_enabled() {
            self.picked.push(name);
        }
    }

    pub fn send_at_random(&mut self) -> Result<(), String> {
        let serial = self.now().monitor().message_count();
        let mut random = seeded(self.seed, u64::MAX - self.history.cursor() as u64);
        self.act(random_send(self.now().configuration(), serial, &mut random))
    }

    pub fn scramble(&mut self) -> Result<(), String> {
        let assignments = Corruption::THOROUGH.scramble(self.now().configuration(), &mut seeded(self.seed, 0));
        self.act(Event::Corrupt(assignments))?;
        self.seed = self.seed.wrapping_add(1);
        Ok(())
    }
}
