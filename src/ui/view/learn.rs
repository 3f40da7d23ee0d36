//! The list of lessons and challenges, and the glossary.

use yew::{Html, html};

use super::element::{group, tag};
use super::fields::file_button;
use super::widgets::{anchor, aside, link, row, text};
use crate::lesson::builtin::Listing;
use crate::model::{Model, Route};
use crate::words::counted;

pub fn overview(model: &Model) -> Html {
    let Some(index) = &model.course.index else { return aside("Loading…") };
    let score = |listing: &Listing| model.score(&format!("#/learn/{}", listing.id));
    let entry = |(number, listing): (usize, &Listing)| {
        let done = score(listing);
        let status = match (done, listing.grade) {
            (Some(steps), Some(_)) => format!("✓ won in {}", counted(steps, "step")),
            (Some(_), None) => "✓ done".into(),
            (None, grade) => ["", "easy", "medium", "hard"][grade.unwrap_or(0).min(3)].into(),
        };
        let cells = [
            text("span", "number", &(number + 1).to_string()),
            text("span", "claim", &listing.title),
            text("span", if done.is_some() { "kept" } else { "muted" }, &status),
        ];
        tag("li", "", [anchor(group(cells), "", &Route::builtin(&listing.id).fragment()).html()])
    };
    let list = |title: &str, description: &str, listings: &[Listing]| {
        tag(
            "section",
            "box",
            [text("h2", "", title), aside(description), tag("ol", "catalogue", listings.iter().enumerate().map(entry))],
        )
    };
    let next = index.lessons.iter().position(|lesson| score(lesson).is_none());
    let start = next.map(|next| {
        link(
            &format!("{} lesson {}", if next == 0 { "Start with" } else { "Go on with" }, next + 1),
            "button primary",
            &Route::builtin(&index.lessons[next].id).fragment(),
        )
    });
    let pitch = "How can a network deliver every message exactly once, even when all its memory starts out as garbage? Find out by running one yourself.";
    let actions = start
        .into_iter()
        .chain([link("Glossary", "button", &Route::Glossary.fragment()), file_button("Open a lesson or a solution…")]);
    html! { <>
        { tag("section", "box intro", [text("p", "pitch", pitch), row(actions)]) }
        { tag("div", "lists", [
            list("Lessons", "One idea each, in two to four pages. Nothing to know beforehand.", &index.lessons),
            list("Challenges", "You are the daemon, or the fault. Best after the lessons.", &index.challenges),
        ]) }
    </> }
}

pub fn glossary(model: &Model) -> Html {
    let entries = model
        .course
        .index
        .iter()
        .flat_map(|index| &index.glossary)
        .flat_map(|(term, meaning)| [text("dt", "", term), text("dd", "", meaning)]);
    tag("section", "box", [text("h2", "", "Glossary"), tag("dl", "", entries)])
}
