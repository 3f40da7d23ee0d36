//! Makes a failing run small enough for a slide.

use super::explore::{Goal, Limits, explore};
use super::finding::Finding;
use crate::job::Meter;
use crate::run::{Event, Execution, Verdict};
use crate::scenario::Scenario;

/// For each attempt to schedule a smaller start anew.
const SEARCH: Limits = Limits::states(20_000);
/// With more in the start and the requests, that search would only reach its limit.
const SEARCHABLE: usize = 40;

pub async fn shrink(mut best: Scenario, verdict: Verdict, meter: &Meter) -> Finding {
    let mut stride = parts(&best).next_power_of_two();
    while verdict != Verdict::Starved {
        let mut index = parts(&best);
        let before = index;
        while index > 0 {
            let dropped = index.saturating_sub(stride)..index;
            index = dropped.start;
            best = replay_leniently(without(&best, dropped), verdict).unwrap_or(best);
            index = index.min(parts(&best));
            meter.checkpoint("events left by shrinking", best.events.len() as u64, None).await;
        }
        if stride == 1 && parts(&best) == before {
            break;
        }
        stride = stride.div_ceil(2);
    }
    let goal = if verdict == Verdict::Starved { Goal::Violation } else { Goal::Only(verdict) };
    let mut index = parts(&unscheduled(&best));
    // The first turn drops nothing, and only looks for a shorter schedule.
    while index <= SEARCHABLE {
        let found = explore(&without(&unscheduled(&best), index..index + 1), goal, SEARCH, meter).await;
        best = found
            .counterexample
            .filter(|smaller| found.verdict == verdict && parts(smaller) <= parts(&best) + 1)
            .unwrap_or(best);
        let Some(earlier) = index.checked_sub(1) else { break };
        index = earlier;
    }
    Finding::violation(verdict, best)
}

/// The assignments of the start and the events, counted as one list.
fn parts(scenario: &Scenario) -> usize {
    scenario.setup.start.len() + scenario.events.len()
}

fn without(scenario: &Scenario, dropped: std::ops::Range<usize>) -> Scenario {
    let mut smaller = Scenario::new(scenario.setup.clone(), scenario.events.clone());
    let mut kept = (0..).map(|index: usize| !dropped.contains(&index));
    smaller.setup.start.retain(|_| kept.next() == Some(true));
    smaller.events.retain(|_| kept.next() == Some(true));
    smaller
}

fn unscheduled(scenario: &Scenario) -> Scenario {
    Scenario::new(scenario.setup.clone(), scenario.events.iter().filter(|event| !event.is_step()).cloned().collect())
}

/// Skips what is no longer possible, and returns the run up to the verdict if it still comes.
fn replay_leniently(scenario: Scenario, verdict: Verdict) -> Option<Scenario> {
    let (mut execution, mut events) = (Execution::new(&scenario.setup).ok()?, Vec::new());
    for mut event in scenario.events {
        if let Event::Step(picked) = &mut event {
            let enabled = execution.enabled_names();
            picked.retain(|name| enabled.contains(name));
        }
        if execution.apply(&event).is_ok() {
            events.push(event);
        }
        if execution.verdict() == verdict {
            return Some(Scenario::new(scenario.setup, events));
        }
    }
    None
}
