//! From the model to HTML. Views only read, and their handlers only dispatch actions.

mod breakages;
mod check;
mod controls;
mod dialog;
mod element;
mod experiments;
mod fields;
mod front;
mod header;
mod induction;
mod keeping;
mod learn;
mod lesson;
mod listing;
mod marking;
mod nouns;
mod page;
mod panel;
mod prose;
mod stage;
mod text;
mod timeline;
mod widgets;
mod writing;

pub use page::page;
pub use stage::Motion;
