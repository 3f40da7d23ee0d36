//! Why a parked message is safe: the clause of the slot invariant that holds now.

use super::vocabulary::short;
use crate::protocol::{Rules, Slot};
use crate::run::{Escort, Execution, Passage, Standing, escort};

/// A sentence for each valid message in an EXT.
pub fn assurances(execution: &Execution) -> Vec<String> {
    let configuration = execution.configuration();
    let mut sentences = Vec::new();
    for &wave in configuration.waves() {
        let parked = configuration.chain[configuration.initiator(wave)].slot(Slot::Ext(wave));
        let Some(parked) = parked.filter(|packet| execution.monitor().record(packet.id).standing == Standing::Valid)
        else {
            continue;
        };
        let data = short(&parked.message.data);
        let Some(clause) = escort(execution, wave).and_then(clause) else {
            sentences.push(format!("{data} is not safe: no clause of the invariant holds."));
            continue;
        };
        let is_proved = *execution.rules() == Rules::repaired(configuration.symmetric);
        let outlook = if is_proved { "and no step can end that" } else { "but these rules may not keep it so" };
        sentences.push(format!("{clause}. So R10 cannot delete {data}, {outlook}."));
    }
    sentences
}

fn clause(Escort { passage, link, slot, .. }: Escort) -> Option<String> {
    let clause = match passage {
        Passage::Out => format!("on its way out, as {slot} is free"),
        Passage::Back => format!("on its way back, as {slot} is free"),
        Passage::Handover => format!("about to be handed over, through {slot}"),
        Passage::Lent => format!("lent, as {slot} is free"),
        Passage::Stolen | Passage::Missing => return None,
    };
    Some(format!("slot({link}) holds: the slot is {clause}"))
}
