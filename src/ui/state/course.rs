//! Lessons and challenges: fetching them, playing a page, and the learner's progress.

use std::rc::Rc;

use super::{App, Route, Session};
use crate::figure::Hidden;
use crate::lesson::builtin::Index;
use crate::lesson::{self, Activity, Allowance, Judgement, Material, Page, Task};
use crate::scenario::{Notes, Scenario, link};
use crate::ui::browser::{self, storage::Area};
use crate::ui::store;
use crate::words::counted;

#[derive(Default)]
pub struct Course {
    pub index: Option<Index>,
    pub learning: Option<Learning>,
    /// Everything opened in this tab, by address.
    opened: Vec<(String, Rc<Material>)>,
}

pub struct Learning {
    pub material: Rc<Material>,
    pub address: String,
    pub page: usize,
    pub session: Session,
    /// The answer given last.
    pub choice: Option<usize>,
    pub hints: usize,
    pub judgement: Option<Judgement>,
    /// Whether the page's question or task has been dealt with, even if Back has undone it since.
    pub solved: bool,
}

/// For a challenge, the fewest steps in which it was won. For a finished lesson, 0.
pub fn has_done(id: &str) -> Option<usize> {
    Area::Browser.get(&format!("done.{id}"))?.parse().ok()
}

impl Learning {
    pub fn lesson_page(&self) -> Option<&Page> {
        if let Material::Lesson(lesson) = &*self.material { lesson.pages.get(self.page) } else { None }
    }

    pub fn task(&self) -> Option<(&Scenario, &Task)> {
        match (&*self.material, self.lesson_page()) {
            (Material::Challenge(challenge), _) => Some((&challenge.scenario, &challenge.task)),
            (_, Some(Page { scenario, activity: Some(Activity::Do(task)), .. })) => Some((scenario, task)),
            _ => None,
        }
    }

    pub fn hidden(&self) -> Hidden {
        self.lesson_page().map(|page| page.hidden).unwrap_or_default()
    }

    /// The run up to the cursor, marked as a solution if this is a challenge.
    pub fn attempt(&self) -> Scenario {
        let (title, challenge) = match &*self.material {
            Material::Lesson(lesson) => (lesson.title.clone(), None),
            Material::Challenge(challenge) => (challenge.title.clone(), Some(challenge.id.clone())),
        };
        Scenario {
            notes: Notes { title: Some(title), challenge, ..Notes::default() },
            ..Scenario::past(&self.session.history)
        }
    }

    fn open(material: Rc<Material>, address: String, page: usize) -> Option<Self> {
        let (page, start) = match &*material {
            Material::Lesson(lesson) => {
                (page.min(lesson.pages.len() - 1), &lesson.pages[page.min(lesson.pages.len() - 1)].scenario)
            }
            Material::Challenge(challenge) => (0, &challenge.scenario),
        };
        let session = Session::new(start.history().ok()?, Notes::default());
        let mut learning =
            Self { material, address, page, session, choice: None, hints: 0, judgement: None, solved: false };
        let allowance =
            learning.task().map_or(Allowance { steps: Some(0), ..Allowance::default() }, |(_, task)| task.allowance);
        learning.session.lesson = Some((learning.session.history.cursor(), allowance));
        learning.session.must_pick = learning.task().is_some_and(|(_, task)| task.pick);
        learning.solved = learning.lesson_page().is_some_and(|page| page.activity.is_none());
        Some(learning)
    }
}

async fn fetch_material(address: &str) -> Result<Material, String> {
    let id = address.trim_start_matches("#/learn/");
    let text = match address.strip_prefix(link::LESSON) {
        Some(packed) => link::unpack(packed).map_err(|problem| problem.to_string())?,
        None if index().await?.lists(id) => browser::fetch(&format!("learn/{id}.json")).await?,
        None => return Err("there is no such lesson or challenge".into()),
    };
    lesson::read(&text).map(|(material, _)| material).map_err(|problem| problem.to_string())
}

async fn index() -> Result<Index, String> {
    if let Some(index) = store::read(|app| app.course.index.clone()) {
        return Ok(index);
    }
    let index = Index::read(&browser::fetch("learn/index.json").await?).map_err(|problem| problem.to_string())?;
    store::update(|app| app.course.index = Some(index.clone()));
    Ok(index)
}

impl App {
    /// Fetches what the current route needs.
    pub(super) fn load_course(&mut self) {
        let wanted = self.open_page();
        wasm_bindgen_futures::spawn_local(async move {
            let material = match &wanted {
                Some(address) => fetch_material(address).await.map(Some),
                None => Ok(None),
            };
            match (material, index().await, wanted) {
                (Ok(Some(material)), _, Some(address)) => store::update(|app| {
                    app.course.opened.push((address, Rc::new(material)));
                    app.open_page();
                }),
                (Err(reason), ..) | (_, Err(reason), _) => {
                    store::update(|app| app.complain(format!("This could not be opened: {reason}")))
                }
                _ => {}
            }
        });
    }

    /// Returns the address of the material, if that has to be fetched first.
    fn open_page(&mut self) -> Option<String> {
        let Route::Material { address, page } = self.route.clone() else { return None };
        if self.course.learning.as_ref().is_some_and(|open| open.address == address && open.page == page) {
            return None;
        }
        let known = self.course.opened.iter().find(|(other, _)| *other == address);
        self.course.learning = known.and_then(|(_, material)| Learning::open(material.clone(), address.clone(), page));
        self.course.learning.is_none().then_some(address)
    }

    pub fn answer(&mut self, choice: usize) {
        let Some(learning) = &mut self.course.learning else { return };
        let Some(Activity::Ask { choices, then, .. }) = learning.lesson_page().and_then(|page| page.activity.clone())
        else {
            return;
        };
        learning.choice = Some(choice);
        if choices[choice].right && !std::mem::replace(&mut learning.solved, true) {
            self.demonstrate(then);
        }
    }

    /// Plays events from the start of the page, for the learner to watch and step through.
    pub fn demonstrate(&mut self, events: Vec<crate::run::Event>) {
        let session = self.session_mut();
        session.seek(0);
        let line = session.history.current();
        if events.into_iter().all(|event| session.history.act(event).is_ok())
            && session.history.cursor() > session.floor()
        {
            let until = session.history.cursor();
            if session.history.current() != line {
                session.history.delete(line);
            }
            session.seek(0);
            (self.player.playing, self.player.until) = (false, Some(until));
            self.toggle_play();
        }
    }

    pub(super) fn judge(&mut self) {
        let Some(learning) = self.course.learning.as_mut().filter(|_| matches!(self.route, Route::Material { .. }))
        else {
            return;
        };
        let before = learning.judgement.take();
        learning.judgement =
            learning.task().map(|(start, task)| task.judge(start, &Scenario::past(&learning.session.history)));
        let won = if let Some(Judgement::Won { steps }) = learning.judgement { Some(steps) } else { None };
        if won.is_some() && before != learning.judgement {
            (learning.solved, self.player.playing) = (true, false);
        }
        let score = match &*learning.material {
            Material::Lesson(lesson) => (learning.solved && learning.page + 1 == lesson.pages.len()).then_some(0),
            Material::Challenge(_) => won,
        };
        let id = learning.material.id();
        if let Some(score) = score.filter(|&score| has_done(id).is_none_or(|best| score < best)) {
            Area::Browser.set(&format!("done.{id}"), &score.to_string());
        }
    }

    /// If the sandbox's run claims to win a challenge, says whether it does.
    pub(super) fn check_solution(&mut self) {
        let Some(id) = self.sandbox.notes.challenge.clone() else { return };
        let attempt = Scenario::whole(&self.sandbox.history, Notes::default());
        let own =
            self.course.opened.iter().rev().map(|(_, material)| material).find(|material| material.id() == id).cloned();
        wasm_bindgen_futures::spawn_local(async move {
            let builtin = fetch_material(&format!("#/learn/{id}")).await.ok();
            let verdict = match builtin.as_ref().or(own.as_deref()) {
                Some(Material::Challenge(challenge)) => match challenge.task.judge(&challenge.scenario, &attempt) {
                    Judgement::Won { steps } => Ok(format!(
                        "Verified: this run wins “{}” in {} (par {}).",
                        challenge.title,
                        counted(steps, "step"),
                        challenge.task.par()
                    )),
                    Judgement::Open(_) => Err(format!("This run does not reach the goal of “{}”.", challenge.title)),
                    Judgement::Void(reason) => {
                        Err(format!("This run does not count for “{}”: {reason}.", challenge.title))
                    }
                },
                _ => Err(
                    "This run claims a challenge that is not built in. Open that challenge first, then this run again."
                        .into(),
                ),
            };
            store::update(|app| match verdict {
                Ok(text) => app.inform(text),
                Err(text) => app.complain(text),
            });
        });
    }
}
