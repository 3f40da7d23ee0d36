//! Doing things to the chain: sends, faults, joins and leaves.

use yew::Html;

use crate::explain::contents;
use crate::protocol::{Assignment, Buffer, COLOURS, MAX_NAME, Message, Name, Pointer, Shift, Slot, Wave};
use crate::run::Event;
use crate::ui::state::{App, Dialog, Session};
use crate::ui::view::panel::routing_table;
use crate::ui::view::widgets::{
    aside, button, choice_field, chooser, flag_field, form, number_field, row, switch, text, text_field,
};

/// Applies an event, and closes the dialog unless it is refused.
fn conclude(app: &mut App, event: Event) -> Result<(), String> {
    app.session_mut().act(event)?;
    app.close_dialog();
    Ok(())
}

fn concluding(label: &str, event: Event) -> Html {
    button(label, "", move |app| conclude(app, event.clone()).unwrap_or_else(|reason| app.complain(reason)))
}

fn inflict(app: &mut App, assignment: Assignment) {
    app.attempt(|session| session.act(Event::Corrupt(vec![assignment])));
}

fn rate(label: &str, rates: [f32; 3], now: f32, set: fn(&mut App, f32)) -> Html {
    let chosen = rates.iter().position(|&rate| rate == now).unwrap_or_default();
    chooser(label, ["off", "light", "heavy"].map(String::from).into(), chosen, move |app, index| set(app, rates[index]))
}

pub fn send(app: &App, from: Option<Name>) -> Vec<Html> {
    let names: Vec<Name> = app.session().now().configuration().names().collect();
    let labels: Vec<String> = names.iter().map(|name| format!("p{name}")).collect();
    let from = names.iter().position(|&name| Some(name) == from).unwrap_or_default();
    let to = if from + 1 == names.len() { 0 } else { names.len() - 1 };
    let fields = vec![
        text_field("Text", "data", "kiwi"),
        choice_field("From", "from", labels.clone(), from),
        choice_field("To", "to", labels, to),
    ];
    let count = names.len();
    let one = form(fields, "Send", move |app, fields| {
        let name = |field: &str| names.get(fields.choice(field)).copied().unwrap_or_default();
        conclude(app, Event::Send { from: name("from"), to: name("to"), data: fields.text("data").into() })
    });
    if app.is_learning() {
        return vec![one];
    }
    let burst = button(&format!("Burst of {} random messages", 2 * count), "", move |app| {
        app.close_dialog();
        app.attempt(|session| (0..2 * count).try_for_each(|_| session.send_at_random()));
    });
    let traffic =
        rate("Traffic while playing", [0.0, 0.1, 0.6], app.player.traffic, |app, rate| app.player.traffic = rate);
    vec![one, text("h3", "", "Random traffic"), row(vec![burst, traffic])]
}

pub fn corrupt(app: &App) -> Vec<Html> {
    let configuration = app.sandbox.now().configuration();
    let scramble = form(vec![number_field("Seed", "seed", app.sandbox.seed)], "Scramble everything", |app, fields| {
        app.sandbox.seed = fields.number("seed", 0..=u64::MAX)?;
        app.close_dialog();
        app.sandbox.scramble()
    });
    let paused = configuration.routing_paused;
    let mut body = vec![
        scramble,
        aside(
            "The seed also drives the daemons, random traffic and churn. To corrupt one thing, click its buffer, or the ⋯ of its processor.",
        ),
        switch("Pause routing, so that wrong routes stay wrong".into(), paused, move |app| {
            app.attempt(|session| session.act(Event::Routing { paused: !paused }))
        }),
    ];
    let churn =
        rate("Churn: random joins and leaves while playing", [0.0, 0.03, 0.15], app.player.churn, |app, rate| {
            app.player.churn = rate
        });
    body.extend((!configuration.symmetric).then(|| row(vec![churn])));
    body
}

pub fn buffer(session: &Session, buffer: Buffer) -> Vec<Html> {
    let configuration = session.now().configuration();
    let old = configuration.message(buffer).cloned().unwrap_or_else(|| Message::new("z", configuration.chain[0].name));
    let fields = vec![
        text_field("Text", "data", &old.data),
        number_field("Destination", "destination", old.to),
        choice_field("Colour", "colour", (0..COLOURS).map(|colour| colour.to_string()).collect(), old.colour.into()),
        flag_field("Bounced", "bounced", old.bounced),
    ];
    let put = form(fields, "Put it there", move |app, fields| {
        let to = fields.number("destination", 0..=MAX_NAME.into())? as Name;
        let message = Message {
            colour: fields.choice("colour") as u8 % COLOURS,
            bounced: fields.flag("bounced"),
            ..Message::new(fields.text("data"), to)
        };
        conclude(app, Event::Corrupt(vec![Assignment::Buffer(buffer, Some(message))]))
    });
    let empty = configuration
        .message(buffer)
        .map(|_| row(vec![concluding("Empty it", Event::Corrupt(vec![Assignment::Buffer(buffer, None)]))]));
    let epoch = "A fault starts a new epoch: every message now in a buffer counts as invalid, and SP covers those generated afterwards.";
    vec![text("p", "", &contents(session.now(), buffer)), put, empty.unwrap_or_default(), aside(epoch)]
}

pub fn processor(session: &Session, name: Name) -> Vec<Html> {
    let (configuration, left) = (session.now().configuration(), session.allowance());
    let Some(position) = configuration.position(name) else { return vec![aside("It has left the chain.")] };
    let mut body = Vec::new();
    if left.is_none_or(|left| left.faults > 0) {
        body.push(row(variables(session, position)));
    }
    body.push(routing_table(session, name));
    body.push(aside(if configuration.view(position).is_inner() {
        "Click an entry to turn it round."
    } else {
        "With one neighbour, its routes cannot be wrong."
    }));
    let mut actions = Vec::new();
    if left.is_none_or(|left| left.sends > 0) {
        actions.push(button("Send from here…", "", move |app| app.show(Dialog::Send(Some(name)))));
    }
    if !configuration.symmetric && left.is_none_or(|left| left.changes > 0) {
        actions.push(concluding(
            "Add a processor after it",
            Event::Shift(Shift::Join { name: configuration.unused_name(), after: Some(name) }),
        ));
        actions.push(concluding("Leave the chain", Event::Shift(Shift::Leave(name))));
    }
    body.push(row(actions));
    body
}

fn variables(session: &Session, position: usize) -> Vec<Html> {
    let configuration = session.now().configuration();
    let (processor, mut fields) = (&configuration.chain[position], Vec::new());
    let name = processor.name;
    for &wave in configuration.waves() {
        let (phases, far) =
            (configuration.possible_phases(position, wave), if wave == Wave::Far { "Far " } else { "" });
        let chosen = phases.iter().position(|&(phase, _)| phase == processor.waves[wave].phase).unwrap_or_default();
        let labels = phases.iter().map(|(_, phase)| phase.to_string()).collect();
        fields.push(chooser(&format!("{far}PIF variable S"), labels, chosen, move |app, index| {
            inflict(app, Assignment::Phase(wave, name, phases[index].1))
        }));
        if configuration.initiator(wave) == position {
            let request = processor.waves[wave].request;
            fields.push(switch(format!("{far}PIF-Request").into(), request, move |app| {
                inflict(app, Assignment::Request(wave, !request))
            }));
        }
    }
    for (slot, buffer) in configuration.buffers_at(position) {
        if let Slot::Out(side) = slot {
            let (labels, pointers) = (
                ["generate first", "forward first"].map(String::from).into(),
                [Pointer::GenerateFirst, Pointer::ForwardFirst],
            );
            let set = move |app: &mut App, index: usize| inflict(app, Assignment::Pointer(buffer, pointers[index]));
            fields.push(chooser(
                &format!("Fair pointer of {buffer}"),
                labels,
                processor.ports[side].pointer as usize,
                set,
            ));
        }
    }
    fields
}
