//! Pictures and tables of a run.
//!
//! `layout` places things, and `scene` gathers what `track`, `heading`, `tray`, `token`, `wave` and
//! `marks` draw there into [`Layer`]s. The live stage, SVG, TikZ and GIF only write those layers out, so
//! they cannot drift apart.

pub mod chart;
mod export;
mod film;
mod gif;
mod heading;
mod ink;
mod layout;
mod lettering;
mod marks;
mod motion;
mod raster;
mod scene;
mod shape;
mod sheet;
pub mod spacetime;
mod spot;
mod subject;
pub mod svg;
mod thumbnail;
mod tikz;
mod token;
mod trace;
mod track;
mod tray;
mod wave;

pub use export::{Format, export, stretch};
pub use ink::{Colour, Ink};
pub use layout::{Detail, Frame, Layout};
pub use lettering::extent;
pub use marks::Marks;
pub use motion::{Group, Motion, Pose};
pub use scene::scene;
pub use shape::{Layer, Point, Rect, Text};
pub use sheet::{Extras, Sheet};
pub use spot::{Offer, Spot, Zone, zones};
pub use subject::{Hidden, Subject};
pub use thumbnail::thumbnail;
pub use tikz::tikz;
pub use trace::trace;
