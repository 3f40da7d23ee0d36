//! The three searches: explore, prove and hunt. They run the guards of `protocol`, and what they
//! report has been replayed by an ordinary [`Execution`](crate::run::Execution).

mod abstraction;
mod components;
mod cycles;
mod discipline;
mod explore;
mod finding;
mod hunt;
mod hunt_settings;
mod hunter;
mod jam;
mod limits;
mod liveness;
pub mod locals;
mod lockstep;
mod mix;
mod prove;
mod safety;
mod shrink;
mod space;
mod tidy;
mod trial;
mod visited;

pub use explore::{Goal, explore};
pub use finding::Finding;
pub use hunt::hunt;
pub use hunt_settings::Hunt;
pub use limits::Limits;
pub use prove::{Proof, Property, prove};
