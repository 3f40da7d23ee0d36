//! One page of a lesson, or a challenge.

mod frame;
mod telling;

pub use frame::{extras, view};
