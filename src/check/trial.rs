//! One random run of a hunt.
//!
//! It first draws its own mix (how full, how stale, how misrouted, who sends, who is slow), and only
//! then its details. Rare faults need several extremes at once, which uniform choices seldom give.

use fastrand::Rng;

use super::hunt_settings::Hunt;
use crate::protocol::{Assignment, Buffer, MAX_PROCESSORS, Name};
use crate::run::{Corruption, Event, Execution, Setup, Verdict, random_send, random_shift};
use crate::scenario::Scenario;

pub struct Trial {
    pub scenario: Scenario,
    execution: Execution,
    random: Rng,
    sends_left: u32,
    shifts_left: u32,
    /// The chance that an enabled processor is picked, by its name modulo the length.
    paces: Vec<f32>,
    /// The chance, at each step, that a processor's pace is drawn again.
    restlessness: f32,
    /// A busy pair of neighbours. The rest sleep until a wave starts, so their corruption is still
    /// there to meet it.
    early_risers: Option<[Name; 2]>,
}

fn one_of(values: &[f32], random: &mut Rng) -> f32 {
    values[random.u32(..values.len() as u32) as usize]
}

fn pace(random: &mut Rng) -> f32 {
    one_of(&[0.02, 0.2, 0.6, 0.9], random)
}

impl Trial {
    pub fn new(hunt: Hunt, mut random: Rng) -> Option<Self> {
        let corruption = Corruption {
            buffers: one_of(&[0.0, 0.4, 0.6, 0.8, 1.0], &mut random),
            phases: one_of(&[0.0, 0.5, 1.0, 1.0], &mut random),
            routes: one_of(&[0.3, 0.7, 1.0], &mut random),
            texts: random.u8(1..4),
        };
        let last = hunt.processors as Name - 1;
        let pair = if hunt.symmetric && random.bool() { [last - 1, last] } else { [0, 1] };
        let early_risers = if random.u8(..3) > 0 { Some(pair) } else { None };
        let mut setup = Setup::clean(hunt.processors, hunt.symmetric);
        setup.start = corruption.start(hunt.processors, hunt.symmetric, &mut random);
        // Only valid messages can break SP, and they get in soonest where it is calm and empty.
        if early_risers.is_some() {
            setup.start.retain(|assignment| match *assignment {
                Assignment::Buffer(Buffer::Out(p, q) | Buffer::In(p, q), _)
                    if pair.contains(&p) && pair.contains(&q) =>
                {
                    random.u8(..3) == 0
                }
                Assignment::Buffer(Buffer::Ext(p), _) | Assignment::Phase(_, p, _) => !pair.contains(&p),
                _ => true,
            });
        }
        setup.repairs = hunt.repairs.within(hunt.symmetric);
        setup.routing_paused = !hunt.churn && random.u8(..8) > 0;
        Some(Self {
            execution: Execution::new(&setup).ok()?,
            scenario: Scenario::new(setup, Vec::new()),
            sends_left: random.u32(2..=3 * hunt.processors.min(8) as u32),
            shifts_left: if hunt.churn { random.u32(1..=4) } else { 0 },
            paces: (0..hunt.processors).map(|_| pace(&mut random)).collect(),
            restlessness: one_of(&[0.05, 0.2, 0.6], &mut random),
            early_risers,
            random,
        })
    }

    /// Adds an event, and returns the verdict once there is one.
    pub fn advance(&mut self) -> Option<Verdict> {
        let configuration = self.execution.configuration();
        let silent = self.execution.is_silent();
        let event = if self.sends_left > 0 && (silent || self.random.u8(..8) > 0) {
            self.sends_left -= 1;
            self.send()
        } else if self.shifts_left > 0 && (silent || self.random.u8(..8) == 0) {
            self.shifts_left -= 1;
            random_shift(configuration, self.paces.len(), MAX_PROCESSORS, &mut self.random)?
        } else if silent {
            return Some(self.execution.verdict());
        } else {
            self.step()
        };
        self.execution.apply(&event).ok()?;
        self.scenario.events.push(event);
        Some(self.execution.verdict()).filter(|&verdict| verdict != Verdict::Ok)
    }

    fn send(&mut self) -> Event {
        let early = self.early_risers;
        // Two texts only: equal messages are what colours are for.
        let mut draw = || random_send(self.execution.configuration(), self.random.u32(..2), &mut self.random);
        let is_awake =
            |send: &Event| matches!(send, Event::Send { from, .. } if early.is_none_or(|pair| pair.contains(from)));
        std::iter::repeat_with(&mut draw).take(8).find(is_awake).unwrap_or_else(draw)
    }

    fn step(&mut self) -> Event {
        if self.random.f32() < self.restlessness {
            let changed = self.random.u32(..self.paces.len() as u32) as usize;
            self.paces[changed] = pace(&mut self.random);
        }
        let mut enabled = self.execution.enabled_names();
        let no_wave_yet = self.execution.monitor().tally.waves == 0;
        self.early_risers =
            self.early_risers.filter(|pair| no_wave_yet && pair.iter().any(|name| enabled.contains(name)));
        enabled.retain(|name| self.early_risers.is_none_or(|pair| pair.contains(name)));
        let mut picked: Vec<Name> = Vec::new();
        while picked.is_empty() {
            picked.extend(
                enabled.iter().filter(|&&name| self.random.f32() < self.paces[name as usize % self.paces.len()]),
            );
        }
        Event::Step(picked)
    }
}
