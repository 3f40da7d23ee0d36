//! SP for every n: finitely many local claims, checked on the rows that run. docs/proof.md has the
//! inductions that carry them to a chain of any length.
//!
//! `table` asks the real guards about everything that one processor can see. `lanes` checks the link claims
//! on concrete messages. `window` makes decision diagrams of a few processors' steps, for `slot` and `lemmas`.

mod answer;
mod case;
mod claim;
mod deeds;
mod diagram;
mod lanes;
mod lemmas;
mod seat;
mod slot;
mod symbols;
mod table;
mod window;
mod witness;

pub use answer::{Checked, Induction, prove_for_any_length};
pub use claim::Claim;
