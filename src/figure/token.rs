//! A message as it is drawn. No difference rests on hue alone.

use super::shape::{Ink, Rect, Segment, Shape};
use crate::protocol::{Message, MessageId, Packet};
use crate::run::{Monitor, Standing};
use crate::scenario::printable;
use crate::words::clipped;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Token {
    pub id: MessageId,
    pub message: Message,
    valid: bool,
    ghost: bool,
    /// Whether the next buffer has it too.
    spare: bool,
}

impl Token {
    pub fn new(packet: &Packet, monitor: &Monitor, spare: bool) -> Self {
        let record = monitor.record(packet.id);
        Self {
            id: packet.id,
            message: packet.message.clone(),
            valid: record.standing == Standing::Valid,
            ghost: record.ghost,
            spare,
        }
    }

    /// Whether a buffer that holds this is a free slot.
    pub fn leaves_free(token: Option<&Self>) -> bool {
        token.is_none_or(|token| token.spare)
    }

    /// Its body comes first.
    pub fn shapes(&self, buffer: Rect, with_colour: bool) -> Vec<Shape> {
        let body = buffer.grown(-4);
        let colour = if with_colour { self.message.colour } else { 0 };
        let (ink, text_ink) = match self {
            Self { spare: true, .. } => (Ink::Faded(colour), Ink::Label),
            Self { ghost: true, .. } => (Ink::Ghost(colour), Ink::Title),
            _ => (Ink::Fill(colour), Ink::OnFill(colour)),
        };
        let mut shapes = vec![Shape::Box { rect: body, radius: if self.valid { body.height / 2 } else { 2 }, ink }];
        if !self.valid {
            shapes.push(Shape::Stroke { segments: hatching(body), ink: Ink::Hatch });
        }
        let text = label(&self.message) + if self.ghost { "†" } else { "" };
        let width: i32 = text.chars().map(|c| if c < '\u{1100}' { 13 } else { 20 }).sum();
        shapes.push(Shape::centred(body, text, ((body.width - 6) * 20 / width).clamp(8, 20), text_ink));
        let mut badge = |x: i32, y: i32, text: String| {
            let rect = Rect::around((x, y), 18, 18);
            shapes
                .extend([Shape::Box { rect, radius: 9, ink: Ink::Badge }, Shape::centred(rect, text, 13, Ink::Title)]);
        };
        if with_colour {
            badge(body.x + body.width - 1, body.y + 1, colour.to_string());
        }
        if self.message.bounced {
            badge(body.x + 1, body.y + body.height - 1, "↩".into());
        }
        shapes
    }
}

/// "kiwi→2".
pub fn label(message: &Message) -> String {
    format!("{}→{}", clipped(&printable(&clipped(&message.data, 8)), 7), message.to)
}

/// Slanted strokes along the top and the bottom, which leave the text clear.
fn hatching(body: Rect) -> Vec<Segment> {
    let reach = body.height / 6;
    let xs = (body.x + 2..body.x + body.width - reach).step_by(8);
    xs.flat_map(|x| {
        [body.y + 1, body.y + body.height - reach - 1].map(|y| Segment::Line((x, y + reach), (x + reach, y)))
    })
    .collect()
}
