//! Messages, and the identities that only an observer sees.

use std::sync::Arc;

/// A processor's name. It equals the position only until a processor joins or leaves.
pub type Name = u32;
pub const MAX_NAME: Name = 999_999_999;

/// What a user sends.
pub type Text = Arc<str>;

pub const COLOURS: u8 = 4;

/// All that a guard can see of a message. Two are equal when all four fields are.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Message {
    pub colour: u8,
    pub bounced: bool,
    pub to: Name,
    pub data: Text,
}

impl Message {
    pub fn new(data: impl Into<Text>, to: Name) -> Self {
        Self { data: data.into(), to, colour: 0, bounced: false }
    }
}

/// Tells equal messages apart, for observers only.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct MessageId(pub u32);

impl MessageId {
    /// Of a message that no observer has numbered.
    pub const UNSEEN: Self = Self(u32::MAX);
}

/// A message with the identity that travels with its copies.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Packet {
    pub message: Message,
    pub id: MessageId,
}
