//! The lessons and challenges that have been opened, and the page that the learner is on.

use std::rc::Rc;

use super::session::Session;
use crate::figure::Hidden;
use crate::lesson::builtin::Index;
use crate::lesson::{Activity, Allowance, Judgement, Material, Page, Task};
use crate::model::effect::Resource;
use crate::model::route::fingerprint;
use crate::scenario::{Notes, Scenario};

#[derive(Default)]
pub struct Course {
    pub index: Option<Index>,
    pub learning: Option<Learning>,
    /// Everything opened in this tab, by address, the latest last.
    pub opened: Vec<(String, Rc<Material>)>,
    pub fetching: Vec<Resource>,
}

impl Course {
    pub fn material(&self, address: &str) -> Option<Rc<Material>> {
        self.opened.iter().find(|(other, _)| other == address).map(|(_, material)| material.clone())
    }

    pub fn remember(&mut self, address: String, material: Rc<Material>) {
        self.opened.retain(|(other, _)| *other != address);
        self.opened.push((address, material));
    }
}

/// What progress is stored under. A user's own material goes by its content, since its id may be anyone's.
pub fn progress_key(address: &str) -> String {
    match address.strip_prefix("#/learn/") {
        Some(id) => id.into(),
        None => format!("own.{}", fingerprint(address)),
    }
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
    /// The revision of the session that was last judged and saved.
    pub(in crate::model) seen_revision: Option<u32>,
}

impl Learning {
    pub(in crate::model) fn open(material: Rc<Material>, address: String, page: usize) -> Option<Self> {
        let page = page.min(material.page_count() - 1);
        let session = Session::new(material.start(page).history().ok()?, Notes::default());
        let mut learning = Self {
            material,
            address,
            page,
            session,
            choice: None,
            hints: 0,
            judgement: None,
            solved: false,
            seen_revision: None,
        };
        let allowance = learning.task().map_or(Allowance::NOTHING, |task| task.allowance);
        learning.session.lesson = Some((learning.session.history.cursor(), allowance));
        learning.session.must_pick = learning.task().is_some_and(|task| task.pick);
        learning.solved = learning.lesson_page().is_some_and(|page| page.activity.is_none());
        Some(learning)
    }

    pub fn lesson_page(&self) -> Option<&Page> {
        match &*self.material {
            Material::Lesson(lesson) => lesson.pages.get(self.page),
            Material::Challenge(_) => None,
        }
    }

    /// The run that the page opens on.
    pub fn start(&self) -> &Scenario {
        self.material.start(self.page)
    }

    pub fn task(&self) -> Option<&Task> {
        match (&*self.material, self.lesson_page()) {
            (Material::Challenge(challenge), _) => Some(&challenge.task),
            (_, Some(Page { activity: Some(Activity::Do(task)), .. })) => Some(task),
            _ => None,
        }
    }

    pub fn hidden(&self) -> Hidden {
        let Some(page) = self.lesson_page() else { return Hidden::default() };
        Hidden { verbs: matches!(page.activity, Some(Activity::Ask { .. })) && !self.solved, ..page.hidden }
    }

    /// The run up to the cursor, marked as a solution if this is a challenge.
    pub fn solution(&self) -> Scenario {
        let mut solution = Scenario::past(&self.session.history);
        solution.notes.title = Some(self.material.title().into());
        if let Material::Challenge(challenge) = &*self.material {
            solution.notes.challenge = Some(challenge.id.clone());
        }
        solution
    }
}
