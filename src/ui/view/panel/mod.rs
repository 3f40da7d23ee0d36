//! The three panels under the stage.

mod branches;
mod frame;
mod inspector;
mod records;
mod specification;

pub use frame::view;
pub use inspector::routing_table;
