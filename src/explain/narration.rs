//! What an event did.

use super::vocabulary::short;
use crate::order::sorted_by_key;
use crate::protocol::{Act, Assignment, Buffer, Change, Pointer, Reshaping, Rule, Shift, Wave};
use crate::run::{Event, Execution, Fate, Standing};
use crate::words::{counted, listed};

const LOSS: &str = ", so a valid message is lost";

/// Who ran which rules, such as "p1: B-Action, R3 · p2: R4", or the kind of event.
pub fn headline(event: &Event, after: &Execution) -> String {
    let of_processor = |acts: &[Act]| {
        let mut rules: Vec<&str> = acts.iter().map(|act| act.rule.name()).collect();
        rules.dedup();
        format!("p{}: {}", acts[0].by, rules.join(", "))
    };
    match event {
        Event::Step(_) => {
            after.outcome().acts.chunk_by(|a, b| a.by == b.by).map(of_processor).collect::<Vec<_>>().join(" · ")
        }
        Event::Send { .. } => "send".into(),
        Event::Shift(Shift::Join { .. }) => "join".into(),
        Event::Shift(Shift::Leave(_)) => "leave".into(),
        Event::Corrupt(_) => "fault".into(),
        Event::Routing { .. } => "routing".into(),
    }
}

/// A sentence for each processor that moved, and for each join and leave.
pub fn narrate(event: &Event, after: &Execution) -> Vec<String> {
    let outcome = after.outcome();
    let of_processor =
        |acts: &[Act]| format!("p{} {}.", acts[0].by, listed(acts.iter().filter_map(|act| deed(act, after))));
    let mut sentences = match *event {
        Event::Step(_) => outcome.acts.chunk_by(|a, b| a.by == b.by).map(of_processor).collect(),
        Event::Send { from, to, ref data } => vec![format!("p{from} asks to send {} to p{to}.", short(data))],
        Event::Shift(shift) if outcome.reshapings.iter().any(|done| done.shift == shift) => Vec::new(),
        Event::Shift(Shift::Join { name, .. }) => vec![format!("p{name} asks to join.")],
        Event::Shift(Shift::Leave(name)) => vec![format!("p{name} asks to leave.")],
        Event::Corrupt(ref assignments) => vec![match &assignments[..] {
            [only] => format!("A fault {}.", damage(only)),
            _ => format!("A fault sets {}.", counted(assignments.len(), "variable")),
        }],
        Event::Routing { paused } => vec![if paused { "Routing pauses." } else { "Routing runs again." }.into()],
    };
    sentences.extend(outcome.reshapings.iter().map(reshaped));
    // What breaks SP comes first, since a caption may have no room for the rest.
    sorted_by_key(sentences, |sentence| (!sentence.contains(LOSS)).into())
}

/// The act that shows best what its rule did. A rule's other acts give nothing.
fn deed(act: &Act, after: &Execution) -> Option<String> {
    let record = |id| after.monitor().record(id);
    let loss = |id| {
        let is_lost = record(id).fate() == Fate::Lost && record(id).standing == Standing::Valid;
        if is_lost { LOSS } else { "" }
    };
    Some(match (&act.change, act.rule) {
        (Change::Write { to, packet, .. }, rule) => {
            let data = short(&packet.message.data);
            match (to, rule) {
                (Buffer::In(..), _) => format!("copies {data} into {to}"),
                (Buffer::Ext(_), _) => format!("parks {data} in {to}"),
                (_, Rule::R1) => format!("generates {data} in {to}"),
                (_, Rule::R3) => format!("forwards {data} to {to}"),
                (_, Rule::R9) => format!("moves {data} from EXT into the free slot, {to}"),
                _ => format!("turns {data} around into {to}"),
            }
        }
        (Change::Clear { buffer, packet }, Rule::R5) => {
            format!("erases its copy of {} from {buffer}{}", short(&packet.message.data), loss(packet.id))
        }
        (Change::Deliver { packet, .. }, _) => match (short(&packet.message.data), record(packet.id)) {
            (data, record) if record.deliveries > 1 => format!("delivers {data} again"),
            (data, record) if record.standing == Standing::Valid => format!("delivers {data}"),
            (data, _) => format!("delivers the invalid {data}"),
        },
        (Change::Discard { from, packet }, rule) => {
            let verb = if rule == Rule::R15 { "drops" } else { "deletes" };
            let ghost = if record(packet.id).ghost { "the ghost " } else { "" };
            format!("{verb} {ghost}{} from {from}{}", short(&packet.message.data), loss(packet.id))
        }
        (Change::Phase(wave, _), rule) => {
            let wave = match wave {
                Wave::Near if after.configuration().symmetric => "near wave",
                Wave::Near => "wave",
                Wave::Far => "far wave",
            };
            match rule {
                Rule::RootB => format!("starts a {wave}"),
                Rule::RootC => format!("ends the {wave}"),
                Rule::BAction => format!("passes the {wave} on"),
                Rule::FAction => format!("passes the {wave}'s answer back"),
                Rule::LeafF | Rule::Correction2 => format!("answers the {wave}"),
                Rule::Correction1 => format!("leaves a stale {wave}"),
                _ => format!("leaves the {wave}"),
            }
        }
        (Change::Request(..), Rule::R7) => "asks for a wave".into(),
        (Change::Request(..), Rule::R13 | Rule::R14) => "withdraws its request for a wave".into(),
        (Change::Tables(_), _) => "updates its routing table".into(),
        _ => return None,
    })
}

fn damage(assignment: &Assignment) -> String {
    match assignment {
        Assignment::Buffer(buffer, Some(message)) => format!("puts {} in {buffer}", short(&message.data)),
        Assignment::Buffer(buffer, None) => format!("empties {buffer}"),
        Assignment::Phase(_, name, phase) => format!("sets S of p{name} to {phase}"),
        Assignment::Request(_, value) => format!("sets PIF-Request to {value}"),
        Assignment::Pointer(buffer, Pointer::ForwardFirst) => {
            format!("sets the fair pointer of {buffer} to forward first")
        }
        Assignment::Pointer(buffer, Pointer::GenerateFirst) => {
            format!("sets the fair pointer of {buffer} to generate first")
        }
        Assignment::Route { at, to, wrong } => {
            format!("points p{at}'s route to p{to} the {} way", if *wrong { "wrong" } else { "right" })
        }
    }
}

fn reshaped(done: &Reshaping) -> String {
    match done.shift {
        Shift::Join { name, .. } if done.erased.is_empty() => format!("p{name} joins."),
        Shift::Join { name, .. } => {
            format!(
                "p{name} joins, and the spare copy of {} is erased first.",
                listed(done.erased.iter().map(|packet| short(&packet.message.data)))
            )
        }
        Shift::Leave(name) if done.recoloured.is_empty() => format!("p{name} leaves."),
        Shift::Leave(name) => {
            format!("p{name} leaves, and {} is recoloured so as not to pass for a copy.", listed(&done.recoloured))
        }
    }
}
