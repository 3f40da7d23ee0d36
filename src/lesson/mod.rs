//! Lesson and challenge files, and the judging of their goals. docs/teaching.md gives the format.

pub mod builtin;
mod claim;
pub mod markup;
mod material;
mod read;
mod task;

pub use claim::Claim;
pub use material::{Activity, Challenge, Choice, Lesson, Material, Page};
pub use read::{is_material, read, with_format};
pub use task::{Allowance, Judgement, Task};
