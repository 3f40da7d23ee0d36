//! What an experiment is run under.

use serde::{Deserialize, Serialize};

use super::catalogue::Experiment;
use super::metric::Clock;
use crate::run::{Daemon, Event, Setup, seeded};
use crate::words::counted;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Settings {
    pub experiment: Experiment,
    pub sizes: Vec<usize>,
    pub daemon: Daemon,
    /// Messages offered to the whole chain in a round.
    pub load: f32,
    pub seed: u64,
    /// For each point.
    pub runs: u32,
    /// A chart for each, where time is measured.
    pub clocks: Vec<Clock>,
}

impl Settings {
    pub const MOST_IN_A_CHART: usize = 4;

    pub fn new(experiment: Experiment) -> Self {
        Self {
            experiment,
            sizes: experiment.sizes().to_vec(),
            daemon: Daemon::Distributed,
            load: 0.25,
            seed: 0,
            runs: 30,
            clocks: vec![Clock::Steps],
        }
    }

    pub fn check(&self) -> Result<(), &'static str> {
        if !(1..=8).contains(&self.sizes.len()) || self.sizes.iter().any(|size| !(2..=64).contains(size)) {
            Err("sizes: give one to eight chain lengths, each from 2 to 64")
        } else if !(0.01..=4.0).contains(&self.load) {
            Err("load: give a number of messages per round from 0.01 to 4")
        } else if !(1..=500).contains(&self.runs) {
            Err("runs: give a number from 1 to 500")
        } else {
            Ok(())
        }
    }

    /// "distributed daemon", "load 0.25", "30 runs" and "seed 0".
    pub(super) fn in_words(&self) -> [String; 4] {
        let daemon = format!("{} daemon", self.daemon.name());
        [daemon, format!("load {}", self.load), counted(self.runs, "run"), format!("seed {}", self.seed)]
    }

    /// One of the runs behind a point, as a start and its events.
    pub fn replay(&self, series: usize, point: usize, run: u32) -> Option<(Setup, Vec<Event>)> {
        let design = self.experiment.design(&self.sizes, self.load, &self.clocks);
        let (_, workload) = design.arms.get(series)?.points.get(point)?;
        let mut events = Vec::new();
        let (setup, _) = workload.run(self.daemon, seeded(self.seed, run.into()), |event| events.push(event));
        Some((setup, events))
    }
}
