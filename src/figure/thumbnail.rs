//! A small picture of a configuration: its track and what is on it, without a word.

use super::layout::{Frame, Layout};
use super::marks::Marks;
use super::scene::scene;
use super::shape::Rect;
use super::spot::Offer;
use super::subject::{Hidden, Subject};
use super::svg;
use crate::run::{Execution, Mail};

pub fn thumbnail(execution: &Execution, hidden: Hidden) -> String {
    let configuration = execution.configuration();
    let processors = configuration.chain.len();
    let length = 100 * processors as i32 + 60;
    let symmetric = configuration.symmetric;
    let layout = Layout::new(Frame { processors, symmetric, upright: false, length, chips: false, zoom: None });
    let view = Rect::new(0, layout.middle() - 104, layout.size().0, 208);
    let hidden = Hidden { names: true, symbols: true, enabled: true, ..hidden };
    let subject =
        Subject { execution, mail: &Mail::default(), layout, hidden, is_hurried: true, least_text: 0, before: None };
    let mut groups = scene(&subject, Offer::default(), &Marks::default());
    for group in &mut groups {
        group.layer.texts.clear();
    }
    svg::inline(&groups, view)
}
