//! What a picture is of.

use super::layout::Layout;
use super::shape::Rect;
use crate::explain::{chip_label, rule_label};
use crate::protocol::{Act, Buffer, Configuration, Rule, Site, Slot};
use crate::run::{Escort, Execution, Mail};

/// What the viewer has not been introduced to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Hidden {
    pub colours: bool,
    pub turns: bool,
    pub ext: bool,
    pub waves: bool,
    pub rules: bool,
    /// The paper's names and numbers: of buffers, phases, turns and colours.
    pub symbols: bool,
    /// What an enabled rule does, where that would answer a question.
    pub verbs: bool,
}

pub struct Subject<'a> {
    pub execution: &'a Execution,
    pub mail: &'a Mail,
    pub layout: Layout,
    pub hidden: Hidden,
    /// Whether it changes too fast for small print to be read.
    pub is_hurried: bool,
    /// Each wave's escort before the last event, if that event is to be shown as a motion.
    pub before: Option<[Option<Escort>; 2]>,
}

impl Subject<'_> {
    pub(super) fn configuration(&self) -> &Configuration {
        self.execution.configuration()
    }

    pub(super) fn buffers_at(&self, position: usize) -> impl Iterator<Item = (Slot, Buffer)> {
        let buffers = self.configuration().buffers_at(position);
        buffers.filter(|(slot, _)| !(self.hidden.ext && matches!(slot, Slot::Ext(_))))
    }

    pub(super) fn place(&self, buffer: Buffer) -> Option<Rect> {
        let (position, slot) = self.configuration().locate(buffer)?;
        Some(self.layout.slot(position, slot))
    }

    pub(super) fn chip_label(&self, position: usize, rule: Rule, site: Site) -> String {
        let label = if self.hidden.verbs { rule_label } else { chip_label };
        label(self.configuration(), position, rule, site)
    }

    /// What one processor has just done, as far as it is shown as a motion.
    pub(super) fn moves_of(&self, position: usize) -> &[Act] {
        let outcome = self.execution.outcome();
        if self.before.is_none() || !outcome.reshapings.is_empty() {
            return &[];
        }
        let first = outcome.acts.partition_point(|act| act.position < position);
        &outcome.acts[first..outcome.acts.partition_point(|act| act.position <= position)]
    }
}
