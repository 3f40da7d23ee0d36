//! One processor as it is drawn. A [`Card`] is plain data, so the page redraws only those that differ.

use super::layout::Layout;
use super::shape::{Anchor, Ink, Point, Rect, Shape, arrow};
use super::token::{Token, label};
use crate::explain::{contents, rule_label};
use crate::protocol::{Buffer, Message, Name, NamedPhase, Phase, Rule, Side, Site, Slot, Wave};
use crate::run::{Execution, escort};

/// What a lesson has not introduced yet.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Hidden {
    pub colours: bool,
    pub turns: bool,
    pub ext: bool,
    pub waves: bool,
    pub rules: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Card {
    pub name: Name,
    pub position: usize,
    pub layout: Layout,
    pub hidden: Hidden,
    pub enabled: bool,
    pub leaving: bool,
    /// The oldest message that waits to be sent, and how many do.
    queued: Option<(Message, usize)>,
    wrong_routes: usize,
    pub cells: Vec<(Slot, Buffer, Option<Token>)>,
    /// Each wave's phase and PIF-Request.
    bands: Vec<(Wave, Phase, NamedPhase, bool)>,
    chips: Vec<(Rule, Site, String)>,
}

/// Something on a card that can be pointed at, and its shapes.
pub type Part<T> = (T, Vec<Shape>);

impl Card {
    pub fn new(execution: &Execution, position: usize, layout: Layout, hidden: Hidden) -> Self {
        let configuration = execution.configuration();
        let plan = execution.plan(position);
        let processor = &configuration.chain[position];
        let token = |slot: Slot, buffer: Buffer| {
            Some(Token::new(processor.slot(slot)?, execution.monitor(), configuration.is_free(buffer)))
        };
        let cells =
            configuration.buffers_at(position).filter(|(slot, _)| !(hidden.ext && matches!(slot, Slot::Ext(_))));
        let band = |&wave: &Wave| {
            (
                wave,
                processor.waves[wave].phase,
                configuration.named_phase(position, wave),
                processor.waves[wave].request,
            )
        };
        let chip = |(rule, site): (Rule, Site)| {
            // A rule that is enabled on both lanes says which is which.
            let lane = match site {
                Site::Lane(side) if plan.rules().filter(|&(other, _)| other == rule).count() == 2 => {
                    pointer(layout, side)
                }
                _ => "",
            };
            (rule, site, rule_label(configuration, position, rule, site) + lane)
        };
        Self {
            name: processor.name,
            position,
            layout,
            hidden,
            enabled: plan.is_enabled(),
            leaving: configuration.is_leaving(processor.name),
            queued: processor.queue.front().map(|oldest| (oldest.message.clone(), processor.queue.len())),
            wrong_routes: configuration.wrong_routes(position).count(),
            cells: cells.map(|(slot, buffer)| (slot, buffer, token(slot, buffer))).collect(),
            bands: if hidden.waves { Vec::new() } else { configuration.waves().iter().map(band).collect() },
            chips: if hidden.rules { Vec::new() } else { plan.rules().map(chip).collect() },
        }
    }

    /// For a screen reader: "p1, S = B(0), enabled: R3".
    pub fn description(&self) -> String {
        let phases = self.bands.iter().map(|(_, _, phase, _)| format!(", S = {phase}")).collect::<String>();
        let rules = self.chips.iter().map(|(.., label)| format!(" {label}")).collect::<String>();
        format!("p{}{phases}{}{rules}", self.name, if self.enabled { ", enabled" } else { "" })
    }

    pub fn background(&self) -> Shape {
        let in_wave = self.bands.iter().any(|&(_, phase, ..)| phase != Phase::C);
        Shape::Box {
            rect: self.layout.card(self.position),
            radius: 12,
            ink: if in_wave { Ink::CardInWave } else { Ink::Card },
        }
    }

    /// Its name, and what is special about it.
    pub fn heading(&self) -> Vec<Shape> {
        let upright = self.layout.upright;
        let card = self.layout.card(self.position);
        let size = if self.name > 999 {
            11
        } else if upright {
            17
        } else {
            21
        };
        let mut shapes = vec![Shape::text(
            (10, if upright { 19 } else { 27 }),
            format!("p{}", self.name),
            size,
            Anchor::Start,
            Ink::Title,
        )];
        let is_inner = (1..self.layout.processors - 1).contains(&self.position);
        let routes = if self.wrong_routes == 1 { "route" } else { "routes" };
        let remarks = [
            self.queued.as_ref().map(|(oldest, count)| {
                (
                    format!("{count} to send:{}{}", if is_inner && !upright { ' ' } else { '\n' }, label(oldest)),
                    Ink::Title,
                )
            }),
            (self.wrong_routes > 0).then(|| {
                (
                    format!("{} wrong{}{routes}", self.wrong_routes, if upright && is_inner { '\n' } else { ' ' }),
                    Ink::Warning,
                )
            }),
            self.leaving.then(|| ("leaving".into(), Ink::Warning)),
        ];
        let (x, top): Point = match (upright, is_inner, self.position) {
            (false, true, _) => (card.width / 2, 152),
            (true, true, _) => (221, 42),
            (false, false, 0) => (70, 68),
            (false, false, _) => (card.width - 50, 44),
            (true, false, 0) => (318, 13),
            (true, false, _) => (if self.layout.symmetric { 318 } else { 221 }, card.height - 20),
        };
        let lines = remarks.iter().flatten().flat_map(|(text, ink)| text.split('\n').map(|line| (line, *ink))).zip(0..);
        shapes.extend(lines.map(|((text, ink), line)| {
            Shape::text((x, top + 13 * line), text, 13 - 2 * i32::from(upright), Anchor::Middle, ink)
        }));
        shapes
    }

    /// The arrows inside it, and those of the link to its lower neighbour.
    pub fn wiring(layout: Layout, position: usize, hidden: Hidden) -> Vec<Shape> {
        let own = |slot: Slot| layout.slot(position, slot);
        let mut ways = Vec::new();
        if let Some(lower) = position.checked_sub(1) {
            let here = layout.origin(position);
            let there = layout.origin(lower);
            let theirs = |slot: Slot| layout.slot(lower, slot).moved((there.0 - here.0, there.1 - here.1));
            ways.extend([
                (theirs(Slot::Out(Side::Higher)), own(Slot::In(Side::Lower))),
                (own(Slot::Out(Side::Lower)), theirs(Slot::In(Side::Higher))),
            ]);
        }
        let mut shapes = Vec::new();
        let end = [(0, Wave::Near), (layout.processors - 1, Wave::Far)].into_iter().find(|&(end, _)| end == position);
        match end.map(|(_, wave)| (wave, own(Slot::In(wave.home().other())), own(Slot::Out(wave.home().other())))) {
            None => ways.extend(Side::BOTH.map(|side| (own(Slot::In(side)), own(Slot::Out(side.other()))))),
            Some(_) if hidden.turns => {}
            Some((wave, input, output)) => {
                ways.push((input, output));
                let x = (input.centre().0 + output.centre().0) / 2;
                let y = (input.centre().1 + output.centre().1) / 2;
                let (dx, dy) = match (layout.upright, wave) {
                    (true, Wave::Near) => (0, 16),
                    (true, Wave::Far) => (0, -8),
                    (false, Wave::Near) => (22, 5),
                    (false, Wave::Far) => (-22, 5),
                };
                shapes.push(Shape::text((x + dx, y + dy), "UT1", 13, Anchor::Middle, Ink::Label));
                if !hidden.ext && (wave == Wave::Near || layout.symmetric) {
                    let ext = own(Slot::Ext(wave));
                    shapes.extend(
                        [layout.way(input, ext), layout.way(ext, output)]
                            .into_iter()
                            .flat_map(|way| arrow(way, Ink::Detour)),
                    );
                    let (x, y) = layout
                        .corner(if layout.upright && wave == Wave::Near { output } else { input }, ext)
                        .unwrap_or_default();
                    let at = if layout.upright {
                        (x - 2, y + if wave == Wave::Near { 4 } else { -6 })
                    } else {
                        (x, y + if wave == Wave::Near { 10 } else { 0 })
                    };
                    shapes.push(Shape::text(at, "UT2", 13, Anchor::Middle, Ink::Label));
                }
            }
        }
        shapes.extend(ways.into_iter().flat_map(|(from, to)| arrow(layout.way(from, to), Ink::Arrow)));
        shapes
    }

    /// A buffer without its message.
    pub fn cell(layout: Layout, position: usize, slot: Slot, buffer: Buffer, free: bool) -> [Shape; 2] {
        let ink = if free { Ink::FreeBuffer } else { Ink::Buffer };
        let name = buffer.to_string();
        let size = (if layout.upright { 12 } else { 14 }).min(130 / name.len() as i32);
        [
            Shape::Box { rect: layout.slot(position, slot), radius: 9, ink },
            Shape::text(layout.slot_label(position, slot), name, size, Anchor::Middle, Ink::Label),
        ]
    }

    pub fn bands(&self) -> impl Iterator<Item = Part<(Wave, NamedPhase)>> {
        self.bands.iter().map(|&(wave, phase, named, request)| {
            let rect = self.layout.band(self.position, wave);
            let upright = self.layout.upright;
            let (ink, word, toward) = match phase {
                Phase::C => (Ink::Calm, "", None),
                Phase::RootB => (Ink::Broadcast, " broadcast", Some(wave.home().other())),
                Phase::B(parent) => (Ink::Broadcast, " broadcast", Some(parent.other())),
                Phase::F(parent) => (Ink::Feedback, " feedback", Some(parent)),
            };
            let pointer = toward.map_or("", |side| pointer(self.layout, side));
            let text = match (upright, request) {
                (true, _) => format!(
                    "{}{named}{pointer}{}",
                    if wave == Wave::Far { "far " } else { "S = " },
                    if request { " !" } else { "" }
                ),
                (false, true) => format!("S = {named}{pointer} · PIF-Request"),
                (false, false) => format!("S = {named}{}{pointer}", if rect.width > 160 { word } else { "" }),
            };
            // The far wave's band is a pill, the near one's a box.
            let radius = if wave == Wave::Far { rect.height / 2 } else { 4 };
            (
                (wave, named),
                vec![
                    Shape::Box { rect, radius, ink },
                    Shape::centred(rect, text, if upright { 12 } else { 14 }, Ink::Title),
                ],
            )
        })
    }

    pub fn chips(&self) -> Vec<Part<(Rule, Site)>> {
        let room = self.layout.chips(self.position);
        let letters: usize = self.chips.iter().map(|(.., label)| label.chars().count() + 2).sum();
        let (size, height) = if self.layout.upright || letters as i32 * 6 > room.width { (11, 19) } else { (14, 22) };
        let mut x = room.x;
        let mut y = room.y;
        let chip = |(rule, site, label): &(Rule, Site, String)| {
            let letters = label.chars().count() as i32;
            let size = size.min((room.width - 6) * 5 / (3 * letters));
            let width = (letters * size * 3 / 5 + size + 2).min(room.width);
            if x + width > room.x + room.width {
                (x, y) = (room.x, y + height + 2);
            }
            let rect = Rect { x, y, width, height };
            x += width + 3;
            (
                (*rule, *site),
                vec![
                    Shape::Box { rect, radius: height / 2, ink: Ink::Chip },
                    Shape::centred(rect, label, size, Ink::OnChip),
                ],
            )
        };
        self.chips.iter().map(chip).collect()
    }
}

fn pointer(layout: Layout, toward: Side) -> &'static str {
    if layout.upright { [" ↑", " ↓"][toward] } else { [" ◂", " ▸"][toward] }
}

/// The ring round the free slot that a wave escorts: where its centre is, and its shapes from there.
pub fn halo(execution: &Execution, wave: Wave, layout: Layout) -> Option<Part<Point>> {
    let (position, slot) = execution.configuration().locate(escort(execution, wave)?.slot)?;
    let buffer = layout.placed(position, slot);
    let rect = Rect::around((0, 0), buffer.width, buffer.height).grown(if wave == Wave::Near { 2 } else { 4 });
    let mut shapes =
        vec![Shape::Box { rect, radius: 13, ink: if wave == Wave::Near { Ink::Halo } else { Ink::FarHalo } }];
    let on_c2 = matches!(slot, Slot::In(Side::Lower) | Slot::Out(Side::Higher));
    let name = if !layout.symmetric { "free slot" } else { ["near slot", "far slot"][wave] };
    if !layout.upright {
        shapes.push(Shape::text(
            (0, if on_c2 { rect.height / 2 + 14 } else { rect.y - 5 }),
            name,
            13,
            Anchor::Middle,
            Ink::Title,
        ));
    }
    Some((buffer.centre(), shapes))
}

/// A whole configuration, for export.
pub struct Picture {
    pub size: Point,
    /// Each with its offset, and the text that describes it.
    pub groups: Vec<(Point, Option<String>, Vec<Shape>)>,
}

impl Picture {
    pub fn of(execution: &Execution) -> Self {
        let configuration = execution.configuration();
        let layout =
            Layout { processors: configuration.chain.len(), symmetric: configuration.symmetric, upright: false };
        let headings =
            layout.headings(true).into_iter().map(|(at, text)| Shape::text(at, text, 14, Anchor::Middle, Ink::Label));
        let mut groups = vec![((0, 0), None, headings.collect())];
        for position in configuration.positions() {
            let card = Card::new(execution, position, layout, Hidden::default());
            let origin = layout.origin(position);
            let mut shapes =
                [vec![card.background()], card.heading(), Card::wiring(layout, position, card.hidden)].concat();
            shapes.extend(
                card.bands()
                    .flat_map(|(_, shapes)| shapes)
                    .chain(card.chips().into_iter().flat_map(|(_, shapes)| shapes)),
            );
            groups.push((origin, None, shapes));
            for (slot, buffer, token) in &card.cells {
                let message = token.iter().flat_map(|token| token.shapes(layout.slot(position, *slot), true));
                let frame = Card::cell(layout, position, *slot, *buffer, Token::leaves_free(token.as_ref()));
                groups.push((origin, Some(contents(execution, *buffer)), frame.into_iter().chain(message).collect()));
            }
        }
        let halos = configuration.waves().iter().filter_map(|&wave| halo(execution, wave, layout));
        groups.extend(halos.map(|(centre, shapes)| (centre, None, shapes)));
        Self { size: layout.size(), groups }
    }
}
