//! What a hunt tries, and how often.

use crate::protocol::Repairs;

#[derive(Clone, Copy, Debug)]
pub struct Hunt {
    pub processors: usize,
    pub symmetric: bool,
    pub repairs: Repairs,
    /// Whether processors join and leave.
    pub churn: bool,
    pub seed: u64,
    pub runs: u64,
}

impl Hunt {
    pub const DEFAULT_RUNS: u64 = 100_000;

    pub fn new(processors: usize, repairs: Repairs) -> Self {
        Self { processors, symmetric: false, repairs, churn: false, seed: 0, runs: Self::DEFAULT_RUNS }
    }
}
