//! The buffer graph, with its caption.

mod caption;
mod card;
mod frame;
mod motion;
mod overlay;

pub use frame::view;
pub use motion::Motion;
