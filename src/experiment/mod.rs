//! Workloads, and what is measured on them.

mod catalogue;
mod measure;
mod metric;
mod results;
mod settings;
mod workload;

pub use catalogue::Experiment;
pub use measure::measure;
pub use metric::Clock;
pub use results::{Chart, Kind, Series, Spread, table, table_of_runs};
pub use settings::Settings;
