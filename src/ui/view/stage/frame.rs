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
            { bar::edits(model) }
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
    let mut layers = Vec::new();
    for group in staging::scene(model, &subject) {
        layers.push(html! { <g>{ for svg::pieces(&group).into_iter().map(markup) }</g> });
    }
    let (width, height) = subject.layout.size();
    // With a size in percent, a browser would lay out all its texts again whenever the caption changes.
    let fills_stage = !subject.layout.frame.upright && model.front.is_none();
    let [pixels_across, pixels_down] = [model.stage.0, model.stage.1].map(|side| fills_stage.then(|| side.to_string()));
    let class = classes!(
        "viewport",
        if subject.layout.frame.upright { "upright" } else { "across" },
        (model.hand.tool != Tool::Move).then_some("wielding"),
    );
    html! {
        <div {class} translate="no">
            <svg class="drawing" width={pixels_across} height={pixels_down} viewBox={format!("0 0 {width} {height}")} role="group" aria-label="Buffer graph" onpointerleave={on(Action::Gesture(Gesture::Over(None)))} onfocusout={on(Action::Gesture(Gesture::Over(None)))}>
                <g class="layers" aria-hidden="true">{ for layers }</g>
                <g>{ for processors }</g>
            </svg>
        </div>
    }
}
