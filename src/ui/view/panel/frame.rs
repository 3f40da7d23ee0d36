//! How the three panels stand, and the tabs of the last.

use yew::{Html, html};

use super::{branches, inspector, records, specification};
use crate::model::{Action, Model, Tab};
use crate::ui::view::experiments;
use crate::ui::view::widgets::{Button, aside, tag, text};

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

pub fn view(model: &Model) -> Html {
    let tab =
        |(tab, label): (Tab, &str)| Button::new(label, "tab", Action::ShowTab(tab)).pressed(model.tab == tab).html();
    let records = match (model.tab, &model.jobs.chart) {
        (Tab::Log, _) => records::log(model),
        (Tab::Messages, _) => records::messages(model),
        (Tab::Chart, Some(drawing)) => {
            experiments::chart(&drawing.svg, "Messages in buffers, deliveries and waves, by step")
        }
        (Tab::Chart, None) => aside("Drawing…"),
        (Tab::SpaceTime, _) => records::space_time(&model.sandbox),
        (Tab::Branches, _) => branches::view(&model.sandbox),
    };
    let (heading, reasons) = inspector::view(&model.sandbox);
    let panels = vec![
        panel("Reasons", "inspector", heading, reasons),
        panel(
            "Specification SP",
            "specification",
            text("h2", "", "Specification SP"),
            specification::view(&model.sandbox),
        ),
        panel("Records", "records", TABS.into_iter().map(tab).collect(), records),
    ];
    tag("div", "panels", panels)
}
