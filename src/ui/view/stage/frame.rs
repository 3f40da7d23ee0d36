//! The stage as a whole.

use yew::{Html, classes, html};

use super::zones::Zones;
use super::{bar, caption};
use crate::figure::{self, svg};
use crate::model::{Action, Gesture, Model, Tool, staging};
use crate::ui::store::on;
use crate::ui::view::widgets::{button, markup};

pub fn view(model: &Model) -> Html {
    html! {
        <section class="stage" aria-label="The chain">
            { bar::view(model) }
            { button("Skip to the controls", "skip", Action::SkipToControls) }
            { picture(model) }
            { caption::view(model) }
        </section>
    }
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
    let layers = staging::scene(model, &subject).into_iter().map(|group| markup(svg::group(&group)));
    let (width, height) = subject.layout.size();
    let class = classes!(
        "viewport",
        if subject.layout.frame.upright { "upright" } else { "across" },
        (model.hand.tool != Tool::Move).then_some("wielding"),
    );
    html! {
        <div {class} translate="no">
            <svg class="drawing" viewBox={format!("0 0 {width} {height}")} role="group" aria-label="Buffer graph" onpointerleave={on(Action::Gesture(Gesture::Over(None)))} onfocusout={on(Action::Gesture(Gesture::Over(None)))}>
                <g class="layers" aria-hidden="true">{ for layers }</g>
                <g>{ for processors }</g>
            </svg>
        </div>
    }
}
