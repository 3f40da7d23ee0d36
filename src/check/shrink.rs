//! Makes a failing run small enough for a slide.

use super::explore::{Goal, explore};
use super::finding::Finding;
use super::limits::Limits;
use crate::job::Meter;
use crate::run::{Event, Execution, Verdict};
use crate::scenario::Scenario;

/// For each attempt to schedule a smaller start anew.
const SEARCH: Limits = Limits::states(20_000);
/// With more in the start and the requests, that search would only reach its limit.
const SEARCHABLE: usize = 40;

pub async fn shrink(scenario: Scenario, verdict: Verdict, meter: &Meter) -> Finding {
    let smallest = match verdict {
        Verdict::Starved => shrink_stem(scenario, meter).await,
        _ => reschedule(drop_parts(scenario, verdict, meter).await, verdict, meter).await,
    };
    Finding::violation(verdict, smallest)
}

/// Leaves out ever shorter stretches, for as long as the verdict still comes.
async fn drop_parts(mut best: Scenario, verdict: Verdict, meter: &Meter) -> Scenario {
    let mut stride = parts(&best).next_power_of_two();
    loop {
        let before = parts(&best);
        let mut index = parts(&best);
        while index > 0 {
            let dropped = index.saturating_sub(stride)..index;
            let (shorter, reached) = replay_leniently(without(&best, dropped.clone()), verdict);
            best = if reached { shorter } else { best };
            index = dropped.start.min(parts(&best));
            meter.checkpoint("events left by shrinking", best.events.len() as u64, None).await;
        }
        if stride == 1 && parts(&best) == before {
            return best;
        }
        stride = stride.div_ceil(2);
    }
}

/// Leaves out one assignment or request at a time, and lets explore find a schedule for the rest.
async fn reschedule(mut best: Scenario, verdict: Verdict, meter: &Meter) -> Scenario {
    let count = parts(&unscheduled(&best));
    if count > SEARCHABLE {
        return best;
    }
    // The first turn drops nothing, and only looks for a shorter schedule.
    for index in (0..=count).rev() {
        let found = explore(&without(&unscheduled(&best), index..index + 1), Goal::Only(verdict), SEARCH, meter).await;
        if let Some(other) = found.counterexample
            && found.verdict == verdict
            && parts(&other) <= parts(&best)
        {
            best = other;
        }
    }
    best
}

/// A loop cannot be cut by replaying, so each shorter way in has to be searched on from.
async fn shrink_stem(mut best: Scenario, meter: &Meter) -> Scenario {
    let cuts = (0..10).map(|power| best.setup.start.len() + (4 << power)..usize::MAX).collect::<Vec<_>>();
    let singles = (0..2 * SEARCHABLE).rev().map(|index| index..index + 1);
    for dropped in cuts.into_iter().chain(singles.clone()).chain(singles) {
        let stem = without(&best, best.setup.start.len() + best.notes.loop_from.unwrap_or_default()..usize::MAX);
        if dropped.start < parts(&stem) {
            let (shorter, _) = replay_leniently(without(&stem, dropped), Verdict::Starved);
            let found = explore(&shorter, Goal::Violation, SEARCH, meter).await;
            best = found
                .counterexample
                .filter(|other| found.verdict == Verdict::Starved && parts(other) < parts(&best))
                .unwrap_or(best);
        }
    }
    best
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

/// Skips what is no longer possible, and stops at the verdict. Also returns whether that came.
fn replay_leniently(mut scenario: Scenario, verdict: Verdict) -> (Scenario, bool) {
    let Ok(mut execution) = Execution::new(&scenario.setup) else { return (scenario, false) };
    for mut event in std::mem::take(&mut scenario.events) {
        if let Event::Step(picked) = &mut event {
            let enabled = execution.enabled_names();
            picked.retain(|name| enabled.contains(name));
        }
        if execution.apply(&event).is_ok() {
            scenario.events.push(event);
        }
        if execution.verdict() == verdict {
            return (scenario, true);
        }
    }
    (scenario, false)
}
