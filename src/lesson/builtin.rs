//! The course that ships with the site. The page fetches these files; the command has them inside.

use serde::Deserialize;

use super::{Challenge, Material};

/// `static/learn/index.json`
#[derive(Clone, Debug, Default, Deserialize)]
pub struct Index {
    pub lessons: Vec<Listing>,
    pub challenges: Vec<Listing>,
}

#[derive(Clone, Debug, Deserialize)]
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
    pub fn lists(&self, id: &str) -> bool {
        self.lessons.iter().chain(&self.challenges).any(|listing| listing.id == id)
    }
}
