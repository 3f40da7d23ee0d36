//! The few things that every picture is made of.

use std::fmt::Write;

/// In CSS pixels, with y pointing down. Whole numbers keep exports short and the same everywhere.
pub type Point = (i32, i32);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rect {
    pub x: i32,
    pub y: i32,
    pub width: i32,
    pub height: i32,
}

impl Rect {
    pub fn around((x, y): Point, width: i32, height: i32) -> Self {
        Self { x: x - width / 2, y: y - height / 2, width, height }
    }

    pub fn centre(self) -> Point {
        (self.x + self.width / 2, self.y + self.height / 2)
    }

    pub fn grown(self, margin: i32) -> Self {
        Self::around(self.centre(), self.width + 2 * margin, self.height + 2 * margin)
    }

    pub fn moved(self, (x, y): Point) -> Self {
        Self { x: self.x + x, y: self.y + y, ..self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Segment {
    Line(Point, Point),
    /// A start, a control point and an end.
    Bend(Point, Point, Point),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    Start,
    Middle,
    End,
}

impl Anchor {
    pub fn name(self) -> &'static str {
        ["start", "middle", "end"][self as usize]
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Shape {
    Box {
        rect: Rect,
        radius: i32,
        ink: Ink,
    },
    Stroke {
        segments: Vec<Segment>,
        ink: Ink,
    },
    /// `at` is on the baseline.
    Text {
        at: Point,
        text: String,
        size: i32,
        anchor: Anchor,
        ink: Ink,
    },
}

impl Shape {
    pub fn text(at: Point, text: impl Into<String>, size: i32, anchor: Anchor, ink: Ink) -> Self {
        Self::Text { at, text: text.into(), size, anchor, ink }
    }

    pub fn centred(rect: Rect, text: impl Into<String>, size: i32, ink: Ink) -> Self {
        Self::text((rect.centre().0, rect.centre().1 + size * 7 / 20), text, size, Anchor::Middle, ink)
    }
}

/// A line and its head. The head stays solid on a dashed line.
pub fn arrow(segment: Segment, ink: Ink) -> [Shape; 2] {
    let (Segment::Line(from, tip) | Segment::Bend(_, from, tip)) = segment;
    let dx = (tip.0 - from.0) as f32;
    let dy = (tip.1 - from.1) as f32;
    let scale = 1.0 / (dx * dx + dy * dy).sqrt().max(1.0);
    let dx = dx * scale;
    let dy = dy * scale;
    let barb =
        |side: f32| (tip.0 - (7.0 * dx + side * dy).round() as i32, tip.1 - (7.0 * dy - side * dx).round() as i32);
    let head = vec![Segment::Line(barb(4.0), tip), Segment::Line(barb(-4.0), tip)];
    [
        Shape::Stroke { segments: vec![segment], ink },
        Shape::Stroke { segments: head, ink: if ink == Ink::Detour { Ink::Arrow } else { ink } },
    ]
}

/// The `d` attribute of an SVG path.
pub fn path_data(segments: &[Segment]) -> String {
    segments.iter().fold(String::new(), |mut data, segment| {
        let _ = match *segment {
            Segment::Line((x, y), (x2, y2)) => write!(data, "M{x} {y}L{x2} {y2}"),
            Segment::Bend((x, y), (cx, cy), (x2, y2)) => write!(data, "M{x} {y}Q{cx} {cy} {x2} {y2}"),
        };
        data
    })
}

/// What a shape means. The page styles it by [`Ink::class`], and exports by [`Ink::paint`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Card,
    CardInWave,
    Title,
    Label,
    Warning,
    Buffer,
    FreeBuffer,
    Arrow,
    Detour,
    /// A message, by its colour.
    Fill(u8),
    /// Text on a message of that colour.
    OnFill(u8),
    /// A spare copy, by its colour.
    Faded(u8),
    Ghost(u8),
    Hatch,
    Badge,
    Calm,
    Broadcast,
    Feedback,
    Chip,
    OnChip,
    Halo,
    FarHalo,
    /// A message's line in the space-time diagram.
    Trail(u8),
    /// The same, for an invalid message.
    DashedTrail(u8),
}

/// How an ink looks on paper. Colours are `0xRRGGBB`.
#[derive(Clone, Copy, Default)]
pub(super) struct Paint {
    pub fill: Option<u32>,
    pub stroke: Option<u32>,
    pub thick: bool,
    pub dashed: bool,
}

/// From the Okabe–Ito palette, and the same at a quarter of their strength.
pub(super) const COLOURS: [u32; 4] = [0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7];
const FADED: [u32; 4] = [0xbfdcec, 0xf9e7bf, 0xbfe7dc, 0xf2dee9];

impl Ink {
    pub fn class(self) -> &'static str {
        let by_colour = |classes: [&'static str; 4], colour: u8| classes[usize::from(colour)];
        match self {
            Self::Card => "card",
            Self::CardInWave => "card in-wave",
            Self::Title => "title",
            Self::Label => "label",
            Self::Warning => "warning",
            Self::Buffer => "buffer",
            Self::FreeBuffer => "buffer free",
            Self::Arrow => "arrow",
            Self::Detour => "arrow detour",
            Self::Fill(colour) => by_colour(["fill c0", "fill c1", "fill c2", "fill c3"], colour),
            Self::OnFill(colour) => by_colour(["on-fill light", "on-fill", "on-fill", "on-fill"], colour),
            Self::Faded(colour) => by_colour(["faded c0", "faded c1", "faded c2", "faded c3"], colour),
            Self::Ghost(colour) => by_colour(["ghost c0", "ghost c1", "ghost c2", "ghost c3"], colour),
            Self::Hatch => "hatch",
            Self::Badge => "badge",
            Self::Calm => "band",
            Self::Broadcast => "band broadcast",
            Self::Feedback => "band feedback",
            Self::Chip => "chip",
            Self::OnChip => "on-chip",
            Self::Halo => "halo",
            Self::FarHalo => "halo far",
            Self::Trail(colour) => by_colour(["trail c0", "trail c1", "trail c2", "trail c3"], colour),
            Self::DashedTrail(colour) => {
                by_colour(["trail dashed c0", "trail dashed c1", "trail dashed c2", "trail dashed c3"], colour)
            }
        }
    }

    pub(super) fn paint(self) -> Paint {
        let filled = |fill: u32| Paint { fill: Some(fill), ..Paint::default() };
        let line = |stroke: u32| Paint { stroke: Some(stroke), ..Paint::default() };
        let outlined = |fill: u32, stroke: u32| Paint { fill: Some(fill), ..line(stroke) };
        match self {
            Self::Card => outlined(0xf6f7f9, 0xd9dee5),
            Self::CardInWave => outlined(0xedf2ff, 0xc5d3f7),
            Self::Title | Self::OnFill(1..) => filled(0x14181f),
            Self::Label => filled(0x4f5b6b),
            Self::Warning => filled(0xb3261e),
            Self::Buffer | Self::Badge => outlined(0xffffff, 0x7d8898),
            Self::FreeBuffer => Paint { dashed: true, ..outlined(0xffffff, 0x7d8898) },
            Self::Arrow => line(0x667385),
            Self::Detour => Paint { dashed: true, ..line(0x667385) },
            Self::Fill(colour) => filled(COLOURS[usize::from(colour)]),
            Self::Faded(colour) => filled(FADED[usize::from(colour)]),
            Self::Ghost(colour) => {
                Paint { dashed: true, thick: true, ..outlined(0xffffff, COLOURS[usize::from(colour)]) }
            }
            Self::OnFill(0) | Self::OnChip => filled(0xffffff),
            Self::Hatch => Paint { thick: true, ..line(0xffffff) },
            Self::Calm => filled(0xe6e9ee),
            Self::Broadcast => filled(0xbfd0ff),
            Self::Feedback => outlined(0xd5f0e0, 0x14181f),
            Self::Chip => filled(0x2150d8),
            Self::Halo => Paint { thick: true, ..line(0xc99700) },
            Self::FarHalo => Paint { thick: true, dashed: true, ..line(0xc99700) },
            Self::Trail(colour) | Self::DashedTrail(colour) => line(COLOURS[usize::from(colour)]),
        }
    }

    pub(super) fn is_bold(self) -> bool {
        self != Self::Label
    }
}
