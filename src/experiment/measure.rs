//! Runs an experiment under its settings.

use serde::{Deserialize, Serialize};

use super::catalogue::{Experiment, Metric};
use super::results::{Chart, Kind, Series, Spread};
use crate::job::Meter;
use crate::run::{Daemon, Event, Setup, seeded};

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
}

impl Settings {
    pub fn new(experiment: Experiment) -> Self {
        Self {
            experiment,
            sizes: experiment.sizes().to_vec(),
            daemon: Daemon::Distributed,
            load: 0.25,
            seed: 0,
            runs: 30,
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

    /// One of the runs behind a point, as a start and its events.
    pub fn replay(&self, series: usize, point: usize, run: u32) -> Option<(Setup, Vec<Event>)> {
        let design = self.experiment.design(&self.sizes, self.load);
        let (_, workload) = design.arms.get(series)?.points.get(point)?;
        let mut events = Vec::new();
        let (setup, _) = workload.run(self.daemon, seeded(self.seed, run.into()), |event| events.push(event));
        Some((setup, events))
    }
}

/// One chart for each thing that the experiment measures.
pub async fn measure(settings: &Settings, meter: &Meter) -> Vec<Chart> {
    let design = settings.experiment.design(&settings.sizes, settings.load);
    let total = design.arms.iter().map(|arm| arm.points.len() as u64).sum::<u64>() * u64::from(settings.runs);
    let blank = |metric: &Metric| Chart {
        title: metric.title.into(),
        x_label: design.x_label.into(),
        y_label: metric.unit.into(),
        series: Vec::new(),
    };
    let mut charts: Vec<Chart> = design.metrics.iter().map(blank).collect();
    let mut done: u64 = 0;
    for arm in &design.arms {
        let mut samples = Vec::new();
        for (x, workload) in &arm.points {
            let mut runs = Vec::new();
            for run in 0..settings.runs {
                // Every point meets the same seeds, so differences come from the point.
                runs.push(workload.run(settings.daemon, seeded(settings.seed, run.into()), drop).1);
                done += 1;
                meter.checkpoint("runs", done, Some(total)).await;
            }
            samples.push((*x, runs));
        }
        for (chart, metric) in charts.iter_mut().zip(&design.metrics) {
            let points = samples.iter().map(|(x, runs)| Spread::of(*x, runs.iter().map(metric.read))).collect();
            chart.series.push(Series { name: arm.name.clone(), kind: Kind::Measured, points });
        }
    }
    charts[0].series.extend(design.formulas);
    charts
}
