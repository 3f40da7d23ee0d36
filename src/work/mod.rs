//! What the page leaves to its worker: searches, experiments, charts and exports.

mod messages;
mod perform;

pub use messages::{Answer, ClaimCard, Export, PointRun, Reply, Request, Target, Work};
pub use perform::{export, out_of_time, perform};
