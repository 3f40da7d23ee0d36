//! Where the free slot is that a wave escorts. The protocol has no variable for it.

use crate::protocol::{Buffer, Configuration, Phase, Wave};

/// The slot lies between the wave's last broadcasting processor and the next one: on the way to the
/// initiator while the broadcast advances, and on the way from it once the answer is coming back.
pub fn escorted_slot(configuration: &Configuration, wave: Wave) -> Option<Buffer> {
    let home = wave.home();
    let outward = wave.home().other();
    let phase = |position: usize| configuration.chain[position].waves[wave].phase;
    let mut front = Some(configuration.initiator(wave)).filter(|&root| phase(root) == Phase::RootB)?;
    let mut next = configuration.beside(front, outward)?;
    while phase(next) == Phase::B(home) {
        front = next;
        next = configuration.beside(next, outward)?;
    }
    let p = configuration.chain[front].name;
    let q = configuration.chain[next].name;
    let (sender, receiver) = if phase(next) == Phase::F(home) { (p, q) } else { (q, p) };
    [Buffer::Out(sender, receiver), Buffer::In(receiver, sender)]
        .into_iter()
        .find(|&buffer| configuration.is_free(buffer))
}
