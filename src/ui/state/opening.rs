//! Putting another run in the sandbox. What was there goes on the shelf first.

use super::{App, Route, Session};
use crate::lesson;
use crate::protocol::Repairs;
use crate::run::{History, Setup};
use crate::scenario::limits::MAX_PAGE_PROCESSORS;
use crate::scenario::{self, Notes, Problem, examples, link};
use crate::ui::browser::{self, storage::Area};
use crate::ui::store;
use crate::words::counted;

impl App {
    /// At the start: the last run, or the first example, and then whatever the address names.
    pub fn wake(&mut self) {
        browser::set_theme(&Area::Browser.get("theme").unwrap_or_default());
        let restored = self.shelf.to_restore().filter(|_| !self.embedded).map(|saved| self.restore(saved));
        if restored != Some(Ok(())) {
            let _ = self.replace_sandbox(examples::GROUPS[0].1[0].text);
        }
        self.follow_address();
        if let Some(Err(reason)) = restored {
            self.complain(format!("The autosaved run could not be opened: {reason}."));
        }
    }

    pub fn adopt(&mut self, mut session: Session) {
        self.save_now();
        if self.sandbox.edited && !self.embedded {
            self.inform("Your previous run is kept under Examples, in Your runs.");
        }
        (session.daemon, session.seed) = (self.sandbox.daemon, self.sandbox.seed);
        (self.sandbox, self.player.playing, self.page) = (session, false, 0);
        self.shelf.begin_anew();
    }

    fn parse(text: &str) -> Result<(Session, Vec<Problem>), String> {
        let opened = scenario::read(text).map_err(|problem| problem.to_string())?;
        let longest = opened.scenario.longest_chain();
        if longest > MAX_PAGE_PROCESSORS {
            return Err(format!(
                "it has {longest} processors, and the page draws at most {MAX_PAGE_PROCESSORS}; the command line takes it"
            ));
        }
        let history = opened.scenario.history().map_err(|rejection| rejection.to_string())?;
        Ok((Session::new(history, opened.scenario.notes), opened.warnings))
    }

    fn warn(&mut self, warnings: &[Problem]) {
        if !warnings.is_empty() {
            self.inform(format!(
                "Opened, with {}: {}.",
                counted(warnings.len(), "warning"),
                warnings.iter().map(Problem::to_string).collect::<Vec<_>>().join("; ")
            ));
        }
    }

    /// Leaves the view and the address as they are.
    pub(super) fn replace_sandbox(&mut self, text: &str) -> Result<(), String> {
        let (session, warnings) = Self::parse(text)?;
        self.adopt(session);
        self.warn(&warnings);
        self.check_solution();
        Ok(())
    }

    pub fn open_scenario(&mut self, text: &str) -> Result<(), String> {
        let (session, warnings) = Self::parse(text)?;
        self.go_to(Route::Sandbox);
        self.adopt(session);
        self.warn(&warnings);
        self.check_solution();
        Ok(())
    }

    /// Opens a scenario, a lesson, a challenge, or a link to one of them.
    pub fn open_or_complain(&mut self, what: &str, text: &str) {
        let opened = link::resolve(text).map_err(|problem| problem.to_string()).and_then(|text| {
            if !lesson::is_material(&text) {
                return self.open_scenario(&text);
            }
            let (_, warnings) = lesson::read(&text).map_err(|problem| problem.to_string())?;
            self.go_to(Route::Material { address: format!("{}{}", link::LESSON, link::pack(&text)), page: 0 });
            self.warn(&warnings);
            Ok(())
        });
        if let Err(reason) = opened {
            self.complain(format!("Could not open {what}: {reason}."));
        }
    }

    /// Opens an example without leaving the Check view.
    pub fn open_in_place(&mut self, text: &str) {
        self.close_dialog();
        self.leave_link();
        self.replace_sandbox(text).unwrap_or_else(|reason| self.complain(reason));
    }

    pub fn open_file(file: web_sys::File) {
        wasm_bindgen_futures::spawn_local(async move {
            let file = gloo::file::File::from(file);
            let read = async {
                scenario::check_size(file.size()).map_err(|problem| problem.to_string())?;
                let bytes =
                    gloo::file::futures::read_as_bytes(&file).await.map_err(|_| "the browser could not read it")?;
                scenario::decode(&bytes).map(String::from).map_err(|problem| problem.to_string())
            };
            let text: Result<String, String> = read.await;
            store::update(|app| match text {
                Ok(text) => app.open_or_complain(&file.name(), &text),
                Err(reason) => app.complain(format!("Could not open {}: {reason}.", file.name())),
            });
        });
    }

    /// A clean chain under the same rules.
    pub fn resize(&mut self, processors: usize) {
        let old = self.sandbox.history.setup();
        if let Ok(history) = History::new(Setup { repairs: old.repairs, ..Setup::clean(processors, old.symmetric) }) {
            self.leave_link();
            self.adopt(Session::new(history, Notes::default()));
        }
    }

    /// The same start and, as far as they remain possible, the same events.
    pub fn change_rules(&mut self, repairs: Repairs, symmetric: bool) {
        let old = &self.sandbox.history;
        let mut setup = Setup { repairs: repairs.within(symmetric), symmetric, ..old.setup().clone() };
        let mut trial = crate::protocol::Configuration::clean(setup.processors, symmetric);
        setup.start.retain(|assignment| trial.assign(assignment).is_ok());
        let Ok(mut history) = History::new(setup) else { return };
        let (kept, all) =
            (old.line().events().take_while(|&event| history.act(event.clone()).is_ok()).count(), old.line().length());
        history.seek(old.cursor().min(kept));
        self.notice = None;
        self.leave_link();
        self.adopt(Session::new(history, Notes::default()));
        if kept < all {
            self.inform(format!(
                "Under these rules the run parts from the old one after {}, so it ends there.",
                counted(kept, "event")
            ));
        }
    }

    /// The address no longer names what the sandbox shows.
    fn leave_link(&self) {
        browser::set_fragment(&self.route.fragment(), false);
    }
}
