//! The paper: configurations, the rules, and how a chain changes shape.
//!
//! Start with `rules.rs`, the two tables of guarded actions. `pif.rs` and `forwarding.rs` define
//! the terms that the guards use, and `step.rs` carries out the effects.

mod action;
mod assignment;
mod buffer;
mod configuration;
mod facts;
mod forwarding;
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
pub use facts::{Condition, Fact, Facts};
pub use message::{COLOURS, MAX_NAME, Message, MessageId, Name, Packet, Text};
pub use processor::{Phase, Pointer, Processor, Side, Slot, Wave};
pub use refusal::Refusal;
pub use repairs::{Repair, Repairs};
pub use rulebook::{Plan, Reading, Rulebook, Site};
pub use rules::Rule;
pub use shift::{MAX_PROCESSORS, MIN_PROCESSORS, Shift};
pub use step::{Act, Change};
pub use topology::{Obstacle, Reshaping};
