//! The autosave, and the shelf on which every run that the user has worked on is kept.
//!
//! A tab keeps its own copy for reloads. On the shared shelf, a changed run takes a new key and its
//! old entry is removed. Storage has no lock, so tabs that wrote in place could undo each other.

use gloo::timers::callback::Timeout;
use serde::Serialize;

use super::App;
use crate::order::sorted_by_key;
use crate::scenario::limits::MAX_UNPACKED_LINK_BYTES;
use crate::scenario::{link, to_json};
use crate::ui::browser::storage::Area;
use crate::ui::{browser, store};
use crate::words::counted;

const QUIET_MS: u32 = 300;

/// What is stored, as JSON. Its fields are part of format 1.
#[derive(Clone, PartialEq, Serialize)]
pub struct Saved {
    pub key: String,
    pub title: String,
    /// Milliseconds since 1970.
    pub time: u64,
    pub edited: bool,
    /// Packed like a link.
    pub run: String,
}

#[derive(Default)]
pub struct Shelf {
    /// The sandbox as it was last saved or restored.
    current: Option<Saved>,
    saved_revision: u32,
    timer: Option<(u32, Timeout)>,
    /// Runs that storage would not take, as whole files. They last as long as the tab.
    unstored: Vec<Saved>,
    has_warned: bool,
}

fn load(area: Area, key: &str) -> Option<Saved> {
    let stored = js_sys::JSON::parse(&area.get(key)?).ok()?;
    let field = |name: &str| js_sys::Reflect::get(&stored, &name.into()).ok();
    let text = |name: &str| field(name)?.as_string();
    Some(Saved {
        key: text("key")?,
        title: text("title")?,
        time: field("time")?.as_f64()? as u64,
        edited: field("edited")?.is_truthy(),
        run: text("run")?,
    })
}

impl Saved {
    pub fn text(&self) -> Result<String, String> {
        if self.run.starts_with('{') {
            Ok(self.run.clone())
        } else {
            link::unpack(&self.run).map_err(|problem| problem.to_string())
        }
    }
}

impl Shelf {
    /// Newest first.
    pub fn runs(&self) -> Vec<Saved> {
        let mut runs = self.unstored.clone();
        for saved in Area::Browser.keys("run.").iter().filter_map(|key| load(Area::Browser, key)) {
            if self.unstored.iter().all(|newer| newer.key != saved.key) {
                runs.push(saved);
            }
        }
        sorted_by_key(runs, |saved| u64::MAX - saved.time)
    }

    pub fn forget(&mut self, key: &str) {
        self.unstored.retain(|saved| saved.key != key);
        Area::Browser.remove(key);
    }

    /// The next save starts an entry of its own.
    pub(super) fn begin_anew(&mut self) {
        self.current = None;
    }

    pub(super) fn to_restore(&self) -> Option<Saved> {
        load(Area::Tab, "tab").or_else(|| self.runs().into_iter().next())
    }
}

impl App {
    pub fn restore(&mut self, saved: Saved) -> Result<(), String> {
        self.replace_sandbox(&saved.text()?)?;
        self.sandbox.edited = saved.edited;
        self.shelf.current = Some(saved);
        Ok(())
    }

    pub(super) fn schedule_save(&mut self) {
        let revision = self.sandbox.revision;
        if self.embedded || self.player.playing || revision == self.shelf.saved_revision {
            self.shelf.timer = None;
        } else if self.shelf.timer.as_ref().is_none_or(|&(waits_for, _)| waits_for != revision) {
            self.shelf.timer = Some((revision, Timeout::new(QUIET_MS, || store::update(App::save_now))));
        }
        // A reload must bring back the user's work, not the link that it began from.
        if self.sandbox.edited
            && !self.embedded
            && self.route == super::Route::Sandbox
            && browser::fragment().len() > 2
            && self.notice.is_none()
        {
            browser::set_fragment("#/", false);
        }
    }

    pub fn save_now(&mut self) {
        let (session, shelf) = (&self.sandbox, &mut self.shelf);
        if self.embedded || std::mem::replace(&mut shelf.saved_revision, session.revision) == session.revision {
            return;
        }
        let (file, line) = (session.file(), session.history.line());
        let name =
            session.notes.title.clone().unwrap_or_else(|| counted(session.history.setup().processors, "processor"));
        let title = format!("{name}, {}", counted(line.length(), "event"));
        let fits = file.len() <= MAX_UNPACKED_LINK_BYTES;
        let run = if fits { link::pack(&file) } else { String::new() };
        let (last, time) = (shelf.current.take(), js_sys::Date::now() as u64);
        let key = match &last {
            Some(last) if load(Area::Browser, &last.key).is_some_and(|stored| stored.run == run) => last.key.clone(),
            _ => format!("run.{time}.{}", (js_sys::Math::random() * 1e9) as u32),
        };
        let mut saved = Saved { key, title, time, edited: session.edited, run };
        let failed = session.edited && !(fits && Area::Browser.set(&saved.key, &to_json(&saved)));
        match last {
            // The old entry is all that storage has of this run, so it stays until a save succeeds.
            Some(last) if failed => saved.key = last.key,
            Some(last) if session.edited && last.key != saved.key => shelf.forget(&last.key),
            _ => {}
        }
        if !(fits && Area::Tab.set("tab", &to_json(&saved))) {
            Area::Tab.remove("tab");
        }
        shelf.unstored.retain(|other| other.key != saved.key);
        shelf.unstored.extend(failed.then(|| Saved { run: file, ..saved.clone() }));
        shelf.current = Some(saved);
        if failed && !std::mem::replace(&mut shelf.has_warned, true) {
            self.inform(
                "Autosave is off: this browser's storage is blocked or full. Share has a button that saves a file.",
            );
        }
    }
}
