//! The menus and editors, one at a time in one dialog.

mod faults;
mod frame;
mod library;
mod settings;
mod sharing;

pub use frame::view;
