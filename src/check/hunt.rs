//! Random starts and schedules, until one breaks SP.

use super::explore::{Goal, explore};
use super::finding::Finding;
use super::hunt_settings::Hunt;
use super::limits::Limits;
use super::shrink::shrink;
use super::trial::Trial;
use crate::job::Meter;
use crate::run::{MAX_EVENTS, Verdict, seeded};
use crate::scenario::Scenario;
use crate::words::counted;

pub async fn hunt(hunt: Hunt, meter: &Meter) -> Finding {
    let (runs, failure) = first_failure(hunt, None, meter).await;
    let tried = format!("{} on {} processors, from seed {}", counted(runs, "random run"), hunt.processors, hunt.seed);
    let finding = match failure {
        Some((Verdict::Incomplete, _)) => Finding::new(
            Verdict::Incomplete,
            format!("The last of {tried} did not end, and was too large to search for a cycle."),
        ),
        Some((verdict, scenario)) => {
            shrink(scenario, verdict, meter).await.noting(format!("Found after {tried}, then shrunk."))
        }
        None => {
            Finding::new(Verdict::Ok, format!("Nothing broke SP in {tried}.")).noting("That is evidence, not proof.")
        }
    };
    Finding { runs: Some(runs), ..finding }
}

/// How many runs were tried, and the last of them if it failed in the wanted way.
pub(super) async fn first_failure(
    hunt: Hunt,
    wanted: Option<Verdict>,
    meter: &Meter,
) -> (u64, Option<(Verdict, Scenario)>) {
    for run in 0..hunt.runs {
        let Some(mut trial) = Trial::new(hunt, seeded(hunt.seed, run)) else { continue };
        let mut verdict = None;
        let patience = 2000 * hunt.processors * hunt.processors;
        while verdict.is_none() && trial.scenario.events.len() < patience.min(MAX_EVENTS / 2) {
            meter.checkpoint("runs", run, Some(hunt.runs)).await;
            verdict = (0..1000).find_map(|_| trial.advance());
        }
        let failure = match verdict {
            Some(verdict) => (verdict, trial.scenario),
            None => {
                let found = explore(&trial.scenario, Goal::Violation, Limits::states(100_000), meter).await;
                (found.verdict, found.counterexample.unwrap_or(trial.scenario))
            }
        };
        if failure.0 != Verdict::Ok && wanted.is_none_or(|wanted| wanted == failure.0) {
            return (run + 1, Some(failure));
        }
    }
    (hunt.runs, None)
}
