//! The course that ships with the site. The page fetches these files; the command has them inside.

use super::material::{Challenge, Material};
use crate::scenario::Problem;
use crate::scenario::json::{Document, Node};
use crate::scenario::limits::MAX_FIELDS;

/// `static/learn/index.json`
#[derive(Clone, Debug, Default)]
pub struct Index {
    pub lessons: Vec<Listing>,
    pub challenges: Vec<Listing>,
    /// Terms and their meanings, in alphabetical order.
    pub glossary: Vec<(String, String)>,
}

#[derive(Clone, Debug)]
pub struct Listing {
    pub id: String,
    pub title: String,
    pub grade: Option<usize>,
}

macro_rules! files {
    ($($id:literal),*) => { [$(include_str!(concat!("../../static/learn/", $id, ".json"))),*] };
}

pub fn challenges() -> Vec<Challenge> {
    #[rustfmt::skip]
    let files = files![
        "rush-hour", "favouritism", "detour", "standoff", "force-ut2", "far-end", "garbage-day",
        "haunting", "own-goal", "slot-thief", "twins", "wrong-answer", "steal-a-slot"
    ];
    let challenge = |text: &str| match super::read(text) {
        Ok((Material::Challenge(challenge), _)) => Some(*challenge),
        _ => None,
    };
    files.into_iter().filter_map(challenge).collect()
}

impl Index {
    pub fn read(text: &str) -> Result<Self, Problem> {
        let document = Document::parse(text)?;
        let index = document.root()?.object(&["lessons", "challenges", "glossary"])?;
        let listing = |node: Node| {
            let fields = node.object(&["id", "title", "grade"])?;
            let grade = fields.optional("grade", |grade| grade.number("a grade", 1..=3))?;
            Ok(Listing { id: fields.require("id")?.string()?, title: fields.require("title")?.string()?, grade })
        };
        let listings = |field: &str| index.require(field)?.list(field, MAX_FIELDS, listing);
        let mut glossary = Vec::new();
        for (term, meaning) in index.require("glossary")?.pairs()? {
            glossary.push((term.string()?, meaning.string()?));
        }
        Ok(Self { lessons: listings("lessons")?, challenges: listings("challenges")?, glossary })
    }

    pub fn meaning(&self, term: &str) -> Option<&str> {
        self.glossary.iter().find(|(known, _)| known == term).map(|(_, meaning)| meaning.as_str())
    }

    pub fn lists(&self, id: &str) -> bool {
        self.lessons.iter().chain(&self.challenges).any(|listing| listing.id == id)
    }
}
