//! Whether a rule would change a variable. Only an edit can leave a guard true when it would not.

use super::message::Message;
use super::processor::{Phase, Pointer, Side, Wave};
use super::rules::{Effect, Rule};
use super::view::View;

pub(super) fn is_idle(rule: Rule, view: &View, wave: Wave, side: Side) -> bool {
    !rule.effect().iter().any(|&effect| changes(effect, view, wave, side))
}

fn changes(effect: Effect, view: &View, wave: Wave, side: Side) -> bool {
    let lane = view.lane(side);
    let phase = view.phase(wave);
    match effect {
        Effect::Broadcast => phase != Phase::RootB && phase != Phase::B(side),
        Effect::FeedBack => phase != Phase::F(side),
        Effect::Clean => phase != Phase::C,
        Effect::SetRequest(value) => view.pif_request(wave) != value,
        Effect::Generate => view.request().is_some(),
        Effect::Forward { bounce } => lane.input.is_some_and(|input| {
            let written = Message { colour: view.choice(side), bounced: input.bounced || bounce, ..input.clone() };
            lane.output != Some(&written) || view.pointer(side) != Pointer::GenerateFirst
        }),
        Effect::Deliver | Effect::Expire => false,
        Effect::Refill => lane.input != lane.up,
        Effect::EraseOut => lane.output.is_some(),
        Effect::Park => lane.input.is_some_and(|input| lane.ext != Some(&Message { bounced: true, ..input.clone() })),
        Effect::Unpark(_) | Effect::DeleteExt => lane.ext.is_some(),
    }
}
