//! The line under the stage. It is also what a screen reader hears of each step.

use yew::{Html, html};

use crate::explain::{freeing_repairs, gist, sentences, shift_status, wait_of};
use crate::model::{Focus, Model, Pointed, Session};
use crate::run::Verdict;
use crate::scenario::printable;
use crate::ui::view::text::{story as told, words};
use crate::ui::view::widgets::text;
use crate::words::{clipped, listed};

const LEGEND: &str = "rounded: valid · hatched: invalid\nfaded: already copied · badge: colour";

pub fn view(model: &Model) -> Html {
    let session = model.session();
    let configuration = model.session().now().configuration();
    let (lead, story) = story(session);
    // Nobody can listen to ten steps a second.
    let live = if model.player.animation().is_some() { "polite" } else { "off" };
    let waiting =
        configuration.waiting.iter().take(3).map(|&shift| text("p", "waiting", &shift_status(configuration, shift)));
    html! {
        <div class="caption">
            <div aria-live={live} aria-atomic="true">
                <p class="story"><b>{ words(&format!("{lead} ")) }</b>{ story }</p>
                { for alarm(session).map(|alarm| text("p", "alarm", &alarm)) }
                { for waiting }
            </div>
            if model.learning().is_none() { { text("p", "legend", LEGEND) } }
        </div>
    }
}

fn story(session: &Session) -> (String, Html) {
    let history = &session.history;
    let notes = &session.notes;
    let execution = session.now();
    if let Some(Pointed::Rule(name, rule, _)) = session.pointed {
        return (format!("{} at p{name}:", rule.name()), words(&format!("{}.", gist(rule))));
    }
    if !session.picked.is_empty() {
        let whom = if session.picked.len() == 1 { "it" } else { "them together" };
        let names = listed(session.picked.iter().map(|name| format!("p{name}")));
        return ("Picked:".into(), words(&format!("{names}. Step moves {whom}.")));
    }
    if let (Some(Focus::Message(id)), false) = (session.focus, session.stepped)
        && let Some(wait) = wait_of(execution, id)
    {
        return ("Following.".into(), words(&format!("{} Choose it again to corrupt its buffer.", wait.sentence)));
    }
    if let (Some(Focus::Processor(name)), false) = (session.focus, session.stepped)
        && session.lesson.is_some()
        && !execution.enabled_names().contains(&name)
    {
        return (String::new(), words(&format!("p{name} has nothing to do right now.")));
    }
    let is_fresh = history.cursor() == session.opened_at && !session.stepped;
    match history.last_event() {
        _ if is_fresh && notes.caption.is_some() => {
            let title = notes.title.as_ref().map(|title| format!("{}.", printable(&clipped(title, 80))));
            (title.unwrap_or_default(), words(&printable(notes.caption.as_deref().unwrap_or_default())))
        }
        _ if session.lesson.is_some() && history.cursor() == session.floor() => Default::default(),
        Some(event) => {
            let lead = if event.is_step() && session.lesson.is_none() {
                format!("Step {}.", execution.counts().steps)
            } else {
                String::new()
            };
            (lead, told(&sentences(event, execution)))
        }
        None if execution.is_silent() && history.next_event().is_none() => {
            ("A quiet chain.".into(), words("Send a message, or click a buffer to corrupt it."))
        }
        None => ("The start.".into(), words("Pick enabled processors and press Step, or press Play.")),
    }
}

fn alarm(session: &Session) -> Option<String> {
    let execution = session.now();
    match execution.verdict() {
        Verdict::Deadlock => Some(match &freeing_repairs(execution)[..] {
            [] => "Deadlock: the red arrows show who waits for whom. No single repair would free this configuration."
                .into(),
            repairs => format!(
                "Deadlock: the red arrows show who waits for whom. The repair {} would free it.",
                repairs.iter().map(|repair| format!("“{}”", repair.name())).collect::<Vec<_>>().join(" or ")
            ),
        }),
        Verdict::Lost => Some("SP is broken: a valid message is lost.".into()),
        Verdict::Duplicated => Some("SP is broken: a valid message was delivered twice.".into()),
        _ => session.starves_from.filter(|&from| session.history.cursor() >= from).map(|from| {
            format!("Starvation: the events after number {from} are a fair loop, and can repeat for ever.")
        }),
    }
}
