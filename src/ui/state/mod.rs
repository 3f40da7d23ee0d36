//! Everything that the page shows, and every way in which it changes.

mod course;
mod jobs;
mod log;
mod opening;
mod player;
mod route;
mod session;
mod shelf;

pub use course::{Course, Learning, has_done};
pub use jobs::{Jobs, Purpose};
pub use log::{PAGE_ROWS, Row};
pub use player::{Player, SPEEDS};
pub use route::Route;
pub use session::{Focus, Pointed, Session};
pub use shelf::Shelf;

use super::browser::{self, storage::Area};
use crate::experiment::Experiment;
use crate::protocol::{Buffer, Name};

#[derive(Clone, PartialEq)]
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

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tab {
    Log,
    Messages,
    Chart,
    SpaceTime,
    Branches,
}

pub struct Notice {
    pub text: String,
    pub is_error: bool,
}

pub struct App {
    pub route: Route,
    pub sandbox: Session,
    pub course: Course,
    pub player: Player,
    pub shelf: Shelf,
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
    pub embedded: bool,
    pub presenting: bool,
    /// Whether to offer the first lesson.
    pub is_newcomer: bool,
}

impl App {
    pub fn new() -> Self {
        Self {
            route: Route::Sandbox,
            sandbox: Session::clean(4),
            course: Course::default(),
            player: Player::default(),
            shelf: Shelf::default(),
            jobs: Jobs::default(),
            dialog: None,
            notice: None,
            tab: Tab::Log,
            page: 0,
            experiment: Experiment::Latency,
            width: browser::width(),
            embedded: browser::is_embedded(),
            presenting: false,
            is_newcomer: Area::Browser.get("welcomed").is_none(),
        }
    }

    pub fn learning(&self) -> Option<&Learning> {
        self.course.learning.as_ref().filter(|_| matches!(self.route, Route::Material { .. }))
    }

    pub fn is_learning(&self) -> bool {
        self.learning().is_some()
    }

    /// The run on screen.
    pub fn session(&self) -> &Session {
        self.learning().map_or(&self.sandbox, |learning| &learning.session)
    }

    pub fn session_mut(&mut self) -> &mut Session {
        match (&self.route, &mut self.course.learning) {
            (Route::Material { .. }, Some(learning)) => &mut learning.session,
            _ => &mut self.sandbox,
        }
    }

    /// Brings timers, storage and the worker in line with the state, after every change.
    pub fn settle(&mut self) {
        self.judge();
        self.player.settle();
        self.schedule_save();
        self.request_chart();
    }

    pub fn inform(&mut self, text: impl Into<String>) {
        self.notice = Some(Notice { text: text.into(), is_error: false });
    }

    pub fn complain(&mut self, text: impl Into<String>) {
        self.notice = Some(Notice { text: text.into(), is_error: true });
    }

    /// Does something to the run on screen by hand, and says why if it cannot be done.
    pub fn attempt(&mut self, action: impl FnOnce(&mut Session) -> Result<(), String>) {
        (self.player.playing, self.notice, self.page) = (false, None, 0);
        if let Err(reason) = action(self.session_mut()) {
            self.complain(reason);
        }
    }

    pub fn seek(&mut self, events: usize) {
        (self.player.playing, self.notice, self.page) = (false, None, 0);
        self.session_mut().seek(events);
    }

    pub fn go_back(&mut self) {
        self.seek(self.session().history.cursor().saturating_sub(1));
    }

    pub fn reset(&mut self) {
        self.seek(0);
    }

    pub fn show(&mut self, dialog: Dialog) {
        // Keys ask for these two in a lesson too.
        let is_allowed = match dialog {
            Dialog::Corrupt => !self.is_learning(),
            Dialog::Send(_) => self.session().allowance().is_none_or(|left| left.sends > 0),
            _ => true,
        };
        if is_allowed {
            (self.dialog, self.notice, self.player.playing) = (Some(dialog), None, false);
        }
    }

    pub fn close_dialog(&mut self) {
        (self.dialog, self.notice) = (None, None);
    }

    pub fn toggle_presenting(&mut self) {
        self.presenting = !self.presenting && self.route == Route::Sandbox;
        browser::set_fullscreen(self.presenting);
    }

    pub fn escape(&mut self) {
        let session = self.session_mut();
        (session.picked, session.focus) = (Vec::new(), None);
        self.notice = None;
        if self.presenting {
            self.toggle_presenting();
        }
    }

    pub fn stop_welcoming(&mut self) {
        self.is_newcomer = false;
        Area::Browser.set("welcomed", "1");
    }
}
