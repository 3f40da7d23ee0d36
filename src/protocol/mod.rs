//! The paper: configurations, the rules, and how a chain changes shape.
//!
//! Start with `rules.rs`, the two tables of guarded actions. `pif.rs` and `forwarding.rs` define
//! the terms that the guards use, `step.rs` carries out the effects, and `edits.rs` changes the tables.

mod action;
mod assignment;
mod buffer;
mod configuration;
mod edits;
mod facts;
mod forwarding;
mod idle;
mod message;
mod pif;
mod processor;
mod refusal;
mod repairs;
mod routing;
mod rulebook;
mod rules;
mod shift;
mod step;
mod topology;
mod view;

pub use assignment::{Assignment, NamedPhase};
pub use buffer::Buffer;
pub use configuration::Configuration;
pub use edits::{Alteration, Clause, Edit, MAX_EDITS, Origin, Rules};
pub use facts::{Condition, Fact, Facts, is, not};
pub use message::{COLOURS, MAX_NAME, Message, MessageId, Name, Packet, Text};
pub use processor::{Phase, Pointer, Processor, Side, Slot, Wave};
pub use refusal::Refusal;
pub use repairs::{Repair, Repairs};
pub use rulebook::{Plan, Reading, Rulebook, Site};
pub use rules::{Effect, Role, Row, Rule};
pub use shift::{MAX_PROCESSORS, MIN_PROCESSORS, Shift};
pub use step::{Act, Change};
pub use topology::{Obstacle, Reshaping};
