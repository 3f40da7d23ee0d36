//! Algorithms 1 and 2 beside the stage.

mod card;
mod frame;
mod typeset;

pub use frame::{toggle, view};
