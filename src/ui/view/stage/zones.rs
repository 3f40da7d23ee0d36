//! The unseen buttons that lie over one processor's part of the picture.

use std::hash::BuildHasher;
use std::rc::Rc;

use rustc_hash::FxBuildHasher;
use web_sys::{Element, Event, FocusEvent, MouseEvent, PointerEvent};
use yew::{Html, Properties, TargetCast, component, html};

use crate::figure::{Spot, Zone};
use crate::model::{Action, Gesture};
use crate::ui::store::dispatch;
use crate::ui::view::widgets::rectangle;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub zones: Vec<Zone>,
    pub picked: bool,
    /// The spot that an editor is open for.
    pub anchor: Option<Spot>,
}

#[component]
pub fn Zones(Props { zones, picked, anchor }: &Props) -> Html {
    // A processor that is too small to show the spot stands in for it.
    let anchor = anchor.map(|spot| zones.iter().position(|zone| zone.spot == spot).unwrap_or(0));
    let mut buttons: Vec<Html> = Vec::new();
    for (index, zone) in zones.iter().enumerate() {
        let mut button = rectangle(zone.rect, if anchor == Some(index) { "zone anchor" } else { "zone" });
        // The keyboard stays on its spot while others come and go.
        button.key = Some(FxBuildHasher.hash_one(zone.spot).into());
        button.add_attribute("role", "button");
        button.add_attribute("tabindex", "0");
        button.add_attribute("aria-label", zone.label.clone());
        button.add_attribute("data-zone", index.to_string());
        if let Spot::Processor(_) = zone.spot {
            button.add_attribute("aria-pressed", if *picked { "true" } else { "false" });
        }
        buttons.push(button.into());
    }
    let spots: Rc<[Spot]> = zones.iter().map(|zone| zone.spot).collect();
    let handler = |gesture: fn(Spot) -> Gesture| {
        let spots = spots.clone();
        move |event: &Event| {
            let index =
                event.target_dyn_into::<Element>().and_then(|zone| zone.get_attribute("data-zone")?.parse().ok());
            if let Some(&spot) = index.and_then(|index: usize| spots.get(index)) {
                dispatch(Action::Gesture(gesture(spot)));
            }
        }
    };
    let press = handler(Gesture::Press);
    let onpointerdown = move |event: PointerEvent| {
        if event.button() == 0 {
            // A finger would go on reporting to the zone that it first touched.
            let _ = event.target_unchecked_into::<Element>().release_pointer_capture(event.pointer_id());
            press(&event);
        }
    };
    let hover = handler(|spot| Gesture::Over(Some(spot)));
    let focus = handler(|spot| Gesture::Over(Some(spot)));
    let tap = handler(Gesture::Tap);
    html! {
        <g {onpointerdown}
            onpointerover={move |event: PointerEvent| hover(&event)}
            onfocusin={move |event: FocusEvent| focus(&event)}
            onclick={move |event: MouseEvent| tap(&event)}>
            { for buttons }
        </g>
    }
}
