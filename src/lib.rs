pub mod protocol;
pub mod run;
