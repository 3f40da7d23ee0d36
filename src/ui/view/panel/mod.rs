//! The three panels under the stage.

mod branches;
mod inspector;
mod records;
mod specification;

pub use inspector::routing_table;

use yew::{Html, html};

use super::widgets::{Button, aside, tag};
use crate::ui::state::{App, Tab};

const TABS: [(Tab, &str); 5] = [
    (Tab::Log, "Log"),
    (Tab::Messages, "Messages"),
    (Tab::Chart, "Charts"),
    (Tab::SpaceTime, "Space-time"),
    (Tab::Branches, "Branches"),
];

fn panel(name: &'static str, class: &'static str, heading: Html, body: Html) -> Html {
    html! {
        <section class={yew::classes!("panel", "box", class)} aria-label={name}>
            <div class="heading">{ heading }</div>
            <div class="body" tabindex="0">{ body }</div>
        </section>
    }
}

pub fn view(app: &App) -> Html {
    let tab = |(tab, label): (Tab, &str)| {
        Button::new(label, "tab", move |app| (app.tab, app.page) = (tab, 0)).pressed(app.tab == tab).html()
    };
    let records = match (app.tab, &app.jobs.chart) {
        (Tab::Log, _) => records::log(app),
        (Tab::Messages, _) => records::messages(app),
        (Tab::Chart, Some(drawing)) => {
            super::experiments::chart(&drawing.svg, "Messages in buffers, deliveries and waves, by step")
        }
        (Tab::Chart, None) => aside("Drawing…"),
        (Tab::SpaceTime, _) => records::space_time(&app.sandbox),
        (Tab::Branches, _) => branches::view(&app.sandbox),
    };
    let (heading, reasons) = inspector::view(&app.sandbox);
    let panels = vec![
        panel("Reasons", "inspector", heading, reasons),
        panel(
            "Specification SP",
            "specification",
            super::widgets::text("h2", "", "Specification SP"),
            specification::view(&app.sandbox),
        ),
        panel("Records", "records", TABS.into_iter().map(tab).collect(), records),
    ];
    tag("div", "panels", panels)
}
