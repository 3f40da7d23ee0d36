//! The panels that open beside the stage.

mod branches;
mod frame;
mod inspector;
mod records;
mod specification;

pub use frame::{bar, view};
pub use inspector::routing_table;
