//! The whole state of the page.

use super::course::{Course, Learning, progress_key};
use super::jobs::{Jobs, Purpose};
use super::player::Player;
use super::session::Session;
use super::shelf::{Saved, Shelf};
use super::storage::Storage;
use crate::experiment::Experiment;
use crate::model::effect::{Area, Effect};
use crate::model::route::Route;
use crate::protocol::{Buffer, Name};
use crate::work::Answer;

#[derive(Clone, Debug, PartialEq)]
pub enum Dialog {
    Examples,
    Rules,
    /// With the link, unless the run is too long for one.
    Share(Option<String>),
    Source(String),
    /// From this processor, at first.
    Send(Option<Name>),
    Corrupt,
    Buffer(Buffer),
    Processor(Name),
    Term(String),
    Help,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tab {
    Log,
    Messages,
    Chart,
    SpaceTime,
    Branches,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Theme {
    System,
    Light,
    Dark,
}

impl Theme {
    pub const ALL: [Self; 3] = [Self::System, Self::Light, Self::Dark];

    pub fn name(self) -> &'static str {
        ["system", "light", "dark"][self as usize]
    }
}

pub struct Notice {
    pub text: String,
    pub is_error: bool,
}

/// What the browser tells the model at the start.
#[derive(Clone, Default)]
pub struct Surroundings {
    /// The site's address, with no query and no fragment.
    pub site: String,
    pub embedded: bool,
    /// A random number that tells this tab's keys from those of others.
    pub tab: u32,
    pub stored: Vec<(Area, String, String)>,
}

pub struct Model {
    pub route: Route,
    pub sandbox: Session,
    pub course: Course,
    pub player: Player,
    pub jobs: Jobs,
    pub dialog: Option<Dialog>,
    /// Shown inside the dialog, if one is open.
    pub notice: Option<Notice>,
    pub tab: Tab,
    /// How many pages back from the newest rows the tab shows.
    pub page: usize,
    pub experiment: Experiment,
    /// Of the window, in CSS pixels.
    pub width: i32,
    pub height: i32,
    pub site: String,
    /// As the address bar shows it.
    pub fragment: String,
    pub embedded: bool,
    pub presenting: bool,
    /// Milliseconds since 1970. The browser sets it before each action.
    pub now: u64,
    pub(in crate::model) is_hidden: bool,
    pub(in crate::model) tab_number: u32,
    pub(in crate::model) storage: Storage,
    pub(in crate::model) shelf: Shelf,
    /// What the action under way has asked for so far.
    pub(in crate::model) effects: Vec<Effect>,
}

impl Model {
    pub fn new(surroundings: Surroundings) -> Self {
        let mut storage = Storage::default();
        for (area, key, value) in surroundings.stored {
            storage.set(area, key, value);
        }
        Self {
            route: Route::Sandbox,
            sandbox: Session::clean(4),
            course: Course::default(),
            player: Player::default(),
            jobs: Jobs::default(),
            dialog: None,
            notice: None,
            tab: Tab::Log,
            page: 0,
            experiment: Experiment::Latency,
            width: 1280,
            height: 720,
            site: surroundings.site,
            fragment: String::new(),
            embedded: surroundings.embedded,
            presenting: false,
            now: 0,
            is_hidden: false,
            tab_number: surroundings.tab,
            storage,
            shelf: Shelf::default(),
            effects: Vec::new(),
        }
    }

    pub fn learning(&self) -> Option<&Learning> {
        self.course.learning.as_ref()
    }

    /// The run on screen.
    pub fn session(&self) -> &Session {
        self.learning().map_or(&self.sandbox, |learning| &learning.session)
    }

    /// The runs on the shelf, newest first.
    pub fn saved_runs(&self) -> Vec<Saved> {
        self.shelf.runs(&self.storage)
    }

    /// For a challenge, the fewest steps in which it was won. For a finished lesson, 0.
    pub fn score(&self, address: &str) -> Option<usize> {
        self.storage.get(Area::Browser, &format!("done.{}", progress_key(address)))?.parse().ok()
    }

    pub fn answer(&self, purpose: Purpose) -> Option<&Answer> {
        self.jobs.answer(purpose, &self.sandbox.history)
    }

    pub fn theme(&self) -> Theme {
        let stored = self.storage.get(Area::Browser, "theme");
        Theme::ALL.into_iter().find(|theme| Some(theme.name()) == stored).unwrap_or(Theme::System)
    }

    /// Whether to offer the first lesson.
    pub fn is_newcomer(&self) -> bool {
        self.storage.get(Area::Browser, "welcomed").is_none()
    }
}

/// The small changes of which updates are made.
impl Model {
    pub(in crate::model) fn session_mut(&mut self) -> &mut Session {
        match &mut self.course.learning {
            Some(learning) => &mut learning.session,
            None => &mut self.sandbox,
        }
    }

    pub(in crate::model) fn emit(&mut self, effect: Effect) {
        self.effects.push(effect);
    }

    pub(in crate::model) fn inform(&mut self, text: impl Into<String>) {
        self.notice = Some(Notice { text: text.into(), is_error: false });
    }

    pub(in crate::model) fn complain(&mut self, text: impl Into<String>) {
        self.notice = Some(Notice { text: text.into(), is_error: true });
    }

    /// The user takes over: Play stops, and the tabs show the newest rows.
    pub(in crate::model) fn interrupt(&mut self) {
        self.player.playing = false;
        self.notice = None;
        self.page = 0;
    }

    pub(in crate::model) fn close_dialog(&mut self) {
        self.dialog = None;
        self.notice = None;
    }

    pub(in crate::model) fn store(&mut self, area: Area, key: String, value: String) {
        if self.storage.get(area, &key) != Some(&value) {
            self.storage.set(area, key.clone(), value.clone());
            self.emit(Effect::Store { area, key, value, replaces: Vec::new() });
        }
    }

    pub(in crate::model) fn unstore(&mut self, area: Area, key: &str) {
        self.storage.remove(area, key);
        self.emit(Effect::Unstore(area, key.into()));
    }

    pub(in crate::model) fn set_address(&mut self, fragment: String, remember: bool) {
        if self.fragment != fragment {
            self.fragment.clone_from(&fragment);
            self.emit(Effect::SetAddress { fragment, remember });
        }
    }
}
