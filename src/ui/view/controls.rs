//! The buttons that move a run.

use yew::{Html, html};

use super::text::words;
use super::timeline;
use super::widgets::{Button, button, chooser, tag, text};
use crate::model::{Action, Dialog, Model, SPEEDS};
use crate::run::Daemon;
use crate::words::counted;

pub fn view(model: &Model) -> Html {
    let session = model.session();
    let mut moves = vec![
        Button::new("Back", "", Action::Back).hinted("Key: ←").html(),
        Button::new("Step", "primary", Action::Step).hinted("Key: →").html(),
    ];
    let reset = Button::new("Reset", "", Action::Reset).hinted("Key: Home").html();
    let send = button("Send…", "", Action::Show(Dialog::Send(None)));
    let mut groups = Vec::new();
    if let Some(left) = session.allowance() {
        moves.push(reset);
        if left.sends > 0 {
            moves.push(send);
        }
        groups.push(tag("div", "moves", moves));
        if model.learning().is_some_and(|learning| !learning.hidden().rules) {
            groups.push(text("span", "muted", &counted(session.now().counts().rounds, "round")));
        }
    } else {
        let play = if model.player.playing { "Pause" } else { "Play" };
        moves.push(Button::new(play, "play", Action::TogglePlay).hinted("Key: Space").html());
        moves.push(Button::new("Round", "", Action::Round).hinted("Key: R").html());
        moves.push(reset);
        let present = Button::new(if model.presenting { "Exit" } else { "Present" }, "roomy", Action::TogglePresenting);
        let mut actions =
            vec![send, button("Corrupt…", "", Action::Show(Dialog::Corrupt)), present.hinted("Key: F").html()];
        if model.embedded {
            let href = format!("{}{}", model.site, model.fragment);
            actions.push(html! { <a class="button" target="_blank" {href}>{ words("Open") }</a> });
        }
        groups = vec![
            tag("div", "moves", moves),
            timeline::view(session),
            tag("div", "settings", settings(model)),
            tag("div", "actions", actions),
        ];
    }
    html! { <section class="controls box" aria-label="Controls">{ for groups }</section> }
}

fn settings(model: &Model) -> Vec<Html> {
    let mut daemons = vec![("by hand".into(), model.sandbox.daemon.is_none(), Action::SetDaemon(None))];
    for daemon in Daemon::ALL {
        daemons.push((daemon.name().into(), model.sandbox.daemon == Some(daemon), Action::SetDaemon(Some(daemon))));
    }
    let mut speeds = Vec::new();
    for (index, speed) in SPEEDS.into_iter().enumerate() {
        let label = if speed < 1.0 { "½/s".into() } else { format!("{}/s", speed as u32) };
        speeds.push((label, model.player.speed == index, Action::SetSpeed(index)));
    }
    vec![chooser("Daemon", daemons), chooser("Speed", speeds)]
}
