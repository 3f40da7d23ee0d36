//! The stage as a whole.

use yew::virtual_dom::ListenerKind;
use yew::{Html, html};

use super::zones::Zones;
use super::{bar, caption};
use crate::figure;
use crate::model::{Action, Gesture, Model, Tool, staging};
use crate::ui::view::element::{element, tag};
use crate::ui::view::widgets::{button, markup, svg};

pub fn view(model: &Model) -> Html {
    let parts = [
        bar::view(model),
        bar::edits(model).unwrap_or_default(),
        button("Skip to the controls", "skip", Action::SkipToControls),
        picture(model),
        caption::view(model),
    ];
    element("section", "stage", parts).named("The chain").html()
}

pub fn picture(model: &Model) -> Html {
    let subject = staging::subject(model);
    let session = model.session();
    let offer = staging::offer(model);
    let anchor = model.anchor();
    let mut processors = Vec::new();
    for (position, name) in session.now().configuration().names().enumerate() {
        let zones = figure::zones(&subject, position, offer);
        let picked = session.picked.contains(&name);
        let anchor = anchor.filter(|spot| spot.owner() == name);
        processors.push(html! { <Zones key={name} {zones} {picked} {anchor} /> });
    }
    let mut layers = Vec::new();
    for group in staging::scene(model, &subject) {
        layers.push(tag("g", "", figure::svg::pieces(&group).into_iter().map(markup)));
    }
    let layers = element("g", "layers", layers).state("aria-hidden", true);
    let leave = Action::Gesture(Gesture::Over(None));
    let mut drawing = svg("drawing", subject.layout.size(), [layers.html(), tag("g", "", processors)])
        .role("group")
        .named("Buffer graph")
        .on(ListenerKind::onpointerleave, leave.clone())
        .on(ListenerKind::onfocusout, leave);
    let is_upright = subject.layout.frame.upright;
    // With a size in percent, a browser would lay out all its texts again whenever the caption changes.
    if !is_upright && model.front.is_none() {
        drawing = drawing.number("width", model.stage.0).number("height", model.stage.1);
    }
    let is_wielding = model.hand.tool != Tool::Move;
    element("div", "", [drawing.html()])
        .classes(&[("viewport", true), ("upright", is_upright), ("across", !is_upright), ("wielding", is_wielding)])
        .attribute("translate", "no")
        .html()
}
