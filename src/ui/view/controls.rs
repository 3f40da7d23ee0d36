//! The buttons that move a run.

use yew::{Html, html};

use super::timeline;
use super::widgets::{Button, button, chooser, tag, text};
use crate::run::Daemon;
use crate::ui::browser;
use crate::ui::state::{App, Dialog, SPEEDS};
use crate::words::counted;

pub fn view(app: &App) -> Html {
    let session = app.session();
    let play =
        Button::new(if app.player.playing { "Pause" } else { "Play" }, "play", App::toggle_play).hinted("Key: Space");
    let mut moves = vec![
        Button::new("Back", "", App::go_back).hinted("Key: ←").html(),
        Button::new("Step", "primary", |app| app.attempt(|session| session.step())).hinted("Key: →").html(),
    ];
    let reset = Button::new("Reset", "", App::reset).hinted("Key: Home").html();
    let send = button("Send…", "", |app| app.show(Dialog::Send(None)));
    let groups = if let Some(left) = session.allowance() {
        moves.extend([reset].into_iter().chain((left.sends > 0).then_some(send)));
        let shows_counts = app.learning().is_some_and(|learning| !learning.hidden().rules);
        let rounds = shows_counts.then(|| text("span", "muted", &counted(session.now().counts().rounds, "round")));
        vec![tag("div", "moves", moves), rounds.unwrap_or_default()]
    } else {
        moves.extend([
            play.html(),
            Button::new("Round", "", |app| app.attempt(|session| session.round())).hinted("Key: R").html(),
            reset,
        ]);
        let present = Button::new(if app.presenting { "Exit" } else { "Present" }, "roomy", App::toggle_presenting)
            .hinted("Key: F")
            .html();
        let mut actions = vec![send, button("Corrupt…", "", |app| app.show(Dialog::Corrupt)), present];
        actions.extend(app.embedded.then(|| html! { <a class="button" target="_blank" href={browser::address() + &browser::fragment()}>{ "Open" }</a> }));
        vec![
            tag("div", "moves", moves),
            timeline::view(session),
            tag("div", "settings", settings(app)),
            tag("div", "actions", actions),
        ]
    };
    html! { <section class="controls box" aria-label="Controls">{ for groups }</section> }
}

fn settings(app: &App) -> Vec<Html> {
    let daemons = ["by hand"].into_iter().chain(Daemon::ALL.map(Daemon::name)).map(String::from).collect();
    let daemon = app.sandbox.daemon.map_or(0, |daemon| daemon as usize + 1);
    let speeds = SPEEDS.map(|speed| if speed < 1.0 { "½/s".into() } else { format!("{}/s", speed as u32) }).into();
    vec![
        chooser("Daemon", daemons, daemon, |app, index| {
            app.sandbox.set_daemon(index.checked_sub(1).map(|index| Daemon::ALL[index]))
        }),
        chooser("Speed", speeds, app.player.speed, |app, index| app.player.speed = index),
    ]
}
