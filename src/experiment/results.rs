//! What an experiment gives back.

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Chart {
    pub title: String,
    pub x_label: String,
    pub y_label: String,
    pub series: Vec<Series>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Series {
    pub name: String,
    pub kind: Kind,
    pub points: Vec<Spread>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Kind {
    /// Each point sums up several runs.
    Measured,
    Formula,
    /// The course of a single run.
    Trace,
}

impl Kind {
    pub fn is_formula(self) -> bool {
        self == Self::Formula
    }

    pub fn has_spread(self) -> bool {
        self == Self::Measured
    }
}

/// The least, the median and the greatest value over the runs of one point.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Spread {
    pub x: f32,
    pub low: f32,
    pub median: f32,
    pub high: f32,
    /// The run that gave the median.
    pub run: u32,
}

impl Spread {
    pub fn exact(x: f32, y: f32) -> Self {
        Self { x, low: y, median: y, high: y, run: 0 }
    }

    /// Of at least one value.
    pub(super) fn of(x: f32, values: impl Iterator<Item = f32>) -> Self {
        let mut sorted: Vec<(f32, u32)> = values.zip(0..).collect();
        sorted.sort_by(|a, b| a.0.total_cmp(&b.0));
        let (median, run) = sorted[sorted.len() / 2];
        Self { x, low: sorted[0].0, median, high: sorted[sorted.len() - 1].0, run }
    }
}

/// The points of all charts as CSV.
pub fn table(charts: &[Chart]) -> String {
    let mut table = csv::Writer::from_writer(Vec::new());
    let mut write = |row: [&str; 8]| table.write_record(row).expect("rows are equally long, and memory takes them");
    write(["measure", "series", "kind", "x_axis", "x", "min", "median", "max"]);
    for (chart, series) in charts.iter().flat_map(|chart| chart.series.iter().map(move |series| (chart, series))) {
        for point in &series.points {
            let [x, low, median, high] = [point.x, point.low, point.median, point.high]
                .map(|value| ((value * 1000.0).round() / 1000.0).to_string());
            let kind = if series.kind.is_formula() { "formula" } else { "measured" };
            write([&chart.y_label, &series.name, kind, &chart.x_label, &x, &low, &median, &high]);
        }
    }
    String::from_utf8(table.into_inner().unwrap_or_default()).unwrap_or_default()
}
