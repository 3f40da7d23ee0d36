//! A run in plain words: what happened, why a rule is or is not enabled, and who waits for whom.
//!
//! Nothing here decides anything. Truth values come from the guards, and moves from a step's acts.

mod conditions;
mod journey;
mod narration;
mod reasons;
mod sentence;
mod specification;
mod vocabulary;
mod waiting;

pub use conditions::Because;
pub use journey::{Hop, fate, journey};
pub use narration::{headline, narrate, sentences};
pub use reasons::{Reason, reasons};
pub use sentence::{Piece, Sentence};
pub use specification::{Check, Status, checks, summary};
pub use vocabulary::{account, contents, gist, rule_label, rules_name, short};
pub use waiting::{Wait, freeing_repairs, shift_status, wait_of, waits};
