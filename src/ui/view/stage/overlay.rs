//! What is drawn over the cards: halos, rings, previews, waits, and messages on their way out.

use yew::{Html, html};

use crate::explain::waits;
use crate::figure::{Anchor, Ink, Layout, Rect, Segment, Shape, Token, arrow, halo};
use crate::lesson::markup::mentions;
use crate::model::{Focus, Model, Pointed, Session};
use crate::order::sorted_by_key;
use crate::protocol::{Act, Buffer, Change, Configuration, Name, Shift};
use crate::run::{Execution, Fate};
use crate::ui::view::shapes::{rectangle, shape, shapes, translation};

/// Narrower windows get the chain from top to bottom.
const NARROW: i32 = 640;

pub fn layout(model: &Model) -> Layout {
    let configuration = model.session().now().configuration();
    Layout { processors: configuration.chain.len(), symmetric: configuration.symmetric, upright: model.width < NARROW }
}

pub fn place(configuration: &Configuration, layout: Layout, buffer: Buffer) -> Option<Rect> {
    configuration.locate(buffer).map(|(position, slot)| layout.placed(position, slot))
}

fn card(configuration: &Configuration, layout: Layout, name: Name) -> Option<Rect> {
    configuration.position(name).map(|position| layout.card(position).moved(layout.origin(position)))
}

/// The halos go under the messages, whose badges they would cross.
pub fn escorts(execution: &Execution, layout: Layout) -> Html {
    let escort = |&wave| match halo(execution, wave, layout) {
        Some((centre, ring)) => html! { <g class="escort" transform={translation(centre)}>{ shapes(&ring) }</g> },
        None => Html::default(),
    };
    html! { <g class="overlay" aria-hidden="true">{ for execution.configuration().waves().iter().map(escort) }</g> }
}

pub fn view(model: &Model, layout: Layout) -> Html {
    let session = model.session();
    let execution = session.now();
    let configuration = session.now().configuration();
    let hidden = model.learning().map(|learning| learning.hidden()).unwrap_or_default();
    let (buffers, processors) = lit(model);
    let class = if model.learning().is_some() { "named" } else { "lit" };
    let rings = buffers
        .into_iter()
        .filter_map(|buffer| place(configuration, layout, buffer))
        .map(|rect| rectangle(rect.grown(4), 11, class));
    let underline = |card: Rect| {
        rectangle(
            Rect { x: card.x + 6, y: card.y + 4, width: 36, height: if layout.upright { 20 } else { 29 } },
            6,
            "named",
        )
    };
    let names = processors.into_iter().filter_map(|name| card(configuration, layout, name)).map(underline);
    let joins = configuration.waiting.iter().filter(|shift| matches!(shift, Shift::Join { .. }));
    let is_animated = session.stepped && model.player.animation().is_some();
    let farewells =
        [html! { <g key={session.revision}>{ farewells(execution, layout, !hidden.colours, is_animated) }</g> }];
    html! {
        <g class="overlay" aria-hidden="true">
            <g>{ for rings.chain(names) }</g>
            <g>{ for joins.map(|&shift| rectangle(Rect::around(layout.gap(configuration.site(shift)), 28, 28), 14, "lit waiting")) }</g>
            <g class="preview">{ for preview(session).iter().map(|act| previewed(configuration, layout, act)) }</g>
            <g class="waits">{ execution.is_deadlocked().then(|| waits_for(execution, layout)) }</g>
            <g>{ for farewells }</g>
        </g>
    }
}

/// What the user points at or follows, or else what the lesson's text names.
fn lit(model: &Model) -> (Vec<Buffer>, Vec<Name>) {
    let session = model.session();
    let configuration = model.session().now().configuration();
    match (&session.pointed, session.focus, model.learning()) {
        (Some(Pointed::Buffers(buffers)), ..) => (buffers.clone(), Vec::new()),
        (_, Some(Focus::Message(id)), _) => {
            let holds_it = |&buffer: &Buffer| configuration.packet(buffer).is_some_and(|packet| packet.id == id);
            (configuration.buffers().filter(holds_it).collect(), Vec::new())
        }
        (.., Some(learning)) => learning
            .lesson_page()
            .map(|page| {
                mentions(if learning.solved && page.activity.is_some() { &page.explanation } else { &page.text })
            })
            .unwrap_or_default(),
        _ => Default::default(),
    }
}

/// What the rule under the pointer would do.
pub fn preview(session: &Session) -> Vec<Act> {
    let mut acts = Vec::new();
    let configuration = session.now().configuration();
    if let Some(Pointed::Rule(name, rule, site)) = session.pointed
        && let Some(position) = configuration.position(name)
    {
        configuration.list_rule(position, rule, site, session.now().rulebook().repairs(), &mut acts);
    }
    acts
}

fn previewed(configuration: &Configuration, layout: Layout, act: &Act) -> Html {
    let at = |buffer: Buffer| place(configuration, layout, buffer);
    let ring = |rect: Rect| rectangle(rect.grown(3), 11, "lit");
    let drawn = match act.change {
        Change::Write { from, to, .. } => at(to).map(|to| {
            let way = from.and_then(at).map(|from| shapes(&arrow(layout.way(from, to), Ink::Arrow)));
            html! { <>{ ring(to) }{ way }</> }
        }),
        Change::Clear { buffer, .. } | Change::Discard { from: buffer, .. } => {
            at(buffer).map(|rect| rectangle(rect.grown(3), 11, "lit waiting"))
        }
        Change::Deliver { from, .. } => at(from).map(ring),
        Change::Phase(wave, _) | Change::Request(wave, _) => {
            Some(ring(layout.band(act.position, wave).moved(layout.origin(act.position))))
        }
        Change::Pointer(..) | Change::Tables(_) => None,
    };
    drawn.unwrap_or_default()
}

/// An arrow from each stuck processor to the one that it waits for.
fn waits_for(execution: &Execution, layout: Layout) -> Html {
    let pairs = waits(execution).into_iter().filter_map(|wait| Some((wait.holder, wait.on?)));
    let mut pairs = sorted_by_key(pairs, |&(holder, on)| u64::from(holder) << 32 | u64::from(on));
    pairs.dedup();
    let draw = |(holder, on): (Name, Name)| {
        let from = card(execution.configuration(), layout, holder)?.centre();
        let to = card(execution.configuration(), layout, on)?.centre();
        let forward = if from < to { 1 } else { -1 };
        let middle = ((from.0 + to.0) / 2, (from.1 + to.1) / 2);
        let (way, label) = match layout.upright {
            _ if holder == on => {
                return Some(shape(&Shape::text(
                    (from.0, from.1 + 24),
                    "waits for itself",
                    14,
                    Anchor::Middle,
                    Ink::Warning,
                )));
            }
            true => {
                let x = 62 - 12 * forward;
                (Segment::Line((x, middle.1 + 2 - 20 * forward), (x, middle.1 + 2 + 20 * forward)), None)
            }
            false => {
                let x = layout
                    .gap(execution.configuration().position(holder)?.max(execution.configuration().position(on)?))
                    .0;
                let y = 158 - 9 * forward;
                (Segment::Line((x - 25 * forward, y), (x + 25 * forward, y)), Some((x, y + 5 - 13 * forward)))
            }
        };
        let label = label.map(|at| shape(&Shape::text(at, "waits for", 13, Anchor::Middle, Ink::Warning)));
        Some(html! { <>{ shapes(&arrow(way, Ink::Arrow)) }{ label }</> })
    };
    pairs.into_iter().filter_map(draw).collect()
}

/// A delivery swells and fades, a drop shrinks away, and a loss stays, crossed out.
fn farewells(execution: &Execution, layout: Layout, colours: bool, is_animated: bool) -> Html {
    let farewell = |act: &Act| {
        let (buffer, packet, class, mark) = match &act.change {
            Change::Deliver { from, packet } if is_animated => (from, packet, "delivered", "✓ delivered"),
            Change::Discard { from: buffer, packet } | Change::Clear { buffer, packet }
                if execution.monitor().record(packet.id).fate() == Fate::Lost =>
            {
                (buffer, packet, "lost", "✕ lost")
            }
            Change::Discard { from, packet } if is_animated => (from, packet, "dropped", ""),
            _ => return None,
        };
        let rect = place(execution.configuration(), layout, *buffer)?;
        let mark = Shape::text(
            (rect.centre().0, rect.y + 4),
            mark,
            16,
            Anchor::Middle,
            if class == "lost" { Ink::Warning } else { Ink::Title },
        );
        Some(
            html! { <g {class}>{ shapes(&Token::new(packet, execution.monitor(), false).shapes(rect, colours)) }{ shape(&mark) }</g> },
        )
    };
    execution.outcome().acts.iter().filter_map(farewell).collect()
}
