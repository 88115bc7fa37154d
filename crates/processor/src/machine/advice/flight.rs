//! Says why a flight fails even with no upset, and warns of one whose counts may mislead.

use std::collections::BTreeSet;

use upset_base::number::{count, plural};
use upset_riscv::calls::{COMMAND, WAIT_FRAME};

use crate::machine::flight::{Activity, Flight, Tick};
use crate::machine::memory::Conditions;
use crate::machine::program::{MAX_STEPS, Program};
use crate::machine::stop::Stop;
use crate::machine::upset::Site;
use crate::machine::world::{MOST_TORQUE, POINTING_LIMIT, World, torque};

/// The fewest frames after the struck ones in which harm to the antenna has time to show.
const FRAMES_FOR_HARM: u32 = 16;

/// How many frames' worth of steps a program gets to reach its first wait, before it is said never to wait.
const LONGEST_OVERRUN: u32 = 30;

impl Program {
    /// The rest of a sentence about a flight's clean run that is not right: what goes wrong first, in
    /// which frame, and what would mend it. It is `None` if a trap or one of hardening's checks is the cause.
    pub(super) fn why_its_flight_fails(&self) -> Option<String> {
        let (flight, clean) = (self.flight()?, &self.clean);
        // Without a watchdog, a frame that ends with the processor awake is no mistake.
        let is_amiss = |tick: &&Tick| match tick.activity {
            Activity::Asleep => false,
            Activity::Awake => tick.resets || !clean.flight_calls.contains(&WAIT_FRAME),
            Activity::Left | Activity::Trapped(..) => true,
        };
        let amiss = clean.ticks.iter().find(is_amiss);
        let is_first = |step: usize| amiss.is_none_or(|tick| step < tick.steps.end as usize);
        if clean.first_trap.map(|(_, step)| step).or(self.failed_check()).is_some_and(is_first) {
            return None;
        }
        let report = clean.first_detection.filter(|step| is_first(*step + 1));
        Some(match (report, amiss, clean.ticks.last()) {
            (Some(step), ..) => format!(
                "reports a detection in frame {}, {}. A check must not fire when nothing is wrong.",
                self.frame_at(step as u32),
                self.place_at(step)
            ),
            (_, Some(tick), _) if tick.activity == Activity::Left => self.why_it_leaves(tick),
            (_, Some(tick), _) => self.why_it_is_awake(flight, tick.frame, tick.steps.end),
            (.., Some(last)) if matches!(clean.stop, Some(Stop::Harmed(_))) => {
                self.why_it_strays(last)
            }
            (.., None) => self.why_it_is_awake(flight, 0, self.steps()),
            (.., Some(last)) => format!(
                "passes the limit of {} steps in frame {}, with up to {} steps in a frame. Give it less to do in each, or fly fewer `frames`.",
                count(MAX_STEPS.into()),
                last.frame + 1,
                count(self.busiest_frame().into())
            ),
        })
    }

    fn why_it_leaves(&self, tick: &Tick) -> String {
        let mend = match self.makes_flight_calls() {
            true => self.in_its_language(
                "A control program never ends: put its work in a loop, with `wait_frame()` in it.",
                "A control program never ends: put its work in a loop, with the call 261 in it.",
                "A control program never ends: put its work in a loop, with `li a7, 261` and `ecall` in it.",
            ),
            false => "It makes none of a flight's calls. To have it judged by its output, set `world` to `none`.",
        };
        format!("leaves in frame {}, which halts the processor. {mend}", tick.frame)
    }

    /// The cause and the advice for a run that is still awake in a frame, after so many steps in all.
    fn why_it_is_awake(&self, flight: &Flight, frame: u32, steps: u32) -> String {
        let (place, slots) = (self.place_at(steps as usize - 1), count(flight.frame_steps.into()));
        let needed = self.steps_of_first_frame(flight);
        if self.clean.flight_calls.contains(&WAIT_FRAME) || needed.is_some() {
            let needed =
                needed.map(|steps| format!("It needs {} steps there. ", count(steps.into())));
            let mend = match self.is_hardened() {
                true => {
                    "Hardening takes several times the steps, and checks every variable in each frame. Raise `frame_steps`, or make tables `const`."
                }
                false => "Give it less to do in one frame, or raise `frame_steps` or `watchdog`.",
            };
            return format!(
                "overruns frame {frame}: it is still at work when the frame's {slots} steps are up, {place}, and the watchdog resets it. {}{mend}",
                needed.unwrap_or_default()
            );
        }
        let wait =
            self.in_its_language("`wait_frame()`", "the call 261", "`li a7, 261` and `ecall`");
        format!(
            "never waits: it is still at work in frame {frame}, {place}. End each pass of its loop with {wait}. If it has that, some loop before it does not end, or takes many times the frame's {slots} steps."
        )
    }

    /// How many steps a program takes up to its first wait, if the watchdog resets it before it gets
    /// there. That is found by flying one longer frame.
    fn steps_of_first_frame(&self, flight: &Flight) -> Option<u32> {
        let frame_steps = flight.frame_steps.saturating_mul(LONGEST_OVERRUN).min(MAX_STEPS);
        if self.clean.flight_calls.contains(&WAIT_FRAME) || frame_steps <= flight.frame_steps {
            return None;
        }
        let longer = Flight { frames: 1, struck: 0..1, frame_steps, ..flight.clone() };
        let given = Conditions { flight: Some(longer), ..self.conditions() };
        let trial = Self::load_under(self.executable.clone(), &given).ok()?;
        trial.clean.flight_calls.contains(&WAIT_FRAME).then(|| trial.steps())
    }

    fn why_it_strays(&self, last: &Tick) -> String {
        let (error, torque) = (last.world.pointing_error(), torque(&last.commands));
        let mend = match () {
            _ if self.clean.ticks.iter().all(|tick| tick.commands[0] == 0) => {
                "It never commands a torque, which is channel 0, so friction turns the antenna."
            }
            _ if i64::from(error) * i64::from(torque) > 0 => {
                "The torque pushes the same way as the error. Check its sign, and that the gains are not so high that the loop swings."
            }
            _ if torque.abs() == MOST_TORQUE => {
                "The torque is at its limit. Lower the gains, or `friction`."
            }
            _ => {
                "Friction needs a steady torque: add up the errors, or raise the gains. If it is not meant for the antenna, set `world` to `recorded`."
            }
        };
        format!(
            "strays in frame {}: the pointing error is {error} millionths of a degree, past the limit of {}, with a torque of {torque}. {mend}",
            last.frame,
            count(POINTING_LIMIT as u64)
        )
    }

    /// Warnings about a flight that ends well.
    pub(super) fn notes_on_flight(&self) -> Vec<String> {
        let Some(flight) = self.flight().filter(|_| self.clean.is_right) else { return Vec::new() };
        let (frames, after) = (flight.frames as usize, flight.frames - flight.struck.end);
        let of_world = match &flight.world {
            _ if !self.clean.flight_calls.contains(&COMMAND) => {
                Some("The program commands nothing, so hardly any upset can do harm.".into())
            }
            World::Recorded { readings, .. } if readings.is_empty() => {
                Some("The recorded world has no readings, so every channel reads 0.".into())
            }
            World::Recorded { readings, .. } if readings.len() != frames => Some(format!(
                "The table has readings for {} frames, and the flight has {frames}. Set `frames` to fly them all, and no more.",
                readings.len()
            )),
            _ => None,
        };
        let needed = match flight.world {
            World::Recorded { grace, .. } => grace.saturating_add(1),
            World::Antenna { .. } => FRAMES_FOR_HARM,
        };
        let of_time = (after < needed).then(|| {
            format!("Fewer than {} follow the struck ones, so harm may not have time to show, and the counts may be far too low.", plural(needed, "frame"))
        });
        let is_narrowed = self.scope.model.flips_single_bits()
            && Site::ALL.into_iter().any(|site| !self.scope.includes(site));
        let of_sites = is_narrowed.then(|| {
            "Only some sites are struck, so the harms per day leave out those of the others.".into()
        });
        of_world
            .into_iter()
            .chain(of_time)
            .chain(of_sites)
            .chain(self.unstruck_work(flight))
            .collect()
    }

    /// A warning if some line runs after the struck frames and not in them, so that they cover no whole cycle of the work.
    fn unstruck_work(&self, flight: &Flight) -> Option<String> {
        let (path, struck) = (&self.clean.path, self.struck_steps());
        let addresses = BTreeSet::from_iter(&path[struck.start as usize..struck.end as usize]);
        let lines: BTreeSet<_> = addresses.iter().map(|pc| self.own_line_at(**pc)).collect();
        let mut seen = addresses;
        let step = (struck.end..self.steps()).find(|step| {
            let pc = &path[*step as usize];
            seen.insert(pc)
                && self.own_line_at(*pc).is_some_and(|line| !lines.contains(&Some(line)))
        })?;
        Some(format!(
            "The struck frames, {} to {}, miss some of the work: {} runs in frame {}, and in none of them. Raise `struck_frames` to cover a whole cycle.",
            flight.struck.start,
            flight.struck.end - 1,
            self.line_in_words(path[step as usize])?,
            self.frame_at(step)
        ))
    }
}
