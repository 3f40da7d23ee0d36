//! The browser's services, behind plain functions. What a browser refuses is never a panic.

pub mod export;
pub mod failure;
pub mod files;
mod services;
pub mod storage;
pub mod worker;

pub use services::{
    copy, element, fragment, mark_visit, set_fragment, set_fullscreen, set_theme, stillness_query, surroundings,
    work_offline, yield_focus,
};
