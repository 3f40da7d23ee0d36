//! The panels that open beside the stage.

mod branches;
mod frame;
mod journey;
mod records;
mod specification;

pub use frame::{bar, view};
