//! Where things are. Places inside a card are relative to its corner, so a card can slide as a whole.

use super::shape::{Point, Rect, Segment};
use crate::protocol::{Side, Slot, Wave};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    pub processors: usize,
    pub symmetric: bool,
    /// Whether the chain runs down the page, as on a phone, rather than across it.
    pub upright: bool,
}

/// Lengths along the chain and across it.
struct Metrics {
    margin: i32,
    gap: i32,
    inner: i32,
    end_with_ext: i32,
    bare_end: i32,
    /// From the edges of a card to the centres of the buffers next to them.
    lower_inset: i32,
    higher_inset: i32,
    c2: i32,
    c1: i32,
    /// Width and height.
    buffer: Point,
}

const ACROSS: Metrics = Metrics {
    margin: 52,
    gap: 26,
    inner: 218,
    end_with_ext: 232,
    bare_end: 164,
    lower_inset: 54,
    higher_inset: 54,
    c2: 100,
    c1: 208,
    buffer: (90, 46),
};
const UPRIGHT: Metrics = Metrics {
    margin: 20,
    gap: 10,
    inner: 124,
    end_with_ext: 108,
    bare_end: 92,
    lower_inset: 38,
    higher_inset: 26,
    c2: 142,
    c1: 300,
    buffer: (90, 38),
};

impl Layout {
    fn metrics(self) -> &'static Metrics {
        if self.upright { &UPRIGHT } else { &ACROSS }
    }

    fn point(self, along: i32, across: i32) -> Point {
        if self.upright { (across, along) } else { (along, across) }
    }

    fn breadth(self) -> i32 {
        if self.upright { 356 } else { 292 + 30 * i32::from(self.symmetric) }
    }

    fn length(self, position: usize) -> i32 {
        match position + 1 == self.processors {
            true if !self.symmetric => self.metrics().bare_end,
            false if position > 0 => self.metrics().inner,
            _ => self.metrics().end_with_ext,
        }
    }

    /// How far along the chain a card begins.
    fn start(self, position: usize) -> i32 {
        let Metrics { margin, gap, inner, end_with_ext, .. } = *self.metrics();
        margin + position as i32 * (inner + gap) + if position > 0 { end_with_ext - inner } else { 0 }
    }

    fn end(self) -> i32 {
        self.start(self.processors - 1) + self.length(self.processors - 1)
    }

    pub fn size(self) -> Point {
        self.point(self.end() + self.metrics().gap + 6, self.breadth() + 8)
    }

    pub fn origin(self, position: usize) -> Point {
        self.point(self.start(position), 4)
    }

    pub fn card(self, position: usize) -> Rect {
        let (width, height) = self.point(self.length(position), self.breadth());
        Rect { x: 0, y: 0, width, height }
    }

    /// The middle of the gap in which a newcomer to `position` would appear.
    pub fn gap(self, position: usize) -> Point {
        let along = if position == self.processors { self.end() + self.metrics().gap } else { self.start(position) };
        self.point(along - self.metrics().gap / 2, if self.upright { 225 } else { 26 })
    }

    /// Where the names of C2, C1 and the PIF bands stand.
    pub fn headings(self, with_waves: bool) -> Vec<(Point, &'static str)> {
        let Metrics { c1, c2, .. } = *self.metrics();
        if self.upright {
            return vec![((c2 + 4, 14), "C2 ↓"), ((c1 + 4, 14), "C1 ↑")];
        }
        let band = |wave: Wave| (24, self.band(0, wave).centre().1 + 9);
        let bands = match (with_waves, self.symmetric) {
            (false, _) => Vec::new(),
            (true, false) => vec![(band(Wave::Near), "PIF")],
            (true, true) => vec![(band(Wave::Near), "near"), (band(Wave::Far), "far")],
        };
        [vec![((24, c2 + 9), "C2 ▸"), ((24, c1 + 9), "◂ C1")], bands].concat()
    }

    pub fn slot(self, position: usize, slot: Slot) -> Rect {
        let Metrics { lower_inset, higher_inset, c1, c2, buffer: (width, height), .. } = *self.metrics();
        let (along, across) = match slot {
            Slot::In(Side::Lower) => (lower_inset, c2),
            Slot::Out(Side::Lower) => (lower_inset, c1),
            Slot::Out(Side::Higher) => (self.length(position) - higher_inset, c2),
            Slot::In(Side::Higher) => (self.length(position) - higher_inset, c1),
            Slot::Ext(Wave::Near) => (if self.upright { 34 } else { 56 }, (c1 + c2) / 2),
            Slot::Ext(Wave::Far) => (self.length(position) - if self.upright { 24 } else { 56 }, (c1 + c2) / 2),
        };
        Rect::around(
            self.point(along, across),
            if self.upright && matches!(slot, Slot::Ext(_)) { 66 } else { width },
            height,
        )
    }

    /// As [`Self::slot`], in the whole picture.
    pub fn placed(self, position: usize, slot: Slot) -> Rect {
        self.slot(position, slot).moved(self.origin(position))
    }

    /// The baseline under a buffer's name, at its middle.
    pub fn slot_label(self, position: usize, slot: Slot) -> Point {
        let rect = self.slot(position, slot);
        match slot {
            Slot::Ext(Wave::Near) if self.upright => (rect.x - 20, rect.y + 8),
            Slot::Ext(Wave::Far) if self.upright => (rect.x - 20, rect.y + rect.height),
            _ if self.upright => (rect.x + 30, rect.y - 5),
            Slot::Ext(Wave::Near) => (rect.x + rect.width + 24, rect.centre().1 + 5),
            Slot::Ext(Wave::Far) => (rect.x - 24, rect.centre().1 + 5),
            Slot::In(Side::Lower) | Slot::Out(Side::Higher) => (rect.centre().0, rect.y - 9),
            Slot::In(Side::Higher) | Slot::Out(Side::Lower) => (rect.centre().0, rect.y + rect.height + 18),
        }
    }

    pub fn band(self, position: usize, wave: Wave) -> Rect {
        match self.upright {
            true => Rect { x: 5, y: 25 + 21 * wave as i32, width: 84, height: 19 },
            false => Rect { x: 8, y: 258 + 30 * wave as i32, width: self.length(position) - 16, height: 26 },
        }
    }

    /// The button of a processor's own menu.
    pub fn menu(self) -> Rect {
        if self.upright {
            Rect { x: 54, y: 1, width: 36, height: 23 }
        } else {
            Rect { x: 8, y: 33, width: 32, height: 22 }
        }
    }

    /// The room for the chips of enabled rules.
    pub fn chips(self, position: usize) -> Rect {
        match self.upright {
            true => Rect { x: 5, y: 47 + 21 * i32::from(self.symmetric), width: 86, height: 66 },
            false => Rect { x: 58, y: 7, width: self.length(position) - 64, height: 46 },
        }
    }

    /// The arrow between two buffers, from edge to edge. It bends if one of them is EXT.
    pub fn way(self, from: Rect, to: Rect) -> Segment {
        // Upright arrows keep to the right of the buffers' names.
        let edge = |rect: Rect, toward: Point, shift: i32| {
            let (x, y) = rect.centre();
            let (dx, dy) = (toward.0 - rect.centre().0, toward.1 - rect.centre().1);
            (
                x + dx.signum() * (rect.width / 2 + 1) + if dx == 0 { shift } else { 0 },
                y + dy.signum() * (rect.height / 2 + 1),
            )
        };
        let shift = if self.upright { 22 } else { 0 };
        match self.corner(from, to) {
            None => Segment::Line(edge(from, to.centre(), shift), edge(to, from.centre(), shift)),
            Some(corner) => {
                let beside_name = if corner.0 == from.centre().0 { from } else { to };
                let control = (corner.0 + if self.is_ext(beside_name) { 0 } else { shift }, corner.1);
                Segment::Bend(edge(from, corner, control.0 - corner.0), control, edge(to, corner, control.0 - corner.0))
            }
        }
    }

    fn is_ext(self, rect: Rect) -> bool {
        let across = if self.upright { rect.centre().0 } else { rect.centre().1 };
        (across - (self.metrics().c1 + self.metrics().c2) / 2).abs() < 10
    }

    /// The point round which the way to or from EXT bends.
    pub fn corner(self, from: Rect, to: Rect) -> Option<Point> {
        let (ext, other) = if self.is_ext(from) { (from, to) } else { (Some(to).filter(|&to| self.is_ext(to))?, from) };
        Some(if self.upright { (other.centre().0, ext.centre().1) } else { (ext.centre().0, other.centre().1) })
    }
}
