//! What lessons and challenges are made of.

use super::task::Task;
use crate::figure::Hidden;
use crate::run::Event;
use crate::scenario::Scenario;

#[derive(Clone, Debug, PartialEq)]
pub enum Material {
    Lesson(Lesson),
    Challenge(Box<Challenge>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Lesson {
    pub id: String,
    pub title: String,
    pub pages: Vec<Page>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Page {
    pub text: String,
    /// The run that the page opens on.
    pub scenario: Scenario,
    pub hidden: Hidden,
    pub activity: Option<Activity>,
    /// Shown once the learner has answered or acted.
    pub explanation: String,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Activity {
    /// The events play once the right answer is given.
    Ask {
        question: String,
        choices: Vec<Choice>,
        then: Vec<Event>,
    },
    Do(Task),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Choice {
    pub text: String,
    pub right: bool,
    pub why: String,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Challenge {
    pub id: String,
    pub title: String,
    /// From 1, easy, to 3.
    pub grade: usize,
    pub text: String,
    pub scenario: Scenario,
    pub task: Task,
    /// Shown once it is won.
    pub explanation: String,
}

impl Material {
    pub fn id(&self) -> &str {
        match self {
            Self::Lesson(lesson) => &lesson.id,
            Self::Challenge(challenge) => &challenge.id,
        }
    }

    pub fn title(&self) -> &str {
        match self {
            Self::Lesson(lesson) => &lesson.title,
            Self::Challenge(challenge) => &challenge.title,
        }
    }

    /// At least one.
    pub fn page_count(&self) -> usize {
        match self {
            Self::Lesson(lesson) => lesson.pages.len(),
            Self::Challenge(_) => 1,
        }
    }

    /// The run that a page opens on.
    pub fn start(&self, page: usize) -> &Scenario {
        match self {
            Self::Lesson(lesson) => &lesson.pages[page].scenario,
            Self::Challenge(challenge) => &challenge.scenario,
        }
    }
}
