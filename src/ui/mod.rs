//! The page's edge. `input` turns what happens into actions, `store` hands them to the model,
//! `effects` does what the model asks, and `view` draws it.

mod api;
mod browser;
mod cues;
mod effects;
mod input;
mod root;
mod store;
mod view;

pub use root::start;
