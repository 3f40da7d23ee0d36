//! The scenarios of the Examples menu.

pub struct Example {
    /// As in `#/example/ID`, so it never changes.
    pub id: &'static str,
    pub text: &'static str,
}

macro_rules! examples {
    ($($id:literal),*) => {
        &[$(Example { id: $id, text: include_str!(concat!("../../static/examples/", $id, ".json")) }),*]
    };
}

/// By heading. The first example greets a first visit.
pub static GROUPS: [(&str, &[Example]); 4] = [
    ("The protocol", examples!["tour", "clean-send", "free-slot", "wrong-routes", "full", "invalid"]),
    (
        "Why each repair is needed",
        examples!["without-erase", "without-turn", "without-recolour", "without-wait", "without-pointers"],
    ),
    ("Joins and leaves", examples!["join", "ghost", "initiator-leaves"]),
    ("A wave from each end", examples!["crossing", "lending", "without-lend", "without-quit", "without-hold"]),
];

pub fn find(id: &str) -> Option<&'static Example> {
    GROUPS.iter().flat_map(|&(_, examples)| examples).find(|example| example.id == id)
}
