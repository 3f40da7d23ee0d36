//! Every start of a small chain, and an honest account of what that covers.

use super::abstraction::{Abstract, Abstraction};
use super::explore::{Goal, explore};
use super::finding::Finding;
use super::hunt::first_failure;
use super::hunt_settings::Hunt;
use super::limits::Limits;
use super::liveness::stuck_states;
use super::safety::unsafe_starts;
use super::shrink::shrink;
use crate::job::Meter;
use crate::protocol::{Assignment, Buffer, Name, Repair, Repairs, Wave};
use crate::run::{Event, Setup, Verdict};
use crate::scenario::Scenario;
use crate::words::grouped;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Property {
    Safety,
    Liveness,
}

#[derive(Clone, Copy, Debug)]
pub struct Proof {
    pub processors: usize,
    pub symmetric: bool,
    pub repairs: Repairs,
    pub property: Property,
}

impl Property {
    /// The longest chain whose configurations fit in memory.
    pub fn most_processors(self, symmetric: bool) -> usize {
        4 - usize::from(self == Self::Liveness) - usize::from(symmetric)
    }

    fn claim(self) -> &'static str {
        match self {
            Self::Safety => "R10 and R12 never delete a message that R8 put in EXT",
            Self::Liveness => "no message stays in a buffer for ever and no request starves",
        }
    }

    fn caveat(self) -> &'static str {
        match self {
            Self::Safety => "Not covered: deadlock and starvation (that is liveness), longer chains, joins and leaves.",
            Self::Liveness => {
                "Also assumed: weak fairness, and finitely many U-turns, which right routing tables give. Not covered: losses (that is safety), longer chains, joins and leaves."
            }
        }
    }
}

const ASSUMED: &str = "Assumed: a message written to OUT never equals the one downstream, and no message expires (R15). \
    Requests come and go freely, and any message may stop anywhere.";

pub async fn prove(proof: Proof, meter: &Meter) -> Finding {
    let Proof { processors, symmetric, repairs, property } = proof;
    let most = property.most_processors(symmetric);
    if !(2..=most).contains(&processors) {
        return Finding::new(
            Verdict::Incomplete,
            format!("This property can be checked on at most {most} processors. Hunt takes longer chains."),
        );
    }
    let mut model = Abstraction::new(processors, symmetric, repairs, property == Property::Liveness);
    let mut leads: Vec<Scenario> = Vec::new();
    match property {
        Property::Safety => {
            for &wave in Wave::all(symmetric) {
                let starts = unsafe_starts(&mut model, wave, meter).await;
                leads.extend(starts.into_iter().map(|start| with_valid_turn(&mut model, start, wave, repairs)));
            }
        }
        Property::Liveness => match stuck_states(&mut model, meter).await {
            Ok(stuck) => leads.extend(stuck.into_iter().map(|state| with_sends(&mut model, state, repairs))),
            Err(why) => {
                return Finding::new(Verdict::Incomplete, format!("The search is incomplete: {why}."));
            }
        },
    }
    let claim = property.claim();
    let size = grouped(model.size());
    let finding = if !leads.is_empty() {
        let failure = format!("On the abstraction of {processors} processors it is false that {claim}.");
        concretise(proof, &leads, meter).await.noting(failure)
    } else if repairs.has(Repair::Recolour) {
        let covered = format!(
            "From each of the {size} abstract configurations of {processors} processors, under the distributed daemon, {claim}."
        );
        Finding::new(Verdict::Ok, covered).noting(ASSUMED).noting(property.caveat())
    } else {
        let excluded = "Without `recolour`, R9 can write a message that equals the one downstream. The abstraction assumes that away, so it cannot vouch for these rules.";
        concretise(proof, &[], meter).await.noting(excluded)
    };
    Finding { configurations: Some(model.size().into()), ..finding }
}

fn setup(model: &mut Abstraction, state: Abstract, repairs: Repairs) -> Setup {
    let clean = Setup::clean(model.processors, model.symmetric);
    Setup {
        repairs: repairs.within(model.symmetric),
        routing_paused: true,
        start: model.concrete(state).differences(),
        ..clean
    }
}

/// The messages of a start are invalid. So the initiator's neighbour sends it a valid one by a wrong
/// route, in place of the one that R8 parks.
fn with_valid_turn(model: &mut Abstraction, state: Abstract, wave: Wave, repairs: Repairs) -> Scenario {
    let last = model.processors as Name - 1;
    let (root, from, to) = if wave == Wave::Near { (0, 1, last) } else { (last, last - 1, 0) };
    let mut setup = setup(model, state, repairs);
    let way_in = [Buffer::In(root, from), Buffer::Out(from, root)];
    setup.start.retain(|assignment| !matches!(assignment, Assignment::Buffer(buffer, _) if way_in.contains(buffer)));
    setup.start.push(Assignment::Route { at: from, to, wrong: true });
    Scenario::new(setup, ["a", "b"].map(|data| Event::Send { from, to, data: data.into() }).into())
}

/// Both extremities send across the stuck chain.
fn with_sends(model: &mut Abstraction, state: Abstract, repairs: Repairs) -> Scenario {
    let last = model.processors as Name - 1;
    let sends = [(0, last, "a"), (last, 0, "b")].map(|(from, to, data)| Event::Send { from, to, data: data.into() });
    Scenario::new(setup(model, state, repairs), sends.into())
}

async fn concretise(proof: Proof, leads: &[Scenario], meter: &Meter) -> Finding {
    let (goal, verdict) = match proof.property {
        Property::Safety => (Goal::Only(Verdict::Lost), Verdict::Lost),
        Property::Liveness => (Goal::Violation, Verdict::Deadlock),
    };
    for lead in leads {
        let found = explore(lead, goal, Limits::states(30_000), meter).await;
        if let Some(scenario) = found.counterexample
            && [verdict, Verdict::Starved].contains(&found.verdict)
        {
            return shrink(scenario, found.verdict, meter)
                .await
                .noting("This run was built from an abstract counterexample.");
        }
    }
    let hunt = Hunt { symmetric: proof.symmetric, runs: 40_000, ..Hunt::new(proof.processors, proof.repairs) };
    match first_failure(hunt, Some(verdict), meter).await {
        (_, Some((verdict, scenario))) => {
            shrink(scenario, verdict, meter).await.noting("This run was found by random search.")
        }
        _ => Finding::new(
            Verdict::Incomplete,
            "No concrete counterexample could be made, so the question stays open.".into(),
        ),
    }
}
