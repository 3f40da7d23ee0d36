//! What only the whole graph of a run shows: weakly fair cycles, and the longest schedule.

use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};

use super::components::{Components, Graph};
use super::explore::Limits;
use super::space::{Overflow, Space, State};
use crate::job::Meter;
use crate::protocol::Name;
use crate::run::Event;

struct Runs<'a> {
    space: &'a mut Space,
    marks: FxHashMap<State, u32>,
    /// Whether to leave out the states in which nothing waits: none comes to wait again.
    only_waiting: bool,
    limits: Limits,
}

impl Graph for Runs<'_> {
    type Node = State;

    fn successors(&mut self, state: State, found: &mut Vec<State>) -> Result<(), Overflow> {
        // A hash table doubles, and the longest schedule keeps a second one.
        self.limits.admit(self.marks.len() as u64, self.marks.len() * 64)?;
        if !self.only_waiting || self.space.waits(state) {
            self.space.for_each_successor(state, |next| found.push(next))?;
        }
        Ok(())
    }

    fn mark(&mut self, state: State) -> &mut u32 {
        self.marks.entry(state).or_default()
    }
}

fn components(space: &mut Space, only_waiting: bool, limits: Limits) -> Components<Runs<'_>> {
    let start = space.start;
    let mut components = Components::new(Runs { space, marks: FxHashMap::default(), only_waiting, limits });
    components.enter(start);
    components
}

/// A state in which something waits, and the steps of a weakly fair loop from it.
pub async fn fair_loop(
    space: &mut Space,
    limits: Limits,
    meter: &Meter,
) -> Result<Option<(State, Vec<Event>)>, Overflow> {
    let mut components = components(space, true, limits);
    while let Some((component, runs)) = components.next(meter).await? {
        // Every rule changes something, so a single state is no loop.
        if component.len() > 1
            && let Some(steps) = tour(runs.space, component)?
        {
            return Ok(Some((component[0], steps)));
        }
    }
    Ok(None)
}

/// A loop inside a component, on which each processor moves or is disabled at some point.
fn tour(space: &mut Space, component: &[State]) -> Result<Option<Vec<Event>>, Overflow> {
    let inside: FxHashSet<State> = component.iter().copied().collect();
    let (mut path, mut steps) = (vec![component[0]], Vec::new());
    // `None` stands for the way back.
    for duty in space.enabled(component[0], |_| true).into_iter().map(Some).chain([None]) {
        let serves = |space: &mut Space, picked: &[Name], next: State| match duty {
            Some(name) => picked.contains(&name) || !space.enabled(next, |_| true).contains(&name),
            None => next == component[0],
        };
        if duty.is_none() && path[path.len() - 1] == component[0] {
            break;
        }
        let Some(leg) = shortest_leg(space, &inside, path[path.len() - 1], serves)? else {
            return Ok(None);
        };
        path.extend(leg.iter().map(|(_, state)| state));
        steps.extend(leg.into_iter().map(|(picked, _)| Event::Step(picked)));
    }
    Ok(Some(steps))
}

type Leg = Vec<(Vec<Name>, State)>;

fn shortest_leg(
    space: &mut Space,
    inside: &FxHashSet<State>,
    from: State,
    ends: impl Fn(&mut Space, &[Name], State) -> bool,
) -> Result<Option<Leg>, Overflow> {
    let mut parents: FxHashMap<State, (Vec<Name>, State)> = FxHashMap::default();
    let mut queue = VecDeque::from([from]);
    while let Some(mut state) = queue.pop_front() {
        for (index, next) in space.successors(state)?.into_iter().enumerate().filter(|(_, next)| inside.contains(next))
        {
            let picked = space.picked(state, index);
            if ends(space, &picked, next) {
                let mut leg = vec![(picked, next)];
                while let Some((picked, parent)) = parents.remove(&state) {
                    leg.insert(0, (picked, std::mem::replace(&mut state, parent)));
                }
                return Ok(Some(leg));
            }
            if next != from && !parents.contains_key(&next) {
                parents.insert(next, (picked, state));
                queue.push_back(next);
            }
        }
    }
    Ok(None)
}

/// The states along a longest schedule, unless some schedule never ends.
pub async fn longest_path(space: &mut Space, limits: Limits, meter: &Meter) -> Result<Option<Vec<State>>, Overflow> {
    let mut heights: FxHashMap<State, u32> = FxHashMap::default();
    let mut components = components(space, false, limits);
    while let Some((component, runs)) = components.next(meter).await? {
        let &[state] = component else { return Ok(None) };
        let mut height = 0;
        runs.space
            .for_each_successor(state, |next| height = height.max(heights.get(&next).map_or(0, |below| below + 1)))?;
        heights.insert(state, height);
    }
    let mut path = vec![space.start];
    while let Some(next) = space.successors(path[path.len() - 1])?.into_iter().max_by_key(|next| heights.get(next)) {
        path.push(next);
    }
    Ok(Some(path))
}
