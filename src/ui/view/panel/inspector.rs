//! Why a processor's rules are enabled or not, or where a message has been.

use yew::{Html, html};

use crate::explain::{Because, Reason, fate, journey, reasons, short, wait_of, waits};
use crate::model::{Action, Dialog, Focus, Pointed, Session};
use crate::protocol::{Assignment, MessageId, Name, Side};
use crate::run::Event;
use crate::ui::store::on;
use crate::ui::view::text::{datum, words};
use crate::ui::view::widgets::{Button, aside, button, tag, text};

/// The heading and the body.
pub fn view(session: &Session) -> (Html, Html) {
    let execution = session.now();
    let title = |title: &str, action: Option<Html>| [text("h2", "", title)].into_iter().chain(action).collect();
    match session.focus {
        Some(Focus::Processor(name)) if execution.configuration().position(name).is_some() => {
            let menu = button("Edit…", "small", Action::Show(Dialog::Processor(name)));
            (title(&format!("p{name} · why these rules?"), Some(menu)), processor(session, name))
        }
        Some(Focus::Message(id)) if id.0 < execution.monitor().message_count() => {
            let configuration = execution.configuration();
            let holder = configuration
                .buffers()
                .filter(|&buffer| configuration.packet(buffer).is_some_and(|packet| packet.id == id))
                .last();
            let edit = holder
                .map(|buffer| button(&format!("Corrupt {buffer}…"), "small", Action::Show(Dialog::Buffer(buffer))));
            let heading = tag("h2", "", vec![words("Following "), datum(&short(&execution.monitor().record(id).data))]);
            (html! { <>{ heading }{ edit }</> }, message(session, id))
        }
        _ if execution.is_deadlocked() => (
            title("Who waits for whom", None),
            tag("ul", "lines", waits(execution).iter().map(|wait| text("li", "", &wait.sentence)).collect()),
        ),
        _ => {
            let tips = ["Tap a processor to see every rule of it, with each condition.", "Tap a message to follow it."];
            (title("Why, and why not?", None), tips.into_iter().map(aside).collect())
        }
    }
}

/// A line that lights something on the stage while the pointer or the keyboard is on it.
fn pointing(class: &'static str, pointed: Pointed, children: Vec<Html>) -> Html {
    let point = Action::Point(Some(pointed));
    html! {
        <li {class} tabindex="0" onpointerenter={on(point.clone())} onfocus={on(point)} onpointerleave={on(Action::Point(None))} onblur={on(Action::Point(None))}>
            { for children }
        </li>
    }
}

fn processor(session: &Session, name: Name) -> Html {
    let position = session.now().configuration().position(name).unwrap_or_default();
    let mark = |holds: bool| {
        [
            text("span", "mark", if holds { "✓" } else { "✕" }),
            text("span", "unseen", if holds { "yes: " } else { "no: " }),
        ]
    };
    let condition = |because: Because| {
        let label = tag("span", "claim", mark(because.holds).into_iter().chain([words(because.label)]).collect());
        pointing(
            if because.holds { "condition kept" } else { "condition unmet" },
            Pointed::Buffers(because.buffers),
            vec![label, text("span", "detail", &because.detail)],
        )
    };
    let rule = |reason: Reason| {
        let title =
            tag("span", "claim", mark(reason.enabled).into_iter().chain([words(reason.row.rule.name())]).collect());
        let head = pointing(
            if reason.enabled { "rule kept" } else { "rule unmet" },
            Pointed::Rule(name, reason.row.rule, reason.site),
            vec![title],
        );
        [head]
            .into_iter()
            .chain(reason.conditions.into_iter().map(|(_, because)| condition(because)).collect::<Vec<_>>())
    };
    html! { <>{ routing_table(session, name) }{ tag("ul", "lines", reasons(session.now(), position).into_iter().flat_map(rule).collect()) }</> }
}

/// Each entry is a button that turns it round.
pub fn routing_table(session: &Session, at: Name) -> Html {
    let configuration = session.now().configuration();
    let position = configuration.position(at).unwrap_or_default();
    let (view, wrong): (_, Vec<Name>) = (configuration.view(position), configuration.wrong_routes(position).collect());
    let entry = |to: Name| {
        let is_wrong = wrong.contains(&to);
        let side = view.next(to);
        let label =
            format!("{to} {}{}", if side == Side::Lower { "◂" } else { "▸" }, if is_wrong { " wrong" } else { "" });
        let name = format!("{label}: route to p{to} via p{}", view.neighbour_name(side).unwrap_or_default());
        let flip = Action::Apply(Event::Corrupt(vec![Assignment::Route { at, to, wrong: !is_wrong }]));
        Button::new(&label, if is_wrong { "small wrong" } else { "small" }, flip)
            .named(name)
            .enabled(view.is_inner())
            .html()
    };
    tag(
        "div",
        "routes",
        [text("span", "", "Routing table")]
            .into_iter()
            .chain(configuration.names().filter(|&to| to != at).map(entry))
            .collect(),
    )
}

fn message(session: &Session, id: MessageId) -> Html {
    let record = session.now().monitor().record(id);
    let origin = record.from.map_or("Sent by nobody".into(), |from| format!("From p{from}"));
    let hop = |hop: crate::explain::Hop| {
        let turn = hop.turn.map(|turn| format!(", {turn}")).unwrap_or_default();
        pointing(
            "",
            Pointed::Buffers(vec![hop.to]),
            vec![
                text("span", "claim", &format!("{}{turn}", hop.to)),
                text("span", "detail", &format!("colour {}, step {}", hop.colour, hop.at.step)),
            ],
        )
    };
    html! { <>
        { text("p", "", &format!("{origin} to p{}: {}.", record.to, fate(record))) }
        { for wait_of(session.now(), id).map(|wait| aside(&wait.sentence)) }
        { tag("ol", "lines", journey(&session.history, id).into_iter().map(hop).collect()) }
    </> }
}
