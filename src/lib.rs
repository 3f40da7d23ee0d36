pub mod check;
pub mod job;
pub mod protocol;
pub mod run;
pub mod scenario;
pub mod words;
