//! Play. There is a timer only while the run plays in a visible tab.

use gloo::timers::callback::Interval;
use gloo::utils::document;

use super::App;
use crate::run::{Mark, random_shift, seeded};
use crate::scenario::limits::MAX_PAGE_PROCESSORS;
use crate::ui::store;

/// Steps per second.
pub const SPEEDS: [f32; 8] = [0.5, 1.0, 2.0, 4.0, 10.0, 30.0, 300.0, 3000.0];
const MOST_TICKS_PER_SECOND: f32 = 30.0;

pub struct Player {
    pub playing: bool,
    /// An index into [`SPEEDS`].
    pub speed: usize,
    /// The chance of a random send at each step.
    pub traffic: f32,
    /// The same, of a join or a leave.
    pub churn: f32,
    /// Play ends at this cursor, when a lesson shows a recorded stretch.
    pub until: Option<usize>,
    timer: Option<(usize, Interval)>,
}

impl Default for Player {
    fn default() -> Self {
        Self { playing: false, speed: 1, traffic: 0.0, churn: 0.0, until: None, timer: None }
    }
}

impl Player {
    pub fn change_speed(&mut self, by: isize) {
        self.speed = self.speed.saturating_add_signed(by).min(SPEEDS.len() - 1);
    }

    fn pace(&self) -> usize {
        if self.until.is_some() { 1 } else { self.speed }
    }

    /// How long a step's animation may take, in milliseconds. At speed there is none.
    pub fn animation(&self) -> Option<f32> {
        let speed = SPEEDS[self.pace()];
        if self.playing { (speed <= 4.0).then(|| (800.0 / speed).min(600.0)) } else { Some(500.0) }
    }

    pub(super) fn settle(&mut self) {
        self.until = self.until.filter(|_| self.playing);
        if !self.playing || document().hidden() {
            self.timer = None;
        } else if self.timer.as_ref().is_none_or(|&(pace, _)| pace != self.pace()) {
            let period = 1000.0 / SPEEDS[self.pace()].min(MOST_TICKS_PER_SECOND);
            self.timer = Some((self.pace(), Interval::new(period as u32, || store::update(App::tick))));
        }
    }
}

impl App {
    pub fn toggle_play(&mut self) {
        (self.player.playing, self.notice, self.page) = (!self.player.playing, None, 0);
        if self.player.playing {
            self.play_step(true);
        }
    }

    fn tick(&mut self) {
        for _ in 0..(SPEEDS[self.player.pace()] / MOST_TICKS_PER_SECOND).max(1.0) as u32 {
            if self.player.playing {
                self.play_step(false);
            }
        }
    }

    fn play_step(&mut self, is_first: bool) {
        let is_restless = !self.is_learning() && self.player.traffic + self.player.churn > 0.0;
        let is_shown = self.player.until.is_some();
        let result = self.disturb().and_then(|()| match self.session_mut() {
            session if is_shown => {
                session.seek(session.history.cursor() + 1);
                Ok(())
            }
            session if session.can_step() || (is_first && !is_restless) => session.step(),
            _ => Ok(()),
        });
        let (session, until) = (self.session(), self.player.until);
        let (cursor, line) = (session.history.cursor(), session.history.line());
        let is_violation = cursor
            .checked_sub(1)
            .and_then(|last| line.entry(last))
            .is_some_and(|entry| entry.mark == Some(Mark::Violation));
        let loops_to = session.notes.loop_from.filter(|_| cursor == line.length());
        self.player.playing =
            result.is_ok() && !is_violation && until != Some(cursor) && (session.can_step() || is_restless);
        loops_to.into_iter().for_each(|start| self.session_mut().seek(start));
        if let Err(reason) = result {
            self.complain(if is_first { reason } else { format!("Play has stopped. {reason}") });
        }
    }

    /// Random traffic and churn, once the recorded future is used up.
    fn disturb(&mut self) -> Result<(), String> {
        let (Player { traffic, churn, .. }, session) = (&self.player, &mut self.sandbox);
        if self.route != super::Route::Sandbox || session.history.next_event().is_some() {
            return Ok(());
        }
        let (mut random, idle) = (seeded(!session.seed, session.history.cursor() as u64), session.now().is_silent());
        // An idle chain would draw the same number for ever.
        let mut happens =
            |chance: f32| chance > 0.0 && (random.f32() < chance || (idle && chance == traffic.max(*churn)));
        let (sends, shifts) = (happens(*traffic), happens(*churn));
        if sends {
            session.send_at_random()?;
        }
        let shift = random_shift(
            session.now().configuration(),
            session.history.setup().processors,
            MAX_PAGE_PROCESSORS,
            &mut random,
        );
        shift.filter(|_| shifts).map_or(Ok(()), |shift| session.act(shift))
    }
}
