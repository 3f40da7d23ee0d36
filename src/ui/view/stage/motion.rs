//! Makes messages glide. The picture is always drawn in its final state first, and an animation only
//! shows where each message came from, so no animation can leave it behind.

use gloo::utils::document;
use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::Element;

use super::card::token_id;
use super::overlay::{layout, place};
use crate::figure::{Layout, Point};
use crate::model::Model;
use crate::protocol::{Act, Change, Configuration};
use crate::ui::browser;

// web-sys has the Web Animations API only behind an unstable flag.
#[wasm_bindgen]
extern "C" {
    type Animated;
    type Animation;
    #[wasm_bindgen(method)]
    fn animate(this: &Animated, keyframes: &JsValue, milliseconds: f32) -> Animation;
    #[wasm_bindgen(method)]
    fn cancel(this: &Animation);
}

#[derive(Default, Serialize)]
struct Keyframe {
    offset: f32,
    easing: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    transform: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    fill: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    opacity: Option<f32>,
}

/// The animations under way, and the revision of the run that they belong to.
#[derive(Default)]
pub struct Motion {
    running: Vec<Animation>,
    revision: u32,
}

impl Motion {
    pub fn follow(&mut self, model: &Model) {
        let session = model.session();
        if std::mem::replace(&mut self.revision, session.revision) == session.revision {
            return;
        }
        for animation in self.running.drain(..) {
            animation.cancel();
        }
        let (Some(duration), true) = (model.player.animation(), session.stepped) else { return };
        let layout = layout(model);
        let acts = &session.now().outcome().acts;
        if let (Some(first), Some(last)) = (acts.first(), acts.last())
            && last.position - first.position < 2
        {
            reveal(layout, first.position.min(layout.processors - 1));
        }
        if !browser::prefers_stillness() {
            for act in acts {
                glide(&mut self.running, session.now().configuration(), layout, act, duration);
            }
        }
    }
}

fn start(running: &mut Vec<Animation>, element: &Element, keyframes: &[Keyframe], duration: f32) {
    if let Ok(keyframes) = serde_wasm_bindgen::to_value(keyframes) {
        running.push(element.unchecked_ref::<Animated>().animate(&keyframes, duration));
    }
}

fn glide(
    running: &mut Vec<Animation>,
    configuration: &Configuration,
    layout: Layout,
    act: &Act,
    duration: f32,
) -> Option<()> {
    let Change::Write { from, to, old_colour, ref packet, .. } = act.change else { return None };
    let token = document().get_element_by_id(&token_id(to))?;
    let end = place(configuration, layout, to)?;
    let still = Keyframe { easing: "ease-in-out", ..Keyframe::default() };
    let from_point = |offset: f32, (x, y): Point| Keyframe {
        offset,
        easing: "ease-in-out",
        transform: Some(format!("translate({}px,{}px)", x - end.centre().0, y - end.centre().1)),
        ..Keyframe::default()
    };
    let Some(origin) = from.and_then(|from| place(configuration, layout, from)) else {
        start(
            running,
            &token,
            &[Keyframe { opacity: Some(0.0), ..from_point(0.0, (end.centre().0, end.centre().1 - 30)) }],
            duration,
        );
        return None;
    };
    let way: Vec<Keyframe> = [from_point(0.0, origin.centre())]
        .into_iter()
        .chain(layout.corner(origin, end).map(|corner| from_point(0.5, corner)))
        .collect();
    start(running, &token, &way, duration);
    if old_colour != packet.message.colour {
        start(
            running,
            &token.first_element_child()?,
            &[Keyframe { fill: Some(format!("var(--c{old_colour})")), ..still }],
            duration,
        );
    }
    Some(())
}

/// Scrolls a long chain, and not the page, until a processor is in sight.
pub fn reveal(layout: Layout, position: usize) {
    let Some(viewport) = browser::element::<Element>(".scrolls .viewport") else { return };
    let card = layout.card(position).moved(layout.origin(position));
    let (width, height) = layout.size();
    let (centre, whole, extent, seen, offset) = match layout.upright {
        true => (card.centre().1, height, viewport.scroll_height(), viewport.client_height(), viewport.scroll_top()),
        false => (card.centre().0, width, viewport.scroll_width(), viewport.client_width(), viewport.scroll_left()),
    };
    let centre = centre * extent / whole;
    if (centre - offset - seen / 2).abs() > seen / 3 {
        if layout.upright {
            viewport.set_scroll_top(centre - seen / 2)
        } else {
            viewport.set_scroll_left(centre - seen / 2)
        }
    }
}
