//! How each action changes the model. `dispatch.rs` is the table of contents.

mod dispatch;
mod learning;
mod navigation;
mod opening;
mod playing;
mod rules;
mod saving;
mod searching;
mod sharing;
mod submitting;

pub use dispatch::update;
