//! One processor on the stage. Each part is redrawn only when it differs.

use yew::{Html, Properties, classes, component, html};

use crate::figure::{Card, Hidden, Ink, Layout, Shape, Token};
use crate::model::{Action, Dialog, Pointed};
use crate::protocol::{Buffer, Slot};
use crate::ui::store::on;
use crate::ui::view::shapes::{rectangle, shape, shapes, translation};

#[derive(PartialEq, Properties)]
pub struct ProcessorProps {
    pub card: Card,
    /// The accessible name of each cell.
    pub names: Vec<String>,
    pub picked: bool,
    pub focused: bool,
    pub editable: bool,
}

#[component]
pub fn Processor(props: &ProcessorProps) -> Html {
    let Card { name, position, layout, hidden, enabled, leaving, .. } = props.card;
    let card = &props.card;
    let editable = props.editable;
    let choose = on(Action::Pick(name));
    let menu = editable.then(|| on(Action::Show(Dialog::Processor(name))));
    let cell = |((slot, buffer, token), label): (&(Slot, Buffer, Option<Token>), &String)| {
        html! { <Cell {layout} {position} slot={*slot} buffer={*buffer} free={Token::leaves_free(token.as_ref())} label={label.clone()} /> }
    };
    let chip = |((rule, site), chip): (_, Vec<Shape>)| {
        let point = on(Action::Point(Some(Pointed::Rule(name, rule, site))));
        html! { <g onmouseenter={point} onmouseleave={on(Action::Point(None))}>{ shapes(&chip) }</g> }
    };
    let class = classes!(
        "processor",
        enabled.then_some("enabled"),
        props.picked.then_some("picked"),
        props.focused.then_some("focused"),
        leaving.then_some("leaving")
    );
    html! {
        <g {class} transform={translation(layout.origin(position))}>
            <g role="button" tabindex="0" aria-pressed={props.picked.to_string()} aria-label={card.description()} onclick={choose.clone()}>
                { shape(&card.background()) }
            </g>
            <g class="lettering" aria-hidden="true">{ shapes(&card.heading()) }</g>
            <g class="chips" aria-hidden="true" onclick={choose}>{ for card.chips().into_iter().map(chip) }</g>
            <Wiring {layout} {position} {hidden} />
            <g class="bands" aria-hidden="true" onclick={menu.clone()}>{ for card.bands().map(|(_, band)| shapes(&band)) }</g>
            if editable {
                <g class="menu" role="button" tabindex="0" aria-label={format!("Menu of p{name}")} onclick={menu}>
                    { rectangle(layout.menu(), 6, "plus") }{ shape(&Shape::centred(layout.menu(), "⋯", 16, Ink::Label)) }
                </g>
            }
            { for card.cells.iter().zip(&props.names).map(cell) }
        </g>
    }
}

#[derive(PartialEq, Properties)]
struct WiringProps {
    layout: Layout,
    position: usize,
    hidden: Hidden,
}

#[component]
fn Wiring(&WiringProps { layout, position, hidden }: &WiringProps) -> Html {
    html! { <g class="wiring" aria-hidden="true">{ shapes(&Card::wiring(layout, position, hidden)) }</g> }
}

#[derive(PartialEq, Properties)]
struct CellProps {
    layout: Layout,
    position: usize,
    slot: Slot,
    buffer: Buffer,
    free: bool,
    label: String,
}

#[component]
fn Cell(props: &CellProps) -> Html {
    let CellProps { layout, position, slot, buffer, free, .. } = *props;
    let [frame, name] = Card::cell(layout, position, slot, buffer, free);
    let onclick = on(Action::Touch(buffer));
    html! {
        <g class="cell" id={buffer.to_string()}>
            <g role="button" tabindex="0" aria-label={props.label.clone()} {onclick}>{ shape(&frame) }</g>
            <g class="lettering" aria-hidden="true">{ shape(&name) }</g>
        </g>
    }
}

#[derive(PartialEq, Properties)]
pub struct MessagesProps {
    pub layout: Layout,
    pub position: usize,
    pub cells: Vec<(Slot, Buffer, Option<Token>)>,
    pub colours: bool,
}

/// A processor's messages. They are drawn after every card, so that one on its way passes over them all.
#[component]
pub fn Messages(&MessagesProps { layout, position, ref cells, colours }: &MessagesProps) -> Html {
    let message = |(slot, buffer, token): &(Slot, Buffer, Option<Token>)| {
        let drawn = token.as_ref().map(|token| shapes(&token.shapes(layout.slot(position, *slot), colours)));
        html! { <g class="token" id={token_id(*buffer)}>{ drawn }</g> }
    };
    html! { <g class="messages" transform={translation(layout.origin(position))}>{ for cells.iter().map(message) }</g> }
}

pub fn token_id(buffer: Buffer) -> String {
    format!("in-{buffer}")
}
