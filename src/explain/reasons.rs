//! Every rule of one processor, with the reasons why it is enabled or not.

use super::conditions::{Because, Place};
use super::vocabulary::{gist, rule_label};
use crate::order::sorted_by_key;
use crate::protocol::{Configuration, Rule, Side, Site};
use crate::run::Execution;

#[derive(Clone, Debug, PartialEq)]
pub struct Reason {
    pub rule: Rule,
    pub site: Site,
    /// Such as "R3 on C1: forward".
    pub title: String,
    pub enabled: bool,
    pub conditions: Vec<Because>,
}

impl Reason {
    pub fn misses(&self) -> impl Iterator<Item = &Because> {
        self.conditions.iter().filter(|condition| !condition.holds)
    }
}

/// Enabled rules first, then the nearest misses.
pub fn reasons(execution: &Execution, position: usize) -> Vec<Reason> {
    let configuration = execution.configuration();
    let rulebook = execution.rulebook();
    let view = configuration.view(position);
    let reading = rulebook.read(&view);
    let reason = |rule: Rule, site: Site, conditions: Vec<Because>| {
        let title = format!(
            "{}{}: {}",
            rule_label(configuration, position, rule, site),
            whereabouts(configuration, position, site),
            gist(rule)
        );
        Reason { rule, site, title, enabled: reading.plan.rules().any(|enabled| enabled == (rule, site)), conditions }
    };
    let mut reasons = Vec::new();
    for (rule, site, guard) in rulebook.guards(&view) {
        let place = Place::new(configuration, position, site, reading.facts(site));
        reasons.push(reason(rule, site, guard.into_iter().map(|condition| place.explain(condition)).collect()));
    }
    reasons.push(reason(Rule::Route, Site::Tables, vec![routing(configuration, reading.plan.has(Rule::Route))]));
    // Among equal misses: a guard's first condition says what the rule is about, best of all a message.
    let distance = |reason: &Reason| {
        let first = &reason.conditions[0];
        let has_message = first.buffers.first().is_some_and(|&buffer| configuration.packet(buffer).is_some());
        3 * reason.misses().count() + if first.holds { usize::from(!has_message) } else { 2 }
    };
    sorted_by_key(reasons, |reason| distance(reason) as u64)
}

fn whereabouts(configuration: &Configuration, position: usize, site: Site) -> String {
    let view = configuration.view(position);
    match site {
        _ if !view.is_inner() => String::new(),
        Site::Lane(Side::Lower) => " on C1".into(),
        Site::Lane(Side::Higher) => " on C2".into(),
        Site::Pif(_, q) => format!(" for p{}", view.neighbour_name(q).unwrap_or_default()),
        Site::Tables => String::new(),
    }
}

fn routing(configuration: &Configuration, holds: bool) -> Because {
    let (label, detail) = match holds {
        true => ("table stale", "it disagrees with a neighbour's"),
        false if configuration.routing_paused => ("paused", "routing is paused"),
        false => ("table fresh", "it agrees with the neighbours'"),
    };
    Because { label: label.into(), holds, detail: detail.into(), buffers: Vec::new(), depends_on: None }
}
