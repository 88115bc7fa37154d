//! What happens at the end of a flight's frame: the world moves on and judges, and the watchdog may reset the processor.

use upset_base::fault_space::Outcome;

use super::flight::{Activity, Flight, FlightState, Tick};
use super::memory::Image;
use super::observer::Observer;
use super::state::Machine;
use super::stop::Stop;

impl Machine {
    /// The count of steps at which the present frame ends, if the processor stays awake.
    pub(crate) fn frame_end(&self, flight: &Flight) -> u32 {
        self.frame_start + flight.frame_steps
    }

    /// The count of steps at which a processor that stays awake is reset, or else its flight ends.
    pub(crate) fn awake_until(&self, flight: &Flight) -> u32 {
        let to_end = flight.frames - self.flight.frame;
        let to_reset = flight.watchdog.checked_sub(self.flight.missed_ticks + 1);
        self.frame_start + flight.frame_steps * to_reset.map_or(to_end, |more| to_end.min(more + 1))
    }

    /// Ends the present frame, and any more that pass while the processor is halted.
    pub(crate) fn pass_ticks(
        &mut self,
        activity: Activity,
        image: &Image,
        flight: &Flight,
        observer: &mut dyn Observer,
    ) -> Option<Stop> {
        loop {
            let FlightState { frame, commands, world, missed_ticks, was_reset } = &mut self.flight;
            let clean = image.commands.get(*frame as usize);
            let is_harmed = flight.world.advance(world, *frame, commands, clean);
            let stop = match activity {
                _ if !is_harmed => (*frame + 1 == flight.frames).then_some(Stop::Finished),
                Activity::Trapped(..) => Some(Stop::Harmed(Outcome::Trap)),
                Activity::Awake => Some(Stop::Harmed(Outcome::Hang)),
                Activity::Asleep if !*was_reset => Some(Stop::Harmed(Outcome::Wrong)),
                Activity::Asleep | Activity::Left => Some(Stop::Harmed(Outcome::Restart)),
            };
            let is_watched = activity != Activity::Asleep && flight.watchdog > 0;
            *missed_ticks = if is_watched { *missed_ticks + 1 } else { 0 };
            let resets = stop.is_none() && is_watched && *missed_ticks == flight.watchdog;
            let (steps, commands, world) = (self.frame_start..self.steps, *commands, *world);
            observer.ticked(&Tick { frame: *frame, steps, activity, commands, world, resets });
            if stop.is_some() {
                return stop;
            }
            *frame += 1;
            self.frame_start = self.steps;
            if resets {
                (*missed_ticks, *was_reset) = (0, true);
                self.reset(image);
            }
            if resets || matches!(activity, Activity::Awake | Activity::Asleep) {
                return None;
            }
        }
    }

    /// Puts the processor, RAM, the input and the heap back as they were at the start.
    fn reset(&mut self, image: &Image) {
        let Self { flight, frame_start, steps, detections, .. } = *self;
        *self = Self { flight, frame_start, steps, detections: detections + 1, ..Self::new(image) };
    }
}
