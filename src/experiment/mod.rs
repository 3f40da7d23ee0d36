//! Workloads, and what is measured on them.

mod catalogue;
mod measure;
mod results;
mod workload;

pub use catalogue::Experiment;
pub use measure::{Settings, measure};
pub use results::{Chart, Kind, Series, Spread, table};
