//! Pictures and tables of a run.
//!
//! `layout` places things and `card` turns one processor into [`Shape`]s. The live stage, SVG and
//! TikZ only draw those shapes, so the three cannot drift apart.

mod card;
pub mod chart;
mod layout;
mod shape;
pub mod spacetime;
mod svg;
mod tikz;
mod token;
mod trace;

pub use card::{Card, Hidden, Part, Picture, halo};
pub use layout::Layout;
pub use shape::{Anchor, Ink, Point, Rect, Segment, Shape, arrow, path_data};
pub use svg::svg;
pub use tikz::tikz;
pub use token::Token;
pub use trace::trace;
