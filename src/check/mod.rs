//! Explore, prove, hunt, and the proof for every n. They run the guards of `protocol`, and what they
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
mod induction;
mod jam;
mod limits;
mod link;
mod liveness;
pub mod locals;
mod lockstep;
mod mix;
mod property;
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
pub use induction::{Checked, Claim, Induction, prove_for_any_length};
pub use limits::Limits;
pub use property::Property;
pub use prove::{Proof, prove};
