//! The two ends of a message's life: its sender's tray, and its receiver's.

use super::ink::{Colour, Ink};
use super::lettering::{Flow, label, label_width, shortened, tag};
use super::motion::{Cast, Motion, Pose};
use super::shape::{Anchor, Layer, Pen, Rect, Text};
use super::subject::Subject;
use super::token::shown;
use crate::explain::{Hindrance, hindrance};
use crate::protocol::{Change, MessageId, Name};
use crate::run::Received;

/// In a narrower room, a tray is only a count.
const NARROW: i32 = 44;

fn heading(layer: &mut Layer, rect: Rect, words: &str) {
    let words = if label_width(words, 11) - 16 <= rect.width { words } else { "" };
    layer.write(Text::new((rect.x, rect.centre().1), words, 12, Colour::MUTED).anchored(Anchor::Start));
}

fn count(layer: &mut Layer, ink: Ink, room: Rect, text: &str) -> Rect {
    let rect = Rect::around(room.centre(), room.width.clamp(2, 28), room.height.min(20).min(room.width + 2));
    let fits = label_width(text, 9) - 5 <= rect.width && rect.height >= 12;
    label(layer, ink, rect, if fits { text } else { "" }, 11);
    rect
}

pub(super) fn plus(layer: &mut Layer, rect: Rect) {
    let (x, y) = rect.centre();
    layer.pill(Ink::Board, rect);
    layer.draw(Ink::Sign, &[Pen::Move((x - 4, y)), Pen::Line((x + 4, y))]);
    layer.draw(Ink::Sign, &[Pen::Move((x, y - 4)), Pen::Line((x, y + 4))]);
}

pub(super) fn outbox(layer: &mut Layer, subject: &Subject, position: usize) {
    let room = subject.layout.rooms(position).outbox;
    let upright = subject.layout.frame.upright;
    let queue = &subject.configuration().chain[position].queue;
    if queue.is_empty() {
        if !upright && room.width >= NARROW {
            heading(layer, room, "to send");
        }
        return;
    }
    if room.width < NARROW {
        count(layer, Ink::SlimQueued, room, &queue.len().to_string());
        return;
    }
    let size = if room.width < 100 { 11 } else { 14 };
    let mut texts = Vec::new();
    for packet in queue.iter().take(3) {
        let data = shown(&packet.message.data);
        let whole = format!("{data} →{}", packet.message.to);
        let fits = label_width(&whole, size - 2) + if queue.len() > 1 { 20 } else { 0 } <= room.width;
        texts.push(if fits { whole } else { data });
    }
    let widths: Vec<i32> = texts.iter().map(|text| label_width(text, size)).collect();
    let boxes = Flow::new(room, room.height).place_some(&widths, queue.len(), layer);
    for (&rect, text) in boxes.iter().zip(&texts) {
        label(layer, Ink::Queued, rect, text, size);
    }
    let (ink, reason) = match hindrance(subject.execution, position) {
        Some(Hindrance::Wave) if room.width < 120 => (Ink::Tag, "wave: wait"),
        Some(Hindrance::Wave) => (Ink::Tag, "held by the wave"),
        Some(Hindrance::NoRoom) => (Ink::QuietTag, "no room"),
        None => return,
    };
    if subject.layout.card(position).bottom() > room.bottom() + 14 {
        let size = if room.width < 120 { 9 } else { 10 };
        tag(layer, ink, (room.x + label_width(reason, size) / 2, room.bottom() + 7), reason, size);
    }
}

/// A loss or a duplicate comes first, and stays however much arrives after it.
fn arrivals(subject: &Subject, name: Name, received: &Received) -> (Vec<(MessageId, Ink, &'static str)>, usize) {
    const SHOWN: usize = 4;
    let monitor = subject.execution.monitor();
    let is_here = |id: &MessageId| monitor.record(*id).to == name;
    let lost: Vec<MessageId> = monitor.lost.iter().map(|lost| lost.message).filter(is_here).collect();
    let mut arrivals: Vec<_> = lost.iter().take(SHOWN).map(|&id| (id, Ink::Harmed, "✕")).collect();
    for id in monitor.duplicated.iter().map(|duplicate| duplicate.message).filter(is_here).take(SHOWN) {
        arrivals.extend([(id, Ink::Harmed, "✓"); 2]);
    }
    for &id in received.latest.iter().filter(|&&id| monitor.record(id).deliveries == 1) {
        arrivals.push((id, Ink::Received, "✓"));
    }
    let total = (lost.len() + received.valid as usize).max(arrivals.len());
    arrivals.truncate(SHOWN);
    (arrivals, total)
}

/// From the buffer in which it has just been delivered or lost.
fn arrival_motion(subject: &Subject, id: MessageId, rect: Rect) -> Motion {
    let outcome = subject.execution.outcome();
    let source = outcome.acts.iter().find_map(|act| match &act.change {
        Change::Deliver { from, packet } | Change::Discard { from, packet } if packet.id == id => Some(*from),
        _ => None,
    });
    match source.and_then(|source| subject.place(source)) {
        Some(from) if subject.before.is_some() => Motion::Enter(Pose::between(rect.centre(), from.centre()), None),
        _ => Motion::Still,
    }
}

pub(super) fn inbox(cast: &mut Cast, subject: &Subject, position: usize) {
    let room = subject.layout.rooms(position).inbox;
    let upright = subject.layout.frame.upright;
    let name = subject.configuration().chain[position].name;
    let nothing = Received::default();
    let received = subject.mail.received_by(name).unwrap_or(&nothing);
    let (arrivals, total) = arrivals(subject, name, received);
    if room.width < NARROW {
        match arrivals.first() {
            Some((_, Ink::Harmed, "✕")) => count(cast.still(), Ink::AlarmTag, room, "✕"),
            Some((_, Ink::Harmed, _)) => count(cast.still(), Ink::AlarmTag, room, "2×"),
            Some(_) => count(cast.still(), Ink::Received, room, &total.to_string()),
            None => room,
        };
        return;
    }
    let size = if room.width < 100 { 11 } else { 13 };
    let row = Rect { height: if upright { 20 } else { 26 }, ..room };
    let monitor = subject.execution.monitor();
    let mut texts: Vec<String> =
        arrivals.iter().map(|&(id, _, mark)| format!("{mark} {}", shown(&monitor.record(id).data))).collect();
    if let Some((_, Ink::Harmed, mark)) = arrivals.first() {
        let needed = if *mark == "✕" { 0 } else { 2 * label_width(&texts[0], size) + 3 };
        match *mark {
            "✕" if room.width > 120 => texts[0] += " lost",
            _ if needed > room.width => texts[0] = texts[0].replacen('✓', "2×", 1),
            _ => {}
        }
    }
    let widths: Vec<i32> = texts.iter().map(|text| label_width(text, size)).collect();
    let boxes = Flow::new(row, row.height).place_some(&widths, total, cast.still());
    for ((&rect, text), &(id, ink, _)) in boxes.iter().zip(&texts).zip(&arrivals) {
        label(cast.moving(arrival_motion(subject, id, rect)), ink, rect, text, size);
    }
    let below =
        Rect::new(room.x, row.bottom() + if upright { 0 } else { 8 }, room.width - if upright { 0 } else { 26 }, 16);
    let garbage = format!("{} garbage", received.garbage);
    let remark = match (total, received.garbage) {
        (0, 0) if upright => String::new(),
        (0, 0) => return heading(cast.still(), row, "received"),
        (_, 0) if upright => String::new(),
        (_, 0) => "received".into(),
        (_, _) if below.width < 140 => garbage,
        (0, _) => format!("received {garbage}"),
        (_, _) => format!("and {garbage}"),
    };
    let line = if total == 0 { row } else { below };
    if line.bottom() <= room.bottom() {
        let size = if line.width < 140 { 10 } else { 12 };
        let text =
            Text::new((line.x, line.centre().1), shortened(&remark, line.width * 11 / 10, size), size, Colour::MUTED);
        cast.still().write(text.anchored(Anchor::Start));
    }
}
