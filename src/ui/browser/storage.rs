//! Browser storage that may be blocked or full. Keys carry the version of what they hold.

use gloo::storage::{LocalStorage, SessionStorage, Storage};
use gloo::utils::window;

#[derive(Clone, Copy)]
pub enum Area {
    /// Shared by all tabs, and kept.
    Browser,
    /// One tab's own. It survives a reload.
    Tab,
}

const PREFIX: &str = "freeslot.1.";

impl Area {
    /// gloo throws when storage is blocked, so that is ruled out first.
    fn open(self) -> Option<web_sys::Storage> {
        match self {
            Self::Browser => window().local_storage().ok()?.map(|_| LocalStorage::raw()),
            Self::Tab => window().session_storage().ok()?.map(|_| SessionStorage::raw()),
        }
    }

    pub fn get(self, key: &str) -> Option<String> {
        self.open()?.get_item(&format!("{PREFIX}{key}")).ok()?
    }

    /// Returns whether it was stored.
    pub fn set(self, key: &str, value: &str) -> bool {
        self.open().is_some_and(|storage| storage.set_item(&format!("{PREFIX}{key}"), value).is_ok())
    }

    pub fn remove(self, key: &str) {
        let _ = self.open().map(|storage| storage.remove_item(&format!("{PREFIX}{key}")));
    }

    pub fn keys(self, starting: &str) -> Vec<String> {
        let Some(storage) = self.open() else { return Vec::new() };
        let keys = (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?);
        keys.filter_map(|key| key.strip_prefix(PREFIX).filter(|key| key.starts_with(starting)).map(String::from))
            .collect()
    }
}
