//! The named conditions that guards are made of, kept as bits.

use super::repairs::{Repair, Repairs};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fact {
    // Of one wave and one neighbour q, with r the other neighbour. Defined in `pif.rs`.
    /// `S = C`. On an initiator's lane, of its own wave.
    Calm,
    /// `S = B(q)`, or `B` at the initiator.
    Broadcasting,
    /// `S = F(q)`.
    FedBack,
    PifRequest,
    ParentCalm,
    OtherCalm,
    Offers,
    OtherAnswered,
    /// The initiator's wave has been answered, or may quit.
    WaveOver,
    Leaf,
    OtherLeaf,
    /// r comes first in the fixed order, and p is a leaf of it.
    LosesTie,
    SlotComing,
    NeighbourBroadcasts,
    Lending,
    Held,
    // Of one lane. Defined in `forwarding.rs`.
    Request,
    /// OUT faces `Next` of the request.
    OnRoute,
    Free,
    /// `OUT = down ≠ ε`.
    Copied,
    InEmpty,
    OutEmpty,
    ExtEmpty,
    UpFull,
    Consumable,
    Expired,
    Passing,
    /// `IN = ε` or `IN.to = p`.
    NothingToTurn,
    NoPif,
    Open,
    StartsWave,
    EndsWave,
    /// R1 and a forwarding rule both want OUT, and the fair pointer names the forwarding rule.
    ForwardHasTurn,
    /// As above, and the pointer names R1.
    GenerateHasTurn,
    Generates,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Facts(u64);

impl Facts {
    #[inline(always)]
    pub fn has(self, fact: Fact) -> bool {
        self.0 >> fact as u8 & 1 == 1
    }

    /// Adds `fact` if it holds.
    #[inline(always)]
    pub(super) fn with(self, fact: Fact, holds: bool) -> Self {
        Self(self.0 | u64::from(holds) << fact as u8)
    }
}

/// One conjunct of a guard.
#[derive(Clone, Copy, Debug)]
pub struct Condition {
    pub fact: Fact,
    pub wanted: bool,
    /// The repair on which this conjunct depends, and whether it must be on.
    pub only: Option<(Repair, bool)>,
}

pub(super) const fn is(fact: Fact) -> Condition {
    Condition { fact, wanted: true, only: None }
}

pub(super) const fn not(fact: Fact) -> Condition {
    Condition { fact, wanted: false, only: None }
}

impl Condition {
    pub(super) const fn with(self, repair: Repair) -> Self {
        Self { only: Some((repair, true)), ..self }
    }

    pub(super) const fn without(self, repair: Repair) -> Self {
        Self { only: Some((repair, false)), ..self }
    }

    pub(super) fn applies(&self, repairs: Repairs) -> bool {
        self.only.is_none_or(|(repair, on)| repairs.has(repair) == on)
    }

    pub fn holds(&self, facts: Facts) -> bool {
        facts.has(self.fact) == self.wanted
    }
}

/// A list of conditions folded into one mask test.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Guard {
    reads: Facts,
    wants: Facts,
}

impl Guard {
    pub fn and(self, condition: Condition) -> Self {
        Self { reads: self.reads.with(condition.fact, true), wants: self.wants.with(condition.fact, condition.wanted) }
    }

    #[inline(always)]
    pub fn holds(self, facts: Facts) -> bool {
        facts.0 & self.reads.0 == self.wants.0
    }
}
