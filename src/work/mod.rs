//! What the page leaves to its worker: searches, experiments, charts, exports, marking and drafts.

mod errands;
mod messages;
mod perform;

pub use errands::answer;
pub use messages::{Answer, ClaimCard, Export, MarkedRow, PointRun, Reply, Request, Target, Work};
pub use perform::{out_of_time, perform};
