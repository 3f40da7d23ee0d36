//! Random starts and schedules.
//!
//! Each run first draws its own mix (how full, how stale, how misrouted, who is slow), and only then
//! its details. Rare faults need several extremes at once, which uniform choices almost never give.

use fastrand::Rng;

use super::explore::{Goal, Limits, explore};
use super::finding::Finding;
use super::shrink::shrink;
use crate::job::Meter;
use crate::protocol::{Assignment, MAX_PROCESSORS, Name, Repairs};
use crate::run::{Event, Execution, Mess, Setup, Verdict, random_send, random_shift, seeded};
use crate::scenario::Scenario;
use crate::words::counted;

#[derive(Clone, Copy, Debug)]
pub struct Hunt {
    pub processors: usize,
    pub symmetric: bool,
    pub repairs: Repairs,
    /// Whether processors join and leave.
    pub churn: bool,
    pub seed: u64,
    pub runs: u64,
}

impl Hunt {
    pub const DEFAULT_RUNS: u64 = 100_000;

    pub fn new(processors: usize, repairs: Repairs) -> Self {
        Self { processors, symmetric: false, repairs, churn: false, seed: 0, runs: Self::DEFAULT_RUNS }
    }
}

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
        let (mut verdict, patience) = (None, 2000 * hunt.processors * hunt.processors);
        while verdict.is_none() && trial.scenario.events.len() < patience.min(crate::run::MAX_EVENTS / 2) {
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

struct Trial {
    scenario: Scenario,
    execution: Execution,
    random: Rng,
    sends_left: u32,
    shifts_left: u32,
    /// The chance that an enabled processor is picked, by its name modulo the length.
    paces: Vec<f32>,
    /// The chance, at each step, that a processor's pace is drawn again.
    restlessness: f32,
}

fn one_of(values: &[f32], random: &mut Rng) -> f32 {
    values[random.u32(..values.len() as u32) as usize]
}

fn pace(random: &mut Rng) -> f32 {
    one_of(&[0.005, 0.05, 0.5, 0.9], random)
}

impl Trial {
    fn new(hunt: Hunt, mut random: Rng) -> Option<Self> {
        let mess = Mess {
            buffers: one_of(&[0.0, 0.4, 0.7, 0.9, 1.0], &mut random),
            phases: one_of(&[0.0, 0.5, 1.0, 1.0], &mut random),
            routes: one_of(&[0.3, 0.7, 1.0], &mut random),
            texts: random.u8(1..4),
        };
        let mut setup = Setup::clean(hunt.processors, hunt.symmetric);
        setup.start = mess.start(hunt.processors, hunt.symmetric, &mut random);
        // A valid message has to get in somewhere, and it does so soonest at a calm, empty processor.
        if random.bool() {
            let door = random.u32(..hunt.processors as Name);
            setup.start.retain(|assignment| match *assignment {
                Assignment::Buffer(crate::protocol::Buffer::Out(p, _) | crate::protocol::Buffer::In(_, p), _)
                    if p == door =>
                {
                    random.bool()
                }
                Assignment::Phase(_, p, _) => p != door,
                _ => true,
            });
        }
        (setup.repairs, setup.routing_paused) =
            (hunt.repairs.within(hunt.symmetric), !hunt.churn && random.u8(..4) > 0);
        Some(Self {
            execution: Execution::new(&setup).ok()?,
            scenario: Scenario::new(setup, Vec::new()),
            sends_left: random.u32(2..=3 * hunt.processors.min(8) as u32),
            shifts_left: if hunt.churn { random.u32(1..=4) } else { 0 },
            paces: (0..hunt.processors).map(|_| pace(&mut random)).collect(),
            restlessness: one_of(&[0.05, 0.2, 0.6], &mut random),
            random,
        })
    }

    /// Adds an event, and returns the verdict once there is one.
    fn advance(&mut self) -> Option<Verdict> {
        let (configuration, silent) = (self.execution.configuration(), self.execution.is_silent());
        let event = if self.sends_left > 0 && (silent || self.random.u8(..8) > 0) {
            self.sends_left -= 1;
            // Equal texts are what colours are for.
            random_send(configuration, self.random.u32(..2), &mut self.random)
        } else if self.shifts_left > 0 && (silent || self.random.u8(..8) == 0) {
            self.shifts_left -= 1;
            random_shift(configuration, self.paces.len(), MAX_PROCESSORS, &mut self.random)?
        } else if silent {
            return Some(self.execution.verdict());
        } else {
            self.step()
        };
        self.execution.apply(&event).ok()?;
        self.scenario.events.push(event);
        Some(self.execution.verdict()).filter(|&verdict| verdict != Verdict::Ok)
    }

    fn step(&mut self) -> Event {
        if self.random.f32() < self.restlessness {
            let changed = self.random.u32(..self.paces.len() as u32) as usize;
            self.paces[changed] = pace(&mut self.random);
        }
        let mut picked: Vec<Name> = Vec::new();
        while picked.is_empty() {
            let names =
                self.execution.enabled().iter().map(|&position| self.execution.configuration().chain[position].name);
            picked.extend(names.filter(|&name| self.random.f32() < self.paces[name as usize % self.paces.len()]));
        }
        picked.sort_unstable();
        Event::Step(picked)
    }
}
