//! The rules menu and the help sheet.

use yew::{Html, html};

use crate::explain::account;
use crate::protocol::{Repair, Repairs};
use crate::ui::browser::{self, storage::Area};
use crate::ui::input::SHORTCUTS;
use crate::ui::state::App;
use crate::ui::view::widgets::{Button, aside, chooser, row, switch, tag, text};

pub fn rules(app: &App) -> Vec<Html> {
    let (repairs, symmetric) = (app.sandbox.history.setup().repairs, app.sandbox.history.setup().symmetric);
    let preset = |label: &str, wanted: Repairs| {
        Button::new(label, "", move |app| app.change_rules(wanted, symmetric)).pressed(repairs == wanted).html()
    };
    let mut presets = vec![preset("Repaired", Repairs::all(symmetric)), preset("As printed", Repairs::NONE)];
    presets.extend(symmetric.then(|| preset("As sketched", Repairs::all(false))));
    let described = |name: &str, description: &str| html! { <><b>{ name }</b>{ " " }{ description }</> };
    let repair = |&repair: &Repair| {
        let on = repairs.has(repair);
        switch(described(repair.name(), account(repair)), on, move |app| {
            app.change_rules(repairs.setting(repair, !on), symmetric)
        })
    };
    let (shared, of_two_waves) = Repair::all(true).split_at(Repair::all(false).len());
    let variant = switch(
        described("symmetric", "Both ends have an EXT and start waves. No joins or leaves."),
        symmetric,
        move |app| {
            app.change_rules(repairs.iter().chain(of_two_waves.iter().copied()).collect(), !symmetric);
        },
    );
    vec![
        aside(
            "The paper's idea holds. Its formulas of 2010, run exactly as printed, can deadlock or lose a message; with these repairs we have found no violation.",
        ),
        row(presets),
        shared.iter().map(repair).collect(),
        text("h3", "", "A wave from each end"),
        variant,
        of_two_waves.iter().filter(|_| symmetric).map(repair).collect(),
    ]
}

const THEMES: [&str; 3] = ["system", "light", "dark"];

pub fn help() -> Vec<Html> {
    let shown = |key: &str| match key {
        "ArrowRight" => "→".into(),
        "ArrowLeft" => "←".into(),
        " " => "Space".into(),
        _ if key.len() == 1 => key.to_ascii_uppercase(),
        _ => key.to_string(),
    };
    let line = |keys: &[&str], what: &str| {
        tag(
            "li",
            "",
            vec![
                text("span", "claim", what),
                tag("span", "detail", keys.iter().map(|key| text("kbd", "", &shown(key))).collect()),
            ],
        )
    };
    let others = [
        line(&["0…9"], "Pick or unpick that processor"),
        line(&["Tab", "Enter"], "Reach and use anything on the stage"),
    ];
    let theme =
        THEMES.iter().position(|&theme| Area::Browser.get("theme").as_deref() == Some(theme)).unwrap_or_default();
    vec![
        text("h3", "", "Keys"),
        tag("ul", "lines", SHORTCUTS.iter().map(|(keys, what, _)| line(keys, what)).chain(others).collect()),
        text("h3", "", "The picture"),
        aside(
            "A message shows its text and its destination. Rounded is valid, square and hatched is invalid, faded is a copy that the next buffer already has, and hollow with † is a ghost. The badge is its colour, and ↩ says that it has turned at an end.",
        ),
        aside("On the timeline, from short to tall: sends, deliveries, waves, joins and leaves, faults, violations."),
        row(vec![chooser("Theme", THEMES.map(String::from).into(), theme, |_, index| {
            browser::set_theme(THEMES[index]);
            Area::Browser.set("theme", THEMES[index]);
        })]),
        aside(
            "The protocol is from Snap-Stabilizing Linear Message Forwarding, by Cournier, Dubois, Lamani, Petit and Villain (2010).",
        ),
    ]
}
