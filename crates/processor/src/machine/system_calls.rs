//! What each `ecall` does. `upset_riscv::calls` has the numbers, and defines the sets of calls.

use upset_riscv::calls::*;

use super::memory::{CallSets, Image};
use super::observer::{Observer, Service};
use super::state::Machine;
use super::stop::{Stop, Trap};
use super::world::{CHANNELS, World};

/// A system call in progress.
struct Call<'a> {
    machine: &'a mut Machine,
    image: &'a Image,
    observer: &'a mut dyn Observer,
}

/// The end of a call: `None` if the program goes on.
type Ending = Result<Option<Stop>, Trap>;

impl Machine {
    /// Makes the system call that the registers choose. A call that traps changes nothing.
    #[inline(never)]
    pub(super) fn system_call(&mut self, image: &Image, observer: &mut dyn Observer) -> Ending {
        let before = self.io;
        let ending = Call { machine: self, image, observer }.make();
        if ending.is_err() {
            self.io = before;
        }
        ending
    }
}

impl Call<'_> {
    fn make(&mut self) -> Ending {
        let CallSets { course, venus, services } = self.image.calls;
        if venus {
            return self.venus_call();
        }
        let number = self.read(A7);
        if course && COURSE_CALLS.contains(&number) {
            return self.print_or_exit(number, A0);
        }
        if course && services && COURSE_SERVICE_CALLS.contains(&number) {
            return self.course_service(number);
        }
        if let Some(flight) = self.image.flight.as_ref().filter(|_| FLIGHT_CALLS.contains(&number))
        {
            return self.flight_call(number, &flight.world);
        }
        match (number, self.read(A0)) {
            (EXIT, status) => Ok(Some(exit(status))),
            (WRITE, RESULT_STREAM) => self.write_results(),
            (WRITE, DETECTION_STREAM) => {
                self.machine.detections += 1;
                let length = self.read(A2);
                self.answer(length)
            }
            (WRITE, LOG_STREAM) if services => self.write_log(),
            (READ, INPUT_STREAM) if services => self.read_bytes(),
            (SEEK, INPUT_STREAM) if services => self.seek(),
            (BRK, end) if services => {
                // Linux answers a request that it refuses with the old end, and 0 is such a request.
                self.resize_heap(
                    end.checked_sub(self.image.heap.start).unwrap_or(self.machine.io.heap_bytes),
                );
                self.answer(self.heap_end())
            }
            _ => Err(Trap::UnknownCall(number)),
        }
    }

    #[inline(never)]
    fn flight_call(&mut self, number: u32, world: &World) -> Ending {
        self.observer.made_flight_call(number);
        if number == WAIT_FRAME {
            return Ok(Some(Stop::Waiting));
        }
        let channel = match self.read(A0) {
            channel if (channel as usize) < CHANNELS => channel as usize,
            other => return Err(Trap::NoChannel(other)),
        };
        if number == COMMAND {
            self.machine.flight.commands[channel] = self.read(A1) as i32;
            return Ok(None);
        }
        let now = &self.machine.flight;
        self.answer(world.reading(&now.world, now.frame, &now.commands, channel) as u32)
    }

    #[inline(never)]
    fn venus_call(&mut self) -> Ending {
        match self.read(A0) {
            SBRK => self.sbrk(A1),
            VENUS_HEAP => match self.read(A6) {
                VENUS_MALLOC => self.sbrk(A1),
                // Freed memory is not used again.
                VENUS_FREE => Ok(None),
                _ => Err(Trap::UnknownCall(VENUS_HEAP)),
            },
            number if VENUS_CALLS.contains(&number) => self.print_or_exit(number, A1),
            number => Err(Trap::UnknownCall(number)),
        }
    }

    fn read(&mut self, register: u8) -> u32 {
        self.observer.read_register(register);
        self.machine.registers[usize::from(register)]
    }

    fn write(&mut self, register: u8, value: u32) {
        self.machine.registers[usize::from(register)] = value;
        self.observer.wrote_register(register);
    }

    /// Ends the call with its result in `a0`.
    fn answer(&mut self, result: u32) -> Ending {
        self.write(A0, result);
        Ok(None)
    }

    fn write_results(&mut self) -> Ending {
        let length = self.read(A2);
        if length > 0 {
            let address = self.read(A1);
            let bytes = self.machine.bytes_at(address, length, self.image, self.observer)?;
            self.observer.sent(bytes);
            let Some(sent) = self.image.after_output(self.machine.io.sent, bytes) else {
                return Ok(Some(Stop::WrongOutput));
            };
            self.machine.io.sent = sent;
        }
        self.answer(length)
    }

    #[inline(never)]
    fn write_log(&mut self) -> Ending {
        let (address, length) = (self.read(A1), self.read(A2));
        // No outcome depends on what the log says, so its bytes do not count as read.
        let bytes = match length {
            0 => &[],
            _ => self.machine.bytes_at(address, length, self.image, &mut ())?,
        };
        self.observer.served(Service::Log(bytes));
        self.answer(length)
    }

    #[inline(never)]
    fn read_bytes(&mut self) -> Ending {
        let (address, most) = (self.read(A1), self.read(A2));
        let bytes = self.machine.io.read(&self.image.input, most as usize);
        self.observer.served(Service::Input { is_at_end: bytes.is_empty() && most > 0 });
        self.machine.store_bytes(address, bytes, self.image, self.observer)?;
        self.answer(bytes.len() as u32)
    }

    /// Moves within the input, from its start. Any other move fails, with -1.
    #[inline(never)]
    fn seek(&mut self) -> Ending {
        let (offset, whence) = (self.read(A1), self.read(A2));
        self.observer.served(Service::Other);
        if whence != 0 || offset as usize > self.image.input.len() {
            return self.answer(u32::MAX);
        }
        self.machine.io.received = offset;
        self.answer(offset)
    }

    fn heap_end(&self) -> u32 {
        self.image.heap.start + self.machine.io.heap_bytes
    }

    /// Gives the program a heap of so many bytes, if there is room, and says whether there was.
    #[inline(never)]
    fn resize_heap(&mut self, bytes: u32) -> bool {
        self.observer.served(Service::Heap(bytes));
        let fits = bytes as usize <= self.image.heap.len();
        if fits {
            self.machine.io.heap_bytes = bytes;
        }
        fits
    }

    /// Adds to the heap, in whole words. RARS stops a program that asks for too much, so that traps.
    fn sbrk(&mut self, argument: u8) -> Ending {
        let (start, more) = (self.heap_end(), self.read(argument));
        let bytes = self.machine.io.heap_bytes.saturating_add(more).saturating_add(3) & !3;
        if self.resize_heap(bytes) { self.answer(start) } else { Err(Trap::HeapFull) }
    }

    /// Makes a course call that prints or exits, with its argument in a register. None of those
    /// changes a register.
    #[inline(never)]
    fn print_or_exit(&mut self, number: u32, argument: u8) -> Ending {
        if number == COURSE_EXIT {
            return Ok(Some(Stop::Finished));
        }
        let value = self.read(argument);
        let text = match number {
            COURSE_EXIT_WITH_STATUS => return Ok(Some(exit(value))),
            PRINT_STRING => self.string_at(value)?,
            PRINT_HEXADECIMAL if self.image.calls.venus => format!("{value:#010X}").into(),
            _ => printed(number, value),
        };
        self.observer.sent(&text);
        let Some(sent) = self.image.after_output(self.machine.io.sent, &text) else {
            return Ok(Some(Stop::WrongOutput));
        };
        self.machine.io.sent = sent;
        Ok(None)
    }

    /// The bytes from an address up to the next zero.
    fn string_at(&mut self, address: u32) -> Result<Vec<u8>, Trap> {
        let Self { machine, image, observer } = self;
        let mut length = 1;
        while machine
            .bytes_at(address, length, image, &mut ())
            .is_ok_and(|text| text.last() != Some(&0))
        {
            length += 1;
        }
        // A string with no end is read as far as memory goes, and then traps.
        _ = machine.bytes_at(address, length - 1, image, *observer);
        match machine.bytes_at(address, length, image, *observer) {
            Ok(text) => Ok(text[..text.len() - 1].to_vec()),
            Err(_) if length > 1 => Err(Trap::EndlessString(address)),
            Err(trap) => Err(trap),
        }
    }

    #[inline(never)]
    fn course_service(&mut self, number: u32) -> Ending {
        let input = &self.image.input[..];
        self.observer.served(match number {
            READ_NUMBER | READ_STRING | READ_CHARACTER => {
                Service::Input { is_at_end: self.machine.io.received as usize == input.len() }
            }
            _ => Service::Other,
        });
        match number {
            READ_NUMBER => {
                let line = self.machine.io.read_line(input).ok_or(Trap::NoInput)?;
                let value = String::from_utf8_lossy(line).trim().parse::<i32>();
                self.answer(value.map_err(|_| Trap::NotANumber)? as u32)
            }
            READ_CHARACTER => {
                let character = self.machine.io.read_character(input).ok_or(Trap::NoInput)?;
                self.answer(character.into())
            }
            READ_STRING => self.read_string(),
            SBRK => self.sbrk(A0),
            TIME => {
                self.write(A1, 0);
                self.answer(0)
            }
            SEED_RANDOM => {
                self.machine.io.random.seed = self.read(A1) as i32 as u64;
                Ok(None)
            }
            RANDOM_WORD => {
                let word = self.machine.io.random.word();
                self.answer(word)
            }
            RANDOM_BELOW => match self.read(A1) {
                bound @ 1..0x8000_0000 => {
                    let value = self.machine.io.random.below(bound);
                    self.answer(value)
                }
                _ => Err(Trap::EmptyRange),
            },
            // The processor has no clock, so `SLEEP` takes no time.
            _ => Ok(None),
        }
    }

    /// Reads a line as RARS does: as much as fits, then a newline if that fits too, and a zero byte.
    fn read_string(&mut self) -> Ending {
        let (address, room) = (self.read(A0), self.read(A1) as i32);
        let line = self.machine.io.read_line(&self.image.input).unwrap_or_default();
        if room > 0 {
            let text = line.iter().chain(b"\n").take(room as usize - 1).chain(&[0]);
            let text: Vec<u8> = text.copied().collect();
            self.machine.store_bytes(address, &text, self.image, self.observer)?;
        }
        Ok(None)
    }
}

fn exit(status: u32) -> Stop {
    if status == 0 { Stop::Finished } else { Stop::GaveUp(status) }
}
