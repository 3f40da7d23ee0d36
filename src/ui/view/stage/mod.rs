//! The picture, with what stands round it: SP, the tools and the caption.

mod bar;
mod caption;
mod frame;
mod motion;
mod zones;

pub use bar::edits;
pub use frame::{picture, view};
pub use motion::Motion;
