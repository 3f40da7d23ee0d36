//! The rows of the log that are on screen. Only those are ever narrated.

use std::collections::VecDeque;
use std::rc::Rc;

use crate::explain::{headline, narrate};
use crate::run::{Execution, Line};
use crate::words::clipped;

pub const PAGE_ROWS: usize = 20;

#[derive(PartialEq)]
pub struct Row {
    /// The cursor just after it.
    pub events: usize,
    pub step: Option<u32>,
    pub headline: String,
    pub story: String,
}

/// Keeps an execution of its own, so that following a run costs one event for each new row.
#[derive(Default)]
pub struct Log {
    end: Option<Execution>,
    rows: VecDeque<Rc<Row>>,
}

impl Log {
    /// The rows that lead up to `events`, newest first.
    pub fn rows(&mut self, line: &Line, events: usize) -> &VecDeque<Rc<Row>> {
        let first = events.saturating_sub(PAGE_ROWS);
        let is_near = |end: &Execution| {
            (events.saturating_sub(10 * PAGE_ROWS)..=events).contains(&(end.counts().events as usize))
        };
        let mut end = self.end.take().filter(is_near).unwrap_or_else(|| {
            self.rows.clear();
            line.at(first)
        });
        for (index, entry) in
            (end.counts().events as usize..events).filter_map(|index| Some((index, line.entry(index)?)))
        {
            if end.apply(&entry.event).is_ok() && index >= first {
                let (headline, story) =
                    (clipped(&headline(&entry.event, &end), 60), clipped(&narrate(&entry.event, &end).join(" "), 400));
                self.rows.push_front(Rc::new(Row {
                    events: index + 1,
                    step: entry.event.is_step().then_some(entry.steps),
                    headline,
                    story,
                }));
            }
        }
        self.rows.truncate(PAGE_ROWS);
        self.end = Some(end);
        &self.rows
    }
}
