//! The stage as a whole.

use yew::{Html, classes, html};

use super::card::{Messages, Processor};
use super::overlay::{self, layout};
use super::{caption, motion};
use crate::explain::contents;
use crate::figure::{Anchor, Card, Ink, Layout, Rect, Shape};
use crate::model::{Action, Focus, Model};
use crate::protocol::Name;
use crate::scenario::limits::MAX_PAGE_PROCESSORS;
use crate::ui::browser;
use crate::ui::store::on;
use crate::ui::view::shapes::{rectangle, shape, translation};
use crate::ui::view::widgets::button;

/// A chain is shrunk to fit down to this percentage, and scrolls beyond.
const SMALLEST: i32 = 62;

pub fn view(model: &Model) -> Html {
    let session = model.session();
    let layout = layout(model);
    let execution = session.now();
    let (width, height) = layout.size();
    let hidden = model.learning().map(|learning| learning.hidden()).unwrap_or_default();
    let allowance = session.allowance();
    let room = model.width - if model.learning().is_some() && model.width >= 1000 { 470 } else { 50 };
    let scrolls = if layout.upright { layout.processors > 3 } else { width * SMALLEST / 100 > room };
    let processor = |position: usize| {
        let card = Card::new(execution, position, layout, hidden);
        let names: Vec<String> = card.cells.iter().map(|&(_, buffer, _)| contents(execution, buffer)).collect();
        let name = card.name;
        let editable = allowance.is_none_or(|left| left.faults + left.routes + left.changes > 0);
        let picked = session.picked.contains(&name);
        let focused = session.focus == Some(Focus::Processor(name)) && allowance.is_none();
        let messages =
            html! { <Messages key={name} {layout} {position} cells={card.cells.clone()} colours={!hidden.colours} /> };
        (html! { <Processor key={name} {card} {names} {picked} {focused} {editable} /> }, messages)
    };
    let (processors, messages): (Vec<Html>, Vec<Html>) = (0..layout.processors).map(processor).unzip();
    let headings = if hidden.rules && hidden.turns { Vec::new() } else { layout.headings(!hidden.waves) };
    let may_join = !layout.symmetric && layout.processors < MAX_PAGE_PROCESSORS && allowance.is_none();
    html! {
        <section class={classes!("stage", "box", layout.upright.then_some("upright"), scrolls.then_some("scrolls"))} aria-label="The chain">
            { button("Skip to the controls", "skip", Action::SkipToControls) }
            <div class="viewport">
                <svg class="drawing" viewBox={format!("0 0 {width} {height}")} width={(width * 4 / 5).to_string()} role="group" aria-label="Buffer graph">
                    <g aria-hidden="true">{ for headings.into_iter().map(|(at, text)| shape(&Shape::text(at, text, 14, Anchor::Middle, Ink::Label))) }</g>
                    <g>{ for processors }</g>
                    if may_join { <Gaps {layout} names={execution.configuration().names().collect::<Vec<Name>>()} /> }
                    if !hidden.waves { { overlay::escorts(execution, layout) } }
                    <g aria-hidden="true">{ for messages }</g>
                    { overlay::view(model, layout) }
                </svg>
            </div>
            if scrolls && layout.processors > 5 { { overview(model, layout) } }
            { caption::view(model) }
        </section>
    }
}

#[derive(PartialEq, yew::Properties)]
struct GapsProps {
    layout: Layout,
    names: Vec<Name>,
}

/// A button between any two processors, and beyond each end.
#[yew::component]
fn Gaps(&GapsProps { layout, ref names }: &GapsProps) -> Html {
    let gap = |position: usize| {
        let onclick = on(Action::Join(position.checked_sub(1).map(|lower| names[lower])));
        let area = Rect::around((0, 0), 22, 22);
        html! {
            <g class="gap" role="button" tabindex="0" aria-label={format!("Add a processor at position {position}")} transform={translation(layout.gap(position))} {onclick}>
                { rectangle(area, 11, "plus") }{ shape(&Shape::centred(area, "+", 17, Ink::Label)) }
            </g>
        }
    };
    (0..=layout.processors).map(gap).collect()
}

/// The whole chain in a strip: how full each processor is, and where the waves are.
fn overview(model: &Model, layout: Layout) -> Html {
    let mut fill = String::new();
    let mut waves = String::new();
    for (position, processor) in model.session().now().configuration().chain.iter().enumerate() {
        fill += &format!("M{} 10v-{}", 10 * position + 5, 2 * processor.packets().count());
        waves += &if processor.is_calm() { String::new() } else { format!("M{} 0h10v10h-10z", 10 * position) };
    }
    let onclick = move |event: web_sys::MouseEvent| {
        let Some(strip) =
            browser::element::<web_sys::Element>(".overview").map(|strip| strip.get_bounding_client_rect())
        else {
            return;
        };
        let share = (f64::from(event.client_x()) - strip.left()) / strip.width();
        motion::reveal(layout, ((share * layout.processors as f64) as usize).min(layout.processors - 1));
    };
    html! {
        <svg class="overview" viewBox={format!("0 0 {} 10", 10 * layout.processors)} preserveAspectRatio="none" role="img" aria-label="Overview of the chain" {onclick}>
            <path class="waves" d={waves} /><path class="load" d={fill} />
        </svg>
    }
}
