//! A run in plain words: what happened, why a rule is or is not enabled, and who waits for whom.
//!
//! Nothing here decides anything. Truth values come from the guards, and moves from a step's acts.

mod assurance;
mod caption;
mod conditions;
mod ending;
mod journey;
mod listing;
mod narration;
mod notation;
mod objection;
mod reasons;
mod sentence;
mod specification;
mod vocabulary;
mod waiting;

pub use assurance::assurances;
pub use caption::caption;
pub use conditions::Because;
pub use ending::ending;
pub use journey::{Hop, fate, journey};
pub use listing::{Difference, Stretch, Wording, definition, row_label, row_name, row_text, who_runs};
pub use narration::{headline, narrate, sentences};
pub use notation::PREDICATES;
pub use objection::{Objection, breakage, objection};
pub use reasons::{Reason, reasons, reasons_for, whereabouts};
pub use sentence::{Piece, Sentence};
pub use specification::{Check, Status, badges, checks};
pub use vocabulary::{Contents, account, chip_label, contents, gist, rule_label, rules_name, short};
pub use waiting::{Hindrance, Wait, freeing_repairs, hindrance, shift_status, wait_of, waits};
